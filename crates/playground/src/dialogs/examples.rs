//! Programs and a design that work, and programs to mend.

use crate::state::use_saving;
use crate::widgets::TutorialLink;
use dotglass_workbench::examples::{BROKEN, Example, WORKING};
use leptos::{ev::MouseEvent, prelude::*};

#[component]
pub fn Examples() -> impl IntoView {
    let card = |example| view! { <Card example /> };
    view! {
        <div class="cards">{WORKING.into_iter().map(card).collect_view()}</div>
        <section>
            <h2>"Why is my display blank? Mend these"</h2>
            <div class="cards">{BROKEN.into_iter().map(card).collect_view()}</div>
        </section>
        <p>
            <TutorialLink /> " is a short tutorial with live displays. "
            <a href="manual.html">"The manual"</a> " has the rest."
        </p>
    }
}

/// It is a real link, for a new tab or for sharing. Here it opens without a history entry.
#[component]
fn Card(example: Example) -> impl IntoView {
    let saving = use_saving();
    let open = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            saving.replace(example.design());
        }
    };
    view! {
        <a class="card" href=format!("#{}", example.design().link().unwrap_or_default()) on:click=open>
            <b>{example.title}</b>
            <span>{example.about}</span>
        </a>
    }
}
