//! How likely each candidate is to be dots.

use super::candidate::Candidate;
use super::doubt::Doubt;
use super::number::Number;
use super::reading::{base, height, is_cut_short, is_dot_by_dot};
use crate::{SHORT, TALL};

const MARK: &str = "dots";
/// Parts of the names that other lists of small numbers have.
const OTHER_DATA: [&str; 9] =
    ["pin", "led", "button", "relay", "segment", "days", "melody", "duration", "gpio"];
const BLANK_NAMES: [&str; 6] = ["blank", "empty", "space", "clear", "none", "char"];
/// The spaces and the full block, which tables of big digits mix with slots.
const FILLERS: [u32; 3] = [0x20, 0xFE, 0xFF];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Belief {
    Not,
    /// A glyph only if the doubt is weak and the text has nothing likelier.
    Perhaps(Doubt),
    Glyph,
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

pub(super) fn of_all(candidates: &[Candidate]) -> Vec<Belief> {
    let are_others_loaded = candidates.iter().any(|it| it.is_certain && !it.numbers.is_empty());
    let arrays = candidates.chunk_by(Candidate::shares_table_with);
    arrays.flat_map(|array| of_array(array, are_others_loaded)).collect()
}

/// The lists of one table are judged together, since they hold the same kind of thing.
fn of_array(array: &[Candidate], are_others_loaded: bool) -> Vec<Belief> {
    let lists: Vec<List> = array.iter().map(List::new).collect();
    let may_be_other = !lists.iter().any(List::is_plainly_meant);
    let shared_doubt = if may_be_other { doubt_of_use(&lists, are_others_loaded) } else { None };
    let has_glyph = lists.iter().any(|list| list.belief() == Belief::Glyph);
    let belief = |list: &List| match (list.belief(), shared_doubt) {
        (Belief::Not, _) => Belief::Not,
        (Belief::Perhaps(Doubt::ScreenText), _) => Belief::Perhaps(Doubt::ScreenText),
        (_, Some(doubt)) => Belief::Perhaps(doubt),
        (Belief::Perhaps(Doubt::NoRowTwice), None) if has_glyph => Belief::Glyph,
        (belief, None) => belief,
    };
    lists.iter().map(belief).collect()
}

/// What speaks against an array that nothing loads, although its numbers would do for rows.
fn doubt_of_use(lists: &[List], are_others_loaded: bool) -> Option<Doubt> {
    let array = lists.first()?.candidate;
    let mut values = lists.iter().flat_map(|list| &list.values);
    if lists.iter().all(List::is_blank) {
        let name = array.name.to_ascii_lowercase();
        let is_meant = BLANK_NAMES.iter().any(|part| name.contains(part));
        return (array.is_changed || are_others_loaded && !is_meant).then_some(Doubt::OnlyZeros);
    }
    let are_codes = values.all(|value| *value < 8 || FILLERS.contains(value));
    let has_glyph_size = matches!(array.numbers.len(), 7 | SHORT | TALL);
    let is_suspect = !has_glyph_size || are_others_loaded && lists.iter().all(|it| it.is_decimal);
    let is_lookup = are_others_loaded && array.is_sent
        || is_suspect && lists.iter().any(List::is_jagged)
        || are_others_loaded && !has_glyph_size;
    (are_codes && is_lookup).then_some(Doubt::Lookup)
}

/// A candidate, with what its numbers are and how they are written.
struct List<'a> {
    candidate: &'a Candidate,
    values: Vec<u32>,
    is_binary: bool,
    is_decimal: bool,
    /// No number is over 31.
    fits: bool,
}

