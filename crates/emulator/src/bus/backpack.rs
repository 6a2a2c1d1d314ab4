//! The four backpacks and their two port expanders.
//!
//! The MCP23008's interrupt registers hold what is written and do nothing: no board wires INT.

use crate::{Bus, Pins, Start};

/// Which of an expander's eight pins goes where, as masks.
#[derive(Debug, PartialEq, Eq)]
pub struct Backpack {
    /// The address that it is sold with.
    pub address: u8,
    rs: u8,
    /// 0 where R/W is tied to ground.
    rw: u8,
    e: u8,
    /// The pin of DB4; DB5 to DB7 follow it.
    db4: u8,
    backlight: u8,
    backlight_active_low: bool,
    has_registers: bool,
}

const COMMON: Backpack = Backpack {
    address: 0x27,
    rs: 1 << 0,
    rw: 1 << 1,
    e: 1 << 2,
    db4: 4,
    backlight: 1 << 3,
    backlight_active_low: false,
    has_registers: false,
};
const LCM1602: Backpack = Backpack { backlight_active_low: true, ..COMMON };
const MJKDZ: Backpack = Backpack {
    address: 0x20,
    rs: 1 << 6,
    rw: 1 << 5,
    e: 1 << 4,
    db4: 0,
    backlight: 1 << 7,
    ..LCM1602
};
const ADAFRUIT: Backpack = Backpack {
    address: 0x20,
    rs: 1 << 1,
    rw: 0,
    db4: 3,
    backlight: 1 << 7,
    has_registers: true,
    ..COMMON
};

const IODIR: usize = 0;
const IPOL: usize = 1;
const IOCON: usize = 5;
const GPPU: usize = 6;
const INTF: usize = 7;
const INTCAP: usize = 8;
const GPIO: usize = 9;
const OLAT: usize = 10;
/// In IOCON: the register pointer stays where it is.
const SEQOP: u8 = 1 << 5;

/// A port expander. A PCF8574 is only the output latch, the last of the registers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Expander {
    /// The MCP23008's registers, IODIR to OLAT.
    pub registers: [u8; 11],
    /// The register that the next byte reaches.
    pub pointer: u8,
    /// This transaction's first byte, the register address, has come.
    pub pointed: bool,
}

impl Expander {
    pub(crate) fn new(backpack: &Backpack, start: Start) -> Self {
        let mut expander = Self::default();
        match start {
            Start::Ready if backpack.backlight_active_low => {}
            Start::Ready => expander.registers[OLAT] = backpack.backlight,
            Start::PowerOn if backpack.has_registers => expander.registers[IODIR] = 0xFF,
            Start::PowerOn => expander.registers[OLAT] = 0xFF,
        }
        expander
    }

    /// The register under the pointer, which then moves on.
    fn next_register(&mut self) -> usize {
        let register = usize::from(self.pointer);
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = if register >= OLAT { 0 } else { self.pointer + 1 };
        }
        register
    }
}

impl Backpack {
    pub(crate) fn of(bus: Bus) -> Option<&'static Self> {
        match bus {
            Bus::EightBit | Bus::FourBit => None,
            Bus::Pcf8574 => Some(&COMMON),
            Bus::Lcm1602 => Some(&LCM1602),
            Bus::Mjkdz => Some(&MJKDZ),
            Bus::Mcp23008 => Some(&ADAFRUIT),
        }
    }

    pub(crate) fn can_answer_at(&self, address: u8) -> bool {
        address & !7 == 0x20 || address & !7 == 0x38 && !self.has_registers
    }

    pub(crate) fn write(&self, expander: &mut Expander, byte: u8) {
        if !self.has_registers {
            expander.registers[OLAT] = byte;
        } else if !expander.pointed {
            expander.pointer = byte;
            expander.pointed = true;
        } else {
            match expander.next_register() {
                GPIO | OLAT => expander.registers[OLAT] = byte,
                // Bits 0, 6 and 7 are not implemented.
                IOCON => expander.registers[IOCON] = byte & 0x3E,
                INTF | INTCAP | 11.. => {}
                register => expander.registers[register] = byte,
            }
        }
    }

    /// A byte read while the display drives `driven` on DB7..DB0.
    pub(crate) fn read(&self, expander: &mut Expander, driven: Option<u8>) -> u8 {
        if self.has_registers {
            let inverted = expander.registers[IPOL] & expander.registers[IODIR];
            return match expander.next_register() {
                GPIO => self.levels(expander) ^ inverted,
                register => expander.registers.get(register).copied().unwrap_or(0),
            };
        }
        // A written 1 is a weak pull-up, which the display or an NPN transistor's base overrules.
        let by_display = driven.map_or(0, |data| !data >> 4 << self.db4);
        let by_transistor = if self.backlight_active_low { 0 } else { self.backlight };
        self.levels(expander) & !by_display & !by_transistor
    }

    /// Sets the backlight's pin as a driver would.
    pub(crate) fn set_backlight(&self, expander: &mut Expander, on: bool) {
        expander.registers[IODIR] &= !self.backlight;
        expander.registers[OLAT] &= !self.backlight;
        if on != self.backlight_active_low {
            expander.registers[OLAT] |= self.backlight;
        }
    }

    /// The levels on the display's pins, and whether the backlight is on.
    pub(crate) fn outputs(&self, expander: &Expander) -> (Pins, bool) {
        let levels = self.levels(expander);
        let pins = Pins {
            rs: levels & self.rs != 0,
            rw: levels & self.rw != 0,
            e: [levels & self.e != 0, false],
            data: levels >> self.db4 << 4,
        };
        (pins, (levels & self.backlight != 0) != self.backlight_active_low)
    }

    fn levels(&self, expander: &Expander) -> u8 {
        let inputs = expander.registers[IODIR];
        // The display pulls up all its inputs but E.
        let pulled_up = expander.registers[GPPU] | self.rs | 0x0F << self.db4;
        expander.registers[OLAT] & !inputs | pulled_up & inputs
    }
}
