//! Text that does not land where it can be read.

use super::runs::Run;
use super::{Log, Site, Symptom};
use crate::{Controller, Direction, Instruction, Lines, Module, Wiring};

/// Sliding text is redrawn this far from where it was.
const SLIDE_STEPS: [isize; 4] = [-2, -1, 1, 2];

#[derive(Clone, Debug)]
pub(super) struct Watch {
    /// For each DDRAM index, whether the unshifted glass shows it.
    on_glass: [bool; 80],
    /// Where rows 3 and 4 start and end along their lines, if the glass has such rows.
    fold: Option<[usize; 2]>,
    /// The last write, too, went to DDRAM with no address set since.
    running_on: bool,
    /// The display has shifted since the last Clear, so text off the glass is meant.
    scrolls: bool,
    /// It has shifted at some time, so text may be waiting off the glass for its turn.
    has_scrolled: bool,
    /// The program moves text over the edge by redrawing it.
    slides: bool,
    /// The program writes rows 1 and 3 as one.
    writes_lines: bool,
    /// The first character since the last Clear that was off the glass or out of order.
    suspect: Option<(Symptom, Site)>,
    misplaced: u32,
    /// How many of those were before this run.
    misplaced_before: u32,
    /// Those of the screen before, which are in the log.
    logged: u32,
    /// Text that ran from one line into the other, which is a fault if it is then scrolled.
    spill: Option<Site>,
}

impl Watch {
    pub fn new(module: &Module) -> Self {
        let mut on_glass = [false; 80];
        for (column, row) in module.cells() {
            let place = module.place(column, row);
            on_glass[usize::from(place.line * 40 + place.offset) % 80] = true;
        }
        let fold = match (module.wiring, module.rows) {
            (Wiring::Folded(fold), 4) => Some([fold, fold + module.columns].map(usize::from)),
            _ => None,
        };
        Self {
            on_glass,
            fold,
            running_on: false,
            scrolls: false,
            has_scrolled: false,
            slides: false,
            writes_lines: false,
            suspect: None,
            misplaced: 0,
            misplaced_before: 0,
            logged: 0,
            spill: None,
        }
    }

    /// A bit for each DDRAM index that the unshifted glass shows.
    pub fn glass(&self) -> u128 {
        self.on_glass.iter().rev().fold(0, |all, &shows| all << 1 | u128::from(shows))
    }

    #[inline]
    pub fn character(&mut self, log: &mut Log, controller: &Controller, index: usize, code: u8) {
        let ran_on = core::mem::replace(&mut self.running_on, true);
        if (self.fold.is_some() || !self.on_glass[index]) && code != b' ' {
            self.check_place(log, controller, index, ran_on);
        }
    }

    /// Counts plain characters that run on to the right, and returns how many it took. It leaves
    /// to [`Watch::character`] the first that is misplaced, and the first of a shifted display.
    pub fn text(&mut self, controller: &Controller, codes: &[u8]) -> usize {
        if controller.shift != 0 && !self.scrolls {
            return 0;
        }
        let (mut index, mut taken, mut misplaced) = (controller.index(controller.address), 0, 0u32);
        let (is_watched, is_first) = (!self.scrolls && !self.slides, self.suspect.is_none());
        while taken < codes.len() && is_plain(codes[taken]) {
            index = if index < 80 { index } else { 0 };
            let is_misplaced = !self.on_glass[index] || self.starts_a_row(controller, index);
            if is_watched && is_misplaced && codes[taken] != b' ' {
                if is_first {
                    break;
                }
                misplaced += 1;
            }
            (index, taken) = (index + 1, taken + 1);
        }
        self.misplaced = self.misplaced.saturating_add(misplaced);
        taken
    }

    pub fn run(&mut self, log: &mut Log, controller: &Controller, run: &Run) {
        let is_cut = run.places().any(|at| !self.on_glass[at] && run.text[at] != b' ');
        let is_frame = self.fold.is_some_and(|[_, end]| {
            run.start.is_multiple_of(40) && (run.length % 40 >= end || run.is_whole_lines())
        });
        if is_frame && !is_cut {
            (self.writes_lines, self.misplaced) = (true, self.misplaced_before);
        } else if self.misplaced.max(self.logged) > 0 && self.has_slid(run) {
            (self.slides, self.misplaced) = (true, 0);
            log.withdraw(Symptom::WrappedOutOfOrder, core::mem::take(&mut self.logged));
        }
        self.suspect.take_if(|_| self.misplaced == 0);
        self.misplaced_before = self.misplaced;
        if controller.function.lines == Lines::Two && !is_frame && spills(run) {
            if is_cut || self.scrolls {
                log.raise_at(Symptom::LineOverflow, run.site);
            } else {
                self.spill.get_or_insert(run.site);
            }
        }
    }

