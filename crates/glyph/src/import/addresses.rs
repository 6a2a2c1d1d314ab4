//! Arrays that are sent after Set CGRAM Address, as in `Lcd_Cmd(80); for (…) Lcd_Chr(boat[i]);`.

use super::candidate::Candidate;
use super::constants::{CGRAM, Constants, slot_addressed};
use super::context::REACH;
use super::tokens::{Kind, Token};
use super::vocabulary::{is_among, sends_instruction};
use crate::SHORT;
use std::collections::BTreeMap;

/// How many tokens may pass between the instruction and the array, or between two arrays.
const PATIENCE: usize = 64;

/// The time from Set CGRAM Address to the end of the writes.
struct Upload {
    slot: Option<usize>,
    /// How many blocks have opened since.
    depth: usize,
    deadline: usize,
}

/// Marks the arrays that are named after such an instruction, and gives them its slot.
pub(super) fn apply(tokens: &[Token], constants: &Constants, candidates: &mut [Candidate]) {
    let mut arrays: Vec<_> = candidates.chunk_by_mut(Candidate::shares_table_with).collect();
    let mut by_name = BTreeMap::<String, Vec<usize>>::new();
    for (at, array) in arrays.iter().enumerate() {
        by_name.entry(array[0].name.clone()).or_default().push(at);
    }
    // The first slot of each array, or of one element of it.
    let mut slots = BTreeMap::new();
    let (mut upload, mut last_sent) = (None, None);
    for (at, token) in tokens.iter().enumerate() {
        let (word, rest) = (token.word().unwrap_or_default(), &tokens[at + 1..]);
        let namesakes = token.word().and_then(|word| by_name.get(word));
        if namesakes.is_none() && sends_instruction(word) {
            (upload, last_sent) = (start(arguments(token, rest), constants, at), None);
        }
        upload = upload.and_then(|upload: Upload| upload.past(token, at));
        let (Some(upload), Some(namesakes)) = (&mut upload, namesakes) else { continue };
        // Of arrays with one name, the nearest above is meant.
        let above = namesakes.partition_point(|&it| arrays[it][0].place < token.place);
        let array = namesakes[above.saturating_sub(1)];
        let element = match rest {
            [open, index, close, ..] if open.is("[") && close.is("]") => index.slot(),
            _ => None,
        };
        let element = element.map(usize::from).filter(|_| arrays[array].len() > 1);
        if last_sent.replace((array, element)) != Some((array, element)) {
            slots.entry((array, element)).or_insert(upload.slot);
            let lists = if element.is_some() { 1 } else { arrays[array].len() };
            upload.slot = upload.slot.map(|slot| slot + lists * slots_filled(&arrays[array][0]));
        }
        upload.deadline = at + PATIENCE;
    }
    for ((array, element), first) in slots {
        let lists = arrays[array].iter_mut().skip(element.unwrap_or(0));
        for (at, list) in lists.take(element.map_or(usize::MAX, |_| 1)).enumerate() {
            let slot = first.map(|first| first + at * slots_filled(list)).filter(|&it| it < 8);
            // A graphic display has the same instruction, and far longer arrays.
            if (6..=CGRAM.len() + 1).contains(&list.numbers.len()) {
                (list.slot, list.is_certain) = (list.slot.or(slot.map(|it| it as u8)), true);
            }
        }
    }
}

fn slots_filled(list: &Candidate) -> usize {
    list.numbers.len().div_ceil(SHORT)
}

/// What follows `callee` in its statement, without the brackets.
fn arguments<'a>(callee: &Token, rest: &'a [Token]) -> &'a [Token] {
    let rest = &rest[usize::from(rest.first().is_some_and(|it| it.is("(")))..];
    let mut depth = 0;
    let is_inside = |token: &&Token| {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        depth >= 0 && !token.is(";") && token.place.line == callee.place.line
    };
    &rest[..rest.iter().take(REACH).take_while(is_inside).count()]
}

fn start(arguments: &[Token], constants: &Constants, at: usize) -> Option<Upload> {
    let mut values = arguments.split(|it| it.is(",")).filter_map(|it| constants.instruction(it));
    let slot = match values.next_back() {
        Some(instruction) => Some(slot_addressed(instruction)?.into()),
        // The 0x40 of 0x40 + 8 * n says what is coming, but not where it goes.
        None if constants.instruction(arguments.get(..1)?)? == CGRAM.start => None,
        None => return None,
    };
    Some(Upload { slot, depth: 0, deadline: at + PATIENCE })
}

impl Upload {
    /// What is left of it after `token`, which stands at `at`.
    fn past(mut self, token: &Token, at: usize) -> Option<Self> {
        let word = token.word().unwrap_or_default().to_lowercase();
        let is_move = ["cursor", "goto", "clear", "home"].iter().any(|it| word.contains(it));
        if is_among(&word, "else elif case") {
            self.slot = None;
        }
        self.depth = (self.depth + usize::from(token.is("{"))).checked_sub(token.is("}").into())?;
        let is_over = is_move || token.kind == Kind::Taken || is_among(&word, "def sub procedure");
        (at <= self.deadline && !is_over).then_some(self)
    }
}
