//! How the display is wired, and its power.

use crate::state::use_bench;
use crate::widgets::{Menu, OptionMenu, titles};
use dotglass_emulator::{Named, Select, Start};
use dotglass_scene::settings::LcdOption;
use leptos::prelude::*;

const BUSES: [&str; 6] = [
    "8 data lines",
    "4 data lines",
    "PCF8574 backpack",
    "PCF8574, LCM1602",
    "PCF8574, mjkdz",
    "MCP23008 backpack",
];

#[component]
pub fn Wiring() -> impl IntoView {
    let bench = use_bench();
    let has_two_chips = bench.memo(|bench| bench.state().config.module.chips() > 1);
    let reset = move |start| bench.act(|bench| bench.reset(start));
    view! {
        <section>
            <h2>"Wiring"</h2>
            <div class="row">
                <OptionMenu label="Bus" option=LcdOption::Bus titles=titles(&BUSES) read=|it| it.bus />
                <OptionMenu
                    label="Timing"
                    option=LcdOption::Timing
                    titles=titles(&["Never busy", "As the datasheet"])
                    read=|it| it.timing
                />
                <OptionMenu
                    label="Scripts start"
                    option=LcdOption::Start
                    titles=titles(&["Initialised", "From power-on"])
                    read=|it| it.start
                />
                <Show when=move || has_two_chips.get()>
                    <Menu
                        label="Controller"
                        titles=titles(&["Top (E)", "Bottom (E2)", "Both"])
                        chosen=bench.memo(|bench| bench.state().select.index())
                        on_choose=move |at: usize| bench.act(|bench| bench.select(Select::ALL[at]))
                    />
                </Show>
            </div>
            <div class="row">
                <button type="button" on:click=move |_| reset(Start::PowerOn)>"Power off and on"</button>
                <button type="button" on:click=move |_| reset(Start::Ready)>"Reset and initialise"</button>
            </div>
            <p class="hint">"Either reset empties the display. Undo brings it back."</p>
        </section>
    }
}
