//! GNU assembly for an Arduino Uno.

use super::arrays::Array;
use super::names::c_string;
use super::plan::{Plan, Step, indented, lines};
use super::setter::Setter;
use super::template::fill;
use super::{Format, Hookup};
use crate::Kind;
use dotglass_emulator::Named;

const TURN: &str = r"; Skips to the next label 2 unless r20 % count is turn.
.macro turn count, turn
    mov r24, r20
1:  subi r24, \count
    brsh 1b
    cpi r24, lo8(\turn-\count)
    brne 2f
.endm

";
const SPLIT: &str = "    inc r16\n    cpi r16, 0x88\n    brne 3f\n    command 0xC0\n3:\n";

/// Writes the code, and gathers the strings that it uses.
struct Writer<'a> {
    plan: &'a Plan<'a>,
    texts: Vec<String>,
}

pub(super) fn program(plan: &Plan, arrays: &str) -> String {
    let mut writer = Writer { plan, texts: Vec::new() };
    let (once, again) = (writer.code(&plan.once), writer.code(&plan.again));
    let functions = writer.functions();
    let pins = Hookup::SIGNALS[..6].iter().zip(plan.interface.hookup.pins(Format::Assembly));
    let pins: String = pins.map(|(name, pin)| format!(".equ {name}, {pin}\n")).collect();
    let is_animated = plan.pages.iter().any(|page| page.animate.is_some());
    fill(
        include_str!("../../templates/program.S"),
        &[
            ("pins", &pins),
            ("macros", if is_animated { TURN } else { "" }),
            ("function", &format!("0x{:02X}", plan.function())),
            ("once", &once),
            ("again", &again),
            ("functions", &functions),
            ("arrays", arrays),
            ("texts", &writer.texts.concat()),
        ],
    )
}

fn point_z(label: &str) -> String {
    format!("ldi r30, lo8({label})\nldi r31, hi8({label})\n")
}

impl Writer<'_> {
    /// Returns its label.
    fn text(&mut self, directive: &str, codes: &[u8]) -> String {
        let label = format!("Text{}", self.texts.len() + 1);
        let text = c_string(self.plan.interface.rom, codes);
        self.texts.push(format!("{label}:\n    .{directive} {text}\n"));
        label
    }

    fn functions(&mut self) -> String {
        let (plan, mut all) = (self.plan, Vec::new());
        for page in &plan.pages {
            all.push(format!("{}:\n{}    ret\n", page.show.name, self.code(&page.show.steps)));
            all.extend(page.animate.iter().map(|it| {
                format!(
                    "; Takes the frame in r20.\n{}:\n{}    ret\n",
                    it.name,
                    self.code(&it.steps)
                )
            }));
            all.extend(page.setters.iter().map(|it| self.setter(it)));
        }
        let split = [("split", plan.if_split(SPLIT))];
        all.extend(plan.helpers(include_str!("../../templates/fields.S"), &split));
        all.iter().map(|it| format!("{it}\n")).collect()
    }

    fn setter(&mut self, setter: &Setter) -> String {
        let (Setter { name, field, .. }, unit) = (setter, setter.unit());
        let (takes, align, end) = match field.kind {
            Kind::Text => ("in flash at Z", field.align.index().min(2), "jmp Text".into()),
            Kind::Bar => ("in r24", 0, point_z(&self.text("ascii", &setter.bar)) + "jmp Bar"),
            Kind::Integer | Kind::Decimals => {
                let end = format!("ldi r19, {}\njmp Number", field.decimals());
                ("in r25:r22", field.align.index(), end)
            }
        };
        let (address, width) = (self.plan.address(field.cell), field.width);
        let body = format!("ldi r16, 0x{address:02X}\nldi r17, {width}\nldi r21, {align}\n{end}");
        format!("; Takes the {unit} {takes}.\n{name}:\n{}", indented(&body, "    "))
    }

    fn sample(&mut self, Setter { field, .. }: &Setter) -> String {
        let number = field.number().unwrap_or(0);
        match field.kind {
            Kind::Text => point_z(&self.text("asciz", &field.text(self.plan.interface.rom))),
            Kind::Bar => format!("ldi r24, {number}\n"),
            Kind::Integer | Kind::Decimals => (22..)
                .zip(["lo8", "hi8", "hlo8", "hhi8"])
                .map(|(register, part)| format!("ldi r{register}, {part}({number})\n"))
                .collect(),
        }
    }

    fn code(&mut self, steps: &[Step]) -> String {
        let plan = self.plan;
        let define = |it: &Array| format!("glyph {}, {}, {}", it.slot, it.name, it.rows.len());
        lines(steps, "    ", |step| match step {
            Step::Define(array) => define(array),
            Step::Turn { array, count } => {
                format!("turn {count}, {}\n{}\n2:", array.frame, define(array))
            }
            &Step::Go(cell @ [column, row]) => {
                format!("command 0x{:02X} ; column {column}, row {row}", plan.address(cell))
            }
            Step::Write(codes) => format!("write {}, {}", self.text("ascii", codes), codes.len()),
            Step::Show(cursor) => format!("command 0x{:02X} ; show the cursor", cursor.control()),
            Step::Wait(ms) => format!("wait {ms}"),
            Step::Call(name) => format!("call {name}"),
            Step::Print(it) => format!("{}call {}", self.sample(it), it.name),
            Step::Play { name, count } => format!(
                "clr r20\n1:\ncall {name}\nwait {}\ninc r20\ncpi r20, {count}\nbrne 1b",
                plan.interface.frame_ms
            ),
        })
    }
}
