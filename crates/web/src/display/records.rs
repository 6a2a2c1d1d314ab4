//! The plain objects that an `Lcd` gives. `www/lib/types.ts` describes their fields to users, and
//! `tsc` holds the two together.

use dotglass_emulator as emulator;
use dotglass_emulator::{Access, Config, Direction, Font, Lines, Named, Ram, Rom, State, Width};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct Info {
    module: &'static str,
    columns: u8,
    rows: u8,
    rom: &'static str,
    start: &'static str,
    timing: &'static str,
    bus: &'static str,
    supply: &'static str,
    oscillator: u16,
    address: u8,
}

impl Info {
    pub fn of(config: &Config) -> Self {
        Self {
            module: config.module.name,
            columns: config.module.columns,
            rows: config.module.rows,
            rom: config.rom.name(),
            start: config.start.name(),
            timing: config.timing.name(),
            bus: config.bus.name(),
            supply: config.supply.name(),
            oscillator: config.oscillator_khz,
            address: config.i2c_address().unwrap_or(0),
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Status {
    address: u8,
    #[tsify(type = r#""ddram" | "cgram""#)]
    ram: &'static str,
    on: bool,
    cursor: bool,
    blink: bool,
    busy: bool,
    increment: bool,
    auto_shift: bool,
    shift: u8,
    #[tsify(type = "4 | 8")]
    width: u8,
    #[tsify(type = "1 | 2")]
    lines: u8,
    #[tsify(type = r#""5x8" | "5x10""#)]
    font: &'static str,
    backlight: bool,
    contrast: f64,
    time: f64,
}

impl Status {
    pub fn of(state: &State) -> Self {
        let chip = state.chip();
        let controller = &chip.controller;
        let function = controller.function;
        Self {
            address: controller.address,
            ram: if controller.ram == Ram::Ddram { "ddram" } else { "cgram" },
            on: controller.control.on,
            cursor: controller.control.cursor,
            blink: controller.control.blink,
            busy: state.busy_for(chip) > 0,
            increment: controller.entry.direction == Direction::Right,
            auto_shift: controller.entry.shift,
            shift: controller.shift,
            width: if function.width == Width::Eight { 8 } else { 4 },
            lines: if function.lines == Lines::Two { 2 } else { 1 },
            font: if function.shown_font() == Font::Tall { "5x10" } else { "5x8" },
            backlight: state.backlight,
            contrast: f64::from(state.contrast_mv) / 1000.0,
            time: state.now as f64,
        }
    }
}

#[derive(Serialize, Tsify)]
pub struct Finding {
    code: &'static str,
    #[tsify(type = r#""error" | "warning" | "note""#)]
    severity: &'static str,
    message: String,
    count: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    transfer: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    time: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u32>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[tsify(optional)]
    consequences: Vec<Finding>,
}

impl Finding {
    pub fn of(finding: &emulator::Finding) -> Self {
        Self {
            code: finding.code(),
            severity: finding.severity().name(),
            message: finding.message(),
            count: finding.count,
            transfer: finding.site.map(|site| site.transfer as f64),
            time: finding.site.map(|site| site.time as f64),
            line: finding.site.map(|site| site.line).filter(|&line| line > 0),
            consequences: finding.consequences.iter().map(Self::of).collect(),
        }
    }
}

#[derive(Serialize, Tsify)]
pub struct Transfer {
    index: f64,
    time: f64,
    line: u32,
    controller: u8,
    #[tsify(type = r#""command" | "data" | "read-status" | "read-data""#)]
    kind: &'static str,
    value: u8,
    lost: bool,
    description: String,
}

impl Transfer {
    pub fn of(transfer: &emulator::Transfer, rom: Rom) -> Self {
        Self {
            index: transfer.site.transfer as f64,
            time: transfer.site.time as f64,
            line: transfer.site.line,
            controller: transfer.chip,
            kind: match transfer.access {
                Access::Command => "command",
                Access::Data => "data",
                Access::ReadStatus => "read-status",
                Access::ReadData => "read-data",
            },
            value: transfer.value,
            lost: transfer.lost,
            description: transfer.describe(rom),
        }
    }
}
