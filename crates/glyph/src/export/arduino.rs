//! Sketches for LiquidCrystal and LiquidCrystal_I2C.

use super::Format;
use super::arrays::Array;
use super::names::{c_string, is_plain};
use super::plan::{Plan, Step, lines};
use super::setter::Setter;
use super::template::fill;
use super::view::View;
use crate::Kind;
use dotglass_emulator::Rom;

const SKETCH: &str =
    "@head@\n\n@arrays@\n@functions@void setup() {\n@setup@}\n\nvoid loop() {\n@loop@}";

pub(super) struct Sketch<'a> {
    pub plan: &'a Plan<'a>,
    view: View,
    has_backpack: bool,
    /// A 40×4 is two displays to the library.
    objects: &'static [&'static str],
}

impl<'a> Sketch<'a> {
    pub fn new(plan: &'a Plan<'a>, format: Format) -> Self {
        let (module, has_backpack) = (plan.interface.module, format == Format::ArduinoI2c);
        let view = View::new(module, has_backpack.then_some(0x14));
        Self { plan, view, has_backpack, objects: &["lcd", "lcd2"][..module.chips()] }
    }

    /// The sketch that follows the plan.
    pub fn tour(&self, arrays: &str) -> String {
        let Plan { once, again, pages, .. } = self.plan;
        let advice = match pages.len() {
            0 => "",
            _ => "  // A demonstration. Put your own readings in place of the samples.\n",
        };
        self.around(arrays, "", &self.code(once), &format!("{advice}{}", self.code(again)))
    }

    /// A sketch with `more` functions, that starts the display and then does `once` and `again`.
    pub fn around(&self, arrays: &str, more: &str, once: &str, again: &str) -> String {
        let functions: String = self.functions().iter().map(|it| format!("{it}\n")).collect();
        let values = [
            ("head", self.head()),
            ("functions", functions + more),
            ("setup", self.start() + once),
        ];
        let values = values.each_ref().map(|(name, value)| (*name, value.as_str()));
        fill(SKETCH, &[&values[..], &[("arrays", arrays), ("loop", again)]].concat())
    }

    fn each(&self, line: impl Fn(&str) -> String) -> String {
        self.objects.iter().map(|lcd| line(lcd) + "\n").collect()
    }

    fn head(&self) -> String {
        let hookup = self.plan.interface.hookup;
        if self.has_backpack {
            let ([columns, rows], remark) = (self.view.size, self.view.remark("//"));
            let (address, other) = (hookup.address(), hookup.other_address());
            return format!(
                "#include <Wire.h>\n#include <LiquidCrystal_I2C.h>\n\n// If nothing shows, try the address 0x{other:02X}.\nLiquidCrystal_I2C lcd(0x{address:02X}, {columns}, {rows});{remark}"
            );
        }
        let [rs, e, d4, d5, d6, d7, e2] = hookup.pins(Format::Arduino);
        let objects = self.each(|lcd| {
            let e = if lcd == "lcd" { e } else { e2 };
            format!(
                "LiquidCrystal {lcd}({rs}, {e}, {d4}, {d5}, {d6}, {d7});  // RS, E, D4, D5, D6, D7"
            )
        });
        format!("#include <LiquidCrystal.h>\n\n{}", objects.trim_end())
    }

    fn start(&self) -> String {
        let ([columns, rows], remark) = (self.view.size, self.view.remark("//"));
        let mut code = match self.has_backpack {
            true => "  lcd.init();\n  lcd.backlight();\n".into(),
            false => self.each(|lcd| format!("  {lcd}.begin({columns}, {rows});{remark}")),
        };
        if self.plan.interface.is_tall {
            code +=
                &self.each(|lcd| format!("  {lcd}.command(0x24);  // one line of 5x10 characters"));
        }
        code
    }

    fn functions(&self) -> Vec<String> {
        let is_twin = self.objects.len() > 1;
        let split = self.plan.if_split("    if (column + at == 8) lcd.setCursor(0, 1);\n");
        let mut all = self.plan.helpers(
            include_str!("../../templates/fields.ino"),
            &[
                ("display", if is_twin { "LiquidCrystal &lcd, " } else { "" }),
                ("pass", if is_twin { "lcd, " } else { "" }),
                ("split", split),
            ],
        );
        for page in &self.plan.pages {
            all.push(format!("void {}() {{\n{}}}\n", page.show.name, self.code(&page.show.steps)));
            all.extend(page.animate.iter().map(|it| {
                format!("void {}(unsigned long frame) {{\n{}}}\n", it.name, self.code(&it.steps))
            }));
            all.extend(page.setters.iter().map(|it| self.setter(it)));
        }
        all
    }

