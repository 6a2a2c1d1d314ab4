//! How much some pulses of E look like a program that drives a display.
//!
//! Each byte counts for about the bits by which it is likelier from a program than from noise. The
//! weights are estimates: all that rests on them is which reading of one capture scores best.

use dotglass_emulator::{Access, Width};

/// So many pulses from the start of a capture are looked at.
pub const MAX_PULSES: usize = 600;
/// A byte whose halves differ in RS or R/W.
const TORN: f32 = -12.0;
/// A byte with a longer wait in its middle than after it.
const HALTING: f32 = -2.0;
/// A Function Set among so many first bytes is an initialisation.
const OPENING_BYTES: usize = 5;

/// The levels as E fell.
#[derive(Clone, Copy)]
pub struct Pulse {
    pub time: u64,
    pub access: Access,
    pub data: u8,
}

#[derive(Clone, Copy, Default)]
pub struct Likeness {
    pub score: f32,
    /// The first pulse is the second half of a byte.
    pub starts_mid_byte: bool,
    /// It opens with a Function Set.
    pub initialises: bool,
    written: usize,
}

impl Likeness {
    /// Of the better way to pair the pulses.
    pub fn of(pulses: &[Pulse], width: Width) -> Self {
        let whole = Self::in_step(pulses, width);
        let Some(rest) = pulses.get(1..).filter(|_| width == Width::Four) else { return whole };
        let late = Self { starts_mid_byte: true, ..Self::in_step(rest, width) };
        if late.score > whole.score { late } else { whole }
    }

    /// Whether it is more than a search could make of other signals.
    pub fn is_convincing(&self) -> bool {
        self.score >= 25.0 && self.score >= self.written as f32
    }

    fn in_step(mut pulses: &[Pulse], width: Width) -> Self {
        let (mut likeness, mut is_glyph, mut last) = (Self::default(), false, None);
        while let [first, rest @ ..] = pulses {
            pulses = rest;
            let mut byte = first.data;
            if width == Width::Four {
                let [second, rest @ ..] = pulses else { break };
                if second.access != first.access {
                    likeness.score += TORN;
                    continue;
                }
                let within = second.time.saturating_sub(first.time);
                if rest.first().is_some_and(|it| within / 2 > it.time.saturating_sub(second.time)) {
                    likeness.score += HALTING;
                }
                (pulses, byte) = (rest, byte & 0xF0 | second.data >> 4);
            }
            let weight = match first.access {
                Access::ReadStatus => 0.0,
                Access::ReadData => -2.0,
                Access::Data if is_glyph => glyph_row(byte),
                Access::Data => character(byte),
                Access::Command => {
                    is_glyph = matches!(byte, 0x40..=0x7F);
                    likeness.initialises |= byte >> 5 == 1 && likeness.written < OPENING_BYTES;
                    instruction(byte)
                }
            };
            if !first.access.rw() {
                // Lines that stand still would otherwise pass for a run of spaces.
                let is_repeat = last.replace(byte) == Some(byte);
                likeness.written += usize::from(!is_repeat);
                likeness.score -= if is_repeat { weight.max(0.0) } else { 0.0 };
            }
            likeness.score += weight;
        }
        likeness
    }
}

fn instruction(byte: u8) -> f32 {
    match byte {
        0x01 | 0x06 | 0x0C | 0x28 | 0x38 | 0x80 | 0xC0 => 5.0,
        0x02 | 0x08 | 0x0E | 0x0F | 0x18 | 0x30 | 0x32 | 0x33 | 0x94 | 0xD4 => 3.0,
        0x81..=0x93 | 0xC1..=0xD3 => 1.0,
        0x40..=0x7F if byte & 7 == 0 => 1.0,
        0x03..=0x3F | 0x95..=0xA7 | 0xD5..=0xE7 => -2.0,
        _ => -4.0,
    }
}

fn glyph_row(byte: u8) -> f32 {
    if byte < 0x20 { 2.0 } else { -4.0 }
}

fn character(byte: u8) -> f32 {
    let letter = match byte.to_ascii_lowercase() {
        b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'r' | b'l' => 3.5,
        b'h' | b'd' | b'c' | b'u' | b'm' | b'p' => 2.5,
        b'j' | b'q' | b'x' | b'z' => -0.5,
        _ => 1.5,
    };
    match byte {
        b' ' => 5.0,
        b'a'..=b'z' => letter,
        b'A'..=b'Z' => letter - 1.0,
        b'0'..=b'9' => 2.5,
        b'.' | b':' | b',' | b'%' | b'-' | b'!' | b'/' | b'=' | 0xDF => 1.5,
        0..=7 | 0xFF => -1.0,
        b'!'..=b'~' => -2.0,
        _ => -6.0,
    }
}
