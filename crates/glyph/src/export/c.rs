//! C with a driver of its own.

use super::arrays::Array;
use super::names::c_string;
use super::plan::{Plan, Step, lines};
use super::setter::Setter;
use super::template::fill;
use super::{Format, Hookup};
use crate::Kind;

pub(super) fn program(plan: &Plan, arrays: &str) -> String {
    let end = match code(plan, &plan.again, "        ").as_str() {
        "" => "    return 0;\n".into(),
        again => format!("    for (;;) {{\n{again}    }}\n"),
    };
    let pins = Hookup::SIGNALS[..6].iter().zip(plan.interface.hookup.pins(Format::C));
    let pins = Vec::from_iter(pins.map(|(name, pin)| format!("{name} = {pin}")));
    fill(
        include_str!("../../templates/program.c"),
        &[
            ("pins", &pins.join(", ")),
            ("arrays", arrays),
            ("functions", &functions(plan)),
            ("function", &format!("0x{:02X}", plan.function())),
            ("once", &code(plan, &plan.once, "    ")),
            ("end", &end),
        ],
    )
}

fn functions(plan: &Plan) -> String {
    let split = plan.if_split("        if (address + at == 0x88) lcd_command(0xC0);\n");
    let mut all = plan.helpers(include_str!("../../templates/fields.c"), &[("split", split)]);
    let function = |name: &str, parameters: &str, steps: &[Step]| {
        format!("void {name}({parameters}) {{\n{}}}\n", code(plan, steps, "    "))
    };
    for page in &plan.pages {
        all.push(function(&page.show.name, "void", &page.show.steps));
        all.extend(page.animate.iter().map(|it| function(&it.name, "unsigned frame", &it.steps)));
        all.extend(page.setters.iter().map(|it| setter(plan, it)));
    }
    all.iter().map(|it| format!("{it}\n")).collect()
}

fn setter(plan: &Plan, setter: &Setter) -> String {
    let (Setter { name, field, .. }, align, unit) = (setter, setter.align(), setter.unit());
    let place = format!("0x{:02X}, {}", plan.address(field.cell), field.width);
    let (kind, call) = match field.kind {
        Kind::Text => ("const char *", format!("lcd_field({place}, '{align}', {unit})")),
        Kind::Integer | Kind::Decimals => {
            ("long ", format!("lcd_number({place}, '{align}', {unit}, {})", field.decimals()))
        }
        Kind::Bar => {
            let codes = c_string(plan.interface.rom, &setter.bar_without_zero());
            ("int ", format!("lcd_bar({place}, {unit}, {codes})"))
        }
    };
    format!("void {name}({kind}{unit}) {{\n    {call};\n}}\n")
}

fn code(plan: &Plan, steps: &[Step], indent: &str) -> String {
    let rom = plan.interface.rom;
    let define =
        |Array { slot, name, .. }: &Array| format!("lcd_glyph({slot}, {name}, sizeof {name});");
    lines(steps, indent, |step| match step {
        Step::Define(array) => define(array),
        Step::Turn { array, count } => {
            format!("if (frame % {count} == {}) {}", array.frame, define(array))
        }
        &Step::Go(cell @ [column, row]) => {
            format!("lcd_command(0x{:02X}); /* column {column}, row {row} */", plan.address(cell))
        }
        Step::Write(codes) => format!("lcd_write({}, {});", c_string(rom, codes), codes.len()),
        Step::Show(cursor) => {
            format!("lcd_command(0x{:02X}); /* show the cursor */", cursor.control())
        }
        Step::Wait(ms) => format!("wait_ms({ms});"),
        Step::Call(name) => format!("{name}();"),
        Step::Print(it) if it.field.kind == Kind::Text => {
            format!("{}({});", it.name, it.sample(rom, c_string))
        }
        Step::Print(it) => format!("{}({});", it.name, it.field.number().unwrap_or(0)),
        Step::Play { name, count } => format!(
            "for (unsigned frame = 0; frame < {count}; frame++) {{\n    {name}(frame);\n    wait_ms({});\n}}",
            plan.interface.frame_ms
        ),
    })
}
