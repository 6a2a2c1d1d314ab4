//! Calls such as `createChar(3, heart)`, which give a slot to an array that stands elsewhere.

use super::candidate::Candidate;
use super::constants::Constants;
use super::context::REACH;
use super::tokens::{Kind, Token};
use super::vocabulary::defines_glyph;
use dotglass_text::Place;
use std::collections::{BTreeMap, BTreeSet};

/// What the calls say of one array.
#[derive(Default)]
struct Uses {
    /// The slot of each element that is named, or with `None` of the whole.
    slots: BTreeMap<Option<i32>, Option<i32>>,
    /// The slot of element 0, from a loop such as `createChar(i + 1, table[i])`.
    first: Option<i32>,
}

impl Uses {
    fn names(&self, index: Option<i32>) -> bool {
        self.slots.contains_key(&index) || self.first.is_some() || self.slots.contains_key(&None)
    }

    fn slot(&self, index: Option<i32>) -> Option<i32> {
        self.slots.get(&index).copied().flatten().or_else(|| Some(self.first? + index?))
    }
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
    follow_members(candidates, &mut uses);
    for candidate in candidates {
        if let Some(&slot) = inline.get(&candidate.place).filter(|_| candidate.numbers.len() > 5) {
            (candidate.slot, candidate.is_certain) = (candidate.slot.or(Some(slot)), true);
        }
        let Some(uses) = uses.get(candidate.name.as_str()) else { continue };
        let index = candidate.index.map(|index| index as i32);
        let slot = uses.slot(index).and_then(|it| u8::try_from(it).ok()).filter(|&slot| slot < 8);
        candidate.slot = candidate.slot.or(slot);
        candidate.is_certain |= uses.names(index);
    }
}

/// A call that names `all[i]` names the arrays of `all = {heart, bell}`.
fn follow_members(candidates: &mut [Candidate], uses: &mut BTreeMap<String, Uses>) {
    let arrays: BTreeSet<_> = candidates.iter().map(|it| it.name.clone()).collect();
    for table in candidates {
        for (member, index) in table.members.iter().zip(0..).filter(|it| arrays.contains(it.0)) {
            table.is_unread = false;
            let named = uses.get(&table.name).filter(|uses| uses.names(Some(index)));
            if let Some(slot) = named.map(|uses| uses.slot(Some(index))) {
                uses.entry(member.clone()).or_default().slots.entry(None).or_insert(slot);
            }
        }
    }
}

/// Where the list of `(lcd, BELL, {…})` starts, and its slot.
fn inline_list(call: &[Token], constants: &Constants) -> Option<(Place, u8)> {
    let list = call.iter().position(|token| token.kind == Kind::Taken)?;
    let arguments = call[..list].split_first().filter(|(open, _)| open.is("("))?.1;
    let slot = arguments.split(|it| it.is(",")).find_map(|it| constants.sum(it, None))?;
    Some((call[list].place, u8::try_from(slot).ok().filter(|&slot| slot < 8)?))
}

fn read_call(call: &[Token], constants: &Constants, uses: &mut BTreeMap<String, Uses>) {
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
        let uses = uses.entry(name.into()).or_default();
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
