//! The playground. These are views only: `dotglass-workbench` has the logic.

mod dialogs;
mod display;
mod host;
mod page;
mod shortcuts;
mod state;
mod tabs;
mod widgets;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(page::Page);
}
