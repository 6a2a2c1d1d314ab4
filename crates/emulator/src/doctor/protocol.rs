//! Mistakes in talking to the controller: haste, and a missing set-up.

use super::causes::{Blame, is_of_garbage};
use super::{Log, Site, Symptom};
use crate::{Access, Bus, Carriage, Controller, Instruction, Lines, Ram, State, Transfer, Width};
use alloc::vec::Vec;

/// Clears closer together than this come faster than the dots can follow.
const FLICKER_NS: u64 = 100_000_000;
/// So many in a row are a loop, not a start-up sequence.
const FLICKER_CLEARS: u8 = 4;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Watch {
    /// The last transfer that made the controller busy.
    running: Option<(Access, u8)>,
    lost: Lost,
    first_text: Option<Site>,
    /// The first text since the display was last on.
    text_while_off: Option<Site>,
    /// The lines and height that the last text was written with.
    text_format: Option<(Lines, usize)>,
    last_function_set: Option<Site>,
    last_clear: Option<u64>,
    wrote_since_clear: bool,
    quick_clears: u8,
}

/// The instructions that were lost while the controller was busy.
#[derive(Clone, Copy, Debug, Default)]
struct Lost {
    function_set: bool,
    display_control: bool,
    /// The first that would have moved the address counter.
    address: Option<u64>,
}

impl Watch {
    #[inline]
    pub fn transfer(&mut self, log: &mut Log, state: &State, transfer: &Transfer) {
        let controller = &state.chips[usize::from(transfer.chip & 1)].controller;
        if transfer.lost {
            return self.lost(log, state, transfer);
        }
        if transfer.access != Access::ReadStatus {
            self.running = Some((transfer.access, transfer.value));
        }
        if (transfer.carriage, transfer.access) == (Carriage::Pulse, Access::Data)
            && state.config.bus != Bus::EightBit
            && controller.function.width == Width::Eight
        {
            log.raise(Symptom::StillEightBit);
        }
        match transfer.access {
            Access::Data if controller.ram == Ram::Ddram => self.text(log, controller),
            Access::Command => self.instruction(log, Instruction::decode(transfer.value)),
            _ => {}
        }
    }

    /// Adds what is wrong with the controller as it stands.
    pub fn conclude(
        &self,
        log: &mut Log,
        state: &State,
        controller: &Controller,
        blames: &mut Vec<Blame>,
    ) {
        let lacks_a_line = controller.function.lines != state.config.module.lines()
            && controller.function.lines == Lines::One;
        // The reset circuit's own settings suit a module that has one line.
        if !controller.initialised && (lacks_a_line || !controller.control.on) {
            log.stand(Symptom::NotInitialised, self.first_text);
        }
        if self.text_while_off.is_some() {
            log.stand(Symptom::DisplayOff, self.text_while_off);
        }
        // The 5×10 font has one line only, so with it that is a choice.
        if lacks_a_line && self.first_text.is_some() && controller.function.dot_rows() == 8 {
            log.stand(Symptom::OneLineMode, self.last_function_set.or(self.first_text));
        }
        if self.text_format.is_some_and(|format| format != format_of(controller)) {
            log.stand(Symptom::FunctionChanged, self.last_function_set);
        }
        blames.extend(self.lost.blames());
        blames.push(Blame::from(0, Symptom::NotInitialised, |it| {
            matches!(it, Symptom::DisplayOff | Symptom::OneLineMode)
        }));
        blames.push(Blame::from(0, Symptom::StillEightBit, |it| {
            is_of_garbage(it) && !matches!(it, Symptom::NotInitialised | Symptom::Busy { .. })
        }));
    }

    fn lost(&mut self, log: &mut Log, state: &State, transfer: &Transfer) {
        let reading = transfer.access.rw();
        // A PCF8574's pins power on high, which looks like a read that nobody asked for.
        if reading && self.running.is_none() {
            return;
        }
        let takes = self
            .running
            .map_or(State::RESET_NS, |(access, byte)| state.config.execution_time(access, byte));
        let left = state.busy_for(&state.chips[usize::from(transfer.chip & 1)]);
        let after = u64::from(takes).saturating_sub(left) as u32;
        log.raise(Symptom::Busy { reading, cause: self.running, takes, after });
        if transfer.access == Access::Command {
            let is_whole = transfer.carriage == Carriage::Byte || state.config.bus == Bus::EightBit;
            let instruction = is_whole.then(|| Instruction::decode(transfer.value));
            self.lost.add(instruction, transfer.site.transfer);
        }
    }

    #[inline]
    fn text(&mut self, log: &mut Log, controller: &Controller) {
        self.wrote_since_clear = true;
        if !controller.control.on {
            self.text_while_off.get_or_insert(log.site);
        }
        let format = Some(format_of(controller));
        if self.text_format != format {
            self.first_text.get_or_insert(log.site);
            if self.text_format.is_some() {
                log.raise_at(Symptom::FunctionChanged, self.last_function_set.unwrap_or(log.site));
            }
            self.text_format = format;
        }
    }

    fn instruction(&mut self, log: &mut Log, instruction: Instruction) {
        match instruction {
            Instruction::DisplayControl(control) if control.on => self.text_while_off = None,
            Instruction::FunctionSet(_) => self.last_function_set = Some(log.site),
            Instruction::Clear if core::mem::take(&mut self.wrote_since_clear) => {
                let now = log.site.time;
                let gap = self.last_clear.replace(now).map(|before| now.saturating_sub(before));
                // With no time between them, the caller is not keeping time at all.
                let Some(gap @ 1..FLICKER_NS) = gap else { return self.quick_clears = 0 };
                self.quick_clears = self.quick_clears.saturating_add(1);
                if self.quick_clears >= FLICKER_CLEARS {
                    log.raise(Symptom::ClearInLoop { every: gap as u32 });
                }
            }
            _ => {}
        }
    }
}

impl Lost {
    /// A lone nibble could have been of any instruction.
    fn add(&mut self, instruction: Option<Instruction>, transfer: u64) {
        use Instruction::{CgramAddress, Clear, DdramAddress, DisplayControl, FunctionSet, Home};
        self.function_set |= matches!(instruction, None | Some(FunctionSet(_)));
        self.display_control |= matches!(instruction, None | Some(DisplayControl(_)));
        if let None | Some(Clear | Home | CgramAddress(_) | DdramAddress(_)) = instruction {
            self.address.get_or_insert(transfer);
        }
    }

    fn blames(self) -> impl Iterator<Item = Blame> {
        let blame = |from, explains: fn(&Symptom) -> bool| {
            Blame::from(from, Symptom::any_busy(false), explains)
        };
        let function_set = self.function_set.then(|| {
            blame(0, |it| matches!(it.code(), "not-initialised" | "one-line-mode" | "still-8-bit"))
        });
        let display_control =
            self.display_control.then(|| blame(0, |it| *it == Symptom::DisplayOff));
        let address = self.address.map(|from| {
            blame(from, |it| {
                matches!(it.code(), "off-screen-text" | "cgram-still-selected" | "undefined-glyph")
            })
        });
        [function_set, display_control, address].into_iter().flatten()
    }
}

#[inline]
fn format_of(controller: &Controller) -> (Lines, usize) {
    (controller.function.lines, controller.function.dot_rows())
}
