//! The Trace tab.

mod capture;
mod detail;
mod list;

use crate::host::browser::download;
use crate::state::use_bench;
use crate::widgets::FileButton;
use dotglass_workbench::FileKind;
use leptos::prelude::*;

#[component]
pub fn TraceTab() -> impl IntoView {
    let bench = use_bench();
    let count = bench.memo(|bench| match bench.timeline().numbers() {
        numbers if numbers.start > 0 => format!("The last 100,000 of {} transfers", numbers.end),
        numbers => format!("{} transfer{}", numbers.end, if numbers.end == 1 { "" } else { "s" }),
    });
    let export =
        move |_| download("trace.lcd", &bench.peek(|bench| bench.timeline().script(bench.state())));
    view! {
        <div class="stack">
            <div class="row apart centred">
                <p class="title">{count}</p>
                <div class="row">
                    <button type="button" on:click=export>"Export as a script"</button>
                    <FileButton label="Open a capture…" kind=FileKind::Capture />
                </div>
            </div>
            <capture::OpenCapture />
            <list::Transfers />
            <detail::Detail />
        </div>
    }
}
