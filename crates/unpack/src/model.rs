//! Predicts nibbles. Each context has a score for every value; the sums of the scores are the
//! logarithms of the chances, and each miss moves the scores towards what came.

use crate::coder::CERTAIN;
use crate::history::{CONTEXTS, History};
use bytemuck::{Zeroable, cast, cast_ref};
use core::ops::Range;
use wide::{f32x4, i16x8, i32x4};

const MIX: u64 = 0x9E37_79B9_7F4A_7C15;
const SLOT_BITS: u32 = 15;
/// A score of 1 << this doubles a chance.
const SCORE_BITS: u32 = 10;
/// A guess as good as this leaves nothing to learn.
const SURE: i16 = 31_000;

/// A number for each value of a nibble.
type Lanes = [i16x8; 2];

/// One context's knowledge.
#[derive(Clone, Copy, Zeroable)]
struct Slot {
    /// Tells its context from others with the same place.
    check: u16,
    /// The sum of its misses. The more it has learnt, the slower it learns.
    missed: u16,
}

/// Gives the nibbles: the packer knows them, and the unpacker reads them by their chances.
pub trait Source {
    /// `of` picks the nibble out of the byte at `at`.
    fn nibble(&mut self, chances: &[i16; 16], at: usize, of: impl Fn(u8) -> usize) -> usize;
}

#[derive(Zeroable)]
pub struct Model {
    history: History,
    slots: [Slot; 1 << SLOT_BITS],
    scores: [Lanes; 1 << SLOT_BITS],
}

impl Model {
    /// Fills `out` from `source`. `code` is the part that holds instructions.
    pub fn fill(&mut self, out: &mut [u8], code: Range<usize>, source: &mut impl Source) {
        for (at, byte) in out.iter_mut().enumerate() {
            *byte = self.byte(at, code.contains(&at), source);
        }
    }

    /// A function of its own, as an engine optimises a function only from its next call.
    #[inline(never)]
    fn byte(&mut self, at: usize, is_code: bool, source: &mut impl Source) -> u8 {
        let place = self.history.place(is_code);
        let (contexts, mut keys) = (place.kind.contexts(), [0; CONTEXTS]);
        for (key, &(facts, _)) in keys.iter_mut().zip(contexts) {
            let context = (place.facts & facts).wrapping_add(facts).wrapping_mul(MIX);
            *key = (context >> 32) as u32 ^ place.family << 9 ^ (place.kind as u32) << 6;
        }
        let commonest = place.kind.commonest().map_or(&[][..], |all| all);
        // 0 for the choice among the commonest. Then a 1, and the byte's nibbles so far.
        let mut bits = usize::from(commonest.is_empty());
        while bits < 0x100 {
            let of = |byte: u8| match bits {
                0 => commonest.iter().position(|&known| known == byte).unwrap_or(15),
                1 => usize::from(byte >> 4),
                _ => usize::from(byte & 15),
            };
            let nibble =
                self.nibble(contexts, &keys, bits, |chances| source.nibble(chances, at, of));
            bits = match bits {
                0 => commonest.get(nibble).map_or(1, |&byte| 0x100 | usize::from(byte)),
                _ => bits << 4 | nibble,
            };
        }
        self.history.push(bits as u8, place.kind);
        bits as u8
    }

    #[inline(always)]
    fn nibble(
        &mut self,
        contexts: &[(u64, i32)],
        keys: &[u32; CONTEXTS],
        bits: usize,
        choose: impl FnOnce(&[i16; 16]) -> usize,
    ) -> usize {
        let (mut hashes, mut sums) = ([0; CONTEXTS], Lanes::zeroed());
        for (hash, key) in hashes.iter_mut().zip(keys).take(contexts.len()) {
            *hash = (key ^ bits as u32).wrapping_mul((MIX >> 32) as u32);
            sums = add(sums, self.recall(*hash).0);
        }
        let chances = chances(sums);
        let nibble = choose(cast_ref(&chances)) % 16;
        let chance = cast_ref::<_, [i16; 16]>(&chances)[nibble];
        if chance < SURE {
            let mut outcome = [0; 16];
            outcome[nibble] = i16::MAX;
            let outcome: Lanes = cast(outcome);
            let errors = [outcome[0] - chances[0], outcome[1] - chances[1]];
            for (&hash, &(_, rate)) in hashes.iter().zip(contexts) {
                self.learn(hash, rate, errors, i16::MAX - chance);
            }
        }
        nibble
    }

    /// A context's scores and misses, which are 0 if its slot is another's. With no branch, the
    /// contexts wait for memory together.
    #[inline(always)]
    fn recall(&self, hash: u32) -> (Lanes, u16) {
        let (Slot { check, missed }, [low, high]) =
            (self.slots[slot(hash)], self.scores[slot(hash)]);
        let own = -i16::from(check == hash as u16);
        ([low & i16x8::splat(own), high & i16x8::splat(own)], missed & own as u16)
    }

    #[inline(always)]
    fn learn(&mut self, hash: u32, rate: i32, errors: Lanes, miss: i16) {
        let (scores, missed) = self.recall(hash);
        let resident = &mut self.slots[slot(hash)].missed;
        // Most contexts never come again, so one that has learnt much gives way only slowly.
        if missed == 0 && *resident > 140 {
            return *resident -= 64;
        }
        let missed = missed.saturating_add(miss as u16 >> 9);
        // Like the contexts, these figures are what packed the embed smallest.
        let rate = i16x8::splat((rate * 16 + rate * 10_000 / (i32::from(missed) + 56)) as i16);
        let steps = [errors[0].mul_scale_round(rate), errors[1].mul_scale_round(rate)];
        self.slots[slot(hash)] = Slot { check: hash as u16, missed };
        self.scores[slot(hash)] = add(scores, steps);
    }
}

fn slot(hash: u32) -> usize {
    (hash >> (32 - SLOT_BITS)) as usize
}

#[inline(always)]
fn add(a: Lanes, b: Lanes) -> Lanes {
    [a[0].saturating_add(b[0]), a[1].saturating_add(b[1])]
}

/// Chances of at least 1 each, and at most [`CERTAIN`] in all. Every step is exact or rounds as
/// IEEE 754 says, so every machine gets the same.
#[inline(always)]
fn chances(scores: Lanes) -> Lanes {
    // A score as the exponent and top of a float is close to its power of two.
    let power = |score: i32x4| -> f32x4 {
        cast((score << (23 - SCORE_BITS)) + cast::<_, i32x4>(f32x4::ONE))
    };
    let powers = |pairs: i32x4| [power((pairs << 16) >> 16), power(pairs >> 16)];
    let [[a, b], [c, d]] = [powers(cast(scores[0])), powers(cast(scores[1]))];
    let [w, x, y, z] = ((a + b) + (c + d)).to_array();
    let scale = f32x4::splat((CERTAIN - 20) as f32 / ((w + x) + (y + z)));
    // Adding 2²³ rounds a float to a whole number, and leaves that in its low bits.
    let whole = |power: f32x4| cast::<_, i32x4>(power * scale + f32x4::splat(8_388_608.0)) << 16;
    let pairs =
        |even, odd| cast::<i32x4, i16x8>(whole(even) >> 16 | whole(odd)).max(i16x8::splat(1));
    [pairs(a, b), pairs(c, d)]
}
