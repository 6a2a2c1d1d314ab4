//! Drawing one glyph of the bank.

use super::{animation::Animation, drawing::Drawing, export::Export, library::Library};
use crate::state::{use_bench, use_ui};
use crate::widgets::{Dots, FocusList, Menu, TextField, titles};
use dotglass_emulator::Font;
use dotglass_workbench::{Bench, Item, Surface, studio::GlyphId};
use leptos::prelude::*;

#[component]
pub fn OneGlyph() -> impl IntoView {
    let bench = use_bench();
    let set_font =
        move |at: usize| bench.attempt(|bench| bench.set_font([Font::Short, Font::Tall][at]));
    let place = move |_| bench.attempt(|bench| bench.place(Item::Glyph(bench.glyph())));
    view! {
        <div class="stack">
            <Bank />
            <div class="studio">
                <Drawing surface=Surface::Glyph />
                <Export />
            </div>
            <div class="row">
                <TextField
                    label="Name"
                    hint="unnamed"
                    value=bench.memo(|bench| bench.studio().glyph(bench.glyph()).name)
                    on_input=move |name: String| bench.act(|bench| bench.rename(&name))
                />
                <button type="button" on:click=place>"Put on screen"</button>
                <button type="button" on:click=move |_| bench.attempt(Bench::copy_glyph)>"Duplicate"</button>
                <button type="button" on:click=move |_| bench.act(Bench::delete_glyph)>"Delete"</button>
            </div>
            <div class="row">
                <Pin />
                <Menu
                    label="Font"
                    titles=titles(&["5×8", "5×10, one line"])
                    chosen=bench.memo(|bench| usize::from(bench.studio().font == Font::Tall))
                    on_choose=set_font
                />
            </div>
            <Animation />
            <Library />
        </div>
    }
}

#[component]
fn Bank() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let tiles = bench.memo(Bench::tiles);
    let is_full =
        bench.memo(|bench| bench.tiles().iter().all(|&id| !bench.studio().glyph(id).is_vacant()));
    let is_large = Memo::new(move |_| ui.has_screens.get() || tiles.read().len() > 8);
    view! {
        <FocusList class="slots" length=Memo::new(move |_| tiles.read().len())>
            <For each=move || tiles.get() key=Clone::clone let(id)>
                <Tile id is_named=is_large />
            </For>
            <Show when=move || is_full.get()>
                <button
                    type="button"
                    class="tile more"
                    title="New glyph"
                    aria-label="New glyph"
                    on:click=move |_| bench.attempt(Bench::add_glyph)
                >
                    <span class="icon icon-plus" aria-hidden="true" />
                </button>
            </Show>
        </FocusList>
    }
}

/// Under its dots is its slot on the open screen or, where it `is_named`, its name.
#[component]
fn Tile(id: GlyphId, is_named: Memo<bool>) -> impl IntoView {
    let bench = use_bench();
    let glyph = bench.memo(move |bench| bench.studio().glyph(id));
    let height = bench.memo(|bench| bench.studio().height());
    let slot = bench.memo(move |bench| bench.slot_of(id));
    let label = move || {
        let place = slot.get().map_or(format!("Glyph {}", id + 1), |slot| format!("Slot {slot}"));
        format!("{place} {}", glyph.read().name).trim_end().to_owned()
    };
    let caption = move || match (is_named.get(), slot.get()) {
        (true, _) => glyph.read().name.clone(),
        (false, slot) => slot.map_or("–".into(), |slot| slot.to_string()),
    };
    let badge = move || slot.get().filter(|_| is_named.get() && !glyph.read().is_vacant());
    view! {
        <button
            type="button"
            class="tile"
            class:pinned=move || glyph.read().pin.is_some()
            title=label
            aria-label=label
            aria-pressed=bench.memo(move |bench| (bench.glyph() == id).to_string())
            data-slot=badge
            on:click=move |_| bench.act(|bench| bench.select_glyph(id))
        >
            <Dots rows=Memo::new(move |_| glyph.read().frames[0][..height.get()].to_vec()) />
            <span>{caption}</span>
        </button>
    }
}

#[component]
fn Pin() -> impl IntoView {
    let bench = use_bench();
    let slots = bench.memo(|bench| bench.studio().slots());
    let pin = bench.memo(|bench| bench.studio().glyph(bench.glyph()).pin);
    let titles = Signal::derive(move || {
        let pinned = slots.get().into_iter().map(|slot| format!("Pinned to {slot}"));
        ["Any that is free".into()].into_iter().chain(pinned).collect()
    });
    let chosen = Signal::derive(move || {
        pin.get().map_or(0, |pin| slots.read().iter().filter(|&&slot| slot <= pin).count())
    });
    let choose = move |at: usize| {
        let slot = at.checked_sub(1).and_then(|at| slots.read().get(at).copied());
        bench.attempt(|bench| bench.pin(slot));
    };
    view! { <Menu label="Slot" titles chosen on_choose=choose /> }
}
