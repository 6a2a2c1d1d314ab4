//! Dots for letters that a ROM lacks.

use crate::rows_of;
use dotglass_emulator::{Named, Rom};

/// Each accent's two rows, and pairs of a letter with it and that letter without.
const ABOVE: [([u8; 2], &str); 11] = [
    ([0b00010, 0b00100], "áaéeíióoúuýyćcńnśsźzĺlŕrѓгќк"),
    ([0b01000, 0b00100], "àaèeìiòoùu"),
    ([0b00100, 0b01010], "âaêeîiôoûuĉcĝgĥhĵjŝsŵwŷy"),
    ([0b01010, 0b00000], "äaëeïiöoüuÿyёeїi"),
    ([0b01101, 0b10010], "ãañnõoĩiũu"),
    ([0b01010, 0b00100], "čcěeňnřršsžzďdťtľl"),
    ([0b10001, 0b01110], "ăağgŭuўy"),
    ([0b01110, 0b00000], "āaēeīiōoūu"),
    ([0b00100, 0b00000], "żzėeċcġg"),
    ([0b01110, 0b01010], "åaůu"),
    ([0b00101, 0b01010], "őoűu"),
];
const BELOW: [(u8, &str); 2] = [(0b00100, "çcşsșsţtțtņnķkļlģg"), (0b00011, "ąaęeįiųu")];
const STROKED: &str = "łlđdøoıi";

/// A 5×8 glyph for `character` that sits on `rom`'s baseline, if there is a way to draw one.
pub fn letter(character: char, rom: Rom) -> Option<[u8; 8]> {
    let borrowed = || {
        let (other, code) = Rom::ALL.iter().find_map(|&rom| Some((rom, rom.code(character)?)))?;
        Some(move_down(dots(other, code), baseline(rom) - baseline(other)))
    };
    let own = drawn(character).or_else(|| accented(character));
    own.map(|rows| move_down(rows, baseline(rom) - baseline(Rom::A00))).or_else(borrowed)
}

/// The ASCII letter under `character`'s accent.
pub(crate) fn base(character: char) -> Option<char> {
    let mut lists = ABOVE.iter().map(|it| it.1).chain(BELOW.iter().map(|it| it.1)).chain([STROKED]);
    lists.find_map(|pairs| base_among(pairs, character)).filter(char::is_ascii)
}

fn base_among(pairs: &str, character: char) -> Option<char> {
    let [small, base] = pair_among(pairs, character)?;
    Some(if character == small { base } else { capital(base) })
}

/// The small form of `character`, and the letter that it is made from.
fn pair_among(pairs: &str, character: char) -> Option<[char; 2]> {
    let mut all = pairs.chars().step_by(2).zip(pairs.chars().skip(1).step_by(2));
    all.find(|&(small, _)| character == small || character == capital(small)).map(Into::into)
}

/// The capital of a small letter in these tables. Unicode's own would add 20 KB to the playground.
fn capital(small: char) -> char {
    let back = match small {
        'ÿ' => return 'Ÿ',
        'ı' => return 'I',
        ..='þ' | 'а'..='я' => 0x20,
        'ѐ'..='џ' => 0x50,
        _ => 1,
    };
    char::from_u32(u32::from(small) - back).unwrap_or(small)
}

fn dots(rom: Rom, code: u8) -> [u8; 8] {
    std::array::from_fn(|row| rom.dots(code)[row])
}

fn baseline(rom: Rom) -> isize {
    dots(rom, b'H').iter().rposition(|&row| row != 0).unwrap_or(0) as isize
}

/// Unless that would push dots out of the cell.
fn move_down(mut rows: [u8; 8], by: isize) -> [u8; 8] {
    match (by, rows) {
        (1, [.., 0]) => rows.rotate_right(1),
        (-1, [0, ..]) => rows.rotate_left(1),
        _ => {}
    }
    rows
}

fn drawn(character: char) -> Option<[u8; 8]> {
    let mut lines =
        include_str!("../art/letters.txt").lines().filter_map(|line| line.split_once("  "));
    lines.find(|(_, name)| name.starts_with(character)).map(|(art, _)| rows_of(art))
}

fn accented(character: char) -> Option<[u8; 8]> {
    if character == 'İ' {
        return Some(with_accent(dots(Rom::A00, b'I'), [0b00100, 0], 5));
    }
    let base_in = |pairs: &str| {
        let base = base_among(pairs, character)?;
        let from_rom = |rom: Rom| Some(dots(rom, rom.code(base)?));
        let dotless = drawn('ı').filter(|_| base == 'i');
        dotless.or_else(|| from_rom(Rom::A00)).or_else(|| from_rom(Rom::Cyrillic))
    };
    let above = ABOVE.iter().find_map(|(accent, pairs)| {
        let base = base_in(pairs)?;
        let squat = with_accent(base, *accent, 5);
        // A capital that would pass for its small letter takes the cursor's row too.
        let small = Some(pair_among(pairs, character)?[0]).filter(|&small| small != character);
        Some(if small.and_then(accented) == Some(squat) {
            with_accent(base, *accent, 6)
        } else {
            squat
        })
    });
    above.or_else(|| {
        let (mut rows, mark) =
            BELOW.iter().find_map(|(mark, pairs)| Some((base_in(pairs)?, mark)))?;
        rows[7] = *mark;
        Some(rows)
    })
}

/// Makes room by dropping the inner rows that add least to the letter.
fn with_accent(base: [u8; 8], accent: [u8; 2], height: usize) -> [u8; 8] {
    let mut rows: Vec<u8> = base[..7].iter().copied().skip_while(|&row| row == 0).collect();
    while rows.len() > height {
        // Alternating ends keeps a crossbar in the middle.
        let middle = |at: usize| if rows.len() == 7 { at } else { rows.len() - at };
        let cost = |&at: &usize| {
            (
                (rows[at] ^ rows[at - 1]).count_ones().min((rows[at] ^ rows[at + 1]).count_ones()),
                middle(at),
            )
        };
        let least = (1..rows.len() - 1).min_by_key(cost).unwrap_or(1);
        rows.remove(least);
    }
    let mut glyph = [accent[0], accent[1], 0, 0, 0, 0, 0, base[7]];
    glyph[2 + height - rows.len()..2 + height].copy_from_slice(&rows);
    glyph
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn capitals_are_unicodes() {
        let lists = ABOVE.iter().map(|it| it.1).chain(BELOW.iter().map(|it| it.1));
        for small in lists.chain([STROKED]).flat_map(str::chars) {
            assert_eq!(Some(capital(small)), small.to_uppercase().next(), "{small}");
        }
    }
}
