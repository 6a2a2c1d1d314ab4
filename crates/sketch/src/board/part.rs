//! The one interface behind which a sensor, a clock or a servo sits on the board.

use super::pins::Pins;
use super::widget::{Control, Setting};

/// Times are the board's, in nanoseconds. A part has only the methods that it needs.
#[allow(unused_variables, reason = "the names say what a part is given")]
pub trait Part {
    /// The pins that it takes.
    fn pins(&self) -> Vec<u8> {
        Vec::new()
    }

    fn controls(&self, now: u64) -> Vec<Control> {
        Vec::new()
    }

    /// `value` suits the control's widget.
    fn set(&mut self, control: &str, value: &Setting, now: u64) {}

    /// Its pin's plain slider has moved, to a value from 0 to 1023.
    fn slide(&mut self, value: u16) {}

    /// Whether it pulls `pin` away from the level at which that rests.
    fn pulls(&self, pin: u8, pins: &Pins, now: u64) -> bool {
        false
    }

    /// When it next does something by itself.
    fn next_change(&self, after: u64) -> Option<u64> {
        None
    }

    /// Its library's `__ask(part, request, value)`. The part's header and its file agree on the requests.
    fn ask(&mut self, request: u8, value: i64, now: u64) -> i64 {
        0
    }

    /// Where it answers on the I²C bus.
    fn address(&self) -> Option<u8> {
        None
    }

    /// Takes one transaction's bytes, and then gives `count` of its own.
    fn transfer(&mut self, written: &[u8], count: usize, now: u64) -> Vec<u8> {
        Vec::new()
    }
}

/// Makes a part from what its library says of the wiring.
pub type Maker = fn(&[u8]) -> Box<dyn Part>;

/// Which part is on the board, and where.
#[derive(Clone)]
pub struct Fitting {
    pub kind: &'static str,
    pub make: Maker,
    pub wiring: Vec<u8>,
    /// The address of the sketch's object for it, or 0.
    pub owner: u16,
}
