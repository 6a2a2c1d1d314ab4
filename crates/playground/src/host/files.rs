//! Reading people's files, in modules that load with the first of them.

use super::errors::message;
use dotglass_capture::{Capture, Change};
use dotglass_glyph::{Glyph, Import, Shades};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{File, ImageData};

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn readBytes(file: &File) -> Result<Uint8Array, JsValue>;
    #[wasm_bindgen(catch)]
    async fn readPixels(file: &File) -> Result<ImageData, JsValue>;

    pub type Decoded;
    #[wasm_bindgen(catch)]
    async fn decodeFile(bytes: &Uint8Array) -> Result<Decoded, JsValue>;
    #[wasm_bindgen(method, getter)]
    pub fn text(this: &Decoded) -> String;
    /// What to tell the person, if the encoding was a guess.
    #[wasm_bindgen(method, getter)]
    pub fn note(this: &Decoded) -> Option<String>;

    type FoundGlyphs;
    #[wasm_bindgen(catch)]
    async fn findGlyphs(source: &JsValue) -> Result<FoundGlyphs, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn glyphs(this: &FoundGlyphs) -> Vec<FoundGlyph>;
    #[wasm_bindgen(method, getter)]
    fn notes(this: &FoundGlyphs) -> Vec<String>;

    type FoundGlyph;
    #[wasm_bindgen(method, getter)]
    fn name(this: &FoundGlyph) -> String;
    #[wasm_bindgen(method, getter)]
    fn slot(this: &FoundGlyph) -> Option<u8>;
    #[wasm_bindgen(method, getter)]
    fn rows(this: &FoundGlyph) -> Vec<u8>;

    type ReadCapture;
    #[wasm_bindgen(catch)]
    async fn readCapture(bytes: &Uint8Array, progress: JsValue) -> Result<ReadCapture, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn channels(this: &ReadCapture) -> Vec<String>;
    #[wasm_bindgen(method, getter)]
    fn times(this: &ReadCapture) -> Vec<u64>;
    #[wasm_bindgen(method, getter)]
    fn levels(this: &ReadCapture) -> Vec<u64>;
    #[wasm_bindgen(method, getter)]
    fn notes(this: &ReadCapture) -> Vec<String>;
    #[wasm_bindgen(method)]
    fn free(this: &ReadCapture);
}

/// A file's bytes, which stay outside this module's memory.
pub async fn bytes(file: &File) -> Result<Uint8Array, String> {
    readBytes(file).await.map_err(|_| "This file cannot be read.".into())
}

pub async fn image(file: &File) -> Result<Shades, String> {
    let unreadable = |_| "This is no image that the browser can read.";
    let pixels = readPixels(file).await.map_err(unreadable)?;
    Ok(Shades::new(pixels.width() as usize, &pixels.data()))
}

pub async fn decode(bytes: &Uint8Array) -> Result<Decoded, String> {
    decodeFile(bytes).await.map_err(message)
}

/// The glyphs in a string or in a file's bytes.
pub async fn glyphs(source: &JsValue) -> Result<Import, String> {
    let found = findGlyphs(source).await.map_err(message)?;
    let glyph = |it: &FoundGlyph| Glyph {
        name: it.name(),
        slot: it.slot(),
        rows: it.rows(),
        later_frames: Vec::new(),
    };
    Ok(Import { glyphs: found.glyphs().iter().map(glyph).collect(), notes: found.notes() })
}

/// `progress` hears how far the reading has got, from 0 to 1.
pub async fn capture(
    bytes: &Uint8Array,
    progress: impl Fn(f64) + 'static,
) -> Result<Capture, String> {
    let progress = Closure::<dyn Fn(f64)>::new(progress).into_js_value();
    let read = readCapture(bytes, progress).await.map_err(message)?;
    let changes = read.times().into_iter().zip(read.levels());
    let changes = changes.map(|(time, levels)| Change { time, levels }).collect();
    let capture = Capture { channels: read.channels(), changes, notes: read.notes() };
    read.free();
    Ok(capture)
}
