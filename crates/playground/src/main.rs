//! The playground. These are views only: `dotglass-workbench` has the logic.

mod app;
mod browser;
mod bytes;
mod clock;
mod dialogs;
mod display;
mod files;
mod glyphs;
mod host;
mod page;
mod program;
mod reactive;
mod rom;
mod saving;
mod tag;
mod trace;
mod widgets;

use reactive_graph::owner::Owner;
use tachys::view::{Mountable, Render};

fn main() {
    console_error_panic_hook::set_once();
    _ = any_spawner::Executor::init_wasm_bindgen();
    let owner = Owner::new();
    owner.set();
    let mut page = page::page().build();
    page.mount(&tachys::dom::body(), None);
    // Dropping either would stop the page.
    std::mem::forget((owner, page));
}
