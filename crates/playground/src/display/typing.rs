//! The unseen field that takes what is typed on the glass.

use crate::state::{use_bench, use_ui};
use dotglass_workbench::Bench;
use js_sys::JsString;
use leptos::ev::{Event, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlTextAreaElement, InputEvent};

/// Phone keyboards report Backspace only if there is something to delete.
const PADDING: &str = "\u{200B}";

#[component]
pub fn Typing() -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let take = move |field: HtmlTextAreaElement| {
        // Composed, so that a letter and its accent are one character to make a glyph for.
        let text = String::from(JsString::from(field.value()).normalize("NFC"));
        field.set_value(PADDING);
        match text.as_str() {
            PADDING => {}
            "" => bench.act(|bench| bench.erase(true)),
            text => match bench.act(|bench| bench.type_text(&text.replace(PADDING, ""))) {
                0 | 1 => {}
                left => ui.say(format!("The last {left} characters did not fit on the display.")),
            },
        }
    };
    let input = move |event: Event| {
        if !event.dyn_ref().is_some_and(InputEvent::is_composing) {
            take(event_target(&event));
        }
    };
    let key = move |event: KeyboardEvent| {
        let action: fn(&mut Bench) = match event.key().as_str() {
            _ if event.is_composing() => return,
            "ArrowLeft" if event.shift_key() => {
                |bench| bench.select_to(bench.caret()[0].saturating_sub(1))
            }
            "ArrowRight" if event.shift_key() => |bench| bench.select_to(bench.caret()[0] + 1),
            "ArrowLeft" => |bench| bench.move_caret(-1, 0),
            "ArrowRight" => |bench| bench.move_caret(1, 0),
            "ArrowUp" => |bench| bench.move_caret(0, -1),
            "ArrowDown" => |bench| bench.move_caret(0, 1),
            "Home" => |bench| bench.set_caret([0, bench.caret()[1]]),
            "End" => |bench| bench.set_caret([u8::MAX, bench.caret()[1]]),
            "Backspace" => |bench| bench.erase(true),
            "Delete" => |bench| bench.erase(false),
            _ => return,
        };
        event.prevent_default();
        bench.act(action);
    };
    view! {
        <textarea
            id="typing"
            aria-label="Type on the display"
            aria-describedby="readout"
            autocapitalize="off"
            autocomplete="off"
            spellcheck="false"
            prop:value=PADDING
            on:keydown=key
            on:input=input
            on:compositionend=move |event| take(event_target(&event))
        />
    }
}
