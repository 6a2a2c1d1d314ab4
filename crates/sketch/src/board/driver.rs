//! What an `lcd` object knows: its wiring, and its copies of the registers.

use dotglass_emulator::Bus;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    /// `control` is the pins of RS and E, and `chip` says which of a 40×4's two that E reaches.
    /// `data` is those of DB0 to DB7.
    Parallel { control: [u8; 2], data: [Option<u8>; 8], chip: usize },
    /// `pins` is the expander's bits for E, RS, DB4 and the backlight.
    Backpack { address: u8, pins: [u8; 4], is_light_inverted: bool },
}

/// A register that a library keeps a copy of, as its instruction's top bit.
#[derive(Clone, Copy)]
pub enum Register {
    Entry = 0x04,
    Control = 0x08,
}

/// One `lcd` object.
#[derive(Clone, Copy)]
pub struct Driver {
    pub wiring: Wiring,
    /// Columns and rows.
    pub size: [u8; 2],
    /// Whether the sketch has called `begin()` or `init()`.
    pub is_begun: bool,
    pub is_lit: bool,
    pub(super) function: u8,
    pub(super) control: u8,
    pub(super) entry: u8,
}

impl Wiring {
    pub const COMMON_PINS: [u8; 4] = [2, 0, 4, 3];

    pub fn bus(self) -> Bus {
        match self {
            Self::Parallel { data: [Some(_), ..], .. } => Bus::EightBit,
            Self::Parallel { .. } => Bus::FourBit,
            Self::Backpack { pins: [4, 6, 0, _], .. } => Bus::Mjkdz,
            Self::Backpack { is_light_inverted: true, .. } => Bus::Lcm1602,
            Self::Backpack { .. } => Bus::Pcf8574,
        }
    }
}
