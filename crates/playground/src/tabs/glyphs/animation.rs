//! A glyph's frames.

use crate::state::use_bench;
use crate::widgets::{Button, Dots, FocusList, Slider};
use dotglass_workbench::Bench;
use leptos::prelude::*;

#[component]
pub fn Animation() -> impl IntoView {
    let bench = use_bench();
    let frames = bench.memo(Bench::frames);
    let count = Memo::new(move |_| frames.read().0.len());
    let is_animated = bench.memo(|bench| bench.studio().is_animated());
    let frame = move |index: usize| {
        let label = format!("Frame {}", index + 1);
        view! {
            <button
                type="button"
                class="tile"
                title=label.clone()
                aria-label=label
                aria-pressed=move || (frames.read().1 == index).to_string()
                on:click=move |_| bench.act(|bench| bench.select_frame(index))
            >
                <Dots rows=Memo::new(move |_| frames.read().0.get(index).cloned().unwrap_or_default()) />
            </button>
        }
    };
    view! {
        <section>
            <h2>"Animation"</h2>
            <div class="row centred">
                <FocusList class="frames" length=count>
                    <For each=move || 0..count.get() key=Clone::clone children=frame />
                </FocusList>
                <button type="button" on:click=move |_| bench.attempt(Bench::add_frame)>"Add frame"</button>
                <Button
                    disabled=Signal::derive(move || count.get() == 1)
                    on_press=move || bench.act(Bench::remove_frame)
                >
                    "Remove frame"
                </Button>
            </div>
            <Show when=move || is_animated.get()>
                <Playing />
            </Show>
        </section>
    }
}

#[component]
fn Playing() -> impl IntoView {
    let bench = use_bench();
    let pace = bench.memo(|bench| bench.studio().frame_ms.to_string());
    let set_pace = move |ms: String| bench.act(|bench| bench.set_frame_ms(ms.parse().unwrap_or(0)));
    view! {
        <div class="row">
            <button
                type="button"
                aria-pressed=bench.memo(|bench| bench.is_animating().to_string())
                on:click=move |_| bench.act(|bench| bench.set_animating(!bench.is_animating()))
            >
                "Play on the glass"
            </button>
            <Slider label="Time for each frame" min="50" max="2000" step="50" value=pace on_input=set_pace />
            <p class="hint figure">{pace} " ms"</p>
        </div>
    }
}
