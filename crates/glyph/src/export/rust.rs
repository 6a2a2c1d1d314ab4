//! Rust on embedded-hal 1, with a driver of its own.

use super::names::hex_string;
use super::plan::{Plan, Step};
use super::template::fill;

pub(super) fn program(plan: &Plan, arrays: &str) -> String {
    let step = |step: &Step| match step {
        Step::Define(it) => format!("self.glyph({}, &{})?;", it.slot, it.name),
        Step::Go(cell) => format!(
            "self.command(0x{:02X})?; // column {}, row {}",
            plan.address(*cell),
            cell[0],
            cell[1]
        ),
        Step::Write(codes) => format!("self.write(b{})?;", hex_string(plan.screen.rom, codes)),
        Step::Show(cursor) => {
            format!("self.command(0x{:02X})?; // show the cursor", cursor.control())
        }
        Step::Wait(ms) => format!("self.delay.delay_ms({ms});"),
    };
    let again = match Plan::lines(&plan.again, "        ", step).as_str() {
        "" => String::new(),
        again => format!(
            "\n    /// Plays the animation once.\n    pub fn animate(&mut self) -> Result<(), P::Error> {{\n{again}        Ok(())\n    }}\n"
        ),
    };
    let function = format!("0x{:02X}", plan.function());
    let once = Plan::lines(&plan.once, "        ", step);
    fill(
        include_str!("../../templates/program.rs.txt"),
        &[("arrays", arrays), ("function", &function), ("once", &once), ("again", &again)],
    )
}
