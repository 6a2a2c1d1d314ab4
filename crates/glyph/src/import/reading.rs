//! Turns the numbers of a candidate into glyphs, and says what it assumed.

use super::candidate::Candidate;
use super::constants::slot_addressed;
use super::number::Number;
use crate::{Glyph, SHORT, TALL};
use dotglass_emulator::words::excerpt;
use dotglass_text::Mistake;

/// An array of a few rows of dots, whose other rows C fills with zeros.
pub(super) fn is_cut_short(candidate: &Candidate) -> bool {
    let is_dots = candidate.numbers.iter().all(|it| matches!(it.0, Number::Dots(_)));
    is_dots && !candidate.name.is_empty() && (3..6).contains(&candidate.numbers.len())
}

/// Ones and zeros, five to a line, as older LCDproc drivers have them.
pub(super) fn is_dot_by_dot(candidate: &Candidate) -> bool {
    let is_dot = |number: &Number| {
        !matches!(number, Number::Dots(_)) && matches!(number.value(10), Some(0 | 1))
    };
    let mut lines = candidate.numbers.chunk_by(|a, b| a.1.line == b.1.line);
    candidate.numbers.len() >= 35
        && lines.all(|line| line.len() == 5 && line.iter().all(|it| is_dot(&it.0)))
}

/// The base of bare digits, and its name if that was a guess.
pub(super) fn base(candidate: &Candidate) -> (u32, Option<&'static str>) {
    let bare: Vec<&str> =
        candidate
            .numbers
            .iter()
            .filter_map(|(number, _)| {
                if let Number::Bare(digits) = number { Some(digits.as_str()) } else { None }
            })
            .collect();
    let all = |test: fn(&str) -> bool| bare.iter().all(|digits| test(digits));
    let any = |test: fn(&str) -> bool| bare.iter().any(|digits| test(digits));
    let is_padded = any(|digits| digits.len() > 1 && digits.starts_with('0'));
    if all(|digits| digits.bytes().all(|digit| digit < b'2')) && any(|digits| digits.len() > 3) {
        (2, (!candidate.is_bare && !candidate.is_hex).then_some("binary"))
    } else if candidate.is_hex
        || bare.len() == candidate.numbers.len() && any(|it| it.contains(char::is_alphabetic))
    {
        (16, None)
    } else if all(|digits| digits.len() == 1) {
        (10, None)
    } else if is_padded && all(|digits| digits.len() == 2 && digits < "20") {
        (16, Some("hex"))
    } else if is_padded
        && !candidate.is_bare
        && all(|it| it.starts_with('0') && !it.contains(['8', '9']))
    {
        (8, Some("octal"))
    } else {
        (
            10,
            (candidate.is_bare && all(|digits| digits.len() == 1 || digits < "20"))
                .then_some("decimal"),
        )
    }
}

/// The rows in each glyph of a list of `count`.
pub(super) fn height(count: usize) -> Option<usize> {
    match count {
        6 | 10 => Some(count),
        _ => [SHORT, 7, TALL].into_iter().find(|height| count.is_multiple_of(*height)),
    }
}

/// The glyphs of `candidate`, with only the slots that it states. Assumptions go to `notes`.
pub(super) fn glyphs(
    candidate: &Candidate,
    notes: &mut Vec<String>,
) -> Result<Vec<Glyph>, Mistake> {
    let (base, guess) = base(candidate);
    let mut note = |text: String| notes.push(format!("{} {text}", candidate.title()));
    let mut rows = Vec::new();
    for (number, place) in &candidate.numbers {
        rows.push(number.value(base).and_then(|value| u8::try_from(value).ok()).ok_or_else(
            || {
                place.mistake(match number {
                    Number::Broken(text) | Number::Bare(text) if number.value(base).is_none() => {
                        format!(
                            "“{}” is not a number. Write a row as 0b01010, 0x0A or 10.",
                            excerpt(text)
                        )
                    }
                    _ => "This number is too big for a row of five dots: the most is 31.".into(),
                })
            },
        )?);
    }
    if let Some(name) = guess {
        note(format!("has digits with no prefix, which were read as {name}."));
    }
    let mut slot = candidate.slot;
    if let [command, rest @ ..] = &rows[..]
        && rest.len().is_multiple_of(SHORT)
        && let Some(addressed) = slot_addressed((*command).into())
    {
        slot = Some(addressed);
        rows.remove(0);
    }
    if is_dot_by_dot(candidate) {
        rows = rows.chunks(5).map(|dots| dots.iter().fold(0, |row, dot| row << 1 | dot)).collect();
    }
    if rows.iter().any(|&row| row > 31) {
        let is_left = !candidate.is_certain && rows.iter().all(|row| row & 7 == 0);
        rows.iter_mut().for_each(|row| *row = if is_left { *row >> 3 } else { *row & 31 });
        let side = if is_left { "left" } else { "right" };
        note(format!("has rows of more than five bits, so the five on the {side} were used."));
    }
    let count = rows.len();
    let may_be_short = candidate.is_certain || is_cut_short(candidate);
    let height = height(count).or((may_be_short && count < SHORT).then_some(count));
    let height = height.filter(|_| count > 0).ok_or_else(|| {
        candidate.place.mistake(format!(
            "This list has {count} rows. A character has 8, or 11 in the 5×10 font."
        ))
    })?;
    let full = if height > SHORT { TALL } else { SHORT };
    if height < full {
        note(format!("has {height} rows to a character, so the rest are blank."));
    }
    let mut glyphs = Vec::new();
    for (part, rows) in rows.chunks(height).enumerate() {
        let index = (count > height).then_some(part).or(candidate.index);
        let name = match (candidate.name.as_str(), candidate.remark.as_str(), index) {
            ("", remark, None) => remark.into(),
            (_, remark, Some(_)) if count == height && !remark.is_empty() => remark.into(),
            ("", ..) => String::new(),
            (name, _, Some(index)) => format!("{name}{index}"),
            (name, _, None) => name.into(),
        };
        let mut rows = rows.to_vec();
        rows.resize(full, 0);
        let slot = slot.map(|first| usize::from(first) + part * full.div_ceil(SHORT));
        let slot = slot.filter(|&slot| slot < 8).map(|slot| slot as u8);
        glyphs.push(Glyph { name, slot, rows, later_frames: Vec::new() });
    }
    Ok(glyphs)
}
