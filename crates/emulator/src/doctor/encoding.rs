//! Text that was meant for a terminal: UTF-8 and line endings.

use super::{Log, Site, Symptom};
use crate::{Controller, Rom, State};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Watch {
    /// The last two codes, newest first.
    previous: [u8; 2],
    /// The code point that is being assembled, and how many of its bytes are still to come.
    partial: (u32, u8),
    lead: Site,
    /// Characters found in this run of high bytes. Katakana and Cyrillic codes can pass for
    /// UTF-8 for a byte or two, so they are taken back if the run turns out not to be.
    found: u32,
    run_is_not_utf8: bool,
}

impl Watch {
    /// Returns whether `code` is part of a line ending.
    #[inline]
    pub fn character(
        &mut self,
        log: &mut Log,
        state: &State,
        controller: &Controller,
        code: u8,
        trusting: bool,
    ) -> bool {
        let previous = self.previous;
        self.previous = [code, previous[0]];
        if previous[0] >= 0x80 && code < 0x80 {
            self.end_of_run(log);
        }
        match code {
            _ if trusting => false,
            0x80.. => {
                self.high_byte(log, state.config.rom, code);
                false
            }
            b'\r' | b'\n' => line_ending(log, controller, code, previous),
            _ => false,
        }
    }

    pub fn end_of_text(&mut self, log: &mut Log) {
        self.end_of_run(log);
        self.previous = [0; 2];
    }

    /// A run that stops in the middle of a character was not UTF-8.
    pub fn conclude(&self, log: &mut Log) {
        if self.partial.1 > 0 {
            log.withdraw(Symptom::Utf8Text { character: ' ', rom: Rom::A00 }, self.found);
        }
    }

    fn end_of_run(&mut self, log: &mut Log) {
        self.conclude(log);
        *self = Self { previous: self.previous, ..Self::default() };
    }

    fn high_byte(&mut self, log: &mut Log, rom: Rom, byte: u8) {
        if self.run_is_not_utf8 {
            return;
        }
        let (point, to_come) = self.partial;
        self.partial = match (to_come, byte) {
            (0, 0xC2..=0xDF) => (u32::from(byte & 0x1F), 1),
            (0, 0xE0..=0xEF) => (u32::from(byte & 0x0F), 2),
            (0, 0xF0) => (0, 3),
            (1.., 0x80..=0xBF) => (point << 6 | u32::from(byte & 0x3F), to_come - 1),
            _ => (0, 1),
        };
        if to_come == 0 {
            self.lead = log.site;
        }
        let is_valid = if to_come == 0 { matches!(byte, 0xC2..=0xF0) } else { byte < 0xC0 };
        let finished = char::from_u32(self.partial.0).filter(|_| self.partial.1 == 0);
        if !is_valid || finished.is_some_and(|character| !is_often_typed(character, rom)) {
            self.partial.1 = 1;
            self.end_of_run(log);
            self.run_is_not_utf8 = true;
        } else if let Some(character) = finished {
            log.raise_at(Symptom::Utf8Text { character, rom }, self.lead);
            self.found = self.found.saturating_add(1);
        }
    }
}

/// Latin, Greek, Cyrillic, symbols, CJK and emoji. On the Cyrillic ROM the codes of ы, ь, э
/// and я are also the first bytes of Latin letters, so there those do not count.
fn is_often_typed(character: char, rom: Rom) -> bool {
    match character {
        '\u{C0}'..='\u{17F}' => rom != Rom::Cyrillic,
        '\u{A0}'..='\u{BF}' | '\u{386}'..='\u{3CE}' | '\u{400}'..='\u{45F}' => true,
        _ => character >= '\u{2000}',
    }
}

/// Codes 0x0D and 0x0A are also second names for custom characters 5 and 2, so where those are
/// defined only CR LF after text counts.
fn line_ending(log: &mut Log, controller: &Controller, code: u8, previous: [u8; 2]) -> bool {
    let ends_a_pair = code == b'\n' && previous[0] == b'\r';
    if ends_a_pair && !controller.is_defined(b'\r') {
        return true;
    }
    let is_ending = !controller.is_defined(code) || ends_a_pair && previous[1] >= b' ';
    if is_ending {
        log.raise(Symptom::NewlineInText);
    }
    is_ending
}
