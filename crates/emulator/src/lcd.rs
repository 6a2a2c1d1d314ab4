//! The display as its users hold it: byte transfers, the clock and the knobs.

use crate::doctor::Doctor;
use crate::{
    Access, Carriage, Config, ConfigError, Finding, Remark, Select, Site, State, Timing, Trace,
    Transfer, Width,
};
use alloc::vec::Vec;

/// A display module with its wiring, a virtual clock, a doctor and a trace.
#[derive(Clone, Debug)]
pub struct Lcd {
    pub(crate) state: State,
    pub(crate) doctor: Doctor,
    trace: Trace,
    pub(crate) transfers: u64,
    line: u32,
}

impl Default for Lcd {
    fn default() -> Self {
        Self::with(State::new(Config::default()))
    }
}

impl Lcd {
    /// A new display.
    ///
    /// # Errors
    /// If no real display is like `config`.
    pub fn new(config: Config) -> Result<Self, ConfigError> {
        Self::restore(State::new(config))
    }

    /// A display that carries on from a snapshot. Findings and the trace start empty.
    ///
    /// # Errors
    /// If no real display is like the snapshot's configuration.
    pub fn restore(state: State) -> Result<Self, ConfigError> {
        state.config.check()?;
        Ok(Self::with(state))
    }

    fn with(state: State) -> Self {
        let doctor = Doctor::new(&state);
        Self { state, doctor, trace: Trace::default(), transfers: 0, line: 0 }
    }

    /// Goes back to the state that `config.start` names. The contrast stays, and so does whether
    /// transfers are traced.
    pub fn restart(&mut self) {
        let state = State { contrast_mv: self.state.contrast_mv, ..State::new(self.state.config) };
        self.trace.clear();
        *self = Self { trace: core::mem::take(&mut self.trace), ..Self::with(state) };
    }

    /// Everything that it holds. Clone this for a snapshot.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// Writes an instruction as one whole transfer, whatever DL says.
    pub fn command(&mut self, byte: u8) {
        self.access(Access::Command, byte);
    }

    /// Writes a data byte as one whole transfer, whatever DL says.
    #[inline]
    pub fn data(&mut self, byte: u8) {
        self.access(Access::Data, byte);
    }

    /// Reads the busy flag (bit 7) and the address counter.
    pub fn read_status(&mut self) -> u8 {
        self.transfer(self.state.selected().start, Access::ReadStatus, 0, Carriage::Byte)
    }

    /// Reads a data byte.
    pub fn read_data(&mut self) -> u8 {
        self.transfer(self.state.selected().start, Access::ReadData, 0, Carriage::Byte)
    }

    /// Chooses the controllers of a 40×4 that byte transfers go to. Other modules ignore it.
    pub fn select(&mut self, select: Select) {
        if self.state.config.module.chips() > 1 {
            self.state.select = select;
        }
    }

    /// Lets `ns` nanoseconds pass.
    pub fn advance(&mut self, ns: u64) {
        self.state.now = self.state.now.saturating_add(ns);
    }

    /// Turns the backlight on or off, through the backpack's pin if there is one.
    pub fn set_backlight(&mut self, on: bool) {
        if let Some(backpack) = self.state.config.backpack() {
            backpack.set_backlight(&mut self.state.expander, on);
        }
        self.state.backlight = on;
        self.doctor.hear(Remark::LightChosen, self.site());
    }

    /// Sets VDD−VO, up to [`State::MAX_CONTRAST_MV`].
    pub fn set_contrast(&mut self, millivolts: u16) {
        self.state.contrast_mv = millivolts.min(State::MAX_CONTRAST_MV);
    }

    /// What is wrong with the program so far: errors first, and each cause with its consequences.
    pub fn findings(&self) -> Vec<Finding> {
        self.doctor.findings(&self.state)
    }

    /// Forgets the findings of past transfers.
    pub fn clear_findings(&mut self) {
        self.doctor.forget(&self.state);
    }

    /// Starts a new trace of the last `capacity` transfers. 0 turns tracing off.
    pub fn set_trace(&mut self, capacity: usize) {
        self.trace = Trace::new(capacity);
    }

    /// The trace.
    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    /// Marks the transfers that follow with a line of the program that sends them; 0 for none.
    pub fn set_source_line(&mut self, line: u32) {
        self.line = line;
    }

    /// Says whether a program is still going, so that the doctor gives it time to finish a text.
    pub fn expect_more(&mut self, is_going: bool) {
        self.doctor.expects_more = is_going;
    }

    /// The number, time and source line that the next transfer will have.
    #[inline]
    pub fn site(&self) -> Site {
        Site { transfer: self.transfers, time: self.state.now, line: self.line }
    }

    #[inline]
    fn access(&mut self, access: Access, byte: u8) {
        for chip in self.state.selected() {
            self.transfer(chip, access, byte, Carriage::Byte);
        }
    }

    #[inline]
    pub(crate) fn would_lose(&self, chip: usize, access: Access) -> bool {
        access != Access::ReadStatus && self.state.now < self.state.chips[chip & 1].busy_until
    }

    /// What `chip` puts on the bus for a read.
    pub(crate) fn output(&self, chip: usize, access: Access) -> u8 {
        let chip = &self.state.chips[chip & 1];
        match access {
            Access::ReadStatus => {
                u8::from(self.state.busy_for(chip) > 0) << 7 | chip.controller.address & 0x7F
            }
            _ => chip.controller.dr,
        }
    }

    /// Every byte goes through here. Returns what was on the bus.
    pub(crate) fn transfer(
        &mut self,
        chip: usize,
        access: Access,
        byte: u8,
        carriage: Carriage,
    ) -> u8 {
        let controller = &self.state.chips[chip & 1].controller;
        let value = match carriage {
            _ if !access.rw() => byte,
            // The busy flag was sampled at the first pulse.
            Carriage::Nibbles(first) => first.high | self.output(chip, access) & 0x0F,
            _ => self.output(chip, access),
        };
        let transfer = Transfer {
            site: self.site(),
            chip: chip as u8,
            access,
            value,
            carriage,
            lost: self.would_lose(chip, access),
            ram: controller.ram,
            address: controller.address,
        };
        self.transfers += 1;
        self.doctor.examine(&self.state, &transfer);
        if self.trace.is_on() {
            self.trace.record(transfer);
        }
        if !transfer.lost {
            self.carry_out(chip, access, value);
        }
        value
    }

    #[inline]
    fn carry_out(&mut self, index: usize, access: Access, byte: u8) {
        let State { config, chips, now, .. } = &mut self.state;
        let chip = &mut chips[index & 1];
        match access {
            Access::ReadStatus => return,
            Access::Data => chip.controller.write(byte),
            Access::ReadData => _ = chip.controller.read(),
            Access::Command => {
                if !chip.controller.control.blink {
                    chip.blink_since = *now;
                }
                chip.controller.execute(byte);
                if chip.controller.function.width == Width::Eight {
                    chip.half = None;
                }
            }
        }
        if config.timing == Timing::Strict {
            chip.busy_until = now.saturating_add(config.execution_time(access, byte).into());
        }
    }
}
