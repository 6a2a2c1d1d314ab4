//! What a quoted string can hold: a row, a glyph's bytes, or calls that define glyphs.

use super::number::{self, Number};
use super::vocabulary::defines_glyph;
use crate::SHORT;
use std::ops::Range;

/// The string that starts `rest`, its count of escapes and its length, if it ends on this line.
pub(super) fn unescape(rest: &[char]) -> Option<(String, usize, usize)> {
    let (mut text, mut escapes, mut at) = (String::new(), 0, 1);
    while *rest.get(at)? != rest[0] {
        let digits = |from: usize, most: usize, base: u32| {
            let digits: Vec<_> =
                rest[from..].iter().take(most).map_while(|it| it.to_digit(base)).collect();
            let value = digits.iter().fold(0, |value, digit| value * base + digit);
            (char::from_u32(value).unwrap_or('?'), from + digits.len() - at)
        };
        let (character, length) = match rest[at..] {
            ['\\', 'x' | 'X', ..] => digits(at + 2, 2, 16),
            ['\\', 'u', ..] => digits(at + 2, 4, 16),
            ['\\', '0'..='7', ..] => digits(at + 1, 3, 8),
            ['\\', other, ..] => {
                ("abtnvfr".find(other).map_or(other, |at| (at as u8 + 7).into()), 2)
            }
            _ => (rest[at], 1),
        };
        text.push(character);
        escapes += usize::from(length > 1);
        at += length;
    }
    Some((text, escapes, at + 1))
}

/// The one row of `'\x0A'`, `"0x0A"` or `"00001010"`.
pub(super) fn row(text: &str, escapes: usize, quote: char) -> Option<Number> {
    match (text.chars().next(), text.len(), escapes) {
        (Some(only), 1, 1) if quote == '\'' => Some(Number::Exact(only.into())),
        (_, _, 0) if text.starts_with("0x") || text.starts_with("0b") => number::parse(text),
        (_, 8, 0) => u32::from_str_radix(text, 2).ok().map(Number::Dots),
        _ => None,
    }
}

/// The bytes of a string of escapes, or of one of hex digits.
pub(super) fn rows(text: &str, escapes: usize) -> Option<Vec<Number>> {
    if escapes >= 5 && text.chars().all(|row| row < ' ' || escapes == text.chars().count()) {
        return Some(text.chars().map(|row| Number::Exact(row.into())).collect());
    }
    let digits = text.replace(' ', "");
    let pairs = digits.as_bytes().chunks(2).map(|pair| {
        let row = u32::from_str_radix(std::str::from_utf8(pair).ok()?, 16).ok()?;
        (row < 32).then_some(Number::Exact(row))
    });
    pairs
        .collect::<Option<Vec<_>>>()
        .filter(|_| !digits.is_empty() && digits.len().is_multiple_of(16))
}

/// Where `text` has calls with a slot and rows, as LCD Smartie's settings do.
pub(super) fn glyph_calls(text: &[char]) -> Vec<Range<usize>> {
    let call = |open: usize| {
        let name = text[..open].iter().rev().take_while(|it| it.is_alphanumeric() || **it == '_');
        let start = open - name.count();
        let is_argument = |it: &&char| it.is_ascii_alphanumeric() || ", ".contains(**it);
        let close = open + 1 + text[open + 1..].iter().take_while(is_argument).count();
        let is_call = text.get(close) == Some(&')')
            && text[open..close].iter().filter(|it| **it == ',').count() >= SHORT
            && defines_glyph(&String::from_iter(&text[start..open]));
        is_call.then(|| start - usize::from(text[..start].ends_with(&['$']))..close + 1)
    };
    (0..text.len()).filter(|&at| text[at] == '(').filter_map(call).collect()
}
