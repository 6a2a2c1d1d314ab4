//! All that is on the glass at one time.

use super::{GlyphId, Picture};
use dotglass_emulator::{Module, Rom};
use dotglass_glyph::Field;
use std::collections::BTreeMap;

/// The most screens in a design.
pub const MAX_SCREENS: usize = 32;
/// The most fields on a screen.
pub const MAX_FIELDS: usize = 16;
/// The most pictures on a screen.
pub const MAX_PICTURES: usize = 8;
/// The columns and rows of the largest module.
pub const MAX_SIZE: [u8; 2] = [40, 4];

/// What has been put in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    /// A character of the ROM's.
    Code(u8),
    /// A glyph of the bank's.
    Glyph(GlyphId),
    /// A letter that the ROM lacks, and that has no glyph yet.
    Missing(char),
}

impl Cell {
    /// What an empty cell holds.
    pub const BLANK: Self = Self::Code(b' ');

    /// The character that it is meant as, if it is one.
    pub(crate) fn character(self, rom: Rom) -> Option<char> {
        match self {
            // The A00's degree sign is by rights a katakana mark.
            Self::Code(code) if rom.code('°') == Some(code) => Some('°'),
            Self::Code(code) => rom.character(code),
            Self::Missing(letter) => Some(letter),
            Self::Glyph(_) => None,
        }
    }
}

/// Text, with pictures over it and fields over those. What is off the module is kept unseen.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Screen {
    /// Its function is named after it.
    pub name: String,
    /// Those that are not blank, by column and row.
    pub cells: BTreeMap<[u8; 2], Cell>,
    /// Its values.
    pub fields: Vec<Field>,
    /// Its drawings across cells.
    pub pictures: Vec<Picture>,
}

pub(super) fn is_on(module: &Module, [column, row]: [u8; 2]) -> bool {
    column < module.columns && row < module.rows
}

fn spans(field: &Field, [column, row]: [u8; 2]) -> bool {
    row == field.cell[1] && (field.cell[0]..field.cell[0] + field.width).contains(&column)
}

impl Screen {
    /// An empty screen.
    pub fn named(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// What is in a cell.
    pub fn get(&self, cell: [u8; 2]) -> Cell {
        self.cells.get(&cell).copied().unwrap_or(Cell::BLANK)
    }

    pub(crate) fn set(&mut self, cell: [u8; 2], content: Cell) {
        match content {
            Cell::BLANK => self.cells.remove(&cell),
            _ => self.cells.insert(cell, content),
        };
    }

    /// Writes its text again in another ROM's codes.
    pub(crate) fn recode(&mut self, from: Rom, to: Rom) {
        for cell in self.cells.values_mut() {
            if let Some(character) = cell.character(from) {
                *cell = to
                    .code(character)
                    .filter(|&code| code >= 0x10)
                    .map_or(Cell::Missing(character), Cell::Code);
            }
        }
        self.cells.retain(|_, cell| *cell != Cell::BLANK);
    }

    /// The field that a cell is part of.
    pub fn field_at(&self, cell: [u8; 2]) -> Option<usize> {
        self.fields.iter().position(|field| spans(field, cell))
    }

    /// Whether a field or a picture hides a cell's text.
    pub fn is_covered(&self, cell: [u8; 2]) -> bool {
        let mut parts = self.pictures.iter().flat_map(Picture::parts);
        self.field_at(cell).is_some() || parts.any(|(own, _)| own == cell)
    }

    /// Whether two fields have a cell in common.
    pub(crate) fn has_overlap(&self) -> bool {
        let starts_in_another = |(at, field): (usize, &Field)| {
            self.fields.iter().enumerate().any(|(other, it)| other != at && spans(it, field.cell))
        };
        self.fields.iter().enumerate().any(starts_in_another)
    }

    /// Whether some cell holds this glyph.
    pub fn uses(&self, id: GlyphId) -> bool {
        self.cells.values().any(|&cell| cell == Cell::Glyph(id))
    }

    /// Whether it has text, glyphs, fields or pictures.
    pub fn is_empty(&self) -> bool {
        self.cells.is_empty() && self.is_only_text()
    }

    pub(crate) fn is_only_text(&self) -> bool {
        self.fields.is_empty() && self.pictures.is_empty()
    }

    pub(crate) fn fits(&self, module: &Module) -> bool {
        let parts = self.pictures.iter().flat_map(Picture::parts).map(|(cell, _)| cell);
        let ends = self.fields.iter().map(|it| [it.cell[0] + it.width - 1, it.cell[1]]);
        self.cells.keys().copied().chain(parts).chain(ends).all(|cell| is_on(module, cell))
    }
}
