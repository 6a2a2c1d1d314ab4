//! Matching a capture's channels to the pins.

use crate::state::{use_bench, use_ui};
use crate::widgets::{Menu, Status, titles};
use dotglass_capture::{Capture, Role, Wiring};
use dotglass_emulator::{Bus, Named, Start};
use leptos::{ev::SubmitEvent, prelude::*};

const BACKPACKS: [Bus; 4] = [Bus::Pcf8574, Bus::Lcm1602, Bus::Mjkdz, Bus::Mcp23008];
/// How a capture can begin: in words, as the display's start, and whether in mid-byte.
const BEGINNINGS: [(&str, Start, bool); 3] = [
    ("already initialised", Start::Ready, false),
    ("just powered on", Start::PowerOn, false),
    ("halfway through a byte", Start::Ready, true),
];

#[component]
pub fn OpenCapture() -> impl IntoView {
    let ui = use_ui();
    view! {
        <progress
            aria-label="Reading the capture"
            hidden=move || ui.progress.get().is_none()
            prop:value=move || ui.progress.get().unwrap_or(0.0)
        />
        <Show when=move || ui.capture.read().is_some()>
            <Matching />
        </Show>
    }
}

/// Something about the open capture.
fn follow<T>(read: impl Fn(&Capture, &Wiring) -> T + Send + Sync + 'static) -> Memo<T>
where
    T: Default + PartialEq + Send + Sync + 'static,
{
    let open = use_ui().capture;
    Memo::new(move |_| {
        open.read().as_ref().map(|(capture, wiring)| read(capture, wiring)).unwrap_or_default()
    })
}

#[component]
fn Matching() -> impl IntoView {
    let (bench, open) = (use_bench(), use_ui().capture);
    let rewire = move |edit: &dyn Fn(&mut Wiring, &Capture)| {
        if let Some((capture, wiring)) = &mut *open.write() {
            edit(wiring, capture);
            _ = bench.act(|bench| bench.show_capture(capture, wiring));
        }
    };
    let show_again = move |event: SubmitEvent| {
        event.prevent_default();
        rewire(&|_, _| {});
    };
    let channels = follow(|capture, _| [&["none".into()], &capture.channels[..]].concat());
    let is_port = follow(|_, wiring| wiring.is_port());
    let pin = move |&role: &Role| {
        let chosen = follow(move |_, wiring| wiring.channel(role).map_or(0, |at| at + 1));
        let connect = move |at: usize| {
            rewire(&|wiring, capture| {
                wiring.connect(role, at.checked_sub(1));
                wiring.guess_traffic(capture);
            });
        };
        view! { <Menu label=role.name() titles=channels chosen on_choose=connect /> }
    };
    let lacking = follow(|_, wiring| wiring.check().err().unwrap_or_default());
    let config = bench.memo(|bench| bench.state().config);
    let notes = follow(move |capture, wiring| {
        wiring.notes(capture, wiring.config(capture, config.get())).join(" ")
    });

    let is_i2c = follow(|_, wiring| wiring.is_i2c());
    let backpack =
        Memo::new(move |_| BACKPACKS.iter().position(|&it| it == config.get().bus).unwrap_or(0));
    let choose_backpack = move |at: usize| {
        rewire(&|wiring, capture| {
            wiring.backpack = Some(BACKPACKS[at]);
            wiring.guess_start(capture);
        });
    };
    let addresses = follow(|capture, wiring| wiring.addresses(capture));
    let address_titles =
        Memo::new(move |_| Vec::from_iter(addresses.get().iter().map(|it| format!("0x{it:02X}"))));
    let address = follow(move |_, wiring| {
        addresses.get().iter().position(|&it| Some(it) == wiring.address).unwrap_or(0)
    });
    let choose_address = move |at: usize| {
        if let Some(&address) = addresses.get().get(at) {
            rewire(&|wiring, capture| wiring.choose_address(capture, address));
        }
    };
    let beginning = follow(|_, wiring| {
        let now = (wiring.start, wiring.starts_mid_byte);
        BEGINNINGS
            .iter()
            .position(|&(_, start, is_mid_byte)| (start, is_mid_byte) == now)
            .unwrap_or(0)
    });
    let begin = move |at: usize| {
        rewire(&|wiring, _| (_, wiring.start, wiring.starts_mid_byte) = BEGINNINGS[at]);
    };
    view! {
        <form class="stack capture" on:submit=show_again>
            <div class="channels">
                <Show when=move || !is_port.get()>{Role::ALL.iter().map(pin).collect_view()}</Show>
            </div>
            <Status class="finding warning" text=lacking />
            <Status class="assumed" text=notes />
            <div class="row">
                <Show when=move || is_i2c.get()>
                    <Menu
                        label="Backpack"
                        titles=titles(&BACKPACKS.map(Named::name))
                        chosen=backpack
                        on_choose=choose_backpack
                    />
                    <Menu label="Address" titles=address_titles chosen=address on_choose=choose_address />
                </Show>
                <Menu
                    label="The display was"
                    titles=titles(&BEGINNINGS.map(|(words, ..)| words))
                    chosen=beginning
                    on_choose=begin
                />
                <button>"Show again"</button>
                <button type="button" on:click=move |_| open.set(None)>"Close capture"</button>
            </div>
        </form>
    }
}
