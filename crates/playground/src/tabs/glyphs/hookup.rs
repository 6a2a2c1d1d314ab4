//! The address and pins that a program is written for.

use crate::state::{use_bench, use_ui};
use crate::widgets::{Menu, NumberField};
use dotglass_glyph::{Hookup, Wires};
use dotglass_workbench::Bench;
use leptos::prelude::*;

#[component]
pub fn Connections() -> impl IntoView {
    let ui = use_ui();
    let wires = Memo::new(move |_| ui.format.get().wires());
    view! {
        <div class="row hookup" hidden=move || wires.get() == Wires::Unstated>
            <Show when=move || wires.get() == Wires::Parallel fallback=Address>
                <Pins />
            </Show>
            <Show when=move || wires.get() == Wires::AddressAndPins>
                <I2cPin label="SDA" at=0 />
                <I2cPin label="SCL" at=1 />
            </Show>
        </div>
    }
}

#[component]
fn Address() -> impl IntoView {
    let bench = use_bench();
    let all = || (0..0x80).filter(|&address| Hookup::is_address(address));
    let chosen = bench.memo(move |bench| all().filter(|&it| it < bench.hookup().address()).count());
    let choose =
        move |at: usize| bench.act(|bench| bench.set_hookup(|it| it.address = all().nth(at)));
    let titles = Vec::from_iter(all().map(|address| format!("0x{address:02X}")));
    view! { <Menu label="I²C address" titles chosen on_choose=choose /> }
}

#[component]
fn Pins() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let hookup = bench.memo(Bench::hookup);
    let pins = Memo::new(move |_| hookup.get().pins(ui.format.get()));
    let count = bench.memo(|bench| 5 + bench.studio().module.chips());
    let set = move |at: usize, pin: u8| {
        let mut pins = pins.get();
        pins[at] = pin;
        bench.act(|bench| bench.set_hookup(|it| it.pins = Some(pins)));
    };
    view! {
        <For each=move || 0..count.get() key=Clone::clone let(at)>
            <NumberField
                label=Hookup::SIGNALS[at]
                max=Hookup::MAX_PIN
                value=Signal::derive(move || pins.get()[at])
                on_change=move |pin| set(at, pin)
            />
        </For>
    }
}

#[component]
fn I2cPin(label: &'static str, at: usize) -> impl IntoView {
    let bench = use_bench();
    let pins = bench.memo(|bench| bench.hookup().i2c_pins());
    let set = move |pin: u8| {
        let mut pins = pins.get();
        pins[at] = pin;
        bench.act(|bench| bench.set_hookup(|it| it.i2c_pins = Some(pins)));
    };
    view! { <NumberField label max=Hookup::MAX_PIN value=Signal::derive(move || pins.get()[at]) on_change=set /> }
}
