//! The bindings under `www/lib/sketch-run.ts`.

use dotglass_emulator::{Event, Named};
use dotglass_sketch::Sketch;
use dotglass_text::Mistake;
use js_sys::{Error, Reflect};
use wasm_bindgen::prelude::*;

fn error(mistake: &Mistake) -> JsValue {
    let error = Error::new(&mistake.to_string());
    let (place, reason) = (mistake.place, mistake.reason.as_str());
    for (name, value) in
        [("line", place.line.into()), ("column", place.column.into()), ("reason", reason.into())]
    {
        _ = Reflect::set(&error, &name.into(), &value);
    }
    error.into()
}

/// See [`Sketch`].
#[wasm_bindgen]
pub struct Uno(Sketch);

#[wasm_bindgen]
impl Uno {
    /// Throws an `Error` with `line`, `column` and `reason`.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str) -> Result<Self, JsValue> {
        Sketch::new(source).map(Self).map_err(|mistake| error(&mistake))
    }

    /// The display's options: each name, then its value.
    pub fn options(&self, preferred_module: &str) -> Vec<String> {
        let config = self.0.config(Named::parse(preferred_module).ok());
        // An empty one takes away the address of a link's earlier sketch.
        let address = config.address.map(|it| it.to_string()).unwrap_or_default();
        let named = [
            "module",
            config.module.name,
            "bus",
            config.bus.name(),
            "start",
            config.start.name(),
            "timing",
            config.timing.name(),
            "address",
            &address,
        ];
        named.map(String::from).into()
    }

    /// The events of `ns` nanoseconds, or of one line if that is negative.
    pub fn play(&mut self, ns: f64) -> Vec<u32> {
        let events = if ns < 0.0 { self.0.step() } else { self.0.advance(ns as u64) };
        events.into_iter().flat_map(Event::to_words).collect()
    }

    /// See [`Sketch::start_up`].
    pub fn start_up(&self) -> f64 {
        self.0.start_up() as f64
    }

    /// Nanoseconds, or -1.
    pub fn due(&self) -> f64 {
        self.0.due().map_or(-1.0, |ns| ns as f64)
    }

    /// See [`Sketch::line`].
    pub fn line(&self) -> u32 {
        self.0.line()
    }

    /// What has stopped the run.
    pub fn failure(&self) -> Option<Error> {
        self.0.failure().map(|mistake| error(mistake).into())
    }

    /// For each input: its pin, 1 if it is analog, and its value.
    pub fn inputs(&self) -> Vec<u16> {
        self.0
            .inputs()
            .iter()
            .flat_map(|it| [it.pin.into(), it.is_analog.into(), it.value])
            .collect()
    }

    /// See [`Sketch::set_input`].
    pub fn set_input(&mut self, pin: u8, value: u16) {
        self.0.set_input(pin, value);
    }

    /// Whether the sketch has opened `Serial`, and with `both_ways` whether it reads it too.
    pub fn uses_serial(&self, both_ways: bool) -> bool {
        let [is_open, is_read] = self.0.uses_serial();
        is_open && (is_read || !both_ways)
    }

    /// See [`Sketch::take_serial`].
    pub fn take_serial(&mut self) -> Vec<u8> {
        self.0.take_serial()
    }

    /// See [`Sketch::send_serial`].
    pub fn send_serial(&mut self, text: &str) -> bool {
        self.0.send_serial(text.as_bytes())
    }
}
