//! The bindings under `dotglass/sketch` and the element's sketch engine.

use crate::errors::{refusal, source_error};
use dotglass_emulator::{Event, Named};
use dotglass_sketch::Sketch;
use dotglass_text::Mistake;
use js_sys::{Error, Reflect};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The `LcdOptions` that a sketch decides.
#[derive(Serialize, Tsify)]
pub struct DisplayOptions {
    module: &'static str,
    bus: &'static str,
    start: &'static str,
    timing: &'static str,
    address: Option<u8>,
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
pub struct Uno(Sketch);

#[wasm_bindgen]
impl Uno {
    /// Throws a `SourceError` that also has the bare `reason`.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str) -> Result<Self, Error> {
        Sketch::new(source).map(Self).map_err(|mistake| sketch_error(&mistake))
    }

    /// The display that suits the sketch. It is `preferred_module` if that has the right size.
    #[wasm_bindgen(js_name = displayOptions)]
    pub fn display_options(&self, preferred_module: &str) -> Result<Ts<DisplayOptions>, JsError> {
        let config = self.0.config(Named::parse(preferred_module).ok());
        let options = DisplayOptions {
            module: config.module.name,
            bus: config.bus.name(),
            start: config.start.name(),
            timing: config.timing.name(),
            address: config.address,
        };
        Ok(options.into_ts()?)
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
        self.0.failure().map(sketch_error)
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

fn sketch_error(mistake: &Mistake) -> Error {
    let error = source_error(&mistake.to_string(), mistake.place.line, mistake.place.column);
    _ = Reflect::set(&error, &"reason".into(), &mistake.reason.as_str().into());
    error
}
