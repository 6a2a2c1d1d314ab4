//! Files that are chosen or dropped.

use super::bench::{LiveBench, use_bench};
use super::saving::{Saving, use_saving};
use super::ui::{Dialog, Pane, Tab, Ui, use_ui};
use crate::host::files as host;
use dotglass_capture::{Reader, Wiring};
use dotglass_glyph::MAX_IMPORT_BYTES;
use dotglass_scene::{Language, Script};
use dotglass_workbench::{Design, FileKind};
use js_sys::Uint8Array;
use leptos::{prelude::*, task::spawn_local};
use web_sys::File;

const MAX_IMAGE_BYTES: usize = 32 << 20;

#[derive(Clone, Copy)]
pub struct Files {
    bench: LiveBench,
    saving: Saving,
    ui: Ui,
}

pub fn use_files() -> Files {
    Files { bench: use_bench(), saving: use_saving(), ui: use_ui() }
}

async fn bytes(file: &File, limit: usize) -> Result<Uint8Array, String> {
    if file.size() as usize > limit {
        let megabytes = limit / 1_000_000;
        return Err(format!("This is over {megabytes} MB, the limit for its kind of file."));
    }
    host::bytes(file).await
}

/// What a dropped file is.
async fn kind_of(file: &File) -> Result<FileKind, String> {
    if file.type_().starts_with("image/") {
        return Ok(FileKind::Image);
    }
    let head = host::head(file, FileKind::HEAD_BYTES).await?;
    // What is not text is left to the reader for its name, which says what it is.
    let text = host::decode(&head).await.map(|decoded| decoded.text());
    Ok(FileKind::of(&file.name(), &text.unwrap_or_default()))
}

impl Files {
    /// Opens a file as `kind`, or with none as what it is.
    pub fn open(self, file: File, kind: Option<FileKind>) {
        spawn_local(async move {
            if let Err(reason) = self.read(&file, kind).await {
                self.ui.dialog.set(None);
                self.ui.say(format!("{}: {reason}", file.name()));
            }
            self.ui.progress.set(None);
        });
    }

    async fn read(self, file: &File, kind: Option<FileKind>) -> Result<(), String> {
        let kind = match kind {
            Some(kind) => kind,
            None => kind_of(file).await?,
        };
        match kind {
            FileKind::Glyphs => self.glyphs(file).await,
            FileKind::Image => self.image(file).await,
            FileKind::Design => self.design(file).await,
            FileKind::Capture => self.capture(file).await,
            FileKind::Program(language) => self.program(file, language).await,
        }
    }

    async fn glyphs(self, file: &File) -> Result<(), String> {
        let bytes = bytes(file, MAX_IMPORT_BYTES).await?;
        if let Ok(design) = Design::from_project_text(&host::decode(&bytes).await?.text()) {
            self.saving.replace(design);
            return Ok(());
        }
        self.ui.find_glyphs(String::new());
        self.ui.import.set(Some(host::glyphs(&bytes).await));
        self.ui.dialog.set(Some(Dialog::Import));
        Ok(())
    }

    async fn image(self, file: &File) -> Result<(), String> {
        if file.size() as usize > MAX_IMAGE_BYTES {
            return Err("This image is over 32 MB.".into());
        }
        let image = host::image(file).await?;
        self.bench.act(|bench| bench.take_image(&image, 128))?;
        self.ui.image.set(Some(image));
        self.ui.show_pane(Pane::Picture);
        Ok(())
    }

    async fn design(self, file: &File) -> Result<(), String> {
        let text = host::decode(&bytes(file, Design::MAX_FILE_BYTES).await?).await?.text();
        let is_link = text.trim_start().starts_with(['h', '#', 'v']);
        let design =
            if is_link { Design::from_link(&text) } else { Design::from_project_text(&text) };
        design.map(|design| self.saving.replace(design))
    }

    async fn program(self, file: &File, language: Language) -> Result<(), String> {
        let decoded = host::decode(&bytes(file, Script::MAX_BYTES).await?).await?;
        self.saving.save();
        self.ui.say(decoded.note().unwrap_or_default());
        self.bench.act(|bench| bench.open_source(language, &decoded.text()));
        self.ui.dialog.set(None);
        self.ui.tab.set(Tab::of(language));
        Ok(())
    }

    async fn capture(self, file: &File) -> Result<(), String> {
        Reader::check_size(file.size() as usize)?;
        self.ui.tab.set(Tab::Trace);
        let progress = move |part| self.ui.progress.set(Some(part));
        progress(0.0);
        let capture = host::capture(&host::bytes(file).await?, progress).await?;
        let wiring = Wiring::guess(&capture);
        self.saving.save();
        self.ui.say(String::new());
        // The form that matches channels says what is lacking, and what was assumed.
        _ = self.bench.act(|bench| bench.show_capture(&capture, &wiring));
        self.ui.capture.set(Some((capture, wiring)));
        Ok(())
    }
}
