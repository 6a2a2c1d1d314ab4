//! The design's screens.

use crate::state::use_bench;
use crate::widgets::{Button, FocusList, IconButton, TextField};
use dotglass_workbench::{Bench, Thumbnail};
use leptos::{html::Canvas, prelude::*};
use std::time::Duration;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// A glyph can be on every screen. Their thumbnails follow the glass, so as not to hold it up.
const CATCH_UP: Duration = Duration::from_millis(50);

#[component]
pub fn Screens() -> impl IntoView {
    let bench = use_bench();
    let count = bench.memo(|bench| bench.studio().screens.len());
    let open = bench.memo(|bench| bench.studio().open);
    let go = move |to: usize| bench.act(|bench| bench.move_screen(to));
    view! {
        <div class="stack tight" role="group" aria-label="Screens">
            <FocusList class="screens" length=count>
                <For each=move || 0..count.get() key=Clone::clone let(index)>
                    <Card index />
                </For>
                <button type="button" id="add-screen" class="more" on:click=move |_| bench.attempt(Bench::add_screen)>
                    <span class="icon icon-plus" aria-hidden="true" />
                    "Add screen"
                </button>
            </FocusList>
            <div class="row">
                <TextField
                    label="Screen name"
                    value=bench.memo(|bench| bench.studio().screen().name.clone())
                    on_input=move |name: String| bench.act(|bench| bench.rename_screen(&name))
                />
                <IconButton
                    label="Move screen earlier"
                    icon="left"
                    disabled=Signal::derive(move || open.get() == 0)
                    on_press=move || go(open.get() - 1)
                />
                <IconButton
                    label="Move screen later"
                    icon="right"
                    disabled=Signal::derive(move || open.get() + 1 == count.get())
                    on_press=move || go(open.get() + 1)
                />
                <button type="button" on:click=move |_| bench.attempt(Bench::copy_screen)>"Copy screen"</button>
                <Button disabled=Signal::derive(move || count.get() == 1) on_press=move || bench.act(Bench::delete_screen)>
                    "Delete screen"
                </Button>
            </div>
        </div>
    }
}

fn paint(
    canvas: &HtmlCanvasElement,
    Thumbnail { size: [width, height], rgba }: &Thumbnail,
) -> Option<()> {
    if [canvas.width(), canvas.height()] != [*width, *height] {
        canvas.set_width(*width);
        canvas.set_height(*height);
    }
    let context = canvas.get_context("2d").ok()??.unchecked_into::<CanvasRenderingContext2d>();
    let pixels = ImageData::new_with_u8_clamped_array(Clamped(rgba), *width).ok()?;
    context.put_image_data(&pixels, 0.0, 0.0).ok()
}

#[component]
fn Card(index: usize) -> impl IntoView {
    let (bench, canvas) = (use_bench(), NodeRef::<Canvas>::new());
    let layout = bench.memo(move |bench| bench.layouts().get(index).cloned().unwrap_or_default());
    let rom = bench.memo(|bench| bench.state().config.rom);
    let is_open = bench.memo(move |bench| bench.studio().open == index);
    let repaint = move || {
        let (layout, canvas) = (layout.try_get_untracked()?, canvas.get_untracked()?);
        layout.screen.codes.first()?;
        paint(&canvas, &Thumbnail::of(&layout, rom.get_untracked()))
    };
    Effect::new(move |before: Option<()>| {
        _ = (layout.read(), rom.read(), canvas.get());
        match before.is_none() || is_open.get_untracked() {
            true => _ = repaint(),
            false => set_timeout(move || _ = repaint(), CATCH_UP),
        }
    });
    let name = Memo::new(move |_| layout.read().screen.name.clone());
    let budget = Memo::new(move |_| format!("{} of {}", layout.read().needed, layout.read().room));
    view! {
        <button
            type="button"
            class="screen"
            aria-pressed=move || is_open.get().to_string()
            on:click=move |_| bench.act(|bench| bench.open_screen(index))
        >
            <canvas node_ref=canvas aria-hidden="true" />
            <span>
                <b>{name}</b>
                " "
                <small class:over=move || layout.read().excess() != 0 title="Custom characters in use">
                    {budget}
                    <span class="unseen">" glyphs"</span>
                </small>
            </span>
        </button>
    }
}
