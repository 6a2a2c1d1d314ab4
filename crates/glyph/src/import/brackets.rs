//! Candidates in brackets and in strings: the arrays of C, Python, Rust and JSON.

use super::candidate::Candidate;
use super::number::{self, Number};
use super::tokens::{Kind, Source, Token};
use super::vocabulary::defines_glyph;
use super::{context, remarks, strings};
use dotglass_text::Place;

const CASTS: [&str; 4] = ["byte", "uint8_t", "char", "u8"];

/// A bracket that is open.
#[derive(Default)]
struct Group {
    start: usize,
    numbers: Vec<(Number, Place)>,
    /// Where the things in it that are no numbers stand.
    others: Vec<(String, Place)>,
    /// The candidates directly in it.
    children: Vec<usize>,
    commas: usize,
    rows_are_lists: bool,
}

pub(super) fn find(source: &mut Source) -> Vec<Candidate> {
    let (mut found, mut open) = (Vec::<Candidate>::new(), vec![Group::default()]);
    let mut spans = Vec::new();
    let tokens = &source.tokens;
    for (at, token) in tokens.iter().enumerate() {
        if token.is("([{") {
            open.push(Group { start: at, ..Group::default() });
            continue;
        }
        let closed = if token.is(")]}") && open.len() > 1 { open.pop() } else { None };
        let Some(outer) = open.last_mut() else { break };
        let (start, numbers) = match (closed, &token.kind) {
            (Some(group), _) => match close(group, outer, tokens, &mut found) {
                Some(list) => list,
                None => continue,
            },
            (_, Kind::Text(text, escapes)) => {
                match (number::art(text), strings::rows(text, *escapes)) {
                    (Some(row), _) => {
                        outer.numbers.push((row, token.place));
                        continue;
                    }
                    (_, Some(rows)) => {
                        (at, rows.into_iter().map(|row| (row, token.place)).collect())
                    }
                    _ => {
                        outer.others.push((text.clone(), token.place));
                        continue;
                    }
                }
            }
            (_, kind) => {
                match kind {
                    Kind::Number(number) => outer.numbers.push((number.clone(), token.place)),
                    Kind::Word(word) if CASTS.contains(&word.as_str()) => {}
                    Kind::Word(word) => match number::drawn_name(word) {
                        // In a call it would be a variable's name.
                        Some(row) if tokens[outer.start].is("{[") => {
                            outer.numbers.push((row, token.place))
                        }
                        _ => outer.others.push((word.clone(), token.place)),
                    },
                    Kind::Mark(',') => outer.commas += 1,
                    Kind::Taken | Kind::Text(..) => {}
                    Kind::Mark(mark) => outer.others.push((mark.to_string(), token.place)),
                }
                continue;
            }
        };
        outer.others.push((String::new(), token.place));
        spans.push(start..=at);
        let remark = remarks::of_list(source, start, at);
        let mut candidate =
            Candidate { place: tokens[start].place, numbers, remark, ..Candidate::default() };
        if context::describe(&tokens[..start], &tokens[start], &mut candidate) {
            outer.children.push(found.len());
            found.push(candidate);
        }
    }
    // An array that was cut short while copying.
    if let Some(group) = open.pop().filter(|group| !open.is_empty() && group.others.is_empty()) {
        let (start, numbers) = (group.start, group.numbers);
        let mut candidate =
            Candidate { place: tokens[start].place, numbers, ..Candidate::default() };
        if candidate.numbers.len() > 1
            && context::describe(&tokens[..start], &tokens[start], &mut candidate)
        {
            spans.push(start..=tokens.len() - 1);
            found.push(candidate);
        }
    }
    for span in spans {
        source.tokens[span].iter_mut().for_each(|token| token.kind = Kind::Taken);
    }
    found
}

type List = (usize, Vec<(Number, Place)>);

/// The start and numbers of `group` if it is a list of rows. Otherwise it is folded into `outer`.
fn close(
    mut group: Group,
    outer: &mut Group,
    tokens: &[Token],
    found: &mut Vec<Candidate>,
) -> Option<List> {
    let (before, opening) = (&tokens[..group.start], &tokens[group.start]);
    let callee = before.last().and_then(Token::word).filter(|_| opening.is("("));
    let bits: Option<Vec<u32>> =
        group.numbers.iter().map(|(number, _)| number.value(10).filter(|&bit| bit < 2)).collect();
    if group.others.is_empty() && !group.rows_are_lists {
        match (&bits, group.numbers.len()) {
            (_, 0) if opening.is("(") && callee.is_none() => return None,
            (_, 1) if callee.is_some_and(|callee| CASTS.contains(&callee)) => {
                outer.numbers.append(&mut group.numbers);
                return None;
            }
            (Some(bits), 5) if before.last().is_some_and(|it| it.is("[{(,")) => {
                let row = bits.iter().fold(0, |row, bit| row << 1 | bit);
                outer.numbers.push((Number::Dots(row), opening.place));
                outer.rows_are_lists = true;
                return None;
            }
            _ => {}
        }
    }
    let is_stray = |(text, _): &(String, Place)| {
        text.starts_with(|first: char| first.is_alphanumeric() || first == '-')
    };
    let is_list = match &group.others[..] {
        [] => group.numbers.len() > 1,
        // One slip in what is otherwise plainly a glyph.
        [other] => is_stray(other) && group.numbers.len() > 5 && !callee.is_some_and(defines_glyph),
        _ => false,
    };
    if is_list {
        group.numbers.extend(group.others.into_iter().map(|(text, at)| (Number::Broken(text), at)));
        return Some((group.start, group.numbers));
    }
    outer.others.push((String::new(), opening.place));
    if group.children.is_empty() && before.last().is_some_and(|it| it.is("=")) {
        found.push(unread(&group, tokens));
    }
    let mut table = Candidate::default();
    let is_wanted = group.children.is_empty() || context::describe(before, opening, &mut table);
    for (index, &child) in group.children.iter().enumerate() {
        let child = &mut found[child];
        if !is_wanted && callee.is_none() {
            child.numbers.clear();
        } else if child.name.is_empty() && callee.is_none() {
            (child.name, child.index) = (table.name.clone(), Some(index));
            (child.table, child.has_wide_type) = (Some(opening.place), table.has_wide_type);
        }
    }
    None
}

/// An array of names or expressions, which matters if a call takes it for glyphs.
fn unread(group: &Group, tokens: &[Token]) -> Candidate {
    let opening = &tokens[group.start];
    let members: Vec<_> = group
        .others
        .iter()
        .map(|it| it.0.clone())
        .filter(|it| !["&", ""].contains(&&**it))
        .collect();
    let is_one_each = group.numbers.is_empty() && members.len() <= group.commas + 1;
    let mut candidate = Candidate {
        place: opening.place,
        is_unread: group.commas >= 6,
        members: if is_one_each { members } else { Vec::new() },
        ..Candidate::default()
    };
    context::describe(&tokens[..group.start], opening, &mut candidate);
    candidate
}
