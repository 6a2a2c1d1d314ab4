//! Jarek Duda's range variant of asymmetric numeral systems, with letters as its digits.

use crate::model::Source;

/// The chances of a nibble's values are in units of one over this.
pub const CERTAIN: u32 = 1 << 15;
/// The state stays between this and 64 times as much.
const LEAST_STATE: u32 = 1 << 25;
/// The 64 digits count up from here and skip the backslash, so a string needs no escapes.
const FIRST_LETTER: u8 = b'>';

pub struct Decoder<'a> {
    text: core::slice::Iter<'a, u8>,
    state: u32,
}

impl<'a> Decoder<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { text: text.iter(), state: 0 }
    }
}

impl Source for Decoder<'_> {
    #[inline(always)]
    fn nibble(&mut self, chances: &[i16; 16], _: usize, _: impl Fn(u8) -> usize) -> usize {
        while self.state < LEAST_STATE {
            let letter = self.text.next().copied().unwrap_or(FIRST_LETTER);
            self.state =
                self.state << 6 | u32::from(letter - FIRST_LETTER - u8::from(letter > b'\\'));
        }
        let (mut nibble, mut within) = (0, self.state % CERTAIN);
        loop {
            let width = chances[nibble % 16] as u32;
            if within < width {
                self.state = width * (self.state / CERTAIN) + within;
                return nibble;
            }
            (nibble, within) = (nibble + 1, within - width);
        }
    }
}

/// The letter for a `digit` below 64.
#[cfg(not(target_arch = "wasm32"))]
pub fn letter(digit: u8) -> char {
    char::from(FIRST_LETTER + digit + u8::from(FIRST_LETTER + digit >= b'\\'))
}

#[cfg(not(target_arch = "wasm32"))]
pub struct Encoder<'a> {
    pub bytes: &'a [u8],
    /// Where each nibble's share of [`CERTAIN`] starts, and its width.
    pub shares: Vec<[u32; 2]>,
}

#[cfg(not(target_arch = "wasm32"))]
impl Source for Encoder<'_> {
    fn nibble(&mut self, chances: &[i16; 16], at: usize, of: impl Fn(u8) -> usize) -> usize {
        let nibble = of(self.bytes[at]);
        let start = chances[..nibble].iter().map(|&chance| chance as u32).sum();
        self.shares.push([start, chances[nibble] as u32]);
        nibble
    }
}

#[cfg(not(target_arch = "wasm32"))]
impl Encoder<'_> {
    /// It works from the last share to the first, so that they decode in order.
    pub fn finish(self) -> String {
        let (mut state, mut letters) = (LEAST_STATE, Vec::new());
        let mut shed = |state: &mut u32, limit: u32| {
            while *state >= limit {
                letters.push(letter((*state % 64) as u8));
                *state /= 64;
            }
        };
        for &[start, width] in self.shares.iter().rev() {
            shed(&mut state, LEAST_STATE / CERTAIN * 64 * width);
            state = state / width * CERTAIN + state % width + start;
        }
        shed(&mut state, 1);
        letters.into_iter().rev().collect()
    }
}
