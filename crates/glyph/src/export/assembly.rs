//! GNU assembly for an Arduino Uno.

use super::names::c_string;
use super::plan::{Array, Plan, Step};
use super::{Notation, template::fill};

pub(super) fn array(array: &Array, notation: Notation) -> String {
    let rows: Vec<_> = array.rows.iter().map(|&row| notation.row(row)).collect();
    let between = if notation == Notation::Binary { "\n    .byte " } else { ", " };
    format!("{}:\n    .byte {}\n", array.name, rows.join(between))
}

pub(super) fn program(plan: &Plan, arrays: &str) -> String {
    let (mut texts, mut count) = (String::new(), 0);
    let mut step = |step: &Step| match step {
        Step::Define(it) => format!("glyph {}, {}, {}", it.slot, it.name, it.rows.len()),
        Step::Go(cell) => {
            format!("command 0x{:02X} ; column {}, row {}", plan.address(*cell), cell[0], cell[1])
        }
        Step::Write(codes) => {
            count += 1;
            texts += &format!("Text{count}:\n    .ascii {}\n", c_string(plan.screen.rom, codes));
            format!("write Text{count}, {}", codes.len())
        }
        Step::Show(cursor) => format!("command 0x{:02X} ; show the cursor", cursor.control()),
        Step::Wait(ms) => format!("wait {ms}"),
    };
    let (once, again) =
        (Plan::lines(&plan.once, "    ", &mut step), Plan::lines(&plan.again, "    ", step));
    let function = format!("0x{:02X}", plan.function());
    fill(
        include_str!("../../templates/program.S"),
        &[
            ("arrays", arrays),
            ("texts", &texts),
            ("function", &function),
            ("once", &once),
            ("again", &again),
        ],
    )
}
