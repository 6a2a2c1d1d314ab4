//! What LiquidCrystal and LiquidCrystal_I2C put on the wires. The times are from recordings of an Uno.

use super::driver::{Driver, Register, Wiring};
use super::uno::Board;
use dotglass_emulator::{Bus, Pins, Remark, Signal};

const US: u64 = 1000;
/// One I²C transaction of one byte, at 100 kHz.
const I2C_BYTE_NS: u64 = 245 * US;
const MAX_OBJECTS: usize = 8;
const USUAL_ADDRESS: u8 = 0x27;

impl Board {
    /// Returns the new object's position.
    pub fn add_driver(&mut self, mut wiring: Wiring, size: [u8; 2]) -> Result<usize, String> {
        match (self.drivers.first().map(|it| it.wiring), &mut wiring) {
            (None, _) => {}
            (Some(Wiring::Parallel { control: first, .. }), Wiring::Parallel { control, chip, .. })
                if self.drivers.iter().all(|it| matches!(it.wiring, Wiring::Parallel { control: other, .. } if other == first || other == *control)) =>
            {
                *chip = usize::from(control[1] != first[1]);
            }
            (Some(Wiring::Backpack { address: first, .. }), Wiring::Backpack { address, .. }) if first == *address => {}
            _ => return Err(SECOND_DISPLAY.into()),
        }
        let function = if wiring.bus() == Bus::EightBit { 0x30 } else { 0x20 };
        let driver =
            Driver { wiring, size, is_begun: false, is_lit: false, function, control: 0, entry: 0 };
        // An object that a function makes afresh on every call takes the place of the last.
        let index =
            self.drivers.iter().position(|it| it.wiring == wiring).unwrap_or(self.drivers.len());
        if index == MAX_OBJECTS {
            return Err(SECOND_DISPLAY.into());
        }
        self.drivers.splice(index..self.drivers.len().min(index + 1), [driver]);
        if let Wiring::Parallel { .. } = wiring {
            // LiquidCrystal's constructor starts the display as one row of 16.
            self.initialise(index, size, false);
        }
        Ok(index)
    }

    pub fn begin(&mut self, index: usize, size: [u8; 2], is_tall: bool) -> Result<(), String> {
        if matches!(self.drivers[index].wiring, Wiring::Parallel { chip: 1, .. }) && size[0] != 40 {
            return Err(SECOND_DISPLAY.into());
        }
        self.drivers[index].is_begun = true;
        if size == [16, 1] && !self.is_module_stated {
            self.remark(Remark::AnySixteenByOne);
        }
        self.initialise(index, size, is_tall);
        Ok(())
    }

    /// The datasheet's initialisation by instruction.
    fn initialise(&mut self, index: usize, size: [u8; 2], is_tall: bool) {
        let driver = &mut self.drivers[index];
        driver.size = size;
        driver.function |= if size[1] > 1 {
            0x08
        } else if is_tall {
            0x04
        } else {
            0
        };
        (driver.control, driver.entry) = (0, 0);
        let Driver { wiring, function, .. } = *driver;
        let has_backpack = matches!(wiring, Wiring::Backpack { .. });
        if has_backpack {
            self.wait(50_000 * US);
            self.light(index, self.drivers[index].is_lit);
            self.wait(1_000_000 * US);
        } else {
            // The library asks for 50 ms, but that many microseconds overflow on an Uno.
            self.wait(890 * US);
        }
        if wiring.bus() == Bus::EightBit {
            [4500, 150, 0].into_iter().for_each(|us| self.command(index, function, us));
        } else {
            for (nibble, us) in [(0x30, 4500), (0x30, 4500), (0x30, 150), (0x20, 0)] {
                self.pulse(index, false, nibble);
                self.wait(us * US);
            }
        }
        self.command(index, function, 0);
        self.switch(index, Register::Control, 0x04, true);
        self.command(index, 0x01, 2000);
        self.switch(index, Register::Entry, 0x02, true);
        if has_backpack {
            self.command(index, 0x02, 2000);
        }
    }

    pub fn command(&mut self, index: usize, byte: u8, then_us: u64) {
        self.send(index, false, byte);
        self.wait(then_us * US);
    }

    pub fn switch(&mut self, index: usize, register: Register, bit: u8, is_on: bool) {
        let driver = &mut self.drivers[index];
        let bits = match register {
            Register::Entry => &mut driver.entry,
            Register::Control => &mut driver.control,
        };
        *bits = if is_on { *bits | bit } else { *bits & !bit };
        let byte = register as u8 | *bits;
        self.command(index, byte, 0);
    }

    pub fn set_cursor(&mut self, index: usize, column: u8, row: u8) {
        let Driver { wiring, size: [columns, rows], .. } = self.drivers[index];
        // LiquidCrystal_I2C takes every display to be 20 wide, and allows one row too many.
        let (row, width) = match wiring {
            Wiring::Backpack { .. } => (if row > rows { rows.wrapping_sub(1) } else { row }, 20),
            Wiring::Parallel { .. } => (row.min(rows.wrapping_sub(1)), columns),
        };
        let start = [0, 0x40, width, width.wrapping_add(0x40)][usize::from(row.min(3))];
        if (width, row / 2, column) == (16, 1, 4) {
            self.remark(Remark::Indented);
        }
        self.command(index, 0x80 | start.wrapping_add(column), 0);
    }

