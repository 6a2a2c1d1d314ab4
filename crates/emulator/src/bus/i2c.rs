//! I²C transactions with the backpack. They take no time: the caller advances the clock.

use crate::Lcd;

impl Lcd {
    /// Begins a transaction with `address`. True if the backpack acknowledges.
    pub fn i2c_start(&mut self, address: u8) -> bool {
        let Some(own) = self.state.config.i2c_address() else { return false };
        self.state.expander.pointed = false;
        self.doctor.addressed(address, own, self.site());
        address == own
    }

    /// Writes one byte of an acknowledged transaction.
    pub fn i2c_write(&mut self, byte: u8) {
        let Some(backpack) = self.state.config.backpack() else { return };
        backpack.write(&mut self.state.expander, byte);
        let (pins, backlight) = backpack.outputs(&self.state.expander);
        self.state.backlight = backlight;
        self.doctor.i2c_byte(&self.state, byte, self.site());
        self.set_pins(pins);
    }

    /// Reads one byte of an acknowledged transaction. An empty bus reads 0xFF.
    pub fn i2c_read(&mut self) -> u8 {
        let driven = self.read_pins();
        let backpack = self.state.config.backpack();
        backpack.map_or(0xFF, |backpack| backpack.read(&mut self.state.expander, driven))
    }
}
