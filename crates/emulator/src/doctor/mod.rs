//! The doctor watches each transfer just before the controller acts on it.
//!
//! Much that looks wrong is only unfinished: text is written off the glass and then scrolled in,
//! or a glyph is placed and then defined. So a suspicion is raised at the transfer that caused it
//! and withdrawn when later traffic explains it.
//!
//! Each file with a `Watch` is one check, and knows no other. A check that finds a fault with
//! consequences says which they are in a `Blame`, and `causes` folds them under it.

mod advice;
mod causes;
mod chip;
mod encoding;
mod glyphs;
mod layout;
mod leftovers;
mod log;
mod module;
mod nibbles;
mod protocol;
mod pulses;
mod rehearsal;
mod remark;
mod row_starts;
mod runs;
mod start_up;
mod symptom;
mod wires;

pub(crate) use layout::is_plain;
pub use log::{Finding, Site};
pub use remark::{Clash, Remark, Stray};
pub use symptom::{Severity, Symptom};

use crate::{Access, Controller, Pins, State, Timing, Transfer};
use alloc::vec::Vec;
use causes::{Blame, is_of_garbage, is_of_wiring};
use chip::Watches;
use log::Log;

/// A message lists missing characters until it is this long, in bytes.
const MISSING_LIST_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Doctor {
    log: Log,
    /// Faults of the source, which no start-up undoes.
    remarks: Log,
    watches: [Watches; 2],
    pulses: pulses::Watch,
    wires: wires::Watch,
    module: module::Watch,
    answered: bool,
    /// The bytes come from a convenience that knows the ROM and the module.
    pub trusting: bool,
    /// The findings may be asked for between two bytes that belong together.
    pub expects_more: bool,
}

impl Doctor {
    pub fn new(state: &State) -> Self {
        Self {
            log: Log::default(),
            remarks: Log::default(),
            watches: [Watches::new(state), Watches::new(state)],
            pulses: pulses::Watch::default(),
            wires: wires::Watch::default(),
            module: module::Watch::default(),
            answered: false,
            trusting: false,
            expects_more: false,
        }
    }

    pub fn forget(&mut self, state: &State) {
        let is_light_meant = self.module.is_light_meant;
        *self = Self { answered: self.answered, ..Self::new(state) };
        self.module.is_light_meant = is_light_meant;
    }

    #[inline]
    pub fn examine(&mut self, state: &State, transfer: &Transfer) {
        self.log.site = transfer.site;
        let watches = &mut self.watches[usize::from(transfer.chip & 1)];
        watches.transfer(&mut self.log, state, transfer, self.trusting);
    }

    /// Straight after a plain character, examines as many more as can raise nothing new.
    pub fn examine_text(&mut self, chip: usize, controller: &Controller, bytes: &[u8]) -> usize {
        self.watches[chip & 1].text(controller, bytes)
    }

    pub fn pins_changed(&mut self, state: &State, before: Pins, site: Site) {
        (self.log.site, self.expects_more) = (site, true);
        self.wires.pins(state.pins, site);
        if state.config.timing == Timing::Strict {
            self.pulses.changed(&mut self.log, state, before);
        }
    }

    /// E has fallen on `chip`, which is about to latch `sent`.
    pub fn pulse(&mut self, state: &State, chip: usize, sent: (Access, u8), is_lost: bool) {
        self.watches[chip & 1].pulse(&mut self.log, state, &state.chips[chip & 1], sent, is_lost);
    }

    /// The program has looked at the data lines while `chip` drives them.
    pub fn sampled(&mut self, state: &State, chip: usize, site: Site) {
        self.log.site = site;
        self.pulses.sampled(&mut self.log, state, chip);
    }

    /// The backpack has got `byte`.
    pub fn i2c_byte(&mut self, state: &State, byte: u8, site: Site) {
        self.pulses.i2c_byte();
        self.wires.i2c_byte(byte);
        self.module.i2c_byte(state, site);
    }

    /// Other addresses are other devices or a scan, so they count only until ours is used.
    pub fn addressed(&mut self, used: u8, own: u8, site: Site) {
        let symptom = Symptom::WrongAddress { used, own };
        self.log.site = site;
        self.wires.i2c_start();
        if self.answered {
            return;
        }
        self.answered = used == own;
        if self.answered { self.log.drop_all(symptom) } else { self.log.raise(symptom) }
    }

    pub fn hear(&mut self, remark: Remark, site: Site) {
        let mut raise = |symptom| self.remarks.raise_at(symptom, site);
        match remark {
            Remark::SerialPin(pin) => raise(Symptom::SerialPins { pin }),
            Remark::MultiCharacter(value) => raise(Symptom::MultiCharacter { value }),
            Remark::NinthGlyph(number) => raise(Symptom::NinthGlyph { number }),
            Remark::PinClash(pin, clash) => raise(Symptom::PinClash { pin, clash }),
            Remark::OutOfBounds(stray) => raise(Symptom::OutOfBounds { stray }),
            Remark::DivideByZero => raise(Symptom::DivideByZero),
            Remark::ProgmemAsRam => raise(Symptom::ProgmemAsRam),
            Remark::Indented => self.watches[0].row_starts.knows_the_module(&mut self.log),
            Remark::LightChosen => self.module.is_light_meant = true,
            Remark::AnySixteenByOne => self.module.any_sixteen_by_one = Some(site),
        }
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
        for Finding { symptom, count, site, .. } in self.remarks.findings.iter().cloned() {
            log.add(symptom, count, site);
        }
        let mut blames = Vec::from([
            Blame::from(0, Symptom::SerialPins { pin: 0 }, |it| {
                is_of_wiring(it) || it.code() == "swapped-wires"
            }),
            Blame::from(0, Symptom::WrongAddress { used: 0, own: 0 }, is_of_garbage),
        ]);
        let clash = self.remarks.findings.iter().find(|it| it.code() == "pin-clash");
        if let Some(Finding { symptom, site: Some(site), .. }) =
            clash.filter(|it| it.severity() == Severity::Error)
        {
            blames.push(Blame::from(site.transfer.saturating_sub(1), symptom.clone(), |it| {
                is_of_wiring(it) || it.code() == "swapped-wires"
            }));
        }
        if let Some((symptom, site)) = self.wires.fault(state) {
            log.raise_at(symptom.clone(), site);
            blames.push(Blame::from(0, symptom, |it| {
                is_of_wiring(it) || *it == Symptom::BacklightOff
            }));
        }
        for (watches, chip) in self.watches.iter().zip(state.chips()) {
            blames.extend(watches.clone().conclude(&mut log, state, chip, !self.expects_more));
        }
        self.module.conclude(&mut log, state, &mut blames);
        blames.push(Blame::from(0, Symptom::NinthGlyph { number: 0 }, |it| {
            matches!(it, Symptom::GlyphReplaced { .. })
        }));
        causes::fold(log.findings, &blames)
    }
}
