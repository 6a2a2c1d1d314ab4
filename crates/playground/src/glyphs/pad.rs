//! The dots that are drawn on, by pointer or keyboard.

use crate::app::App;
use crate::browser::handler_of;
use crate::reactive::{Var, derived};
use crate::tag::{View, tag};
use dotglass_workbench::{Surface, pad};
use reactive_graph::traits::WriteValue;
use web_sys::{Element, Event, KeyboardEvent, PointerEvent};

pub fn pad(app: App, surface: Surface) -> View {
    let bitmap = app.watch(move |bench| bench.bitmap(surface));
    let extent = derived(move || pad::extent(&bitmap.read()));
    let chosen = Var::new([0, 0]);
    let focus = derived(move || {
        [0, 1].map(|axis| chosen.get()[axis].clamp(0, bitmap.read().size()[axis] - 1))
    });
    // The last dot of the stroke under way, and whether it lights dots.
    let stroke = Var::new(None::<([i32; 2], bool)>);

    let dot_at = move |event: &PointerEvent| {
        let bounds = handler_of::<Element>(event).get_bounding_client_rect();
        let x = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let y = (f64::from(event.client_y()) - bounds.top()) / bounds.height();
        pad::dot_at(&bitmap.read(), [x, y])
    };
    let draw = move |to: [i32; 2]| {
        let (from, lit) = stroke.get().unwrap_or_else(|| (to, !bitmap.read().get(to)));
        stroke.set(Some((to, lit)));
        chosen.set(to);
        app.act(|bench| bench.stroke(surface, from, to, lit));
    };
    let lift = move || {
        stroke.set(None);
        app.bench.write_value().finish_step();
    };
    let down = move |event: PointerEvent| {
        if event.is_primary() {
            let dot = dot_at(&event);
            _ = handler_of::<Element>(&event).set_pointer_capture(event.pointer_id());
            lift();
            // The right button and a pen's other end rub out.
            stroke.set((event.button() != 0).then_some((dot, false)));
            draw(dot);
        }
    };
    let moved = move |event: PointerEvent| {
        let last = stroke.get().filter(|_| event.buttons() != 0 && event.is_primary());
        let dot = dot_at(&event);
        if last.is_some_and(|(last, _)| last != dot) {
            draw(dot);
        }
    };
    let key = move |event: KeyboardEvent| {
        let [x, y] = focus.get();
        let next = match event.key().as_str() {
            "ArrowLeft" => [x - 1, y],
            "ArrowRight" => [x + 1, y],
            "ArrowUp" => [x, y - 1],
            "ArrowDown" => [x, y + 1],
            " " | "Enter" => [x, y],
            _ => return,
        };
        event.prevent_default();
        if next == [x, y] {
            lift();
            draw(next);
        } else if event.shift_key() {
            stroke.set(Some(([x, y], bitmap.read().get([x, y]))));
            draw(next);
        } else {
            lift();
            chosen.set(next);
        }
    };

    let path = |class, lit| {
        tag("path").class(class).bind("d", move || pad::path(&bitmap.read(), lit)).empty()
    };
    let onion = app.watch(move |bench| {
        Some(pad::path(&bench.onion_skin().filter(|_| surface == Surface::Glyph)?, true))
    });
    let outline = move || {
        let [x, y] = pad::corner(&bitmap.read(), focus.get());
        format!("M{x} {y}h1v1h-1z")
    };
    let said = derived(move || {
        let [x, y] = focus.get();
        format!("Column {x}, row {y}: {}", if bitmap.read().get([x, y]) { "lit" } else { "unlit" })
    });
    let drawing = tag("svg")
        .attr("aria-hidden", "true")
        .bind("viewBox", move || format!("0 0 {} {}", extent.get()[0], extent.get()[1]))
        .with(vec![
            path("unlit", false),
            tag("path").class("onion").bind("d", move || onion.get()).empty(),
            path("lit", true),
            tag("path").class("focus").bind("d", outline).empty(),
        ]);
    let keys = "Dots. Arrows move, Space changes a dot, and Shift with an arrow draws.";
    tag("div")
        .class(if surface == Surface::Glyph { "pad single" } else { "pad" })
        .attr("tabindex", "0")
        .role("application", keys)
        .bind("style", move || {
            format!("--across: {}; --down: {}", extent.get()[0], extent.get()[1])
        })
        .on("pointerdown", down)
        .on("pointermove", moved)
        .at("pointerup", lift)
        .at("pointercancel", lift)
        .on("contextmenu", |event: Event| event.prevent_default())
        .on("keydown", key)
        .with(vec![
            drawing,
            tag("span").class("cursor-row").attr("aria-hidden", "true").empty(),
            tag("span").class("unseen").attr("aria-live", "polite").text(said),
        ])
}
