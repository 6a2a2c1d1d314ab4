//! What else a program does with an array, which can show that it holds no dots.

use super::candidate::Candidate;
use super::context::REACH;
use super::tokens::{Kind, Token};
use super::vocabulary::{defines_glyph, sends_data};
use std::collections::BTreeSet;

/// Marks the arrays whose elements are printed or assigned to.
pub(super) fn apply(tokens: &[Token], candidates: &mut [Candidate]) {
    let (mut sent, mut changed) = (BTreeSet::new(), BTreeSet::new());
    for (at, token) in tokens.iter().enumerate() {
        let Some(name) = token.word() else { continue };
        let (before, after) = (&tokens[at.saturating_sub(REACH)..at], &tokens[at + 1..]);
        let is_indexed = after.first().is_some_and(|it| it.is("["));
        let is_printer = |callee: &str| sends_data(callee) && !defines_glyph(callee);
        if is_indexed && enclosing_calls(before).any(is_printer) {
            sent.insert(name);
        }
        let is_copied_to = matches!(before, [.., callee, open]
            if open.is("(") && callee.word().is_some_and(|it| it.starts_with("mem")));
        if is_copied_to || is_indexed && is_assignment(after) {
            changed.insert(name);
        }
    }
    for candidate in candidates {
        candidate.is_sent |= sent.contains(candidate.name.as_str());
        candidate.is_changed = changed.contains(candidate.name.as_str());
    }
}

/// The functions whose brackets are open at the end of `before`.
fn enclosing_calls(before: &[Token]) -> impl Iterator<Item = &str> {
    let mut closed = 0;
    before.windows(2).rev().take_while(|pair| !pair[1].is(";{}")).filter_map(move |pair| {
        let is_open = pair[1].is("(") && closed == 0;
        closed = (closed + i32::from(pair[1].is(")")) - i32::from(pair[1].is("("))).max(0);
        pair[0].word().filter(|_| is_open)
    })
}

/// Whether `tokens` start like `[i] = x`, `[i] |= x` or `[i]++`, and not like a declaration.
fn is_assignment(tokens: &[Token]) -> bool {
    let mut depth = 0;
    let is_index = |token: &&Token| {
        depth += i32::from(token.is("["));
        let is_inside = depth > 0;
        depth -= i32::from(token.is("]"));
        is_inside
    };
    match &tokens[tokens.iter().take(REACH).take_while(is_index).count()..] {
        [equals, value, ..] if equals.is("=") => value.kind != Kind::Taken && !value.is("={"),
        [operator, second, ..] => operator.is("+-|&^") && second.is("=+-"),
        _ => false,
    }
}
