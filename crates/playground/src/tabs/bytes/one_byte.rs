//! Building one byte, and sending it.

use super::bit::Bit;
use crate::state::use_bench;
use crate::widgets::{Menu, Segments, Status, TextField, titles};
use dotglass_emulator::Access;
use dotglass_workbench::builder::{self, KINDS};
use leptos::{ev::SubmitEvent, prelude::*};

const REGISTERS: &[(bool, &str)] = &[(false, "Command (RS 0)"), (true, "Data (RS 1)")];

#[component]
pub fn OneByte() -> impl IntoView {
    let bench = use_bench();
    let (is_data, text) = (RwSignal::new(false), RwSignal::new(String::from("0F")));
    let answer = RwSignal::new(String::new());
    let parsed = bench.memo(move |bench| builder::parse_byte(&text.read(), bench.state()));
    let byte = Memo::new(move |_| parsed.get().unwrap_or(0));
    let set = move |byte: u8| text.set(format!("{byte:02X}"));
    let meaning = bench.memo(move |bench| match parsed.get() {
        Ok(byte) => builder::explain(bench.state(), is_data.get(), byte),
        Err(reason) => reason.into(),
    });
    let send = move |access| {
        let byte = byte.get();
        let done = bench.act(|bench| {
            bench.send(access, byte);
            let last =
                bench.timeline().transfer(bench.timeline().numbers().end.saturating_sub(1))?;
            Some(format!("Done. {}", last.describe(bench.state().config.rom)))
        });
        answer.set(done.unwrap_or_default());
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if parsed.get().is_ok() {
            send(Access::of(is_data.get(), false));
        }
    };
    let bit = move |at: usize| {
        let label = Memo::new(move |_| builder::bit_label(is_data.get(), byte.get(), at));
        view! {
            <Bit
                name=Signal::derive(move || label.get().0)
                meaning=Signal::derive(move || label.get().1.to_owned())
                is_high=Signal::derive(move || byte.get() & (1 << at) != 0)
                on_flip=move || set(byte.get() ^ (1 << at))
            />
        }
    };
    view! {
        <form class="stack" on:submit=submit>
            <div class="row">
                <Segments
                    label="Register"
                    choices=REGISTERS
                    chosen=is_data
                    on_choose=move || set(if is_data.get() { b'A' } else { 0x0F })
                />
                <div class="short">
                    <TextField label="Byte in hex" value=text on_input=move |typed| text.set(typed) />
                </div>
                <Show when=move || !is_data.get()>
                    <Menu
                        label="Instruction"
                        titles=titles(&KINDS.map(|kind| kind.title))
                        chosen=Signal::derive(move || builder::kind_of(byte.get()))
                        on_choose=move |at: usize| set(KINDS[at].example)
                    />
                </Show>
            </div>
            <div class="bits">{(0..8).rev().map(bit).collect_view()}</div>
            <Status class="meaning" text=meaning />
            <div class="row">
                <button class="primary" aria-disabled=move || parsed.get().is_err().then_some("true")>
                    "Send"
                </button>
                <button type="button" on:click=move |_| send(Access::ReadStatus)>"Read status"</button>
                <button type="button" on:click=move |_| send(Access::ReadData)>"Read data"</button>
            </div>
            <Status class="hint" text=answer />
        </form>
    }
}
