//! Timed changes on the wires, as a sketch makes them or a logic analyser records them.

use crate::{Lcd, Pins, Remark};

/// What happens on the wires.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// Nothing: only time passes.
    Idle,
    /// New levels on the parallel pins.
    Pins(Pins),
    /// An I²C transaction that writes one byte.
    I2c {
        /// The device addressed.
        address: u8,
        /// The byte.
        byte: u8,
    },
    /// Nothing on the wires, but something that the doctor should know.
    Remark(Remark),
    /// A further byte of the transaction that [`Signal::I2c`] began.
    I2cMore {
        /// The device addressed.
        address: u8,
        /// The byte.
        byte: u8,
    },
}

/// A [`Signal`] and when it came.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    /// Nanoseconds since power-on.
    pub time: u64,
    /// The source line that caused it, or 0.
    pub line: u32,
    /// What happened.
    pub signal: Signal,
}

impl Event {
    /// The form in which events pass from one WebAssembly module to another.
    pub fn to_words(self) -> [u32; 4] {
        let signal = match self.signal {
            Signal::Idle => [0; 4],
            Signal::Pins(Pins { rs, rw, e: [e, e2], data }) => {
                let levels =
                    [e2, e, rw, rs].into_iter().fold(0, |all, high| all << 1 | u8::from(high));
                [1, levels, data, 0]
            }
            Signal::I2c { address, byte } => [2, address, byte, 0],
            Signal::Remark(remark) => {
                let [kind, low, high] = remark.to_bytes();
                [0xFF, kind, low, high]
            }
            Signal::I2cMore { address, byte } => [3, address, byte, 0],
        };
        [self.time as u32, (self.time >> 32) as u32, self.line, u32::from_le_bytes(signal)]
    }

    /// The reverse of [`Event::to_words`].
    pub fn from_words([low, high, line, signal]: [u32; 4]) -> Self {
        let signal = match signal.to_le_bytes() {
            [1, levels, data, _] => {
                let [rs, rw, e, e2] = [1, 2, 4, 8].map(|bit| levels & bit != 0);
                Signal::Pins(Pins { rs, rw, e: [e, e2], data })
            }
            [2, address, byte, _] => Signal::I2c { address, byte },
            [0xFF, remark @ ..] => Remark::from_bytes(remark).map_or(Signal::Idle, Signal::Remark),
            [3, address, byte, _] => Signal::I2cMore { address, byte },
            _ => Signal::Idle,
        };
        Self { time: u64::from(high) << 32 | u64::from(low), line, signal }
    }
}

impl Lcd {
    /// Waits until `event`'s time, unless that has passed, and puts it on the wires.
    pub fn apply(&mut self, event: Event) {
        self.advance(event.time.saturating_sub(self.state.now));
        self.set_source_line(event.line);
        match event.signal {
            Signal::Idle => {}
            Signal::Remark(remark) => self.doctor.hear(remark, self.site()),
            Signal::Pins(pins) => self.set_pins(pins),
            Signal::I2c { address, byte } => {
                if self.i2c_start(address) {
                    self.i2c_write(byte);
                }
            }
            Signal::I2cMore { address, byte } => {
                if self.state.config.i2c_address() == Some(address) {
                    self.i2c_write(byte);
                }
            }
        }
        self.set_source_line(0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn events_survive_as_words() {
        let pins = |rs, rw, e| Signal::Pins(Pins { rs, rw, e, data: 0xA5 });
        for signal in [
            Signal::Idle,
            pins(true, false, [false, true]),
            pins(false, true, [true, false]),
            Signal::I2c { address: 0x27, byte: 0xF8 },
            Signal::Remark(Remark::MultiCharacter(-15696)),
            Signal::Remark(Remark::AnySixteenByOne),
            Signal::I2cMore { address: 0x20, byte: 0x84 },
        ] {
            let event = Event { time: 3_600_000_000_123, line: 7, signal };
            assert_eq!(Event::from_words(event.to_words()), event);
        }
    }
}
