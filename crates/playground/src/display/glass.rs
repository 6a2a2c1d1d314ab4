//! The canvas, and pointing at it.

use super::{objects::Objects, typing::Typing};
use crate::host::browser::focus;
use crate::state::{use_bench, use_glass, use_ui};
use dotglass_render::extent;
use dotglass_workbench::{Bench, chip, share};
use leptos::{ev::PointerEvent, prelude::*};

#[component]
pub fn Glass() -> impl IntoView {
    let (bench, glass, ui) = (use_bench(), use_glass(), use_ui());
    glass.canvas.on_load(move |canvas| glass.attach(canvas));
    let is_selecting = StoredValue::new(false);
    let press = move |event: PointerEvent| {
        if let Some((cell, _)) = glass.cell_at(&event) {
            let extends = event.shift_key();
            bench.act(
                |bench| if extends { bench.select_to(cell[0]) } else { bench.set_caret(cell) },
            );
            is_selecting.set_value(true);
        }
    };
    let point = move |event: PointerEvent| {
        let nearest = glass.cell_at(&event);
        is_selecting.update_value(|it| *it &= event.buttons() == 1);
        if let Some(([column, _], _)) = nearest.filter(|_| is_selecting.get_value())
            && column != bench.peek(Bench::caret)[0]
        {
            bench.act(|bench| bench.select_to(column));
        }
        let cell = nearest.filter(|&(_, is_near)| is_near);
        ui.pointed
            .set(cell.map(|(cell, _)| bench.peek(|bench| chip::spot_of(bench.shown(), cell))));
    };
    let aspect = bench.memo(|bench| {
        let [across, down] = extent(bench.state().config.module, bench.work().look.framing);
        format!("--aspect: {:.3}", across / down)
    });
    let is_inviting = bench.memo(|bench| bench.revision() == 0 && bench.work().program().is_none());
    let pointed =
        bench.memo(move |bench| Some((chip::cell_of(bench.shown(), ui.pointed.get()?)?, 1)));
    let caret = bench.memo(|bench| Some((bench.caret(), 1)));
    let description = bench.memo(|bench| share::description(bench.shown()));
    view! {
        <div class="stage">
            <div
                class="glass"
                class:inviting=is_inviting
                style=aspect
                on:pointerdown=press
                on:click=|_| focus("typing")
                on:pointermove=point
                on:pointerleave=move |_| ui.pointed.set(None)
            >
                <canvas node_ref=glass.canvas role="img" aria-label=description />
                <Outline class="pointed" run=pointed />
                <Outline class="selected" run=bench.memo(Bench::selection) />
                <Outline class="caret" run=caret>
                    <Typing />
                </Outline>
                <Objects />
            </div>
            <PastBanner />
        </div>
    }
}

/// A box over a run of cells: its first, and their count.
#[component]
fn Outline(
    class: &'static str,
    run: Memo<Option<([u8; 2], u8)>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let glass = use_glass();
    let place = use_bench().memo(move |bench| {
        let (first, length) = run.get()?;
        glass.place(bench.state().config.module, first, [length, 1])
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
