//! One DS18B20 thermometer on a 1-Wire bus, byte by byte as its datasheet has it.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Setting, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "ds18b20",
    make,
    &[
        ("__ds18b20", |call| KIT.attach(call)),
        ("__crc8", |call| Ok(i64::from(crc(&call.bytes(0))).into())),
    ],
    &[
        Library { files: "OneWire.h", text: include_str!("one_wire.h") },
        Library { files: "DallasTemperature.h", text: include_str!("dallas.h") },
    ],
);

const RESET: u8 = 0;
const WRITE: u8 = 1;
const READ: u8 = 2;

const READ_ROM: u8 = 0x33;
const MATCH_ROM: u8 = 0x55;
const CONVERT: u8 = 0x44;
const WRITE_SCRATCHPAD: u8 = 0x4E;
const READ_SCRATCHPAD: u8 = 0xBE;

struct Probe {
    pin: u8,
    celsius: f64,
    scratchpad: [u8; 8],
    /// When the conversion under way ends, and its sixteenths of a degree.
    conversion: Option<(u64, i16)>,
    /// Since the last reset.
    heard: Vec<u8>,
    /// Last first.
    answer: Vec<u8>,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    // It reads 85 °C until its first conversion ends.
    let ([pin], scratchpad) = (first(wiring), [0x50, 0x05, 0x4B, 0x46, 0x7F, 0xFF, 0x0C, 0x10]);
    Box::new(Probe {
        pin,
        celsius: 21.0,
        scratchpad,
        conversion: None,
        heard: Vec::new(),
        answer: Vec::new(),
    })
}

fn crc(bytes: &[u8]) -> u8 {
    let shift = |crc: u8, _| crc >> 1 ^ if crc & 1 == 1 { 0x8C } else { 0 };
    bytes.iter().fold(0, |crc, byte| (0..8).fold(crc ^ byte, shift))
}

impl Probe {
    fn say(&mut self, bytes: &[u8]) {
        self.answer = bytes.iter().copied().chain([crc(bytes)]).rev().collect();
    }

    /// The first byte chooses a device. Any address finds this one, as a sketch has its author's.
    fn hear(&mut self, byte: u8, now: u64) {
        self.heard.extend((self.heard.len() < 16).then_some(byte));
        let command = if self.heard[0] == MATCH_ROM { 9 } else { 1 };
        match *self.heard.get(command..).unwrap_or_default() {
            [] if self.heard == [READ_ROM] => self.say(&[0x28, self.pin, 0x6C, 0x1E, 0x0B, 0, 0]),
            [READ_SCRATCHPAD] => self.say(&{ self.scratchpad }),
            [WRITE_SCRATCHPAD, ref bytes @ ..] if bytes.len() <= 3 => {
                self.scratchpad[2..2 + bytes.len()].copy_from_slice(bytes)
            }
            [CONVERT] => {
                let spare_bits = 3 - (self.scratchpad[4] >> 5 & 3);
                let sixteenths = (self.celsius * 16.0).round() as i16 >> spare_bits << spare_bits;
                // 750 ms is the most, and most probes take a fifth less.
                self.conversion = Some((now + (600_000_000 >> spare_bits), sixteenths));
            }
            _ => {}
        }
    }
}

impl Part for Probe {
    fn pins(&self) -> Vec<u8> {
        vec![self.pin]
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        vec![Control::new(
            "temperature",
            self.celsius,
            Widget::Slider { min: -55.0, max: 125.0, step: 0.5, unit: "°C" },
        )]
    }

    fn set(&mut self, _: &str, value: &Setting, _: u64) {
        self.celsius = value.number();
    }

    fn ask(&mut self, request: u8, value: i64, now: u64) -> i64 {
        if let Some((_, sixteenths)) = self.conversion.take_if(|it| it.0 <= now) {
            self.scratchpad[..2].copy_from_slice(&sixteenths.to_le_bytes());
        }
        match request {
            RESET => (self.heard, self.answer) = Default::default(),
            WRITE => self.hear(value as u8, now),
            READ => return self.answer.pop().unwrap_or(0xFF).into(),
            _ => return self.conversion.is_none().into(),
        }
        0
    }
}
