//! The page: header, display, tabs and dialogs.

use crate::dialogs::Dialogs;
use crate::display::{Beneath, Glass, Inside};
use crate::state::{self, Dialog, use_bench, use_ui};
use crate::widgets::{IconButton, Status, TutorialLink};
use crate::{shortcuts, tabs::Tabs};
use dotglass_workbench::Bench;
use leptos::prelude::*;

#[component]
pub fn Page() -> impl IntoView {
    state::provide();
    shortcuts::listen();
    view! {
        <Header />
        <main>
            <div class="bench">
                <Glass />
                <Beneath />
                <Inside />
            </div>
            <Tabs />
            <Notice />
            <Dialogs />
        </main>
    }
}

#[component]
fn Header() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let open = move |dialog| ui.dialog.set(Some(dialog));
    view! {
        <header>
            <h1>
                <img src="icon.svg" alt="" width="28" height="28" />
                <span>"Dotglass"</span>
            </h1>
            <TutorialLink />
            <a href="manual.html">"Manual"</a>
            <div class="actions">
                <IconButton
                    label="Undo"
                    icon="undo"
                    disabled=bench.memo(|bench| !bench.can_undo())
                    on_press=move || bench.act(Bench::undo)
                />
                <IconButton
                    label="Redo"
                    icon="redo"
                    disabled=bench.memo(|bench| !bench.can_redo())
                    on_press=move || bench.act(Bench::redo)
                />
                <button type="button" on:click=move |_| open(Dialog::Examples)>"Examples"</button>
                <button type="button" on:click=move |_| open(Dialog::Designs)>"Saved"</button>
                <button type="button" class="primary" on:click=move |_| open(Dialog::Share)>
                    "Share"
                </button>
            </div>
        </header>
    }
}

#[component]
fn Notice() -> impl IntoView {
    let ui = use_ui();
    let is_shown = move || !ui.notice.read().is_empty();
    view! {
        <div class="notice" class:shown=is_shown>
            <Status text=ui.notice />
            <Show when=is_shown>
                <IconButton label="Dismiss" icon="close" on_press=move || ui.say("") />
            </Show>
        </div>
    }
}
