//! Rows that each have a numbered key: LCD4Linux's `Row1 '..*..|.***.'`, or `heart[1] = 0x0A`.

use super::candidate::Candidate;
use super::context::REACH;
use super::number::{self, Number};
use super::tokens::{Kind, Token};
use super::vocabulary::is_among;
use crate::TALL;

struct Row<'a> {
    at: usize,
    /// The array's name, or none for a key such as `Row1`.
    array: Option<&'a str>,
    position: u32,
    /// This row of each frame.
    frames: Vec<Number>,
}

pub(super) fn find(tokens: &[Token]) -> Vec<Candidate> {
    let rows: Vec<Row> = (0..tokens.len())
        .filter_map(|at| setting(tokens, at).or_else(|| element(tokens, at)))
        .collect();
    let follows = |a: &Row, b: &Row| {
        a.array == b.array && a.position.checked_add(1) == Some(b.position) && b.at - a.at < REACH
    };
    let is_glyph = |run: &&[Row]| run[0].position < 2 && (6..=TALL).contains(&run.len());
    rows.chunk_by(follows).filter(is_glyph).flat_map(|run| frames(tokens, run)).collect()
}

fn setting(tokens: &[Token], at: usize) -> Option<Row<'_>> {
    let key = tokens[at].word()?;
    let stem = key.trim_end_matches(|it: char| it.is_ascii_digit());
    let position = key[stem.len()..].parse().ok()?;
    if !is_among(stem.trim_end_matches('_'), "row line") {
        return None;
    }
    let value = tokens[at + 1..].iter().take(2).find(|token| !token.is("=:"))?;
    let frames = match &value.kind {
        Kind::Number(row @ Number::Dots(_)) => vec![row.clone()],
        // Blanks alone are more likely an empty line of text.
        Kind::Text(text, _) if !text.trim().is_empty() => {
            let row = |art: &str| number::art(art).unwrap_or_else(|| Number::Broken(art.into()));
            text.split_terminator('|').map(row).collect()
        }
        _ => return None,
    };
    Some(Row { at, array: None, position, frames })
}

fn element(tokens: &[Token], at: usize) -> Option<Row<'_>> {
    let [name, open, index, close, rest @ ..] = &tokens[at..] else { return None };
    let marks = rest.iter().take(2).take_while(|token| token.is(":=")).count();
    let (value, next) = (rest.get(marks)?, rest.get(marks + 1));
    let is_whole = next.is_none_or(|it| it.is(";:") || it.place.line > value.place.line);
    if !(open.is("[(") && close.is("])") && marks > 0 && is_whole) {
        return None;
    }
    let frames = vec![value.number()?.clone()];
    Some(Row { at, array: Some(name.word()?), position: index.value()?, frames })
}

fn frames(tokens: &[Token], run: &[Row]) -> Vec<Candidate> {
    let (first, place) = (&run[0], tokens[run[0].at].place);
    let is_dots = |row: &&Row| matches!(row.frames.first(), Some(Number::Dots(_)));
    if first.array.is_none() && 2 * run.iter().filter(is_dots).count() <= run.len() {
        return Vec::new();
    }
    // Where rows differ in their frames, the first gap is enough to point at.
    let counts = || run.iter().map(|row| row.frames.len());
    let count = counts().max().unwrap_or(0).min(counts().min().unwrap_or(0) + 1);
    let name = first.array.or_else(|| widget_name(&tokens[..first.at])).unwrap_or_default();
    let frame = |frame: usize| {
        let number = |row: &Row| {
            (
                row.frames.get(frame).cloned().unwrap_or(Number::Broken("|".into())),
                tokens[row.at].place,
            )
        };
        Candidate {
            place,
            numbers: run.iter().map(number).collect(),
            name: name.into(),
            index: (count > 1).then_some(frame),
            table: (count > 1).then_some(place),
            is_certain: first.array.is_none(),
            ..Candidate::default()
        }
    };
    (0..count).map(frame).collect()
}

/// The name in the nearest `Widget Name {` of `before`.
fn widget_name(before: &[Token]) -> Option<&str> {
    let mut near = before.windows(2).rev().take(2 * REACH).take_while(|it| !it[1].is("}"));
    near.find(|it| it[0].word().is_some_and(|word| is_among(word, "widget")))?[1].label()
}
