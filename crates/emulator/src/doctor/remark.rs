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
    /// The sketch has another use for this pin, which is one of the display's.
    PinClash(u8, Clash),
    /// The sketch reaches outside a variable.
    OutOfBounds(Stray),
    /// A whole number is divided by zero.
    DivideByZero,
    /// What is in flash is read as if it were in RAM.
    ProgmemAsRam,
}

/// How a second use of a pin gets in the display's way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clash {
    /// It is E, so each pulse is taken for a nibble.
    Enable,
    /// It is made an input, so the library no longer drives it.
    Input,
    /// It is RS or a data line, which the library changes whenever it writes.
    Shared,
    /// It is SDA or SCL.
    I2c,
}

/// How a sketch reaches outside a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stray {
    /// With an index into an array of this length.
    Index(u16),
    /// With text that needs this many bytes.
    LongText(u16),
    /// By reading through a pointer.
    Read,
    /// By writing through a pointer.
    Write,
    /// By reading text that has no final 0.
    UnendedText,
    /// By reading text that starts outside its array.
    MovedText,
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
            Self::PinClash(pin, clash) => [6, pin, clash as u8],
            Self::DivideByZero => [7, 0, 0],
            Self::ProgmemAsRam => [8, 0, 0],
            Self::OutOfBounds(Stray::Index(length)) => [9, length as u8, (length >> 8) as u8],
            Self::OutOfBounds(Stray::LongText(size)) => [10, size as u8, (size >> 8) as u8],
            Self::OutOfBounds(Stray::Read) => [11, 0, 0],
            Self::OutOfBounds(Stray::Write) => [12, 0, 0],
            Self::OutOfBounds(Stray::UnendedText) => [13, 0, 0],
            Self::OutOfBounds(Stray::MovedText) => [14, 0, 0],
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
            6 => Self::PinClash(
                low,
                *[Clash::Enable, Clash::Input, Clash::Shared, Clash::I2c].get(usize::from(high))?,
            ),
            7 => Self::DivideByZero,
            8 => Self::ProgmemAsRam,
            9 => Self::OutOfBounds(Stray::Index(u16::from_le_bytes([low, high]))),
            10 => Self::OutOfBounds(Stray::LongText(u16::from_le_bytes([low, high]))),
            11 => Self::OutOfBounds(Stray::Read),
            12 => Self::OutOfBounds(Stray::Write),
            13 => Self::OutOfBounds(Stray::UnendedText),
            14 => Self::OutOfBounds(Stray::MovedText),
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_remark_survives_as_bytes() {
        for kind in 0..=14 {
            let remark = Remark::from_bytes([kind, 200, 3]).unwrap();
            assert_eq!(
                (remark.to_bytes()[0], Remark::from_bytes(remark.to_bytes())),
                (kind, Some(remark))
            );
        }
    }
}
