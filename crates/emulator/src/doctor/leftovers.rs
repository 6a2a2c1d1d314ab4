//! The end of a longer value, left standing after a shorter one.
//!
//! Programs also overwrite the start of a text on purpose: a menu's arrow, the hours of a clock.
//! So this counts only a number that lost a digit, and a word that runs into an older one.

use super::log::SEEN_NS;
use super::runs::Run;
use super::{Log, Site, Symptom};
use crate::{Controller, Instruction, Rom};

#[derive(Clone, Debug)]
pub(super) struct Watch {
    /// For each DDRAM index, how much remains of a run that began there.
    lengths: [u8; 80],
    suspect: Option<Suspect>,
}

#[derive(Clone, Debug)]
struct Suspect {
    symptom: Symptom,
    site: Site,
    /// A bit for each DDRAM index that holds a leftover.
    cells: u128,
}

impl Default for Watch {
    fn default() -> Self {
        Self { lengths: [0; 80], suspect: None }
    }
}

impl Watch {
    /// `on_glass` has a bit for each DDRAM index that shows.
    pub fn run(&mut self, log: &mut Log, run: &Run, rom: Rom, on_glass: u128) {
        let places = run.places();
        self.wipe(log, bits(places.clone()), run.site.time);
        let old_end = run.start + usize::from(self.lengths[run.start]);
        if places.end < old_end {
            let cells = bits((places.end..old_end).filter(|&at| run.text[at] != b' ')) & on_glass;
            let (old, shown) = (&run.before[run.start..old_end], &run.text[run.start..old_end]);
            if cells != 0 && leaves_an_end(old, &run.text[places.clone()]) {
                let [old, shown] = [old, shown].map(|text| rom.decode(text.trim_ascii()));
                let symptom = Symptom::Leftovers { old, shown };
                self.suspect.get_or_insert(Suspect { symptom, site: run.site, cells }).cells |=
                    cells;
            }
        }
        for (room, length) in (1..).zip(self.lengths[..run.start].iter_mut().rev()) {
            *length = room.min(*length);
        }
        self.lengths[places.clone()].fill(0);
        self.lengths[run.start] = places.len() as u8;
    }

    pub fn instruction(
        &mut self,
        log: &mut Log,
        controller: &Controller,
        instruction: Instruction,
    ) {
        match instruction {
            Instruction::Clear => {
                self.wipe(log, u128::MAX, log.site.time);
                self.lengths = [0; 80];
            }
            // A driver that keeps a copy of the screen steps over what is already right.
            Instruction::DdramAddress(address) => {
                let (from, to) = (controller.index(controller.address), controller.index(address));
                if to == from + 1 && self.lengths[to] == 0 {
                    self.suspect.take_if(|it| it.cells >> from & 1 == 1);
                }
            }
            _ => {}
        }
    }

    /// Unless the program `is_done`, it may be about to wipe them.
    pub fn conclude(&mut self, log: &mut Log, now: u64, is_done: bool) {
        self.wipe(log, 0, if is_done { u64::MAX } else { now });
    }

    fn wipe(&mut self, log: &mut Log, cells: u128, now: u64) {
        if let Some(seen) = self.suspect.take_if(|it| now.saturating_sub(it.site.time) >= SEEN_NS) {
            log.raise_at(seen.symptom, seen.site);
        }
        self.suspect.take_if(|it| {
            it.cells &= !cells;
            it.cells == 0
        });
    }
}

fn bits(places: impl Iterator<Item = usize>) -> u128 {
    places.fold(0, |all, at| all | 1 << at)
}

/// `new` is the shorter.
fn leaves_an_end(old: &[u8], new: &[u8]) -> bool {
    let is_placeholder = old.starts_with(b"0") && old.get(1).is_some_and(u8::is_ascii_digit);
    let is_shorter_number = without_digits(old).eq(without_digits(new)) && !is_placeholder;
    let joins_words = matches!(new, [.., _, last] if last.is_ascii_alphabetic())
        && old.get(new.len()).is_some_and(u8::is_ascii_alphabetic)
        && !old.starts_with(new)
        && old.iter().any(|&code| code != old[0]);
    is_shorter_number || joins_words
}

/// With each number as a single 0, whatever its sign and length.
fn without_digits(text: &[u8]) -> impl Iterator<Item = u8> {
    let is_number = |code: &u8| code.is_ascii_digit();
    let pieces =
        text.trim_ascii_end().chunk_by(move |a, b| (is_number(a) || *a == b'-') && is_number(b));
    pieces.map(move |piece| if piece.iter().any(is_number) { b'0' } else { piece[0] })
}
