//! The three character ROMs. Their dots and credits are in `roms/`.

mod unicode;

pub use unicode::{Piece, SUBSTITUTE, UNNAMED};

use crate::named;

struct Table {
    /// The first eight rows of codes 0x10 and up.
    tops: [[u8; 8]; 240],
    /// Rows 9 and 10 of codes 0xE0 and up.
    tails: [[u8; 2]; 32],
    /// The character that each code depicts, or NUL.
    characters: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/roms.rs"));

named! {
    /// A character ROM.
    Rom as "rom" {
        /// Japanese: the one in nearly every module.
        A00 = "A00",
        /// European.
        A02 = "A02",
        /// English and Cyrillic.
        Cyrillic = "cyrillic",
    }
}

impl Rom {
    fn table(self) -> &'static Table {
        match self {
            Self::A00 => &A00,
            Self::A02 => &A02,
            Self::Cyrillic => &CYRILLIC,
        }
    }

    /// The ten rows of `code`, bit 4 leftmost. Codes below 0x10 are CGRAM's and blank here.
    pub fn dots(self, code: u8) -> [u8; 10] {
        let table = self.table();
        let mut dots = [0; 10];
        if let Some(top) = table.tops.get(usize::from(code).wrapping_sub(0x10)) {
            dots[..8].copy_from_slice(top);
        }
        if let Some(tail) = table.tails.get(usize::from(code).wrapping_sub(0xE0)) {
            dots[8..].copy_from_slice(tail);
        }
        dots
    }

    /// The character that `code` depicts, if Unicode has it.
    pub fn character(self, code: u8) -> Option<char> {
        if is_ascii_everywhere(code.into()) {
            return Some(code.into());
        }
        self.table().characters.chars().nth(code.into()).filter(|&character| character != '\0')
    }

    /// The first code that depicts exactly `character`.
    fn exact(self, character: char) -> Option<u8> {
        if is_ascii_everywhere(character) {
            return Some(character as u8);
        }
        self.table().characters.chars().position(|known| known == character).map(|code| code as u8)
    }
}

/// All three ROMs agree with ASCII here, which spares most searches.
fn is_ascii_everywhere(character: char) -> bool {
    matches!(character, ' '..='z') && character != '\\'
}
