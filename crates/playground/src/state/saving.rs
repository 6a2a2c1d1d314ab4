//! The address bar and the browser's storage follow the bench.

use super::ui::{Pane, Tab, Ui};
use super::{bench::LiveBench, storage::BrowserStore};
use crate::host::browser::prefers_stillness;
use dotglass_glyph::Format;
use dotglass_workbench::storage::{Autosave, Store};
use dotglass_workbench::{Bench, Design};
use leptos::{ev, prelude::*};
use std::time::Duration;

/// Browsers refuse to change the address more than a few times a second.
const DELAY: Duration = Duration::from_millis(350);
const OWN_DRAFT: &str = "dotglass.draft";
/// The fragment that a reload will come back with, if it was left behind by the last edit.
const STALE_FRAGMENT: &str = "dotglass.stale";

#[derive(Clone, Copy)]
pub struct Saving {
    bench: LiveBench,
    ui: Ui,
    autosave: StoredValue<Autosave>,
    is_waiting: StoredValue<bool>,
}

pub fn use_saving() -> Saving {
    expect_context()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

impl Saving {
    /// Puts on a new bench what the address holds, or else this tab's draft.
    pub(super) fn open(ui: Ui) -> Self {
        let session = BrowserStore::session();
        let link = Some(fragment()).filter(|it| session.get(STALE_FRAGMENT).as_ref() != Some(it));
        session.remove(STALE_FRAGMENT);
        let (autosave, opening) = Autosave::open(
            &BrowserStore::local(),
            session.get(OWN_DRAFT),
            &link.unwrap_or_default(),
        );
        let mut bench = opening.design.map_or_else(Bench::welcome, Bench::new);
        if prefers_stillness() {
            bench.finish_welcome();
        }
        ui.say(bench.take_loss().or(opening.complaint).unwrap_or_default());
        let saving = Self {
            bench: LiveBench::new(bench, ui),
            ui,
            autosave: StoredValue::new(autosave),
            is_waiting: StoredValue::new(false),
        };
        saving.show_program();
        saving.bench.after_acting(move || saving.save_soon());
        window_event_listener(ev::hashchange, move |_| match Design::from_link(&fragment()) {
            Ok(design) => saving.replace(design),
            Err(reason) if !fragment().is_empty() => ui.say(reason),
            Err(_) => {}
        });
        window_event_listener(ev::pagehide, move |_| {
            let stale = fragment();
            if saving.save() {
                session.set(STALE_FRAGMENT, &stale);
            }
        });
        saving
    }

    pub(super) fn bench(self) -> LiveBench {
        self.bench
    }

    /// Puts another design on the bench, once the one there is safe.
    pub fn replace(self, design: Design) {
        self.save();
        self.ui.say("");
        self.bench.act(|bench| bench.open(design));
        self.ui.dialog.set(None);
        self.ui.pane.set(Pane::Glyph);
        self.ui.has_screens.set(self.bench.peek(|bench| bench.studio().is_interface()));
        self.show_program();
    }

    /// Returns whether something new was stored.
    pub fn save(self) -> bool {
        if !self.is_due() {
            return false;
        }
        let address = format!("#{}", self.bench.peek(Bench::design).link().unwrap_or_default());
        _ = window()
            .history()
            .and_then(|it| it.replace_state_with_url(&Default::default(), "", Some(&address)));
        let (now, salt) = (js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u32);
        let mut autosave = self.autosave.write_value();
        let was_refused = autosave.is_refused();
        let saved =
            self.bench.peek(|bench| autosave.save(&BrowserStore::local(), bench, now, salt));
        match (saved, autosave.key()) {
            (Ok(()), Some(key)) => _ = BrowserStore::session().set(OWN_DRAFT, key),
            (Err(reason), _) if !was_refused => self.ui.say(reason),
            _ => {}
        }
        saved.is_ok()
    }

    fn is_due(self) -> bool {
        self.bench.peek(|bench| self.autosave.read_value().is_due(bench))
    }

    fn save_soon(self) {
        if self.is_due() && !self.is_waiting.get_value() {
            self.is_waiting.set_value(true);
            let later = move || {
                self.is_waiting.set_value(false);
                self.save();
            };
            set_timeout(later, DELAY);
        }
    }

    /// Opens the tab and the language that suit a design that has just come.
    fn show_program(self) {
        let has_backpack = self.bench.peek(|bench| bench.hookup().address.is_some());
        if has_backpack && self.ui.format.get_untracked() == Format::Arduino {
            self.ui.format.set(Format::ArduinoI2c);
        }
        if let Some(language) = self.bench.peek(|bench| bench.work().program()) {
            self.ui.tab.set(Tab::of(language));
        } else if self.bench.peek(|bench| !bench.studio().is_simple()) {
            self.ui.tab.set(Tab::Glyphs);
        }
    }
}
