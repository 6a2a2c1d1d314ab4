//! A script or sketch as a link carries it.

use alloc::vec::Vec;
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
    /// The length of the source in bytes.
    pub length: usize,
    /// The source as UTF-8 in raw DEFLATE.
    pub deflated: Vec<u8>,
}

impl Program {
    /// The longest source that a link holds.
    pub const MAX_BYTES: usize = 256 * 1024;

    /// Compresses `source`. `None` if it is longer than [`Program::MAX_BYTES`].
    #[cfg(feature = "deflate")]
    pub fn pack(language: Language, source: &str) -> Option<Self> {
        (source.len() <= Self::MAX_BYTES).then(|| Self {
            language,
            length: source.len(),
            deflated: miniz_oxide::deflate::compress_to_vec(source.as_bytes(), 9),
        })
    }

    /// The source.
    ///
    /// # Errors
    /// If it does not unpack to text of the stated length.
    pub fn source(&self) -> Result<alloc::string::String, crate::LinkError> {
        crate::inflate::inflate(&self.deflated, self.length)
            .and_then(|bytes| alloc::string::String::from_utf8(bytes).ok())
            .ok_or(crate::LinkError::Damaged)
    }
}
