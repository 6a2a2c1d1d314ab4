//! An infrared receiver, and a remote that sends NEC commands from address 0.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Setting, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "ir",
    make,
    &[("__ir", |call| KIT.attach(call))],
    &[Library {
        files: "IRremote.h IRremote.hpp IRremoteInt.h",
        text: include_str!("ir_remote.h"),
    }],
);

/// A frame, and the silence that ends it.
const FRAME_NS: u64 = 73_000_000;
const RESUME: u8 = 1;

struct Receiver {
    pin: u8,
    command: u8,
    /// When the command that has not been resumed from is whole. Others are lost until then.
    arrival: Option<u64>,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    let [pin] = first(wiring);
    Box::new(Receiver { pin, command: 0, arrival: None })
}

impl Part for Receiver {
    fn pins(&self) -> Vec<u8> {
        vec![self.pin]
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        vec![Control::new("command", self.command, Widget::Remote)]
    }

    fn set(&mut self, _: &str, value: &Setting, now: u64) {
        if self.arrival.is_none() {
            (self.command, self.arrival) = (value.number() as u8, Some(now + FRAME_NS));
        }
    }

    fn next_change(&self, after: u64) -> Option<u64> {
        self.arrival.filter(|&it| it > after)
    }

    /// The command, or -1.
    fn ask(&mut self, request: u8, _: i64, now: u64) -> i64 {
        self.arrival.take_if(|it| request == RESUME && *it <= now);
        if self.arrival.is_some_and(|it| it <= now) { self.command.into() } else { -1 }
    }
}
