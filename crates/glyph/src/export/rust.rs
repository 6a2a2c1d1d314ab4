//! Rust on embedded-hal 1, with a driver of its own.

use super::arrays::Array;
use super::names::hex_string;
use super::plan::{Plan, Step, indented, lines};
use super::setter::Setter;
use super::template::fill;
use crate::Kind;

const SPLIT: &str =
    "        if usize::from(address) + at == 0x88 {\n            self.command(0xC0)?;\n        }\n";

pub(super) fn program(plan: &Plan, arrays: &str) -> String {
    let about = match plan.pages.len() {
        0 => "Plays the animation once.",
        _ => "A demonstration, with the samples in place of your own readings.",
    };
    let again = match &plan.again[..] {
        [] => String::new(),
        steps => format!("/// {about}\n{}", method(plan, "animate", "", steps)),
    };
    // `show` draws a screen, even where the demonstration goes through several.
    let first = plan.pages.first().map(|page| vec![Step::Call(page.show.name.clone())]);
    let has_number =
        plan.setters().any(|it| matches!(it.field.kind, Kind::Integer | Kind::Decimals));
    let digits = concat!("\n", include_str!("../../templates/digits.rs.txt"));
    fill(
        include_str!("../../templates/program.rs.txt"),
        &[
            ("arrays", arrays),
            ("function", &format!("0x{:02X}", plan.function())),
            ("once", &code(plan, first.as_ref().unwrap_or(&plan.once), "        ")),
            ("again", &member(&again)),
            ("functions", &functions(plan).iter().map(|it| member(it)).collect::<String>()),
            ("digits", if has_number { digits } else { "" }),
        ],
    )
}

fn member(code: &str) -> String {
    if code.is_empty() { String::new() } else { format!("\n{}", indented(code, "    ")) }
}

fn method(plan: &Plan, name: &str, parameters: &str, steps: &[Step]) -> String {
    let body = code(plan, steps, "    ");
    format!(
        "pub fn {name}(&mut self{parameters}) -> Result<(), P::Error> {{\n{body}    Ok(())\n}}\n"
    )
}

fn functions(plan: &Plan) -> Vec<String> {
    let mut all = Vec::new();
    for page in &plan.pages {
        all.push(method(plan, &page.show.name, "", &page.show.steps));
        all.extend(page.animate.iter().map(|it| method(plan, &it.name, ", frame: u32", &it.steps)));
        all.extend(page.setters.iter().map(|it| setter(plan, it)));
    }
    let split = [("split", plan.if_split(SPLIT))];
    all.extend(plan.helpers(include_str!("../../templates/fields.rs.txt"), &split));
    all
}

fn setter(plan: &Plan, setter: &Setter) -> String {
    let (Setter { name, field, .. }, (align, zeros)) = (setter, setter.padding());
    let place = format!("0x{:02X}, {}", plan.address(field.cell), field.width);
    let number = |shape: &str| format!("number({place}, '{align}', format_args!(\"{{{shape}}}\"))");
    let (parameter, call) = match field.kind {
        Kind::Text => ("text: &[u8]", format!("field({place}, '{align}', text)")),
        Kind::Integer => ("value: i32", number(format!("value:{zeros}").trim_end_matches(':'))),
        Kind::Decimals => ("value: f32", number(&format!("value:{zeros}.{}", field.places))),
        Kind::Bar => {
            let codes = hex_string(plan.interface.rom, &setter.bar);
            ("percent: u8", format!("bar({place}, percent, b{codes})"))
        }
    };
    format!(
        "pub fn {name}(&mut self, {parameter}) -> Result<(), P::Error> {{\n    self.{call}\n}}\n"
    )
}

fn code(plan: &Plan, steps: &[Step], indent: &str) -> String {
    let rom = plan.interface.rom;
    let bytes = |rom, codes: &[u8]| format!("b{}", hex_string(rom, codes));
    let define = |it: &Array| format!("self.glyph({}, &{})?;", it.slot, it.name);
    lines(steps, indent, |step| match step {
        Step::Define(array) => define(array),
        Step::Turn { array, count } => {
            format!("if frame % {count} == {} {{\n    {}\n}}", array.frame, define(array))
        }
        &Step::Go(cell @ [column, row]) => {
            format!("self.command(0x{:02X})?; // column {column}, row {row}", plan.address(cell))
        }
        Step::Write(codes) => format!("self.write({})?;", bytes(rom, codes)),
        Step::Show(cursor) => {
            format!("self.command(0x{:02X})?; // show the cursor", cursor.control())
        }
        Step::Wait(ms) => format!("self.delay.delay_ms({ms});"),
        Step::Call(name) => format!("self.{name}()?;"),
        Step::Print(it) => format!("self.{}({})?;", it.name, it.sample(rom, bytes)),
        Step::Play { name, count } => format!(
            "for frame in 0..{count} {{\n    self.{name}(frame)?;\n    self.delay.delay_ms({});\n}}",
            plan.interface.frame_ms
        ),
    })
}
