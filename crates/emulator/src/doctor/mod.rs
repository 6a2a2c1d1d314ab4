//! The doctor watches each transfer just before the controller acts on it.
//!
//! Much that looks wrong is only unfinished: text is written off the glass and then scrolled in,
//! or a glyph is placed and then defined. So a suspicion is raised at the transfer that caused it
//! and withdrawn when later traffic explains it.

mod encoding;
mod glyphs;
mod layout;
mod log;
mod protocol;
mod pulses;
mod symptom;

pub(crate) use layout::is_plain;
pub use log::{Finding, Site};
pub use symptom::{Severity, Symptom};

use crate::{Access, Controller, Instruction, Pins, Ram, State, Transfer};
use alloc::vec::Vec;
use log::Log;

/// Text is readable this far from the best VDD−VO.
const READABLE_MV: core::ops::RangeInclusive<i32> = -600..=300;
/// A message lists missing characters until it is this long, in bytes.
const MISSING_LIST_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Doctor {
    log: Log,
    watches: [Watches; 2],
    pulses: pulses::Watch,
    answered: bool,
    /// The bytes come from a convenience that knows the ROM and the module.
    pub trusting: bool,
}

/// What is remembered about one controller.
#[derive(Clone, Copy, Debug)]
struct Watches {
    protocol: protocol::Watch,
    layout: layout::Watch,
    encoding: encoding::Watch,
    glyphs: glyphs::Watch,
}

impl Doctor {
    pub fn new(state: &State) -> Self {
        let watches = Watches {
            protocol: protocol::Watch::default(),
            layout: layout::Watch::new(state),
            encoding: encoding::Watch::default(),
            glyphs: glyphs::Watch::default(),
        };
        Self {
            log: Log::default(),
            watches: [watches; 2],
            pulses: pulses::Watch::default(),
            answered: false,
            trusting: false,
        }
    }

    pub fn forget(&mut self, state: &State) {
        *self = Self { answered: self.answered, ..Self::new(state) };
    }

    #[inline]
    pub fn examine(&mut self, state: &State, transfer: &Transfer) {
        let log = &mut self.log;
        log.site = transfer.site;
        let watches = &mut self.watches[usize::from(transfer.chip & 1)];
        let controller = &state.chips[usize::from(transfer.chip & 1)].controller;
        watches.protocol.transfer(log, state, transfer);
        if transfer.lost {
            return;
        }
        let byte = transfer.value;
        match (transfer.access, controller.ram) {
            (Access::Data, Ram::Ddram) => {
                let index = controller.index(controller.address);
                watches.layout.character(log, controller, index, byte);
                let is_line_ending =
                    watches.encoding.character(log, state, controller, byte, self.trusting);
                watches.glyphs.character(log, controller, index, byte, is_line_ending);
            }
            (Access::Data, Ram::Cgram) => watches.glyphs.row(log, state, controller, byte),
            (Access::Command, _) => {
                let instruction = Instruction::decode(byte);
                watches.layout.instruction(log, controller, instruction, self.trusting);
                watches.encoding.end_of_text(log);
                watches.glyphs.instruction(log, instruction);
            }
            (Access::ReadData, _) if controller.dr_stale => log.raise(Symptom::StaleRead),
            (Access::ReadData | Access::ReadStatus, _) => {}
        }
    }

    /// Straight after a plain character, examines as many more as can raise nothing new.
    pub fn examine_text(&mut self, chip: usize, controller: &Controller, bytes: &[u8]) -> usize {
        let Watches { layout, glyphs, .. } = &mut self.watches[chip & 1];
        if glyphs.has_changed_cells() { 0 } else { layout.text(&mut self.log, controller, bytes) }
    }

    pub fn pins_changed(&mut self, state: &State, before: Pins, site: Site) {
        self.log.site = site;
        self.pulses.changed(&mut self.log, state, before);
    }

    pub fn i2c_byte(&mut self) {
        self.pulses.i2c_byte();
    }

    /// Other addresses are other devices or a scan, so they count only until ours is used.
    pub fn addressed(&mut self, used: u8, own: u8, site: Site) {
        let symptom = Symptom::WrongAddress { used, own };
        self.log.site = site;
        if self.answered {
            return;
        }
        self.answered = used == own;
        if self.answered { self.log.drop_all(symptom) } else { self.log.raise(symptom) }
    }

    pub fn lacks(&mut self, character: &str, site: Site) {
        let none_yet = || Symptom::MissingCharacter { characters: "".into() };
        self.log.site = site;
        self.log.raise(none_yet());
        let Some(Finding { symptom: Symptom::MissingCharacter { characters }, .. }) =
            self.log.find(&none_yet())
        else {
            return;
        };
        let is_listed = characters.split(' ').any(|known| known == character);
        if !is_listed && characters.len() + character.len() < MISSING_LIST_BYTES {
            if !characters.is_empty() {
                characters.push(' ');
            }
            characters.push_str(character);
        }
    }

    pub fn findings(&self, state: &State) -> Vec<Finding> {
        let mut log = self.log.clone();
        for (watches, chip) in self.watches.iter().zip(state.chips()) {
            watches.protocol.conclude(&mut log, state, &chip.controller);
            watches.encoding.conclude(&mut log);
        }
        let (set, best) = (state.contrast_mv, state.config.module.best_contrast_mv);
        if !READABLE_MV.contains(&(i32::from(set) - i32::from(best))) {
            let symptom = Symptom::Contrast { set, best };
            log.findings.push(Finding { symptom, count: 1, site: None });
        }
        log.findings.sort_by_key(Finding::severity);
        log.findings
    }
}
