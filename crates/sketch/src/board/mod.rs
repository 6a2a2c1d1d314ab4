//! All that a sketch can reach: a clock, a display, a serial port and some pins.

mod display;
mod driver;
mod serial;
mod uno;

pub use driver::{Register, Wiring};
pub use uno::{Board, Input, NextPass};
