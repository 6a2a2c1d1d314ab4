//! Where a field or a picture stands, in numbers.

use crate::state::use_bench;
use crate::widgets::NumberField;
use dotglass_workbench::Bench;
use leptos::prelude::*;

#[component]
pub fn Position(
    #[prop(into)] cell: Signal<[u8; 2]>,
    shift: fn(&mut Bench, [u8; 2]),
) -> impl IntoView {
    let bench = use_bench();
    let size = bench.memo(|bench| [bench.studio().module.columns, bench.studio().module.rows]);
    [("Column", 0), ("Row", 1)].map(|(label, axis)| {
        let go = move |to| {
            let mut cell = cell.get();
            cell[axis] = to;
            bench.act(|bench| shift(bench, cell));
        };
        let max = Signal::derive(move || size.get()[axis] - 1);
        view! { <NumberField label max value=Signal::derive(move || cell.get()[axis]) on_change=go /> }
    })
}
