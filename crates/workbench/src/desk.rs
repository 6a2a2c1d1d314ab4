//! Which glyph and frame are being drawn, and whether the frames play.

use crate::Work;
use dotglass_emulator::State;
use dotglass_glyph::Glyph;

#[derive(Debug, Default)]
pub(crate) struct Desk {
    pub slot: u8,
    pub frame: usize,
    pub is_playing: bool,
    /// How long the animation has played.
    pub played_ns: u64,
}

impl Desk {
    pub fn keep_within(&mut self, state: &State, work: &Work) {
        self.slot = Glyph::slots(state).into_iter().rfind(|&slot| slot <= self.slot).unwrap_or(0);
        self.frame = self.frame.min(work.frames[usize::from(self.slot)].len().saturating_sub(1));
        self.is_playing &= work.is_animated();
    }
}
