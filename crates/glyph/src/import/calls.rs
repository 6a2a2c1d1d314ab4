//! Calls such as `createChar(3, heart)`, which give a slot to an array that stands elsewhere.

use super::candidate::Candidate;
use super::context::{REACH, defines_glyph, slot};
use super::tokens::Token;
use std::collections::BTreeMap;

/// The names that are given a small number, and the last that each was given.
struct Constants<'a>(BTreeMap<&'a str, Option<u8>>);

impl<'a> Constants<'a> {
    fn new(tokens: &'a [Token]) -> Self {
        let pairs = tokens.windows(3).filter_map(|window| match window {
            [define, name, value] if define.word() == Some("define") => Some((name, value)),
            [name, equals, value] if equals.is("=") => Some((name, value)),
            _ => None,
        });
        Self(pairs.filter_map(|(name, value)| Some((name.word()?, slot(value)))).collect())
    }

    fn value(&self, token: &Token) -> Option<i32> {
        slot(token).or_else(|| *self.0.get(token.word()?)?).map(i32::from)
    }

    /// The value of the `2` or `FIRST + 1` that starts `tokens`, with `counter` taken as 0.
    fn sum(&self, mut tokens: &[Token], counter: Option<&str>) -> Option<i32> {
        let (mut total, mut sign) = (0, 1);
        loop {
            let (term, rest) = tokens.split_first()?;
            if counter.is_none() || term.word() != counter {
                total += sign * self.value(term)?;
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
}

/// What the calls say of one array.
#[derive(Default)]
struct Uses {
    /// The slot of each element that is named, or with `None` of the whole.
    slots: BTreeMap<Option<i32>, Option<i32>>,
    /// The slot of element 0, from a loop such as `createChar(i + 1, table[i])`.
    first: Option<i32>,
}

/// Gives each candidate the slot of the first call that names it.
pub(super) fn apply(tokens: &[Token], candidates: &mut [Candidate]) {
    let (constants, mut uses) = (Constants::new(tokens), BTreeMap::new());
    for (at, callee) in tokens.iter().enumerate() {
        if callee.word().is_some_and(defines_glyph) {
            let is_inside =
                |token: &&Token| !token.is(";") && token.place.line == callee.place.line;
            let length = tokens[at + 1..].iter().take(REACH).take_while(is_inside).count();
            read_call(&tokens[at + 1..][..length], &constants, &mut uses);
        }
    }
    for candidate in candidates {
        let Some(Uses { slots, first }) = uses.get(candidate.name.as_str()) else { continue };
        let index = candidate.index.map(|index| index as i32);
        let own = slots.get(&index);
        let slot = own.copied().flatten().or_else(|| Some((*first)? + index?));
        let slot = slot.and_then(|slot| u8::try_from(slot).ok()).filter(|&slot| slot < 8);
        candidate.slot = candidate.slot.or(slot);
        candidate.is_certain |= own.is_some() || first.is_some() || slots.contains_key(&None);
    }
}

fn read_call<'a>(call: &'a [Token], constants: &Constants, uses: &mut BTreeMap<&'a str, Uses>) {
    if call.first().is_none_or(|it| it.is("[=:")) {
        return;
    }
    // The slot is the first argument with a value; a handle or a cast may come before it.
    let slot = |counter: Option<&str>| {
        let is_term = |it: &Token| {
            constants.value(it).is_some() || it.word().is_some_and(|it| Some(it) == counter)
        };
        let start = call.iter().take_while(|it| !it.is("[+")).position(is_term)?;
        let is_operand = call[..start].last().is_some_and(|it| it.is("-*/%<>"));
        constants.sum(&call[start..], counter).filter(|_| !is_operand)
    };
    let named_slot = slot(None);
    for (at, token) in call.iter().enumerate() {
        let Some(name) = token.word() else { continue };
        let uses = uses.entry(name).or_default();
        let index = match &call[at + 1..] {
            [open, index @ ..] if open.is("[") => index,
            _ => &[],
        };
        uses.slots.entry(constants.sum(index, None)).or_insert(named_slot);
        let counter = index.first().and_then(Token::word);
        let is_shared = call[..at].iter().any(|it| counter.is_some() && it.word() == counter);
        if is_shared
            && let (Some(slot), Some(index)) = (slot(counter), constants.sum(index, counter))
        {
            uses.first.get_or_insert(slot - index);
        }
    }
}
