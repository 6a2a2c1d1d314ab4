//! The playground's model, driven as its views drive it.

mod drawing;
mod files;
mod lossless;
mod running;
mod saving;
mod screens;
mod tabs;

use dotglass_workbench::{Bench, Design};

fn blank() -> Bench {
    Bench::new(Design::default())
}

fn typed(text: &str) -> Bench {
    let mut bench = blank();
    bench.type_text(text);
    bench
}

fn top(bench: &Bench) -> String {
    bench.shown().text()[0].trim_end().into()
}

/// A design with a glyph in each of these places, named after it and on the glass.
fn with_glyphs(ids: impl IntoIterator<Item = u8>) -> Bench {
    let mut bench = blank();
    for id in ids {
        draw(&mut bench, id);
    }
    bench
}

fn draw(bench: &mut Bench, id: u8) {
    bench.select_glyph(id);
    bench.start_from(&[id % 31 + 1, id / 31], &format!("g{id}"));
}

/// The first row of dots of each glyph that the top row of the glass shows.
fn glyphs_on_top(bench: &Bench) -> Vec<u8> {
    let (state, columns) = (bench.state(), 0..bench.state().config.module.columns);
    columns.filter(|&x| state.code(x, 0) < 16).map(|x| state.cell(x, 0).dots[0]).collect()
}
