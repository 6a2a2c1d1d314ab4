//! Wires that go to the wrong pins.
//!
//! Start-ups are much alike. So where the first traffic makes no sense, and would be a whole
//! start-up and sound text with two wires changed over or on another backpack, that is the fault.

use super::rehearsal::{RW, Rehearsal, levels_of};
use super::{Site, Symptom};
use crate::{Backpack, Bus, Expander, Named, Pins, Start, State};
use alloc::vec::Vec;

/// Room for a start-up and some text from a driver that sets one pin at a time.
const KEPT: usize = 1000;
/// By their bits in a set of levels.
const NAMES: [&str; 11] =
    ["DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "R/W", "E"];

#[derive(Clone, Debug, Default)]
pub(super) struct Watch {
    first: Option<Site>,
    /// The first changes of level.
    levels: Vec<u16>,
    /// The first bytes to a backpack, each with whether it began a transaction.
    bytes: Vec<(u8, bool)>,
    is_addressed: bool,
}

impl Watch {
    #[inline]
    pub fn pins(&mut self, pins: Pins, site: Site) {
        if self.levels.len() < KEPT && self.levels.last() != Some(&levels_of(pins)) {
            self.first.get_or_insert(site);
            self.levels.push(levels_of(pins));
        }
    }

    pub fn i2c_start(&mut self) {
        self.is_addressed = true;
    }

    pub fn i2c_byte(&mut self, byte: u8) {
        if self.bytes.len() < KEPT {
            self.bytes.push((byte, core::mem::take(&mut self.is_addressed)));
        }
    }

    pub fn fault(&self, state: &State) -> Option<(Symptom, Site)> {
        let first = self.first?;
        if Rehearsal::of(state, self.levels.iter().copied()).is_plausible() {
            return None;
        }
        let has_backpack = state.config.backpack().is_some();
        let symptom = if has_backpack { self.other_backpack(state) } else { self.crossing(state) };
        Some((symptom?, first))
    }

    fn other_backpack(&self, state: &State) -> Option<Symptom> {
        let own = state.config.bus;
        let used = Bus::ALL.iter().copied().find(|&bus| {
            Backpack::of(bus).is_some_and(|backpack| {
                let mut expander = Expander::new(backpack, Start::PowerOn);
                let levels = self.bytes.iter().map(|&(byte, is_first)| {
                    expander.pointed &= !is_first;
                    backpack.write(&mut expander, byte);
                    levels_of(backpack.outputs(&expander).0)
                });
                Rehearsal::flawless(state, levels).is_some()
            })
        })?;
        Some(Symptom::WrongBackpack { used, own })
    }

    fn crossing(&self, state: &State) -> Option<Symptom> {
        let oddities = |rewire: &dyn Fn(u16) -> u16| {
            Rehearsal::flawless(state, self.levels.iter().map(|&it| rewire(it)))
        };
        let lowest = if state.config.bus == Bus::EightBit { 0 } else { 4 };
        let reversed = |it: u16| it & !0xFF | u16::from(((it as u8) >> lowest).reverse_bits());
        if oddities(&reversed).is_some() {
            return Some(Symptom::ReversedWires);
        }
        // With R/W anywhere but on its neighbour E, stray pulses would pass for reads.
        let highs = (lowest..NAMES.len()).filter(|high| 1 << high != RW);
        let pairs = highs.flat_map(|high| (lowest..high).map(move |low| [low, high]));
        let sound = pairs.filter_map(|pair| Some((oddities(&|it| swapped(it, pair))?, pair)));
        Some(Symptom::SwappedWires { wires: sound.min()?.1.map(|bit| NAMES[bit]) })
    }
}

fn swapped(levels: u16, [low, high]: [usize; 2]) -> u16 {
    if levels >> low & 1 == levels >> high & 1 { levels } else { levels ^ (1 << low | 1 << high) }
}
