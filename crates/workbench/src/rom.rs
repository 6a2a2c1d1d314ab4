//! Finding a character's code, and writing it in code.

use dotglass_emulator::Rom;
use dotglass_emulator::State;
use dotglass_glyph::Glyph;

/// What people look for and cannot type.
const NAMES: [(&str, &str); 8] = [
    ("degrees", "°"),
    ("ohms", "Ω"),
    ("omega", "Ω"),
    ("micro", "µ"),
    ("arrows", "←→↑↓"),
    ("block", "█"),
    ("umlauts", "äöü"),
    ("yen", "¥"),
];

/// The codes that `search` could mean: as a number in hex, decimal or binary, a name or characters.
pub fn find(rom: Rom, search: &str) -> Vec<u8> {
    let search = search.trim();
    let small = search.to_ascii_lowercase();
    let named = NAMES.iter().find(|(name, _)| small.len() > 2 && name.starts_with(&small));
    let search = named.map_or(search, |(_, characters)| characters);
    let number = |digits: &str, base| u8::from_str_radix(digits, base).ok();
    let hex = ["0x", "\\x", "$"].iter().find_map(|prefix| small.strip_prefix(prefix));
    let mut codes: Vec<u8> = match (hex, small.strip_prefix("0b")) {
        _ if search.is_empty() => return (0..=0xFF).collect(),
        (Some(digits), _) if !digits.is_empty() => number(digits, 16).into_iter().collect(),
        (_, Some(digits)) if !digits.is_empty() => number(digits, 2).into_iter().collect(),
        _ if search.len() > 1 => {
            [10, 16].into_iter().filter_map(|base| number(search, base)).collect()
        }
        _ => number(search, 10).into_iter().collect(),
    };
    if codes.is_empty() || search.len() == 1 {
        codes.extend(search.chars().filter_map(|character| rom.code(character)));
    }
    (0..=0xFF).filter(|code| codes.contains(code)).collect()
}

/// What a code shows, in words.
pub fn title(rom: Rom, code: u8) -> String {
    match (code, rom.character(code)) {
        (..0x10, _) => format!("0x{code:02X}: custom glyph {}", code & 7),
        (b' ', _) => "0x20: space".into(),
        (_, Some(_)) => format!("0x{code:02X}: {}", rom.decode(&[code])),
        (_, None) if rom.dots(code) == [0; 10] => format!("0x{code:02X}: blank"),
        (_, None) => format!("0x{code:02X}: not in Unicode"),
    }
}

/// How to write a code, in each of a few languages.
pub fn spellings(code: u8) -> [(&'static str, String); 4] {
    // 0 ends a C string, and 8 shows the same glyph.
    let in_string = if code == 0 { 8 } else { code };
    [
        ("Arduino", format!("lcd.write(byte(0x{code:02X}));")),
        ("In a C string", format!("\"\\{in_string:03o}\"")),
        ("Python", format!("lcd.write(0x{code:02X})")),
        ("Bus script", format!("data {code:02X}")),
    ]
}

/// The dots that `code` shows as, custom characters included.
pub fn rows(state: &State, code: u8) -> Vec<u8> {
    let controller = &state.chips[0].controller;
    match code {
        ..0x10 => Glyph::in_slot(state, code & 7, "").rows,
        _ => state.dots(controller, code)[..controller.function.dot_rows()].into(),
    }
}
