//! What JavaScript throws, as Rust values.

use dotglass_text::{Mistake, Place};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// An `Error`. A mistake in a sketch also has its place, and the message without that.
    pub type Thrown;
    #[wasm_bindgen(method, getter)]
    fn message(this: &Thrown) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn line(this: &Thrown) -> Option<u32>;
    #[wasm_bindgen(method, getter)]
    fn column(this: &Thrown) -> Option<u32>;
    #[wasm_bindgen(method, getter)]
    fn reason(this: &Thrown) -> Option<String>;
}

pub fn message(error: JsValue) -> String {
    error.unchecked_into::<Thrown>().message().unwrap_or_default()
}

pub fn mistake(error: JsValue) -> Mistake {
    let error: Thrown = error.unchecked_into();
    let place = Place { line: error.line().unwrap_or(0), column: error.column().unwrap_or(1) };
    place.mistake(error.reason().or(error.message()).unwrap_or_default())
}
