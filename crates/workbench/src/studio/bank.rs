//! A glyph that has no slot until a screen gives it one.

use dotglass_glyph::{Glyph, TALL};

/// The most glyphs in a design.
pub const MAX_GLYPHS: usize = 64;
/// The most frames that a glyph can have.
pub const MAX_FRAMES: usize = 16;

/// A place in the bank. The first eight take the slot of their number wherever it is free.
pub type GlyphId = u8;
/// Enough for the tall font, so that a change of font loses no dots.
pub type Rows = [u8; TALL];

/// `rows`, filled out with blank ones.
pub fn rows_of(rows: &[u8]) -> Rows {
    std::array::from_fn(|at| rows.get(at).map_or(0, |row| row & 0x1F))
}

/// A glyph in the bank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BankGlyph {
    /// Empty for none.
    pub name: String,
    /// At least one.
    pub frames: Vec<Rows>,
    /// The slot that it must have.
    pub pin: Option<u8>,
}

impl Default for BankGlyph {
    fn default() -> Self {
        Self { name: String::new(), frames: vec![[0; TALL]], pin: None }
    }
}

impl BankGlyph {
    /// A glyph's name and frames.
    pub fn of(glyph: &Glyph) -> Self {
        let frames = [&glyph.rows].into_iter().chain(&glyph.later_frames);
        Self { name: glyph.name.clone(), frames: frames.map(|it| rows_of(it)).collect(), pin: None }
    }

    /// Whether nothing has been made of this place in the bank.
    pub fn is_vacant(&self) -> bool {
        self.name.is_empty() && self.pin.is_none() && self.is_blank()
    }

    /// Whether it is one frame with no dots.
    pub fn is_blank(&self) -> bool {
        self.frames == [[0; TALL]]
    }

    /// It in a font of `height` rows, with no slot.
    pub fn glyph(&self, height: usize) -> Glyph {
        let mut frames = self.frames.iter().map(|rows| rows[..height].to_vec());
        let rows = frames.next().unwrap_or_default();
        Glyph { name: self.name.clone(), slot: None, rows, later_frames: frames.collect() }
    }
}
