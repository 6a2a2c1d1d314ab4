//! A design as JSON, for project files, browser storage and links. `docs/links.md` describes it.

mod records;
mod v1;
mod v2;

use crate::Design;
use serde::Deserialize;

#[derive(Deserialize)]
struct Head {
    dotglass: u32,
}

impl Design {
    /// The largest project file that is read.
    pub const MAX_FILE_BYTES: usize = 16 << 20;

    /// All of it as a project file.
    pub fn to_project(&self) -> String {
        serde_json::to_string(&v2::File::of(self)).unwrap_or_default() + "\n"
    }

    /// Opens a project file.
    ///
    /// # Errors
    /// If it is too big, damaged, too new or something else.
    pub fn from_project(bytes: &[u8]) -> Result<Self, String> {
        if bytes.len() > Self::MAX_FILE_BYTES {
            return Err("This file is over 16 MB, so it is not a Dotglass project.".into());
        }
        Self::from_project_text(&dotglass_text::decode(bytes)?.text)
    }

    /// Opens a project that is already text.
    ///
    /// # Errors
    /// If it is damaged, too new or something else.
    pub fn from_project_text(text: &str) -> Result<Self, String> {
        let head: Head = serde_json::from_str(text)
            .map_err(|cause| format!("This is not a whole Dotglass project: {cause}."))?;
        match head.dotglass {
            ..=1 => serde_json::from_str::<v1::File>(text).map_err(records::damaged)?.design(),
            2 => serde_json::from_str::<v2::File>(text).map_err(records::damaged)?.design(),
            _ => Err(records::NEWER.into()),
        }
    }
}
