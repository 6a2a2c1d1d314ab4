//! What the finders pass to the judge.

use super::number::Number;
use dotglass_text::Place;

/// A run of numbers that may be glyphs.
#[derive(Clone, Debug, Default)]
pub struct Candidate {
    pub place: Place,
    pub numbers: Vec<(Number, Place)>,
    /// The name of its array or label, and its position if that holds several.
    pub name: String,
    pub index: Option<usize>,
    /// A comment beside it that could be its name.
    pub remark: String,
    pub slot: Option<u8>,
    /// Something nearby says that these are glyphs.
    pub is_certain: bool,
    /// Digits without a prefix are hex here, as in the bus script.
    pub is_hex: bool,
    /// They stand without brackets, so no language says what bare digits mean.
    pub is_bare: bool,
    /// Its type, or the way it is used, suggests other data.
    pub is_doubtful: bool,
}
