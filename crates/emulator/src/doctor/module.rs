//! What the module itself needs: its supply, its contrast, its light, and both halves of a 16×1.

use super::causes::Blame;
use super::{Log, Site, Symptom};
use crate::{State, Supply, Timing, Wiring};
use alloc::vec::Vec;

/// Text is readable this far from the best VDD−VO.
const READABLE_MV: core::ops::RangeInclusive<i32> = -600..=300;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Watch {
    /// The backlight has been on while the program ran, or is off on purpose.
    pub is_light_meant: bool,
    dark_text: Option<Site>,
    /// Where a sketch asked for a 16×1 of no stated kind.
    pub any_sixteen_by_one: Option<Site>,
}

impl Watch {
    /// Takes a byte that went to the backpack. Only such bytes can leave the light off unawares.
    pub fn i2c_byte(&mut self, state: &State, site: Site) {
        self.is_light_meant |= state.backlight && state.chips[0].controller.initialised;
        if state.pins.e[0]
            && state.pins.rs
            && !state.pins.rw
            && state.chips[0].controller.initialised
        {
            self.dark_text.get_or_insert(site);
        }
    }

    pub fn conclude(&self, log: &mut Log, state: &State, blames: &mut Vec<Blame>) {
        let module = state.config.module;
        if self.dark_text.is_some() && !self.is_light_meant && !state.backlight {
            log.stand(Symptom::BacklightOff, self.dark_text);
        }
        let (set, best) = (state.contrast_mv, module.best_contrast_mv);
        if !READABLE_MV.contains(&(i32::from(set) - i32::from(best))) {
            log.stand(Symptom::Contrast { set, best }, None);
        }
        if (state.config.supply, state.config.timing) == (Supply::Three, Timing::Strict) {
            if module.needs_five_volts {
                log.stand(Symptom::SupplyTooLow, None);
            }
            log.stand(Symptom::NegativeVo { best }, None);
        }
        let cut = log.find(&Symptom::WrappedOutOfOrder).map(|it| (it.symptom.clone(), it.site));
        if let (Wiring::Split, Some((Symptom::PastTheEdge { address: 8..16 }, site))) =
            (module.wiring, cut)
        {
            log.stand(Symptom::HalfOfOneRow, site);
            blames.push(Blame::from(0, Symptom::HalfOfOneRow, |it| {
                matches!(it, Symptom::PastTheEdge { .. } | Symptom::OneLineMode)
            }));
        }
        let uses_right_half = state.chips[0].controller.ddram[8..16] != [b' '; 8];
        if self.any_sixteen_by_one.is_some() && module.wiring == Wiring::Linear && uses_right_half {
            log.stand(Symptom::MayBeHalfOfOneRow, self.any_sixteen_by_one);
        }
    }
}
