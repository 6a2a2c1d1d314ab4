//! Characters that work together, each with a screen that shows how.

use crate::{Field, Glyph, rows_of};
use dotglass_emulator::named;

named! {
    /// A set of characters.
    Set as "set" {
        /// A bar that grows to the right, a dot at a time.
        Bar = "Progress bar",
        /// Bars that grow upwards.
        Levels = "Level meter",
        /// Digits three cells wide and two high.
        BigDigits = "Big digits",
    }
}

const DIGIT_PARTS: [(&str, &str); 8] = [
    ("top_left", "..### .#### ##### ##### ##### ##### ##### #####"),
    ("top", "##### ##### ....."),
    ("top_right", "###.. ####. ##### ##### ##### ##### ##### #####"),
    ("low_left", "##### ##### ##### ##### ##### ##### .#### ..###"),
    ("low", "..... ..... ..... ..... ..... ..... ##### #####"),
    ("low_right", "##### ##### ##### ##### ##### ##### ####. ###.."),
    ("top_and_low", "##### ##### ..... ..... ..... ..... ##### #####"),
    ("block", "##### ##### ##### ##### ##### ##### ##### #####"),
];
/// The slots of each digit's top and bottom row.
const DIGITS: [[&str; 2]; 10] = [
    ["012", "345"],
    ["17 ", "474"],
    ["662", "044"],
    ["662", "445"],
    ["347", "  7"],
    ["766", "442"],
    ["066", "345"],
    ["112", "  7"],
    ["062", "345"],
    ["062", "445"],
];

impl Set {
    /// Its characters, from slot 0.
    pub fn glyphs(self) -> Vec<Glyph> {
        let parts: Vec<(String, [u8; 8])> = match self {
            Self::Bar => {
                (1..=5).map(|dots| (format!("bar{dots}"), Field::bar_rows(dots))).collect()
            }
            Self::Levels => {
                let level =
                    |dots| std::array::from_fn(|row| if row + dots >= 8 { 0x1F } else { 0 });
                (1..=8).map(|dots| (format!("level{dots}"), level(dots))).collect()
            }
            Self::BigDigits => DIGIT_PARTS.map(|(name, art)| (name.into(), rows_of(art))).into(),
        };
        let glyph = |(slot, (name, rows)): (u8, (String, [u8; 8]))| Glyph {
            name,
            slot: Some(slot),
            rows: rows.into(),
            later_frames: Vec::new(),
        };
        (0..).zip(parts).map(glyph).collect()
    }

    /// Two rows of codes that show it in use, on a display of `columns`.
    pub fn preview(self, columns: usize) -> [Vec<u8>; 2] {
        let mut rows = match self {
            Self::Bar => {
                let dots = columns * 5 * 2 / 3;
                let cell = |start: usize| (dots - start).min(5) as u8 - 1;
                [b"Loading 66%".into(), (0..dots).step_by(5).map(cell).collect()]
            }
            Self::Levels => [8, 0].map(|below| {
                let heights = [3u8, 6, 10, 14, 16, 13, 9, 5, 7, 11, 12, 8, 4, 2, 1, 2];
                let code = |height: &u8| height.saturating_sub(below).min(8).checked_sub(1);
                heights.iter().cycle().take(columns).map(|it| code(it).unwrap_or(b' ')).collect()
            }),
            Self::BigDigits => Self::big_number("1602345789"),
        };
        rows.iter_mut().for_each(|row| row.resize(columns, b' '));
        rows
    }

    /// The two rows of codes that write `digits` with [`Set::BigDigits`].
    pub fn big_number(digits: &str) -> [Vec<u8>; 2] {
        [0, 1].map(|row| {
            let digits = digits.chars().filter_map(|digit| digit.to_digit(10));
            let parts = digits.flat_map(|digit| DIGITS[digit as usize][row].bytes().chain(*b" "));
            parts.map(|part| if part == b' ' { part } else { part - b'0' }).collect()
        })
    }
}
