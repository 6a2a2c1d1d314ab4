//! Words.

use leptos::prelude::*;

/// A paragraph, which is hidden while it is empty.
#[component]
pub fn Note(
    #[prop(optional)] class: &'static str,
    #[prop(into)] text: Signal<String>,
) -> impl IntoView {
    view! { <p class=class hidden=move || text.read().is_empty()>{text}</p> }
}

/// A paragraph that screen readers follow.
#[component]
pub fn Status(
    #[prop(optional)] class: &'static str,
    #[prop(into)] text: Signal<String>,
) -> impl IntoView {
    view! {
        <div role="status" class="status">
            <Note class text />
        </div>
    }
}

#[component]
pub fn Code(label: &'static str, #[prop(into)] text: Signal<String>) -> impl IntoView {
    view! {
        <pre tabindex="0" role="group" aria-label=label>
            <code>{text}</code>
        </pre>
    }
}

#[component]
pub fn TutorialLink() -> impl IntoView {
    view! { <a href="tutorial.html">"How an LCD works"</a> }
}
