//! The Character ROM tab.

use crate::host::browser::focus;
use crate::state::{Pane, use_bench, use_ui};
use crate::widgets::{Dots, OptionMenu, TextField, titles};
use dotglass_emulator::Rom;
use dotglass_scene::settings::LcdOption;
use dotglass_workbench::rom;
use leptos::{ev::KeyboardEvent, prelude::*};

#[component]
pub fn RomTab() -> impl IntoView {
    let bench = use_bench();
    let (search, picked) = (RwSignal::new(String::new()), RwSignal::new(0xDF));
    let rom = bench.memo(|bench| bench.state().config.rom);
    let shapes =
        bench.memo(|bench| Vec::from_iter((0..=255).map(|it| rom::rows(bench.shown(), it))));
    let found = Memo::new(move |_| rom::find(rom.get(), &search.read()));
    let chosen = Memo::new(move |_| {
        let all = found.read();
        all.iter().copied().find(|&it| it == picked.get()).or(all.first().copied())
    });
    let key = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowLeft" => -1,
            "ArrowRight" => 1,
            "ArrowUp" => -16,
            "ArrowDown" => 16,
            _ => return,
        };
        event.prevent_default();
        let all = found.get();
        let at = all.iter().position(|&it| Some(it) == chosen.get());
        if let Some(&next) = at.and_then(|at| all.get(at.checked_add_signed(step)?)) {
            picked.set(next);
            focus(&format!("code-{next}"));
        }
    };
    let tile = move |code: u8| {
        let title = move || rom::title(rom.get(), code);
        let is_chosen = move || chosen.get() == Some(code);
        let insert = move |_| {
            picked.set(code);
            bench.act(|bench| bench.insert(code));
        };
        view! {
            <button
                class="tile"
                class:chosen=is_chosen
                id=format!("code-{code}")
                title=title
                aria-label=title
                tabindex=move || if is_chosen() { "0" } else { "-1" }
                on:click=insert
            >
                <Dots rows=Memo::new(move |_| shapes.read()[usize::from(code)].clone()) />
            </button>
        }
    };
    view! {
        <div class="stack">
            <div class="row">
                <OptionMenu
                    label="ROM"
                    option=LcdOption::Rom
                    titles=titles(&["A00, Japanese", "A02, European", "Cyrillic"])
                    read=|it| it.rom
                />
                <TextField
                    label="Find a character or code"
                    hint="°, 0xDF or 223"
                    value=search
                    on_input=move |text| search.set(text)
                />
            </div>
            <Show when=move || chosen.read().is_some() fallback=NoCharacter>
                <Character rom code=Memo::new(move |_| chosen.get().unwrap_or_default()) />
            </Show>
            <p class="hint">"Click a character to put it on the display."</p>
            <div class="rom" role="group" aria-label="Characters" on:keydown=key>
                <For each=move || found.get() key=Clone::clone children=tile />
            </div>
        </div>
    }
}

#[component]
fn NoCharacter() -> impl IntoView {
    view! {
        <p class="hint">
            "This ROM has no such character. Type it on the display, and you can make it a glyph."
        </p>
    }
}

#[component]
fn Character(rom: Memo<Rom>, code: Memo<u8>) -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let rows = bench.memo(move |bench| rom::rows(bench.shown(), code.get()));
    let edit = move |_| {
        let rows = rows.get();
        let name = rom.get().character(code.get()).map(String::from).unwrap_or_default();
        bench.act(|bench| bench.start_from(&rows, &name));
        ui.show_pane(Pane::Glyph);
    };
    view! {
        <div class="character">
            <Dots rows />
            <div>
                <div class="row apart centred">
                    <p class="title">{move || rom::title(rom.get(), code.get())} " (decimal " {code} ")"</p>
                    <button type="button" on:click=edit>"Edit as a glyph"</button>
                </div>
                <dl>
                    <For each=move || rom::spellings(code.get()) key=Clone::clone let((language, text))>
                        <div>
                            <dt>{language}</dt>
                            <dd><code>{text}</code></dd>
                        </div>
                    </For>
                </dl>
            </div>
        </div>
    }
}
