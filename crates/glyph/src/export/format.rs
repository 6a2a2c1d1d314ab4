//! The languages that code is written in, and the ways to write a row.

use dotglass_emulator::named;

named! {
    /// A language and library.
    Format as "format" {
        /// Arduino's LiquidCrystal.
        Arduino = "arduino",
        /// LiquidCrystal_I2C.
        ArduinoI2c = "arduino-i2c",
        /// C with no library.
        C = "c",
        /// MicroPython with a PCF8574 backpack and no library.
        MicroPython = "micropython",
        /// MicroPython with the `I2cLcd` library.
        MicroPythonI2cLcd = "micropython-i2clcd",
        /// Adafruit's CircuitPython library.
        CircuitPython = "circuitpython",
        /// RPLCD on a Raspberry Pi.
        Rplcd = "rplcd",
        /// Rust on embedded-hal.
        Rust = "rust",
        /// ESPHome's YAML.
        EspHome = "esphome",
        /// GNU assembly for the AVR.
        Assembly = "assembly",
        /// JSON.
        Json = "json",
        /// The bus script.
        Script = "script",
    }
}

named! {
    /// How rows are written.
    Notation as "notation" {
        /// A row to a line, so that the picture shows.
        Binary = "binary",
        /// Hex.
        Hex = "hex",
        /// Decimal.
        Decimal = "decimal",
    }
}

impl Format {
    /// Its name for people.
    pub fn title(self) -> &'static str {
        self.about().0
    }

    /// The ending of a file of it.
    pub fn extension(self) -> &'static str {
        self.about().1
    }

    /// Whether its arrays say which slot each goes in.
    pub fn has_slots(self) -> bool {
        matches!(self, Self::EspHome | Self::Json | Self::Script)
    }

    pub(super) fn comment(self) -> &'static str {
        match self.extension() {
            "ino" | "c" | "rs" => "//",
            "S" => ";",
            _ => "#",
        }
    }

    fn about(self) -> (&'static str, &'static str) {
        match self {
            Self::Arduino => ("Arduino LiquidCrystal", "ino"),
            Self::ArduinoI2c => ("Arduino LiquidCrystal_I2C", "ino"),
            Self::C => ("Plain C", "c"),
            Self::MicroPython => ("MicroPython", "py"),
            Self::MicroPythonI2cLcd => ("MicroPython I2cLcd", "py"),
            Self::CircuitPython => ("CircuitPython", "py"),
            Self::Rplcd => ("RPLCD", "py"),
            Self::Rust => ("Rust", "rs"),
            Self::EspHome => ("ESPHome", "yaml"),
            Self::Assembly => ("AVR assembly", "S"),
            Self::Json => ("JSON", "json"),
            Self::Script => ("Bus script", "lcd"),
        }
    }
}

impl Notation {
    pub(super) fn row(self, row: u8) -> String {
        match self {
            Self::Binary => format!("0b{row:05b}"),
            Self::Hex => format!("0x{row:02X}"),
            Self::Decimal => row.to_string(),
        }
    }

    /// What goes between an array's brackets.
    pub(super) fn list(self, rows: &[u8], indent: &str) -> String {
        let rows: Vec<_> = rows.iter().map(|&row| self.row(row)).collect();
        match self {
            Self::Binary => format!("\n{indent}{},\n", rows.join(&format!(",\n{indent}"))),
            _ => rows.join(", "),
        }
    }
}
