//! Code for glyphs: the arrays alone, or a program that shows whole screens.

mod arduino;
mod arrays;
mod assembly;
mod c;
mod esphome;
mod format;
mod hookup;
mod interface;
mod json;
mod names;
mod plan;
mod python;
mod rust;
mod script;
mod setter;
mod template;
mod trial;
mod view;

pub use format::{Format, Notation};
pub use hookup::{Hookup, Wires};
pub use interface::{Cursor, Interface, Screen};
pub use setter::field_keys;

use crate::Glyph;
use arrays::{Array, declare};
use names::Names;
use plan::Plan;

/// An array for each glyph and each frame.
pub fn export_arrays(glyphs: &[Glyph], format: Format, notation: Notation) -> String {
    let mut names = Names::new(format);
    let frames = |(index, glyph)| Array::frames(glyph, index, &mut names);
    let arrays = Vec::from_iter(glyphs.iter().enumerate().flat_map(frames));
    match format {
        Format::EspHome => esphome::user_characters(&arrays, notation),
        Format::Json => format!("{{\n{}\n}}\n", json::glyphs(&arrays)),
        Format::Script => arrays.iter().map(|it| it.script_step(notation)).collect(),
        _ => declare(&arrays, format, notation),
    }
}

/// A complete program. It draws one fixed screen, or has functions and shows each screen in turn.
///
/// # Errors
/// If the format's library cannot drive that display, or the pins will not do.
pub fn export_program(
    interface: &Interface,
    format: Format,
    notation: Notation,
) -> Result<String, String> {
    let plan = plan(interface, format)?;
    let arrays = declare(&plan.arrays, format, notation);
    Ok(match format {
        Format::Arduino | Format::ArduinoI2c => arduino::Sketch::new(&plan, format).tour(&arrays),
        Format::C => c::program(&plan, &arrays),
        Format::MicroPython => python::micropython(&plan, &arrays),
        Format::MicroPythonI2cLcd => python::i2c_lcd(&plan, &arrays),
        Format::CircuitPython => python::circuitpython(&plan, &arrays),
        Format::Rplcd => python::rplcd(&plan, &arrays),
        Format::Rust => rust::program(&plan, &arrays),
        Format::Assembly => assembly::program(&plan, &arrays),
        Format::EspHome => esphome::config(&plan, &arrays, notation),
        Format::Json => json::document(&plan),
        Format::Script => script::program(&plan, notation),
    })
}

/// The Arduino program, with a loop that starts at screen `first` and obeys lines from `Serial`:
/// `screen=1`, or one of [`field_keys`] with a value.
///
/// # Errors
/// As [`export_program`].
pub fn export_trial(
    interface: &Interface,
    has_backpack: bool,
    notation: Notation,
    first: usize,
) -> Result<String, String> {
    let format = if has_backpack { Format::ArduinoI2c } else { Format::Arduino };
    let plan = plan(interface, format)?;
    let arrays = declare(&plan.arrays, format, notation);
    let sketch = arduino::Sketch::new(&plan, format);
    Ok(if interface.is_flat() {
        sketch.tour(&arrays)
    } else {
        trial::program(&sketch, &arrays, first)
    })
}

fn plan(interface: &Interface, format: Format) -> Result<Plan<'_>, String> {
    let chips = interface.module.chips();
    if interface.screens.is_empty() {
        return Err("There is no screen to show.".into());
    }
    if chips > 1 && !matches!(format, Format::Arduino | Format::Json | Format::Script) {
        return Err(format!(
            "A 40×4 needs two E lines, and the {} program drives one. Use Arduino LiquidCrystal, or take the arrays alone.",
            format.title()
        ));
    }
    if interface.is_tall && format == Format::EspHome {
        return Err("ESPHome has no 5×10 font. Use 5×8 characters.".into());
    }
    interface.hookup.check(format, chips)?;
    Ok(Plan::new(interface, format))
}
