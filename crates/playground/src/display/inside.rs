//! DDRAM, CGRAM and the registers, live.

use crate::app::App;
use crate::reactive::derived;
use crate::tag::{View, keyed, tag, words};
use crate::widgets::{dots, group, note, section};
use dotglass_emulator::{Lines, Ram};
use dotglass_workbench::{chip, rom};

pub fn inside(app: App) -> View {
    let chips = app.watch(|bench| bench.state().config.module.chips());
    let readout = app.watch(move |bench| {
        let state = bench.shown();
        let spot = app.pointed.get().unwrap_or_else(|| chip::spot_of(state, bench.caret()));
        let controller = &state.chips[spot.0].controller;
        let place = chip::cell_of(state, spot)
            .map_or("Off the glass".into(), |[column, row]| format!("Column {column}, row {row}"));
        let held = rom::title(state.config.rom, controller.ddram[spot.1]);
        format!("{place}: address 0x{:02X} holds {held}", controller.address_of(spot.1))
    });
    let all = keyed(chips, move |count| {
        let one = |chip: usize| {
            let title =
                if count > 1 { ["Top controller (E)", "Bottom controller (E2)"][chip] } else { "" };
            let mark = |class| tag("i").class(class).empty();
            let key = vec![
                mark("visible"),
                words("on the glass "),
                mark("addressed"),
                words("next write"),
            ];
            let unwritten = vec![words("faint: never written")];
            let parts = vec![
                note("title", title),
                heading("Text memory ", ["DDRAM", "Display data RAM"], key),
                ddram(app, chip),
                heading("Glyph memory ", ["CGRAM", "Character generator RAM"], unwritten),
                cgram(app, chip),
                tag("h3").words("Registers and flags"),
                registers(app, chip),
            ];
            group("chip", parts)
        };
        group("", (0..count).map(one).collect())
    });
    let readout = tag("p").attr("id", "readout").class("hint").text(readout);
    group("inside", vec![section("Inside the chip", vec![readout, all])])
}

fn heading(title: &str, [short, long]: [&str; 2], key: Vec<View>) -> View {
    let name = tag("abbr").attr("title", long).words(short);
    tag("h3").with(vec![words(title), name, tag("span").class("key").with(key)])
}

fn ddram(app: App, chip: usize) -> View {
    let bytes = app.watch(move |bench| chip::ddram(bench.shown(), chip));
    let byte = move |index: usize| {
        let byte = derived(move || bytes.read()[index].clone());
        let class = move || {
            let flag = |is_set: bool, name| if is_set { name } else { "" };
            let (byte, is_pointed) = (byte.read(), app.pointed.get() == Some((chip, index)));
            [
                flag(byte.cell.is_some(), "visible "),
                flag(byte.is_addressed, "addressed "),
                flag(is_pointed, "pointed"),
            ]
            .concat()
        };
        tag("div")
            .bind("class", class)
            .bind("data-address", move || format!("{:02X}", byte.read().address))
            .at("pointerenter", move || _ = app.pointed.set(Some((chip, index))))
            .at("pointerleave", move || _ = app.pointed.set(None))
            .around(dots(derived(move || byte.read().rows.clone())))
    };
    let label = app.watch(move |bench| {
        let (state, controller) = (bench.shown(), &bench.shown().chips[chip].controller);
        let length = if controller.function.lines == Lines::Two { 40 } else { 80 };
        let lines = controller
            .ddram
            .chunks(length)
            .map(|codes| state.config.rom.decode(codes).trim_end().to_owned());
        format!("DDRAM: {}", Vec::from_iter(lines).join(" / "))
    });
    let map = tag("div").class("ddram").attr("role", "img").bind_text("aria-label", label);
    map.with((0..80).map(byte).collect())
}

fn cgram(app: App, chip: usize) -> View {
    let controller = app.watch(move |bench| bench.shown().chips[chip].controller);
    let glyph = move |slot: usize| {
        let rows = derived(move || controller.read().cgram[8 * slot..][..8].to_vec());
        let is_junk = derived(move || controller.read().cgram_written >> (8 * slot) & 0xFF == 0);
        let row = move |row: usize| {
            let is_addressed = derived(move || {
                let controller = controller.read();
                controller.ram == Ram::Cgram && usize::from(controller.address) == 8 * slot + row
            });
            let hex = derived(move || format!("{:02X}", rows.read()[row]));
            tag("span").either("class", is_addressed, ["addressed", ""]).text(hex)
        };
        let parts = vec![dots(rows), tag("div").with((0..8).map(row).collect())];
        tag("div").either("class", is_junk, ["junk", ""]).with(parts)
    };
    group("cgram", (0..8).map(glyph).collect())
}

fn registers(app: App, chip: usize) -> View {
    let all = app.watch(move |bench| chip::registers(bench.shown(), chip));
    let one = |(index, (title, name, _)): (usize, &(&str, &str, String))| {
        let term = tag("dt").with(vec![words(title), words(" "), tag("abbr").words(name)]);
        let value = derived(move || all.read().get(index).map_or(String::new(), |it| it.2.clone()));
        tag("div").with(vec![term, tag("dd").text(value)])
    };
    tag("dl").class("registers").with(all.peek().iter().enumerate().map(one).collect())
}
