//! Text to tokens.

use dotglass_text::{Mistake, Place, plain};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    Character,
    Text,
    Mark,
    /// No part of the language. It is a mistake only if it survives the preprocessor.
    Stray,
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// As written, quotes and escapes included.
    pub text: Rc<str>,
    pub place: Place,
    pub starts_line: bool,
    pub follows_space: bool,
    /// Came from the macro that it names, so it is not expanded again.
    pub is_final: bool,
}

impl Token {
    pub fn new(kind: Kind, text: &str, place: Place) -> Self {
        let text = text.into();
        Self { kind, text, place, starts_line: false, follows_space: false, is_final: false }
    }

    pub fn is(&self, text: &str) -> bool {
        &*self.text == text
    }
}

/// Longest first.
const MARKS: &str = "<<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= :: ##";
const SINGLE_MARKS: &str = "+-*/%&|^~!<>=?:;,.()[]{}#";

struct Lexer {
    characters: Vec<(char, Place)>,
    at: usize,
}

/// Splits `source`, whose lines end in `\n` and are numbered from `first_line`.
pub fn tokens(source: &str, first_line: u32) -> Result<Vec<Token>, Mistake> {
    let mut characters = Vec::with_capacity(source.len());
    for (line, text) in (first_line..).zip(source.split('\n')) {
        let joined = text.trim_end().strip_suffix('\\');
        let all = joined.unwrap_or(text).chars().chain(joined.is_none().then_some('\n'));
        characters.extend(all.zip((1..).map(|column| Place { line, column })));
    }
    let (mut lexer, mut tokens) = (Lexer { characters, at: 0 }, Vec::new());
    loop {
        let before = lexer.at;
        let starts_line = lexer.skip_blanks()? || tokens.is_empty();
        let follows_space = lexer.at > before;
        let Some(&(_, place)) = lexer.characters.get(lexer.at) else { return Ok(tokens) };
        let (kind, text) = lexer.token();
        tokens.push(Token { starts_line, follows_space, ..Token::new(kind, &text, place) });
    }
}

impl Lexer {
    fn written(&self, ahead: usize) -> char {
        self.characters.get(self.at + ahead).map_or('\n', |it| it.0)
    }

    fn peek(&self, ahead: usize) -> char {
        plain(self.written(ahead))
    }

    fn sees(&self, text: &str) -> bool {
        text.chars().enumerate().all(|(ahead, character)| self.peek(ahead) == character)
    }

    fn take(&mut self, count: usize) -> String {
        let text = (0..count).map(|ahead| self.peek(ahead)).collect();
        self.at += count;
        text
    }

    /// Returns whether a line ended.
    fn skip_blanks(&mut self) -> Result<bool, Mistake> {
        let mut has_line_ended = false;
        while let Some(&(_, place)) = self.characters.get(self.at) {
            if self.sees("//") {
                self.at += self.run(|it, _| it != '\n');
            } else if self.sees("/*") {
                self.at += 2;
                while !self.sees("*/") {
                    if self.at >= self.characters.len() {
                        return Err(place.mistake("This comment has no */ to end it."));
                    }
                    self.at += 1;
                }
                self.at += 2;
            } else if self.peek(0).is_whitespace() {
                has_line_ended |= self.peek(0) == '\n';
                self.at += 1;
            } else {
                break;
            }
        }
        Ok(has_line_ended)
    }

    /// How many characters fit, given each and the one before it.
    fn run(&self, fits: impl Fn(char, char) -> bool) -> usize {
        (0..).take_while(|&at: &usize| fits(self.peek(at), self.peek(at.saturating_sub(1)))).count()
    }

    fn token(&mut self) -> (Kind, String) {
        let is_in_word = |it: char| it.is_alphanumeric() || it == '_' || it == '$';
        let first = self.peek(0);
        let (kind, length) = match first {
            '"' | '\'' => return self.quoted(first),
            'R' if let Some(text) = self.raw_text() => return (Kind::Text, text),
            _ if first.is_ascii_digit() || first == '.' && self.peek(1).is_ascii_digit() => {
                let is_hex = matches!(self.peek(1), 'x' | 'X');
                let is_sign = |it, last| !is_hex && matches!((last, it), ('e' | 'E', '+' | '-'));
                (
                    Kind::Number,
                    self.run(|it, last| is_in_word(it) || it == '.' || is_sign(it, last)),
                )
            }
            _ if is_in_word(first) => (Kind::Word, self.run(|it, _| is_in_word(it))),
            _ if SINGLE_MARKS.contains(first) => {
                let may_be_longer = "<>=.-+&|:#".contains(self.peek(1));
                let longer = may_be_longer.then(|| MARKS.split(' ').find(|mark| self.sees(mark)));
                (Kind::Mark, longer.flatten().map_or(1, str::len))
            }
            _ => (Kind::Stray, 1),
        };
        (kind, self.take(length))
    }

    /// `R"end(…)end"`, spelt as an ordinary text. One with no end takes all that is left.
    fn raw_text(&mut self) -> Option<String> {
        let length =
            (0..=16).position(|at| self.peek(2 + at) == '(').filter(|_| self.peek(1) == '"')?;
        let end = format!("){}\"", String::from_iter((0..length).map(|at| self.peek(2 + at))));
        let mut text = String::from('"');
        self.at += length + 3;
        while self.at < self.characters.len() && !self.sees(&end) {
            match self.written(0) {
                special @ ('"' | '\\' | '\n') => text.extend(special.escape_default()),
                other => text.push(other),
            }
            self.at += 1;
        }
        self.at += length + 2;
        Some(text + "\"")
    }

    fn quoted(&mut self, quote: char) -> (Kind, String) {
        // Between straight quotes, a curly one is text.
        let is_curly = self.written(0) != quote;
        let mut text = String::from(quote);
        self.at += 1;
        let mut is_escaped = false;
        while self.written(0) != '\n' {
            let (written, meant) = (self.written(0), self.peek(0));
            let is_quote = written == quote || is_curly && meant == quote;
            text.push(if is_quote || written == '\u{A0}' { meant } else { written });
            self.at += 1;
            if is_quote && !is_escaped {
                return (if quote == '"' { Kind::Text } else { Kind::Character }, text);
            }
            is_escaped = written == '\\' && !is_escaped;
        }
        (Kind::Stray, text)
    }
}
