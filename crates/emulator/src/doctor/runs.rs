//! Characters written one after another, from left to right, with no move between them.

use super::Site;
use crate::{Controller, Direction};
use core::ops::Range;

/// A run that has ended.
pub(super) struct Run {
    /// The DDRAM index of its first character.
    pub start: usize,
    /// It may go round DDRAM more than once.
    pub length: usize,
    pub site: Site,
    /// DDRAM as the run left it.
    pub text: [u8; 80],
    /// What was last written to each place before it. Clear does not wipe this.
    pub before: [u8; 80],
}

impl Run {
    /// Its DDRAM indexes, up to the last that there is.
    pub fn places(&self) -> Range<usize> {
        self.start..self.start.saturating_add(self.length).min(80)
    }

    /// It fills whole lines, as a driver's picture of the screen does.
    pub fn is_whole_lines(&self) -> bool {
        self.start.is_multiple_of(40) && self.length.is_multiple_of(40)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Tracker {
    start: usize,
    length: usize,
    site: Site,
    written: [u8; 80],
}

impl Default for Tracker {
    fn default() -> Self {
        Self { start: 0, length: 0, site: Site::default(), written: [b' '; 80] }
    }
}

impl Tracker {
    #[inline]
    pub fn character(&mut self, controller: &Controller, index: usize, site: Site) {
        if self.length == 0 {
            (self.start, self.site) = (index, site);
        }
        if controller.entry.direction == Direction::Right {
            self.lengthen(1);
        }
    }

    #[inline]
    pub fn lengthen(&mut self, by: usize) {
        self.length = self.length.saturating_add(by);
    }

    #[inline]
    pub fn is_open(&self) -> bool {
        self.length > 0
    }

    pub fn end(&mut self, controller: &Controller) -> Run {
        let Self { start, site, written: before, .. } = *self;
        let length = core::mem::take(&mut self.length);
        let run = Run { start, length, site, text: controller.ddram, before };
        self.written[run.places()].copy_from_slice(&run.text[run.places()]);
        run
    }
}
