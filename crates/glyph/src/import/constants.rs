//! The values of names, and of the arithmetic in which slots and addresses are written.

use super::tokens::Token;
use std::collections::BTreeMap;

/// The instructions that set a CGRAM address.
pub(super) const CGRAM: std::ops::Range<u32> = 0x40..0x80;

/// The slot whose first row `instruction` addresses.
pub(super) fn slot_addressed(instruction: u32) -> Option<u8> {
    (CGRAM.contains(&instruction) && instruction.is_multiple_of(8))
        .then_some((instruction >> 3 & 7) as u8)
}

/// The names that are given a number, and the last that each was given.
pub(super) struct Constants<'a>(BTreeMap<&'a str, Option<u32>>);

impl<'a> Constants<'a> {
    pub fn new(tokens: &'a [Token]) -> Self {
        let pairs = tokens.windows(3).filter_map(|window| match window {
            [define, name, value] if define.word() == Some("define") => Some((name, value)),
            [name, equals, value] if equals.is("=") => Some((name, value)),
            _ => None,
        });
        Self(pairs.filter_map(|(name, value)| Some((name.word()?, value.value()))).collect())
    }

    fn value(&self, token: &Token) -> Option<u32> {
        token.value().or_else(|| *self.0.get(token.word()?)?)
    }

    /// The value of `token` if it is small enough for a slot.
    pub fn slot(&self, token: &Token) -> Option<i32> {
        self.value(token).filter(|&value| value < 8).map(|value| value as i32)
    }

    /// The value of the `2` or `FIRST + 1` that starts `tokens`, with `counter` taken as 0.
    pub fn sum(&self, mut tokens: &[Token], counter: Option<&str>) -> Option<i32> {
        let (mut total, mut sign) = (0, 1);
        loop {
            let (term, rest) = tokens.split_first()?;
            if counter.is_none() || term.word() != counter {
                total += sign * self.slot(term)?;
            } else if sign < 0 {
                return None;
            }
            match rest.split_first() {
                Some((mark, rest)) if mark.is("+-") => {
                    (sign, tokens) = (if mark.is("+") { 1 } else { -1 }, rest)
                }
                Some((mark, _)) if mark.is("*/%<>&|^") => return None,
                _ => return Some(total),
            }
        }
    }

    /// The value of a short expression such as `0x40 | (2 << 3)` or `SET_CGRAM + 8 * BELL`.
    pub fn instruction(&self, tokens: &[Token]) -> Option<u32> {
        for operator in ["|", "<", "+", "*"] {
            let mut depth = 0;
            let Some(at) = tokens.iter().position(|token| {
                depth += i32::from(token.is("(")) - i32::from(token.is(")"));
                depth == 0 && token.is(operator)
            }) else {
                continue;
            };
            // A shift is two marks.
            let right = tokens.get(at + 1 + usize::from(operator == "<")..)?;
            let (left, right) = (self.instruction(&tokens[..at])?, self.instruction(right)?);
            return match operator {
                "|" => Some(left | right),
                "<" => left.checked_shl(right),
                "+" => left.checked_add(right),
                _ => left.checked_mul(right),
            };
        }
        match tokens {
            [open, inside @ .., close] if open.is("(") && close.is(")") => self.instruction(inside),
            [only] => {
                let word = only.word().unwrap_or_default();
                // A name in lower case may be a loop's counter or a parameter.
                let is_variable = word.starts_with(char::is_lowercase);
                let from_header = word.to_lowercase().contains("cgram").then_some(CGRAM.start);
                self.value(only).or(from_header).filter(|&it| !is_variable || CGRAM.contains(&it))
            }
            _ => None,
        }
    }
}
