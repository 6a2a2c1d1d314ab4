//! Under the glass: a sketch's controls, what is wrong, and the knobs.

use super::{doctor::Doctor, knobs::Knobs, refusal::Refusal, screens::Screens, trial::Trial};
use crate::host::browser::focus_soon;
use crate::state::{Pane, Tab, use_bench, use_sketch, use_ui};
use crate::widgets::{Dots, FocusList};
use dotglass_emulator::Named;
use dotglass_workbench::{Bench, Item};
use leptos::{ev::MouseEvent, prelude::*};

#[component]
pub fn Beneath() -> impl IntoView {
    let (bench, sketch, ui) = (use_bench(), use_sketch(), use_ui());
    let is_own = bench.memo(Bench::is_screen_shown);
    view! {
        <div class="beneath">
            <Show when=move || is_own.get() fallback=Away>
                <Hints />
            </Show>
            <Refusal />
            <Trial />
            <div id="sketch-panel" node_ref=sketch.panel />
            <MissingLetters />
            <Doctor />
            <Show when=move || ui.has_screens.get() && is_own.get()>
                <Screens />
            </Show>
            <Knobs />
        </div>
    }
}

#[component]
fn Hints() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let start = move |_| {
        ui.show_screens();
        focus_soon("add-screen");
    };
    let mark = move |event: MouseEvent| {
        // The second click of a double one on the button that stood here.
        if event.detail() > 1 {
            return;
        }
        bench.attempt(Bench::add_field);
        ui.show_pane(Pane::Fields);
        focus_soon("field-name");
    };
    let hint = move || match ui.has_screens.get() {
        true => "Type, or drag across cells to mark a value.",
        false => "Click a cell and type.",
    };
    view! {
        <div class="row apart">
            <p class="hint">{hint}</p>
            <div class="row links">
                <button type="button" class="plain" hidden=ui.has_screens on:click=start>"Design an interface"</button>
                <button type="button" class="plain" hidden=move || !ui.has_screens.get() on:click=mark>
                    "Make a field"
                </button>
                <button type="button" class="plain" on:click=move |_| bench.act(Bench::clear)>
                    "Clear screen"
                </button>
            </div>
        </div>
    }
}

/// In place of the hints, while something else has the display and the design waits.
#[component]
fn Away() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let words = bench.memo(|bench| match bench.work().program() {
        Some(language) => format!("The {} has the display. Your design is kept.", language.name()),
        None => "This is what was sent to the display. Your design is kept.".into(),
    });
    let back = move |_| {
        bench.act(|bench| {
            bench.open_screen(bench.studio().open);
            bench.take_loss()
        });
        ui.tab.set(Tab::Glyphs);
        focus_soon("tab-0");
    };
    view! {
        <div class="row apart">
            <p class="hint">{words}</p>
            <button type="button" class="plain" on:click=back>"Back to my design"</button>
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
        bench.attempt(|bench| bench.place(Item::Letter(letter)));
        if rows.is_none() {
            ui.show_pane(Pane::Glyph);
        }
    };
    view! {
        <button type="button" title=label.clone() aria-label=label.clone() on:click=supply>
            {rows.map(|rows| view! { <Dots rows=rows.to_vec() /> })}
            {label.clone()}
        </button>
    }
}
