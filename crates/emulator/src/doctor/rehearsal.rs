//! How much sense some traffic makes to a fresh controller that is never busy.

use crate::{Bus, Controller, Instruction, Pins, Ram, State, Width};

const RS: u16 = 1 << 8;
pub(super) const RW: u16 = 1 << 9;
const E: u16 = 1 << 10;

/// The pins as bits, with DB0 lowest.
pub(super) fn levels_of(Pins { rs, rw, e: [e, _], data }: Pins) -> u16 {
    u16::from(data) | (u16::from(rs) * RS) | (u16::from(rw) * RW) | (u16::from(e) * E)
}

/// What no working program does.
#[derive(Clone, Copy)]
enum Flaw {
    DataBeforeSetUp,
    MoveBeforeSetUp,
    SplitByte,
    NoSuchInstruction,
    LetterAsDots,
    BlankCode,
}

pub(super) struct Rehearsal<'a> {
    state: &'a State,
    controller: Controller,
    held: u16,
    /// RS and the high nibble of a byte that is under way.
    half: Option<(bool, u8)>,
    has_cleared: bool,
    /// It has set the entry mode, or gone home, as every whole start-up does.
    has_settled: bool,
    /// A bit for each kind of [`Flaw`].
    flaws: u8,
    /// Characters that are not plain text.
    oddities: u32,
}

impl<'a> Rehearsal<'a> {
    pub fn of(state: &'a State, levels: impl Iterator<Item = u16>) -> Self {
        let controller = Controller::default();
        let (held, half, has_cleared, has_settled, flaws, oddities) = Default::default();
        let mut rehearsal =
            Self { state, controller, held, half, has_cleared, has_settled, flaws, oddities };
        levels.for_each(|now| rehearsal.change(now));
        rehearsal
    }

    /// If the traffic is a whole start-up with no flaw after it, the number of its odd characters.
    pub fn flawless(state: &'a State, mut levels: impl Iterator<Item = u16>) -> Option<u32> {
        let mut rehearsal = Self::of(state, core::iter::empty());
        let is_flawless = levels.all(|now| {
            rehearsal.change(now);
            rehearsal.flaws == 0
        });
        let is_whole = rehearsal.is_set_up() && rehearsal.has_cleared && rehearsal.has_settled;
        (is_flawless && is_whole).then_some(rehearsal.oddities)
    }

    /// One kind of flaw is more likely a mistake in the program than in the wires, if it is of a
    /// kind that people make.
    pub fn is_plausible(&self) -> bool {
        let is_garbled = self.has(Flaw::SplitByte) || self.has(Flaw::MoveBeforeSetUp);
        self.is_set_up() && self.flaws.count_ones() < 2 && !is_garbled
    }

    fn is_set_up(&self) -> bool {
        self.has_its_format() && self.controller.control.on
    }

    fn has_its_format(&self) -> bool {
        let (function, config) = (self.controller.function, self.state.config);
        (function.width == Width::Eight) == (config.bus == Bus::EightBit)
            && function.lines == config.module.lines()
    }

    fn has(&self, flaw: Flaw) -> bool {
        self.flaws >> flaw as u8 & 1 == 1
    }

    fn note(&mut self, flaw: Flaw, is_so: bool) {
        self.flaws |= u8::from(is_so) << flaw as u8;
    }

    fn change(&mut self, now: u16) {
        let latched = core::mem::replace(&mut self.held, now);
        if latched & !now & E == 0 || latched & RW != 0 {
            return;
        }
        let open = if self.state.config.bus == Bus::EightBit { 0 } else { 0x0F };
        let (rs, data) = (latched & RS != 0, latched as u8 | open);
        match (self.controller.function.width, self.half.take()) {
            (Width::Eight, _) => self.byte(rs, data),
            (Width::Four, None) => self.half = Some((rs, data & 0xF0)),
            (Width::Four, Some((first_rs, high))) => {
                self.note(Flaw::SplitByte, first_rs != rs);
                self.byte(rs, high | data >> 4);
            }
        }
    }

    fn byte(&mut self, is_data: bool, byte: u8) {
        if is_data {
            self.note(Flaw::DataBeforeSetUp, !self.has_its_format());
            if self.controller.ram == Ram::Cgram {
                self.note(Flaw::LetterAsDots, byte > 0x20);
            } else {
                self.note(Flaw::BlankCode, matches!(byte, 0x10..0x20 | 0x80..0xA0));
                self.oddities += u32::from(!byte.is_ascii_alphanumeric());
            }
            return self.controller.write(byte);
        }
        let instruction = Instruction::decode(byte);
        // A cursor shift is left out: some start-ups send one, taking it for a setting.
        let is_move = matches!(
            instruction,
            Instruction::ShiftDisplay(_)
                | Instruction::CgramAddress(_)
                | Instruction::DdramAddress(_)
        );
        let is_ready = self.has_its_format() && (self.has_cleared || self.controller.control.on);
        self.note(Flaw::MoveBeforeSetUp, is_move && !is_ready);
        match instruction {
            Instruction::Clear => self.has_cleared = true,
            Instruction::EntryMode(_) | Instruction::Home => self.has_settled = true,
            Instruction::Nothing => self.note(Flaw::NoSuchInstruction, true),
            Instruction::DdramAddress(address) => {
                self.note(
                    Flaw::NoSuchInstruction,
                    self.controller.real_address(address) != address,
                );
            }
            _ => {}
        }
        self.controller.execute(byte);
    }
}
