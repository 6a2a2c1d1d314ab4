//! Whether bytes arrive in step on four wires, and whose fault it is when they do not.
//!
//! Between two changes of RS or R/W a program sends whole bytes. If it sent an odd number of
//! nibbles the fault is its own, and no wait would mend it. If it sent an even number and the
//! controller is out of step all the same, one was lost while the controller was busy.

use super::causes::{Blame, is_of_garbage};
use super::{Log, Site, Symptom};
use crate::{Access, Chip, State, Width};
use alloc::vec::Vec;

/// A byte is given up after this long, unless the program is slow enough to be stepped by hand.
const PATIENCE_NS: u64 = 50_000_000;
const PATIENCE_IN_GAPS: u64 = 20;
/// A wake that begins inside a byte reaches 8-bit mode within so many more nibbles.
const WAKE_NIBBLES: u8 = 3;

#[derive(Clone, Debug, Default)]
pub(super) struct Watch {
    stretch: Stretch,
    /// What first put the controller out of step.
    slip: Option<Blame>,
    /// The last mismatch is forgiven if 8-bit mode comes within this many nibbles.
    may_be_waking: u8,
}

/// The pulses since RS or R/W last changed.
#[derive(Clone, Copy, Debug, Default)]
struct Stretch {
    access: Option<Access>,
    first_transfer: u64,
    /// Those sent in 4-bit mode, lost or not.
    nibbles: u32,
    last: Site,
    last_nibble: u8,
    last_gap: u64,
    first_lost: Option<u64>,
    /// One was lost in 8-bit mode, so the count may have begun at the wrong nibble.
    is_miscounted: bool,
    began_narrow: bool,
    has_been_wide: bool,
    /// All its pulses, if it began in 4-bit mode and has held no wake.
    since_narrow: Option<u32>,
    /// It has the nibbles 2, 2 that switch a fresh controller to four bits.
    has_a_switch: bool,
    /// Its instruction nibbles that are 3. Three are an attempt at a wake.
    threes: u8,
}

impl Watch {
    pub fn pulse(&mut self, log: &mut Log, chip: &Chip, access: Access, nibble: u8, is_lost: bool) {
        let is_wide = chip.controller.function.width == Width::Eight;
        let could_wake = access == Access::Command && matches!(nibble, 0 | 3);
        if self.may_be_waking > 0 && is_wide {
            log.withdraw(Symptom::NibbleOutOfStep, 1);
        }
        self.may_be_waking =
            if could_wake && !is_wide { self.may_be_waking.saturating_sub(1) } else { 0 };
        if self.stretch.access != Some(access) {
            if self.end_stretch(log, chip) && could_wake && !is_wide {
                self.may_be_waking = WAKE_NIBBLES;
            }
            let (first_transfer, since_narrow) = (log.site.transfer, (!is_wide).then_some(0));
            self.stretch = Stretch {
                access: Some(access),
                first_transfer,
                since_narrow,
                began_narrow: !is_wide,
                ..Stretch::default()
            };
        }
        let stretch = &mut self.stretch;
        stretch.nibbles = if is_wide { 0 } else { stretch.nibbles.wrapping_add(1) };
        stretch.since_narrow = stretch.since_narrow.map(|count| count.wrapping_add(1));
        stretch.has_been_wide |= is_wide;
        if access == Access::Command {
            stretch.has_a_switch |= [stretch.last_nibble, nibble] == [2, 2];
            stretch.threes = stretch.threes.saturating_add((nibble == 3).into());
        }
        stretch.last_gap = log.site.time.saturating_sub(stretch.last.time);
        (stretch.last, stretch.last_nibble) = (log.site, nibble);
        if is_lost {
            stretch.first_lost.get_or_insert(log.site.transfer);
            stretch.is_miscounted |= is_wide;
        }
    }

    /// What comes after a wake is no longer the slip's doing.
    pub fn woken(&mut self, transfer: u64) {
        self.stretch.since_narrow = None;
        if let Some(slip) = &mut self.slip {
            slip.transfers.end = slip.transfers.end.min(transfer);
        }
    }

    /// Forgets what came before the first start-up.
    pub fn forgive(&mut self) {
        (self.slip, self.may_be_waking, self.stretch.since_narrow) = (None, 0, None);
        (self.stretch.first_lost, self.stretch.is_miscounted) = (None, false);
    }

    pub fn conclude(mut self, log: &mut Log, state: &State, chip: &Chip, blames: &mut Vec<Blame>) {
        let Stretch { nibbles, last, last_gap, .. } = self.stretch;
        let patience = PATIENCE_NS.max(last_gap.saturating_mul(PATIENCE_IN_GAPS));
        if nibbles > 2 && self.slip.is_none() && state.now.saturating_sub(last.time) > patience {
            log.site = last;
            self.end_stretch(log, chip);
        }
        blames.extend(self.slip);
    }

    /// Returns whether it ended out of step.
    fn end_stretch(&mut self, log: &mut Log, chip: &Chip) -> bool {
        let stretch = self.stretch;
        // Out of step, a 3 can land in the high half of an instruction and bring 8-bit mode.
        let is_wide = chip.controller.function.width == Width::Eight;
        let sent = if is_wide { stretch.since_narrow.unwrap_or(0) } else { stretch.nibbles };
        let is_own_fault = sent % 2 == 1 && !stretch.is_miscounted;
        let is_new = self.slip.as_ref().is_none_or(|slip| slip.transfers.end < u64::MAX);
        if chip.half.is_none() && !(is_own_fault && is_new) {
            return false;
        }
        let is_restart = match stretch.first_lost {
            Some(_) if stretch.threes >= 3 => stretch.began_narrow,
            _ => is_own_fault && stretch.has_a_switch && !stretch.has_been_wide,
        };
        let symptom =
            if is_restart { Symptom::StartedInFourBits } else { Symptom::NibbleOutOfStep };
        let (from, cause) = match stretch.first_lost {
            Some(lost) if !is_own_fault && !is_restart => {
                (lost, Symptom::any_busy(stretch.access.is_some_and(Access::rw)))
            }
            _ => (stretch.first_transfer, symptom.clone()),
        };
        self.slip.get_or_insert(Blame::from(from, cause, is_of_garbage));
        log.raise(symptom);
        true
    }
}
