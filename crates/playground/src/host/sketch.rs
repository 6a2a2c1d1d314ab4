//! The sketch engine, `www/lib/sketch-run.ts`.

use super::errors::mistake;
use dotglass_emulator::{Config, Module, Named};
use dotglass_text::{Mistake, Place};
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn loadSketches() -> Result<(), JsValue>;

    pub type Sketch;
    #[wasm_bindgen(catch, constructor)]
    fn new(source: &str) -> Result<Sketch, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn uno(this: &Sketch) -> Uno;
    #[wasm_bindgen(method)]
    fn mount(this: &Sketch, panel: &Element, wake: JsValue);
    /// The bus events of `ns` nanoseconds.
    #[wasm_bindgen(method)]
    pub fn advance(this: &Sketch, ns: f64) -> Vec<u32>;
    /// The bus events of one line.
    #[wasm_bindgen(method)]
    pub fn step(this: &Sketch) -> Vec<u32>;
    #[wasm_bindgen(method)]
    pub fn stop(this: &Sketch);

    type Uno;
    #[wasm_bindgen(method)]
    fn displayOptions(this: &Uno, preferred_module: &str) -> DisplayOptions;
    #[wasm_bindgen(method)]
    fn due(this: &Uno) -> Option<f64>;
    #[wasm_bindgen(method)]
    fn line(this: &Uno) -> Option<u32>;
    #[wasm_bindgen(method)]
    fn failure(this: &Uno) -> Option<js_sys::Error>;
    #[wasm_bindgen(method, catch)]
    fn sendSerial(this: &Uno, text: &str) -> Result<(), JsValue>;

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

/// The engine, once its file has loaded.
pub struct Engine(());

impl Engine {
    pub async fn load() -> Result<Self, Mistake> {
        loadSketches().await.map(Self).map_err(mistake)
    }

    pub fn compile(&self, source: &str) -> Result<Sketch, Mistake> {
        Sketch::new(source).map_err(mistake)
    }
}

impl Sketch {
    /// The display that suits the sketch. It is `preferred` if that has the right size.
    pub fn config(&self, preferred: &Module) -> Result<Config, Mistake> {
        fn named<T: Named>(name: String) -> Result<T, Mistake> {
            T::parse(&name).map_err(|reason| Place::START.mistake(reason))
        }
        let options = self.uno().displayOptions(preferred.name);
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
        self.uno().due().map(|ns| ns as u64)
    }

    /// The line that is running or comes next, unless nothing more can happen.
    pub fn line(&self) -> Option<u32> {
        self.uno().line()
    }

    /// Types a line into its serial monitor. False if too much is waiting to be read.
    pub fn send_line(&self, line: &str) -> bool {
        self.uno().sendSerial(&format!("{line}\n")).is_ok()
    }

    pub fn failure(&self) -> Option<Mistake> {
        self.uno().failure().map(|error| mistake(error.into()))
    }
}
