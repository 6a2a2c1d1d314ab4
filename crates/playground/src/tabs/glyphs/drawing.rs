//! The pad with its tools.

use super::pad::Pad;
use crate::state::use_bench;
use crate::widgets::IconButton;
use dotglass_glyph::Operation;
use dotglass_workbench::Surface;
use leptos::prelude::*;

#[component]
pub fn Drawing(surface: Surface) -> impl IntoView {
    let bench = use_bench();
    let apply = move |operation| move || bench.act(|bench| bench.operate(surface, operation));
    view! {
        <div class="drawing">
            <Pad surface />
            <div class="pad-tools">
                <IconButton label="Shift left" icon="left" on_press=apply(Operation::Shift(-1, 0)) />
                <IconButton label="Shift up" icon="up" on_press=apply(Operation::Shift(0, -1)) />
                <IconButton label="Shift down" icon="down" on_press=apply(Operation::Shift(0, 1)) />
                <IconButton label="Shift right" icon="right" on_press=apply(Operation::Shift(1, 0)) />
                <IconButton label="Flip left to right" icon="mirror" on_press=apply(Operation::Mirror) />
                <IconButton label="Flip top to bottom" icon="flip" on_press=apply(Operation::Flip) />
                <IconButton label="Invert" icon="invert" on_press=apply(Operation::Invert) />
                <IconButton label="Clear dots" icon="erase" on_press=apply(Operation::Clear) />
            </div>
        </div>
    }
}
