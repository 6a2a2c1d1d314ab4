//! ESPHome's YAML, to go under a device's own `esphome:` and board.

use super::Notation;
use super::arrays::Array;
use super::names::c_string;
use super::plan::{Page, Plan, SCREEN_MS, Step, indented, lines};
use super::setter::Setter;
use super::view::View;
use crate::Kind;
use dotglass_emulator::Rom;

pub(super) fn user_characters(arrays: &[Array], notation: Notation) -> String {
    let mut yaml = String::from("user_characters:\n");
    for array in arrays.iter().filter(|array| array.frame == 0) {
        yaml += &format!("  - position: {}  # {}\n", array.slot, array.name);
        if notation == Notation::Binary {
            yaml += "    data:\n";
            yaml.extend(array.rows.iter().map(|&row| format!("      - {}\n", notation.row(row))));
        } else {
            yaml += &format!("    data: [{}]\n", notation.list(&array.rows, ""));
        }
    }
    if arrays.iter().any(|array| array.frame > 0) {
        yaml += "# ESPHome sets these once, so this is the first frame of the animation.\n";
    }
    yaml
}

/// Code 8 shows the same glyph as 0, which would end the string, and 10 would be a line break.
/// ESPHome would take `$` for a substitution, and `id(` for a reference.
fn string(rom: Rom, codes: &[u8]) -> String {
    let shown = |&code: &u8| match code {
        0 | 8 => 8,
        ..0x10 => code & 7,
        _ => code,
    };
    let text = c_string(rom, &Vec::from_iter(codes.iter().map(shown)));
    let escapes = [("$", "\\044"), ("{%", "{\\045"), ("{#", "{\\043"), ("id(", "id\\050")];
    escapes.iter().fold(text, |text, (raw, escaped)| text.replace(raw, escaped))
}

struct Config<'a> {
    plan: &'a Plan<'a>,
    view: View,
}

pub(super) fn config(plan: &Plan, arrays: &str, notation: Notation) -> String {
    let (interface, is_flat) = (plan.interface, plan.pages.is_empty());
    let config = Config { plan, view: View::new(interface.module, None) };
    let ([columns, rows], remark) = (config.view.size, config.view.remark("#"));
    let ([sda, scl], address) = (interface.hookup.i2c_pins(), interface.hookup.address());
    let mut display = format!("dimensions: {columns}x{rows}{remark}\naddress: 0x{address:02X}\n");
    if is_flat && !plan.arrays.is_empty() {
        display += &user_characters(&plan.arrays, notation);
    }
    if plan.pages.iter().any(|page| page.animate.is_some()) {
        display += &format!("update_interval: {}ms\n", interface.frame_ms.max(1));
    }
    let lambda = if is_flat { config.code(&plan.once, "") } else { config.lambda(arrays) };
    if !lambda.is_empty() {
        display += &format!("lambda: |-\n{}", indented(&lambda, "  "));
    }
    format!(
        "i2c:\n  sda: GPIO{sda}\n  scl: GPIO{scl}\n\n{}display:\n  - platform: lcd_pcf8574\n{}",
        config.globals(),
        indented(&display, "    ")
    )
}

fn type_of(kind: Kind) -> &'static str {
    match kind {
        Kind::Text => "std::string",
        Kind::Integer | Kind::Bar => "int",
        Kind::Decimals => "float",
    }
}

