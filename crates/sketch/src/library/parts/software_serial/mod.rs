//! A second serial port, as for a Bluetooth or GSM module. A person types what the module would say.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Setting, Widget};
use crate::language::Library;
use std::collections::VecDeque;

pub const KIT: Kit = Kit {
    core: include_str!("port.h"),
    ..Kit::new(
        "softserial",
        make,
        &[("__softserial", |call| KIT.attach(call))],
        &[Library { files: "SoftwareSerial.h", text: include_str!("software_serial.h") }],
    )
};

const BUFFER: usize = 63;
const AVAILABLE: u8 = 0;
const PEEK: u8 = 1;

struct Port {
    pins: [u8; 2],
    unread: VecDeque<u8>,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    Box::new(Port { pins: first(wiring), unread: VecDeque::new() })
}

impl Part for Port {
    fn pins(&self) -> Vec<u8> {
        self.pins.into()
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        vec![Control::of_text("text", "", Widget::Text)]
    }

    fn set(&mut self, _: &str, value: &Setting, _: u64) {
        self.unread.extend(value.text().bytes().take(BUFFER - self.unread.len()));
    }

    fn ask(&mut self, request: u8, _: i64, _: u64) -> i64 {
        match request {
            AVAILABLE => self.unread.len() as i64,
            PEEK => self.unread.front().map_or(-1, |&it| it.into()),
            _ => self.unread.pop_front().map_or(-1, i64::from),
        }
    }
}
