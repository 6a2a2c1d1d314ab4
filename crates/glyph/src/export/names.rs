//! People's names for glyphs become identifiers that compile.

use super::Format;
use dotglass_emulator::Rom;
use std::collections::BTreeSet;

const MAX_LENGTH: usize = 40;
/// Keywords of C++ and Python, the lower-case names that Arduino cores bring in, and those that the
/// exported programs use.
const RESERVED: &str = include_str!("reserved.txt");

pub(super) struct Names {
    format: Format,
    taken: BTreeSet<String>,
}

impl Names {
    pub fn new(format: Format) -> Self {
        Self { format, taken: BTreeSet::new() }
    }

    /// Keeps `words`, which a program uses for itself, from being claimed.
    pub fn reserve(&mut self, words: &str) {
        self.taken.extend(words.split(' ').map(String::from));
    }

    /// An identifier of `words`, joined as functions and variables are in this language.
    pub fn claim_words(&mut self, words: &str) -> String {
        let mut base = snake_case(words).unwrap_or_default();
        if self.format.extension() == "ino" {
            let capital = |word: &str| word[..1].to_uppercase() + &word[1..];
            let (first, rest) = base.split_once('_').unwrap_or((&base, ""));
            let rest = rest.split('_').filter(|word| !word.is_empty());
            base = first.to_owned() + &rest.map(capital).collect::<String>();
        }
        if RESERVED.split_whitespace().any(|word| word == base) {
            base += "_";
        }
        self.distinct(base)
    }

    /// An identifier for `name` that is unlike all before it.
    pub fn claim(&mut self, name: &str, fallback: usize) -> String {
        let mut base = identifier(name).unwrap_or_else(|| format!("glyph{fallback}"));
        // Register names matter in assembly, and the C library has families with these endings.
        let is_family = ["_t", "_r", "_P", "_PF"].iter().any(|ending| base.ends_with(ending))
            || base.strip_prefix('r').is_some_and(|number| number.parse::<u8>().is_ok())
            // In capitals these are Arduino's binary constants.
            || base.strip_prefix('b').is_some_and(|bits| u64::from_str_radix(bits, 2).is_ok());
        let is_reserved = |name: &str| RESERVED.split_whitespace().any(|word| word == name);
        if is_family || is_reserved(&base) {
            base += if is_reserved(&format!("{base}_glyph")) { "_dots" } else { "_glyph" };
        }
        if self.format == Format::Rust {
            base.make_ascii_uppercase();
        }
        self.distinct(base)
    }

    pub fn distinct(&mut self, base: String) -> String {
        let mut name = base.clone();
        for count in self.taken.range(base.clone()..format!("{base}`")).count().max(1) + 1.. {
            if self.taken.insert(name.clone()) {
                break;
            }
            name = format!("{base}_{count}");
        }
        name
    }
}

/// `name` in lower case ASCII words, unless it has none.
pub(super) fn snake_case(name: &str) -> Option<String> {
    Some(ascii_words(name).to_ascii_lowercase()).filter(|words| !words.is_empty())
}

fn ascii_words(name: &str) -> String {
    let words = name.split(|character: char| !character.is_alphanumeric()).map(|word| {
        let plain = |letter: char| {
            Some(letter).filter(char::is_ascii).or_else(|| crate::letters::base(letter))
        };
        word.chars().filter_map(plain).collect::<String>()
    });
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

/// It starts in lower case, which keeps it clear of the macros of C's headers.
fn identifier(name: &str) -> Option<String> {
    let mut text = ascii_words(name);
    text.truncate(MAX_LENGTH);
    if !text.bytes().any(|letter| letter.is_ascii_lowercase()) {
        text.make_ascii_lowercase();
    }
    text.get_mut(..1)?.make_ascii_lowercase();
    Some(if text.starts_with(|first: char| first.is_ascii_digit()) {
        format!("glyph_{text}")
    } else {
        text
    })
}

/// Whether `code` can stand in a string as itself.
pub(super) fn is_plain(rom: Rom, code: u8) -> bool {
    matches!(code, b' '..=b'~') && rom.character(code) == Some(code.into())
}

/// `codes` in double quotes, with `escape` for those that are not plain.
pub(super) fn quoted(rom: Rom, codes: &[u8], escape: fn(u8) -> String) -> String {
    let mut text = String::from('"');
    for &code in codes {
        match code {
            _ if !is_plain(rom, code) => text += &escape(code),
            b'"' | b'\\' => text.extend(['\\', code.into()]),
            _ => text.push(code.into()),
        }
    }
    text + "\""
}

/// For Python, Rust and the bus script, where `\x` takes exactly two digits.
pub(super) fn hex_string(rom: Rom, codes: &[u8]) -> String {
    quoted(rom, codes, |code| format!("\\x{code:02X}"))
}

/// For C, where `\x01Back` would swallow "Bac" and `??!` is a trigraph.
pub(super) fn c_string(rom: Rom, codes: &[u8]) -> String {
    let text = quoted(rom, codes, |code| format!("\\{code:03o}"));
    text.replace("??", "?\\077").replace("?\\077?", "?\\077\\077")
}
