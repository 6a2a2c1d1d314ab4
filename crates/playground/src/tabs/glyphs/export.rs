//! The code for what is drawn.

use crate::host::browser::download;
use crate::state::{use_bench, use_ui};
use crate::widgets::{Code, CopyButton, IconButton, Menu, Note, Segments, titles};
use dotglass_emulator::Named;
use dotglass_glyph::{Format, Notation};
use leptos::prelude::*;

const EXTENTS: &[(bool, &str)] = &[(false, "Arrays"), (true, "Whole program")];

#[component]
pub fn Export() -> impl IntoView {
    let ui = use_ui();
    let written = use_bench().memo(move |bench| {
        bench.design().code(ui.format.get(), ui.notation.get(), ui.exports_program.get())
    });
    let text = Memo::new(move |_| written.get().unwrap_or_else(|reason| reason));
    let has_code = move || written.read().is_ok();
    let save = move || download(&format!("lcd.{}", ui.format.get().extension()), &text.get());
    view! {
        <div class="export">
            <div class="row">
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
                        <CopyButton label="Copy" text />
                    </div>
                </Show>
            </div>
        </div>
    }
}
