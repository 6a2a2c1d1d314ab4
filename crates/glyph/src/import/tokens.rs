//! Text becomes tokens, with the comments of C, Python, assembly and BASIC set aside.

use super::number::{self, Number};
use super::strings;
use super::vocabulary::is_directive;
use dotglass_text::{Place, plain};
use std::collections::BTreeMap;

/// Each glyph of a table gets a copy of its name, so a huge name would cost quadratic time.
const MAX_NAME: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number(Number),
    Word(String),
    /// A string, and how many of its characters were escapes.
    Text(String, usize),
    Mark(char),
    /// Part of a candidate that has been found.
    Taken,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub place: Place,
}

impl Token {
    pub fn word(&self) -> Option<&str> {
        if let Kind::Word(word) = &self.kind { Some(word) } else { None }
    }

    pub fn number(&self) -> Option<&Number> {
        if let Kind::Number(number) = &self.kind { Some(number) } else { None }
    }

    /// A word or a string.
    pub fn label(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(text) => Some(text),
            Kind::Text(text, _) if text.len() <= MAX_NAME => Some(text),
            _ => None,
        }
    }

    /// A number's value, with bare digits in decimal.
    pub fn value(&self) -> Option<u32> {
        self.number()?.value(10)
    }

    /// The slot that a number names.
    pub fn slot(&self) -> Option<u8> {
        self.value().filter(|&slot| slot < 8).map(|slot| slot as u8)
    }

    pub fn is(&self, marks: &str) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.contains(mark))
    }
}

#[derive(Default)]
pub(super) struct Source {
    pub tokens: Vec<Token>,
    /// The comments that could be a name.
    pub remarks: BTreeMap<Place, String>,
    in_comment: bool,
}

/// The index of the first token at or after `place`.
pub(super) fn index_at(tokens: &[Token], place: Place) -> usize {
    tokens.partition_point(|token| token.place < place)
}

pub(super) fn scan(text: &str) -> Source {
    let mut source = Source::default();
    // A stray /* in prose must not swallow the code after it.
    let last_close = text.lines().zip(1..).filter(|(line, _)| line.contains("*/")).last();
    for (line, number) in text.lines().zip(1..) {
        let characters: Vec<char> = line.chars().map(plain).collect();
        if source.in_comment || !source.art(&characters, number) {
            source.line(&characters, number, last_close.is_some_and(|(_, last)| last >= number));
        }
    }
    source
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '×')
}

impl Source {
    fn push(&mut self, kind: Kind, line: u32, index: usize) {
        self.tokens.push(Token { kind, place: Place { line, column: index as u32 + 1 } });
    }

    /// Takes a line that is nothing but rows of art.
    fn art(&mut self, characters: &[char], line: u32) -> bool {
        let text: String = characters.iter().collect();
        let row = |text: &str| number::art(text.trim_matches(['|', ',']));
        let whole = row(text.trim()).map(|row| vec![row]);
        let parts =
            text.split(|it: char| it.is_whitespace() || it == '|').filter(|it| !it.is_empty());
        let rows = whole.or_else(|| parts.map(row).collect()).unwrap_or_default();
        let indent = characters.iter().take_while(|it| it.is_whitespace()).count();
        // Digits with commas are a list, in whatever base the rest of it is.
        let is_list = text.contains(',') && text.contains(['0', '1']);
        let is_art = !rows.is_empty() && !is_list;
        for row in rows.into_iter().filter(|_| is_art) {
            self.push(Kind::Number(row), line, indent);
        }
        is_art
    }

