//! The Bytes tab: a byte at a time, a pin at a time, or a script.

mod bit;
mod one_byte;
mod pins;
mod wiring;

use super::program::Workshop;
use crate::state::use_bench;
use crate::widgets::Segments;
use dotglass_scene::Language;
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    OneByte,
    Pins,
    Script,
}

const PARTS: &[(Part, &str)] =
    &[(Part::OneByte, "One byte"), (Part::Pins, "Pins"), (Part::Script, "Script")];

#[component]
pub fn BytesTab() -> impl IntoView {
    // It changes with each design that has a script, even one after another.
    let script = use_bench()
        .memo(|bench| (bench.work().program() == Some(Language::Script)).then_some(bench.epoch()));
    let part = RwSignal::new(script.get_untracked().map_or(Part::OneByte, |_| Part::Script));
    Effect::new(move || {
        if script.read().is_some() {
            part.set(Part::Script);
        }
    });
    view! {
        <div class="stack">
            <div class="row">
                <Segments label="Send" choices=PARTS chosen=part />
            </div>
            <Show when=move || part.get() == Part::OneByte><one_byte::OneByte /></Show>
            <Show when=move || part.get() == Part::Pins><pins::ByHand /></Show>
            <Show when=move || part.get() == Part::Script><Workshop language=Language::Script /></Show>
            <wiring::Wiring />
        </div>
    }
}
