//! What works anywhere in the page: undo, and dropping or pasting something.

use crate::state::{use_bench, use_files, use_ui};
use dotglass_workbench::Bench;
use leptos::{ev, prelude::*};

/// What has an undo and a paste of its own.
const TEXT: &str =
    "input[type=text], input[type=number], textarea:not(#typing), .editor *, dialog *";

fn has_focus(selector: &str) -> bool {
    document().active_element().is_some_and(|it| it.matches(selector).unwrap_or(false))
}

pub fn listen() {
    let (bench, files, ui) = (use_bench(), use_files(), use_ui());
    window_event_listener(ev::keydown, move |event| {
        if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || has_focus(TEXT) {
            return;
        }
        let step = match event.key().to_ascii_lowercase().as_str() {
            "z" if !event.shift_key() => Bench::undo,
            "z" | "y" => Bench::redo,
            _ => return,
        };
        event.prevent_default();
        bench.act(step);
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        if let Some(list) =
            event.data_transfer().and_then(|data| data.files()).filter(|it| it.length() > 0)
        {
            event.prevent_default();
            files.open(&list, None);
        }
    });
    window_event_listener(ev::paste, move |event| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text").ok());
        let is_taken = has_focus(TEXT) || has_focus("#typing");
        if let Some(text) = text.filter(|text| !text.is_empty() && !is_taken) {
            ui.start_import(text);
        }
    });
}
