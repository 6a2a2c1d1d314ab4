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
