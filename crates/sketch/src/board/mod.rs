//! All that a sketch can reach: a clock, pins, an I²C bus and a serial port, with displays and parts on them.

mod display;
mod i2c;
mod interrupts;
mod part;
mod pins;
mod serial;
mod state;
mod time;
mod widget;
mod wires;

pub use display::{Display, Leads, Wiring};
pub use part::{Fitting, Maker, Part};
pub use pins::{FIRST_ANALOG_PIN, Input, Pins};
pub use state::{Board, NEVER, Nap};
pub use widget::{Control, Setting, Widget};
