//! The bindings under the workers that run firmware and Python.

use crate::errors::refusal;
use crate::options::DisplayOptions;
use dotglass_capture::Hookup;
use dotglass_emulator::{Event, Named};
use dotglass_text::files;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// One of the display's lines, and its pin.
#[derive(Serialize, Tsify)]
pub struct Lead {
    role: &'static str,
    pin: u8,
}

/// One of a program's files.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProgramFile {
    name: String,
    text: String,
    lines_before: u32,
}

/// The files in `source`. Text above the first that is named is `main`.
#[wasm_bindgen(js_name = splitFiles)]
pub fn split_files(source: &str, main: &str) -> Result<Vec<Ts<ProgramFile>>, JsError> {
    let source = dotglass_text::unix_lines(source);
    let file = |it: files::File| ProgramFile {
        name: it.name.into(),
        text: it.text.into(),
        lines_before: it.lines_before,
    };
    files::split(&source, main).into_iter().map(|it| Ok(file(it).into_ts()?)).collect()
}

/// Times are nanoseconds since power-on, and a pin's level is the bit of its number.
#[wasm_bindgen]
#[derive(Default)]
pub struct Rig(dotglass_capture::Rig);

#[wasm_bindgen]
impl Rig {
    /// One that listens.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// When the first character came, if what has been heard shows a display with text.
    #[wasm_bindgen(js_name = firstText)]
    pub fn first_text(&self) -> Option<f64> {
        self.0.find()?.first_text.map(|ns| ns as f64)
    }

    /// Stops listening, and attaches a display: on `pins` if there are any, or else as it was heard.
    /// A size that no module has is passed over. Returns whether there is a display.
    pub fn attach(&mut self, pins: &[u8], columns: u8, rows: u8) -> Result<bool, JsError> {
        let hookup = if pins.is_empty() {
            self.0.find()
        } else {
            Some(Hookup::on_pins(pins).map_err(refusal)?)
        };
        self.0 = Default::default();
        let Some(mut hookup) = hookup else { return Ok(false) };
        hookup.resize(columns, rows);
        self.0 = dotglass_capture::Rig::with(hookup).map_err(refusal)?;
        Ok(true)
    }

    #[wasm_bindgen(js_name = displayOptions)]
    pub fn display_options(&self) -> Result<Ts<DisplayOptions>, JsError> {
        let unwired = dotglass_emulator::Config {
            start: dotglass_emulator::Start::PowerOn,
            ..Default::default()
        };
        Ok(DisplayOptions::from(self.0.config().unwrap_or(unwired)).into_ts()?)
    }

    pub fn leads(&self) -> Result<Vec<Ts<Lead>>, JsError> {
        self.0
            .pins()
            .into_iter()
            .map(|(role, pin)| Ok(Lead { role: role.name(), pin }.into_ts()?))
            .collect()
    }

    /// How much has been heard, or with a display how many transfers it has had.
    pub fn traffic(&self) -> f64 {
        self.0.traffic() as f64
    }

    #[wasm_bindgen(js_name = setLevels)]
    pub fn set_levels(&mut self, time: f64, levels: f64) {
        self.0.set_levels(time as u64, levels as u64);
    }

    /// The levels on the data pins, while the display drives them.
    #[wasm_bindgen(js_name = readLevels)]
    pub fn read_levels(&mut self, time: f64) -> Option<f64> {
        self.0.read_levels(time as u64).map(|levels| levels as f64)
    }

    /// Whether a backpack answers.
    #[wasm_bindgen(js_name = i2cStart)]
    pub fn i2c_start(&mut self, address: u8, has_data: bool) -> bool {
        self.0.i2c_start(address, has_data)
    }

    #[wasm_bindgen(js_name = i2cWrite)]
    pub fn i2c_write(&mut self, time: f64, byte: u8) {
        self.0.i2c_write(time as u64, byte);
    }

    #[wasm_bindgen(js_name = i2cRead)]
    pub fn i2c_read(&mut self, time: f64) -> u8 {
        self.0.i2c_read(time as u64)
    }

    /// The bus events since the last call, for `Core.applyEvents`. The last is at `time`.
    #[wasm_bindgen(js_name = takeEvents)]
    pub fn take_events(&mut self, time: f64) -> Vec<u32> {
        self.0.take_events(time as u64).into_iter().flat_map(Event::to_words).collect()
    }
}
