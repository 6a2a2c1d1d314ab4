//! What the open screen has no slot for, with ways out.

use crate::host::browser::{focus, reveal};
use crate::state::use_bench;
use crate::widgets::{Dots, Status};
use dotglass_workbench::{Bench, studio::GlyphId};
use leptos::{html::Div, prelude::*};

#[component]
pub fn Refusal() -> impl IntoView {
    let (bench, element) = (use_bench(), NodeRef::<Div>::new());
    let reason = bench.memo(|bench| bench.refusal().map(|(_, reason)| reason.clone()));
    let placed = bench.memo(Bench::placed_glyphs);
    // On a narrow page, the button that was pressed is far from here.
    Effect::new(move || {
        if let Some(element) = element.get().filter(|_| reason.read().is_some()) {
            reveal(&element);
        }
    });
    let elsewhere = move |_| {
        bench.attempt(Bench::place_on_new_screen);
        focus("typing");
    };
    view! {
        <Status class="finding warning" text=bench.memo(|bench| bench.layout().trouble().unwrap_or_default()) />
        <Show when=move || reason.read().is_some()>
            <div class="finding warning missing" node_ref=element>
                <p role="alert">{reason} " Nothing has changed."</p>
                <div class="row centred">
                    <button type="button" on:click=elsewhere>"Put it on a new screen"</button>
                    <span hidden=move || placed.read().is_empty()>"or take one off:"</span>
                    <div class="frames">
                        <For each=move || placed.get() key=Clone::clone let(id)>
                            <Leaver id />
                        </For>
                    </div>
                </div>
            </div>
        </Show>
    }
}

#[component]
fn Leaver(id: GlyphId) -> impl IntoView {
    let bench = use_bench();
    let glyph = bench.peek(|bench| bench.studio().glyph(id).glyph(bench.studio().height()));
    let name = if glyph.name.is_empty() { format!("glyph {}", id + 1) } else { glyph.name };
    let label = format!("Take {name} off this screen");
    let leave = move |_| {
        bench.attempt(|bench| bench.place_instead_of(id));
        focus("typing");
    };
    view! {
        <button type="button" class="tile" title=label.clone() aria-label=label on:click=leave>
            <Dots rows=glyph.rows />
        </button>
    }
}
