//! The datasheet's bus timing, checked at each change of level.

use super::{Log, Symptom};
use crate::{Bus, Pins, State};

/// Nine clocks at 400 kHz: no two bytes reach a backpack closer together, whatever the caller's
/// clock says.
const I2C_BYTE_NS: u64 = 22_500;
const RS_SETUP: &str = "RS and R/W set-up before E rose";
const RS_HOLD: &str = "RS and R/W hold after E fell";

/// When each line last changed.
#[derive(Clone, Debug, Default)]
pub(super) struct Watch {
    /// The pins have been set before. Until then their levels were unknown.
    driven: bool,
    address: Option<u64>,
    data: Option<u64>,
    rose: [Option<u64>; 2],
    fell: [Option<u64>; 2],
    last_pulse_wrote: bool,
    i2c_time: u64,
}

impl Watch {
    pub fn i2c_byte(&mut self) {
        self.i2c_time = self.i2c_time.wrapping_add(I2C_BYTE_NS);
    }

    pub fn changed(&mut self, log: &mut Log, state: &State, before: Pins) {
        let (pins, now) = (state.pins, self.now(state));
        // Before initialisation, a microcontroller's floating pins do odd things harmlessly.
        let initialised = state.chips[0].controller.initialised;
        if !core::mem::replace(&mut self.driven, true) && !initialised {
            return;
        }
        let limits = state.config.module.limits_at(state.config.supply);
        let (chips, has_backpack) =
            (0..state.config.module.chips(), state.config.backpack().is_some());
        let mut check =
            |what, since: Option<u64>, needs: u16| match too_short(what, since, now, needs) {
                Some(_) if has_backpack && [RS_SETUP, RS_HOLD].contains(&what) => {
                    log.raise(Symptom::RsWithE)
                }
                Some(symptom) => log.raise(symptom),
                None => {}
            };

        // Lines that change together are taken in the order: E falls, RS and data, E rises.
        for chip in chips.clone() {
            // E that was high from power-on has had no pulse to measure.
            if before.e[chip] && !pins.e[chip] && self.rose[chip].is_some() {
                check("The E pulse", self.rose[chip], limits.width);
                if !before.rw {
                    check("Data set-up before E fell", self.data, limits.data_setup);
                }
                self.fell[chip] = Some(now);
                self.last_pulse_wrote = !before.rw;
            }
        }
        let fell = self.fell[0].max(self.fell[1]);
        if before.access() != pins.access() {
            let in_a_pulse = chips
                .clone()
                .any(|chip| before.e[chip] && pins.e[chip] && self.rose[chip].is_some());
            if in_a_pulse && initialised {
                check(
                    "RS and R/W set-up before E rose, as they changed in its pulse,",
                    Some(now),
                    limits.address_setup,
                );
            }
            check(RS_HOLD, fell, limits.address_hold);
            self.address = Some(now);
        }
        let wired = if state.config.bus == Bus::EightBit { 0xFF } else { 0xF0 };
        if (before.data ^ pins.data) & wired != 0 {
            if self.last_pulse_wrote {
                check("Data hold after E fell", fell, limits.data_hold);
            }
            self.data = Some(now);
        }
        for chip in chips {
            if !before.e[chip] && pins.e[chip] {
                check("The E cycle", self.rose[chip], limits.cycle);
                check("E's low time", self.fell[chip], limits.low);
                check(RS_SETUP, self.address, limits.address_setup);
                self.rose[chip] = Some(now);
            }
        }
    }

    pub fn sampled(&self, log: &mut Log, state: &State, chip: usize) {
        let needs = state.config.module.limits_at(state.config.supply).data_delay;
        let what = "The wait from E's rise until the data was read";
        if let Some(symptom) = too_short(what, self.rose[chip & 1], self.now(state), needs) {
            log.raise(symptom);
        }
    }

    fn now(&self, state: &State) -> u64 {
        state.now.wrapping_add(self.i2c_time)
    }
}

#[inline]
fn too_short(what: &'static str, since: Option<u64>, now: u64, needs: u16) -> Option<Symptom> {
    let was = now.wrapping_sub(since?);
    (was < needs.into()).then_some(Symptom::BusTiming { what, was: was as u16, needs })
}
