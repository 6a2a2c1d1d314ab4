//! Mistakes with custom characters.

use super::log::SEEN_NS;
use super::{Log, Site, Symptom};
use crate::{Controller, Instruction, State};

/// So many rows in one run have gone round CGRAM and over the first glyph.
const NINE_GLYPHS: u32 = 72;

/// Sets of glyphs have a bit for each 8-byte block of CGRAM.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Watch {
    run: Run,
    /// Placed on the screen but never defined.
    awaited: u8,
    /// Redefined while showing, and not placed since.
    replaced: u8,
    /// Redefined again and again in place, which is an animation.
    animated: u8,
    /// A bit for each DDRAM index whose glyph changed shape after it was placed.
    changed_cells: u128,
    junk: Junk,
    /// Sent before the start-up and not since, and where the first was.
    too_early: Option<(u8, Site)>,
}

/// Undefined glyphs that have only just appeared. One driver's start-up leaves such a byte.
#[derive(Clone, Copy, Debug, Default)]
struct Junk {
    /// A bit for each DDRAM index.
    cells: u128,
    since: u64,
    count: u32,
}

/// The bytes written since the CGRAM address was set.
#[derive(Clone, Copy, Debug, Default)]
struct Run {
    /// Those that look like dot rows. BASCOM writes an empty row as 0x20.
    rows: u32,
    letters_in_a_row: u8,
    first_letter: Site,
    reported: bool,
    /// The last byte looked like a glyph's code sent straight after its rows.
    may_be_a_code: bool,
    changed: u8,
}

impl Watch {
    pub fn after(too_early: Option<(u8, Site)>) -> Self {
        Self { too_early, ..Self::default() }
    }

    #[inline]
    pub fn character(
        &mut self,
        log: &mut Log,
        controller: &Controller,
        index: usize,
        code: u8,
        is_line_ending: bool,
    ) {
        if self.watches_cells() {
            self.keep_changed(log, !(1 << index));
            self.keep_junk(log, !(1 << index));
        }
        if code < 0x10 && !is_line_ending {
            let glyph = bit(controller, code);
            self.replaced &= !glyph;
            if let Some((_, site)) = self.too_early.filter(|(glyphs, _)| glyphs & glyph != 0) {
                self.awaited |= glyph;
                log.raise_at(Symptom::GlyphBeforeStartUp { slot: code & 7 }, site);
            } else if !controller.is_defined(code) {
                self.awaited |= glyph;
                log.raise(Symptom::UndefinedGlyph { code });
                if self.junk.cells == 0 {
                    self.junk.since = log.site.time;
                }
                self.junk.cells |= 1 << index;
                self.junk.count = self.junk.count.saturating_add(1);
            }
        }
    }

    /// Whether overwriting some cell would withdraw a finding.
    pub fn watches_cells(&self) -> bool {
        self.changed_cells | self.junk.cells != 0
    }

    pub fn row(&mut self, log: &mut Log, state: &State, controller: &Controller, byte: u8) {
        let address = controller.address & 0x3F;
        let code = address >> 3;
        let glyph = bit(controller, code);
        self.check_for_text(log, controller, byte);
        if self.run.rows == NINE_GLYPHS && byte <= 0x20 && address == 7 {
            log.raise(Symptom::NinthGlyph { number: 8 });
        }
        if let Some((glyphs, _)) = &mut self.too_early {
            *glyphs &= !glyph;
        }
        if self.awaited & glyph != 0 {
            self.awaited &= !glyph;
            if self.awaited == 0 {
                log.drop_all(Symptom::UndefinedGlyph { code });
            }
        }
        let was_written = controller.cgram_written >> address & 1 == 1;
        let changes = (controller.cgram[usize::from(address)] ^ byte) & 0x1F != 0;
        if was_written && changes && (self.run.changed | self.animated) & glyph == 0 {
            self.run.changed |= glyph;
            self.redefined(log, state, controller, code);
        }
    }

    pub fn instruction(&mut self, log: &mut Log, instruction: Instruction) {
        match instruction {
            Instruction::CgramAddress(_) => self.run = Run::default(),
            Instruction::Clear => {
                self.replaced = 0;
                self.keep_changed(log, 0);
                self.keep_junk(log, 0);
            }
            _ => {}
        }
    }

    fn check_for_text(&mut self, log: &mut Log, controller: &Controller, byte: u8) {
        let run = &mut self.run;
        if core::mem::take(&mut run.may_be_a_code) {
            log.withdraw(Symptom::CgramStillSelected, 1);
        }
        if run.reported {
            return;
        }
        if run.letters_in_a_row == 0 {
            run.first_letter = log.site;
        }
        run.letters_in_a_row =
            if byte.is_ascii_alphabetic() { run.letters_in_a_row + 1 } else { 0 };
        if byte.is_ascii_graphic() && run.rows >= 7 || run.letters_in_a_row >= 3 {
            run.reported = true;
            log.raise_at(Symptom::CgramStillSelected, run.first_letter);
        } else if byte <= 0x20 {
            let follows_a_glyph = run.rows == 8 && controller.address.is_multiple_of(8);
            if follows_a_glyph
                && byte < 8
                && controller.is_defined(byte)
                && controller.function.dot_rows() == 8
            {
                run.may_be_a_code = true;
                log.raise(Symptom::CgramStillSelected);
            }
            run.rows = run.rows.saturating_add(1);
        }
    }

    fn redefined(&mut self, log: &mut Log, state: &State, controller: &Controller, code: u8) {
        let glyph = bit(controller, code);
        let mut showing = 0;
        for (column, row) in state.config.module.cells() {
            let (source, index) = state.source(column, row);
            let shown = source.ddram[index];
            if core::ptr::eq(source, controller) && shown < 0x10 && bit(controller, shown) == glyph
            {
                showing |= 1 << index;
            }
        }
        if self.replaced & glyph != 0 {
            self.animated |= glyph;
            self.keep_changed(log, !showing);
        } else if showing != 0 && controller.control.on {
            self.replaced |= glyph;
            self.changed_cells |= showing;
            log.raise(Symptom::GlyphReplaced { slot: code });
        }
    }

    fn keep_junk(&mut self, log: &mut Log, cells: u128) {
        // With no time since, the caller is not keeping time, and it may have shown for long.
        let is_unseen = (1..SEEN_NS).contains(&log.site.time.saturating_sub(self.junk.since));
        self.junk.cells &= cells;
        if is_unseen && self.junk.cells == 0 {
            log.withdraw(Symptom::UndefinedGlyph { code: 0 }, self.junk.count);
        }
        if !is_unseen || self.junk.cells == 0 {
            self.junk = Junk::default();
        }
    }

    /// A glyph's old copies do no harm once they are overwritten.
    fn keep_changed(&mut self, log: &mut Log, cells: u128) {
        let had_some = self.changed_cells != 0;
        self.changed_cells &= cells;
        if had_some && self.changed_cells == 0 {
            log.drop_all(Symptom::GlyphReplaced { slot: 0 });
        }
    }
}

fn bit(controller: &Controller, code: u8) -> u8 {
    1 << (controller.glyph_rows(code).start / 8)
}
