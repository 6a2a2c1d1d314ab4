//! Small pictures of characters.

use dotglass_glyph::Bitmap;
use dotglass_workbench::pad;
use leptos::prelude::*;

/// A block of cells, such as a picture.
#[component]
pub fn Block(#[prop(into)] bitmap: Signal<Bitmap>) -> impl IntoView {
    let extent = move || pad::extent(&bitmap.read());
    view! {
        <svg class="block" aria-hidden="true" viewBox=move || format!("0 0 {} {}", extent()[0], extent()[1])>
            <path class="unlit" d=move || pad::path(&bitmap.read(), false) />
            <path d=move || pad::path(&bitmap.read(), true) />
        </svg>
    }
}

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
