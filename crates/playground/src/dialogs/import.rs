//! Reading glyphs from code, and choosing their slots.

use crate::state::{FileKind, use_bench, use_ui};
use crate::widgets::{Dots, FileButton, Menu, Note, Status};
use dotglass_glyph::Glyph;
use dotglass_workbench::Surface;
use leptos::{ev::SubmitEvent, prelude::*};

#[component]
pub fn ImportGlyphs() -> impl IntoView {
    let ui = use_ui();
    let mistake = Memo::new(move |_| ui.import.get().and_then(Result::err).unwrap_or_default());
    let found = Memo::new(move |_| ui.import.get().and_then(Result::ok).unwrap_or_default());
    // With the slots as the person has chosen them, until other glyphs are found.
    let glyphs = RwSignal::new(Vec::new());
    Effect::new(move || glyphs.set(found.get().glyphs));
    view! {
        <label class="field">
            <span>"Paste code in any language, a whole sketch, or rows of # and dots"</span>
            <textarea
                rows="6"
                spellcheck="false"
                autofocus
                on:input:target=move |event| ui.find_glyphs(event.target().value())
            />
        </label>
        <div class="row">
            <FileButton label="Choose a file…" kind=FileKind::Glyphs />
        </div>
        <Status class="finding error" text=mistake />
        <Show when=move || !glyphs.read().is_empty()>
            <Placing glyphs notes=Signal::derive(move || found.get().notes) />
        </Show>
    }
}

#[component]
fn Placing(glyphs: RwSignal<Vec<Glyph>>, notes: Signal<Vec<String>>) -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let count = Memo::new(move |_| glyphs.read().iter().filter(|it| it.slot.is_some()).count());
    let hint = Signal::derive(move || match glyphs.read().len() {
        ..2 => String::new(),
        _ => {
            "The display has eight slots. Glyphs that share one become the frames of an animation."
                .into()
        }
    });
    let take = move |event: SubmitEvent| {
        event.prevent_default();
        if count.get() > 0 {
            bench.act(|bench| bench.take_glyphs(&glyphs.read()));
            ui.show_drawing(Surface::Glyph);
            ui.dialog.set(None);
        }
    };
    view! {
        <form class="stack" on:submit=take>
            {move || notes.get().into_iter().map(|note| view! { <p class="finding">{note}</p> }).collect_view()}
            <div class="cards">
                <For each=move || 0..glyphs.read().len() key=Clone::clone let(index)>
                    <Found glyphs index />
                </For>
            </div>
            <Note class="hint" text=hint />
            <div class="row">
                <button class="primary" aria-disabled=move || (count.get() == 0).then_some("true")>
                    "Import " {count} {move || if count.get() == 1 { " glyph" } else { " glyphs" }}
                </button>
            </div>
        </form>
    }
}

#[component]
fn Found(glyphs: RwSignal<Vec<Glyph>>, index: usize) -> impl IntoView {
    let glyph = Memo::new(move |_| glyphs.read().get(index).cloned().unwrap_or_default());
    let slots = (0..8).map(|slot| format!("Slot {slot}"));
    let titles = Vec::from_iter(["Leave out".into()].into_iter().chain(slots));
    let chosen = Signal::derive(move || glyph.read().slot.map_or(0, |slot| usize::from(slot) + 1));
    let place = move |at: usize| {
        if let Some(glyph) = glyphs.write().get_mut(index) {
            glyph.slot = (at as u8).checked_sub(1);
        }
    };
    let name =
        move || Some(glyph.get().name).filter(|it| !it.is_empty()).unwrap_or("unnamed".into());
    view! {
        <div class="found">
            <Dots rows=Signal::derive(move || glyph.get().rows) />
            <div>
                <p class="title">{name}</p>
                <Menu label="Put in" titles chosen on_choose=place />
            </div>
        </div>
    }
}