    pub fn instruction(
        &mut self,
        log: &mut Log,
        controller: &Controller,
        instruction: Instruction,
    ) {
        match instruction {
            Instruction::DdramAddress(used) => {
                self.running_on = false;
                let acts_as = controller.real_address(used);
                // Real firmware reaches line 2 through 0x28, and floating pins send 0xFF at reset.
                if acts_as != used && (used, acts_as) != (0x28, 0x40) && controller.initialised {
                    log.raise(Symptom::InvalidAddress { used, acts_as });
                }
            }
            Instruction::Clear => {
                self.logged = self.misplaced;
                self.report(log);
                (self.scrolls, self.running_on, self.spill) = (false, false, None);
            }
            Instruction::Home | Instruction::MoveCursor(_) => self.running_on = false,
            Instruction::ShiftDisplay(_) => self.scrolled(log),
            _ => {}
        }
    }

    pub fn conclude(&mut self, log: &mut Log) {
        if !self.has_scrolled {
            self.report(log);
        }
    }

    fn report(&mut self, log: &mut Log) {
        if let Some((symptom, site)) = self.suspect.take() {
            log.add(symptom, self.misplaced, Some(site));
        }
        (self.misplaced, self.misplaced_before) = (0, 0);
    }

    fn scrolled(&mut self, log: &mut Log) {
        (self.scrolls, self.has_scrolled) = (true, true);
        (self.suspect, self.misplaced, self.misplaced_before) = (None, 0, 0);
        if let Some(site) = self.spill.take() {
            log.raise_at(Symptom::LineOverflow, site);
        }
    }

    fn check_place(&mut self, log: &mut Log, controller: &Controller, index: usize, ran_on: bool) {
        if controller.entry.shift || controller.shift != 0 {
            self.scrolled(log);
        }
        let symptom = match self.on_glass[index] {
            _ if self.scrolls || self.slides => return,
            false => Symptom::PastTheEdge { address: controller.address },
            true if ran_on && self.starts_a_row(controller, index) => Symptom::WrappedOutOfOrder,
            true => return,
        };
        self.suspect.get_or_insert((symptom, log.site));
        self.misplaced = self.misplaced.saturating_add(1);
    }

    #[inline(always)]
    fn starts_a_row(&self, controller: &Controller, index: usize) -> bool {
        self.fold.is_some_and(|[fold, _]| index % 40 == fold || index == 40)
            && !self.writes_lines
            && controller.function.lines == Lines::Two
            && controller.entry.direction == Direction::Right
    }

    /// The run is what was there before, moved a little, and it crosses the glass's edge.
    fn has_slid(&self, run: &Run) -> bool {
        let letters = || run.places().filter(|&at| run.text[at] != b' ');
        let is_varied = letters().zip(letters().skip(1)).any(|(a, b)| run.text[a] != run.text[b]);
        let is_new = letters().any(|at| run.text[at] != run.before[at]);
        let has_come_from = |step| {
            let from = |at: usize| (at + 80).wrapping_add_signed(step) % 80;
            letters().all(|at| run.text[at] == run.before[from(at)])
                && letters().any(|at| !self.on_glass[at] || !self.on_glass[from(at)])
        };
        is_varied && is_new && SLIDE_STEPS.into_iter().any(has_come_from)
    }
}

/// Text goes on past the end of its line, and was not padded to reach the next.
fn spills(run: &Run) -> bool {
    let end_of_line = run.start / 40 * 40 + 40;
    let beyond = run.length.saturating_sub(end_of_line - run.start).min(40);
    run.text[end_of_line % 80..][..beyond].iter().any(|&code| code != b' ')
        && !run.text[..end_of_line].ends_with(b"  ")
        && !run.is_whole_lines()
}

/// Neither a custom character, a line ending nor part of UTF-8.
#[inline(always)]
pub(crate) fn is_plain(byte: u8) -> bool {
    matches!(byte, 0x20..0x80)
}
