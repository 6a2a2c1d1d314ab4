//! The selected transfer: what it caused, and its waveform.

use crate::state::use_bench;
use dotglass_emulator::{Bus, Finding};
use dotglass_workbench::waveform::Waveform;
use leptos::prelude::*;

/// The diagram's column and lane, and the room for its labels.
const COLUMN: usize = 58;
const LANE: usize = 28;
const MARGIN: usize = 40;

#[component]
pub fn Detail() -> impl IntoView {
    let bench = use_bench();
    let waveform = bench.memo(|bench| {
        let (number, state) = bench.timeline().visited()?;
        Waveform::of(bench.timeline(), number, state.config.bus != Bus::EightBit)
    });
    let caused = bench.memo(|bench| {
        let visited = bench.timeline().visited().map(|(number, _)| number);
        let is_caused = |it: &Finding| it.site.is_some_and(|site| Some(site.transfer) == visited);
        let caused = bench.findings().into_iter().filter(is_caused);
        Vec::from_iter(caused.map(|it| (it.severity().name(), it.message())))
    });
    let caption = move || match waveform.read().as_ref().is_some_and(|it| it.times.is_empty()) {
        true => "This came as a whole byte. A driver would send it like this.",
        false => "A column for each change of level, with the time until the next.",
    };
    view! {
        <Show when=move || waveform.read().is_some() fallback=Invitation>
            <div class="stack">
                <For each=move || caused.get() key=Clone::clone let((severity, message))>
                    <p class=format!("finding {severity}")>{message}</p>
                </For>
                <div class="waveform" tabindex="0" role="img" aria-label="The transfer's waveform">
                    {move || waveform.get().map(|waveform| view! { <Diagram waveform /> })}
                </div>
                <p class="hint">{caption}</p>
            </div>
        </Show>
    }
}

#[component]
fn Invitation() -> impl IntoView {
    view! {
        <p class="hint">
            "Select a transfer to see the display and its memory as they were then. Or drop a logic analyser's CSV, VCD or PulseView session here, up to 64 MB."
        </p>
    }
}

#[component]
fn Diagram(waveform: Waveform) -> impl IntoView {
    let Waveform { lines, data, times } = waveform;
    let (mut labels, mut path) = (Vec::new(), String::new());
    for (lane, (name, levels)) in lines.iter().enumerate() {
        let y = |is_high: bool| lane * LANE + if is_high { 6 } else { 22 };
        labels.push((MARGIN / 2, lane * LANE + 18, name.to_string()));
        path += &format!("M{MARGIN} {}", y(levels[0]));
        path.extend(levels.iter().map(|&level| format!("V{}h{COLUMN}", y(level))));
    }
    labels.push((MARGIN / 2, 3 * LANE + 18, "DB".into()));
    let mut x = MARGIN;
    for (value, columns) in data {
        let inner = columns * COLUMN - 8;
        path += &format!("M{x} {}l4 -8h{inner}l4 8l-4 8h-{inner}z", 3 * LANE + 14);
        labels.push((x + columns * COLUMN / 2, 3 * LANE + 18, value));
        x += columns * COLUMN;
    }
    for (column, time) in times.into_iter().enumerate() {
        labels.push((MARGIN + column * COLUMN + COLUMN / 2, 4 * LANE + 14, time));
    }
    view! {
        <svg width=x + 4 height=4 * LANE + 22>
            <path d=path />
            {labels.into_iter().map(|(x, y, text)| view! { <text x=x y=y>{text}</text> }).collect_view()}
        </svg>
    }
}
