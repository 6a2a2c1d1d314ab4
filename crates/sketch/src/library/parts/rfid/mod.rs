//! An MFRC522 card reader, to which a person shows a card by its number.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Setting, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "rfid",
    make,
    &[("__rfid", |call| KIT.attach(call))],
    &[Library { files: "MFRC522.h", text: include_str!("mfrc522.h") }],
);

const UID_BYTES: usize = 10;
const SIZE: u8 = 0;
const BYTE: u8 = 1;

struct Reader {
    pin: u8,
    uid: Vec<u8>,
    is_new: bool,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    let [pin] = first(wiring);
    Box::new(Reader { pin, uid: vec![0xDE, 0xAD, 0xBE, 0xEF], is_new: false })
}

impl Part for Reader {
    fn pins(&self) -> Vec<u8> {
        vec![self.pin]
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        vec![Control::of_text(
            "card",
            &Vec::from_iter(self.uid.iter().map(|it| format!("{it:02X}"))).join(" "),
            Widget::Text,
        )]
    }

    /// Pairs of hex digits, with anything between.
    fn set(&mut self, _: &str, value: &Setting, _: u64) {
        let digits =
            Vec::from_iter(value.text().replace("0x", "").chars().filter_map(|it| it.to_digit(16)));
        self.uid = digits
            .as_chunks()
            .0
            .iter()
            .take(UID_BYTES)
            .map(|[high, low]| (high << 4 | low) as u8)
            .collect();
        self.is_new = true;
    }

    fn ask(&mut self, request: u8, value: i64, _: u64) -> i64 {
        match request {
            SIZE => i64::from(self.is_new) * self.uid.len() as i64,
            BYTE => self.uid.get(value as usize).map_or(0, |&it| it.into()),
            _ => std::mem::take(&mut self.is_new).into(),
        }
    }
}
