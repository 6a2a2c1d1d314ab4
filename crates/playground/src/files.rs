//! Files that are chosen or dropped.

use crate::app::{App, Dialog, Tab};
use crate::reactive::spawn;
use crate::{dialogs, host, saving};
use dotglass_capture::{Reader, Wiring};
use dotglass_glyph::{MAX_IMPORT_BYTES, Shades};
use dotglass_scene::{Language, Script};
use dotglass_workbench::{Design, Surface};
use std::sync::Arc;
use web_sys::File;

const MAX_IMAGE_BYTES: usize = 32 << 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Glyphs,
    Image,
    Project,
    Capture,
    Program(Language),
}

impl Kind {
    /// What a dropped file is taken for.
    pub fn of(file: &File, tab: Tab) -> Self {
        let name = file.name().to_ascii_lowercase();
        match (name.rsplit('.').next().unwrap_or_default(), tab) {
            _ if file.type_().starts_with("image/") => Self::Image,
            ("json", _) if name.contains("dotglass") => Self::Project,
            ("csv" | "vcd" | "sr" | "sal", _) | (_, Tab::Trace) => Self::Capture,
            ("lcd", _) | (_, Tab::Bytes) => Self::Program(Language::Script),
            (_, Tab::Sketch) => Self::Program(Language::Sketch),
            _ => Self::Glyphs,
        }
    }
}

pub fn open(app: App, file: File, kind: Kind) {
    spawn(async move {
        if let Err(reason) = read(app, &file, kind).await {
            app.dialog.set(None);
            app.notice.set(format!("{}: {reason}", file.name()));
        }
        app.progress.set(None);
    });
}

async fn read(app: App, file: &File, kind: Kind) -> Result<(), String> {
    let (size, unreadable) = (file.size() as usize, |_| "This file cannot be read.");
    let bytes = async |limit: usize| match size <= limit {
        true => Ok(host::read_bytes(file).await.map_err(unreadable)?),
        false => {
            Err(format!("This is over {} MB, the limit for its kind of file.", limit / 1_000_000))
        }
    };
    let decode =
        async |limit| host::decode(&bytes(limit).await?).await.map_err(|it| host::message(&it));
    match kind {
        Kind::Glyphs => {
            let bytes = bytes(MAX_IMPORT_BYTES).await?;
            let decoded = host::decode(&bytes).await.map_err(|it| host::message(&it))?;
            if let Ok(design) = Design::from_project_text(&decoded.text()) {
                saving::replace(app, design);
                return Ok(());
            }
            dialogs::read_pasted(app, "");
            app.import.set(Some(host::import(&bytes).await));
            app.dialog.set(Some(Dialog::Import));
        }
        Kind::Image if size > MAX_IMAGE_BYTES => return Err("This image is over 32 MB.".into()),
        Kind::Image => {
            let pixels = host::read_pixels(file)
                .await
                .map_err(|_| "This is no image that the browser can read.")?;
            let image = Shades::new(pixels.width() as usize, &pixels.data());
            app.act(|bench| bench.trace_image(&image, 128));
            app.image.set(Some(image));
            app.surface.set(Surface::Picture);
            app.tab.set(Tab::Glyphs);
        }
        Kind::Project => {
            let text = decode(Design::MAX_FILE_BYTES).await?.text();
            saving::replace(app, Design::from_project_text(&text)?);
        }
        Kind::Program(language) => {
            let decoded = decode(Script::MAX_BYTES).await?;
            saving::save(app);
            app.say(&decoded.note());
            app.act(|bench| {
                bench.finish_step();
                bench.edit_source(language, &decoded.text());
                bench.run(language);
            });
            app.tab.set(if language == Language::Script { Tab::Bytes } else { Tab::Sketch });
        }
        Kind::Capture => {
            Reader::check_size(size)?;
            app.tab.set(Tab::Trace);
            app.progress.set(Some(0.0));
            let capture =
                host::capture(&bytes(size).await?, move |part| _ = app.progress.set(Some(part)))
                    .await?;
            let wiring = Wiring::guess(&capture);
            saving::save(app);
            app.notice.set(capture.notes.join(" "));
            // The form that matches channels says what is lacking.
            _ = app.act(|bench| bench.show_capture(&capture, &wiring));
            app.capture.set(Some((Arc::new(capture), wiring)));
        }
    }
    Ok(())
}
