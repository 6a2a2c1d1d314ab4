//! Matching a capture's channels to the pins.

use crate::state::{use_bench, use_ui};
use crate::widgets::{Menu, Status, titles};
use dotglass_capture::{Capture, Role, Wiring};
use dotglass_emulator::{Named, Start};
use leptos::{ev::SubmitEvent, prelude::*};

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
                wiring.guess_start(capture);
            });
        };
        view! { <Menu label=role.name() titles=channels chosen on_choose=connect /> }
    };
    let lacking = follow(|capture, wiring| wiring.events(capture).err().unwrap_or_default());
    view! {
        <form class="stack capture" on:submit=show_again>
            <div class="channels">
                <Show when=move || !is_port.get()>{Role::ALL.iter().map(pin).collect_view()}</Show>
            </div>
            <Status class="finding warning" text=lacking />
            <div class="row">
                <Menu
                    label="The display was"
                    titles=titles(&["already initialised", "just powered on"])
                    chosen=follow(|_, wiring| wiring.start.index())
                    on_choose=move |at: usize| rewire(&|wiring, _| wiring.start = Start::ALL[at])
                />
                <button>"Show again"</button>
                <button type="button" on:click=move |_| open.set(None)>"Close capture"</button>
            </div>
        </form>
    }
}
