//! A script or sketch as a link carries it.

use crate::{LinkError, Packed};
use dotglass_emulator::named;

named! {
    /// What a program is written in.
    Language as "language" {
        /// The bus script.
        Script = "script",
        /// An Arduino sketch.
        Sketch = "sketch",
        /// MicroPython.
        Python = "python",
        /// An Intel HEX file for the ATmega328P.
        Firmware = "firmware",
    }
}

impl Language {
    /// Whether an engine runs it, and so chooses the display's wiring.
    pub fn has_engine(self) -> bool {
        self != Self::Script
    }

    /// Whether a program can have several files.
    pub fn has_files(self) -> bool {
        matches!(self, Self::Sketch | Self::Python)
    }

    /// The name of its first file, unless the program says another.
    pub fn main_file(self) -> &'static str {
        match self {
            Self::Script => "script.lcd",
            Self::Sketch => "sketch.ino",
            Self::Python => "main.py",
            Self::Firmware => "firmware.hex",
        }
    }
}

/// A program's source, compressed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// What it is written in.
    pub language: Language,
    /// Its source.
    pub packed: Packed,
}

impl Program {
    /// The longest source that a link holds.
    pub const MAX_BYTES: usize = 256 * 1024;

    /// Compresses `source`. `None` if it is longer than [`Program::MAX_BYTES`].
    pub fn pack(language: Language, source: &str) -> Option<Self> {
        Some(Self { language, packed: Packed::new(source, Self::MAX_BYTES, 9)? })
    }

    /// The source.
    ///
    /// # Errors
    /// If it does not unpack to text of the stated length.
    pub fn source(&self) -> Result<String, LinkError> {
        self.packed.text()
    }
}
