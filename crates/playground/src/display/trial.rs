//! Controls for a design that is running as a sketch.

use crate::state::{use_bench, use_sketch};
use dotglass_glyph::Kind;
use dotglass_workbench::{Bench, Control};
use leptos::prelude::*;

#[component]
pub fn Trial() -> impl IntoView {
    let (bench, sketch) = (use_bench(), use_sketch());
    let controls = bench.memo(Bench::controls);
    // Each run starts from the samples, and so do its controls.
    move || {
        sketch.track();
        controls.get().map(|(screens, controls)| view! { <Panel screens controls /> })
    }
}

#[component]
fn Panel(screens: Vec<String>, controls: Vec<Control>) -> impl IntoView {
    let (bench, sketch) = (use_bench(), use_sketch());
    let shown = RwSignal::new(bench.peek(|bench| bench.studio().open));
    let is_single = screens.len() == 1;
    let segment = move |(index, name): (usize, String)| {
        let show = move |_| {
            shown.set(index);
            sketch.send("screen", &index.to_string());
        };
        view! {
            <button type="button" aria-pressed=move || (shown.get() == index).to_string() on:click=show>{name}</button>
        }
    };
    let input = move |control: Control| {
        let screen = control.screen;
        view! { <Input control attr:hidden=move || shown.get() != screen /> }
    };
    view! {
        <div class="stack tight trial">
            <div class="segments" role="group" aria-label="Screen that the sketch shows" hidden=is_single>
                {screens.into_iter().enumerate().map(segment).collect_view()}
            </div>
            <div class="row">{controls.into_iter().map(input).collect_view()}</div>
        </div>
    }
}

#[component]
fn Input(control: Control) -> impl IntoView {
    let (sketch, [min, max, step]) = (use_sketch(), control.range());
    let Control { key, field, .. } = control;
    let is_text = field.kind == Kind::Text;
    let first = if is_text { field.sample.clone() } else { field.digits() };
    let name = if field.name.trim().is_empty() { key.clone() } else { field.name.clone() };
    let step = format!("{step:.0$}", field.decimals().into());
    view! {
        <label class="field grows">
            <span>{name}</span>
            <input
                type=if is_text { "text" } else { "range" }
                autocomplete="off"
                maxlength=is_text.then_some(40)
                min=(!is_text).then_some(min)
                max=(!is_text).then_some(max)
                step=(!is_text).then_some(step)
                prop:value=first
                on:input:target=move |event| sketch.send(&key, &event.target().value())
            />
        </label>
    }
}
