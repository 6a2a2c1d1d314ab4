//! Where the person is in the page. It outlives the tabs and dialogs that show it.

use crate::host::files::{self, Import};
use dotglass_capture::{Capture, Wiring};
use dotglass_emulator::named;
use dotglass_glyph::{Format, Notation, Shades};
use dotglass_scene::Language;
use dotglass_workbench::chip::Spot;
use leptos::{prelude::*, task::spawn_local};

named! {
    /// A part of the workbench.
    Tab as "tab" {
        Glyphs = "Glyphs",
        Bytes = "Bytes",
        Sketch = "Sketch",
        Rom = "Character ROM",
        Trace = "Trace",
    }
}

impl Tab {
    /// The one with that language's editor.
    pub fn of(language: Language) -> Self {
        match language {
            Language::Script => Self::Bytes,
            Language::Sketch | Language::Python | Language::Firmware => Self::Sketch,
        }
    }
}

/// A part of the Glyphs tab.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Pane {
    #[default]
    Glyph,
    Picture,
    Fields,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Examples,
    Designs,
    Share,
    Import,
}

#[derive(Clone, Copy, Default)]
pub struct Ui {
    pub tab: RwSignal<Tab>,
    pub dialog: RwSignal<Option<Dialog>>,
    /// A message that stays until it is dismissed. Empty for none.
    pub notice: RwSignal<String>,
    /// The notice is about the last step, and goes with the next.
    is_notice_passing: StoredValue<bool>,
    /// The byte of DDRAM under the pointer, on the glass or in the map.
    pub pointed: RwSignal<Option<Spot>>,
    pub pane: RwSignal<Pane>,
    /// Screens and fields have been asked for, or the design has them.
    pub has_screens: RwSignal<bool>,
    pub format: RwSignal<Format>,
    pub notation: RwSignal<Notation>,
    pub exports_program: RwSignal<bool>,
    /// The text whose glyphs are wanted.
    pasted: StoredValue<String>,
    pub import: RwSignal<Option<Result<Import, String>>>,
    /// What the picture was last traced from.
    pub image: RwSignal<Option<Shades>>,
    pub capture: RwSignal<Option<(Capture, Wiring)>>,
    /// How much of a capture has been read, from 0 to 1.
    pub progress: RwSignal<Option<f64>>,
}

pub fn use_ui() -> Ui {
    expect_context()
}

impl Ui {
    pub fn say(self, message: impl Into<String>) {
        self.notice.set(message.into());
        self.is_notice_passing.set_value(false);
    }

    /// Says something that holds only until the design changes again.
    pub fn remark(self, message: String) {
        self.say(message);
        self.is_notice_passing.set_value(true);
    }

    pub(super) fn drop_remark(self) {
        if self.is_notice_passing.get_value() {
            self.say("");
        }
    }

    pub fn show_pane(self, pane: Pane) {
        self.pane.set(pane);
        self.tab.set(Tab::Glyphs);
    }

    /// Brings out screens and fields, which only a whole program has.
    pub fn show_screens(self) {
        self.has_screens.set(true);
        self.exports_program.set(true);
    }

    /// Looks for glyphs to offer in the Import dialog. Blank text clears what was found.
    pub fn find_glyphs(self, text: String) {
        self.pasted.set_value(text.clone());
        if text.trim().is_empty() {
            return self.import.set(None);
        }
        spawn_local(async move {
            let found = files::glyphs(&text.as_str().into()).await;
            // The text may have changed while the importer loaded.
            if *self.pasted.read_value() == text {
                self.import.set(Some(found));
            }
        });
    }

    /// Opens the Import dialog on `text`, with nothing left of an earlier import.
    pub fn start_import(self, text: String) {
        self.import.set(None);
        self.find_glyphs(text);
        self.dialog.set(Some(Dialog::Import));
    }
}
