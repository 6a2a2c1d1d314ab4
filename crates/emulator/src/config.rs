//! What is fixed when a display is put on the bench.

use crate::{Access, Backpack, Bus, Module, Named, Rom, Start, Supply, Timing};
use alloc::{format, string::String};
use core::ops::RangeInclusive;

/// The choices for a new [`Lcd`](crate::Lcd).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    /// The module.
    pub module: &'static Module,
    /// Its character ROM.
    pub rom: Rom,
    /// The state to begin in.
    pub start: Start,
    /// Whether instructions take time.
    pub timing: Timing,
    /// The wiring.
    pub bus: Bus,
    /// VDD.
    pub supply: Supply,
    /// The controller's oscillator, which scales every execution time and the blink rate.
    pub oscillator_khz: u16,
    /// The backpack's I²C address, or `None` for the one it is sold with.
    pub address: Option<u8>,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            module: <&Module>::ALL[0],
            rom: Rom::default(),
            start: Start::default(),
            timing: Timing::default(),
            bus: Bus::default(),
            supply: Supply::default(),
            oscillator_khz: Self::TYPICAL_KHZ,
            address: None,
        }
    }
}

impl Config {
    /// The frequency that the datasheets' execution times are given for.
    pub const TYPICAL_KHZ: u16 = 270;
    /// The spread of real parts, from DEM16226's datasheet.
    pub const OSCILLATOR_KHZ: RangeInclusive<u16> = 190..=350;

    /// The backpack, if the bus has one.
    pub fn backpack(&self) -> Option<&'static Backpack> {
        Backpack::of(self.bus)
    }

    /// The address that the backpack answers at.
    pub fn i2c_address(&self) -> Option<u8> {
        self.backpack().map(|backpack| self.address.unwrap_or(backpack.address))
    }

    /// The nanoseconds that a transfer keeps a real controller busy.
    pub fn execution_time(&self, access: Access, byte: u8) -> u32 {
        let us = match (access, byte) {
            (Access::ReadStatus, _) => 0,
            (Access::Command, 0x01..=0x03) => Module::CLEAR_US,
            (Access::Command, _) => self.module.instruction_us.into(),
            (Access::Data | Access::ReadData, _) => self.module.ram_us.into(),
        };
        us * 1000 * u32::from(Self::TYPICAL_KHZ) / u32::from(self.oscillator_khz.max(1))
    }

    /// Half a blink in nanoseconds: 102,400 cycles, or 409.6 ms at 250 kHz.
    pub fn blink_phase(&self) -> u64 {
        102_400_000_000 / u64::from(self.oscillator_khz.max(1))
    }

    pub(crate) fn check(&self) -> Result<(), ConfigError> {
        if !Self::OSCILLATOR_KHZ.contains(&self.oscillator_khz) {
            return Err(ConfigError::Oscillator(self.oscillator_khz));
        }
        match (self.backpack(), self.address) {
            (Some(_), _) if self.module.chips() > 1 => Err(ConfigError::BackpackOnTwoChips),
            (Some(backpack), Some(address)) if !backpack.can_answer_at(address) => {
                Err(ConfigError::Address(address))
            }
            (None, Some(_)) => Err(ConfigError::AddressWithoutBackpack),
            _ => Ok(()),
        }
    }
}

/// A [`Config`] that no real display has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConfigError {
    /// Outside [`Config::OSCILLATOR_KHZ`].
    Oscillator(u16),
    /// Not an address that the backpack's jumpers can set.
    Address(u8),
    /// An address for a parallel bus.
    AddressWithoutBackpack,
    /// A backpack has one E line and the module needs two.
    BackpackOnTwoChips,
}

impl ConfigError {
    /// What is wrong and what is allowed.
    pub fn message(self) -> String {
        match self {
            Self::Oscillator(khz) => {
                format!("The oscillator cannot run at {khz} kHz. Use 190 to 350.")
            }
            Self::Address(address) => format!(
                "This backpack cannot have address 0x{address:02X}. Use 0x20 to 0x27, or 0x38 to 0x3F for a PCF8574A."
            ),
            Self::AddressWithoutBackpack => {
                "An I²C address needs a backpack. Use a bus such as pcf8574.".into()
            }
            Self::BackpackOnTwoChips => {
                "A 40x4 needs two E lines and a backpack has one. Use the 8-bit or 4-bit bus."
                    .into()
            }
        }
    }
}

impl core::fmt::Display for ConfigError {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.write_str(&self.message())
    }
}

impl core::error::Error for ConfigError {}
