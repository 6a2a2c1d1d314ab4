//! The I²C bus, and the displays and parts that answer on it.

use super::display::{USUAL_ADDRESS, Wiring};
use super::state::Board;
use dotglass_emulator::{Bus, Pins, Signal};

/// Until `Wire.begin()` has set the divider, the bus runs as fast as it can.
const UNSET_HERTZ: u32 = 1_000_000;
/// What the library takes besides the bits: for a transaction, and for each byte.
const START_NS: u64 = 31_000;
const BYTE_NS: u64 = 7_000;
const GROVE_TEXT: u8 = 0x3E;
const GROVE_LIGHT: u8 = 0x62;

impl Board {
    fn clock_out(&mut self, bits: u64, more_ns: u64) {
        self.note_effect();
        self.wait(
            bits * 1_000_000_000 / u64::from(self.i2c_hertz.unwrap_or(UNSET_HERTZ)) + more_ns,
        );
    }

    /// The display that the sketch means by `address`, and whether that answers there.
    fn display_at(&self, address: u8) -> Option<(usize, bool)> {
        self.displays.iter().enumerate().find_map(|(index, it)| match it.wiring {
            Wiring::Backpack { address: own, called, .. }
                if address == own || address == called =>
            {
                Some((index, address == own))
            }
            Wiring::Grove if address == GROVE_TEXT || address == GROVE_LIGHT => Some((index, true)),
            _ => None,
        })
    }

    /// Writes `bytes`. False if nothing answers.
    pub fn transmit(&mut self, address: u8, bytes: &[u8]) -> bool {
        // A start bit, the address and its answer, and a stop bit.
        self.clock_out(11, START_NS);
        let backpack = Wiring::backpack(Bus::Pcf8574, address);
        if self.displays.is_empty()
            && !bytes.is_empty()
            && matches!(backpack, Wiring::Backpack { address: own, .. } if own == address)
        {
            _ = self.attach_display(backpack, None);
        }
        let (display, part) = (
            self.display_at(address),
            self.parts.iter().position(|it| it.1.address() == Some(address)),
        );
        let Some((index, is_answered)) = display else {
            if let Some(part) = part {
                bytes.iter().for_each(|_| self.clock_out(9, BYTE_NS));
                self.parts[part].1.transfer(bytes, 0, self.now);
            }
            // A driver of the sketch's own may look for the backpack before it writes.
            return part.is_some() || self.displays.is_empty() && address == USUAL_ADDRESS;
        };
        for (at, &byte) in bytes.iter().enumerate() {
            self.clock_out(9, BYTE_NS);
            match (self.displays[index].wiring, at) {
                (Wiring::Grove, 0) => {}
                (Wiring::Grove, _) => self.grove_byte(index, address, bytes[0], byte),
                (_, 0) => self.emit(index, Signal::I2c { address, byte }),
                _ => self.emit(index, Signal::I2cMore { address, byte }),
            }
        }
        is_answered
    }

    /// `first` is the transaction's first byte: for the text it has RS, and for the light a register.
    fn grove_byte(&mut self, index: usize, address: u8, first: u8, byte: u8) {
        if address == GROVE_TEXT {
            for e in [false, true, false] {
                self.wait(1000);
                self.emit(
                    index,
                    Signal::Pins(Pins {
                        rs: first & 0x40 != 0,
                        rw: false,
                        e: [e, false],
                        data: byte,
                    }),
                );
            }
        } else if let (Some(colour), 2..=4) = (&mut self.displays[index].colour, first) {
            colour[usize::from(4 - first)] = byte;
        }
    }

    /// Reads `count` bytes, or none if nothing answers.
    pub fn request(&mut self, address: u8, count: usize) -> Vec<u8> {
        self.clock_out(11, START_NS);
        let is_display = self.display_at(address).is_some_and(|it| it.1);
        let bytes = match self.parts.iter_mut().find(|it| it.1.address() == Some(address)) {
            Some((_, part)) => part.transfer(&[], count, self.now),
            // A backpack's pins are not read back, so its display is never busy.
            None => vec![0; if is_display { count } else { 0 }],
        };
        bytes.iter().for_each(|_| self.clock_out(9, BYTE_NS));
        bytes
    }
}
