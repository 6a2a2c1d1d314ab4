//! MicroPython, CircuitPython and RPLCD.

use super::names::{hex_string, is_plain};
use super::plan::{Array, Plan, Step};
use super::template::fill;

fn body(plan: &Plan, step: impl Fn(&Step) -> String) -> String {
    let once = Plan::lines(&plan.once, "", &step);
    match Plan::lines(&plan.again, "    ", step).as_str() {
        "" => once,
        again => format!("{once}\nwhile True:\n{again}"),
    }
}

/// Both libraries take exactly eight rows.
fn create_char(Array { slot, name, rows, .. }: &Array) -> String {
    if rows.len() == 8 {
        return format!("lcd.create_char({slot}, {name})");
    }
    format!(
        "lcd.create_char({slot}, {name}[:8])\nlcd.create_char({}, {name}[8:] + (0,) * 5)",
        slot + 1
    )
}

fn sleep(ms: u16) -> String {
    format!("time.sleep({}.{:03})", ms / 1000, ms % 1000)
}

pub(super) fn micropython(plan: &Plan, arrays: &str) -> String {
    let body = body(plan, |step| match step {
        Step::Define(array) => format!("lcd_glyph({}, {})", array.slot, array.name),
        Step::Go(cell) => format!(
            "lcd_command(0x{:02X})  # column {}, row {}",
            plan.address(*cell),
            cell[0],
            cell[1]
        ),
        Step::Write(codes) => format!("lcd_write(b{})", hex_string(plan.screen.rom, codes)),
        Step::Show(cursor) => format!("lcd_command(0x{:02X})  # show the cursor", cursor.control()),
        Step::Wait(ms) => format!("time.sleep_ms({ms})"),
    });
    let function = format!("0x{:02X}", plan.function());
    let values = [("arrays", arrays), ("function", &function), ("body", &body)];
    fill(include_str!("../../templates/micropython.py"), &values)
}

pub(super) fn circuitpython(plan: &Plan, arrays: &str) -> String {
    let view = plan.view(Some(0x14));
    let body = body(plan, |step| match step {
        Step::Define(array) => create_char(array),
        Step::Go(cell) => {
            format!("lcd.cursor_position({}, {})", view.cell(*cell)[0], view.cell(*cell)[1])
        }
        Step::Write(codes) => {
            format!("lcd.message = {}", hex_string(plan.screen.rom, &low_codes(codes)))
        }
        Step::Show(cursor) => {
            let name = |flag| if flag { "True" } else { "False" };
            format!("lcd.cursor = {}\nlcd.blink = {}", name(cursor.underline), name(cursor.blink))
        }
        Step::Wait(ms) => sleep(*ms),
    });
    // The library always asks for two lines, and has no public way to ask for one.
    let function = match plan.function() {
        0x28 => String::new(),
        function => format!("lcd._write8(0x{function:02X})  # one line\n"),
    };
    let size = format!("{}, {}){}", view.size[0], view.size[1], view.remark("#"));
    let values = [("arrays", arrays), ("size", &size), ("function", &function), ("body", &body)];
    fill(include_str!("../../templates/circuitpython.py"), &values)
}

pub(super) fn rplcd(plan: &Plan, arrays: &str) -> String {
    let (view, rom) = (plan.view(None), plan.screen.rom);
    // write_string goes through the library's own table, which is safe only for these.
    let is_safe =
        |code: u8| code < 8 || is_plain(rom, code) && code < b'{' && code != b'\\' && code != b'`';
    let body = body(plan, |step| match step {
        Step::Define(array) => create_char(array),
        Step::Go(cell) => {
            format!("lcd.cursor_pos = ({}, {})", view.cell(*cell)[1], view.cell(*cell)[0])
        }
        Step::Write(codes) => {
            let line = |run: &[u8]| match is_safe(run[0]) {
                true => format!("lcd.write_string({})\n", hex_string(rom, run)),
                false => format!("lcd.write(0x{:02X})\n", run[0]),
            };
            low_codes(codes).chunk_by(|a, b| is_safe(*a) && is_safe(*b)).map(line).collect()
        }
        Step::Show(cursor) if !cursor.blink => "lcd.cursor_mode = \"line\"".into(),
        Step::Show(cursor) if !cursor.underline => "lcd.cursor_mode = \"blink\"".into(),
        Step::Show(_) => "lcd.command(0x0F)  # underline and blink".into(),
        Step::Wait(ms) => sleep(*ms),
    });
    let function =
        if plan.screen.is_tall { "lcd.command(0x24)  # one line of 5x10 characters\n" } else { "" };
    let size = format!("cols={}, rows={}){}", view.size[0], view.size[1], view.remark("#"));
    let values = [("arrays", arrays), ("size", &size), ("function", function), ("body", &body)];
    fill(include_str!("../../templates/rplcd.py"), &values)
}

/// Codes 8 to 15 show the same glyphs as 0 to 7, but libraries take two of them for line ends.
fn low_codes(codes: &[u8]) -> Vec<u8> {
    codes.iter().map(|&code| if code < 0x10 { code & 7 } else { code }).collect()
}
