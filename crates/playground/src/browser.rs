//! The window's timers and events.

use gloo_timers::callback::Timeout;
use tachys::dom::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlElement};

pub fn at_next_frame(act: impl FnOnce() + 'static) {
    let act: Box<dyn FnOnce()> = Box::new(act);
    _ = window().request_animation_frame(Closure::once_into_js(act).unchecked_ref());
}

/// Dropping the timeout calls it off.
pub fn after(ms: u32, act: impl FnOnce() + 'static) -> Timeout {
    let act: Box<dyn FnOnce()> = Box::new(act);
    Timeout::new(ms, act)
}

/// Listens for as long as the page lasts. `E` must be the type of the events of that name.
pub fn on_window<E: JsCast>(name: &str, handle: impl Fn(E) + 'static) {
    let handle: Box<dyn Fn(Event)> = Box::new(move |event| handle(event.unchecked_into()));
    let listener = Closure::wrap(handle).into_js_value();
    _ = window().add_event_listener_with_callback(name, listener.unchecked_ref());
}

/// The element whose handler has `event`.
pub fn handler_of<T: JsCast>(event: &Event) -> T {
    JsValue::from(event.current_target()).unchecked_into()
}

pub fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        _ = element.unchecked_into::<HtmlElement>().focus();
    }
}
