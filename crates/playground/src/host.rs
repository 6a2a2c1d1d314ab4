//! `www/site/host.ts`: what is loaded on demand, and browser services that are short in TypeScript.

use dotglass_capture::{Capture, Change};
use dotglass_glyph::{Glyph, Import};
use dotglass_text::{Mistake, Place};
use js_sys::{Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Element, File, ImageData};

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    pub type Sketch;
    #[wasm_bindgen(catch, js_name = loadSketches)]
    pub async fn load_sketches() -> Result<(), JsValue>;
    #[wasm_bindgen(catch, constructor)]
    pub fn new(source: &str) -> Result<Sketch, JsValue>;
    #[wasm_bindgen(method)]
    pub fn options(this: &Sketch, module: &str) -> Vec<String>;
    #[wasm_bindgen(method)]
    pub fn mount(this: &Sketch, panel: Option<Element>, wake: JsValue);
    #[wasm_bindgen(method)]
    pub fn play(this: &Sketch, ns: f64) -> Vec<u32>;
    #[wasm_bindgen(method, getter)]
    pub fn due(this: &Sketch) -> f64;
    #[wasm_bindgen(method, getter)]
    pub fn failure(this: &Sketch) -> JsValue;
    #[wasm_bindgen(method)]
    pub fn line(this: &Sketch) -> u32;
    #[wasm_bindgen(method)]
    pub fn stop(this: &Sketch);

    #[derive(Clone)]
    pub type Editor;
    #[wasm_bindgen(catch, js_name = openEditor)]
    pub async fn open_editor(
        parent: &Element,
        language: &str,
        changed: JsValue,
    ) -> Result<Editor, JsValue>;
    #[wasm_bindgen(method, js_name = setText)]
    pub fn set_text(this: &Editor, text: &str);
    #[wasm_bindgen(method, js_name = setLine)]
    pub fn set_line(this: &Editor, line: u32);
    /// Each mark is a line, a column, a severity and a message, with tabs between.
    #[wasm_bindgen(method, js_name = setMarks)]
    pub fn set_marks(this: &Editor, marks: Vec<String>);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &Editor);

    #[wasm_bindgen(catch, js_name = imageUrl)]
    pub async fn image_url(kind: &str, link: &str, width: u32) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = loadElement)]
    pub fn load_element();
    #[wasm_bindgen(catch, js_name = readBytes)]
    pub async fn read_bytes(file: &File) -> Result<Uint8Array, JsValue>;
    #[wasm_bindgen(catch, js_name = readPixels)]
    pub async fn read_pixels(file: &File) -> Result<ImageData, JsValue>;
    #[wasm_bindgen(catch)]
    pub async fn copy(text: &str) -> Result<(), JsValue>;
    pub fn download(name: &str, text: &str);
    #[wasm_bindgen(js_name = watchSize)]
    pub fn watch_size(element: &Element, resized: JsValue);
    #[wasm_bindgen(js_name = keepFocus)]
    pub fn keep_focus();
    #[wasm_bindgen(js_name = timeOf)]
    pub fn time_of(ms: f64) -> String;

    pub type Decoded;
    #[wasm_bindgen(catch)]
    pub async fn decode(bytes: &Uint8Array) -> Result<Decoded, JsValue>;
    #[wasm_bindgen(method, getter)]
    pub fn text(this: &Decoded) -> String;
    #[wasm_bindgen(method, getter)]
    pub fn note(this: &Decoded) -> String;

    /// What `parseGlyphs` gives, or a capture.
    type Found;
    #[wasm_bindgen(catch, js_name = findGlyphs)]
    async fn find_glyphs(source: &JsValue) -> Result<Found, JsValue>;
    #[wasm_bindgen(catch, js_name = readCapture)]
    async fn read_capture(bytes: &Uint8Array, progress: JsValue) -> Result<Found, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn notes(this: &Found) -> Vec<String>;
    #[wasm_bindgen(method, getter)]
    fn glyphs(this: &Found) -> Vec<FoundGlyph>;
    #[wasm_bindgen(method, getter)]
    fn channels(this: &Found) -> Vec<String>;
    /// Each change's time, then its levels.
    #[wasm_bindgen(method, getter)]
    fn changes(this: &Found) -> Vec<u64>;

    type FoundGlyph;
    #[wasm_bindgen(method, getter)]
    fn name(this: &FoundGlyph) -> String;
    #[wasm_bindgen(method, getter)]
    fn slot(this: &FoundGlyph) -> Option<u8>;
    #[wasm_bindgen(method, getter)]
    fn rows(this: &FoundGlyph) -> Vec<u8>;
}

/// The glyphs in a string or in a file's bytes.
pub async fn import(source: &JsValue) -> Result<Import, String> {
    let found = find_glyphs(source).await.map_err(|cause| message(&cause))?;
    let glyph = |it: &FoundGlyph| Glyph {
        name: it.name(),
        slot: it.slot(),
        rows: it.rows(),
        later_frames: Vec::new(),
    };
    Ok(Import { glyphs: found.glyphs().iter().map(glyph).collect(), notes: found.notes() })
}

/// The capture in a file's bytes. `progress` hears how far the reading has got, from 0 to 1.
pub async fn capture(
    bytes: &Uint8Array,
    progress: impl Fn(f64) + 'static,
) -> Result<Capture, String> {
    let progress = Closure::<dyn Fn(f64)>::new(progress).into_js_value();
    let found = read_capture(bytes, progress).await.map_err(|cause| message(&cause))?;
    let change = |&[time, levels]: &[u64; 2]| Change { time, levels };
    let changes = found.changes().as_chunks().0.iter().map(change).collect();
    Ok(Capture { channels: found.channels(), changes, notes: found.notes() })
}

fn field(error: &JsValue, name: &str) -> JsValue {
    Reflect::get(error, &name.into()).unwrap_or_default()
}

pub fn message(error: &JsValue) -> String {
    field(error, "message").as_string().unwrap_or_default()
}

pub fn mistake(error: &JsValue) -> Mistake {
    let [line, column] =
        ["line", "column"].map(|name| field(error, name).as_f64().unwrap_or(1.0) as u32);
    Place { line, column }
        .mistake(field(error, "reason").as_string().unwrap_or_else(|| message(error)))
}
