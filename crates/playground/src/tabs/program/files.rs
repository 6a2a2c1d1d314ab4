//! A tab for each of a program's files, and adding, renaming and removing them.

use super::editor::marks;
use crate::host::browser::focus_soon;
use crate::state::use_bench;
use crate::widgets::Status;
use dotglass_scene::Language;
use leptos::{ev::SubmitEvent, prelude::*};

#[derive(Clone, Copy, PartialEq)]
enum Naming {
    New,
    Again,
}

#[component]
pub fn FileTabs(language: Language) -> impl IntoView {
    let bench = use_bench();
    let names = bench.memo(move |bench| {
        Vec::from_iter(bench.files(language).iter().map(|it| it.name.to_owned()))
    });
    let open = bench.memo(move |bench| bench.open_file(language));
    let marked = bench.memo(move |bench| {
        let faults = marks(bench, language).into_iter().filter(|it| it.severity != "note");
        Vec::from_iter(faults.map(|it| bench.locate(language, it.line).0))
    });
    let (naming, name) = (RwSignal::new(None), RwSignal::new(String::new()));
    let ask = move |purpose| {
        name.set(if purpose == Naming::Again {
            names.read()[open.get()].clone()
        } else {
            String::new()
        });
        naming.set(Some(purpose));
        focus_soon("file-name");
    };
    let is_alone = move || names.read().len() == 1;
    let tab = move |(index, name): (usize, String)| {
        view! {
            <button
                type="button"
                class:marked=move || !is_alone() && marked.read().contains(&index)
                aria-pressed=move || (open.get() == index).to_string()
                on:click=move |_| bench.act(|bench| bench.show_file(index))
            >
                {name}
            </button>
        }
    };
    view! {
        <div class="row apart files">
            <div class="segments" role="group" aria-label="Files">
                {move || names.get().into_iter().enumerate().map(tab).collect_view()}
            </div>
            <div class="row links">
                <button type="button" id="add-file" class="plain" on:click=move |_| ask(Naming::New)>"Add a file"</button>
                <button type="button" class="plain" hidden=is_alone on:click=move |_| ask(Naming::Again)>"Rename"</button>
                <button type="button" class="plain" hidden=is_alone on:click=move |_| bench.act(|bench| bench.remove_file(language))>
                    "Remove"
                </button>
            </div>
        </div>
        <Show when=move || naming.get().is_some()>
            <NameForm language naming name />
        </Show>
    }
}

#[component]
fn NameForm(
    language: Language,
    naming: RwSignal<Option<Naming>>,
    name: RwSignal<String>,
) -> impl IntoView {
    let (bench, refusal) = (use_bench(), RwSignal::new(String::new()));
    let is_new = move || naming.get() == Some(Naming::New);
    let close = move || {
        naming.set(None);
        focus_soon("add-file");
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let (is_new, name) = (is_new(), name.get());
        match bench.act(|bench| {
            if is_new {
                bench.add_file(language, name.trim())
            } else {
                bench.rename_file(language, name.trim())
            }
        }) {
            Ok(()) => close(),
            Err(reason) => refusal.set(reason),
        }
    };
    view! {
        <form class="row" on:submit=submit on:keydown=move |event| if event.key() == "Escape" { close() }>
            <input type="text" id="file-name" aria-label="File name" placeholder=if language == Language::Python { "menu.py" } else { "menu.h" } spellcheck="false" autocomplete="off" bind:value=name />
            <button type="submit" class="primary">{move || if is_new() { "Add" } else { "Rename" }}</button>
            <button type="button" on:click=move |_| close()>"Cancel"</button>
        </form>
        <Status class="finding error" text=refusal />
    }
}
