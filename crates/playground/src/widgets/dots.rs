//! A small picture of a character.

use dotglass_glyph::Bitmap;
use dotglass_workbench::pad;
use leptos::prelude::*;

#[component]
pub fn Dots(#[prop(into)] rows: Signal<Vec<u8>>) -> impl IntoView {
    let path = move |lit| pad::path(&Bitmap::new(1, &rows.read()), lit);
    view! {
        <svg class="dots" aria-hidden="true" viewBox=move || format!("0 0 5 {}", rows.read().len())>
            <path class="unlit" d=move || path(false) />
            <path d=move || path(true) />
        </svg>
    }
}
