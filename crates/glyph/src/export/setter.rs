//! The function that prints a field.

use super::names::{Names, snake_case};
use super::{Format, Screen};
use crate::{Align, Field, Kind};
use dotglass_emulator::Rom;

/// For each screen, a word for each of its fields that is unlike all the others.
pub fn field_keys(screens: &[Screen]) -> Vec<Vec<String>> {
    let word = |field: &Field| snake_case(&field.name).unwrap_or("value".into());
    let mut names = Names::new(Format::C);
    names.reserve("screen");
    let mut key = |at: usize, field: &Field| {
        let mut others = screens.iter().enumerate().filter(|(other, _)| *other != at);
        let is_shared = others.any(|(_, it)| it.fields.iter().any(|it| word(it) == word(field)));
        names.distinct(match snake_case(&screens[at].name).filter(|_| is_shared) {
            Some(screen) => format!("{screen}_{}", word(field)),
            None => word(field),
        })
    };
    let keys =
        |(at, screen): (usize, &Screen)| screen.fields.iter().map(|field| key(at, field)).collect();
    screens.iter().enumerate().map(keys).collect()
}

#[derive(Clone, Debug)]
pub(super) struct Setter {
    pub name: String,
    /// From [`field_keys`].
    pub key: String,
    /// The name of a variable that keeps its value.
    pub variable: String,
    pub field: Field,
    pub bar: [u8; 5],
}

impl Setter {
    /// The alignment as the helpers take it.
    pub fn align(&self) -> char {
        match self.field.align {
            Align::Left => '<',
            Align::Centre => '^',
            Align::Zeros if self.field.kind != Kind::Text => '0',
            Align::Right | Align::Zeros => '>',
        }
    }

    /// For a language that pads a number as it formats it: the alignment, and the `05` of `%05d`.
    pub fn padding(&self) -> (char, String) {
        match self.align() {
            '0' => ('>', format!("0{}", self.field.width)),
            align => (align, String::new()),
        }
    }

    /// What its value is counted in, where there are only integers.
    pub fn unit(&self) -> &'static str {
        match (self.field.kind, self.field.decimals()) {
            (Kind::Text, _) => "text",
            (Kind::Bar, _) => "percent",
            (_, 0) => "value",
            (_, 1) => "tenths",
            (_, 2) => "hundredths",
            _ => "thousandths",
        }
    }

    /// The sample as an argument. `quote` makes a string of codes.
    pub fn sample(&self, rom: Rom, quote: fn(Rom, &[u8]) -> String) -> String {
        match self.field.kind {
            Kind::Text => quote(rom, &self.field.text(rom)),
            _ => self.field.digits(),
        }
    }

    /// The bar's codes with 8 for 0, which shows the same and does not end a C string.
    pub fn bar_without_zero(&self) -> [u8; 5] {
        self.bar.map(|code| if code == 0 { 8 } else { code })
    }
}
