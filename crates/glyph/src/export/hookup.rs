//! How a display is connected to the board that a program runs on.

use super::Format;

/// The pins of an Uno, with A0 to A5 as 14 to 19.
const UNO_PINS: u8 = 20;

/// The part of a [`Hookup`] that a format's program has in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wires {
    /// None of it.
    Unstated,
    /// Six pins, and a second E for a 40×4.
    Parallel,
    /// A backpack's address, on the board's own I²C pins.
    Address,
    /// A backpack's address, SDA and SCL.
    AddressAndPins,
}

/// How a display is connected. What is `None` is as is usual for the format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hookup {
    /// The backpack's I²C address.
    pub address: Option<u8>,
    /// The board's pins for [`Hookup::SIGNALS`].
    pub pins: Option<[u8; 7]>,
    /// The board's pins for SDA and SCL.
    pub i2c_pins: Option<[u8; 2]>,
}

impl Hookup {
    /// The display's pins on four data lines. Only a 40×4 has the last.
    pub const SIGNALS: [&str; 7] = ["RS", "E", "D4", "D5", "D6", "D7", "E2"];
    /// The highest number of a pin.
    pub const MAX_PIN: u8 = 99;

    /// Whether the jumpers of a PCF8574 or PCF8574A can give this address.
    pub fn is_address(address: u8) -> bool {
        matches!(address, 0x20..=0x27 | 0x38..=0x3F)
    }

    /// Whether its address and pins can be.
    pub fn is_in_range(&self) -> bool {
        let mut pins = self.pins.into_iter().flatten().chain(self.i2c_pins.into_iter().flatten());
        pins.all(|pin| pin <= Self::MAX_PIN) && self.address.is_none_or(Self::is_address)
    }

    /// The address that programs use.
    pub fn address(&self) -> u8 {
        self.address.unwrap_or(0x27)
    }

    /// The other of the two addresses that backpacks are sold with.
    pub(super) fn other_address(&self) -> u8 {
        if self.address() == 0x27 { 0x3F } else { 0x27 }
    }

    /// The pins that a program in `format` uses.
    pub fn pins(&self, format: Format) -> [u8; 7] {
        self.pins.unwrap_or(match format {
            Format::CircuitPython => [7, 8, 9, 10, 11, 12, 13],
            _ => [12, 11, 5, 4, 3, 2, 10],
        })
    }

    /// SDA and SCL. The usual pair is free on a Pico, an ESP8266, and an ESP32, S3 or C3.
    pub fn i2c_pins(&self) -> [u8; 2] {
        self.i2c_pins.unwrap_or([4, 5])
    }

    pub(super) fn check(&self, format: Format, chips: usize) -> Result<(), String> {
        let (pins, names) = match format.wires() {
            Wires::Parallel => (self.pins(format)[..5 + chips].to_vec(), &Self::SIGNALS[..]),
            Wires::AddressAndPins => (self.i2c_pins().into(), &["SDA", "SCL"][..]),
            Wires::Address | Wires::Unstated => return Ok(()),
        };
        for (at, pin) in pins.iter().enumerate() {
            let name = names[at];
            if let Some(other) = pins[..at].iter().position(|other| other == pin) {
                let other = names[other];
                return Err(format!(
                    "{other} and {name} are both on pin {pin}. Give each its own."
                ));
            }
            if matches!(format, Format::C | Format::Assembly) && *pin >= UNO_PINS {
                return Err(format!(
                    "{name} is on pin {pin}, and this program is for an Uno, whose pins are 0 to 19."
                ));
            }
        }
        Ok(())
    }
}

impl Format {
    /// What its program says of the connection.
    pub fn wires(self) -> Wires {
        match self {
            Self::Arduino | Self::C | Self::CircuitPython | Self::Assembly => Wires::Parallel,
            Self::ArduinoI2c | Self::Rplcd => Wires::Address,
            Self::MicroPython | Self::MicroPythonI2cLcd | Self::EspHome => Wires::AddressAndPins,
            Self::Rust | Self::Json | Self::Script => Wires::Unstated,
        }
    }
}
