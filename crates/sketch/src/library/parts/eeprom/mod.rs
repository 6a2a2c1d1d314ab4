//! The ATmega328P's EEPROM. It is new at each power-on, and outlasts a reset.

use super::kit::Kit;
use crate::board::Part;
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "eeprom",
    |_| Box::new(Eeprom([255; BYTES])),
    &[("__eeprom", |call| KIT.attach(call))],
    &[Library { files: "EEPROM.h", text: include_str!("eeprom.h") }],
);

const BYTES: usize = 1024;
const READ: u8 = 0;

struct Eeprom([u8; BYTES]);

impl Part for Eeprom {
    /// The address is in the low 16 bits, and wraps. A byte to write is above it.
    fn ask(&mut self, request: u8, value: i64, _: u64) -> i64 {
        let cell = &mut self.0[usize::from(value as u16) % BYTES];
        if request != READ {
            *cell = (value >> 16) as u8;
        }
        (*cell).into()
    }
}
