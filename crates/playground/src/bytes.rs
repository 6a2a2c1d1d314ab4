//! The Bytes tab: a byte at a time, a pin at a time, or a script.

use crate::app::App;
use crate::display::setting;
use crate::program;
use crate::reactive::{Derived, Var, derived, effect};
use crate::tag::{View, tag, when, words};
use crate::widgets::{Input, button, group, menu, note, section, segments, status, titles};
use dotglass_emulator::{Access, Named, Pins, Select, Start};
use dotglass_scene::Language;
use dotglass_workbench::Bench;
use dotglass_workbench::builder::{self, KINDS};

pub fn tab(app: App) -> View {
    let part = Var::new(if app.peek(|bench| bench.work().program == Some(Language::Script)) {
        2
    } else {
        0
    });
    let epoch = app.watch(|bench| (bench.epoch(), bench.work().program));
    effect(move || {
        if epoch.get().1 == Some(Language::Script) {
            part.set(2);
        }
    });
    let chosen = Derived::from(part);
    let is = |index| derived(move || chosen.get() == index);
    let parts = vec![
        group(
            "row",
            vec![segments("Send", &["One byte", "Pins", "Script"], chosen, move |index| {
                part.set(index)
            })],
        ),
        when(is(0), move || one_byte(app)),
        when(is(1), move || pins(app)),
        when(is(2), move || program::workshop(app, Language::Script)),
        wiring(app),
    ];
    group("stack", parts)
}

/// A switch that shows a level, with a name and a meaning under it.
fn bit(
    label: Derived<(String, &'static str)>,
    is_high: Derived<bool>,
    flip: impl Fn() + 'static,
) -> View {
    let face = vec![
        tag("span").text(derived(move || label.get().0)),
        words(" "),
        tag("small").text(derived(move || label.read().1.to_owned())),
    ];
    let name = derived(move || {
        let (name, meaning) = label.get();
        format!("{name} {meaning}").trim_end().to_owned()
    });
    button(name).class("bit").face(face).pressed(is_high).on(flip)
}

fn one_byte(app: App) -> View {
    let (is_data, text) = (Var::new(false), Var::new(String::from("0F")));
    let parsed = app.watch(move |bench| builder::parse_byte(&text.read(), bench.state()));
    let byte = derived(move || parsed.get().unwrap_or(0));
    let set = move |byte: u8| _ = text.set(format!("{byte:02X}"));
    let switch = move |at: usize| {
        let label = derived(move || builder::bit_label(is_data.get(), byte.get(), at));
        bit(label, derived(move || byte.get() >> at & 1 == 1), move || set(byte.get() ^ 1 << at))
    };
    let kinds = move || {
        let kind = derived(move || builder::kind_of(byte.get()));
        menu("Instruction", KINDS.map(|kind| kind.title.into()).into(), kind, move |index| {
            set(KINDS[index].example)
        })
    };
    let register = derived(move || usize::from(is_data.get()));
    let top = vec![
        segments("Register", &["Command (RS 0)", "Data (RS 1)"], register, move |index| {
            is_data.set(index == 1);
            set([0x0F, b'A'][index]);
        }),
        group(
            "short",
            vec![Input::text("Byte in hex", "", text).on(app, move |typed| text.set(typed))],
        ),
        when(derived(move || !is_data.get()), kinds),
    ];
    let meaning = app.watch(move |bench| {
        parsed
            .get()
            .map_or_else(String::from, |byte| builder::explain(bench.state(), is_data.get(), byte))
    });
    let answer = Var::new(String::new());
    let send = move |access| {
        app.act(|bench| bench.send(access, byte.get()));
        answer.set(app.peek(|bench| {
            let last = bench.timeline().transfer(bench.timeline().numbers().end.saturating_sub(1));
            last.map(|it| format!("Done. {}", it.describe(bench.state().config.rom)))
                .unwrap_or_default()
        }));
    };
    let actions = vec![
        button("Send")
            .class("primary")
            .disabled(derived(move || parsed.get().is_err()))
            .on(move || send(Access::of(is_data.get(), false))),
        button("Read status").on(move || send(Access::ReadStatus)),
        button("Read data").on(move || send(Access::ReadData)),
    ];
    let bits = group("bits", (0..8).rev().map(switch).collect());
    group(
        "stack",
        vec![
            group("row", top),
            bits,
            status("meaning", meaning),
            group("row", actions),
            status("hint", answer),
        ],
    )
}

fn pins(app: App) -> View {
    let held = app.watch(|bench| bench.state().pins);
    let pin = move |name: String,
                    meaning,
                    read: Box<dyn Fn(Pins) -> bool + Send + Sync>,
                    flip: Box<dyn Fn(&mut Pins)>| {
        bit((name, meaning).into(), derived(move || read(held.get())), move || {
            let mut pins = held.get();
            flip(&mut pins);
            app.act(|bench| bench.set_pins(pins));
        })
    };
    let enable = move |chip: usize| {
        pin(
            ["E", "E2"][chip].into(),
            "latches as it falls",
            Box::new(move |it| it.e[chip]),
            Box::new(move |it| it.e[chip] ^= true),
        )
    };
    let controls = vec![
        pin("RS".into(), "1 for data", Box::new(|it| it.rs), Box::new(|it| it.rs ^= true)),
        pin("R/W".into(), "1 to read", Box::new(|it| it.rw), Box::new(|it| it.rw ^= true)),
        enable(0),
        when(app.watch(|bench| bench.state().config.module.chips() > 1), move || enable(1)),
    ];
    let line = |at: u8| {
        pin(
            format!("DB{at}"),
            "",
            Box::new(move |it| it.data >> at & 1 == 1),
            Box::new(move |it| it.data ^= 1 << at),
        )
    };
    let next = app.watch(|bench| match bench.read_pins() {
        Some(byte) => format!("The display is driving the data lines: 0x{byte:02X}."),
        None => builder::next_pulse(bench.state()),
    });
    let parts = vec![
        group("bits", controls),
        group("bits", (0..8).rev().map(line).collect()),
        status("meaning", next),
        group("row", vec![button("Pulse E").class("primary").on(app.does(Bench::pulse))]),
    ];
    group("stack", parts)
}

fn wiring(app: App) -> View {
    let buses = [
        "8 data lines",
        "4 data lines",
        "PCF8574 backpack",
        "PCF8574, LCM1602",
        "PCF8574, mjkdz",
        "MCP23008 backpack",
    ];
    let select = move || {
        let chosen = app.watch(|bench| bench.state().select.index());
        menu("Controller", titles(&["Top (E)", "Bottom (E2)", "Both"]), chosen, move |at| {
            app.act(|bench| bench.select(Select::ALL[at]))
        })
    };
    let menus = vec![
        setting(app, "Bus", "bus", titles(&buses), |it| it.bus),
        setting(app, "Timing", "timing", titles(&["Never busy", "As the datasheet"]), |it| {
            it.timing
        }),
        setting(app, "Scripts start", "start", titles(&["Initialised", "From power-on"]), |it| {
            it.start
        }),
        when(app.watch(|bench| bench.state().config.module.chips() > 1), select),
    ];
    let resets = vec![
        button("Power off and on").on(app.does(|bench| bench.reset(Start::PowerOn))),
        button("Reset and initialise").on(app.does(|bench| bench.reset(Start::Ready))),
    ];
    section(
        "Wiring",
        vec![
            group("row", menus),
            group("row", resets),
            note("hint", "Either reset empties the display. Undo brings it back."),
        ],
    )
}
