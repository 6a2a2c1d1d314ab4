//! Things to start from.

use crate::state::use_bench;
use crate::widgets::{Dots, TextField};
use dotglass_emulator::Named;
use dotglass_glyph::{Set as GlyphSet, icons, letter};
use leptos::prelude::*;

#[component]
pub fn Library() -> impl IntoView {
    let bench = use_bench();
    let search = RwSignal::new(String::new());
    let rom = bench.memo(|bench| bench.state().config.rom);
    let found = Memo::new(move |_| {
        let search = search.get();
        let character = search.trim().parse::<char>().ok();
        let single = character.and_then(|it| Some((it.to_string(), letter(it, rom.get())?)));
        let icons = icons(&search).into_iter().map(|icon| (icon.name.into(), icon.rows));
        Vec::from_iter(single.into_iter().chain(icons))
    });
    let set = move |&set: &GlyphSet| {
        view! {
            <button type="button" on:click=move |_| bench.attempt(|bench| bench.take_set(set))>{set.name()}</button>
        }
    };
    let nothing =
        || view! { <p class="hint">"No icon matches that. Try another word, or one letter."</p> };
    view! {
        <div class="stack">
            <section>
                <h2>"Start from a set"</h2>
                <div class="row">{GlyphSet::ALL.iter().map(set).collect_view()}</div>
            </section>
            <section>
                <h2>"Start from an icon"</h2>
                <TextField
                    label="Find an icon"
                    hint="battery, arrow, or any one character"
                    value=search
                    on_input=move |text| search.set(text)
                />
                <Show when=move || !found.read().is_empty() fallback=nothing>
                    <div class="icons">
                        <For each=move || found.get() key=Clone::clone let((name, rows))>
                            <Icon name rows />
                        </For>
                    </div>
                </Show>
            </section>
        </div>
    }
}

#[component]
fn Icon(name: String, rows: [u8; 8]) -> impl IntoView {
    let (bench, label) = (use_bench(), name.clone());
    view! {
        <button
            type="button"
            class="tile"
            title=label.clone()
            aria-label=label
            on:click=move |_| bench.act(|bench| bench.start_from(&rows, &name))
        >
            <Dots rows=rows.to_vec() />
        </button>
    }
}
