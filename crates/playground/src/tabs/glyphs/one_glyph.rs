//! Drawing in one slot.

use super::{animation::Animation, drawing::Drawing, export::Export, library::Library};
use crate::state::use_bench;
use crate::widgets::{Dots, FocusList, Menu, TextField, titles};
use dotglass_emulator::Font;
use dotglass_glyph::Glyph;
use dotglass_workbench::{Bench, Surface};
use leptos::prelude::*;

#[component]
pub fn OneGlyph() -> impl IntoView {
    let bench = use_bench();
    let glyphs = bench.memo(Bench::glyphs);
    let slots = bench.memo(|bench| Glyph::slots(bench.shown()));
    let count = Memo::new(move |_| slots.read().len());
    let set_font =
        move |at: usize| bench.attempt(|bench| bench.set_font([Font::Short, Font::Tall][at]));
    view! {
        <div class="stack">
            <FocusList class="slots" length=count>
                <For each=move || slots.get() key=Clone::clone let(number)>
                    <SlotTile number glyphs />
                </For>
            </FocusList>
            <div class="studio">
                <Drawing surface=Surface::Glyph />
                <Export />
            </div>
            <div class="row">
                <TextField
                    label="Name"
                    hint="unnamed"
                    value=bench.memo(|bench| bench.work().names[usize::from(bench.slot())].clone())
                    on_input=move |name: String| bench.act(|bench| bench.rename(&name))
                />
                <button type="button" on:click=move |_| bench.act(|bench| bench.insert(bench.slot()))>
                    "Put on screen"
                </button>
                <SlotAction label="Copy to" slots act=Bench::copy_to />
                <SlotAction label="Swap with" slots act=Bench::swap_with />
                <Menu
                    label="Font"
                    titles=titles(&["5×8", "5×10, one line"])
                    chosen=Signal::derive(move || usize::from(count.get() < 8))
                    on_choose=set_font
                />
            </div>
            <Animation />
            <Library />
        </div>
    }
}

#[component]
fn SlotTile(number: u8, glyphs: Memo<Vec<Glyph>>) -> impl IntoView {
    let bench = use_bench();
    let glyph = Memo::new(move |_| {
        glyphs.read().iter().find(|it| it.slot == Some(number)).cloned().unwrap_or_default()
    });
    let label = move || format!("Slot {number} {}", glyph.read().name).trim_end().to_owned();
    view! {
        <button
            type="button"
            class="tile"
            title=label
            aria-label=label
            aria-pressed=bench.memo(move |bench| (bench.slot() == number).to_string())
            on:click=move |_| bench.act(|bench| bench.select_slot(number))
        >
            <Dots rows=Signal::derive(move || glyph.get().rows) />
            <span>{number}</span>
        </button>
    }
}

/// A menu that does something with the slot that is picked, and goes back to its first line.
#[component]
fn SlotAction(label: &'static str, slots: Memo<Vec<u8>>, act: fn(&mut Bench, u8)) -> impl IntoView {
    let bench = use_bench();
    let titles = Signal::derive(move || {
        let names = slots.get().into_iter().map(|slot| format!("Slot {slot}"));
        ["Slot…".into()].into_iter().chain(names).collect()
    });
    let choose = move |at: usize| {
        if let Some(slot) = at.checked_sub(1).and_then(|at| slots.read().get(at).copied()) {
            bench.act(|bench| act(bench, slot));
        }
    };
    view! { <Menu label titles chosen=0 on_choose=choose /> }
}
