//! What the finders pass to the judge.

use super::number::Number;
use dotglass_emulator::words::excerpt;
use dotglass_text::Place;

/// A run of numbers that may be glyphs.
#[derive(Clone, Debug, Default)]
pub struct Candidate {
    pub place: Place,
    pub numbers: Vec<(Number, Place)>,
    /// The name of its array or label, and its position if that holds several.
    pub name: String,
    pub index: Option<usize>,
    /// Where the array that holds it and others starts.
    pub table: Option<Place>,
    /// A comment beside it that could be its name.
    pub remark: String,
    pub slot: Option<u8>,
    /// Something nearby says that these are glyphs.
    pub is_certain: bool,
    /// Digits without a prefix are hex here, as in the bus script.
    pub is_hex: bool,
    /// They stand without brackets, so no language says what bare digits mean.
    pub is_bare: bool,
    /// It is an array of more than plain numbers, so `numbers` is empty.
    pub is_unread: bool,
    /// What such an array lists, which may be the names of other arrays.
    pub members: Vec<String>,
    /// It is no glyph unless `is_certain`, and not worth a note.
    pub needs_call: bool,
    /// Its type holds more than a byte.
    pub has_wide_type: bool,
    /// Its numbers go to the display as data: to the screen, unless a CGRAM address came first.
    pub is_sent: bool,
    /// The program assigns to its elements.
    pub is_changed: bool,
}

impl Candidate {
    /// How a note calls it.
    pub fn title(&self) -> String {
        let line = self.table.unwrap_or(self.place).line;
        match self.name.as_str() {
            "" => format!("The list on line {line}"),
            name => format!("“{}” on line {line}", excerpt(name)),
        }
    }

    pub fn shares_table_with(&self, other: &Self) -> bool {
        self.table.is_some() && self.table == other.table
    }
}
