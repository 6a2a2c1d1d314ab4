//! Each frame of each glyph as an array.

use super::names::Names;
use super::{Format, Notation};
use crate::Glyph;

/// One frame of one glyph.
#[derive(Clone, Debug)]
pub(super) struct Array {
    /// Its identifier, and the name as the person gave it.
    pub name: String,
    pub title: String,
    pub slot: u8,
    pub frame: usize,
    pub rows: Vec<u8>,
}

impl Array {
    /// The frames of the glyph that stands at `index` in a list.
    pub fn frames(glyph: &Glyph, index: usize, names: &mut Names) -> Vec<Self> {
        let slot = glyph.slot.unwrap_or((index % 8) as u8);
        let first = names.claim(&glyph.name, glyph.slot.map_or(index, usize::from));
        let array = |(frame, rows): (usize, &Vec<u8>)| {
            let name = match frame {
                0 => first.clone(),
                _ => names.claim(&format!("{first}_{}", frame + 1), 0),
            };
            Self { name, title: glyph.name.clone(), slot, frame, rows: rows.clone() }
        };
        [&glyph.rows].into_iter().chain(&glyph.later_frames).enumerate().map(array).collect()
    }

    /// The bus script's step that defines it. The script has no decimal, so that gives hex too.
    pub fn script_step(&self, notation: Notation) -> String {
        let row = |row: &u8| match notation {
            Notation::Binary => format!(" {row:05b}").replace('0', ".").replace('1', "#"),
            _ => format!(" {row:02X}"),
        };
        let rows: String = self.rows.iter().map(row).collect();
        format!("glyph {}{rows}  # {}\n", self.slot, self.name)
    }

    fn declaration(&self, format: Format, notation: Notation) -> String {
        let (name, count) = (&self.name, self.rows.len());
        let list = |indent| notation.list(&self.rows, indent);
        match format {
            // createChar reads eight bytes at a time, so a tall glyph has room for two helpings.
            Format::Arduino | Format::ArduinoI2c => {
                format!("byte {name}[{}] = {{{}}};\n", count.next_multiple_of(8), list("  "))
            }
            Format::C => format!("const unsigned char {name}[{count}] = {{{}}};\n", list("    ")),
            Format::EspHome => format!("static uint8_t {name}[{count}] = {{{}}};\n", list("  ")),
            Format::MicroPython | Format::MicroPythonI2cLcd => {
                format!("{name} = bytearray([{}])\n", list("    "))
            }
            Format::CircuitPython | Format::Rplcd => format!("{name} = ({})\n", list("    ")),
            Format::Rust => format!("pub const {name}: [u8; {count}] = [{}];\n", list("    ")),
            Format::Assembly => {
                let rows = Vec::from_iter(self.rows.iter().map(|&row| notation.row(row)));
                let between = if notation == Notation::Binary { "\n    .byte " } else { ", " };
                format!("{name}:\n    .byte {}\n", rows.join(between))
            }
            Format::Json | Format::Script => self.script_step(notation),
        }
    }
}

/// The arrays as a program declares them.
pub(super) fn declare(arrays: &[Array], format: Format, notation: Notation) -> String {
    let marked = |array: &Array| {
        let code = array.declaration(format, notation);
        let comment = if format == Format::EspHome { "//" } else { format.comment() };
        match crate::import::mark(&array.name, &array.rows) {
            Some(mark) if notation == Notation::Decimal => {
                format!("{}  {comment} {mark}\n", code.trim_end())
            }
            _ => code,
        }
    };
    let gap = if notation == Notation::Binary { "\n" } else { "" };
    arrays.iter().map(marked).collect::<Vec<_>>().join(gap)
}
