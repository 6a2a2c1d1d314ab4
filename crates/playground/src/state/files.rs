//! Files that are chosen or dropped.

use super::bench::{LiveBench, use_bench};
use super::saving::{Saving, use_saving};
use super::ui::{Dialog, Pane, Tab, Ui, use_ui};
use crate::host::files as host;
use dotglass_capture::{Reader, Wiring};
use dotglass_glyph::MAX_IMPORT_BYTES;
use dotglass_scene::{Language, Script};
use dotglass_text::files;
use dotglass_workbench::{Design, FileKind};
use js_sys::Uint8Array;
use leptos::{prelude::*, task::spawn_local};
use web_sys::{File, FileList};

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

fn named(file: &File) -> impl Fn(String) -> String {
    |reason| format!("{}: {reason}", file.name())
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
    /// Opens a program's files together. Of any others it opens the first, as `kind` or as what it is.
    pub fn open(self, list: &FileList, kind: Option<FileKind>) {
        let mut all = Vec::from_iter((0..list.length()).filter_map(|at| list.get(at)));
        let Some(file) = all.first().cloned() else { return };
        let is_several = all.len() > 1;
        all.retain(|it| files::check_name(&it.name()).is_ok());
        spawn_local(async move {
            let has =
                |ending| is_several && all.iter().any(|it| files::ending(&it.name()) == ending);
            let read = match [("ino", Language::Sketch), ("py", Language::Python)]
                .into_iter()
                .find(|it| has(it.0))
            {
                Some((_, language)) => self.project(all, language).await,
                None => self.read(&file, kind).await.map_err(named(&file)),
            };
            if let Err(reason) = read {
                self.ui.dialog.set(None);
                self.ui.say(reason);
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
        self.show_program(language, &decoded.text(), decoded.note().unwrap_or_default());
        Ok(())
    }

    async fn project(self, mut all: Vec<File>, language: Language) -> Result<(), String> {
        if all.iter().map(|it| it.size()).sum::<f64>() > Script::MAX_BYTES as f64 {
            return Err("These files are too large for one program.".into());
        }
        all.sort_by_key(|it| {
            (it.name() != language.main_file(), files::ending(&it.name()) != "ino", it.name())
        });
        let mut texts = Vec::new();
        for file in &all {
            let decoded = host::decode(&host::bytes(file).await.map_err(named(file))?).await;
            texts.push((file.name(), decoded.map_err(named(file))?.text()));
        }
        let whole =
            files::join(texts.iter().map(|(name, text)| (&**name, &**text)), language.main_file());
        self.show_program(language, &whole, String::new());
        Ok(())
    }

    fn show_program(self, language: Language, text: &str, note: String) {
        self.saving.save();
        self.ui.say(note);
        self.bench.act(|bench| bench.open_source(language, text));
        self.ui.dialog.set(None);
        self.ui.tab.set(Tab::of(language));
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
