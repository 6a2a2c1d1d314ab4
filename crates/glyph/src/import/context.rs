//! What the code around a run of numbers says about it: its name, its slot and its purpose.

use super::candidate::Candidate;
use super::tokens::{Kind, Token};

/// How far from a list its name or slot is looked for, in tokens.
pub(super) const REACH: usize = 24;
const WRAPPERS: [&str; 10] =
    ["bytearray", "bytes", "b", "vec", "list", "tuple", "fromhex", "uint8array", "new", "array"];
const WIDE_TYPES: [&str; 7] = ["int", "long", "short", "float", "double", "uint16_t", "u16"];
const SCREEN_WORDS: [&str; 8] =
    ["print", "write", "message", "text", "ascii", "codes", "putstr", "string"];

/// Whether a function of this name defines a custom character.
pub(super) fn defines_glyph(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    has(&["glyph", "cgram", "createchar", "deflcdchar"])
        || has(&["char", "symbol"]) && has(&["create", "custom", "def", "load", "build", "user"])
}

/// The slot that a number token names.
pub(super) fn slot(token: &Token) -> Option<u8> {
    token.number()?.value(10).filter(|&slot| slot < 8).map(|slot| slot as u8)
}

fn label(token: &Token) -> Option<&str> {
    match &token.kind {
        Kind::Word(text) | Kind::Text(text, _) => Some(text),
        _ => None,
    }
}

/// Fills in what `before` says of the list that `opening` starts. False if it is no data at all.
pub(super) fn describe(before: &[Token], opening: &Token, candidate: &mut Candidate) -> bool {
    let mut before = &before[before.len().saturating_sub(REACH)..];
    let is_wrapper =
        |token: &Token| token.word().is_some_and(|it| WRAPPERS.contains(&&*it.to_lowercase()));
    if opening.is("(")
        && let Some(callee) = before
            .last()
            .filter(|it| !is_wrapper(it) && it.place.line == opening.place.line)
            .and_then(Token::word)
    {
        candidate.is_certain = defines_glyph(callee);
        if candidate.is_certain && candidate.numbers.len() == 9 {
            // LCD Smartie's $CustomChar counts from 1.
            let first = u32::from(before.iter().rev().nth(1).is_some_and(|it| it.is("$")));
            let number = candidate.numbers.remove(0).0.value(10);
            candidate.slot =
                number.and_then(|it| it.checked_sub(first)).filter(|&it| it < 8).map(|it| it as u8);
        }
        return candidate.is_certain && candidate.numbers.len() > 5;
    }
    loop {
        before = match before {
            [rest @ .., wrapper, open] if open.is("(") && is_wrapper(wrapper) => rest,
            [rest @ .., owner, dot] if dot.is(".") && is_wrapper(owner) => rest,
            [rest @ .., last] if last.is("&!*") || is_wrapper(last) => rest,
            _ => break,
        };
    }
    let is_for_screen = |token: &Token| {
        label(token)
            .is_some_and(|name| SCREEN_WORDS.iter().any(|word| name.to_lowercase().ends_with(word)))
    };
    match before {
        [.., callee, open, number, comma]
            if open.is("(") && comma.is(",") && callee.word().is_some_and(defines_glyph) =>
        {
            (candidate.slot, candidate.is_certain) = (slot(number), true);
        }
        _ if enclosing_call(before).is_some_and(is_for_screen) => return false,
        [.., dot, key, mark] if dot.is(".") && mark.is("=") && is_for_screen(key) => return false,
        [.., key, mark] if mark.is(":") && label(key) == Some("codes") => return false,
        [.., directive] if is_for_screen(directive) && !opening.is("[{") => return false,
        [declaration @ .., equals] if equals.is("=") => declare(declaration, candidate),
        [rest @ .., key, colon] if colon.is(":") => keyed(rest, key, candidate),
        [.., last] if opening.is("{") && last.is("]") => declare(before, candidate),
        _ => {}
    }
    true
}

/// The function among whose plain arguments `before` ends.
fn enclosing_call(before: &[Token]) -> Option<&Token> {
    let open = before.iter().rposition(|token| token.is("()[]{};="))?;
    before[..open].last().filter(|_| before[open].is("("))
}

/// `const uint8_t name[2][8] PROGMEM`, `const NAME: [u8; 8]` or just `name`.
fn declare(declaration: &[Token], candidate: &mut Candidate) {
    let line = declaration.last().map_or(0, |last| last.place.line);
    let (mut depth, mut words) = (0, Vec::new());
    for token in declaration.iter().rev().take_while(|token| token.place.line == line) {
        depth += i32::from(token.is("])>")) - i32::from(token.is("[(<"));
        match token.word() {
            _ if depth < 0 || depth == 0 && token.is(";,{}") => break,
            // What came after the colon was the type.
            _ if depth == 0
                && token.is(":")
                && !declaration.iter().any(|it| it.word() == Some("std")) =>
            {
                words.clear()
            }
            Some(word) if depth == 0 && !matches!(word, "PROGMEM" | "__attribute__") => {
                words.push(word)
            }
            _ => {}
        }
    }
    candidate.name = words.first().copied().unwrap_or_default().into();
    candidate.is_doubtful = words.iter().skip(1).any(|word| WIDE_TYPES.contains(word));
}

/// `heart: [...]`, or `rows: [...]` after a record's `name` and `slot`.
pub(super) fn keyed(before: &[Token], key: &Token, candidate: &mut Candidate) {
    let name = label(key).unwrap_or_default();
    if !["rows", "data", "bitmap", "pattern"].contains(&name.to_lowercase().as_str()) {
        (candidate.name, candidate.slot) = (name.into(), slot(key));
        return;
    }
    let start = before.iter().rposition(|token| token.is("{-")).unwrap_or(0);
    for field in before[start..].windows(3).filter(|field| field[1].is(":")) {
        match label(&field[0]).map(str::to_lowercase).as_deref() {
            Some("name") => candidate.name = label(&field[2]).unwrap_or_default().into(),
            Some("slot" | "position") => {
                (candidate.slot, candidate.is_certain) = (slot(&field[2]), true)
            }
            _ => {}
        }
    }
}
