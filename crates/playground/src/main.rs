//! The playground. These are views only: `dotglass-workbench` has the logic.

mod app;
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

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(page::page);
}
