//! The canvas, and typing on it.

use crate::app::App;
use crate::browser::{focus, handler_of};
use crate::host;
use crate::reactive::{Derived, derived, effect};
use crate::tag::{Node, View, decimal, nothing, tag, when};
use crate::widgets::{button, group, note};
use dotglass_canvas::Painter;
use dotglass_workbench::{Bench, chip, share};
use reactive_graph::traits::WriteValue;
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Event, HtmlTextAreaElement, InputEvent, KeyboardEvent, MouseEvent};

/// Phone keyboards report Backspace only if there is something to delete.
const PADDING: &str = "\u{200B}";

pub fn glass(app: App) -> View {
    let canvas = Node::default();
    effect(move || {
        let Some(canvas) = canvas.get() else { return };
        let resized = Closure::<dyn Fn(u32, u32)>::new(move |width, height| {
            app.clock.write_value().size = [width, height];
            app.paint(None);
        });
        host::watch_size(&canvas, resized.into_js_value());
        app.clock.write_value().painter = Painter::new(canvas.unchecked_into());
    });
    let cell_at = move |event: &MouseEvent| {
        let bounds = canvas.get()?.get_bounding_client_rect();
        let x = 100.0 * (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let y = 100.0 * (f64::from(event.client_y()) - bounds.top()) / bounds.height();
        let distance = |[left, top, width, height]: &[f64; 4]| {
            ((x - left) / width - 0.5).abs().max(0.5) + ((y - top) / height - 0.5).abs().max(0.5)
        };
        let cells = app.cells.read();
        let (index, nearest) =
            cells.iter().map(distance).enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
        let (column, row) = app.peek(|bench| bench.state().config.module.cells().nth(index))?;
        Some(([column, row], nearest < 1.4))
    };
    let click = move |event: MouseEvent| {
        if let Some((cell, _)) = cell_at(&event) {
            app.act(|bench| bench.set_caret(cell));
        }
        focus("typing");
    };
    let point = move |event: MouseEvent| {
        let cell = cell_at(&event).filter(|&(_, is_near)| is_near);
        app.pointed.set(cell.map(|(cell, _)| app.peek(|bench| chip::spot_of(bench.shown(), cell))));
    };
    let aspect = app.watch(|bench| {
        let [across, down] =
            dotglass_render::extent(bench.state().config.module, bench.work().look.framing);
        format!("--aspect: {}", decimal((across / down).into()))
    });
    let caret = app.watch(|bench| Some(bench.caret()));
    let pointed = app.watch(move |bench| chip::cell_of(bench.shown(), app.pointed.get()?));
    let is_inviting = app.watch(|bench| bench.revision() == 0 && bench.work().program.is_none());
    let past = app.watch(|bench| bench.timeline().visited().map(|(number, _)| number));
    let banner = move || {
        let text = derived(move || format!("As it was after transfer {}", past.get().unwrap_or(0)));
        group(
            "past",
            vec![note("", text), button("Back to now").on(app.does(|bench| bench.visit(None)))],
        )
    };
    let picture = tag("canvas")
        .keep(canvas)
        .attr("role", "img")
        .bind_text("aria-label", app.watch(|bench| share::description(bench.shown())));
    let glass = tag("div")
        .either("class", is_inviting, ["glass inviting", "glass"])
        .bind_text("style", aspect)
        .on("click", click)
        .on("pointermove", point)
        .at("pointerleave", move || _ = app.pointed.set(None))
        .with(vec![
            picture.empty(),
            outline(app, "pointed", pointed, nothing()),
            outline(app, "caret", caret, typing(app)),
        ]);
    group("stage", vec![glass, when(derived(move || past.get().is_some()), banner)])
}

fn outline(app: App, class: &str, cell: Derived<Option<[u8; 2]>>, content: View) -> View {
    let place = app.watch(move |bench| {
        let [column, row] = cell.get()?.map(usize::from);
        let index = row * usize::from(bench.state().config.module.columns) + column;
        let [left, top, width, height] = app.cells.read().get(index)?.map(decimal);
        Some(format!("left: {left}%; top: {top}%; width: {width}%; height: {height}%"))
    });
    let outline = tag("div").class(class).hidden(move || place.read().is_none());
    outline.bind("style", move || place.get()).around(content)
}

fn typing(app: App) -> View {
    let take = move |event: Event| {
        let field: HtmlTextAreaElement = handler_of(&event);
        // Composed, so that a letter and its accent are one character to make a glyph for.
        let text = String::from(js_sys::JsString::from(field.value()).normalize("NFC"));
        field.set_value(PADDING);
        match text.as_str() {
            PADDING => {}
            "" => app.act(|bench| bench.erase(true)),
            text => match app.act(|bench| bench.type_text(&text.replace(PADDING, ""))) {
                0 | 1 => {}
                left => app.say(&format!("The last {left} characters did not fit on the display.")),
            },
        }
    };
    let key = move |event: KeyboardEvent| {
        let action: fn(&mut Bench) = match event.key().as_str() {
            _ if event.is_composing() => return,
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
        app.act(action);
    };
    let input = move |event: Event| {
        if !event.dyn_ref().is_some_and(InputEvent::is_composing) {
            take(event);
        }
    };
    tag("textarea")
        .attr("id", "typing")
        .attr("aria-label", "Type on the display")
        .attr("aria-describedby", "readout")
        .attr("autocapitalize", "off")
        .attr("autocomplete", "off")
        .attr("spellcheck", "false")
        .prop("value", || PADDING)
        .on("keydown", key)
        .on("input", input)
        .on("compositionend", take)
        .empty()
}
