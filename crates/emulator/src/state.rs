//! Everything that decides what a display does next. A copy of it is a snapshot.

use crate::{
    Bus, Config, Control, Controller, Expander, Font, Function, Half, Instruction, Pins, Start,
    Timing, Width, named,
};
use core::ops::Range;

named! {
    /// Which controllers of a 40×4 the byte transfers go to.
    Select as "controller" {
        /// The one on E: rows 1 and 2.
        First = "top",
        /// The one on E2: rows 3 and 4.
        Second = "bottom",
        /// Both at once.
        Both = "both",
    }
}

/// A controller with its interface and timers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Chip {
    /// Registers and memories.
    pub controller: Controller,
    /// The first nibble of a byte that is under way in 4-bit mode.
    pub half: Option<Half>,
    /// The time at which the busy flag drops.
    pub busy_until: u64,
    /// The time at which blinking was turned on.
    pub blink_since: u64,
}

/// A whole display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    /// What it is.
    pub config: Config,
    /// Its controllers. Only a 40×4 uses the second.
    pub chips: [Chip; 2],
    /// Where byte transfers go.
    pub select: Select,
    /// The levels that the microcontroller or backpack holds on the pins.
    pub pins: Pins,
    /// The backpack's chip, if there is one.
    pub expander: Expander,
    /// Whether the backlight is on.
    pub backlight: bool,
    /// VDD−VO in millivolts.
    pub contrast_mv: u16,
    /// The virtual clock in nanoseconds.
    pub now: u64,
}

impl State {
    /// How long the reset circuit keeps the controller busy, from LC1621's datasheet.
    pub const RESET_NS: u32 = 10_000_000;
    /// The highest VDD−VO that can be set.
    pub const MAX_CONTRAST_MV: u16 = 7000;

    /// A display in the state that `config.start` names.
    pub fn new(config: Config) -> Self {
        let mut chip = Chip::default();
        if config.start == Start::Ready {
            let width = if config.bus == Bus::EightBit { Width::Eight } else { Width::Four };
            let function = Function { width, lines: config.module.lines(), font: Font::Short };
            let control = Control { on: true, cursor: false, blink: false };
            chip.controller.execute(Instruction::FunctionSet(function).encode());
            chip.controller.execute(Instruction::DisplayControl(control).encode());
        } else if config.timing == Timing::Strict {
            chip.busy_until = Self::RESET_NS.into();
        }
        let mut state = Self {
            config,
            chips: [chip, chip],
            select: Select::First,
            pins: Pins::default(),
            expander: Expander::default(),
            backlight: true,
            contrast_mv: config.module.best_contrast_mv,
            now: 0,
        };
        if let Some(backpack) = config.backpack() {
            state.expander = Expander::new(backpack, config.start);
            (state.pins, state.backlight) = backpack.outputs(&state.expander);
        }
        state
    }

    /// The controllers that the module has.
    pub fn chips(&self) -> &[Chip] {
        &self.chips[..self.config.module.chips()]
    }

    /// The positions in [`Self::chips`] that byte transfers go to. Reads use the first.
    pub fn selected(&self) -> Range<usize> {
        match (self.config.module.chips(), self.select) {
            (1, _) | (_, Select::First) => 0..1,
            (_, Select::Second) => 1..2,
            (_, Select::Both) => 0..2,
        }
    }

    /// The chip that byte reads come from.
    pub fn chip(&self) -> &Chip {
        &self.chips[self.selected().start & 1]
    }

    /// Nanoseconds until `chip` accepts a write.
    pub fn busy_for(&self, chip: &Chip) -> u64 {
        chip.busy_until.saturating_sub(self.now)
    }

    /// How far `chip` is through a blink: the block shows in the first half.
    pub fn blink_position(&self, chip: &Chip) -> u64 {
        self.now.wrapping_sub(chip.blink_since) % (2 * self.config.blink_phase())
    }

    /// Nanoseconds until the picture changes by itself, which only blinking makes it do.
    pub fn next_blink(&self) -> Option<u64> {
        let phase = self.config.blink_phase();
        self.chips()
            .iter()
            .filter(|chip| chip.controller.control.on && chip.controller.control.blink)
            .map(|chip| phase - self.blink_position(chip) % phase)
            .min()
    }
}
