//! The Character ROM tab.

use crate::app::{App, Tab};
use crate::browser::focus;
use crate::display::setting;
use crate::reactive::{Var, derived};
use crate::tag::{View, keyed, live, tag};
use crate::widgets::{Input, button, dots, group, note, titles};
use dotglass_workbench::{Bench, Surface, rom};
use web_sys::KeyboardEvent;

fn rows(bench: &Bench, code: u8) -> Vec<u8> {
    let (state, controller) = (bench.shown(), &bench.shown().chips[0].controller);
    match code {
        ..0x10 => dotglass_glyph::Glyph::in_slot(state, code & 7, "").rows,
        _ => state.dots(controller, code)[..controller.function.dot_rows()].into(),
    }
}

pub fn tab(app: App) -> View {
    let (search, picked) = (Var::new(String::new()), Var::new(0xDF_u8));
    let rom = app.watch(|bench| bench.state().config.rom);
    let found = derived(move || rom::find(rom.get(), &search.read()));
    let code = derived(move || {
        let all = found.read();
        all.iter().copied().find(|&it| it == picked.get()).or(all.first().copied())
    });
    let table = app.watch(|bench| (bench.state().config.rom, bench.glyphs()));
    let key = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowLeft" => -1,
            "ArrowRight" => 1,
            "ArrowUp" => -16,
            "ArrowDown" => 16,
            _ => return,
        };
        event.prevent_default();
        let all = found.get();
        let at = all.iter().position(|&it| Some(it) == code.get());
        if let Some(&next) = at.and_then(|at| all.get(at.checked_add_signed(step)?)) {
            picked.set(next);
            focus(&format!("code-{next}"));
        }
    };
    let tile = move |own: u8| {
        let shape = derived(move || {
            table.read();
            app.peek(|bench| rows(bench, own))
        });
        let title = derived(move || rom::title(rom.get(), own));
        let is_chosen = derived(move || code.get() == Some(own));
        let insert = move || {
            picked.set(own);
            app.act(|bench| bench.insert(own));
        };
        tag("button")
            .either("class", is_chosen, ["tile chosen", "tile"])
            .attr("id", &format!("code-{own}"))
            .bind_text("title", title)
            .bind_text("aria-label", title)
            .either("tabindex", is_chosen, ["0", "-1"])
            .at("click", insert)
            .around(dots(shape))
    };
    let detail = live(move || {
        let Some(code) = code.get() else {
            return note(
                "hint",
                "This ROM has no such character. Type it on the display, and you can make it a glyph.",
            );
        };
        let spelling = |(language, text): (&str, String)| {
            let meaning = tag("dd").around(tag("code").words(&text));
            tag("div").with(vec![tag("dt").words(language), meaning])
        };
        let edit = button("Edit as a glyph").on(move || {
            app.act(|bench| {
                bench.start_from(
                    &rows(bench, code),
                    &rom.get().character(code).map(String::from).unwrap_or_default(),
                )
            });
            app.surface.set(Surface::Glyph);
            app.tab.set(Tab::Glyphs);
        });
        let title = note("title", format!("{} (decimal {code})", rom::title(rom.get(), code)));
        let about = vec![
            group("row apart centred", vec![title, edit]),
            tag("dl").with(rom::spellings(code).map(spelling).into()),
        ];
        group("character", vec![dots(app.watch(move |bench| rows(bench, code))), group("", about)])
    });
    let top = vec![
        setting(app, "ROM", "rom", titles(&["A00, Japanese", "A02, European", "Cyrillic"]), |it| {
            it.rom
        }),
        Input::text("Find a character or code", "°, 0xDF or 223", search)
            .on(app, move |text| search.set(text)),
    ];
    let grid = keyed(found, move |found| {
        let grid = tag("div").class("rom").role("group", "Characters").on("keydown", key);
        grid.with(found.into_iter().map(tile).collect())
    });
    group(
        "stack",
        vec![
            group("row", top),
            detail,
            note("hint", "Click a character to put it on the display."),
            grid,
        ],
    )
}
