//! What a program's source shows and its wires cannot.

/// A fact about a sketch, which reaches the doctor among its [`Event`](crate::Event)s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remark {
    /// The serial port has taken this pin from the display.
    SerialPin(u8),
    /// Single quotes hold several bytes, which make this number.
    MultiCharacter(i16),
    /// This custom character shares its slot with another that is in use.
    NinthGlyph(u8),
    /// The next address is a column within its row, and not taken for the row's start.
    Indented,
    /// The backlight is as it is on purpose.
    LightChosen,
    /// The sketch is for a 16×1, and does not say which kind.
    AnySixteenByOne,
}

impl Remark {
    pub(crate) fn to_bytes(self) -> [u8; 3] {
        match self {
            Self::SerialPin(pin) => [0, pin, 0],
            Self::MultiCharacter(value) => [1, value as u8, (value >> 8) as u8],
            Self::NinthGlyph(number) => [2, number, 0],
            Self::Indented => [3, 0, 0],
            Self::LightChosen => [4, 0, 0],
            Self::AnySixteenByOne => [5, 0, 0],
        }
    }

    pub(crate) fn from_bytes([kind, low, high]: [u8; 3]) -> Option<Self> {
        Some(match kind {
            0 => Self::SerialPin(low),
            1 => Self::MultiCharacter(i16::from_le_bytes([low, high])),
            2 => Self::NinthGlyph(low),
            3 => Self::Indented,
            4 => Self::LightChosen,
            5 => Self::AnySixteenByOne,
            _ => return None,
        })
    }
}
