//! What the code before a list says about it: its name, its slot and its purpose.

use super::candidate::Candidate;
use super::declaration;
use super::tokens::{Kind, Token};
use super::vocabulary::{defines_glyph, is_type, is_wrapper};

/// How far from a list its name or slot is looked for, in tokens.
pub(super) const REACH: usize = 24;
const SCREEN_WORDS: [&str; 8] =
    ["print", "write", "message", "text", "ascii", "codes", "putstr", "string"];
/// A string that goes to one of these is text too, though a list may be a glyph.
const LAYOUT_WORDS: [&str; 4] = ["bar", "row", "line", "puts"];

/// Fills in what `before` says of the list that `opening` starts. False if it is no data at all.
pub(super) fn describe(before: &[Token], opening: &Token, candidate: &mut Candidate) -> bool {
    let before = &before[before.len().saturating_sub(REACH)..];
    if opening.is("(")
        && let Some(callee) = before
            .last()
            .filter(|it| it.place.line == opening.place.line)
            .and_then(Token::word)
            .filter(|it| !is_wrapper(it))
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
    let before = without_wrappers(before);
    let ends_with = |token: &Token, words: &[&str]| {
        token.label().is_some_and(|name| words.iter().any(|it| name.to_lowercase().ends_with(it)))
    };
    let is_for_screen = |token: &Token| ends_with(token, &SCREEN_WORDS);
    let is_string = matches!(opening.kind, Kind::Text(..));
    let takes_text = |callee: &Token| {
        let is_layout = ends_with(callee, &LAYOUT_WORDS);
        is_for_screen(callee) || is_string && is_layout && !callee.word().is_some_and(defines_glyph)
    };
    match before {
        [.., callee, open, number, comma]
            if open.is("(") && comma.is(",") && callee.word().is_some_and(defines_glyph) =>
        {
            (candidate.slot, candidate.is_certain) = (number.slot(), true);
        }
        _ if enclosing_call(before).is_some_and(takes_text) => return false,
        [.., dot, key, mark] if dot.is(".") && mark.is("=") && is_for_screen(key) => return false,
        [.., key, mark] if mark.is(":") && key.label() == Some("codes") => return false,
        [.., directive] if is_for_screen(directive) && !opening.is("[{") => return false,
        [rest @ .., colon, equals] if colon.is(":") && equals.is("=") => declare(rest, candidate),
        [rest @ .., equals] if equals.is("=") => declare(rest, candidate),
        [.., key, colon] if colon.is(":") => keyed(key, candidate),
        [.., last] if opening.is("{") && last.is("]") => declare(before, candidate),
        _ => {}
    }
    true
}

/// `before` without the `bytearray(`, `&` or `new byte[]` that ends it.
fn without_wrappers(mut before: &[Token]) -> &[Token] {
    let wraps = |token: &Token| token.word().is_some_and(is_wrapper);
    loop {
        before = match before {
            [rest @ .., wrapper, open] if open.is("(") && wraps(wrapper) => rest,
            [rest @ .., owner, dot] if dot.is(".") && wraps(owner) => rest,
            [rest @ .., last] if last.is("&!*") || wraps(last) => rest,
            _ => match without_array_type(before) {
                Some(rest) => rest,
                None => return before,
            },
        };
    }
}

/// `before` without the `new byte[8]`, `[]byte` or `(const uint8_t[])` that starts a value.
fn without_array_type(before: &[Token]) -> Option<&[Token]> {
    let is_part = |token: &&Token| match token.word() {
        Some(word) => {
            is_type(word) || is_wrapper(word) || matches!(word, "const" | "unsigned" | "_")
        }
        None => token.is("[]().") || token.number().is_some(),
    };
    let (rest, words) =
        before.split_at(before.len() - before.iter().rev().take_while(is_part).count());
    let count = |marks| words.iter().filter(|it| it.is(marks)).count();
    let is_array_type = words.iter().filter_map(Token::word).any(|it| it == "new" || is_type(it))
        && count("[(") > 0
        && count("[(") == count("])");
    (is_array_type && rest.last()?.is("=,:")).then_some(rest)
}

/// The function among whose plain arguments `before` ends.
fn enclosing_call(before: &[Token]) -> Option<&Token> {
    let open = before.iter().rposition(|token| token.is("()[]{};="))?;
    before[..open].last().filter(|_| before[open].is("("))
}

fn declare(before: &[Token], candidate: &mut Candidate) {
    let declaration = declaration::read(before);
    candidate.name = declaration.name.into();
    candidate.has_wide_type = declaration.has_wide_type;
}

/// `heart: [...]` or `3: [...]`.
pub(super) fn keyed(key: &Token, candidate: &mut Candidate) {
    (candidate.name, candidate.slot) = (key.label().unwrap_or_default().into(), key.slot());
}
