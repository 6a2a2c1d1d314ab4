//! The canvas, and pointing at it.

use super::typing::Typing;
use crate::host::browser::focus;
use crate::state::{use_bench, use_glass, use_ui};
use dotglass_render::extent;
use dotglass_workbench::{chip, share};
use leptos::ev::{MouseEvent, PointerEvent};
use leptos::{html::Canvas, prelude::*};

#[component]
pub fn Glass() -> impl IntoView {
    let (bench, glass, ui) = (use_bench(), use_glass(), use_ui());
    let canvas = NodeRef::<Canvas>::new();
    canvas.on_load(move |canvas| glass.attach(canvas));

    // The nearest cell, and whether the pointer is on it or close by.
    let cell_at = move |event: &MouseEvent| {
        let bounds = canvas.get()?.get_bounding_client_rect();
        let x = 100.0 * (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let y = 100.0 * (f64::from(event.client_y()) - bounds.top()) / bounds.height();
        let cells = glass.cells.read();
        let distances = cells.iter().map(|cell| {
            let (across, down) = ((x - cell.left) / cell.width, (y - cell.top) / cell.height);
            (across - 0.5).abs().max(0.5) + (down - 0.5).abs().max(0.5)
        });
        let (index, nearest) = distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
        let (column, row) = bench.peek(|bench| bench.state().config.module.cells().nth(index))?;
        Some(([column, row], nearest < 1.4))
    };
    let click = move |event: MouseEvent| {
        if let Some((cell, _)) = cell_at(&event) {
            bench.act(|bench| bench.set_caret(cell));
        }
        focus("typing");
    };
    let point = move |event: PointerEvent| {
        let cell = cell_at(&event).filter(|&(_, is_near)| is_near);
        ui.pointed
            .set(cell.map(|(cell, _)| bench.peek(|bench| chip::spot_of(bench.shown(), cell))));
    };
    let aspect = bench.memo(|bench| {
        let [across, down] = extent(bench.state().config.module, bench.work().look.framing);
        format!("--aspect: {:.3}", across / down)
    });
    let is_inviting = bench.memo(|bench| bench.revision() == 0 && bench.work().program.is_none());
    let pointed = bench.memo(move |bench| chip::cell_of(bench.shown(), ui.pointed.get()?));
    let caret = bench.memo(|bench| Some(bench.caret()));
    let description = bench.memo(|bench| share::description(bench.shown()));
    view! {
        <div class="stage">
            <div
                class="glass"
                class:inviting=is_inviting
                style=aspect
                on:click=click
                on:pointermove=point
                on:pointerleave=move |_| ui.pointed.set(None)
            >
                <canvas node_ref=canvas role="img" aria-label=description />
                <Outline class="pointed" cell=pointed />
                <Outline class="caret" cell=caret>
                    <Typing />
                </Outline>
            </div>
            <PastBanner />
        </div>
    }
}

/// A box over one cell of the canvas.
#[component]
fn Outline(
    class: &'static str,
    cell: Memo<Option<[u8; 2]>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let glass = use_glass();
    let place = use_bench().memo(move |bench| {
        let [column, row] = cell.get()?.map(usize::from);
        let index = row * usize::from(bench.state().config.module.columns) + column;
        let cell = *glass.cells.read().get(index)?;
        Some(format!(
            "left: {:.3}%; top: {:.3}%; width: {:.3}%; height: {:.3}%",
            cell.left, cell.top, cell.width, cell.height
        ))
    });
    view! {
        <div class=class hidden=move || place.read().is_none() style=move || place.get()>
            {children.map(|children| children())}
        </div>
    }
}

#[component]
fn PastBanner() -> impl IntoView {
    let bench = use_bench();
    let visited = bench.memo(|bench| bench.timeline().visited().map(|(number, _)| number));
    view! {
        <Show when=move || visited.read().is_some()>
            <div class="past">
                <p>"As it was after transfer " {visited}</p>
                <button type="button" on:click=move |_| bench.act(|bench| bench.visit(None))>
                    "Back to now"
                </button>
            </div>
        </Show>
    }
}
