//! The checks that follow one controller, and what each is shown.

use super::Symptom;
use super::causes::Blame;
use super::start_up::Wake;
use super::{
    Log, encoding, glyphs, layout, leftovers, nibbles, protocol, row_starts, runs, start_up,
};
use crate::{Access, Carriage, Chip, Controller, Instruction, Ram, State, Transfer};
use alloc::vec::Vec;

#[derive(Clone, Debug)]
pub(super) struct Watches {
    start_up: start_up::Watch,
    nibbles: nibbles::Watch,
    protocol: protocol::Watch,
    runs: runs::Tracker,
    layout: layout::Watch,
    pub row_starts: row_starts::Watch,
    leftovers: leftovers::Watch,
    encoding: encoding::Watch,
    glyphs: glyphs::Watch,
}

impl Watches {
    pub fn new(state: &State) -> Self {
        Self {
            start_up: start_up::Watch::default(),
            nibbles: nibbles::Watch::default(),
            protocol: protocol::Watch::default(),
            runs: runs::Tracker::default(),
            layout: layout::Watch::new(state.config.module),
            row_starts: row_starts::Watch::new(state.config.module),
            leftovers: leftovers::Watch::default(),
            encoding: encoding::Watch::default(),
            glyphs: glyphs::Watch::default(),
        }
    }

    /// Takes a fall of E, before the transfer that it may complete.
    pub fn pulse(
        &mut self,
        log: &mut Log,
        state: &State,
        chip: &Chip,
        sent: (Access, u8),
        is_lost: bool,
    ) {
        self.nibbles.pulse(log, chip, sent.0, sent.1 >> 4, is_lost);
        if !is_lost {
            self.follow_start_up(log, state, &chip.controller, sent);
        }
    }

    #[inline]
    pub fn transfer(&mut self, log: &mut Log, state: &State, transfer: &Transfer, trusting: bool) {
        let controller = &state.chips[usize::from(transfer.chip & 1)].controller;
        let Transfer { access, value: byte, carriage, lost, .. } = *transfer;
        if carriage == Carriage::Byte && !lost {
            self.follow_start_up(log, state, controller, (access, byte));
        }
        self.protocol.transfer(log, state, transfer);
        match (access, controller.ram) {
            _ if lost => {}
            (Access::Data, Ram::Ddram) => {
                let index = controller.index(controller.address);
                self.runs.character(controller, index, log.site);
                self.row_starts.character(log);
                self.layout.character(log, controller, index, byte);
                let is_line_ending =
                    self.encoding.character(log, state, controller, byte, trusting);
                self.glyphs.character(log, controller, index, byte, is_line_ending);
            }
            (Access::Data, Ram::Cgram) => self.glyphs.row(log, state, controller, byte),
            (Access::Command, _) => {
                let instruction = Instruction::decode(byte);
                if !matches!(
                    instruction,
                    Instruction::ShiftDisplay(_) | Instruction::DisplayControl(_)
                ) {
                    self.end_run(log, state, controller);
                }
                self.row_starts.instruction(instruction, trusting);
                self.layout.instruction(log, controller, instruction);
                self.leftovers.instruction(log, controller, instruction);
                self.encoding.end_of_text(log);
                self.glyphs.instruction(log, instruction);
            }
            (Access::ReadData, _) => {
                self.end_run(log, state, controller);
                if controller.dr_stale {
                    log.raise(Symptom::StaleRead);
                }
            }
            (Access::ReadStatus, _) => {}
        }
    }

    /// Straight after a plain character, takes as many more as can raise nothing new.
    pub fn text(&mut self, controller: &Controller, bytes: &[u8]) -> usize {
        let taken =
            if self.glyphs.watches_cells() { 0 } else { self.layout.text(controller, bytes) };
        self.runs.lengthen(taken);
        taken
    }

    /// Adds what is wrong if the traffic ends here, which it surely does if the program `is_done`.
    pub fn conclude(
        mut self,
        log: &mut Log,
        state: &State,
        chip: &Chip,
        is_done: bool,
    ) -> Vec<Blame> {
        let mut blames = Vec::new();
        self.end_run(log, state, &chip.controller);
        self.layout.conclude(log);
        self.leftovers.conclude(log, state.now, is_done);
        self.encoding.conclude(log);
        self.nibbles.conclude(log, state, chip, &mut blames);
        self.protocol.conclude(log, state, &chip.controller, &mut blames);
        blames
    }

    #[inline]
    fn end_run(&mut self, log: &mut Log, state: &State, controller: &Controller) {
        if self.runs.is_open() {
            let run = self.runs.end(controller);
            let on_glass = if controller.shift == 0 { self.layout.glass() } else { 0 };
            self.layout.run(log, controller, &run);
            self.leftovers.run(log, &run, state.config.rom, on_glass);
        }
    }

    #[inline]
    fn follow_start_up(
        &mut self,
        log: &mut Log,
        state: &State,
        controller: &Controller,
        sent: (Access, u8),
    ) {
        if self.start_up.is_over && sent.0 != Access::Command {
            return;
        }
        match self.start_up.step(log, state, controller, sent) {
            Some(Wake::First) => {
                self.nibbles.forgive();
                let (start_up, nibbles) = (self.start_up, core::mem::take(&mut self.nibbles));
                let glyphs = glyphs::Watch::after(start_up.early_glyphs);
                *self = Self { start_up, nibbles, glyphs, ..Self::new(state) };
            }
            Some(Wake::Again) => self.nibbles.woken(log.site.transfer),
            None => {}
        }
    }
}
