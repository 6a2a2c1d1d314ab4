//! The Glyphs tab.

mod animation;
mod drawing;
mod export;
mod library;
mod one_glyph;
mod pad;
mod picture;

use crate::state::use_ui;
use crate::widgets::Segments;
use dotglass_workbench::Surface;
use leptos::prelude::*;

const SURFACES: &[(Surface, &str)] =
    &[(Surface::Glyph, "One glyph"), (Surface::Picture, "Across cells")];

#[component]
pub fn GlyphsTab() -> impl IntoView {
    let ui = use_ui();
    view! {
        <div class="stack">
            <div class="row apart">
                <Segments label="Draw" choices=SURFACES chosen=ui.surface />
                <button type="button" on:click=move |_| ui.start_import(String::new())>"Import code…"</button>
            </div>
            <Show when=move || ui.surface.get() == Surface::Glyph fallback=picture::AcrossCells>
                <one_glyph::OneGlyph />
            </Show>
        </div>
    }
}
