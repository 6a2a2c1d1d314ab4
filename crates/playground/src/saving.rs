//! The address bar and the browser's storage follow the bench.

use crate::app::{App, Tab};
use crate::browser::{after, on_window};
use dotglass_scene::Language;
use dotglass_workbench::storage::{Autosave, Store};
use dotglass_workbench::{Bench, Design};
use reactive_graph::traits::*;
use tachys::dom::window;
use web_sys::{Event, Storage};

/// Browsers refuse to change the address more than a few times a second.
const DELAY_MS: u32 = 350;
const OWN_DRAFT: &str = "dotglass.draft";
/// The fragment that a reload will come back with, if it was left behind by the last edit.
const STALE_FRAGMENT: &str = "dotglass.stale";

/// `None` where the browser blocks it.
pub struct Browser(Option<Storage>);

impl Browser {
    pub fn local() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    fn session() -> Self {
        Self(window().session_storage().ok().flatten())
    }
}

impl Store for Browser {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0.as_ref().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        self.0.as_ref().map(|storage| storage.remove_item(key));
    }
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub fn open() -> App {
    let session = Browser::session();
    let fragment = Some(fragment()).filter(|it| session.get(STALE_FRAGMENT).as_ref() != Some(it));
    session.remove(STALE_FRAGMENT);
    let (autosave, opening) =
        Autosave::open(&Browser::local(), session.get(OWN_DRAFT), &fragment.unwrap_or_default());
    let mut bench = opening.design.map_or_else(Bench::welcome, Bench::new);
    if crate::clock::prefers_stillness() {
        bench.finish_welcome();
    }
    let app = App::new(bench, autosave);
    app.notice.set(opening.complaint.unwrap_or_default());
    show_program(app);
    app.after_change();

    on_window("hashchange", move |_: Event| match Design::from_link(&self::fragment()) {
        Ok(design) => replace(app, design),
        Err(reason) if !self::fragment().is_empty() => app.say(&reason),
        Err(_) => {}
    });
    on_window("pagehide", move |_: Event| {
        let stale = self::fragment();
        if save(app) {
            session.set(STALE_FRAGMENT, &stale);
        }
    });
    app
}

/// Puts another design on the bench, once the one there is safe.
pub fn replace(app: App, design: Design) {
    save(app);
    app.act(|bench| bench.open(design));
    app.dialog.set(None);
    app.say("");
    show_program(app);
}

fn show_program(app: App) {
    match app.peek(|bench| bench.work().program) {
        Some(Language::Script) => _ = app.tab.set(Tab::Bytes),
        Some(Language::Sketch) => _ = app.tab.set(Tab::Sketch),
        None => {}
    }
}

pub fn save_soon(app: App) {
    let is_due = app.peek(|bench| app.autosave.read_value().is_due(bench));
    if is_due && !std::mem::replace(&mut app.clock.write_value().is_saving_soon, true) {
        let later = move || {
            app.clock.write_value().is_saving_soon = false;
            save(app);
        };
        after(DELAY_MS, later).forget();
    }
}

/// Returns whether something new was stored.
pub fn save(app: App) -> bool {
    let (bench, mut autosave) = (app.bench.read_value(), app.autosave.write_value());
    if !autosave.is_due(&bench) {
        return false;
    }
    let address = format!("#{}", bench.design().link().unwrap_or_default());
    _ = window()
        .history()
        .and_then(|it| it.replace_state_with_url(&Default::default(), "", Some(&address)));
    let salt = (js_sys::Math::random() * 1e9) as u32;
    let was_refused = autosave.is_refused();
    let saved = autosave.save(&Browser::local(), &bench, js_sys::Date::now() as u64, salt);
    match (saved, autosave.key()) {
        (Ok(()), Some(key)) => _ = Browser::session().set(OWN_DRAFT, key),
        (Err(reason), _) if !was_refused => app.say(reason),
        _ => {}
    }
    saved.is_ok()
}
