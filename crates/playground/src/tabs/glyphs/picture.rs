//! Drawing across cells.

use super::{drawing::Drawing, export::Export};
use crate::state::{FileKind, use_bench, use_ui};
use crate::widgets::{FileButton, Menu, Slider, Status};
use dotglass_workbench::{Bench, Picture, Surface};
use leptos::prelude::*;

fn budget(bench: &Bench) -> String {
    let [needed, free] = bench.picture_slots();
    let others =
        if free < 8 { format!(", and other glyphs hold {}", 8 - free) } else { String::new() };
    let over = " Some cells cannot show yet. Your drawing is kept: make cells blank or alike, or clear another glyph.";
    format!("{needed} of 8 slots{others}.{}", if needed > free { over } else { "" })
}

#[component]
pub fn AcrossCells() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let threshold = RwSignal::new(String::from("128"));
    let retrace = move |level: String| {
        if let Some(image) = &*ui.image.read() {
            bench.act(|bench| bench.trace_image(image, level.parse().unwrap_or(0)));
        }
        threshold.set(level);
    };
    view! {
        <div class="stack">
            <div class="row">
                <CellCount label="Cells across" axis=0 />
                <CellCount label="Cells down" axis=1 />
                <FileButton label="Start from an image…" accept="image/*" kind=FileKind::Image />
                <Show when=move || ui.image.read().is_some()>
                    <Slider label="Threshold" min="1" max="255" step="1" value=threshold on_input=retrace />
                </Show>
            </div>
            <Drawing surface=Surface::Picture />
            <Status class="count" text=bench.memo(budget) />
            <p class="hint">"Equal cells share a slot, and cells that match a ROM character take none."</p>
            <Export />
        </div>
    }
}

#[component]
fn CellCount(label: &'static str, axis: usize) -> impl IntoView {
    let bench = use_bench();
    let size = bench.memo(|bench| bench.work().picture.size(bench.state().config.module));
    let titles = Vec::from_iter((1..=Picture::MAX_SIZE[axis]).map(|count| count.to_string()));
    let chosen = Signal::derive(move || usize::from(size.get()[axis]) - 1);
    let resize = move |at: usize| {
        let mut size = size.get();
        size[axis] = at as u8 + 1;
        bench.act(|bench| bench.resize_picture(size));
    };
    view! { <Menu label titles chosen on_choose=resize /> }
}
