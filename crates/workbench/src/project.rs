//! A design as JSON, for project files and browser storage. `docs/links.md` describes it.

use crate::{Design, MAX_FRAMES, Picture, Work};
use dotglass_emulator::Named;
use dotglass_glyph::Bitmap;
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

#[derive(Deserialize)]
struct Head {
    dotglass: u32,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct File {
    dotglass: u32,
    /// The display, its look and the glyphs' names.
    link: String,
    frames: [Vec<Vec<u8>>; 8],
    frame_ms: u16,
    picture_size: [u8; 2],
    picture_dots: Vec<u8>,
    picture_slots: Vec<u8>,
    script: String,
    sketch: String,
    program: Option<String>,
}

impl Design {
    /// The largest project file that is read.
    pub const MAX_FILE_BYTES: usize = 16 << 20;

    /// All of it as a project file.
    pub fn to_project(&self) -> String {
        let Work { frames, frame_ms, picture, sources: [script, sketch], program, .. } = &self.work;
        let file = File {
            dotglass: VERSION,
            link: self.still_link(),
            frames: frames.clone(),
            frame_ms: *frame_ms,
            picture_size: picture.size,
            picture_dots: picture.dots.rows().into(),
            picture_slots: picture.slots.clone(),
            script: script.to_string(),
            sketch: sketch.to_string(),
            program: program.map(|language| language.name().into()),
        };
        serde_json::to_string(&file).unwrap_or_default() + "\n"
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
        if head.dotglass > VERSION {
            return Err(
                "This project was saved by a newer version of Dotglass. Update to open it.".into(),
            );
        }
        let damaged = |cause: &dyn std::fmt::Display| format!("This project is damaged: {cause}.");
        let file: File = serde_json::from_str(text).map_err(|cause| damaged(&cause))?;
        let Self { state, work } = Self::from_link(&file.link)?;

        let fits = |frames: &Vec<Vec<u8>>| {
            let is_glyph =
                |rows: &Vec<u8>| matches!(rows.len(), 8 | 11) && rows.iter().all(|&row| row < 32);
            frames.len() != 1 && frames.len() <= MAX_FRAMES && frames.iter().all(is_glyph)
        };
        if !file.frames.iter().all(fits) || !(50..=5000).contains(&file.frame_ms) {
            return Err(damaged(&"its animation is not one that Dotglass writes"));
        }
        let dots = Bitmap::new(Picture::MAX_SIZE[0].into(), &file.picture_dots);
        let picture = Picture { size: file.picture_size, dots, slots: file.picture_slots };
        if picture.dots.size() != work.picture.dots.size()
            || (0..2).any(|axis| !(1..=Picture::MAX_SIZE[axis]).contains(&picture.size[axis]))
            || picture.slots.iter().any(|&slot| slot > 7)
        {
            return Err(damaged(&"its picture is not one that Dotglass writes"));
        }
        let work = Work {
            frames: file.frames,
            frame_ms: file.frame_ms,
            picture,
            sources: [file.script.into(), file.sketch.into()],
            program: file.program.as_deref().map(Named::parse).transpose()?,
            ..work
        };
        Ok(Self { state, work })
    }
}