impl<'a> List<'a> {
    fn new(candidate: &'a Candidate) -> Self {
        let (numbers, base) = (&candidate.numbers, base(candidate).0);
        let values: Vec<u32> = numbers.iter().filter_map(|it| it.0.value(base)).collect();
        let dots = numbers.iter().filter(|it| matches!(it.0, Number::Dots(_))).count();
        Self {
            candidate,
            is_binary: base == 2 || 2 * dots > numbers.len() || is_dot_by_dot(candidate),
            is_decimal: base == 10 && numbers.iter().all(|it| matches!(it.0, Number::Bare(_))),
            fits: values.iter().all(|&value| value < 32),
            values,
        }
    }

    fn is_plainly_meant(&self) -> bool {
        self.candidate.is_certain || self.fits && (self.is_binary || self.candidate.remark == MARK)
    }

    fn is_blank(&self) -> bool {
        self.values.iter().all(|&value| value == 0)
    }

    /// The bars and corners that fit in three columns change less often from row to row.
    fn is_jagged(&self) -> bool {
        self.values.windows(2).filter(|pair| pair[0] != pair[1]).count() > 4
    }

    /// The display drops a row's top three bits, so people write 0xFF for a full row, or set one
    /// of them throughout to keep zeros out of a string.
    fn has_spare_high_bits(&self) -> bool {
        let Self { values, .. } = self;
        let is_narrow = |value: &u32| *value < 32;
        let has_full_rows = values.iter().all(|it| is_narrow(it) || *it == 0xFF)
            && values.iter().any(|it| (8..32).contains(it));
        let has_flag = [0x80, 0xE0].iter().any(|flag| values.iter().all(|it| it & 0xE0 == *flag));
        values.len().is_multiple_of(SHORT) && (has_full_rows || has_flag && !is_distinct(values))
    }

    fn belief(&self) -> Belief {
        let Self { candidate, ref values, is_decimal, fits, .. } = *self;
        let count = candidate.numbers.len();
        let name = candidate.name.to_ascii_lowercase();
        let is_distinct = is_distinct(values);
        let is_run_of_writes = candidate.is_sent && name.is_empty();
        let has_left_dots = values.iter().any(|&value| value >= 16);
        match count {
            0 if candidate.is_unread && candidate.is_certain => Belief::Perhaps(Doubt::Unread),
            0 => Belief::Not,
            _ if candidate.needs_call && !candidate.is_certain => Belief::Not,
            _ if candidate.is_certain && candidate.is_changed && self.is_blank() => {
                Belief::Perhaps(Doubt::FilledLater)
            }
            _ if candidate.is_certain || fits && is_cut_short(candidate) => Belief::Glyph,
            1..6 => Belief::Not,
            _ if self.is_plainly_meant() => Belief::Glyph,
            _ if values.iter().any(|&value| value > 0xFF) => Belief::Not,
            _ if height(count).is_none() => {
                let is_like_dots = fits && has_left_dots && !is_distinct && !is_decimal;
                if is_like_dots && !name.is_empty() {
                    Belief::Perhaps(Doubt::Length)
                } else {
                    Belief::Not
                }
            }
            _ if is_decimal && is_distinct && OTHER_DATA.iter().any(|part| name.contains(part)) => {
                Belief::Not
            }
            _ if is_run_of_writes && !(fits && has_left_dots) => Belief::Perhaps(Doubt::ScreenText),
            _ if values.len() < count => Belief::Perhaps(Doubt::Slip),
            _ if !fits && self.has_spare_high_bits() => Belief::Glyph,
            _ if !fits && is_decimal => Belief::Not,
            _ if !fits => Belief::Perhaps(Doubt::WideRows),
            _ if is_run_of_writes => Belief::Perhaps(Doubt::NoAddress),
            _ if is_decimal && is_distinct => Belief::Perhaps(Doubt::NoRowTwice),
            _ if is_decimal && name.contains("days") => Belief::Perhaps(Doubt::Declared),
            _ if candidate.has_wide_type && (is_decimal || name.is_empty()) => {
                Belief::Perhaps(Doubt::Declared)
            }
            _ => Belief::Glyph,
        }
    }
}
