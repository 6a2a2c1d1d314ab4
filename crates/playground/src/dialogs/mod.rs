//! What opens over the page.

mod designs;
mod examples;
mod import;
mod share;

use crate::state::{Dialog, use_ui};
use crate::widgets::IconButton;
use leptos::{ev::MouseEvent, html, prelude::*};

#[component]
pub fn Dialogs() -> impl IntoView {
    let (open, element) = (use_ui().dialog, NodeRef::<html::Dialog>::new());
    Effect::new(move || match (element.get(), open.get()) {
        (Some(dialog), Some(_)) => _ = dialog.show_modal(),
        (Some(dialog), None) => dialog.close(),
        (None, _) => {}
    });
    let title = move || match open.get() {
        Some(Dialog::Examples) => "Examples",
        Some(Dialog::Designs) => "Saved designs",
        Some(Dialog::Share) => "Share",
        Some(Dialog::Import) | None => "Import glyphs",
    };
    let close = move || open.set(None);
    let close_from_outside = move |event: MouseEvent| {
        if event.target() == event.current_target() {
            close();
        }
    };
    let is_open = move |dialog| move || open.get() == Some(dialog);
    view! {
        <dialog
            node_ref=element
            aria-labelledby="dialog-title"
            on:close=move |_| close()
            on:mousedown=close_from_outside
        >
            <div class="stack">
                <div class="row apart centred">
                    <h2 id="dialog-title">{title}</h2>
                    <IconButton label="Close" icon="close" on_press=close />
                </div>
                <Show when=is_open(Dialog::Examples)><examples::Examples /></Show>
                <Show when=is_open(Dialog::Designs)><designs::Designs /></Show>
                <Show when=is_open(Dialog::Share)><share::Share /></Show>
                <Show when=is_open(Dialog::Import)><import::ImportGlyphs /></Show>
            </div>
        </dialog>
    }
}
