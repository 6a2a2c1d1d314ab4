//! Buttons that are more than a `<button>`.

use crate::host::browser::copy;
use crate::state::{use_files, use_ui};
use dotglass_workbench::FileKind;
use leptos::{prelude::*, task::spawn_local};
use std::time::Duration;

/// A button that can be disabled. It keeps the focus then, which `disabled` would take away.
#[component]
pub fn Button(
    #[prop(optional)] class: &'static str,
    #[prop(optional, into)] disabled: Signal<bool>,
    #[prop(into)] on_press: Callback<()>,
    children: Children,
) -> impl IntoView {
    let press = move |_| {
        if !disabled.get() {
            on_press.run(());
        }
    };
    view! {
        <button
            type="button"
            class=class
            aria-disabled=move || disabled.get().then_some("true")
            on:click=press
        >
            {children()}
        </button>
    }
}

#[component]
pub fn IconButton(
    label: &'static str,
    icon: &'static str,
    #[prop(optional, into)] disabled: Signal<bool>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    view! {
        <Button class="square" disabled on_press attr:title=label attr:aria-label=label>
            <span class=format!("icon icon-{icon}") aria-hidden="true" />
        </Button>
    }
}

/// Buttons of which one is pressed.
#[component]
pub fn Segments<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static str,
    choices: &'static [(T, &'static str)],
    chosen: RwSignal<T>,
    /// Called after each press.
    #[prop(optional, into)]
    on_choose: Option<Callback<()>>,
) -> impl IntoView {
    let segment = move |&(value, title): &(T, &'static str)| {
        let choose = move |_| {
            chosen.set(value);
            on_choose.inspect(|on_choose| on_choose.run(()));
        };
        view! {
            <button type="button" aria-pressed=move || (chosen.get() == value).to_string() on:click=choose>
                {title}
            </button>
        }
    };
    view! {
        <div class="segments" role="group" aria-label=label>
            {choices.iter().map(segment).collect_view()}
        </div>
    }
}

#[component]
pub fn FileButton(
    label: &'static str,
    #[prop(optional)] accept: &'static str,
    kind: FileKind,
) -> impl IntoView {
    let files = use_files();
    view! {
        <label class="button">
            <span>{label}</span>
            <input
                type="file"
                class="unseen"
                accept=accept
                multiple=matches!(kind, FileKind::Program(language) if language.has_files())
                on:change:target=move |event| {
                    let input = event.target();
                    if let Some(list) = input.files() {
                        files.open(&list, Some(kind));
                    }
                    input.set_value("");
                }
            />
        </label>
    }
}

#[component]
pub fn CopyButton(label: &'static str, #[prop(into)] text: Signal<String>) -> impl IntoView {
    let (ui, is_done) = (use_ui(), RwSignal::new(false));
    let press = move |_| {
        let text = text.get();
        spawn_local(async move {
            if copy(&text).await.is_err() {
                return ui
                    .say("The browser refused to copy. Select the text and copy it yourself.");
            }
            is_done.try_set(true);
            set_timeout(move || _ = is_done.try_set(false), Duration::from_secs(2));
        });
    };
    view! {
        <button type="button" class="primary" on:click=press>
            {move || if is_done.get() { "Copied" } else { label }}
        </button>
    }
}
