//! Mistakes about where addresses are on the glass.

use super::{Log, Symptom};
use crate::{Controller, Direction, Instruction, Lines, State, Wiring};

#[derive(Clone, Copy, Debug)]
pub(super) struct Watch {
    /// For each DDRAM index, whether the unshifted glass shows it.
    on_glass: [bool; 80],
    /// Where rows 3 and 4 start along their lines, or 0 if the glass has no such rows.
    fold: usize,
    /// Where a program that took this 16×4 for the other kind would start them, or 0.
    wrong_fold: u8,
    /// The program has started a row in the right place, so it knows this module.
    knows_the_fold: bool,
    /// The address that was just set, until a character is written there.
    jumped_to: Option<u8>,
    /// The last write, too, went to DDRAM with no address set since.
    running_on: bool,
    /// The display has shifted since the last Clear, so text off the glass is meant.
    scrolls: bool,
    /// Characters written off the glass since the last Clear.
    hidden: u32,
}

impl Watch {
    pub fn new(state: &State) -> Self {
        let module = state.config.module;
        let mut on_glass = [false; 80];
        for (column, row) in module.cells() {
            let place = module.place(column, row);
            on_glass[usize::from(place.line * 40 + place.offset) % 80] = true;
        }
        let (fold, wrong_fold) = match (module.wiring, module.columns, module.rows) {
            (Wiring::Folded(fold), 16, 4) => (fold, 0x10 + 0x14 - fold),
            (Wiring::Folded(fold), _, 4) => (fold, 0),
            _ => (0, 0),
        };
        Self {
            on_glass,
            fold: fold.into(),
            wrong_fold,
            knows_the_fold: false,
            jumped_to: None,
            running_on: false,
            scrolls: false,
            hidden: 0,
        }
    }

    #[inline]
    pub fn character(&mut self, log: &mut Log, controller: &Controller, index: usize, code: u8) {
        if let Some(address) = self.jumped_to.take() {
            self.check_row_start(log, address);
        }
        let ran_on = core::mem::replace(&mut self.running_on, true);
        if (self.fold > 0 || !self.on_glass[index]) && code != b' ' {
            self.check_place(log, controller, index, ran_on);
        }
    }

    /// Counts plain characters that run on to the right, and returns how many it took. It leaves
    /// to [`Watch::character`] the first that is misplaced, and the first of a shifted display.
    pub fn text(&mut self, log: &mut Log, controller: &Controller, codes: &[u8]) -> usize {
        if controller.shift != 0 && !self.scrolls {
            return 0;
        }
        let (mut index, mut taken, mut hidden) = (controller.index(controller.address), 0, 0u32);
        let (is_watched, is_first) = (!self.scrolls, self.hidden == 0);
        while taken < codes.len() && is_plain(codes[taken]) {
            index = if index < 80 { index } else { 0 };
            let is_misplaced = !self.on_glass[index] || self.starts_a_row(controller, index);
            if is_watched && is_misplaced && codes[taken] != b' ' {
                if is_first {
                    break;
                }
                hidden += 1;
            }
            (index, taken) = (index + 1, taken + 1);
        }
        self.hidden = self.hidden.saturating_add(hidden);
        if let Some(finding) = log.find(&Symptom::WrappedOutOfOrder) {
            finding.count = finding.count.saturating_add(hidden);
        }
        taken
    }

    pub fn instruction(
        &mut self,
        log: &mut Log,
        controller: &Controller,
        instruction: Instruction,
        trusting: bool,
    ) {
        match instruction {
            Instruction::DdramAddress(used) => {
                self.running_on = false;
                self.jumped_to = (!trusting).then_some(used);
                let acts_as = controller.real_address(used);
                // Real firmware reaches line 2 through 0x28, and floating pins send 0xFF at reset.
                if acts_as != used && (used, acts_as) != (0x28, 0x40) && controller.initialised {
                    log.raise(Symptom::InvalidAddress { used, acts_as });
                }
            }
            Instruction::Clear => {
                (self.scrolls, self.hidden) = (false, 0);
                (self.running_on, self.jumped_to) = (false, None);
            }
            Instruction::Home | Instruction::MoveCursor(_) => {
                (self.running_on, self.jumped_to) = (false, None);
            }
            Instruction::ShiftDisplay(_) => self.scrolled(log),
            _ => {}
        }
    }

    fn scrolled(&mut self, log: &mut Log) {
        self.scrolls = true;
        log.withdraw(Symptom::WrappedOutOfOrder, core::mem::take(&mut self.hidden));
    }

    fn check_place(&mut self, log: &mut Log, controller: &Controller, index: usize, ran_on: bool) {
        if controller.entry.shift || controller.shift != 0 {
            self.scrolled(log);
        }
        if self.scrolls {
            return;
        }
        if !self.on_glass[index] {
            log.raise(Symptom::PastTheEdge { address: controller.address });
        } else if ran_on && self.starts_a_row(controller, index) {
            log.raise(Symptom::WrappedOutOfOrder);
        } else {
            return;
        }
        self.hidden = self.hidden.saturating_add(1);
    }

    #[inline(always)]
    fn starts_a_row(&self, controller: &Controller, index: usize) -> bool {
        self.fold > 0
            && (index % 40 == self.fold || index == 40)
            && controller.function.lines == Lines::Two
            && controller.entry.direction == Direction::Right
    }

    fn check_row_start(&mut self, log: &mut Log, used: u8) {
        if self.wrong_fold == 0 || self.knows_the_fold {
            return;
        }
        let symptom = Symptom::WrongRowOffset { used, right: used & 0x40 | self.fold as u8 };
        if used & 0x3F == self.wrong_fold {
            log.raise(symptom);
        } else if usize::from(used & 0x3F) == self.fold && self.wrong_fold == 0x14 {
            // 0x14 is also the fifth column of row 3.
            self.knows_the_fold = true;
            log.drop_all(symptom);
        }
    }
}

/// Neither a custom character, a line ending nor part of UTF-8.
#[inline(always)]
pub(crate) fn is_plain(byte: u8) -> bool {
    matches!(byte, 0x20..0x80)
}
