//! Rust values as plain JavaScript ones.

use alloc::string::String;
use dotglass_emulator::words::{Word, fill};
use dotglass_emulator::{
    Access, Direction, Finding, Font, Lines, Named, Ram, State, Transfer, Width,
};
use dotglass_scene::{Language, ScriptError};
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::JsValue;

/// An object that takes its values in the order of some space-separated names.
struct Record {
    object: JsValue,
    names: &'static str,
}

impl Record {
    fn new(names: &'static str) -> Self {
        Self { object: Object::new().into(), names }
    }

    #[inline(never)]
    fn put(&mut self, value: JsValue) {
        let length = self.names.bytes().take_while(|&byte| byte != b' ').count();
        _ = Reflect::set(
            &self.object,
            &self.names.get(..length).unwrap_or_default().into(),
            &value,
        );
        self.names = self.names.get(length + 1..).unwrap_or_default();
    }

    #[inline(never)]
    fn flag(&mut self, flag: bool) {
        self.put(flag.into());
    }

    #[inline(never)]
    fn number(&mut self, number: f64) {
        self.put(number.into());
    }

    #[inline(never)]
    fn text(&mut self, text: &str) {
        self.put(text.into());
    }
}

pub fn array(items: &mut dyn Iterator<Item = JsValue>) -> Array {
    let array = Array::new();
    items.for_each(|item| _ = array.push(&item));
    array
}

pub fn numbers(bytes: &[u8]) -> Array {
    array(&mut bytes.iter().map(|&byte| f64::from(byte).into()))
}

pub fn error(message: &str) -> JsValue {
    js_sys::Error::new(message).into()
}

pub fn refusal(message: String) -> JsValue {
    error(&message)
}

pub fn script_error(mistake: ScriptError) -> JsValue {
    let mut record = Record { object: error(&mistake.message()), names: "line column" };
    record.number(mistake.line.into());
    record.number(mistake.column.into());
    record.object
}

pub fn off_the_glass(state: &State, column: u8, row: u8) -> JsValue {
    let module = state.config.module;
    let numbers = [column, row, module.columns, module.rows].map(|it| Word::Number(it.into()));
    error(&fill("There is no column {}, row {} on a {}×{} display. Both count from 0.", &numbers))
}

pub fn source(language: Language, text: &str) -> JsValue {
    let mut record = Record::new("isSketch text");
    record.flag(language == Language::Sketch);
    record.text(text);
    record.object
}

pub fn options(state: &State) -> JsValue {
    let config = &state.config;
    let mut record =
        Record::new("module columns rows rom start timing bus supply oscillator address");
    record.text(config.module.name);
    record.number(config.module.columns.into());
    record.number(config.module.rows.into());
    record.text(config.rom.name());
    record.text(config.start.name());
    record.text(config.timing.name());
    record.text(config.bus.name());
    record.text(config.supply.name());
    record.number(config.oscillator_khz.into());
    record.number(config.i2c_address().unwrap_or(0).into());
    record.object
}

pub fn status(state: &State) -> JsValue {
    let chip = state.chip();
    let controller = &chip.controller;
    let function = controller.function;
    let mut record = Record::new(
        "address ram on cursor blink busy increment autoShift shift width lines font backlight contrast time",
    );
    record.number(controller.address.into());
    record.text(ram(controller.ram));
    record.flag(controller.control.on);
    record.flag(controller.control.cursor);
    record.flag(controller.control.blink);
    record.flag(state.busy_for(chip) > 0);
    record.flag(controller.entry.direction == Direction::Right);
    record.flag(controller.entry.shift);
    record.number(controller.shift.into());
    record.number(if function.width == Width::Eight { 8.0 } else { 4.0 });
    record.number(if function.lines == Lines::Two { 2.0 } else { 1.0 });
    record.text(if function.shown_font() == Font::Tall { "5x10" } else { "5x8" });
    record.flag(state.backlight);
    record.number(f64::from(state.contrast_mv) / 1000.0);
    record.number(state.now as f64);
    record.object
}

pub fn finding(finding: &Finding) -> JsValue {
    let mut record = Record::new("code severity message count transfer time line");
    record.text(finding.code());
    record.text(finding.severity().name());
    record.text(&finding.message());
    record.number(finding.count.into());
    if let Some(site) = &finding.site {
        record.number(site.transfer as f64);
        record.number(site.time as f64);
        if site.line > 0 {
            record.number(site.line.into());
        }
    }
    record.object
}

pub fn transfer(state: &State, transfer: &Transfer) -> JsValue {
    let kind = match transfer.access {
        Access::Command => "command",
        Access::Data => "data",
        Access::ReadStatus => "read-status",
        Access::ReadData => "read-data",
    };
    let mut record = Record::new("index time line controller kind value lost description");
    record.number(transfer.site.transfer as f64);
    record.number(transfer.site.time as f64);
    record.number(transfer.site.line.into());
    record.number(transfer.chip.into());
    record.text(kind);
    record.number(transfer.value.into());
    record.flag(transfer.lost);
    record.text(&transfer.describe(state.config.rom));
    record.object
}

fn ram(ram: Ram) -> &'static str {
    if ram == Ram::Ddram { "ddram" } else { "cgram" }
}