    fn line(&mut self, characters: &[char], line: u32, can_open_comment: bool) {
        let (mut at, first) = (0, self.tokens.len());
        let (mut is_data, mut is_script, mut has_bracket) = (false, false, false);
        let mut unclosed = Vec::new();
        while let Some(&character) = characters.get(at) {
            let rest = &characters[at..];
            if self.in_comment {
                let end = rest.windows(2).position(|pair| pair == ['*', '/']);
                self.remark(line, at, &rest[..end.unwrap_or(0)]);
                self.in_comment = end.is_none();
                at += end.map_or(rest.len(), |end| end + 2);
                continue;
            }
            let starts_line = self.tokens.len() == first;
            let art =
                rest.get(..5).filter(|_| is_script && rest.get(5).is_none_or(|it| *it == ' '));
            let art = art.filter(|it| it.iter().all(|dot| ".#".contains(*dot)));
            let (kind, length) = match rest {
                _ if character.is_whitespace() => (None, 1),
                _ if art.is_some() => {
                    (number::art(&String::from_iter(&rest[..5])).map(Kind::Number), 5)
                }
                ['/', '*', ..] if can_open_comment => {
                    self.in_comment = true;
                    (None, 2)
                }
                ['#', 'd', 'e', 'f', 'i', 'n', 'e', ..] => (None, 1),
                ['#', '$' | '%' | '0'..='9', ..] if !starts_line && !has_bracket => (None, 1),
                ['/', '/', comment @ ..] | ['#', comment @ ..] => {
                    return self.remark(line, at, comment);
                }
                [';' | '\'', comment @ ..]
                    if starts_line && character == ';' || is_data && !has_bracket =>
                {
                    return self.remark(line, at, comment);
                }
                ['"' | '\'', ..] if !unclosed.contains(&character) => {
                    self.string(rest, line, at).unwrap_or_else(|| {
                        unclosed.push(character);
                        (None, 1)
                    })
                }
                _ => word_or_mark(rest),
            };
            if let Some(kind) = kind {
                if let Kind::Word(word) = &kind {
                    is_data |= is_directive(word);
                    is_script |= starts_line && word.eq_ignore_ascii_case("glyph");
                }
                has_bracket |= matches!(kind, Kind::Mark('(' | '[' | '{' | '='));
                self.push(kind, line, at);
            }
            at += length;
        }
    }

    /// The string that starts `rest`. One that holds calls such as `$CustomChar(…)` gives those.
    fn string(&mut self, rest: &[char], line: u32, index: usize) -> Option<(Option<Kind>, usize)> {
        let (text, escapes, length) = strings::unescape(rest)?;
        let calls = strings::glyph_calls(&rest[..length]);
        for call in &calls {
            let mut at = call.start;
            while at < call.end {
                let (kind, length) = word_or_mark(&rest[at..call.end]);
                if let Some(kind) = kind.filter(|_| !rest[at].is_whitespace()) {
                    self.push(kind, line, index + at);
                }
                at += length;
            }
        }
        let kind =
            strings::row(&text, escapes, rest[0]).map_or(Kind::Text(text, escapes), Kind::Number);
        Some((calls.is_empty().then_some(kind), length))
    }

    fn remark(&mut self, line: u32, index: usize, comment: &[char]) {
        let text = String::from_iter(comment);
        let text = text.trim();
        let is_name = text.starts_with(char::is_alphabetic)
            && text.chars().all(is_word_part)
            && number::art(text).is_none();
        if is_name {
            self.remarks.insert(Place { line, column: index as u32 + 1 }, text.into());
        }
    }
}

fn word_or_mark(rest: &[char]) -> (Option<Kind>, usize) {
    let run = |from: usize| from + rest[from..].iter().take_while(|it| is_word_part(**it)).count();
    let as_number = |length: usize| {
        let number = number::parse(&String::from_iter(&rest[..length]))?;
        Some((Some(Kind::Number(number)), length))
    };
    // $1F, &H1F and .31; b'01010' and 5'b01010.
    let marked = match rest {
        ['$' | '%' | '&' | '.', ..] => as_number(run(1)),
        [_, quote @ ('\'' | '"'), ..] if is_word_part(rest[0]) => {
            let found = as_number(run(2) + usize::from(rest.get(run(2)) == Some(quote)));
            found.filter(|found| !matches!(found.0, Some(Kind::Number(Number::Broken(_)))))
        }
        _ => None,
    };
    marked.unwrap_or_else(|| match run(0) {
        0 => (Some(Kind::Mark(rest[0])), 1),
        length => as_number(length).unwrap_or_else(|| {
            (Some(Kind::Word(rest[..length].iter().take(MAX_NAME).collect())), length)
        }),
    })
}
