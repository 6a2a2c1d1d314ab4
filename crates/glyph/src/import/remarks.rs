//! Comments that could be a name, and which list each belongs to.

use super::tokens::{Source, Token};
use dotglass_text::Place;

/// How many tokens may stand between a list and the comment after it.
const REACH: usize = 24;

fn last_between(source: &Source, from: Place, to: Place) -> Option<&String> {
    (from <= to).then(|| source.remarks.range(from..to).next_back()).flatten().map(|it| it.1)
}

fn start_of(line: u32) -> Place {
    Place { line, column: 0 }
}

/// The last comment on the lines from `first` to `last`.
pub(super) fn on_lines(source: &Source, first: u32, last: u32) -> String {
    last_between(source, start_of(first), start_of(last + 1)).cloned().unwrap_or_default()
}

/// The comment of the list whose first and last tokens are at `start` and `end`.
pub(super) fn of_list(source: &Source, start: usize, end: usize) -> String {
    let tokens = &source.tokens;
    let (opening, closing) = (tokens[start].place, tokens[end].place);
    let (own_line, next_line) = (start_of(opening.line), start_of(opening.line + 1));
    let just_inside =
        || last_between(source, opening, tokens[start..=end].get(1)?.place.min(next_line));
    let just_before = || {
        let previous = tokens[..start].last().map_or(own_line, |it| it.place);
        last_between(source, previous.max(own_line), opening)
    };
    // A comment after the next list's bracket is that list's.
    let after = || {
        let next = tokens[end + 1..].iter().take(REACH).find(|it: &&Token| it.is("{["));
        let line_end = start_of(closing.line + 1);
        let from = opening.max(start_of(closing.line));
        last_between(source, from, next.map_or(line_end, |it| it.place.min(line_end)))
    };
    just_inside().or_else(just_before).or_else(after).cloned().unwrap_or_default()
}
