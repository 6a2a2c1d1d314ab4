//! DDRAM, CGRAM and the registers, live.

use crate::state::{use_bench, use_ui};
use crate::widgets::{Dots, Note};
use dotglass_emulator::{Controller, Lines, Ram};
use dotglass_workbench::{chip, rom};
use leptos::prelude::*;

#[component]
pub fn Inside() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let chips = bench.memo(|bench| bench.state().config.module.chips());
    let readout = bench.memo(move |bench| {
        let state = bench.shown();
        let spot = ui.pointed.get().unwrap_or_else(|| chip::spot_of(state, bench.caret()));
        let controller = &state.chips[spot.0].controller;
        let place = chip::cell_of(state, spot)
            .map_or("Off the glass".into(), |[column, row]| format!("Column {column}, row {row}"));
        let held = rom::title(state.config.rom, controller.ddram[spot.1]);
        format!("{place}: address 0x{:02X} holds {held}", controller.address_of(spot.1))
    });
    view! {
        <div class="inside">
            <section>
                <h2>"Inside the chip"</h2>
                <p id="readout" class="hint">{readout}</p>
                <div>
                    <For each=move || 0..chips.get() key=Clone::clone let(chip)>
                        <Chip chip chips />
                    </For>
                </div>
            </section>
        </div>
    }
}

#[component]
fn Chip(chip: usize, chips: Memo<usize>) -> impl IntoView {
    let titles = ["Top controller (E)", "Bottom controller (E2)"];
    let title =
        Signal::derive(move || String::from(if chips.get() > 1 { titles[chip] } else { "" }));
    let controller = use_bench().memo(move |bench| bench.shown().chips[chip].controller);
    view! {
        <div class="chip">
            <Note class="title" text=title />
            <h3>
                "Text memory " <abbr title="Display data RAM">"DDRAM"</abbr>
                <span class="key">
                    <i class="visible" /> "on the glass " <i class="addressed" /> "next write"
                </span>
            </h3>
            <Ddram chip />
            <h3>
                "Glyph memory " <abbr title="Character generator RAM">"CGRAM"</abbr>
                <span class="key">"faint: never written"</span>
            </h3>
            <div class="cgram">
                {(0..8).map(|slot| view! { <CgramSlot controller slot_number=slot /> }).collect_view()}
            </div>
            <h3>"Registers and flags"</h3>
            <Registers chip />
        </div>
    }
}

#[component]
fn Ddram(chip: usize) -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let bytes = bench.memo(move |bench| chip::ddram(bench.shown(), chip));
    let byte = move |index: usize| {
        let byte = Memo::new(move |_| bytes.read()[index].clone());
        view! {
            <div
                class:visible=move || byte.read().cell.is_some()
                class:addressed=move || byte.read().is_addressed
                class:pointed=move || ui.pointed.get() == Some((chip, index))
                data-address=move || format!("{:02X}", byte.read().address)
                on:pointerenter=move |_| ui.pointed.set(Some((chip, index)))
                on:pointerleave=move |_| ui.pointed.set(None)
            >
                <Dots rows=Memo::new(move |_| byte.read().rows.clone()) />
            </div>
        }
    };
    let label = bench.memo(move |bench| {
        let (state, controller) = (bench.shown(), &bench.shown().chips[chip].controller);
        let length = if controller.function.lines == Lines::Two { 40 } else { 80 };
        let line = |codes| state.config.rom.decode(codes).trim_end().to_owned();
        format!("DDRAM: {}", Vec::from_iter(controller.ddram.chunks(length).map(line)).join(" / "))
    });
    view! {
        <div class="ddram" role="img" aria-label=label>
            {(0..80).map(byte).collect_view()}
        </div>
    }
}

#[component]
fn CgramSlot(controller: Memo<Controller>, slot_number: usize) -> impl IntoView {
    let start = 8 * slot_number;
    let rows = Memo::new(move |_| controller.read().cgram[start..start + 8].to_vec());
    let is_junk = move || (controller.read().cgram_written >> start) & 0xFF == 0;
    let row = move |row: usize| {
        let is_addressed = move || {
            let controller = controller.read();
            controller.ram == Ram::Cgram && usize::from(controller.address) == start + row
        };
        view! { <span class:addressed=is_addressed>{move || format!("{:02X}", rows.read()[row])}</span> }
    };
    view! {
        <div class:junk=is_junk>
            <Dots rows />
            <div>{(0..8).map(row).collect_view()}</div>
        </div>
    }
}

#[component]
fn Registers(chip: usize) -> impl IntoView {
    let all = use_bench().memo(move |bench| chip::registers(bench.shown(), chip));
    let register = move |(index, (title, name, _))| {
        let value = move || all.read().get::<usize>(index).map(|(.., value)| value.clone());
        view! {
            <div>
                <dt>{title} " " <abbr>{name}</abbr></dt>
                <dd>{value}</dd>
            </div>
        }
    };
    view! {
        <dl class="registers">{all.get_untracked().into_iter().enumerate().map(register).collect_view()}</dl>
    }
}
