//! Code for glyphs: the arrays alone, or a program that shows a whole screen.

mod arduino;
mod assembly;
mod c;
mod data;
mod format;
mod names;
mod plan;
mod python;
mod rust;
mod screen;
mod template;

pub use format::{Format, Notation};
pub use screen::{Cursor, Screen};

use crate::Glyph;
use dotglass_emulator::Named;
use plan::{Array, Plan};

/// An array for each glyph and each frame.
pub fn export_arrays(glyphs: &[Glyph], format: Format, notation: Notation) -> String {
    arrays(&Array::all(glyphs, format), format, notation)
}

fn arrays(arrays: &[Array], format: Format, notation: Notation) -> String {
    let each = |write: &dyn Fn(&Array) -> String| {
        let gap = if notation == Notation::Binary { "\n" } else { "" };
        let marked = |array: &Array| match crate::import::mark(&array.name, &array.rows) {
            Some(mark) if notation == Notation::Decimal => {
                format!("{}  {} {mark}\n", write(array).trim_end(), format.comment())
            }
            _ => write(array),
        };
        arrays.iter().map(marked).collect::<Vec<_>>().join(gap)
    };
    let list = |array: &Array, indent| notation.list(&array.rows, indent);
    // createChar reads eight bytes at a time, so a tall glyph has room for two helpings.
    let room = |array: &Array| array.rows.len().next_multiple_of(8);
    match format {
        Format::Arduino | Format::ArduinoI2c => {
            each(&|it| format!("byte {}[{}] = {{{}}};\n", it.name, room(it), list(it, "  ")))
        }
        Format::C => each(&|it| {
            format!(
                "const unsigned char {}[{}] = {{{}}};\n",
                it.name,
                it.rows.len(),
                list(it, "    ")
            )
        }),
        Format::MicroPython => {
            each(&|it| format!("{} = bytearray([{}])\n", it.name, list(it, "    ")))
        }
        Format::CircuitPython | Format::Rplcd => {
            each(&|it| format!("{} = ({})\n", it.name, list(it, "    ")))
        }
        Format::Rust => each(&|it| {
            format!("pub const {}: [u8; {}] = [{}];\n", it.name, it.rows.len(), list(it, "    "))
        }),
        Format::Assembly => each(&|it| assembly::array(it, notation)),
        Format::EspHome => data::user_characters(arrays, notation, ""),
        Format::Json => format!("{{\n{}\n}}\n", data::json_glyphs(arrays)),
        Format::Script => arrays.iter().map(|it| data::glyph_step(it, notation)).collect(),
    }
}

/// A complete program that shows `screen`.
///
/// # Errors
/// If the format's library cannot drive that display.
pub fn export_program(
    screen: &Screen,
    format: Format,
    notation: Notation,
) -> Result<String, String> {
    if screen.module.chips() > 1
        && !matches!(format, Format::Arduino | Format::Json | Format::Script)
    {
        return Err(format!(
            "A 40×4 needs two E lines, and the {} program drives one. Use Arduino LiquidCrystal, or take the arrays alone.",
            format.title()
        ));
    }
    if screen.is_tall && format == Format::EspHome {
        return Err("ESPHome has no 5×10 font. Use 5×8 characters.".into());
    }
    let plan = Plan::new(screen, format);
    let arrays = arrays(&plan.arrays, format, notation);
    Ok(match format {
        Format::Arduino | Format::ArduinoI2c => {
            arduino::program(&plan, &arrays, format == Format::ArduinoI2c)
        }
        Format::C => c::program(&plan, &arrays),
        Format::MicroPython => python::micropython(&plan, &arrays),
        Format::CircuitPython => python::circuitpython(&plan, &arrays),
        Format::Rplcd => python::rplcd(&plan, &arrays),
        Format::Rust => rust::program(&plan, &arrays),
        Format::Assembly => assembly::program(&plan, &arrays),
        Format::EspHome => data::esphome(&plan, notation),
        Format::Json => data::json(&plan, screen.module.name()),
        Format::Script => data::script(&plan, notation),
    })
}
