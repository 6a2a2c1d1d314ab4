//! What views share, through Leptos's context.

mod bench;
mod clock;
mod files;
mod glass;
mod saving;
mod sketch;
mod storage;
mod ui;

pub use bench::{LiveBench, use_bench};
pub use files::use_files;
pub use glass::use_glass;
pub use saving::use_saving;
pub use sketch::use_sketch;
pub use storage::BrowserStore;
pub use ui::{Dialog, Pane, Tab, use_ui};

use leptos::prelude::*;

/// Opens the design that the address or the browser holds, and starts the clock.
pub fn provide() {
    let ui = ui::Ui::default();
    let saving = saving::Saving::open(ui);
    let bench = saving.bench();
    let (glass, sketch) = (glass::Glass::new(bench), sketch::SketchRunner::start(bench));
    clock::Clock::start(bench, glass, sketch);
    let needs_screens = bench.memo(|bench| bench.studio().is_interface());
    Effect::new(move || {
        if needs_screens.get() {
            ui.show_screens();
        }
    });
    provide_context(ui);
    provide_context(bench);
    provide_context(saving);
    provide_context(glass);
    provide_context(sketch);
}
