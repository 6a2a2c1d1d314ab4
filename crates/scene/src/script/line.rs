//! The words of one line, and the values that they spell.

use super::ScriptError;
use dotglass_emulator::words::excerpt;

pub(super) type Parsed<T> = Result<T, ScriptError>;

pub(super) struct Line<'a> {
    pub number: u32,
    /// The column of the last word taken.
    pub column: u32,
    rest: std::str::Chars<'a>,
    next_column: u32,
}

pub(super) fn is_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”')
}

fn is_gap(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | ',' | '\u{A0}' | '\u{2002}'..='\u{200B}' | '\u{FEFF}')
}

impl<'a> Line<'a> {
    pub fn new(number: u32, text: &'a str) -> Self {
        Self { number, column: 1, rest: text.chars(), next_column: 1 }
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.clone().next()
    }

    pub fn character(&mut self) -> Option<char> {
        self.next_column += 1;
        self.rest.next()
    }

    /// Makes the next character the one that errors point at.
    pub fn mark(&mut self) {
        self.column = self.next_column;
    }

    /// Skips to the next word; false at the end of the line or a comment. With `art`, five of
    /// `.` and `#` are a word.
    pub fn has_word(&mut self, art: bool) -> bool {
        while self.peek().is_some_and(is_gap) {
            self.character();
        }
        self.mark();
        match self.rest.as_str().as_bytes() {
            [] | [b'/', b'/', ..] => false,
            rest @ [b'#', ..] => {
                art && rest.iter().take_while(|dot| b".#".contains(dot)).count() == 5
            }
            _ => true,
        }
    }

    /// The next word, or "" at the end.
    pub fn word(&mut self, art: bool) -> &'a str {
        if !self.has_word(art) {
            return "";
        }
        let start = self.rest.as_str();
        self.character();
        while self
            .peek()
            .is_some_and(|next| !is_gap(next) && !is_quote(next) && (art || next != '#'))
        {
            self.character();
        }
        start.get(..start.len() - self.rest.as_str().len()).unwrap_or_default()
    }

    pub fn error(&self, reason: impl Into<String>) -> ScriptError {
        ScriptError { line: self.number, column: self.column, reason: reason.into() }
    }

    /// An error for `word` where `wanted` should be.
    pub fn expected(&self, wanted: &str, word: &str) -> ScriptError {
        self.error(match word {
            "" => format!("Expected {wanted} here."),
            _ => format!("Expected {wanted}, not \"{}\".", excerpt(word)),
        })
    }

    /// The next word as a number of at most `max`.
    pub fn number(&mut self, radix: u32, max: u32, wanted: &str) -> Parsed<u32> {
        let word = self.word(false);
        number(word, radix).filter(|&value| value <= max).ok_or_else(|| self.expected(wanted, word))
    }

    /// The position of the next word among `names`.
    pub fn choice(&mut self, names: &[&str], wanted: &str) -> Parsed<usize> {
        let word = self.word(false);
        names
            .iter()
            .position(|name| name.eq_ignore_ascii_case(word))
            .ok_or_else(|| self.expected(wanted, word))
    }

    /// Takes the next word if it is `name`.
    pub fn takes(&mut self, name: &str) -> bool {
        let mut ahead = Self { rest: self.rest.clone(), ..*self };
        let is_there = ahead.word(false).eq_ignore_ascii_case(name);
        if is_there {
            *self = ahead;
        }
        is_there
    }

    /// A time such as `1.5ms` or `40 us`, in nanoseconds.
    pub fn time(&mut self) -> Parsed<u64> {
        const HOUR: u64 = 3_600_000_000_000;
        let word = self.word(false);
        let column = self.column;
        let length = word.bytes().take_while(|&byte| byte.is_ascii_digit() || byte == b'.').count();
        let (digits, unit) = word.split_at_checked(length).unwrap_or_default();
        let unit = if unit.is_empty() { self.word(false) } else { unit };
        self.column = column;
        let units = [
            ("ns", 1),
            ("us", 1_000),
            ("µs", 1_000),
            ("μs", 1_000),
            ("ms", 1_000_000),
            ("s", 1_000_000_000),
        ];
        let scale = units.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(unit));
        let ns = scale.filter(|_| !matches!(digits, "" | ".")).and_then(|(_, scale)| {
            let (mut ns, mut fraction) = (0u64, None);
            for byte in digits.bytes() {
                match (byte, &mut fraction) {
                    (b'.', None) => fraction = Some(scale),
                    (b'.', Some(_)) => return None,
                    (_, None) => ns = (ns * 10 + u64::from(byte - b'0') * scale).min(HOUR + 1),
                    (_, Some(place)) => {
                        *place /= 10;
                        ns += u64::from(byte - b'0') * *place;
                    }
                }
            }
            Some(ns)
        });
        ns.filter(|&ns| ns <= HOUR).ok_or_else(|| {
            self.expected("a time of up to 3600s with its unit, such as 2ms or 40us", word)
        })
    }
}

/// `word` in `radix`, or in hex after `0x`.
pub(crate) fn number(word: &str, radix: u32) -> Option<u32> {
    let (digits, radix) = match word.as_bytes() {
        [b'0', b'x' | b'X', digits @ ..] => (digits, 16),
        digits => (digits, radix),
    };
    let value = digits.iter().try_fold(0u32, |value, &digit| {
        value.checked_mul(radix)?.checked_add(char::from(digit).to_digit(radix)?)
    });
    value.filter(|_| !digits.is_empty())
}

/// A glyph's row: hex, or five of `01` or `.#`.
pub(super) fn dots(word: &str) -> Option<u8> {
    if word.len() != 5 {
        return number(word, 16).filter(|&row| row < 32).map(|row| row as u8);
    }
    word.bytes().try_fold(0, |row, dot| match dot {
        b'0' | b'.' => Some(row << 1),
        b'1' | b'#' => Some(row << 1 | 1),
        _ => None,
    })
}
