//! What opens over the page.

mod designs;
mod import;
mod share;

pub use import::read_pasted;

use crate::app::{App, Dialog};
use crate::reactive::{Derived, derived, effect};
use crate::saving;
use crate::tag::{Node, View, keyed, nothing, several, tag, words};
use crate::widgets::{button, card_face, group, section, tutorial_link};
use dotglass_workbench::examples::{BROKEN, Example, WORKING};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, MouseEvent};

pub fn all(app: App) -> View {
    let element = Node::default();
    let shown = Derived::from(app.dialog);
    effect(move || {
        match (element.get().map(Element::unchecked_into::<HtmlDialogElement>), shown.get()) {
            (Some(dialog), Some(_)) => _ = dialog.show_modal(),
            (Some(dialog), None) => dialog.close(),
            _ => {}
        }
    });
    let title = derived(move || {
        String::from(match shown.get() {
            Some(Dialog::Examples) => "Examples",
            Some(Dialog::Designs) => "Saved designs",
            Some(Dialog::Share) => "Share",
            _ => "Import glyphs",
        })
    });
    let body = keyed(shown, move |dialog| match dialog {
        Some(Dialog::Examples) => examples(app),
        Some(Dialog::Designs) => designs::dialog(app),
        Some(Dialog::Share) => share::dialog(app),
        Some(Dialog::Import) => import::dialog(app),
        None => nothing(),
    });
    let close = move || _ = app.dialog.set(None);
    let outside = move |event: MouseEvent| {
        if event.target() == event.current_target() {
            close();
        }
    };
    let top = vec![
        tag("h2").attr("id", "dialog-title").text(title),
        button("Close").icon("close").on(close),
    ];
    tag("dialog")
        .keep(element)
        .attr("aria-labelledby", "dialog-title")
        .at("close", close)
        .on("mousedown", outside)
        .around(group("stack", vec![group("row apart centred", top), body]))
}

fn examples(app: App) -> View {
    let card = |&example: &Example| {
        // It is a real link, for a new tab or for sharing. Here it opens without a history entry.
        let open = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                saving::replace(app, example.design());
            }
        };
        let address = format!("#{}", example.design().link().unwrap_or_default());
        let link = tag("a").class("card").attr("href", &address).on("click", open);
        link.with(card_face(example.title, example.about))
    };
    let cards = |all: &[Example]| group("cards", all.iter().map(card).collect());
    several(vec![
        cards(&WORKING),
        section("Why is my display blank? Mend these", vec![cards(&BROKEN)]),
        tag("p").with(vec![tutorial_link(), words(" is a short tutorial with live displays.")]),
    ])
}
