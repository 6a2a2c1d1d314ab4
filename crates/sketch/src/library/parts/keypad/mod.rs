//! A matrix keypad. A key that is held joins its row's pin to its column's.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Pins, Setting, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "keypad",
    make,
    &[("__keypad", |call| KIT.attach(call))],
    &[Library { files: "Keypad.h Key.h", text: include_str!("keypad.h") }],
);

struct Keypad {
    rows: Vec<u8>,
    columns: Vec<u8>,
    keys: Vec<String>,
    held: Option<usize>,
}

/// The wiring is how many rows and columns there are, then their pins, and then the keys.
fn make(wiring: &[u8]) -> Box<dyn Part> {
    let (mut rest, counts) = (wiring.iter().copied().skip(2), first::<2>(wiring));
    let [rows, columns] = counts.map(|count| Vec::from_iter(rest.by_ref().take(count.into())));
    let name =
        |key: u8| if key.is_ascii_graphic() { char::from(key).into() } else { format!("{key:02}") };
    let keys = rest.take(rows.len() * columns.len()).map(name).collect();
    Box::new(Keypad { rows, columns, keys, held: None })
}

impl Part for Keypad {
    fn pins(&self) -> Vec<u8> {
        [&self.rows[..], &self.columns].concat()
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        let rows = self.keys.chunks(self.columns.len().max(1)).map(Vec::from).collect();
        vec![Control::of_text(
            "key",
            self.held.map_or("", |at| &self.keys[at]),
            Widget::Keypad(rows),
        )]
    }

    fn set(&mut self, _: &str, value: &Setting, _: u64) {
        self.held = self.keys.iter().position(|it| it == value.text());
    }

    fn pulls(&self, pin: u8, pins: &Pins, _: u64) -> bool {
        let Some(held) = self.held else { return false };
        let (row, column) =
            (self.rows[held / self.columns.len()], self.columns[held % self.columns.len()]);
        let drives =
            |other: u8| pins[other].is_output && pins[other].is_high() != pins[pin].is_high();
        pin == row && drives(column) || pin == column && drives(row)
    }
}
