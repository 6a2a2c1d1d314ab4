//! MicroPython with and without a library, CircuitPython and RPLCD.

use super::arrays::Array;
use super::names::{hex_string, is_plain};
use super::plan::{Plan, Step, indented, lines};
use super::setter::Setter;
use super::template::fill;
use super::view::View;
use super::{Cursor, Format};
use crate::Kind;

/// How one library does each thing.
struct Library<'a> {
    /// `None` where cells are reached by their addresses.
    view: Option<View>,
    define: &'a dyn Fn(&Array) -> String,
    /// Takes the cell as the view has it.
    go: &'a dyn Fn([u8; 2]) -> String,
    write: &'a dyn Fn(&[u8]) -> String,
    show: &'a dyn Fn(Cursor) -> String,
    sleep: fn(u16) -> String,
    /// The end of `lcd_field`, which writes `text`.
    put: &'a str,
}

impl Library<'_> {
    /// `template`, with `values` and all that the plan does.
    fn program(&self, plan: &Plan, template: &str, values: &[(&str, &str)]) -> String {
        let mut body: String = self.functions(plan).iter().map(|it| format!("\n{it}\n")).collect();
        if !body.is_empty() {
            body += "\n";
        }
        body += &self.code(plan, &plan.once, "");
        if !plan.again.is_empty() {
            let gap = if plan.once.is_empty() { "" } else { "\n" };
            body += &format!("{gap}while True:\n{}", self.code(plan, &plan.again, "    "));
        }
        let hookup = plan.interface.hookup;
        let [sda, scl] = hookup.i2c_pins().map(|pin| pin.to_string());
        let [address, other] =
            [hookup.address(), hookup.other_address()].map(|it| format!("0x{it:02X}"));
        let own =
            [("sda", sda), ("scl", scl), ("address", address), ("other", other), ("body", body)];
        let own = own.each_ref().map(|(name, value)| (*name, value.as_str()));
        fill(template, &[values, &own].concat())
    }

    fn functions(&self, plan: &Plan) -> Vec<String> {
        let place = if self.view.is_some() { "column, row" } else { "address" };
        let values = [("place", place), ("put", &indented(self.put, "    "))];
        let mut all = plan.helpers(include_str!("../../templates/fields.py"), &values);
        let function = |name: &str, parameter: &str, steps: &[Step]| {
            format!("def {name}({parameter}):\n{}", self.code(plan, steps, "    "))
        };
        for page in &plan.pages {
            all.push(function(&page.show.name, "", &page.show.steps));
            all.extend(page.animate.iter().map(|it| function(&it.name, "frame", &it.steps)));
            all.extend(page.setters.iter().map(|it| self.setter(plan, it)));
        }
        all
    }

    fn setter(&self, plan: &Plan, setter: &Setter) -> String {
        let (Setter { name, field, .. }, (align, zeros)) = (setter, setter.padding());
        let place = match self.view.as_ref().map(|view| view.cell(field.cell)) {
            Some([column, row]) => format!("{column}, {row}, {}", field.width),
            None => format!("0x{:02X}, {}", plan.address(field.cell), field.width),
        };
        let number =
            |shape: &str| format!("lcd_number({place}, \"{align}\", \"%{zeros}{shape}\" % value)");
        let (parameter, call) = match field.kind {
            Kind::Text => ("text", format!("lcd_field({place}, \"{align}\", text)")),
            Kind::Integer => ("value", number("d")),
            Kind::Decimals => ("value", number(&format!(".{}f", field.places))),
            Kind::Bar => {
                let codes = hex_string(plan.interface.rom, &setter.bar);
                ("percent", format!("lcd_bar({place}, percent, {codes})"))
            }
        };
        format!("def {name}({parameter}):\n    {call}\n")
    }

    fn code(&self, plan: &Plan, steps: &[Step], indent: &str) -> String {
        lines(steps, indent, |step| match step {
            Step::Define(array) => (self.define)(array),
            Step::Turn { array, count } => {
                let define = indented(&(self.define)(array), "    ");
                format!("if frame % {count} == {}:\n{define}", array.frame)
            }
            Step::Go(cell) => (self.go)(self.view.as_ref().map_or(*cell, |view| view.cell(*cell))),
            Step::Write(codes) => (self.write)(codes),
            Step::Show(cursor) => (self.show)(*cursor),
            Step::Wait(ms) => (self.sleep)(*ms),
            Step::Call(name) => format!("{name}()"),
            Step::Print(it) => {
                format!("{}({})", it.name, it.sample(plan.interface.rom, hex_string))
            }
            Step::Play { name, count } => {
                let sleep = (self.sleep)(plan.interface.frame_ms);
                format!("for frame in range({count}):\n    {name}(frame)\n    {sleep}")
            }
        })
    }
}

/// The libraries take exactly eight rows. `zeros` is five of them, of the array's own type.
fn in_eights(call: &str, zeros: &str, Array { slot, name, rows, .. }: &Array) -> String {
    if rows.len() == 8 {
        return format!("lcd.{call}({slot}, {name})");
    }
    format!("lcd.{call}({slot}, {name}[:8])\nlcd.{call}({}, {name}[8:] + {zeros})", slot + 1)
}

fn create_char(array: &Array) -> String {
    in_eights("create_char", "(0,) * 5", array)
}

fn sleep(ms: u16) -> String {
    format!("time.sleep({}.{:03})", ms / 1000, ms % 1000)
}

fn sleep_ms(ms: u16) -> String {
    format!("time.sleep_ms({ms})")
}

/// Codes 8 to 15 show the same glyphs as 0 to 7, but libraries take two of them for line ends.
fn low_codes(codes: &[u8]) -> Vec<u8> {
    codes.iter().map(|&code| if code < 0x10 { code & 7 } else { code }).collect()
}

