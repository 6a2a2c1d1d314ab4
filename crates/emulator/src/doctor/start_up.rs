//! The start-up: the wait after the power, the three Function Sets that wake the controller from
//! any state, and whatever came before them.

use super::{Log, Site, Symptom};
use crate::{Access, Bus, Controller, Ram, Start, State, Timing, Width};

/// The least time after the first and after the second Function Set.
const WAKE_GAPS_NS: [u32; 2] = [4_100_000, 100_000];

/// What a pulse or a byte completed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wake {
    /// Nothing before it was meant to show: it was a probe, or pins that floated.
    First,
    /// The controller is back in step.
    Again,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Watch {
    /// The controller has been woken, or has had text while it was set up for it.
    pub is_over: bool,
    has_had_a_write: bool,
    /// The Function Sets in a row so far.
    wakes: [Option<Site>; 2],
    /// A read of the busy flag among those, or straight before them.
    polled: Option<Site>,
    /// The last two nibbles, if the last pulse was of an instruction.
    instruction: Option<u8>,
    early_text: Option<Site>,
    /// A bit for each custom character that was sent too early, and the first of them.
    pub early_glyphs: Option<(u8, Site)>,
}

impl Watch {
    /// Takes a pulse or a whole byte that the controller accepts.
    pub fn step(
        &mut self,
        log: &mut Log,
        state: &State,
        controller: &Controller,
        (access, byte): (Access, u8),
    ) -> Option<Wake> {
        if !access.rw() && !core::mem::replace(&mut self.has_had_a_write, true) {
            check_power(log, state, log.site);
        }
        match access {
            Access::Command => return self.command(log, state, byte >> 4),
            Access::Data => self.data(log, state, controller),
            Access::ReadStatus => _ = self.polled.get_or_insert(log.site),
            Access::ReadData => {}
        }
        None
    }

    fn command(&mut self, log: &mut Log, state: &State, nibble: u8) -> Option<Wake> {
        self.instruction = Some(self.instruction.unwrap_or(0) << 4 | nibble);
        match (nibble, self.wakes) {
            (3, [Some(first), Some(second)]) => {
                self.wakes = [None; 2];
                if core::mem::replace(&mut self.is_over, true) {
                    return Some(Wake::Again);
                }
                log.findings.clear();
                self.judge(log, state, [first, second, log.site]);
                return Some(Wake::First);
            }
            (3, [first @ Some(_), None]) => self.wakes = [first, Some(log.site)],
            (3, _) => self.wakes = [Some(log.site), None],
            // RPLCD sends each 3 as the byte 0x03.
            (0, [Some(_), _]) if state.config.bus != Bus::EightBit => {}
            _ => (self.wakes, self.polled) = ([None; 2], None),
        }
        None
    }

    fn data(&mut self, log: &Log, state: &State, controller: &Controller) {
        let is_misread =
            state.config.bus != Bus::EightBit && controller.function.width == Width::Eight;
        self.wakes = [None; 2];
        match self.instruction.take() {
            _ if controller.initialised && !is_misread => self.is_over = true,
            Some(address @ 0x40..0x80) if is_misread => {
                self.early_glyphs.get_or_insert((0, log.site)).0 |= 1 << (address >> 3 & 7);
            }
            _ if self.early_glyphs.is_some() || controller.ram == Ram::Cgram => {}
            _ => _ = self.early_text.get_or_insert(log.site),
        }
    }

    fn judge(&self, log: &mut Log, state: &State, wakes: [Site; 3]) {
        if let Some(site) = self.early_text {
            log.raise_at(Symptom::TextBeforeStartUp, site);
        }
        if !is_from_power_on(state) {
            return;
        }
        check_power(log, state, wakes[0]);
        let gaps = [1, 2].map(|at| wakes[at].time.saturating_sub(wakes[at - 1].time));
        // Sent as 0x33 and 0x32, the first two nibbles come no further apart than the next.
        let is_in_pairs = state.config.bus != Bus::EightBit && gaps[0] / 2 < gaps[1];
        for (at, needs) in WAKE_GAPS_NS.into_iter().enumerate() {
            if gaps[at] < needs.into() {
                let (after, is_usual) = (gaps[at] as u32, at == 0 && is_in_pairs);
                log.raise_at(Symptom::SoonAfterWake { after, needs, is_usual }, wakes[at + 1]);
            }
        }
        if let Some(site) = self.polled {
            log.raise_at(Symptom::PolledInStartUp, site);
        }
    }
}

fn is_from_power_on(state: &State) -> bool {
    (state.config.start, state.config.timing) == (Start::PowerOn, Timing::Strict)
}

fn check_power(log: &mut Log, state: &State, first: Site) {
    let needs = state.config.module.power_wait_ns(state.config.supply);
    if is_from_power_on(state) && first.time < needs.into() {
        log.raise_at(Symptom::SoonAfterPower { after: first.time as u32, needs }, first);
    }
}
