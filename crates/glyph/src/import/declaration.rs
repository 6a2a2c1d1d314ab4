//! The name that a declaration gives, on whichever side of it the language puts the type.

use super::tokens::Token;
use super::vocabulary::{is_among, is_type, is_wide_type};

const MODIFIERS: &str = "const static public private protected internal readonly final volatile \
                         constexpr extern var val let dim immutable";

#[derive(Default)]
pub(super) struct Declaration<'a> {
    pub name: &'a str,
    pub has_wide_type: bool,
}

/// Reads what ends `before`: `const uint8_t name[2][8] PROGMEM`, `byte[] name`,
/// `const NAME: [u8; 8]`, `const name as byte[8]` or just `name`.
pub(super) fn read(before: &[Token]) -> Declaration<'_> {
    let mut line = before.last().map_or(0, |last| last.place.line);
    let has_paths = before.iter().any(|it| it.word() == Some("std"));
    // The words from right to left, and how many of them follow the leftmost size.
    let (mut depth, mut words, mut after_size) = (0, Vec::new(), 0);
    for (at, token) in before.iter().enumerate().rev() {
        depth += i32::from(token.is("])>")) - i32::from(token.is("[(<"));
        // The attribute may have a line of its own.
        if words.is_empty() && before.get(at + 1).and_then(Token::word) == Some("PROGMEM") {
            line = token.place.line;
        }
        if token.place.line != line || depth < 0 || depth == 0 && token.is(";,{}") {
            break;
        }
        let is_path = before[at..].get(1).is_some_and(|it| it.is(":"))
            || before[..at].last().is_some_and(|it| it.is(":"));
        match token.word() {
            _ if depth > 0 => {}
            // What came after these was the type.
            None if token.is(":") && !has_paths && !is_path => (words, after_size) = (vec![], 0),
            Some(word) if is_among(word, "as") && !words.is_empty() => {
                (words, after_size) = (vec![], 0)
            }
            None if token.is("[") => after_size = words.len(),
            Some("PROGMEM" | "__attribute__") | None => {}
            Some(word) => words.push(word),
        }
    }
    let name_at = match &words[after_size..] {
        // In C a type and the name come before the size, and only attributes after it.
        [name, rest @ ..] if !is_type(name) && rest.iter().any(|it| !is_among(it, MODIFIERS)) => {
            after_size
        }
        // Go: var name [8]byte.
        [_, "var"] if is_type(words[0]) => after_size,
        _ => 0,
    };
    let mut words = words.into_iter().skip(name_at);
    Declaration { name: words.next().unwrap_or_default(), has_wide_type: words.any(is_wide_type) }
}
