//! Calls such as `createChar(3, heart)`, which give a slot to an array that stands elsewhere.

use super::candidate::Candidate;
use super::constants::Constants;
use super::context::REACH;
use super::tokens::{Kind, Token};
use super::vocabulary::defines_glyph;
use dotglass_text::Place;
use std::collections::BTreeMap;

/// What the calls say of one array.
#[derive(Default)]
struct Uses {
    /// The slot of each element that is named, or with `None` of the whole.
    slots: BTreeMap<Option<i32>, Option<i32>>,
    /// The slot of element 0, from a loop such as `createChar(i + 1, table[i])`.
    first: Option<i32>,
}

/// Gives each candidate the slot of the first call that names it.
pub(super) fn apply(tokens: &[Token], constants: &Constants, candidates: &mut [Candidate]) {
    let (mut uses, mut inline) = (BTreeMap::new(), BTreeMap::new());
    for (at, callee) in tokens.iter().enumerate() {
        if callee.word().is_some_and(defines_glyph) {
            let is_inside =
                |token: &&Token| !token.is(";") && token.place.line == callee.place.line;
            let length = tokens[at + 1..].iter().take(REACH).take_while(is_inside).count();
            let call = &tokens[at + 1..][..length];
            read_call(call, constants, &mut uses);
            inline.extend(inline_list(call, constants));
        }
    }
    for candidate in candidates {
        if let Some(&slot) = inline.get(&candidate.place).filter(|_| candidate.numbers.len() > 5) {
            (candidate.slot, candidate.is_certain) = (candidate.slot.or(Some(slot)), true);
        }
        let Some(Uses { slots, first }) = uses.get(candidate.name.as_str()) else { continue };
        let index = candidate.index.map(|index| index as i32);
        let own = slots.get(&index);
        let slot = own.copied().flatten().or_else(|| Some((*first)? + index?));
        let slot = slot.and_then(|slot| u8::try_from(slot).ok()).filter(|&slot| slot < 8);
        candidate.slot = candidate.slot.or(slot);
        candidate.is_certain |= own.is_some() || first.is_some() || slots.contains_key(&None);
    }
}

/// Where the list of `(lcd, BELL, {…})` starts, and its slot.
fn inline_list(call: &[Token], constants: &Constants) -> Option<(Place, u8)> {
    let list = call.iter().position(|token| token.kind == Kind::Taken)?;
    let arguments = call[..list].split_first().filter(|(open, _)| open.is("("))?.1;
    let slot = arguments.split(|it| it.is(",")).find_map(|it| constants.sum(it, None))?;
    Some((call[list].place, u8::try_from(slot).ok().filter(|&slot| slot < 8)?))
}

fn read_call<'a>(call: &'a [Token], constants: &Constants, uses: &mut BTreeMap<&'a str, Uses>) {
    if call.first().is_none_or(|it| it.is("[=:")) {
        return;
    }
    // The slot is the first argument with a value; a handle or a cast may come before it.
    let slot = |counter: Option<&str>| {
        let is_term = |it: &Token| {
            constants.slot(it).is_some() || it.word().is_some_and(|it| Some(it) == counter)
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
