//! The person's place in the work: what is selected, where typing goes, and whether frames play.

use crate::studio::{GlyphId, Studio};

/// What is being drawn on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Surface {
    /// The selected glyph.
    #[default]
    Glyph,
    /// The selected picture.
    Picture,
}

/// Something that takes slots when it is put on a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// A glyph of the bank's, at the caret.
    Glyph(GlyphId),
    /// A letter that the ROM lacks, wherever it was typed.
    Letter(char),
    /// The selected field, as a bar.
    Bar,
}

#[derive(Debug, Default)]
pub(crate) struct Desk {
    pub glyph: GlyphId,
    pub frame: usize,
    /// On the open screen, if it has any.
    pub picture: usize,
    pub field: usize,
    /// Cells from the first, in reading order. After the last is typed, it is one past the end.
    pub caret: usize,
    /// The last character filled its row, so a line break has nothing left to do.
    pub has_wrapped: bool,
    /// The column at the other end of a selected run, on the caret's row.
    pub anchor: Option<u8>,
    /// What the open screen had no slot for, and why.
    pub refused: Option<(Item, String)>,
    pub is_playing: bool,
    /// How long the animation has played.
    pub played_ns: u64,
}

pub(crate) fn cell_count(studio: &Studio) -> usize {
    usize::from(studio.module.columns) * usize::from(studio.module.rows)
}

impl Desk {
    pub fn keep_within(&mut self, studio: &Studio) {
        let screen = studio.screen();
        self.frame = self.frame.min(studio.glyph(self.glyph).frames.len() - 1);
        self.picture = self.picture.min(screen.pictures.len().saturating_sub(1));
        self.field = self.field.min(screen.fields.len().saturating_sub(1));
        self.caret = self.caret.min(cell_count(studio));
        self.anchor = self.anchor.filter(|&column| column < studio.module.columns);
        self.is_playing &= studio.is_animated();
    }
}
