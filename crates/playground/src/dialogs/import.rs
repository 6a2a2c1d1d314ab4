//! Reading glyphs from code, and choosing among them.

use crate::state::{Pane, use_bench, use_ui};
use crate::widgets::{Dots, FileButton, Menu, Note, Status};
use dotglass_workbench::FileKind;
use dotglass_workbench::offer::{Destination, Offer};
use leptos::{ev::SubmitEvent, prelude::*};

#[component]
pub fn ImportGlyphs() -> impl IntoView {
    let ui = use_ui();
    let mistake = Memo::new(move |_| ui.import.get().and_then(Result::err).unwrap_or_default());
    let found = Memo::new(move |_| ui.import.get().and_then(Result::ok).unwrap_or_default());
    // As the person has chosen, until other glyphs are found.
    let offers = RwSignal::new(Vec::new());
    Effect::new(move || offers.set(Offer::all(&found.read().glyphs)));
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
        <Show when=move || !offers.read().is_empty()>
            <Choosing offers notes=Signal::derive(move || found.get().notes) />
        </Show>
    }
}

#[component]
fn Choosing(offers: RwSignal<Vec<Offer>>, notes: Signal<Vec<String>>) -> impl IntoView {
    let (bench, ui, refusal) = (use_bench(), use_ui(), RwSignal::new(String::new()));
    let count = Memo::new(move |_| Offer::taken(&offers.read()).len());
    let take = move |event: SubmitEvent| {
        event.prevent_default();
        if count.get() == 0 {
            return;
        }
        match bench.act(|bench| bench.take_glyphs(&Offer::taken(&offers.read()))) {
            Ok(()) => {
                ui.show_pane(Pane::Glyph);
                ui.dialog.set(None);
            }
            Err(reason) => refusal.set(reason),
        }
    };
    let tick_all = move |_| {
        let is_ticked = count.get() == 0;
        offers.write().iter_mut().for_each(|offer| offer.is_ticked = is_ticked);
    };
    view! {
        <form class="stack" on:submit=take>
            {move || notes.get().into_iter().map(|note| view! { <p class="finding">{note}</p> }).collect_view()}
            <div class="cards">
                <For each=move || 0..offers.read().len() key=Clone::clone let(index)>
                    <Card offers index />
                </For>
            </div>
            <Status class="finding error" text=refusal />
            <div class="row centred">
                <button class="primary" aria-disabled=move || (count.get() == 0).then_some("true")>
                    "Import " {count} {move || if count.get() == 1 { " glyph" } else { " glyphs" }}
                </button>
                <button type="button" hidden=move || offers.read().len() < 3 on:click=tick_all>
                    {move || if count.get() == 0 { "Tick all" } else { "Tick none" }}
                </button>
                <p class="hint">"Your own glyphs stay."</p>
            </div>
        </form>
    }
}

#[component]
fn Card(offers: RwSignal<Vec<Offer>>, index: usize) -> impl IntoView {
    let offer = Memo::new(move |_| offers.read().get(index).cloned().unwrap_or_default());
    let change =
        move |change: &dyn Fn(&mut Offer)| offers.write().get_mut(index).map_or((), change);
    let slots = (0..8).map(|slot| (Destination::Slot(slot), format!("Slot {slot}")));
    let frame = (index > 0).then(|| (Destination::NextFrame, "Next frame".into()));
    let (destinations, titles): (Vec<_>, Vec<_>) =
        [(Destination::AnySlot, "Any slot".into())].into_iter().chain(slots).chain(frame).unzip();
    let destinations = StoredValue::new(destinations);
    let chosen = Signal::derive(move || {
        destinations.read_value().iter().position(|it| *it == offer.read().destination).unwrap_or(0)
    });
    let send = move |at: usize| change(&|it| it.destination = destinations.read_value()[at]);
    let name = move || {
        Some(offer.get().found.name).filter(|it| !it.is_empty()).unwrap_or("unnamed".into())
    };
    view! {
        <div class="found">
            <Dots rows=Signal::derive(move || offer.get().found.rows) />
            <div>
                <label class="title">
                    <input
                        type="checkbox"
                        prop:checked=move || offer.read().is_ticked
                        on:change:target=move |event| change(&|it| it.is_ticked = event.target().checked())
                    />
                    {name}
                </label>
                <Note class="hint" text=Signal::derive(move || offer.get().found.doubt.unwrap_or_default()) />
                <Show when=move || offer.read().is_ticked>
                    <Menu label="Put in" titles=titles.clone() chosen on_choose=send />
                </Show>
            </div>
        </div>
    }
}
