//! Arrays that give one value for all their rows: `[8] = {0}`, `[0; 8]`, `[31] * 8`, `bytes(8)`.

use super::candidate::Candidate;
use super::context;
use super::number::Number;
use super::tokens::Token;
use super::vocabulary::is_among;
use crate::{SHORT, TALL};

/// These are mostly buffers, so they are of use only if a call turns out to name them.
pub(super) fn find(tokens: &[Token]) -> Vec<Candidate> {
    let candidate = |at: usize| {
        let (before, opening) = (&tokens[..at], &tokens[at]);
        let rows =
            zero_filled(before, &tokens[at..]).or_else(|| repeated(before, &tokens[at..]))?;
        let numbers = rows.into_iter().map(|row| (row, opening.place)).collect();
        let mut candidate =
            Candidate { place: opening.place, numbers, needs_call: true, ..Candidate::default() };
        context::describe(before, opening, &mut candidate).then_some(candidate)
    };
    (0..tokens.len()).filter(|&at| tokens[at].is("{[(")).filter_map(candidate).collect()
}

fn height(size: &Token) -> Option<usize> {
    size.value().map(|it| it as usize).filter(|it| [SHORT, TALL].contains(it))
}

/// C fills what `{}` or `{31}` leaves out with zeros.
fn zero_filled(before: &[Token], list: &[Token]) -> Option<Vec<Number>> {
    let inside = list.split_first().filter(|(open, _)| open.is("{"))?.1;
    let first = match inside {
        [close, ..] if close.is("}") => Number::Exact(0),
        [row, close, ..] if close.is("}") => row.number()?.clone(),
        [row, comma, close, ..] if comma.is(",") && close.is("}") => row.number()?.clone(),
        _ => return None,
    };
    let mut declaration = before.windows(4).rev().take(3).take_while(|it| !it[3].is(";{,"));
    let size = declaration.find(|it| it[0].word().is_some() && it[1].is("[") && it[3].is("]"))?;
    let mut rows = vec![Number::Exact(0); height(&size[2]).or(size[2].word().map(|_| SHORT))?];
    rows[0] = first;
    Some(rows)
}

fn repeated(before: &[Token], list: &[Token]) -> Option<Vec<Number>> {
    let is_bytes =
        before.last()?.word().is_some_and(|it| is_among(it, "bytes bytearray uint8array"));
    let (row, size) = match list {
        [_, size, close, ..] if is_bytes && close.is(")") => (&Number::Exact(0), size),
        [open, row, mark, size, close, ..] if open.is("[") && mark.is(";") && close.is("]") => {
            (row.number()?, size)
        }
        [open, row, close, times, size, ..] if open.is("[") && close.is("]") && times.is("*") => {
            (row.number()?, size)
        }
        [_, row, comma, close, times, size, ..]
            if comma.is(",") && close.is("])") && times.is("*") =>
        {
            (row.number()?, size)
        }
        _ => return None,
    };
    Some(vec![row.clone(); height(size)?])
}
