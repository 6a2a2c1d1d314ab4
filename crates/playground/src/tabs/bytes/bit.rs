//! A switch that shows a level, with a name and a meaning under it.

use leptos::prelude::*;

#[component]
pub fn Bit(
    #[prop(into)] name: Signal<String>,
    #[prop(optional, into)] meaning: Signal<String>,
    #[prop(into)] is_high: Signal<bool>,
    #[prop(into)] on_flip: Callback<()>,
) -> impl IntoView {
    let label = move || format!("{} {}", name.get(), meaning.get()).trim_end().to_owned();
    view! {
        <button
            type="button"
            class="bit"
            title=label
            aria-label=label
            aria-pressed=move || is_high.get().to_string()
            on:click=move |_| on_flip.run(())
        >
            <span>{name}</span> " " <small>{meaning}</small>
        </button>
    }
}
