//! Menus and inputs, each with its label.

use crate::state::use_bench;
use dotglass_emulator::{Config, Named};
use dotglass_scene::settings::LcdOption;
use leptos::prelude::*;

pub fn titles(all: &[&str]) -> Vec<String> {
    all.iter().map(|&title| title.into()).collect()
}

/// `chosen` and `on_choose` have a position among `titles`.
#[component]
pub fn Menu(
    label: &'static str,
    #[prop(into)] titles: Signal<Vec<String>>,
    #[prop(into)] chosen: Signal<usize>,
    #[prop(into)] on_choose: Callback<(usize,)>,
) -> impl IntoView {
    view! {
        <label class="field">
            <span>{label}</span>
            <select on:change:target=move |event| {
                let select = event.target();
                on_choose.run((select.selected_index() as usize,));
                // A choice that was refused, or that was an action, does not stay.
                select.set_selected_index(chosen.get() as i32);
            }>
                <For each=move || titles.get().into_iter().enumerate() key=Clone::clone let((at, title))>
                    <option prop:selected=move || chosen.get() == at>{title}</option>
                </For>
            </select>
        </label>
    }
}

/// A menu for one of the display's options.
#[component]
pub fn OptionMenu<T: Named>(
    label: &'static str,
    option: LcdOption,
    titles: Vec<String>,
    read: fn(&Config) -> T,
) -> impl IntoView {
    let bench = use_bench();
    let chosen = bench.memo(move |bench| read(&bench.state().config).index());
    let choose = move |at: usize| bench.attempt(|bench| bench.configure(option, T::NAMES[at]));
    view! { <Menu label titles chosen on_choose=choose /> }
}

#[component]
pub fn TextField(
    label: &'static str,
    #[prop(optional)] id: Option<&'static str>,
    #[prop(optional)] hint: Option<&'static str>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<(String,)>,
) -> impl IntoView {
    let bench = use_bench();
    view! {
        <label class="field grows">
            <span>{label}</span>
            <input
                type="text"
                id=id
                spellcheck="false"
                autocomplete="off"
                placeholder=hint
                prop:value=value
                on:input:target=move |event| on_input.run((event.target().value(),))
                on:change=move |_| bench.finish_step()
            />
        </label>
    }
}

#[component]
pub fn Slider(
    label: &'static str,
    min: &'static str,
    max: &'static str,
    step: &'static str,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<(String,)>,
) -> impl IntoView {
    let bench = use_bench();
    view! {
        <label class="field grows">
            <span>{label}</span>
            <input
                type="range"
                autocomplete="off"
                min=min
                max=max
                step=step
                prop:value=value
                on:input:target=move |event| on_input.run((event.target().value(),))
                on:change=move |_| bench.finish_step()
            />
        </label>
    }
}

#[component]
pub fn ColourField(
    label: &'static str,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<(String,)>,
) -> impl IntoView {
    let bench = use_bench();
    view! {
        <label class="field grows">
            <span>{label}</span>
            <input
                type="color"
                autocomplete="off"
                prop:value=value
                on:input:target=move |event| on_input.run((event.target().value(),))
                on:change=move |_| bench.finish_step()
            />
        </label>
    }
}

/// A whole number from `min` to `max`, which is taken when it has been entered.
#[component]
pub fn NumberField(
    label: &'static str,
    #[prop(default = 0)] min: u8,
    #[prop(into)] max: Signal<u8>,
    #[prop(into)] value: Signal<u8>,
    #[prop(into)] on_change: Callback<(u8,)>,
) -> impl IntoView {
    let bench = use_bench();
    view! {
        <label class="field">
            <span>{label}</span>
            <input
                type="number"
                autocomplete="off"
                min=min
                max=max
                prop:value=value
                on:change:target=move |event| {
                    let input = event.target();
                    if let Ok(number) = input.value().parse::<f64>() {
                        on_change.run(((number as u8).clamp(min, max.get().max(min)),));
                        bench.finish_step();
                    }
                    // What was refused does not stay.
                    input.set_value(&value.get().to_string());
                }
            />
        </label>
    }
}
