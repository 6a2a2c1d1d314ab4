//! The values on the open screen.

use super::export::Export;
use super::position::Position;
use crate::state::use_bench;
use crate::widgets::{FocusList, Menu, NumberField, Status, TextField, titles};
use dotglass_emulator::Named;
use dotglass_glyph::{Align, Field, Kind};
use dotglass_workbench::Bench;
use leptos::prelude::*;

/// Each with its digits after the point.
const KINDS: [(Kind, u8, &str); 6] = [
    (Kind::Text, 0, "Text"),
    (Kind::Integer, 0, "Whole number"),
    (Kind::Decimals, 1, "1 decimal"),
    (Kind::Decimals, 2, "2 decimals"),
    (Kind::Decimals, 3, "3 decimals"),
    (Kind::Bar, 0, "Bar, 0 to 100"),
];
const HOW: &str = "A field is a value that your code fills in. Type a screen as it should look, such as “Temp 21.5°C”, then click the number or drag across cells, and make it a field.";

#[component]
pub fn Fields() -> impl IntoView {
    let bench = use_bench();
    let names = bench.memo(|bench| {
        Vec::from_iter(bench.studio().screen().fields.iter().map(|field| field.name.clone()))
    });
    let count = Memo::new(move |_| names.read().len());
    let chip = move |index: usize| {
        let name = move || names.read().get(index).cloned().filter(|it| !it.trim().is_empty());
        view! {
            <button
                type="button"
                aria-pressed=bench.memo(move |bench| (bench.field_index() == index).to_string())
                on:click=move |_| bench.act(|bench| bench.select_field(index))
            >
                {move || name().unwrap_or("unnamed".into())}
            </button>
        }
    };
    view! {
        <div class="stack">
            <div class="row">
                <FocusList class="frames" length=count>
                    <For each=move || 0..count.get() key=Clone::clone children=chip />
                    <button type="button" on:click=move |_| bench.attempt(Bench::add_field)>
                        <span class="icon icon-plus" aria-hidden="true" />
                        "New field"
                    </button>
                </FocusList>
            </div>
            <Show when=move || count.get() != 0 fallback=|| view! { <p class="hint">{HOW}</p> }>
                <Settings />
            </Show>
            <div class="tall">
                <Export />
            </div>
        </div>
    }
}

#[component]
fn Settings() -> impl IntoView {
    let bench = use_bench();
    let field = bench.memo(|bench| bench.field().cloned());
    fn part<T: Default + Send + Sync + 'static>(
        field: Memo<Option<Field>>,
        read: fn(&Field) -> T,
    ) -> Signal<T> {
        Signal::derive(move || field.read().as_ref().map(read).unwrap_or_default())
    }
    let kind = part(field, |it| {
        KINDS
            .iter()
            .position(|&(kind, places, _)| (kind, places) == (it.kind, it.decimals()))
            .unwrap_or(0)
    });
    let set_kind =
        move |at: usize| bench.act(|bench| bench.set_field_kind(KINDS[at].0, KINDS[at].1));
    let complaint = part(field, |it| match it.kind {
        Kind::Text => String::new(),
        _ => it.number().err().unwrap_or_default(),
    });
    let (cell, is_bar) = (part(field, |it| it.cell), part(field, |it| it.kind == Kind::Bar));
    let columns = bench.memo(|bench| bench.studio().module.columns);
    view! {
        <div class="row">
            <TextField
                label="Name"
                id="field-name"
                hint="unnamed"
                value=part(field, |it| it.name.clone())
                on_input=move |name: String| bench.act(|bench| bench.rename_field(&name))
            />
            <Menu label="Shows" titles=titles(&KINDS.map(|it| it.2)) chosen=kind on_choose=set_kind />
            <TextField
                label="Sample"
                id="field-sample"
                value=part(field, |it| it.sample.clone())
                on_input=move |sample: String| bench.act(|bench| bench.set_sample(&sample))
            />
        </div>
        <Status class="finding warning" text=complaint />
        <div class="row">
            <Position cell shift=Bench::move_field />
            <NumberField
                label="Width"
                min=1
                max=columns
                value=part(field, |it| it.width)
                on_change=move |width| bench.attempt(|bench| bench.resize_field(width))
            />
            <Show when=move || !is_bar.get()>
                <Menu
                    label="Align"
                    titles=titles(&["Left", "Centre", "Right", "Zeros, as 007"])
                    chosen=part(field, |it| it.align.index())
                    on_choose=move |at: usize| bench.act(|bench| bench.align_field(Align::ALL[at]))
                />
            </Show>
            <button type="button" class="push" on:click=move |_| bench.act(Bench::remove_field)>
                "Remove field"
            </button>
        </div>
    }
}
