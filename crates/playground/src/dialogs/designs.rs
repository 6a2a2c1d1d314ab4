//! The shelf, the drafts and project files.

use crate::host::browser::{download, time_of};
use crate::state::{BrowserStore, use_bench, use_saving};
use crate::widgets::{Button, FileButton, FocusList, Status, TextField};
use dotglass_workbench::storage::{self, Saved, Store};
use dotglass_workbench::{Bench, Design, FileKind};
use leptos::{ev::SubmitEvent, prelude::*};

#[component]
pub fn Designs() -> impl IntoView {
    let (bench, saving) = (use_bench(), use_saving());
    saving.save();
    let stored = Trigger::new();
    let export = move |_| download("design.dotglass.json", &bench.peek(Bench::design).to_project());
    view! {
        <div class="stack">
            <Naming stored />
            <div class="row">
                <button type="button" on:click=export>"Download project file"</button>
                <FileButton label="Open project file…" accept=".json" kind=FileKind::Design />
                <button type="button" on:click=move |_| saving.replace(Design::default())>
                    "New blank design"
                </button>
            </div>
            <section>
                <h2>"Named"</h2>
                <List stored read=storage::shelf empty="Nothing yet. Named designs stay until you delete them." />
            </section>
            <section>
                <h2>"Saved as you worked (the last 40)"</h2>
                <List stored read=storage::drafts empty="Nothing yet." />
            </section>
        </div>
    }
}

/// `stored` fires when the browser's storage has changed.
#[component]
fn Naming(stored: Trigger) -> impl IntoView {
    let bench = use_bench();
    let (name, said) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    let verb = move || {
        stored.track();
        let name = name.get();
        let exists = storage::shelf(&BrowserStore::local()).iter().any(|it| it.name == name.trim());
        if exists { "Replace" } else { "Save" }
    };
    let save = move |event: SubmitEvent| {
        event.prevent_default();
        let saved =
            storage::shelve(&BrowserStore::local(), &name.get(), &bench.peek(Bench::design));
        said.set(saved.err().unwrap_or("Saved in this browser.").into());
        stored.notify();
    };
    view! {
        <form class="row" on:submit=save>
            <TextField label="Name this design" value=name on_input=move |text| name.set(text) />
            <button class="primary">{verb}</button>
        </form>
        <Status class="hint" text=said />
    }
}

#[component]
fn List(stored: Trigger, read: fn(&dyn Store) -> Vec<Saved>, empty: &'static str) -> impl IntoView {
    let all = RwSignal::new_local(read(&BrowserStore::local()));
    Effect::watch(
        move || stored.track(),
        move |_, _, _| all.set(read(&BrowserStore::local())),
        false,
    );
    let keys = Memo::new(move |_| Vec::from_iter(all.read().iter().map(|it| it.key.clone())));
    let count = Memo::new(move |_| keys.read().len());
    view! {
        <Show when=move || count.get() != 0 fallback=move || view! { <p class="hint">{empty}</p> }>
            <FocusList class="stack tight" control=".plain" length=count>
                <For each=move || keys.get() key=Clone::clone let(key)>
                    <Entry key all stored />
                </For>
            </FocusList>
        </Show>
    }
}

/// Follows what is stored under `key`, which saving under the same name replaces.
#[component]
fn Entry(key: String, all: RwSignal<Vec<Saved>, LocalStorage>, stored: Trigger) -> impl IntoView {
    let (saving, key) = (use_saving(), StoredValue::new(key));
    let saved = move || all.read().iter().find(|it| it.key == *key.read_value()).cloned();
    let title = Memo::new(move |_| {
        saved().map(|it| it.begun_ms.map_or(it.name, |ms| time_of(ms as f64))).unwrap_or_default()
    });
    let summary =
        Memo::new(move |_| saved().map_or(Err(String::new()), |it| Ok(it.design?.summary())));
    let about = move || summary.get().unwrap_or_else(|reason| reason);
    let label = move || format!("Open {} {}", title.get(), about());
    let open = move || {
        if let Some(Ok(design)) = saved().map(|it| it.design) {
            saving.replace(design);
        }
    };
    let is_asking = RwSignal::new(false);
    Effect::watch(move || stored.track(), move |_, _, _| is_asking.set(false), false);
    let delete = move |_| {
        if is_asking.get() {
            BrowserStore::local().remove(&key.read_value());
            stored.notify();
        }
        is_asking.set(true);
    };
    view! {
        <div class="saved">
            <Button
                class="card"
                disabled=Signal::derive(move || summary.read().is_err())
                on_press=open
                attr:title=label
                attr:aria-label=label
            >
                <b>{title}</b>
                <span>{about}</span>
            </Button>
            <button type="button" class="plain" on:click=delete>
                {move || if is_asking.get() { "Delete for good?" } else { "Delete" }}
            </button>
        </div>
    }
}