pub(super) fn micropython(plan: &Plan, arrays: &str) -> String {
    let split = plan.if_split("    if address + at == 0x88:\n        lcd_command(0xC0)\n");
    let library = Library {
        view: None,
        define: &|array| format!("lcd_glyph({}, {})", array.slot, array.name),
        go: &|cell @ [column, row]| {
            format!("lcd_command(0x{:02X})  # column {column}, row {row}", plan.address(cell))
        },
        write: &|codes| format!("lcd_write(b{})", hex_string(plan.interface.rom, codes)),
        show: &|cursor| format!("lcd_command(0x{:02X})  # show the cursor", cursor.control()),
        sleep: sleep_ms,
        put: &format!(
            "lcd_command(address)\nfor at in range(width):\n{split}    lcd_write([ord(text[at])])"
        ),
    };
    let values = [("arrays", arrays), ("function", &format!("0x{:02X}", plan.function()))];
    library.program(plan, include_str!("../../templates/micropython.py"), &values)
}

pub(super) fn i2c_lcd(plan: &Plan, arrays: &str) -> String {
    // Copies of the library start row 3 at 0x14 or just after row 1, which agree only on a 20×4.
    let module = plan.interface.module;
    let view = View::new(module, Some(if module.columns == 20 { 0x14 } else { 0 }));
    let size = format!("{}, {}){}", view.size[1], view.size[0], view.remark("#"));
    let library = Library {
        view: Some(view),
        define: &|array| in_eights("custom_char", "bytearray(5)", array),
        go: &|[column, row]| format!("lcd.move_to({column}, {row})"),
        write: &|codes| {
            format!("lcd.putstr({})", hex_string(plan.interface.rom, &low_codes(codes)))
        },
        show: &|cursor| match (cursor.underline, cursor.blink) {
            (true, true) => "lcd.blink_cursor_on()".into(),
            (true, false) => "lcd.show_cursor()".into(),
            (false, _) => "lcd.hal_write_command(0x0D)  # blink with no underline".into(),
        },
        sleep: sleep_ms,
        put: "lcd.move_to(column, row)\nlcd.putstr(text)",
    };
    let function = match plan.interface.is_tall {
        true => "lcd.hal_write_command(0x24)  # one line of 5x10 characters\n",
        false => "",
    };
    let values = [("arrays", arrays), ("size", &size), ("function", function)];
    library.program(plan, include_str!("../../templates/i2c_lcd.py"), &values)
}

pub(super) fn circuitpython(plan: &Plan, arrays: &str) -> String {
    let view = View::new(plan.interface.module, Some(0x14));
    let size = format!("{}, {}){}", view.size[0], view.size[1], view.remark("#"));
    let split = plan.if_split(
        "if column + width > 8:\n    lcd.message = text[: 8 - column]\n    lcd.cursor_position(0, 1)\n    text = text[8 - column :]\n",
    );
    let library = Library {
        view: Some(view),
        define: &create_char,
        go: &|[column, row]| format!("lcd.cursor_position({column}, {row})"),
        write: &|codes| {
            format!("lcd.message = {}", hex_string(plan.interface.rom, &low_codes(codes)))
        },
        show: &|cursor| {
            let name = |flag| if flag { "True" } else { "False" };
            format!("lcd.cursor = {}\nlcd.blink = {}", name(cursor.underline), name(cursor.blink))
        },
        sleep,
        put: &format!("lcd.cursor_position(column, row)\n{split}lcd.message = text"),
    };
    // The library always asks for two lines, and has no public way to ask for one.
    let function = match plan.function() {
        0x28 => String::new(),
        function => format!("lcd._write8(0x{function:02X})  # one line\n"),
    };
    let pins = plan.interface.hookup.pins(Format::CircuitPython).map(|pin| format!("board.D{pin}"));
    let values = [
        ("arrays", arrays),
        ("pins", &pins[..6].join(", ")),
        ("size", &size),
        ("function", &function),
    ];
    library.program(plan, include_str!("../../templates/circuitpython.py"), &values)
}

pub(super) fn rplcd(plan: &Plan, arrays: &str) -> String {
    let (view, rom) = (View::new(plan.interface.module, None), plan.interface.rom);
    let size = format!("cols={}, rows={}){}", view.size[0], view.size[1], view.remark("#"));
    // write_string goes through the library's own table, which is safe only for these.
    let is_safe =
        |code: u8| code < 8 || is_plain(rom, code) && code < b'{' && code != b'\\' && code != b'`';
    let line = |run: &[u8]| match is_safe(run[0]) {
        true => format!("lcd.write_string({})\n", hex_string(rom, run)),
        false => format!("lcd.write(0x{:02X})\n", run[0]),
    };
    let library = Library {
        view: Some(view),
        define: &create_char,
        go: &|[column, row]| format!("lcd.cursor_pos = ({row}, {column})"),
        write: &|codes| {
            low_codes(codes).chunk_by(|a, b| is_safe(*a) && is_safe(*b)).map(line).collect()
        },
        show: &|cursor| match (cursor.underline, cursor.blink) {
            (true, true) => "lcd.command(0x0F)  # underline and blink".into(),
            (true, false) => "lcd.cursor_mode = \"line\"".into(),
            (false, _) => "lcd.cursor_mode = \"blink\"".into(),
        },
        sleep,
        put: "lcd.cursor_pos = (row, column)\nfor character in text:\n    lcd.write(ord(character))",
    };
    let function = match plan.interface.is_tall {
        true => "lcd.command(0x24)  # one line of 5x10 characters\n",
        false => "",
    };
    let values = [("arrays", arrays), ("size", &size), ("function", function)];
    library.program(plan, include_str!("../../templates/rplcd.py"), &values)
}
