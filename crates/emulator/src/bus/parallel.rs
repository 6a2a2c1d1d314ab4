//! E pulses become transfers.

use crate::{Access, Bus, Carriage, Half, Lcd, Pins, Width};

impl Lcd {
    /// Holds new levels on the pins. When E falls, the levels held just before it are latched.
    pub fn set_pins(&mut self, pins: Pins) {
        let held = core::mem::replace(&mut self.state.pins, pins);
        self.doctor.pins_changed(&self.state, held, self.site());
        for chip in 0..self.state.config.module.chips() {
            if held.e[chip] && !pins.e[chip] {
                self.latch(chip, held);
            }
        }
    }

    /// DB7..DB0 while the display drives them. In 4-bit mode the nibble is in DB7..DB4.
    pub fn read_pins(&self) -> Option<u8> {
        let chip = self.driving()?;
        let byte = self.output(chip, self.state.pins.access());
        let chip = &self.state.chips[chip];
        Some(match (chip.controller.function.width, chip.half) {
            (Width::Eight, _) => byte,
            (Width::Four, None) => byte & 0xF0,
            (Width::Four, Some(_)) => byte << 4,
        })
    }

    /// [`Lcd::read_pins`] as a program does it, which can be too soon after E rose.
    pub fn sample_pins(&mut self) -> Option<u8> {
        self.doctor.sampled(&self.state, self.driving()?, self.site());
        self.read_pins()
    }

    fn driving(&self) -> Option<usize> {
        let pins = self.state.pins;
        (0..self.state.config.module.chips()).find(|&chip| pins.rw && pins.e[chip])
    }

    /// One pulse of E with `nibble` on DB7..DB4, at a pace that any module accepts.
    pub fn nibble(&mut self, access: Access, nibble: u8) {
        let mut pins = Pins { rs: access.rs(), rw: access.rw(), e: [false; 2], data: nibble << 4 };
        for level in [false, true, false] {
            for chip in self.state.selected() {
                pins.e[chip & 1] = level;
            }
            self.set_pins(pins);
            self.advance(Self::EDGE_NS);
        }
    }

    /// The time that [`Lcd::nibble`] leaves after each of its three changes of level.
    pub const EDGE_NS: u64 = 500;

    fn latch(&mut self, index: usize, held: Pins) {
        let access = held.access();
        // Open data lines are pulled up.
        let data = held.data | if self.state.config.bus == Bus::EightBit { 0 } else { 0x0F };
        let is_lost = self.would_lose(index, access);
        self.doctor.pulse(&self.state, index, (access, data), is_lost);
        let chip = &mut self.state.chips[index & 1];
        if is_lost || chip.controller.function.width == Width::Eight {
            self.transfer(index, access, data, Carriage::Pulse);
        } else if let Some(first) = chip.half.take() {
            self.transfer(index, access, first.high | data >> 4, Carriage::Nibbles(first));
        } else {
            let on_the_bus = if access.rw() { self.output(index, access) } else { data };
            self.state.chips[index & 1].half = Some(Half { access, high: on_the_bus & 0xF0 });
        }
    }
}
