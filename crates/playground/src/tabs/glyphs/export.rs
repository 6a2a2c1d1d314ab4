//! The code for what is drawn.

use super::hookup::Connections;
use crate::host::browser::download;
use crate::state::{Tab, use_bench, use_saving, use_ui};
use crate::widgets::{Code, CopyButton, IconButton, Menu, Note, Segments, titles};
use dotglass_emulator::Named;
use dotglass_glyph::{Format, Notation, Wires};
use leptos::prelude::*;
use std::time::Duration;

const EXTENTS: &[(bool, &str)] = &[(false, "Arrays"), (true, "Whole program")];
/// Code longer than this takes more than a frame to lay out, so it waits for a pause in the edits.
const LONG_BYTES: usize = 8000;
const PAUSE: Duration = Duration::from_millis(250);

/// What `write` gives, kept up with the design.
fn follow(
    write: impl Fn() -> Result<String, String> + Copy + 'static,
) -> ReadSignal<Result<String, String>> {
    let (bench, ui) = (use_bench(), use_ui());
    let (written, timer) = (RwSignal::new(untrack(write)), StoredValue::new(None::<TimeoutHandle>));
    // A program changes the layout with no new revision.
    let edits = bench.memo(|bench| (bench.revision(), bench.layout().clone()));
    let rewrite = move || _ = written.try_set(untrack(write));
    let cancel = move || timer.try_update_value(Option::take).flatten().map_or((), |it| it.clear());
    let after_edit = move || {
        cancel();
        match written.read_untracked().as_ref().map_or(0, String::len) {
            ..LONG_BYTES => {}
            _ => return timer.set_value(set_timeout_with_handle(rewrite, PAUSE).ok()),
        }
        rewrite();
    };
    Effect::watch(move || edits.read().0, move |_, _, _| after_edit(), false);
    let choices = move || (ui.format.get(), ui.notation.get(), ui.exports_program.get());
    Effect::watch(choices, move |_, _, _| rewrite(), false);
    on_cleanup(cancel);
    written.read_only()
}

#[component]
pub fn Export() -> impl IntoView {
    let (bench, saving, ui) = (use_bench(), use_saving(), use_ui());
    let write = move || {
        let (format, notation) = (ui.format.get(), ui.notation.get());
        bench.peek(|bench| match ui.exports_program.get() {
            true => bench.program(format, notation),
            false => bench.arrays(format, notation),
        })
    };
    let written = follow(write);
    let text = Memo::new(move |_| written.get().unwrap_or_else(|reason| reason));
    let latest = Signal::derive(move || write().unwrap_or_default());
    let has_code = move || written.read().is_ok();
    let save = move || download(&format!("lcd.{}", ui.format.get().extension()), &latest.get());
    let try_out = move |_| {
        let has_backpack =
            matches!(ui.format.get().wires(), Wires::Address | Wires::AddressAndPins);
        saving.save();
        match bench.act(|bench| bench.open_as_sketch(has_backpack, ui.notation.get())) {
            Ok(()) => ui.tab.set(Tab::Sketch),
            Err(reason) => ui.remark(reason),
        }
    };
    view! {
        <div class="export">
            <div class="row formats">
                <Menu
                    label="Language"
                    titles=Vec::from_iter(Format::ALL.iter().map(|it| it.title().to_owned()))
                    chosen=Signal::derive(move || ui.format.get().index())
                    on_choose=move |at: usize| ui.format.set(Format::ALL[at])
                />
                <Menu
                    label="Numbers"
                    titles=titles(&["Binary", "Hex", "Decimal"])
                    chosen=Signal::derive(move || ui.notation.get().index())
                    on_choose=move |at: usize| ui.notation.set(Notation::ALL[at])
                />
            </div>
            <Show when=has_code fallback=move || view! { <Note class="listing empty" text /> }>
                <div class="listing">
                    <Code label="Code" text />
                </div>
            </Show>
            <div class="row apart">
                <Segments label="Write" choices=EXTENTS chosen=ui.exports_program />
                <Show when=has_code>
                    <div class="row">
                        <IconButton label="Download" icon="download" on_press=save />
                        <CopyButton label="Copy" text=latest />
                    </div>
                </Show>
            </div>
            <Show when=move || ui.exports_program.get()>
                <div class="row apart">
                    <Connections />
                    <button type="button" class="push" on:click=try_out>"Open as sketch"</button>
                </div>
            </Show>
        </div>
    }
}
