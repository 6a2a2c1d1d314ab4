//! Clocking the pins by hand.

use super::bit::Bit;
use crate::state::use_bench;
use crate::widgets::Status;
use dotglass_emulator::Pins;
use dotglass_workbench::{Bench, builder};
use leptos::prelude::*;

#[component]
pub fn ByHand() -> impl IntoView {
    let bench = use_bench();
    let has_two_chips = bench.memo(|bench| bench.state().config.module.chips() > 1);
    let next = bench.memo(|bench| match bench.read_pins() {
        Some(byte) => format!("The display is driving the data lines: 0x{byte:02X}."),
        None => builder::next_pulse(bench.state()),
    });
    view! {
        <div class="stack">
            <div class="bits">
                <ControlPin name="RS" meaning="1 for data" level=|pins| &mut pins.rs />
                <ControlPin name="R/W" meaning="1 to read" level=|pins| &mut pins.rw />
                <ControlPin name="E" meaning="latches as it falls" level=|pins| &mut pins.e[0] />
                <Show when=move || has_two_chips.get()>
                    <ControlPin name="E2" meaning="latches as it falls" level=|pins| &mut pins.e[1] />
                </Show>
            </div>
            <div class="bits">{(0..8).rev().map(|at| view! { <DataPin at /> }).collect_view()}</div>
            <Status class="meaning" text=next />
            <div class="row">
                <button type="button" class="primary" on:click=move |_| bench.act(Bench::pulse)>
                    "Pulse E"
                </button>
            </div>
        </div>
    }
}

#[component]
fn ControlPin(
    name: &'static str,
    meaning: &'static str,
    level: fn(&mut Pins) -> &mut bool,
) -> impl IntoView {
    let bench = use_bench();
    let is_high = bench.memo(move |bench| *level(&mut bench.state().pins.clone()));
    let flip = move |bench: &mut Bench| {
        let mut pins = bench.state().pins;
        *level(&mut pins) ^= true;
        bench.set_pins(pins);
    };
    view! { <Bit name meaning is_high on_flip=move || bench.act(flip) /> }
}

#[component]
fn DataPin(at: u8) -> impl IntoView {
    let bench = use_bench();
    let is_high = bench.memo(move |bench| bench.state().pins.data & (1 << at) != 0);
    let flip = move |bench: &mut Bench| {
        let pins = bench.state().pins;
        bench.set_pins(Pins { data: pins.data ^ (1 << at), ..pins });
    };
    view! { <Bit name=format!("DB{at}") is_high on_flip=move || bench.act(flip) /> }
}
