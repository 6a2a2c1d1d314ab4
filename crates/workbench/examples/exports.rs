//! Prints a project's program in every format as JSON, with a link to each screen at each frame.
//! `tests/node/interfaces.test.js` runs the programs and compares.
//!
//! Usage: `exports PROJECT [MODULE]`

use dotglass_emulator::Named;
use dotglass_glyph::{Format, Notation};
use dotglass_scene::{Language, settings::LcdOption};
use dotglass_workbench::{Bench, Design};
use serde_json::{Map, json};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let project = std::fs::read(arguments.next().ok_or("Name a project file.")?)?;
    let mut bench = Bench::new(Design::from_project(&project)?);
    if let Some(module) = arguments.next() {
        bench.configure(LcdOption::Module, &module)?;
    }
    let mut pictures = Vec::new();
    for screen in 0..bench.studio().screens.len() {
        bench.open_screen(screen);
        let glyphs = &bench.layout().screen.glyphs;
        for _ in 0..=glyphs.iter().map(|it| it.later_frames.len()).max().unwrap_or(0) {
            bench.tick(u64::from(bench.studio().frame_ms) * 1_000_000);
            pictures.push(bench.design().still_link());
        }
    }
    let program = |&format: &Format| {
        Some((format.name().into(), bench.program(format, Notation::Hex).ok()?.into()))
    };
    let programs = Map::from_iter(Format::ALL.iter().filter_map(program));
    bench.open_as_sketch(false, Notation::Hex)?;
    let trial = &**bench.work().source(Language::Sketch);
    println!("{}", json!({ "programs": programs, "trial": trial, "pictures": pictures }));
    Ok(())
}
