//! Arduino's core and avr-libc, which every sketch has.

mod core;
mod format;
mod maths;
mod ports;
mod printf;
mod text;

use super::table::Table;
use crate::language::Library;

pub const HEADERS: [&str; 6] = [
    include_str!("core.h"),
    include_str!("maths.h"),
    include_str!("text.h"),
    include_str!("string.h"),
    include_str!("print.h"),
    include_str!("ports.h"),
];

pub const TABLES: [Table; 4] = [core::TABLE, maths::TABLE, ports::TABLE, text::TABLE];

pub const LIBRARIES: &[Library] = &[Library {
    files: "Arduino.h WProgram.h WString.h Print.h Printable.h Stream.h HardwareSerial.h Wire.h binary.h \
                pins_arduino.h pgmspace.h delay.h ctype.h inttypes.h limits.h math.h stdarg.h stdbool.h stddef.h \
                float.h interrupt.h io.h stdint.h stdio.h stdlib.h string.h",
    text: "",
}];
