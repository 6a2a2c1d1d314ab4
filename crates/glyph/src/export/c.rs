//! C with a driver of its own.

use super::names::c_string;
use super::plan::{Plan, Step};
use super::template::fill;

pub(super) fn program(plan: &Plan, arrays: &str) -> String {
    let step = |step: &Step| match step {
        Step::Define(it) => format!("lcd_glyph({}, {}, sizeof {});", it.slot, it.name, it.name),
        Step::Go(cell) => format!(
            "lcd_command(0x{:02X}); /* column {}, row {} */",
            plan.address(*cell),
            cell[0],
            cell[1]
        ),
        Step::Write(codes) => {
            format!("lcd_write({}, {});", c_string(plan.screen.rom, codes), codes.len())
        }
        Step::Show(cursor) => {
            format!("lcd_command(0x{:02X}); /* show the cursor */", cursor.control())
        }
        Step::Wait(ms) => format!("wait_ms({ms});"),
    };
    let end = match Plan::lines(&plan.again, "        ", step).as_str() {
        "" => "    return 0;\n".into(),
        again => format!("    for (;;) {{\n{again}    }}\n"),
    };
    let function = format!("0x{:02X}", plan.function());
    let once = Plan::lines(&plan.once, "    ", step);
    fill(
        include_str!("../../templates/program.c"),
        &[("arrays", arrays), ("function", &function), ("once", &once), ("end", &end)],
    )
}
