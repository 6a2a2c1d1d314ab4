//! The bindings under `dotglass/sketch` and the element's sketch engine.

mod control;

use crate::errors::{refusal, source_error};
use crate::options::DisplayOptions;
use control::Control;
use dotglass_emulator::{Event, Named};
use dotglass_sketch::{MAIN_FILE, Setting, Sketch};
use dotglass_text::{Mistake, files};
use js_sys::{Error, Reflect};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Where a line of the whole text is among a sketch's files.
#[derive(Serialize, Tsify)]
pub struct FileLine {
    file: String,
    line: u32,
}

/// The one text that holds these files.
#[wasm_bindgen(js_name = joinFiles)]
pub fn join_files(names: Vec<String>, texts: Vec<String>, main: &str) -> Result<String, JsError> {
    names.iter().try_for_each(|name| files::check_name(name)).map_err(refusal)?;
    let texts = Vec::from_iter(texts.iter().map(|it| dotglass_text::unix_lines(it)));
    Ok(files::join(names.iter().map(|it| &**it).zip(texts.iter().map(|it| &**it)), main))
}

/// Whether a program can have a file of this name.
#[wasm_bindgen(js_name = isProgramFile)]
pub fn is_program_file(name: &str) -> bool {
    files::check_name(name).is_ok()
}

#[wasm_bindgen]
pub fn locate(source: &str, line: u32) -> Result<Ts<FileLine>, JsError> {
    let all = files::split(source, MAIN_FILE);
    let (file, line) = files::locate(&all, line);
    Ok(FileLine { file: all[file].name.into(), line }.into_ts()?)
}

/// A pin that the sketch has read.
#[derive(Serialize, Tsify)]
pub struct Input {
    pin: u8,
    analog: bool,
    value: u16,
}

/// A sketch on its board. Times are nanoseconds.
#[wasm_bindgen]
pub struct Uno(Sketch, String);

#[wasm_bindgen]
impl Uno {
    /// Throws a `SourceError` that also has the bare `reason`.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str) -> Result<Self, Error> {
        Sketch::new(source)
            .map(|it| Self(it, source.into()))
            .map_err(|it| sketch_error(source, &it))
    }

    /// The display that suits the sketch. It is `preferred_module` if that has the right size.
    #[wasm_bindgen(js_name = displayOptions)]
    pub fn display_options(&self, preferred_module: &str) -> Result<Ts<DisplayOptions>, JsError> {
        Ok(DisplayOptions::from(self.0.config(Named::parse(preferred_module).ok())).into_ts()?)
    }

    /// The same for each display after the first.
    #[wasm_bindgen(js_name = furtherOptions)]
    pub fn further_options(&self) -> Result<Vec<Ts<DisplayOptions>>, JsError> {
        self.0
            .further_configs()
            .into_iter()
            .map(|it| Ok(DisplayOptions::from(it).into_ts()?))
            .collect()
    }

    /// What the last advance or step gave one of those.
    #[wasm_bindgen(js_name = furtherEvents)]
    pub fn further_events(&self, index: usize) -> Vec<u32> {
        self.0
            .further_events()
            .get(index)
            .into_iter()
            .flatten()
            .copied()
            .flat_map(Event::to_words)
            .collect()
    }

    /// The first display's backlight as `0xRRGGBB`, if it has colours.
    pub fn colour(&self) -> Option<u32> {
        self.0.colour()
    }

    /// Says where the first display's backpack answers, whatever the sketch calls it.
    #[wasm_bindgen(js_name = placeBackpack)]
    pub fn place_backpack(&mut self, address: u8) {
        self.0.place_backpack(address);
    }

    /// Says that someone chose the module, so the doctor need not point out that others differ.
    #[wasm_bindgen(js_name = trustModule)]
    pub fn trust_module(&mut self) {
        self.0.trust_module();
    }

    /// Lets time pass. Returns the bus events, for `Core.applyEvents`.
    pub fn advance(&mut self, ns: f64) -> Vec<u32> {
        self.0.advance(ns as u64).into_iter().flat_map(Event::to_words).collect()
    }

    /// Runs one line. Returns the bus events, for `Core.applyEvents`.
    pub fn step(&mut self) -> Vec<u32> {
        self.0.step().into_iter().flat_map(Event::to_words).collect()
    }

    /// The time from power-on until the display's `begin()` has returned, or 0 if that is not known.
    #[wasm_bindgen(js_name = startUpTime)]
    pub fn start_up_time(&self) -> f64 {
        self.0.start_up() as f64
    }

    /// The time until there is more to do, unless only an input could bring more.
    pub fn due(&self) -> Option<f64> {
        self.0.due().map(|ns| ns as f64)
    }

    /// The line that is running or comes next, unless nothing more can happen.
    pub fn line(&self) -> Option<u32> {
        Some(self.0.line()).filter(|&line| line > 0)
    }

    /// What has stopped the run, as the constructor throws it.
    pub fn failure(&self) -> Option<Error> {
        self.0.failure().map(|it| sketch_error(&self.1, it))
    }

    pub fn inputs(&self) -> Result<Vec<Ts<Input>>, JsError> {
        let inputs = self.0.inputs().iter();
        let inputs = inputs.map(|it| Input { pin: it.pin, analog: it.is_analog, value: it.value });
        inputs.map(|input| Ok(input.into_ts()?)).collect()
    }

    #[wasm_bindgen(js_name = setInput)]
    pub fn set_input(&mut self, pin: u8, value: u16) {
        self.0.set_input(pin, value);
    }

    /// Inputs and outputs alike.
    pub fn controls(&self) -> Result<Vec<Ts<Control>>, JsError> {
        self.0.controls().into_iter().map(|it| Ok(Control::from(it).into_ts()?)).collect()
    }

    #[wasm_bindgen(js_name = setControl)]
    pub fn set_control(
        &mut self,
        id: &str,
        #[wasm_bindgen(unchecked_param_type = "number | string")] value: &JsValue,
    ) -> Result<(), JsError> {
        let text = || Setting::Text(value.as_string().unwrap_or_default());
        self.0.set_control(id, &value.as_f64().map_or_else(text, Setting::Number)).map_err(refusal)
    }

    /// Whether the sketch has opened `Serial` and tried to read it.
    #[wasm_bindgen(js_name = readsSerial)]
    pub fn reads_serial(&self) -> bool {
        self.0.reads_serial()
    }

    /// What the sketch has printed since the last call.
    #[wasm_bindgen(js_name = takeSerial)]
    pub fn take_serial(&mut self) -> Vec<u8> {
        self.0.take_serial()
    }

    /// Throws, and sends nothing, if too much would be unread.
    #[wasm_bindgen(js_name = sendSerial)]
    pub fn send_serial(&mut self, text: &str) -> Result<(), JsError> {
        let is_sent = self.0.send_serial(text.as_bytes());
        let full = || refusal("Over 8 KB would be waiting for the sketch to read it.");
        is_sent.then_some(()).ok_or_else(full)
    }
}

fn sketch_error(source: &str, mistake: &Mistake) -> Error {
    let error = source_error(
        &files::describe(source, MAIN_FILE, mistake),
        mistake.place.line,
        mistake.place.column,
    );
    _ = Reflect::set(&error, &"reason".into(), &mistake.reason.as_str().into());
    error
}
