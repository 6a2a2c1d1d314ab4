//! The page: header, display, tabs and dialogs.

use crate::app::{App, Dialog, Tab};
use crate::browser::{focus, on_window};
use crate::files::{self, Kind};
use crate::reactive::derived;
use crate::tag::{View, keyed, tag, when};
use crate::widgets::{button, group, status, tutorial_link};
use crate::{bytes, dialogs, display, glyphs, program, rom, saving, trace};
use dotglass_emulator::Named;
use dotglass_workbench::Bench;
use tachys::dom::document;
use web_sys::{ClipboardEvent, DragEvent, KeyboardEvent};

pub fn page() -> Vec<View> {
    let app = saving::open();
    listen(app);
    let panel = tag("div")
        .attr("id", "panel")
        .attr("role", "tabpanel")
        .bind("aria-labelledby", move || format!("tab-{}", app.tab.get().index()))
        .around(keyed(app.tab.into(), move |tab| match tab {
            Tab::Glyphs => glyphs::tab(app),
            Tab::Bytes => bytes::tab(app),
            Tab::Sketch => program::sketch_tab(app),
            Tab::Rom => rom::tab(app),
            Tab::Trace => trace::tab(app),
        }));
    let has_notice = derived(move || !app.notice.read().is_empty());
    let dismiss = move || button("Dismiss").icon("close").on(move || app.say(""));
    let notice = tag("div").either("class", has_notice, ["notice shown", "notice"]);
    let main = vec![
        group("bench", vec![display::glass(app), display::beneath(app), display::inside(app)]),
        group("tools", vec![tabs(app), panel]),
        notice.with(vec![status("", app.notice), when(has_notice, dismiss)]),
        dialogs::all(app),
    ];
    vec![header(app), tag("main").with(main)]
}

fn header(app: App) -> View {
    let opens = move |dialog| move || app.dialog.set(Some(dialog));
    let cannot = |which: usize| app.watch(move |bench| !bench.can_undo_and_redo()[which]);
    let actions = vec![
        button("Undo").icon("undo").disabled(cannot(0)).on(app.does(Bench::undo)),
        button("Redo").icon("redo").disabled(cannot(1)).on(app.does(Bench::redo)),
        button("Examples").on(opens(Dialog::Examples)),
        button("Saved").on(opens(Dialog::Designs)),
        button("Share").class("primary").on(opens(Dialog::Share)),
    ];
    let icon =
        tag("img").attr("src", "icon.svg").attr("alt", "").attr("width", "28").attr("height", "28");
    let title = tag("h1").with(vec![icon.empty(), tag("span").words("Dotglass")]);
    tag("header").with(vec![title, tutorial_link(), group("actions", actions)])
}

fn tabs(app: App) -> View {
    let key = move |event: KeyboardEvent| {
        let (at, count) = (app.tab.get().index(), Tab::ALL.len());
        let next = match event.key().as_str() {
            "ArrowRight" => (at + 1) % count,
            "ArrowLeft" => (at + count - 1) % count,
            "Home" => 0,
            "End" => count - 1,
            _ => return,
        };
        event.prevent_default();
        app.tab.set(Tab::ALL[next]);
        focus(&format!("tab-{next}"));
    };
    let tab = move |&tab: &Tab| {
        let is_open = derived(move || app.tab.get() == tab);
        tag("button")
            .attr("role", "tab")
            .attr("id", &format!("tab-{}", tab.index()))
            .attr("aria-controls", "panel")
            .either("aria-selected", is_open, ["true", "false"])
            .either("tabindex", is_open, ["0", "-1"])
            .at("click", move || _ = app.tab.set(tab))
            .words(tab.name())
    };
    tag("div").role("tablist", "Tools").on("keydown", key).with(Tab::ALL.iter().map(tab).collect())
}

/// Whether the focus is in something with its own undo and paste.
fn is_in_text() -> bool {
    let own = "input[type=text], textarea:not(#typing), .editor *, dialog *";
    document().active_element().is_some_and(|it| it.matches(own).unwrap_or(false))
}

fn listen(app: App) {
    on_window("keydown", move |event: KeyboardEvent| {
        let step = match event.key().to_ascii_lowercase().as_str() {
            _ if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || is_in_text() => {
                return;
            }
            "z" if !event.shift_key() => Bench::undo,
            "z" | "y" => Bench::redo,
            _ => return,
        };
        event.prevent_default();
        app.act(step);
    });
    on_window("dragover", |event: DragEvent| event.prevent_default());
    on_window("drop", move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            let kind = Kind::of(&file, app.tab.get());
            files::open(app, file, kind);
        }
    });
    on_window("paste", move |event: ClipboardEvent| {
        let is_typing = document().active_element().is_some_and(|it| it.id() == "typing");
        let text = event.clipboard_data().and_then(|data| data.get_data("text").ok());
        if let Some(text) = text.filter(|text| !text.is_empty() && !is_typing && !is_in_text()) {
            app.import.set(None);
            dialogs::read_pasted(app, &text);
            app.dialog.set(Some(Dialog::Import));
        }
    });
}
