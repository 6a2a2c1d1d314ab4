//! The tools, a tab each.

mod bytes;
mod glyphs;
mod program;
mod rom;
mod trace;

use crate::host::browser::focus;
use crate::state::{Tab, use_ui};
use dotglass_emulator::Named;
use leptos::{ev::KeyboardEvent, prelude::*};

fn id(tab: Tab) -> String {
    format!("tab-{}", tab.index())
}

#[component]
pub fn Tabs() -> impl IntoView {
    let open = use_ui().tab;
    let key = move |event: KeyboardEvent| {
        let (at, count) = (open.get().index(), Tab::ALL.len());
        let next = match event.key().as_str() {
            "ArrowRight" => (at + 1) % count,
            "ArrowLeft" => (at + count - 1) % count,
            "Home" => 0,
            "End" => count - 1,
            _ => return,
        };
        event.prevent_default();
        open.set(Tab::ALL[next]);
        focus(&id(Tab::ALL[next]));
    };
    view! {
        <div class="tools">
            <div role="tablist" aria-label="Tools" on:keydown=key>
                {Tab::ALL.iter().map(|&tab| view! { <TabButton tab /> }).collect_view()}
            </div>
            <div id="panel" role="tabpanel" aria-labelledby=move || id(open.get())>
                <Show when=move || open.get() == Tab::Glyphs><glyphs::GlyphsTab /></Show>
                <Show when=move || open.get() == Tab::Bytes><bytes::BytesTab /></Show>
                <Show when=move || open.get() == Tab::Sketch><program::SketchTab /></Show>
                <Show when=move || open.get() == Tab::Rom><rom::RomTab /></Show>
                <Show when=move || open.get() == Tab::Trace><trace::TraceTab /></Show>
            </div>
        </div>
    }
}

#[component]
fn TabButton(tab: Tab) -> impl IntoView {
    let open = use_ui().tab;
    view! {
        <button
            role="tab"
            id=id(tab)
            aria-controls="panel"
            aria-selected=move || (open.get() == tab).to_string()
            tabindex=move || if open.get() == tab { "0" } else { "-1" }
            on:click=move |_| open.set(tab)
        >
            {tab.name()}
        </button>
    }
}
