//! A hobby servo, which turns by the width of its pulses.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "servo",
    make,
    &[("__servo", |call| KIT.attach(call))],
    &[Library { files: "Servo.h ESP32Servo.h", text: include_str!("servo.h") }],
);

struct Servo {
    pin: u8,
    degrees: u8,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    let [pin] = first(wiring);
    Box::new(Servo { pin, degrees: 90 })
}

impl Part for Servo {
    fn pins(&self) -> Vec<u8> {
        vec![self.pin]
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        vec![Control::new("angle", self.degrees, Widget::Servo)]
    }

    fn ask(&mut self, _: u8, degrees: i64, _: u64) -> i64 {
        self.degrees = degrees.clamp(0, 180) as u8;
        0
    }
}
