//! What a program is to show.

use super::Hookup;
use crate::{Field, Glyph};
use dotglass_emulator::{Module, Rom, State};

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

impl Cursor {
    /// The cursor on the glass of `state`.
    pub fn of(state: &State) -> Option<Self> {
        state.config.module.cells().find_map(|(column, row)| {
            let (controller, index) = state.source(column, row);
            let control = controller.control;
            let shows = (control.cursor || control.blink)
                && controller.address_of(index) == controller.address;
            shows.then_some(Self {
                cell: [column, row],
                underline: control.cursor,
                blink: control.blink,
            })
        })
    }

    /// Display Control with the display on.
    pub(super) fn control(self) -> u8 {
        0x0C | u8::from(self.underline) << 1 | u8::from(self.blink)
    }
}

/// All that is on the glass at one time.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Screen {
    /// Its function is named after it.
    pub name: String,
    /// The custom characters that it loads.
    pub glyphs: Vec<Glyph>,
    /// The code in each cell, row by row. Fields' cells are blank.
    pub codes: Vec<Vec<u8>>,
    /// Its values.
    pub fields: Vec<Field>,
    /// The codes of a bar's cell with one to five columns lit, if a field is a bar.
    pub bar: [u8; 5],
}

/// What a program is to show, and on what.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interface {
    /// The module.
    pub module: &'static Module,
    /// Its ROM.
    pub rom: Rom,
    /// Whether it uses the 5×10 font.
    pub is_tall: bool,
    /// How the module is connected.
    pub hookup: Hookup,
    /// At least one.
    pub screens: Vec<Screen>,
    /// The cursor of a single screen that has no fields.
    pub cursor: Option<Cursor>,
    /// How long each frame of an animation shows.
    pub frame_ms: u16,
}

impl Interface {
    /// What is on the glass of `state`, with these glyphs.
    pub fn of(state: &State, glyphs: Vec<Glyph>, frame_ms: u16) -> Self {
        let module = state.config.module;
        let is_tall = state.chips[0].controller.function.dot_rows() == crate::TALL;
        // The tall font leaves some rows dead, whatever is in their memory.
        let code = |column, row| match is_tall && state.cell(column, row).duty == 0 {
            true => b' ',
            false => state.code(column, row),
        };
        let row = |row| (0..module.columns).map(|column| code(column, row)).collect();
        let codes = (0..module.rows).map(row).collect();
        Self {
            module,
            rom: state.config.rom,
            is_tall,
            hookup: Hookup { address: state.config.address, ..Hookup::default() },
            screens: vec![Screen { glyphs, codes, ..Screen::default() }],
            cursor: Cursor::of(state),
            frame_ms,
        }
    }

    /// Whether it is one fixed screen, which a program draws with no functions of its own.
    pub(super) fn is_flat(&self) -> bool {
        matches!(&self.screens[..], [only] if only.fields.is_empty())
    }
}
