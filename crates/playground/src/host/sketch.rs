//! A program on its engine, `www/lib/engines/run.ts`.

use super::errors::mistake;
use dotglass_emulator::{Config, Module, Named};
use dotglass_scene::Language;
use dotglass_text::{Mistake, Place};
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn openProgram(language: &str, source: &str) -> Result<JsValue, JsValue>;

    pub type Sketch;
    #[wasm_bindgen(method, getter)]
    fn machine(this: &Sketch) -> Machine;
    #[wasm_bindgen(method)]
    fn mount(this: &Sketch, panel: &Element, wake: JsValue);
    /// The bus events of `ns` nanoseconds.
    #[wasm_bindgen(method)]
    pub fn advance(this: &Sketch, ns: f64) -> Vec<u32>;
    /// The bus events of one line.
    #[wasm_bindgen(method)]
    pub fn step(this: &Sketch) -> Vec<u32>;
    /// The bus events that a worker has sent since the last of those.
    #[wasm_bindgen(method)]
    pub fn collect(this: &Sketch) -> Vec<u32>;
    #[wasm_bindgen(method)]
    pub fn stop(this: &Sketch);

    type Machine;
    #[wasm_bindgen(method)]
    fn displayOptions(this: &Machine, preferred_module: &str) -> DisplayOptions;
    #[wasm_bindgen(method)]
    fn due(this: &Machine) -> Option<f64>;
    #[wasm_bindgen(method)]
    fn line(this: &Machine) -> Option<u32>;
    #[wasm_bindgen(method)]
    fn failure(this: &Machine) -> Option<js_sys::Error>;
    #[wasm_bindgen(method, catch)]
    fn sendSerial(this: &Machine, text: &str) -> Result<(), JsValue>;

    type DisplayOptions;
    #[wasm_bindgen(method, getter)]
    fn module(this: &DisplayOptions) -> String;
    #[wasm_bindgen(method, getter)]
    fn bus(this: &DisplayOptions) -> String;
    #[wasm_bindgen(method, getter)]
    fn start(this: &DisplayOptions) -> String;
    #[wasm_bindgen(method, getter)]
    fn timing(this: &DisplayOptions) -> String;
    #[wasm_bindgen(method, getter)]
    fn address(this: &DisplayOptions) -> Option<u8>;
}

impl Sketch {
    /// Loads the language's engine if need be, and starts `source` on it.
    pub async fn open(language: Language, source: &str) -> Result<Self, Mistake> {
        openProgram(language.name(), source).await.map(JsCast::unchecked_into).map_err(mistake)
    }

    /// The display that suits the sketch. It is `preferred` if that has the right size.
    pub fn config(&self, preferred: &Module) -> Result<Config, Mistake> {
        fn named<T: Named>(name: String) -> Result<T, Mistake> {
            T::parse(&name).map_err(|reason| Place::START.mistake(reason))
        }
        let options = self.machine().displayOptions(preferred.name);
        Ok(Config {
            module: named(options.module())?,
            bus: named(options.bus())?,
            start: named(options.start())?,
            timing: named(options.timing())?,
            address: options.address(),
            ..Config::default()
        })
    }

    /// Shows its buttons, sliders and serial monitor in `panel`. Using one calls `wake`.
    pub fn show_controls(&self, panel: &Element, wake: impl Fn() + 'static) {
        self.mount(panel, Closure::<dyn Fn()>::new(wake).into_js_value());
    }

    /// Nanoseconds until there is more to do, unless only an input could bring more.
    pub fn due(&self) -> Option<u64> {
        self.machine().due().map(|ns| ns as u64)
    }

    /// The line that is running or comes next, or 0 if that is not known, unless nothing more can happen.
    pub fn line(&self) -> Option<u32> {
        self.machine().line()
    }

    /// Types a line into its serial monitor. False if too much is waiting to be read.
    pub fn send_line(&self, line: &str) -> bool {
        self.machine().sendSerial(&format!("{line}\n")).is_ok()
    }

    pub fn failure(&self) -> Option<Mistake> {
        self.machine().failure().map(|error| mistake(error.into()))
    }
}