impl Config<'_> {
    fn globals(&self) -> String {
        let global = |id: &str, kind: &str, value: &str| {
            format!(
                "  - id: {id}\n    type: {kind}\n    initial_value: '{}'\n",
                value.replace('\'', "''")
            )
        };
        let values = self.plan.setters().map(|it| {
            global(
                &it.variable,
                type_of(it.field.kind),
                &it.sample(self.plan.interface.rom, string),
            )
        });
        let (mut globals, count) = (values.collect::<String>(), self.plan.pages.len());
        if count > 1 {
            globals += &global("lcd_screen", "int", "0");
            globals += &format!(
                "\n# A demonstration, which shows each screen in turn.\ninterval:\n  - interval: {SCREEN_MS}ms\n    then:\n      - lambda: id(lcd_screen) = (id(lcd_screen) + 1) % {count};\n"
            );
        }
        match globals.as_str() {
            "" => globals,
            _ => format!("# Set these from your sensors and buttons.\nglobals:\n{globals}\n"),
        }
    }

    fn lambda(&self, arrays: &str) -> String {
        let mut parts = Vec::from_iter((!arrays.is_empty()).then(|| arrays.to_owned()));
        parts.extend(self.plan.helpers(include_str!("../../templates/fields.cpp"), &[]));
        for page in &self.plan.pages {
            parts.push(self.show(page));
            parts.extend(page.animate.iter().map(|it| {
                format!(
                    "auto {} = [&](uint32_t frame) {{\n{}}};\n",
                    it.name,
                    self.code(&it.steps, "  ")
                )
            }));
            parts.extend(page.setters.iter().map(|it| self.setter(it)));
        }
        let calls =
            self.plan.pages.iter().enumerate().map(|(at, page)| match self.plan.pages.len() {
                1 => self.calls(page),
                _ => format!(
                    "if (id(lcd_screen) == {at}) {{\n{}}}\n",
                    indented(&self.calls(page), "  ")
                ),
            });
        parts.push(calls.collect());
        parts.join("\n")
    }

    /// It runs at every update, so it leaves the glyphs that move to the animation.
    fn show(&self, page: &Page) -> String {
        let turns = page.animate.iter().flat_map(|it| &it.steps);
        let moves = |slot| {
            turns.clone().any(|it| matches!(it, Step::Turn { array, .. } if array.slot == slot))
        };
        let loads = page.show.steps.iter().filter_map(|step| match step {
            Step::Define(array) if !moves(array.slot) => {
                Some(format!("  it.loadchar({}, {});\n", array.slot, array.name))
            }
            _ => None,
        });
        let (loads, text) = (loads.collect::<String>(), self.code(&page.show.steps, "  "));
        format!("auto {} = [&]() {{\n{loads}{text}}};\n", page.show.name)
    }

    fn calls(&self, page: &Page) -> String {
        let mut calls = format!("{}();\n", page.show.name);
        let ms = self.plan.interface.frame_ms.max(1);
        calls.extend(page.animate.iter().map(|it| format!("{}(millis() / {ms});\n", it.name)));
        calls.extend(page.setters.iter().map(|it| format!("{}(id({}));\n", it.name, it.variable)));
        calls
    }

    fn setter(&self, setter: &Setter) -> String {
        let (Setter { name, field, .. }, align) = (setter, setter.align());
        let [column, row] = self.view.cell(field.cell);
        let place = format!("{column}, {row}, {}", field.width);
        let call = match field.kind {
            Kind::Text => format!("lcd_field({place}, '{align}', value)"),
            Kind::Integer | Kind::Decimals => {
                format!("lcd_number({place}, '{align}', value, {})", field.decimals())
            }
            Kind::Bar => {
                format!("lcd_bar({place}, value, {})", string(self.plan.interface.rom, &setter.bar))
            }
        };
        format!("auto {name} = [&]({} value) {{ {call}; }};\n", type_of(field.kind))
    }

    fn code(&self, steps: &[Step], indent: &str) -> String {
        let mut cell = [0, 0];
        lines(steps, indent, |step| match step {
            Step::Go(next) => {
                cell = self.view.cell(*next);
                String::new()
            }
            Step::Write(codes) => {
                format!(
                    "it.print({}, {}, {});",
                    cell[0],
                    cell[1],
                    string(self.plan.interface.rom, codes)
                )
            }
            Step::Turn { array: Array { slot, name, frame, .. }, count } => {
                format!("if (frame % {count} == {frame}) it.loadchar({slot}, {name});")
            }
            Step::Show(_) => "// ESPHome shows no cursor.".into(),
            _ => String::new(),
        })
    }
}
