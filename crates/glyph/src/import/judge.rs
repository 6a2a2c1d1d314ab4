//! Decides which candidates are glyphs, and says what it assumed.

use super::candidate::Candidate;
use super::number::Number;
use crate::{Glyph, SHORT, TALL};
use dotglass_emulator::words::excerpt;
use dotglass_text::{Mistake, Place};

/// What a text holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Import {
    /// In the order of the text. Those that name no slot get the free ones while there are any.
    pub glyphs: Vec<Glyph>,
    /// What was assumed or left out.
    pub notes: Vec<String>,
}

const MAX_GLYPHS: usize = 1024;
const MARK: &str = "dots";
const MAX_NOTES: usize = 20;
/// Parts of the names that other lists of small numbers have.
const OTHER_DATA: [&str; 9] =
    ["pin", "led", "button", "relay", "segment", "days", "melody", "duration", "gpio"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Belief {
    Not,
    /// A glyph only if the text has nothing likelier.
    Perhaps,
    Likely,
    Sure,
}

pub(super) fn glyphs(candidates: Vec<Candidate>) -> Result<Import, Mistake> {
    let beliefs: Vec<_> = candidates.iter().map(belief).collect();
    let least =
        beliefs.iter().copied().max().unwrap_or(Belief::Not).clamp(Belief::Perhaps, Belief::Likely);
    let mut import = Import::default();
    for (candidate, &belief) in candidates.iter().zip(&beliefs) {
        if belief >= least {
            take(candidate, &mut import)?;
        } else if belief == Belief::Perhaps && !candidate.name.is_empty() {
            import
                .notes
                .push(format!("{} was left out: it looks like other data.", title(candidate)));
        }
        if import.glyphs.len() > MAX_GLYPHS {
            return Err(candidate
                .place
                .mistake("There are more than 1024 characters here. Paste fewer."));
        }
    }
    if import.glyphs.is_empty() {
        let longest =
            candidates.iter().filter(|it| it.numbers.len() > 2).max_by_key(|it| it.numbers.len());
        return Err(match longest.map(|longest| take(longest, &mut import)) {
            Some(Err(mistake)) => mistake,
            _ => Place::START.mistake("No custom character was found. One is eight numbers from 0 to 31, such as {0, 10, 31, 31, 14, 4, 0, 0}."),
        });
    }
    share_out_slots(&mut import.glyphs);
    if import.notes.len() > MAX_NOTES {
        let more = import.notes.split_off(MAX_NOTES).len();
        import.notes.push(format!("There are {more} more notes like these."));
    }
    Ok(import)
}

fn title(candidate: &Candidate) -> String {
    match candidate.name.as_str() {
        "" => format!("The list on line {}", candidate.place.line),
        name => format!("“{}” on line {}", excerpt(name), candidate.place.line),
    }
}

/// Pin numbers never repeat, and nearly every glyph has a row twice.
fn is_distinct<T: PartialEq>(values: &[T]) -> bool {
    (1..values.len().min(32)).all(|at| !values[..at].contains(&values[at]))
}

/// The comment that marks decimal `rows` as a glyph, if they could pass for other data.
pub(crate) fn mark(name: &str, rows: &[u8]) -> Option<&'static str> {
    let is_doubtful = is_distinct(rows) || name.to_ascii_lowercase().contains("days");
    is_doubtful.then_some(MARK)
}

/// An array of a few rows of dots, whose other rows C fills with zeros.
fn is_cut_short(candidate: &Candidate) -> bool {
    let is_dots = candidate.numbers.iter().all(|it| matches!(it.0, Number::Dots(_)));
    is_dots && !candidate.name.is_empty() && (3..6).contains(&candidate.numbers.len())
}

fn belief(candidate: &Candidate) -> Belief {
    let count = candidate.numbers.len();
    let base = base(candidate).0;
    let values: Vec<u32> =
        candidate.numbers.iter().filter_map(|(number, _)| number.value(base)).collect();
    let written =
        |wanted: fn(&Number) -> bool| candidate.numbers.iter().filter(|it| wanted(&it.0)).count();
    let is_binary = base == 2 || 2 * written(|number| matches!(number, Number::Dots(_))) > count;
    let is_decimal = base == 10 && written(|number| matches!(number, Number::Bare(_))) == count;
    let fits = values.iter().all(|&value| value < 32);
    let is_distinct = is_distinct(&values);
    let name = candidate.name.to_ascii_lowercase();
    match count {
        0 => Belief::Not,
        _ if candidate.is_certain || fits && is_cut_short(candidate) => Belief::Sure,
        1..6 => Belief::Not,
        _ if fits && candidate.remark == MARK => Belief::Sure,
        _ if is_binary && fits => Belief::Sure,
        _ if height(count).is_none() || values.iter().any(|&value| value > 0xFF) => Belief::Not,
        _ if is_decimal && is_distinct && OTHER_DATA.iter().any(|part| name.contains(part)) => {
            Belief::Not
        }
        _ if !fits && is_decimal => Belief::Not,
        _ if !fits || values.len() < count => Belief::Perhaps,
        _ if is_decimal && (is_distinct || name.contains("days") || candidate.is_doubtful) => {
            Belief::Perhaps
        }
        _ if candidate.is_doubtful && name.is_empty() => Belief::Perhaps,
        _ => Belief::Likely,
    }
}

/// The base of bare digits, and its name if that was a guess.
fn base(candidate: &Candidate) -> (u32, Option<&'static str>) {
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
fn height(count: usize) -> Option<usize> {
    match count {
        6 | 10 => Some(count),
        _ => [SHORT, 7, TALL].into_iter().find(|height| count.is_multiple_of(*height)),
    }
}

fn take(candidate: &Candidate, import: &mut Import) -> Result<(), Mistake> {
    let (base, guess) = base(candidate);
    let mut note = |text: String| import.notes.push(format!("{} {text}", title(candidate)));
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
    if let [command @ 0x40..0x80, rest @ ..] = &rows[..]
        && rest.len().is_multiple_of(SHORT)
        && command % 8 == 0
    {
        slot = Some(command >> 3 & 7);
        rows.remove(0);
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
        import.glyphs.push(Glyph { name, slot, rows, later_frames: Vec::new() });
    }
    Ok(())
}

fn share_out_slots(glyphs: &mut [Glyph]) {
    let span = |glyph: &Glyph| if glyph.rows.len() > SHORT { 0b11u16 } else { 1 };
    let mut taken =
        glyphs.iter().filter_map(|it| Some(span(it) << it.slot?)).fold(0, |all, it| all | it);
    for glyph in glyphs.iter_mut().filter(|glyph| glyph.slot.is_none()) {
        let span = span(glyph);
        glyph.slot =
            (0..8).step_by(span.count_ones() as usize).find(|slot| taken & span << slot == 0);
        taken |= glyph.slot.map_or(0, |slot| span << slot);
    }
}
