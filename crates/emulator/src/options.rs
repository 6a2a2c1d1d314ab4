//! The named choices among a display's options.

use crate::named;

named! {
    /// The state that a new display is in.
    Start as "start" {
        /// Initialised for its module and bus, cleared and on.
        Ready = "ready",
        /// As the reset circuit leaves it.
        PowerOn = "power-on",
    }
}

named! {
    /// Whether instructions take time.
    Timing as "timing" {
        /// Never busy, and pulses may be of any length.
        Relaxed = "relaxed",
        /// Datasheet times; writes while busy are lost.
        Strict = "strict",
    }
}

named! {
    /// How the display is wired to the microcontroller.
    Bus as "bus" {
        /// All eight data lines.
        EightBit = "8-bit",
        /// DB7..DB4; the others are left open.
        FourBit = "4-bit",
        /// The common PCF8574 backpack.
        Pcf8574 = "pcf8574",
        /// The same with its backlight active low.
        Lcm1602 = "pcf8574-lcm1602",
        /// The mjkdz and GY-I2CLCD boards.
        Mjkdz = "pcf8574-mjkdz",
        /// Adafruit's backpack.
        Mcp23008 = "mcp23008",
    }
}

named! {
    /// VDD, which picks the bus timing table.
    Supply as "supply" {
        /// 5 V.
        Five = "5V",
        /// 3.3 V.
        Three = "3.3V",
    }
}
