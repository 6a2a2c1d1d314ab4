//! Things to start from.

use crate::app::App;
use crate::reactive::Var;
use crate::tag::{View, live};
use crate::widgets::{Input, button, dots, group, note, section};
use dotglass_emulator::Named;
use dotglass_glyph::{Set as GlyphSet, icons, letter};

pub fn library(app: App) -> View {
    let search = Var::new(String::new());
    let rom = app.watch(|bench| bench.state().config.rom);
    let tile = move |(name, rows): (String, [u8; 8])| {
        button(name.clone())
            .class("tile")
            .face(vec![dots(rows.to_vec())])
            .on(app.does(move |bench| bench.start_from(&rows, &name)))
    };
    let found = live(move || {
        let search = search.get();
        let single = search
            .trim()
            .parse()
            .ok()
            .and_then(|it: char| Some((it.to_string(), letter(it, rom.get())?)));
        let all = single
            .into_iter()
            .chain(icons(&search).into_iter().map(|icon| (icon.name.into(), icon.rows)));
        match Vec::from_iter(all.map(tile)) {
            tiles if tiles.is_empty() => {
                note("hint", "No icon matches that. Try another word, or one letter.")
            }
            tiles => group("icons", tiles),
        }
    });
    let set = |&set: &GlyphSet| button(set.name()).on(app.does(move |bench| bench.take_set(set)));
    let field = Input::text("Find an icon", "battery, arrow, or any one character", search)
        .on(app, move |text| search.set(text));
    let parts = vec![
        section("Start from a set", vec![group("row", GlyphSet::ALL.iter().map(set).collect())]),
        section("Start from an icon", vec![field, found]),
    ];
    group("stack", parts)
}
