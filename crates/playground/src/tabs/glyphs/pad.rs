//! The dots that are drawn on, by pointer or keyboard.

use crate::state::use_bench;
use dotglass_workbench::{Surface, pad};
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::{html::Div, prelude::*};

#[component]
pub fn Pad(surface: Surface) -> impl IntoView {
    let (bench, element) = (use_bench(), NodeRef::<Div>::new());
    let bitmap = bench.memo(move |bench| bench.bitmap(surface));
    let extent = Memo::new(move |_| pad::extent(&bitmap.read()));
    let chosen = RwSignal::new([0, 0]);
    let focus = Memo::new(move |_| {
        [0, 1].map(|axis| chosen.get()[axis].clamp(0, bitmap.read().size()[axis] - 1))
    });
    // The last dot of the stroke under way, and whether it lights dots.
    let stroke = StoredValue::new(None::<([i32; 2], bool)>);

    let dot_at = move |event: &PointerEvent| {
        let bounds = element.get()?.get_bounding_client_rect();
        let x = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let y = (f64::from(event.client_y()) - bounds.top()) / bounds.height();
        Some(pad::dot_at(&bitmap.read(), [x, y]))
    };
    let is_lit = move |dot| bitmap.with(|bitmap| bitmap.get(dot));
    let draw = move |to: [i32; 2]| {
        let (from, lit) = stroke.get_value().unwrap_or_else(|| (to, !is_lit(to)));
        stroke.set_value(Some((to, lit)));
        chosen.set(to);
        bench.act(|bench| bench.stroke(surface, from, to, lit));
    };
    let lift = move || {
        stroke.set_value(None);
        bench.finish_step();
    };
    let down = move |event: PointerEvent| {
        let Some(dot) = dot_at(&event).filter(|_| event.is_primary()) else { return };
        element.get().map(|pad| pad.set_pointer_capture(event.pointer_id()));
        lift();
        // The right button and a pen's other end rub out.
        stroke.set_value((event.button() != 0).then_some((dot, false)));
        draw(dot);
    };
    let moved = move |event: PointerEvent| {
        let last = stroke.get_value().filter(|_| event.buttons() != 0 && event.is_primary());
        if let Some(((last, _), dot)) = last.zip(dot_at(&event))
            && last != dot
        {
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
            stroke.set_value(Some(([x, y], is_lit([x, y]))));
            draw(next);
        } else {
            lift();
            chosen.set(next);
        }
    };

    let onion = bench.memo(move |bench| {
        Some(pad::path(&bench.onion_skin().filter(|_| surface == Surface::Glyph)?, true))
    });
    let outline = Memo::new(move |_| {
        let dot = focus.get();
        let [x, y] = pad::corner(&bitmap.read(), dot);
        format!("M{x} {y}h1v1h-1z")
    });
    let said = Memo::new(move |_| {
        let [x, y] = focus.get();
        format!("Column {x}, row {y}: {}", if is_lit([x, y]) { "lit" } else { "unlit" })
    });
    view! {
        <div
            node_ref=element
            class="pad"
            class:single=surface == Surface::Glyph
            tabindex="0"
            role="application"
            aria-label="Dots. Arrows move, Space changes a dot, and Shift with an arrow draws."
            style=move || format!("--across: {}; --down: {}", extent.get()[0], extent.get()[1])
            on:pointerdown=down
            on:pointermove=moved
            on:pointerup=move |_| lift()
            on:pointercancel=move |_| lift()
            on:contextmenu=|event| event.prevent_default()
            on:keydown=key
        >
            <svg aria-hidden="true" viewBox=move || format!("0 0 {} {}", extent.get()[0], extent.get()[1])>
                <path class="unlit" d=move || pad::path(&bitmap.read(), false) />
                <path class="onion" d=onion />
                <path class="lit" d=move || pad::path(&bitmap.read(), true) />
                <path class="focus" d=outline />
            </svg>
            <span class="cursor-row" aria-hidden="true" />
            <span class="unseen" aria-live="polite">{said}</span>
        </div>
    }
}
