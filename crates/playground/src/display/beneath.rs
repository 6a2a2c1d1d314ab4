//! Under the glass: a sketch's controls, what is wrong, and the knobs.

use super::{doctor::Doctor, knobs::Knobs};
use crate::state::{Tab, use_bench, use_sketch, use_ui};
use crate::widgets::{Dots, FocusList};
use dotglass_workbench::Bench;
use leptos::prelude::*;

#[component]
pub fn Beneath() -> impl IntoView {
    let (bench, sketch) = (use_bench(), use_sketch());
    view! {
        <div class="beneath">
            <div class="row apart">
                <p class="hint">"Click a cell and type."</p>
                <button type="button" class="plain" on:click=move |_| bench.act(Bench::clear)>
                    "Clear screen"
                </button>
            </div>
            <div id="sketch-panel" node_ref=sketch.panel />
            <MissingLetters />
            <Doctor />
            <Knobs />
        </div>
    }
}

#[component]
fn MissingLetters() -> impl IntoView {
    let letters = use_bench().memo(Bench::missing_letters);
    let count = Memo::new(move |_| letters.read().len());
    view! {
        <Show when=move || count.get() != 0>
            <div class="finding missing">
                <p>"The ROM lacks some of what you typed, which shows as “?”."</p>
                <FocusList class="row" length=count>
                    <For each=move || letters.get().into_iter().take(8) key=Clone::clone let((letter, rows))>
                        <Offer letter rows />
                    </For>
                </FocusList>
            </div>
        </Show>
    }
}

/// `rows` is a shape for the letter, if one is known.
#[component]
fn Offer(letter: char, rows: Option<[u8; 8]>) -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let label = match rows {
        Some(_) => format!("Make {letter} a glyph"),
        None => format!("Draw {letter} yourself"),
    };
    let supply = move |_| {
        bench.attempt(|bench| bench.supply(letter));
        if rows.is_none() {
            ui.tab.set(Tab::Glyphs);
        }
    };
    view! {
        <button type="button" title=label.clone() aria-label=label.clone() on:click=supply>
            {rows.map(|rows| view! { <Dots rows=rows.to_vec() /> })}
            {label.clone()}
        </button>
    }
}
