//! Custom characters: drawing them, reading them from code, and writing code for them.
//!
//! ```
//! use dotglass_glyph::{Format, Notation, export_arrays, import};
//!
//! let found = import("HEART: DB 00H,0AH,1FH,1FH,0EH,04H,00H,00H")?;
//! let code = export_arrays(&found.glyphs, Format::C, Notation::Decimal);
//! assert!(code.contains("heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};"));
//! # Ok::<(), dotglass_text::Mistake>(())
//! ```

mod bitmap;
mod export;
mod field;
mod icons;
mod import;
mod letters;
mod sets;
mod shades;

pub use bitmap::{Bitmap, Operation};
pub use export::{
    Cursor, Format, Hookup, Interface, Notation, Screen, Wires, export_arrays, export_program,
    export_trial, field_keys,
};
pub use field::{Align, Field, Kind};
pub use icons::{Icon, icons};
pub use import::{Doubtful, Import, MAX_IMPORT_BYTES, import, import_bytes};
pub use letters::letter;
pub use sets::Set;
pub use shades::Shades;

use dotglass_emulator::State;

/// The rows of a 5×8 character.
pub const SHORT: usize = 8;
/// The rows of a 5×10 character, with the cursor's.
pub const TALL: usize = dotglass_emulator::MAX_DOT_ROWS;

/// A custom character.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Glyph {
    /// Empty for none.
    pub name: String,
    /// The code that shows it: 0 to 7, or for 5×10 characters 0, 2, 4 or 6.
    pub slot: Option<u8>,
    /// [`SHORT`] or [`TALL`] rows, bit 4 leftmost.
    pub rows: Vec<u8>,
    /// If it is animated, the frames that follow `rows`.
    pub later_frames: Vec<Vec<u8>>,
}

impl Glyph {
    /// The custom character that `slot` shows in `state`. Rows never written are blank.
    pub fn in_slot(state: &State, slot: u8, name: &str) -> Self {
        let controller = &state.chips[0].controller;
        let row = |at: usize| {
            if controller.cgram_written >> at & 1 == 1 { controller.cgram[at] & 0x1F } else { 0 }
        };
        let rows = controller.glyph_rows(slot).map(row).collect();
        Self { name: name.into(), slot: Some(slot), rows, later_frames: Vec::new() }
    }

    /// The slots that hold a character each: all eight, or every other in the 5×10 font.
    pub fn slots(state: &State) -> Vec<u8> {
        (0..8).step_by(state.chips[0].controller.function.dot_rows().div_ceil(SHORT)).collect()
    }

    /// The custom characters of `state` that have dots or are on the glass.
    pub fn all_in(state: &State, names: &[String; 8]) -> Vec<Self> {
        let glyph = |slot: u8| Self::in_slot(state, slot, &names[usize::from(slot)]);
        let is_wanted =
            |it: &Self| !it.is_blank() || it.slot.is_some_and(|slot| is_on_glass(state, slot));
        Self::slots(state).into_iter().map(glyph).filter(is_wanted).collect()
    }

    /// Whether no dot is lit in any frame.
    pub fn is_blank(&self) -> bool {
        self.later_frames.iter().flatten().chain(&self.rows).all(|&row| row == 0)
    }
}

/// Whether some cell shows the custom character in `slot`.
pub fn is_on_glass(state: &State, slot: u8) -> bool {
    let rows = |code| state.chips[0].controller.glyph_rows(code);
    let mut codes = state.config.module.cells().map(|(column, row)| state.code(column, row));
    codes.any(|code| code < 0x10 && rows(code) == rows(slot))
}

/// The rows that `art` draws in words of five `.` and `#`.
fn rows_of(art: &str) -> [u8; SHORT] {
    let mut rows = [0; SHORT];
    for (row, word) in rows.iter_mut().zip(art.split_whitespace()) {
        *row = word.bytes().fold(0, |row, dot| row << 1 | u8::from(dot == b'#'));
    }
    rows
}
