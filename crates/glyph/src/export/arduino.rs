//! Sketches for LiquidCrystal and LiquidCrystal_I2C.

use super::names::{c_string, is_plain};
use super::plan::{Plan, Step};
use super::template::fill;
use dotglass_emulator::Rom;

const SKETCH: &str = "@head@\n\n@arrays@\nvoid setup() {\n@setup@}\n\nvoid loop() {\n@loop@}";

pub(super) fn program(plan: &Plan, arrays: &str, is_i2c: bool) -> String {
    let (module, is_tall) = (plan.screen.module, plan.screen.is_tall);
    let view = plan.view(is_i2c.then_some(0x14));
    let ([columns, rows], remark) = (view.size, view.remark("//"));
    let objects: &[&str] = if module.chips() > 1 { &["lcd", "lcd2"] } else { &["lcd"] };
    let each = |line: &dyn Fn(&str) -> String| {
        objects.iter().map(|lcd| line(lcd) + "\n").collect::<String>()
    };
    let (head, mut setup) = if is_i2c {
        let head = format!(
            "#include <Wire.h>\n#include <LiquidCrystal_I2C.h>\n\n// If nothing shows, try the address 0x3F.\nLiquidCrystal_I2C lcd(0x27, {columns}, {rows});{remark}\n"
        );
        (head, "  lcd.init();\n  lcd.backlight();\n".into())
    } else {
        let enable = |lcd: &str| if lcd == "lcd" { 11 } else { 10 };
        let head = each(&|lcd| {
            format!(
                "LiquidCrystal {lcd}(12, {}, 5, 4, 3, 2);  // RS, E, D4, D5, D6, D7",
                enable(lcd)
            )
        });
        let setup = each(&|lcd| format!("  {lcd}.begin({columns}, {rows});{remark}"));
        (format!("#include <LiquidCrystal.h>\n\n{head}"), setup)
    };
    if is_tall {
        setup += &each(&|lcd| format!("  {lcd}.command(0x24);  // one line of 5x10 characters"));
    }
    let mut lcd = objects[0];
    let mut step = |step: &Step| match step {
        Step::Define(array) => each(&|lcd| {
            let first = format!("{lcd}.createChar({}, {});", array.slot, array.name);
            let second = format!("\n{lcd}.createChar({}, {} + 8);", array.slot + 1, array.name);
            if array.rows.len() > 8 { first + &second } else { first }
        }),
        Step::Go(cell) => {
            lcd = objects[module.place(cell[0], cell[1]).chip];
            let [column, row] = view.cell(*cell);
            format!("{lcd}.setCursor({column}, {row});")
        }
        Step::Write(codes) => write(lcd, plan.screen.rom, codes),
        Step::Show(cursor) => [("cursor", cursor.underline), ("blink", cursor.blink)]
            .map(|(call, is_on)| if is_on { format!("{lcd}.{call}();\n") } else { String::new() })
            .concat(),
        Step::Wait(ms) => format!("delay({ms});"),
    };
    setup += &Plan::lines(&plan.once, "  ", &mut step);
    let again = Plan::lines(&plan.again, "  ", step);
    fill(
        SKETCH,
        &[("head", head.trim_end()), ("arrays", arrays), ("setup", &setup), ("loop", &again)],
    )
}

/// Codes go outside strings, as 0 would end one. A bare `write(0)` would not compile.
fn write(lcd: &str, rom: Rom, codes: &[u8]) -> String {
    let runs = codes.chunk_by(|a, b| is_plain(rom, *a) && is_plain(rom, *b));
    let line = |run: &[u8]| match (run[0], rom.character(run[0])) {
        (code, _) if is_plain(rom, code) => format!("{lcd}.print({});\n", c_string(rom, run)),
        (code @ ..0x10, _) => format!("{lcd}.write(byte({code}));\n"),
        (code, Some(shown)) if !shown.is_ascii() => {
            format!("{lcd}.write(0x{code:02X});  // {shown}\n")
        }
        (code, _) => format!("{lcd}.write(0x{code:02X});\n"),
    };
    runs.map(line).collect()
}
