//! A run of cells that shows a value.

use dotglass_emulator::{Piece, Rom, SUBSTITUTE, named};

named! {
    /// What a field shows.
    Kind as "kind" {
        /// Any text, cut to fit.
        Text = "text",
        /// A whole number.
        Integer = "integer",
        /// A number with a fixed count of decimals.
        Decimals = "decimals",
        /// A percentage, as a bar that grows a dot at a time.
        Bar = "bar",
    }
}

named! {
    /// Where a value stands in its field.
    Align as "alignment" {
        /// At the start.
        Left = "left",
        /// In the middle, or half a cell before it.
        Centre = "centre",
        /// At the end.
        Right = "right",
        /// At the end, with zeros before a number, as on a clock.
        Zeros = "zeros",
    }
}

/// A run of cells on one row that shows a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// Its function is named after it.
    pub name: String,
    /// The column and row of its first cell.
    pub cell: [u8; 2],
    /// Its cells.
    pub width: u8,
    /// What it shows.
    pub kind: Kind,
    /// The digits after the point, for [`Kind::Decimals`].
    pub places: u8,
    /// Where the value stands.
    pub align: Align,
    /// A value to show, as it was typed.
    pub sample: String,
}

/// Every digit of these survives an Uno's `float`.
const MAX_DECIMAL_DIGITS: u32 = 7;
const MAX_INTEGER_DIGITS: u32 = 9;

impl Field {
    /// The most digits after the point.
    pub const MAX_PLACES: u8 = 3;

    /// The glyphs of a bar's cell with one to five columns lit.
    pub fn bar_rows(columns: u8) -> [u8; 8] {
        [0x1F ^ 0x1F >> columns; 8]
    }

    /// The digits after the point, whatever the kind.
    pub fn decimals(&self) -> u8 {
        if self.kind == Kind::Decimals { self.places } else { 0 }
    }

    /// The sample in units of its last digit.
    ///
    /// # Errors
    /// If it is not a number that this kind of field takes.
    pub fn number(&self) -> Result<i32, String> {
        let value = self.sample.trim().replace(',', ".").parse::<f64>().ok();
        let scaled = value.map(|it| (it * 10f64.powi(self.decimals().into())).round());
        let digits = match self.kind {
            Kind::Decimals => MAX_DECIMAL_DIGITS,
            _ => MAX_INTEGER_DIGITS,
        };
        match scaled {
            Some(percent @ 0.0..=100.0) if self.kind == Kind::Bar => Ok(percent as i32),
            _ if self.kind == Kind::Bar => Err("A bar's sample is a percentage, 0 to 100.".into()),
            Some(scaled) if scaled.abs() < 10f64.powi(digits as i32) => Ok(scaled as i32),
            _ => Err(format!("The sample must be a number of up to {digits} digits.")),
        }
    }

    /// The sample as a number is written, or 0 if it is none.
    pub fn digits(&self) -> String {
        let places = self.decimals();
        let value = f64::from(self.number().unwrap_or(0)) / 10f64.powi(places.into());
        format!("{value:.0$}", places.into())
    }

    /// The sample as text in `rom`.
    pub fn text(&self, rom: Rom) -> Vec<u8> {
        let mut codes = Vec::new();
        rom.encode(&self.sample, &mut |piece| match piece {
            Piece::Code(code @ 0x10..) => codes.push(code),
            _ => codes.push(SUBSTITUTE),
        });
        codes
    }

    /// Every cell's code while it shows its sample. `bar` has the codes of one to five columns.
    pub fn codes(&self, rom: Rom, bar: [u8; 5]) -> Vec<u8> {
        let width = usize::from(self.width);
        let mut shown = match self.kind {
            Kind::Text => self.text(rom),
            Kind::Bar => {
                let dots = self.number().unwrap_or(0) as usize * width / 20;
                (0..dots).step_by(5).map(|start| bar[(dots - start).min(5) - 1]).collect()
            }
            // A number with digits cut off would read as another.
            _ if self.digits().len() > width => vec![b'#'; width],
            _ if self.align == Align::Zeros => {
                let digits = self.digits();
                let (sign, rest) = digits.split_at(digits.starts_with('-').into());
                format!("{sign}{rest:0>0$}", width - sign.len()).into()
            }
            _ => self.digits().into(),
        };
        shown.truncate(width);
        let halves = match self.align {
            _ if self.kind == Kind::Bar => 0,
            Align::Left => 0,
            Align::Centre => 1,
            Align::Right | Align::Zeros => 2,
        };
        let mut codes = vec![b' '; (width - shown.len()) * halves / 2];
        codes.extend(shown);
        codes.resize(width, b' ');
        codes
    }
}