    /// Takes the number that `createChar` is given, of which the display sees only three bits.
    pub fn number_glyph(&mut self, number: u8) {
        let earlier = self.glyph_numbers[usize::from(number % 8)].replace(number);
        if let Some(other) = earlier.filter(|&other| other != number) {
            self.remark(Remark::NinthGlyph(other.max(number)));
        }
    }

    pub fn light(&mut self, index: usize, is_lit: bool) {
        self.drivers[index].is_lit = is_lit;
        self.expander(index, 0);
    }

    pub fn send(&mut self, index: usize, is_data: bool, byte: u8) {
        if self.drivers[index].wiring.bus() == Bus::EightBit {
            return self.pulse(index, is_data, byte);
        }
        self.pulse(index, is_data, byte & 0xF0);
        self.pulse(index, is_data, byte << 4);
    }

    /// Latches `data`, of which a narrow bus carries the top four bits.
    fn pulse(&mut self, index: usize, rs: bool, data: u8) {
        match self.drivers[index].wiring {
            wiring @ Wiring::Parallel { control, data: data_pins, chip } => {
                (self.lines.rs, self.lines.data) = (rs, data);
                let mut pins = control.into_iter().chain(data_pins.into_iter().flatten());
                if let Some(pin) = pins.find(|&pin| self.serial.holds(pin))
                    && !std::mem::replace(&mut self.has_lost_a_pin, true)
                {
                    self.remark(Remark::SerialPin(pin));
                }
                let set_up = if wiring.bus() == Bus::EightBit { 55_000 } else { 28_000 };
                for (ns, e) in [(17_000, false), (set_up, true), (6_750, false)] {
                    self.wait(ns);
                    self.lines.e[chip] = e;
                    self.emit(Signal::Pins(
                        self.as_the_serial_port_leaves(control, data_pins, chip),
                    ));
                }
                self.wait(94 * US);
            }
            Wiring::Backpack { pins: [e, rs_pin, db4, _], .. } => {
                let port = (data >> 4) << db4 | u8::from(rs) << rs_pin;
                [port, port | 1 << e, port].into_iter().for_each(|port| self.expander(index, port));
                self.wait(51 * US);
            }
        }
    }

    /// RX and TX rest high, whatever is written to their pins.
    fn as_the_serial_port_leaves(
        &self,
        [rs, e]: [u8; 2],
        data: [Option<u8>; 8],
        chip: usize,
    ) -> Pins {
        let mut pins = self.lines;
        pins.rs |= self.serial.holds(rs);
        pins.e[chip] |= self.serial.holds(e);
        for (bit, pin) in data.into_iter().enumerate() {
            pins.data |= u8::from(pin.is_some_and(|pin| self.serial.holds(pin))) << bit;
        }
        pins
    }

    fn expander(&mut self, index: usize, port: u8) {
        if let Driver {
            wiring: Wiring::Backpack { address, pins, is_light_inverted },
            is_lit,
            ..
        } = self.drivers[index]
        {
            self.i2c(address, port | u8::from(is_lit != is_light_inverted) << pins[3]);
        }
    }

    fn i2c(&mut self, address: u8, byte: u8) {
        self.wait(I2C_BYTE_NS);
        self.emit(Signal::I2c { address, byte });
    }

    /// Sends what `Wire` holds. False if nothing answers at its address.
    pub fn transmit(&mut self) -> bool {
        let (address, bytes) = std::mem::take(&mut self.wire);
        self.wait(110 * US);
        if is_backpack_address(address) && !bytes.is_empty() {
            self.own_backpack.get_or_insert(address);
        }
        // A driver of the sketch's own may look for the backpack before it writes.
        let unclaimed = self.drivers.is_empty().then_some(USUAL_ADDRESS);
        let is_answered = self.backpack_address().or(unclaimed) == Some(address);
        if is_answered {
            bytes.into_iter().for_each(|byte| self.i2c(address, byte));
        }
        is_answered
    }

    /// Where the backpack is. It follows the sketch, unless no such backpack is made.
    pub fn backpack_address(&self) -> Option<u8> {
        match self.drivers.first().map(|it| it.wiring) {
            Some(Wiring::Backpack { address, .. }) if is_backpack_address(address) => Some(address),
            Some(Wiring::Backpack { .. }) => Some(USUAL_ADDRESS),
            Some(Wiring::Parallel { .. }) => None,
            None => self.own_backpack,
        }
    }

    /// How the display is wired.
    pub fn bus(&self) -> Bus {
        let own = if self.own_backpack.is_some() { Bus::Pcf8574 } else { Bus::FourBit };
        self.drivers.first().map_or(own, |it| it.wiring.bus())
    }
}

fn is_backpack_address(address: u8) -> bool {
    matches!(address, 0x20..=0x27 | 0x38..=0x3F)
}

const SECOND_DISPLAY: &str =
    "A second display is not supported. Two objects can only be the halves of a 40×4.";
