//! The bus script. It has no functions, so each is written out where it is called.

use super::Notation;
use super::names::hex_string;
use super::plan::{Plan, Step, lines, write};
use dotglass_emulator::Named;

pub(super) fn program(plan: &Plan, notation: Notation) -> String {
    let interface = plan.interface;
    let font = match (interface.is_tall, interface.module.chips()) {
        (false, _) => "",
        (true, 1) => "cmd 34  # one line of 5x10 characters\n",
        (true, _) => "select both\ncmd 34  # one line of 5x10 characters\n",
    };
    let again = match code(plan, &plan.again, "  ", notation).as_str() {
        "" => String::new(),
        again => format!("repeat forever\n{again}end\n"),
    };
    let once = code(plan, &plan.once, "", notation);
    let (module, rom) = (interface.module.name, interface.rom.name());
    format!("# module {module}, rom {rom}\n{font}clear\n{once}{again}")
}

fn code(plan: &Plan, steps: &[Step], indent: &str, notation: Notation) -> String {
    let (module, rom) = (plan.interface.module, plan.interface.rom);
    let in_line = |steps: &[Step]| code(plan, steps, "", notation);
    let body = |name: &str| {
        let functions = plan.pages.iter().flat_map(|page| page.animate.iter().chain([&page.show]));
        Vec::from_iter(functions.filter(|it| it.name == name).flat_map(|it| it.steps.clone()))
    };
    lines(steps, indent, |step| match step {
        Step::Define(array) | Step::Turn { array, .. } => array.script_step(notation),
        Step::Go([column, row]) => format!("at {column} {row}"),
        Step::Write(codes) => format!("text {}", hex_string(rom, codes)),
        Step::Show(cursor) => format!("cmd {:02X}  # show the cursor", cursor.control()),
        Step::Wait(ms) => format!("wait {ms}ms"),
        Step::Call(name) => format!("# {name}\n{}", in_line(&body(name))),
        Step::Print(it) => in_line(&write(module, it.field.cell, &it.field.codes(rom, it.bar))),
        Step::Play { name, count } => {
            let turns = body(name);
            let frame = |frame: usize| {
                let is_due = |step: &&Step| match step {
                    Step::Turn { array, count } => frame % count == array.frame,
                    _ => true,
                };
                let wait = [Step::Wait(plan.interface.frame_ms)];
                in_line(&Vec::from_iter(turns.iter().filter(is_due).cloned().chain(wait)))
            };
            (0..*count).map(frame).collect()
        }
    })
}
