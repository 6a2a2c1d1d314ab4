//! `embedded-hal` pins, delay and I²C wired to an emulated display, so that firmware's display
//! code can be unit-tested on a desktop. `examples/firmware_test.rs` shows how.
//!
//! The feature `embedded-hal-02` adds the 0.2 traits to the same types, and `embedded-hal-async`
//! the async ones. Nothing here waits, so any executor will do.

use crate::Lcd;
use alloc::rc::Rc;
use core::cell::{RefCell, RefMut};
use core::convert::Infallible;
use embedded_hal::{delay, digital, i2c};

/// Nine clocks at 100 kHz.
const I2C_BYTE_NS: u64 = 90_000;

/// A display and the wires to it.
#[derive(Clone, Debug)]
pub struct Bench {
    lcd: Rc<RefCell<Lcd>>,
    pin_ns: u64,
}

/// One of the display's inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    /// Register select.
    Rs,
    /// Read or write.
    Rw,
    /// Enable.
    E,
    /// The second enable of a 40×4.
    E2,
    /// DB0 to DB7.
    Db(u8),
    /// The switch of the backlight: high is on.
    Backlight,
}

/// A GPIO wired to one [`Line`].
#[derive(Clone, Debug)]
pub struct Pin(Bench, Line);

/// A delay that advances the display's clock and returns at once.
#[derive(Clone, Debug)]
pub struct Delay(Bench);

/// A 100 kHz I²C bus with the backpack on it.
#[derive(Clone, Debug)]
pub struct I2c(Bench);

impl Bench {
    /// Wires up `lcd`. Setting a pin takes 125 ns, as on a 16 MHz AVR.
    pub fn new(lcd: Lcd) -> Self {
        Self { lcd: Rc::new(RefCell::new(lcd)), pin_ns: 125 }
    }

    /// The same for a microcontroller that takes `ns` to set a pin.
    pub fn with_pin_time(self, ns: u64) -> Self {
        Self { pin_ns: ns, ..self }
    }

    /// The display. Drop the result before the firmware runs again.
    pub fn lcd(&self) -> RefMut<'_, Lcd> {
        self.lcd.borrow_mut()
    }

    /// A pin to hand to the firmware.
    pub fn pin(&self, line: Line) -> Pin {
        Pin(self.clone(), line)
    }

    /// A delay to hand to the firmware.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }

    /// An I²C bus to hand to the firmware.
    pub fn i2c(&self) -> I2c {
        I2c(self.clone())
    }
}

impl Pin {
    fn set(&mut self, level: bool) -> Result<(), Infallible> {
        let mut lcd = self.0.lcd();
        let mut pins = lcd.state().pins;
        match self.1 {
            Line::Rs => pins.rs = level,
            Line::Rw => pins.rw = level,
            Line::E => pins.e[0] = level,
            Line::E2 => pins.e[1] = level,
            Line::Backlight => lcd.set_backlight(level),
            Line::Db(bit) => {
                pins.data = pins.data & !(1 << (bit & 7)) | u8::from(level) << (bit & 7)
            }
        }
        if self.1 != Line::Backlight {
            lcd.set_pins(pins);
        }
        lcd.advance(self.0.pin_ns);
        Ok(())
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true)
    }
}

impl digital::InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        let mut lcd = self.0.lcd();
        lcd.advance(self.0.pin_ns);
        let pins = lcd.state().pins;
        Ok(match self.1 {
            Line::Rs => pins.rs,
            Line::Rw => pins.rw,
            Line::E => pins.e[0],
            Line::E2 => pins.e[1],
            Line::Db(bit) => lcd.sample_pins().unwrap_or(pins.data) >> (bit & 7) & 1 == 1,
            Line::Backlight => lcd.state().backlight,
        })
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

impl delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.lcd().advance(ns.into());
    }
}

impl i2c::ErrorType for I2c {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation],
    ) -> Result<(), Self::Error> {
        let mut lcd = self.0.lcd();
        let mut was_reading = None;
        for operation in operations {
            // Neighbouring operations of one kind share a start condition.
            let reading = matches!(operation, i2c::Operation::Read(_));
            if was_reading.replace(reading) != Some(reading) {
                lcd.advance(I2C_BYTE_NS);
                if !lcd.i2c_start(address) {
                    return Err(i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address));
                }
            }
            match operation {
                i2c::Operation::Write(bytes) => bytes.iter().for_each(|&byte| {
                    lcd.advance(I2C_BYTE_NS);
                    lcd.i2c_write(byte);
                }),
                i2c::Operation::Read(bytes) => bytes.fill_with(|| {
                    lcd.advance(I2C_BYTE_NS);
                    lcd.i2c_read()
                }),
            }
        }
        Ok(())
    }
}

#[cfg(feature = "embedded-hal-02")]
mod v02 {
    use super::{Delay, I2c, Infallible, Pin, i2c};
    use embedded_hal_02::blocking::{self, delay};

    impl embedded_hal_02::digital::v2::OutputPin for Pin {
        type Error = Infallible;

        fn set_low(&mut self) -> Result<(), Infallible> {
            self.set(false)
        }

        fn set_high(&mut self) -> Result<(), Infallible> {
            self.set(true)
        }
    }

    impl embedded_hal_02::digital::v2::InputPin for Pin {
        type Error = Infallible;

        fn is_high(&self) -> Result<bool, Infallible> {
            embedded_hal::digital::InputPin::is_high(&mut self.clone())
        }

        fn is_low(&self) -> Result<bool, Infallible> {
            embedded_hal::digital::InputPin::is_low(&mut self.clone())
        }
    }

    impl<T: Into<u64>> delay::DelayUs<T> for Delay {
        fn delay_us(&mut self, us: T) {
            self.0.lcd().advance(us.into().saturating_mul(1_000));
        }
    }

    impl<T: Into<u64>> delay::DelayMs<T> for Delay {
        fn delay_ms(&mut self, ms: T) {
            self.0.lcd().advance(ms.into().saturating_mul(1_000_000));
        }
    }

    impl blocking::i2c::Write for I2c {
        type Error = i2c::ErrorKind;

        fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error> {
            i2c::I2c::write(self, address, bytes)
        }
    }

    impl blocking::i2c::WriteRead for I2c {
        type Error = i2c::ErrorKind;

        fn write_read(
            &mut self,
            address: u8,
            bytes: &[u8],
            buffer: &mut [u8],
        ) -> Result<(), Self::Error> {
            i2c::I2c::write_read(self, address, bytes, buffer)
        }
    }

    impl blocking::i2c::Read for I2c {
        type Error = i2c::ErrorKind;

        fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Self::Error> {
            i2c::I2c::read(self, address, bytes)
        }
    }
}

#[cfg(feature = "embedded-hal-async")]
mod asynchronous {
    use super::{Delay, I2c, delay, i2c};

    impl embedded_hal_async::delay::DelayNs for Delay {
        async fn delay_ns(&mut self, ns: u32) {
            delay::DelayNs::delay_ns(self, ns);
        }
    }

    impl embedded_hal_async::i2c::I2c for I2c {
        async fn transaction(
            &mut self,
            address: u8,
            operations: &mut [i2c::Operation<'_>],
        ) -> Result<(), Self::Error> {
            i2c::I2c::transaction(self, address, operations)
        }
    }
}
