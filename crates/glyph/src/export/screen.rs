//! What a program is to show.

use crate::Glyph;
use dotglass_emulator::{Module, Rom};

/// A cursor that shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    /// Its column and row.
    pub cell: [u8; 2],
    /// The underline shows.
    pub underline: bool,
    /// The cell blinks.
    pub blink: bool,
}

/// What a program is to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen {
    /// The module.
    pub module: &'static Module,
    /// Its ROM.
    pub rom: Rom,
    /// Whether it uses the 5×10 font.
    pub is_tall: bool,
    /// The custom characters.
    pub glyphs: Vec<Glyph>,
    /// The code in each cell, row by row.
    pub codes: Vec<Vec<u8>>,
    /// The cursor.
    pub cursor: Option<Cursor>,
    /// How long each frame of an animation shows.
    pub frame_ms: u16,
}

impl Screen {
    /// What is on the glass of `state`, with these glyphs.
    pub fn of(state: &dotglass_emulator::State, glyphs: Vec<Glyph>, frame_ms: u16) -> Self {
        let module = state.config.module;
        let cursor = module.cells().find_map(|(column, row)| {
            let (controller, index) = state.source(column, row);
            let control = controller.control;
            let shows = (control.cursor || control.blink)
                && controller.address_of(index) == controller.address;
            shows.then_some(Cursor {
                cell: [column, row],
                underline: control.cursor,
                blink: control.blink,
            })
        });
        let is_tall = state.chips[0].controller.function.dot_rows() == crate::TALL;
        // The tall font leaves some rows dead, whatever is in their memory.
        let code = |column, row| match is_tall && state.cell(column, row).duty == 0 {
            true => b' ',
            false => state.code(column, row),
        };
        let row = |row| (0..module.columns).map(|column| code(column, row)).collect();
        Self {
            module,
            rom: state.config.rom,
            is_tall,
            glyphs,
            codes: (0..module.rows).map(row).collect(),
            cursor,
            frame_ms,
        }
    }
}
