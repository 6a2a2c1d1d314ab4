//! Drawing across cells.

use super::position::Position;
use super::{drawing::Drawing, export::Export};
use crate::state::{use_bench, use_ui};
use crate::widgets::{Block, FileButton, FocusList, Menu, Slider, Status, TextField};
use dotglass_workbench::{Bench, FileKind, Surface, studio::Picture};
use leptos::prelude::*;

fn budget(bench: &Bench) -> String {
    let (needed, room) = (bench.layout().needed, bench.layout().room);
    let over = " Some cells cannot show yet. Your drawing is kept: make cells blank or alike, or take a glyph off the screen.";
    format!("{needed} of {room} slots.{}", if needed > room { over } else { "" })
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
    let count = bench.memo(|bench| bench.studio().screen().pictures.len());
    // The threshold belongs to the picture that was traced.
    let which = bench.memo(|bench| (bench.studio().open, bench.picture_index()));
    let traced = Memo::new(move |_| ui.image.read().is_some().then(|| which.get_untracked()));
    view! {
        <div class="stack">
            <div class="row">
                <CellCount label="Cells across" axis=0 />
                <CellCount label="Cells down" axis=1 />
                <FileButton label="Start from an image…" accept="image/*" kind=FileKind::Image />
                <Show when=move || traced.get() == Some(which.get())>
                    <Slider label="Threshold" min="1" max="255" step="1" value=threshold on_input=retrace />
                </Show>
            </div>
            <div class="studio" class:wide=bench.memo(|bench| bench.picture().size[0] > 2)>
                <Drawing surface=Surface::Picture />
                <Export />
            </div>
            <div class="stack tight">
                <Status class="count" text=bench.memo(budget) />
                <p class="hint">"Equal cells share a slot, and cells that match a ROM character take none."</p>
            </div>
            <Show when=move || count.get() != 0>
                <Placing count />
            </Show>
        </div>
    }
}

#[component]
fn CellCount(label: &'static str, axis: usize) -> impl IntoView {
    let bench = use_bench();
    let size = bench.memo(|bench| bench.picture().size);
    let titles = Vec::from_iter((1..=Picture::MAX_SIZE[axis]).map(|count| count.to_string()));
    let chosen = Signal::derive(move || usize::from(size.get()[axis]) - 1);
    let resize = move |at: usize| {
        let mut size = size.get();
        size[axis] = at as u8 + 1;
        bench.act(|bench| bench.resize_picture(size));
    };
    view! { <Menu label titles chosen on_choose=resize /> }
}

#[component]
fn Placing(count: Memo<usize>) -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let cell = bench.memo(|bench| bench.picture().cell);
    let screens = bench.memo(|bench| {
        let names = bench.studio().screens.iter().map(|screen| screen.name.clone());
        Vec::from_iter(["Screen…".into()].into_iter().chain(names))
    });
    let copy = move |at: usize| {
        at.checked_sub(1).map_or((), |to| bench.attempt(|bench| bench.copy_picture_to(to)))
    };
    view! {
        <section>
            <h2>"Pictures on the glass"</h2>
            <div class="row centred">
                <FocusList class="frames" length=count>
                    <For each=move || 0..count.get() key=Clone::clone let(index)>
                        <Tile index />
                    </For>
                </FocusList>
                <button type="button" on:click=move |_| bench.attempt(Bench::add_picture)>"New picture"</button>
                <button type="button" on:click=move |_| bench.act(Bench::remove_picture)>"Remove picture"</button>
            </div>
            <div class="row">
                <TextField
                    label="Name"
                    value=bench.memo(|bench| bench.picture().name)
                    on_input=move |name: String| bench.act(|bench| bench.rename_picture(&name))
                />
                <Position cell shift=Bench::move_picture />
                <Show when=move || ui.has_screens.get()>
                    <Menu label="Copy to" titles=screens chosen=0 on_choose=copy />
                </Show>
            </div>
            <p class="hint">"Drag a picture on the glass to move it."</p>
        </section>
    }
}

#[component]
fn Tile(index: usize) -> impl IntoView {
    let bench = use_bench();
    let picture = bench.memo(move |bench| {
        bench.studio().screen().pictures.get(index).cloned().unwrap_or_default()
    });
    view! {
        <button
            type="button"
            class="tile"
            aria-label=move || format!("Edit picture {} {}", index + 1, picture.read().name)
            aria-pressed=bench.memo(move |bench| (bench.picture_index() == index).to_string())
            on:click=move |_| bench.act(|bench| bench.select_picture(index))
        >
            <Block bitmap=Memo::new(move |_| picture.read().bitmap()) />
        </button>
    }
}