    fn object_at(&self, [column, row]: [u8; 2]) -> &'static str {
        self.objects[self.plan.interface.module.place(column, row).chip]
    }

    fn setter(&self, setter: &Setter) -> String {
        let (Setter { name, field, .. }, align) = (setter, setter.align());
        let [column, row] = self.view.cell(field.cell);
        let object = match self.objects.len() {
            1 => String::new(),
            _ => format!("{}, ", self.object_at(field.cell)),
        };
        let place = format!("{object}{column}, {row}, {}", field.width);
        let (parameter, call) = match field.kind {
            Kind::Text => ("text", format!("lcdField({place}, '{align}', text)")),
            Kind::Integer => ("value", format!("lcdNumber({place}, '{align}', String(value))")),
            Kind::Decimals => {
                ("value", format!("lcdNumber({place}, '{align}', String(value, {}))", field.places))
            }
            Kind::Bar => {
                let codes = c_string(self.plan.interface.rom, &setter.bar_without_zero());
                ("percent", format!("lcdBar({place}, percent, {codes})"))
            }
        };
        format!("void {name}({} {parameter}) {{\n  {call};\n}}\n", type_of(field.kind))
    }

    fn code(&self, steps: &[Step]) -> String {
        let (rom, mut lcd) = (self.plan.interface.rom, self.objects[0]);
        lines(steps, "  ", |step| match step {
            Step::Define(array) => self.define(array),
            Step::Turn { array, count } => {
                let test = format!("if (frame % {count} == {}) ", array.frame);
                self.define(array).lines().map(|line| format!("{test}{line}\n")).collect()
            }
            Step::Go(cell) => {
                lcd = self.object_at(*cell);
                let [column, row] = self.view.cell(*cell);
                format!("{lcd}.setCursor({column}, {row});")
            }
            Step::Write(codes) => write(lcd, rom, codes),
            Step::Show(cursor) => [("cursor", cursor.underline), ("blink", cursor.blink)]
                .map(
                    |(call, is_on)| {
                        if is_on { format!("{lcd}.{call}();\n") } else { String::new() }
                    },
                )
                .concat(),
            Step::Wait(ms) => format!("delay({ms});"),
            Step::Call(name) => format!("{name}();"),
            Step::Print(it) => format!("{}({});", it.name, it.sample(rom, c_string)),
            Step::Play { name, count } => format!(
                "for (int frame = 0; frame < {count}; frame++) {{\n  {name}(frame);\n  delay({});\n}}",
                self.plan.interface.frame_ms
            ),
        })
    }

    fn define(&self, Array { slot, name, rows, .. }: &Array) -> String {
        self.each(|lcd| {
            let first = format!("{lcd}.createChar({slot}, {name});");
            let second = format!("\n{lcd}.createChar({}, {name} + 8);", slot + 1);
            if rows.len() > 8 { first + &second } else { first }
        })
    }
}

/// What a field's function takes.
pub(super) fn type_of(kind: Kind) -> &'static str {
    match kind {
        Kind::Text => "String",
        Kind::Integer => "long",
        Kind::Decimals => "float",
        Kind::Bar => "int",
    }
}

/// Codes go outside strings, as 0 would end one. A bare `write(0)` would not compile.
fn write(lcd: &str, rom: Rom, codes: &[u8]) -> String {
    let runs = codes.chunk_by(|a, b| is_plain(rom, *a) && is_plain(rom, *b));
    let line = |run: &[u8]| match (run[0], rom.character(run[0])) {
        (code, _) if is_plain(rom, code) => format!("{lcd}.print({});\n", c_string(rom, run)),
        (code @ ..0x10, _) => format!("{lcd}.write(byte({code}));\n"),
        (code, _) if rom.code('°') == Some(code) => format!("{lcd}.write(0x{code:02X});  // °\n"),
        (code, Some(shown)) if !shown.is_ascii() => {
            format!("{lcd}.write(0x{code:02X});  // {shown}\n")
        }
        (code, _) => format!("{lcd}.write(0x{code:02X});\n"),
    };
    runs.map(line).collect()
}
