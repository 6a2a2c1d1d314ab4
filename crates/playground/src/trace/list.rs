//! The transfers. Only the rows in view exist, so the length of the trace costs nothing.

use crate::app::App;
use crate::browser::{at_next_frame, handler_of};
use crate::reactive::{Derived, Var, derived, effect};
use crate::tag::{Node, View, tag, when};
use dotglass_emulator::Access;
use dotglass_workbench::{Bench, waveform::moment};
use web_sys::{Element, Event, KeyboardEvent, PointerEvent};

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

pub fn list(app: App) -> View {
    let element = Node::default();
    let numbers = app.watch(|bench| bench.timeline().numbers());
    let selected = app.watch(|bench| bench.timeline().visited().map(|(number, _)| number));
    let (top_row, is_at_end) = (Var::new(0), Var::new(true));
    let length = derived(move || numbers.read().end - numbers.read().start);
    let scrolled = move |event: Event| {
        let list: Element = handler_of(&event);
        let row = (f64::from(list.scroll_top()) / ROW_PX as f64).round() as u64;
        is_at_end.set(
            list.scroll_top() + list.client_height() + ROW_PX as i32 > list.scroll_height()
                || is_at_end.get() && row >= top_row.get(),
        );
        top_row.set(row);
    };
    effect(move || {
        let (Some(list), top) = (element.get(), *top_row.peek()) else { return };
        let last_page = length.get().saturating_sub(ROWS_IN_VIEW);
        let row = match selected.get().map(|number| number.saturating_sub(numbers.get().start)) {
            Some(row) if row + ROWS_IN_VIEW < top || row > top + 2 * ROWS_IN_VIEW => {
                row.saturating_sub(ROWS_IN_VIEW / 2)
            }
            Some(row) => top.clamp(row.saturating_sub(ROWS_IN_VIEW - 1), row),
            None if *is_at_end.peek() => last_page,
            None => return,
        };
        top_row.set(row);
        at_next_frame(move || list.set_scroll_top((row * ROW_PX) as i32));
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
        app.act(|bench| bench.visit(next));
    };
    let rows = app.watch(move |bench| rows(bench, top_row.get().saturating_sub(SPARE_ROWS)));
    // A row's element stays while its content changes, so that a tap on a moving list lands.
    let slot = move |index: usize| {
        when(derived(move || index < rows.read().len()), move || {
            let content = derived(move || rows.read().get(index).cloned().unwrap_or_default());
            option(app, content, selected, length)
        })
    };
    let active = move || {
        let number = selected.get().filter(|it| rows.read().iter().any(|row| row.number == *it));
        number.map(|number| format!("transfer-{number}"))
    };
    let titles = ["Time, ms", "Byte", "What it did"].map(|title| tag("span").words(title));
    let all = tag("div")
        .attr("role", "presentation")
        .bind("style", move || format!("height: {}px", length.get() * ROW_PX))
        .with((0..ROWS as usize).map(slot).collect());
    let listbox = tag("div")
        .keep(element)
        .role("listbox", "Transfers")
        .attr("tabindex", "0")
        .bind("aria-activedescendant", active)
        .on("scroll", scrolled)
        .on("keydown", key)
        .around(all);
    let heading = tag("div").class("heading").attr("aria-hidden", "true").with(titles.into());
    tag("div").class("trace").hidden(move || length.get() == 0).with(vec![heading, listbox])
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
            Some(transfer.site.line).filter(|&line| line > 0).map(|line| format!("line {line}"));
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

fn option(
    app: App,
    row: Derived<Row>,
    selected: Derived<Option<u64>>,
    length: Derived<u64>,
) -> View {
    let is_selected = derived(move || selected.get() == Some(row.read().number));
    let visit = move || {
        if !is_selected.get() {
            let number = row.read().number;
            app.act(|bench| bench.visit(Some(number)));
        }
    };
    let cell = |at: usize| tag("span").text(derived(move || row.read().cells[at].clone()));
    tag("div")
        .attr("role", "option")
        .bind("id", move || format!("transfer-{}", row.read().number))
        .bind("class", move || row.read().severity.to_owned())
        .either("aria-selected", is_selected, ["true", "false"])
        .bind("aria-posinset", move || (row.read().position + 1).to_string())
        .bind("aria-setsize", move || length.get().to_string())
        .bind("style", move || format!("top: {}px", row.read().position * ROW_PX))
        .on("pointerdown", move |event: PointerEvent| {
            if event.pointer_type() == "mouse" {
                visit();
            }
        })
        .at("click", visit)
        .with((0..4).map(cell).collect())
}
