//! The Glyphs tab.

mod animation;
mod drawing;
mod export;
mod fields;
mod hookup;
mod library;
mod one_glyph;
mod pad;
mod picture;
mod position;

use crate::state::{Pane, use_ui};
use crate::widgets::Segments;
use leptos::prelude::*;

const PANES: &[(Pane, &str)] =
    &[(Pane::Glyph, "One glyph"), (Pane::Picture, "Across cells"), (Pane::Fields, "Fields")];

#[component]
pub fn GlyphsTab() -> impl IntoView {
    let ui = use_ui();
    let is_open = move |pane| move || ui.pane.get() == pane;
    let drawing_only =
        move || view! { <Segments label="Draw" choices=&PANES[..2] chosen=ui.pane /> };
    view! {
        <div class="stack">
            <div class="row apart">
                <Show when=move || ui.has_screens.get() fallback=drawing_only>
                    <Segments label="Edit" choices=PANES chosen=ui.pane />
                </Show>
                <button type="button" on:click=move |_| ui.start_import(String::new())>"Import code…"</button>
            </div>
            <Show when=is_open(Pane::Glyph)><one_glyph::OneGlyph /></Show>
            <Show when=is_open(Pane::Picture)><picture::AcrossCells /></Show>
            <Show when=is_open(Pane::Fields)><fields::Fields /></Show>
        </div>
    }
}
