//! The one place where people's files become text, and where a mistake in one gets its place.

pub mod files;

use std::borrow::Cow;
use std::fmt;

/// A file's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// With no byte-order mark, and `\n` at the end of each line.
    pub text: String,
    /// What to tell the person, if the encoding was a guess.
    pub note: Option<&'static str>,
}

/// Reads UTF-8, UTF-16 with or without its mark, or failing those Windows-1252.
///
/// # Errors
/// If the bytes are no text at all.
pub fn decode(bytes: &[u8]) -> Result<Decoded, &'static str> {
    let wide = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
        Cow::from(String::from_utf16_lossy(&units))
    };
    let mut note = None;
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, 1..=0xFF, 0, ..] => wide(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, 0, 1..=0xFF, ..] => wide(bytes, u16::from_be_bytes),
        _ => std::str::from_utf8(bytes).map(Cow::from).unwrap_or_else(|_| {
            note = Some("The file is not UTF-8, so it was read as Windows-1252. Check any accented letters.");
            yore::code_pages::CP1252.decode(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes))
        }),
    };
    if text.contains('\0') {
        return Err("This is not a text file.");
    }
    Ok(Decoded { text: unix_lines(&text), note })
}

/// `text` with no byte-order mark or DOS end-of-file mark, and `\n` for every kind of line end.
pub fn unix_lines(text: &str) -> String {
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// What `character` was before a blog or word processor prettified it.
pub fn plain(character: char) -> char {
    match character {
        '\u{A0}' | '\u{2000}'..='\u{200D}' | '\u{202F}' | '\u{3000}' | '\u{FEFF}' => ' ',
        '“' | '”' | '„' | '″' => '"',
        '‘' | '’' | '′' => '\'',
        '–' | '−' => '-',
        other => other,
    }
}

/// Where something is in a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
}

impl Place {
    /// For what is wrong with a text as a whole.
    pub const START: Self = Self { line: 1, column: 1 };

    /// A mistake here.
    pub fn mistake(self, reason: impl Into<String>) -> Mistake {
        Mistake { place: self, reason: reason.into() }
    }
}

/// Something wrong in a person's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// Where.
    pub place: Place,
    /// What is wrong, and what to do.
    pub reason: String,
}

impl fmt::Display for Mistake {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "Line {}, column {}: {}", self.place.line, self.place.column, self.reason)
    }
}

impl std::error::Error for Mistake {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(unit).collect()
        };
        for (bytes, is_guess) in [
            ("\u{FEFF}21°\r\n€".into(), false),
            (utf16("\u{FEFF}21°\r€", u16::to_le_bytes), false),
            (utf16("\u{FEFF}21°\n€", u16::to_be_bytes), false),
            (utf16("21°\n€", u16::to_le_bytes), false),
            (utf16("21°\n€", u16::to_be_bytes), false),
            (b"21\xB0\r\n\x80\x1A".to_vec(), true),
        ] {
            let decoded = decode(&bytes).unwrap();
            assert_eq!((decoded.text.as_str(), decoded.note.is_some()), ("21°\n€", is_guess));
        }
    }

    #[test]
    fn a_picture_is_not_text() {
        assert_eq!(decode(b"\x89PNG\r\n\x1A\n\0\0\0\r"), Err("This is not a text file."));
    }
}
