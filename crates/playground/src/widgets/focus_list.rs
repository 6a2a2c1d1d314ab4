//! A list whose items can be removed while they have the focus.

use leptos::{ev::FocusEvent, html::Div, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// Each item has one `control`. When the focused one goes, the one now in its place takes over.
#[component]
pub fn FocusList(
    class: &'static str,
    #[prop(default = "button")] control: &'static str,
    #[prop(into)] length: Signal<usize>,
    children: Children,
) -> impl IntoView {
    let list = NodeRef::<Div>::new();
    let focused = StoredValue::new_local(None::<(Element, usize)>);
    let controls = move || {
        let all = list.try_get_untracked()??.query_selector_all(control).ok()?;
        Some(Vec::from_iter(
            (0..all.length()).filter_map(|at| all.get(at)?.dyn_into::<HtmlElement>().ok()),
        ))
    };
    let remember = move |event: FocusEvent| {
        let target: Element = event_target(&event);
        let at = controls().and_then(|all| all.iter().position(|it| **it == target));
        focused.set_value(at.map(|at| (target, at)));
    };
    let hand_on = move || {
        let (old, at) = focused.try_get_value()??;
        let is_lost = !old.is_connected() && document().active_element()?.tag_name() == "BODY";
        let all = controls().filter(|_| is_lost)?;
        all.get(at).or(all.last())?.focus().ok()
    };
    Effect::watch(
        move || length.get(),
        move |_, _, _| request_animation_frame(move || _ = hand_on()),
        false,
    );
    view! {
        <div class=class node_ref=list on:focusin=remember>
            {children()}
        </div>
    }
}
