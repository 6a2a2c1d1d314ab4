//! What the doctor found.

use crate::state::{Tab, use_bench, use_ui};
use crate::widgets::Note;
use dotglass_emulator::{Finding, Site};
use dotglass_workbench::Bench;
use leptos::prelude::*;

#[component]
pub fn Doctor() -> impl IntoView {
    let bench = use_bench();
    let findings = bench.memo(Bench::findings);
    let can_forget = bench.memo(|bench| {
        bench.work().program().is_none() && bench.findings().iter().any(|it| it.site.is_some())
    });
    view! {
        <ul class="findings" aria-label="What the doctor found">
            <For each=move || findings.get() key=Finding::code let(first)>
                <Entry first findings />
            </For>
        </ul>
        <Show when=move || can_forget.get()>
            <button type="button" class="plain" on:click=move |_| bench.act(Bench::clear_findings)>
                "Forget these findings"
            </button>
        </Show>
        <Note class="finding" text=bench.memo(|bench| bench.hint().unwrap_or_default().to_owned()) />
    }
}

/// Follows the finding that has the code of `first`, as its count grows.
#[component]
fn Entry(first: Finding, findings: Memo<Vec<Finding>>) -> impl IntoView {
    let manual = format!("findings.html#{}", first.code());
    let finding = Memo::new(move |_| {
        findings.read().iter().find(|it| it.code() == first.code()).unwrap_or(&first).clone()
    });
    let message = move || match finding.read().count {
        ..2 => finding.read().message(),
        count => format!("{} ({count} times)", finding.read().message()),
    };
    let site = Memo::new(move |_| finding.read().site);
    let severity = move || finding.read().severity().name();
    let consequences = Memo::new(move |_| {
        Vec::from_iter(finding.read().consequences.iter().map(Finding::message))
    });
    view! {
        <li class=move || format!("finding {}", severity())>
            <p><b>{severity}</b> " " {message}</p>
            <Show when=move || site.read().is_some()>
                <Cause site=Signal::derive(move || site.get().unwrap_or_default()) />
            </Show>
            <a class="plain" href=manual target="_blank">"In the manual"</a>
            <Show when=move || !consequences.read().is_empty()>
                <Consequences messages=consequences />
            </Show>
        </li>
    }
}

#[component]
fn Consequences(messages: Memo<Vec<String>>) -> impl IntoView {
    let summary = move || match messages.read().len() {
        1 => "1 other finding follows from this".into(),
        count => format!("{count} other findings follow from this"),
    };
    view! {
        <details>
            <summary>{summary}</summary>
            <ul>
                <For each=move || messages.get() key=String::clone let(message)>
                    <li>{message}</li>
                </For>
            </ul>
        </details>
    }
}

#[component]
fn Cause(site: Signal<Site>) -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let show = move |_| {
        let transfer = site.get().transfer;
        bench.act(|bench| bench.visit(Some(transfer)));
        ui.tab.set(Tab::Trace);
    };
    let label = move || match site.get().line {
        0 => "Show the cause".into(),
        line => format!("Show the cause ({})", bench.peek(|bench| bench.line_in_words(line))),
    };
    view! { <button type="button" class="plain" on:click=show>{label}</button> }
}
