//! Records of JSON, YAML and INI files, whose other fields give a glyph's name and slot.

use super::candidate::Candidate;
use super::tokens::{Token, index_at};
use super::vocabulary::{is_among, is_directive};

/// How far a record may stretch on either side of its rows, in tokens.
const REACH: usize = 96;

/// `key` without the owner that Klipper's `hd44780_slot` or a `glyph_name` starts with.
fn field(key: &str) -> &str {
    let owned = key.split_once('_').filter(|it| is_among(it.0, "hd44780 lcd glyph char"));
    owned.map_or(key, |(_, field)| field)
}

/// Gives the candidates that are a record's `rows` or `data` its name and slot.
pub(super) fn apply(tokens: &[Token], candidates: &mut [Candidate]) {
    let is_rows = |name: &str| is_among(field(name), "rows data bitmap pattern");
    for candidate in candidates.iter_mut().filter(|it| is_rows(&it.name)) {
        let at = index_at(tokens, candidate.table.unwrap_or(candidate.place));
        let start = (at.saturating_sub(REACH)..at).rfind(|&at| is_border(tokens, at));
        let section = start.and_then(|start| section_name(&tokens[start..]));
        let is_value = |it: &&Token| !it.is("=") && !it.word().is_some_and(is_directive);
        let is_key = tokens[..at].iter().rev().take(3).take_while(is_value).any(|it| it.is(":"));
        if !is_key && section.is_none() {
            continue;
        }
        if section.is_some() || !candidate.name.contains('_') {
            candidate.name = section.unwrap_or_default().into();
        }
        // Without a border, only the fields just above are surely this record's.
        let record = start.map_or(at.saturating_sub(12)..at, |start| start..end(tokens, start, at));
        for pair in tokens[record].windows(3) {
            let is_pair = pair[1].is(":") || section.is_some() && pair[1].is("=");
            let Some(key) = pair[0].label().filter(|_| is_pair).map(field) else { continue };
            if is_among(key, "name") {
                candidate.name = pair[2].label().unwrap_or_default().into();
            } else if is_among(key, "slot position location") && candidate.index.is_none() {
                (candidate.slot, candidate.is_certain) = (slot(&pair[2]), true);
            }
        }
    }
}

/// `4` or `"4"`.
fn slot(value: &Token) -> Option<u8> {
    value.slot().or_else(|| value.label()?.parse().ok().filter(|&slot| slot < 8))
}

/// The end of the record that opens at `start` and has its rows at `rows`.
fn end(tokens: &[Token], start: usize, rows: usize) -> usize {
    let (opening, limit) = (&tokens[start], tokens.len().min(rows + REACH));
    let leaves_item = |token: &Token| opening.is("-") && token.place.column <= opening.place.column;
    (rows + 1..limit).find(|&at| is_border(tokens, at) || leaves_item(&tokens[at])).unwrap_or(limit)
}

/// Whether a record starts or ends here: at a brace, a YAML item with a key, or a `[section]`.
fn is_border(tokens: &[Token], at: usize) -> bool {
    let starts_line = tokens[..at].last().is_none_or(|it| it.place.line < tokens[at].place.line);
    match &tokens[at..] {
        [brace, ..] if brace.is("{}") => true,
        [dash, key, colon, ..] if dash.is("-") => key.label().is_some() && colon.is(":"),
        rest => starts_line && section_name(rest).is_some(),
    }
}

/// The last word of the `[display_glyph heart]` that starts `tokens`.
fn section_name(tokens: &[Token]) -> Option<&str> {
    let inside = tokens.split_first().filter(|(open, _)| open.is("["))?.1;
    let length = inside.iter().take(6).position(|it| it.label().is_none() && !it.is(".-"))?;
    inside[..length].last()?.label().filter(|_| inside[length].is("]"))
}
