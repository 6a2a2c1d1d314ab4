//! The transfers. Only the rows in view exist, so the length of the trace costs nothing.

use crate::state::use_bench;
use dotglass_emulator::Access;
use dotglass_workbench::{Bench, waveform::moment};
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::{html::Div, prelude::*};

/// These match the style sheet.
const ROW_PX: u64 = 28;
const ROWS_IN_VIEW: u64 = 12;
const SPARE_ROWS: u64 = 8;
const ROWS: u64 = ROWS_IN_VIEW + 2 * SPARE_ROWS;

#[derive(Clone, Default, PartialEq)]
struct Row {
    number: u64,
    /// Its place among those that are kept.
    position: u64,
    severity: &'static str,
    cells: [String; 4],
}

#[component]
pub fn Transfers() -> impl IntoView {
    let (bench, element) = (use_bench(), NodeRef::<Div>::new());
    let numbers = bench.memo(|bench| bench.timeline().numbers());
    let selected = bench.memo(|bench| bench.timeline().visited().map(|(number, _)| number));
    let length = Memo::new(move |_| numbers.with(|numbers| numbers.end - numbers.start));
    let (top_row, is_at_end) = (RwSignal::new(0), StoredValue::new(true));
    let scrolled = move |_| {
        let Some(list) = element.get() else { return };
        let row = (f64::from(list.scroll_top()) / ROW_PX as f64).round() as u64;
        let bottom = list.scroll_top() + list.client_height() + ROW_PX as i32;
        is_at_end.set_value(
            bottom > list.scroll_height() || is_at_end.get_value() && row >= top_row.get(),
        );
        top_row.set(row);
    };
    // Keeps the selected row in view, or else follows the end.
    Effect::new(move || {
        let (Some(list), top) = (element.get(), top_row.get_untracked()) else { return };
        let last_page = length.get().saturating_sub(ROWS_IN_VIEW);
        let row = match selected.get().map(|number| number.saturating_sub(numbers.get().start)) {
            Some(row) if row + ROWS_IN_VIEW < top || row > top + 2 * ROWS_IN_VIEW => {
                row.saturating_sub(ROWS_IN_VIEW / 2)
            }
            Some(row) => top.clamp(row.saturating_sub(ROWS_IN_VIEW - 1), row),
            None if is_at_end.get_value() => last_page,
            None => return,
        };
        top_row.set(row);
        request_animation_frame(move || list.set_scroll_top((row * ROW_PX) as i32));
    });
    let key = move |event: KeyboardEvent| {
        let (all, page) = (numbers.get(), ROWS_IN_VIEW as i64);
        let by = |step: i64| {
            let next = selected.get().unwrap_or(all.end).saturating_add_signed(step);
            Some(next.min(all.end.saturating_sub(1)).max(all.start))
        };
        let next = match event.key().as_str() {
            "ArrowUp" => by(-1),
            "ArrowDown" => by(1),
            "PageUp" => by(-page),
            "PageDown" => by(page),
            "Home" => by(i64::MIN),
            "End" => by(i64::MAX),
            "Escape" => None,
            _ => return,
        };
        event.prevent_default();
        bench.act(|bench| bench.visit(next));
    };
    let rows = bench.memo(move |bench| rows(bench, top_row.get().saturating_sub(SPARE_ROWS)));
    let active = move || {
        let number = selected.get().filter(|it| rows.read().iter().any(|row| row.number == *it));
        number.map(|number| format!("transfer-{number}"))
    };
    // A row's element stays while its content changes, so that a tap on a moving list lands.
    let row_at =
        move |at: usize| Memo::new(move |_| rows.read().get(at).cloned().unwrap_or_default());
    view! {
        <div class="trace" hidden=move || length.get() == 0>
            <div class="heading" aria-hidden="true">
                <span>"Time, ms"</span>
                <span>"Byte"</span>
                <span>"What it did"</span>
            </div>
            <div
                node_ref=element
                role="listbox"
                aria-label="Transfers"
                tabindex="0"
                aria-activedescendant=active
                on:scroll=scrolled
                on:keydown=key
            >
                <div role="presentation" style:height=move || format!("{}px", length.get() * ROW_PX)>
                    <For each=move || 0..rows.read().len() key=Clone::clone let(at)>
                        <TransferRow row=row_at(at) selected length />
                    </For>
                </div>
            </div>
        </div>
    }
}

fn rows(bench: &Bench, first: u64) -> Vec<Row> {
    let (timeline, findings) = (bench.timeline(), bench.findings());
    let row = |position| {
        let number = timeline.numbers().start + position;
        let transfer = timeline.transfer(number)?;
        let finding =
            findings.iter().find(|it| it.site.is_some_and(|site| site.transfer == number));
        let kind = match transfer.access {
            Access::Command => "cmd",
            Access::Data => "data",
            _ => "read",
        };
        let line =
            Some(transfer.site.line).filter(|&line| line > 0).map(|line| bench.line_in_words(line));
        let cells = [
            moment(transfer.site.time),
            format!("{kind} {:02X}", transfer.value),
            transfer.describe(bench.state().config.rom),
            finding.map(|it| it.code().into()).or(line).unwrap_or_default(),
        ];
        let severity =
            finding.map_or(if transfer.lost { "error" } else { "" }, |it| it.severity().name());
        Some(Row { number, position, severity, cells })
    };
    (first..first + ROWS).filter_map(row).collect()
}

#[component]
fn TransferRow(row: Memo<Row>, selected: Memo<Option<u64>>, length: Memo<u64>) -> impl IntoView {
    let bench = use_bench();
    let is_selected = move || selected.get() == Some(row.read().number);
    let visit = move || {
        if !is_selected() {
            let number = row.read().number;
            bench.act(|bench| bench.visit(Some(number)));
        }
    };
    let press = move |event: PointerEvent| {
        if event.pointer_type() == "mouse" {
            visit();
        }
    };
    view! {
        <div
            role="option"
            id=move || format!("transfer-{}", row.read().number)
            class=move || row.read().severity
            aria-selected=move || is_selected().to_string()
            aria-posinset=move || row.read().position + 1
            aria-setsize=length
            style:top=move || format!("{}px", row.read().position * ROW_PX)
            on:pointerdown=press
            on:click=move |_| visit()
        >
            {(0..4).map(|at| view! { <span>{move || row.read().cells[at].clone()}</span> }).collect_view()}
        </div>
    }
}
