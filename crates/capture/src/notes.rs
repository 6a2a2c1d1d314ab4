//! What was assumed about a capture, in words.

use crate::{Capture, Role, Wiring};
use dotglass_emulator::{Config, Named, Start};

impl Wiring {
    /// What showing `capture` on a display with `config` takes for granted. The file's own notes
    /// come first.
    pub fn notes(&self, capture: &Capture, config: Config) -> Vec<String> {
        let mut notes = capture.notes.clone();
        if self.check().is_ok() {
            notes.extend(self.channels_note(capture));
            notes.extend(self.backpack_note(capture, config));
            notes.extend(self.start_note(capture));
            notes.extend(self.sampling_note(capture, config));
        }
        notes
    }

    fn channels_note(&self, capture: &Capture) -> Option<String> {
        let named = Self::named(capture);
        let unnamed = Role::ALL.iter().filter(|&&role| self.channel(role) != named.channel(role));
        let pairs = Vec::from_iter(unnamed.filter_map(|&role| {
            Some(format!("{} on “{}”", role.name(), capture.channels.get(self.channel(role)?)?))
        }));
        (!pairs.is_empty()).then(|| format!("The wiring was taken to be {}.", pairs.join(", ")))
    }

    fn backpack_note(&self, capture: &Capture, config: Config) -> Option<String> {
        let (own, board) = (config.i2c_address()?, config.bus.name());
        if let Some(missed) = self.unanswered(capture) {
            return Some(format!(
                "Nothing acknowledges 0x{missed:02X}. The backpack was assumed to be at 0x{own:02X}; an I²C scan will tell."
            ));
        }
        let mut addresses = self.addresses(capture);
        if !addresses.contains(&own) {
            return Some(format!("Nothing is written to a backpack at 0x{own:02X}."));
        }
        addresses.retain(|&address| address != own);
        let others = Vec::from_iter(addresses.iter().map(|it| format!("0x{it:02X}"))).join(", ");
        let note = format!("The backpack was taken to be a {board} at 0x{own:02X}.");
        Some(if others.is_empty() {
            note
        } else {
            format!("{note} Traffic to {others} was left out.")
        })
    }

    fn start_note(&self, capture: &Capture) -> Option<String> {
        let note = "The display was taken to be already initialised and blank. Text and custom characters from before the capture are not known.";
        let half = " The first pulse was taken for the second half of a byte, and left out.";
        let is_running = self.start == Start::Ready && self.unanswered(capture).is_none();
        is_running.then(|| [note, if self.starts_mid_byte { half } else { "" }].concat())
    }

    fn sampling_note(&self, capture: &Capture, config: Config) -> Option<String> {
        let shortest = config.module.limits_at(config.supply).address_setup;
        (!self.is_i2c() && capture.sample_ns > shortest.into()).then(|| {
            let sample = match capture.sample_ns {
                ns if ns % 1000 == 0 => format!("{} µs", ns / 1000),
                ns => format!("{ns} ns"),
            };
            format!("Samples are {sample} apart, so timing is only judged to within that.")
        })
    }
}
