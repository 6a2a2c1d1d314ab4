//! Reading people's files, in modules that load with the first of them.

use super::errors::message;
use dotglass_capture::{Capture, Change, Write};
use dotglass_glyph::Shades;
use dotglass_workbench::offer::Found;
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, File, ImageData};

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn readBytes(file: &Blob) -> Result<Uint8Array, JsValue>;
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

    #[wasm_bindgen(catch)]
    async fn findGlyphs(source: &JsValue) -> Result<JsValue, JsValue>;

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
    fn writes(this: &ReadCapture) -> Vec<u64>;
    #[wasm_bindgen(method, getter)]
    fn sampleTime(this: &ReadCapture) -> f64;
    #[wasm_bindgen(method, getter)]
    fn notes(this: &ReadCapture) -> Vec<String>;
    #[wasm_bindgen(method)]
    fn free(this: &ReadCapture);
}

/// A file's bytes, which stay outside this module's memory.
pub async fn bytes(file: &Blob) -> Result<Uint8Array, String> {
    readBytes(file).await.map_err(|_| "This file cannot be read.".into())
}

/// The first `count` of them.
pub async fn head(file: &File, count: usize) -> Result<Uint8Array, String> {
    bytes(&file.slice_with_f64_and_f64(0.0, count as f64).map_err(message)?).await
}

pub async fn image(file: &File) -> Result<Shades, String> {
    let unreadable = |_| "This is no image that the browser can read.";
    let pixels = readPixels(file).await.map_err(unreadable)?;
    Ok(Shades::new(pixels.width() as usize, &pixels.data()))
}

pub async fn decode(bytes: &Uint8Array) -> Result<Decoded, String> {
    decodeFile(bytes).await.map_err(message)
}

/// What the importer makes of some code.
#[derive(Clone, Default, PartialEq, serde::Deserialize)]
pub struct Import {
    pub glyphs: Vec<Found>,
    pub notes: Vec<String>,
}

/// The glyphs in a string or in a file's bytes.
pub async fn glyphs(source: &JsValue) -> Result<Import, String> {
    let found = findGlyphs(source).await.map_err(message)?;
    serde_wasm_bindgen::from_value(found).map_err(|cause| cause.to_string())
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
    let capture = Capture {
        channels: read.channels(),
        changes,
        writes: read.writes().as_chunks().0.iter().copied().map(Write::from_words).collect(),
        sample_ns: read.sampleTime() as u64,
        notes: read.notes(),
    };
    read.free();
    Ok(capture)
}
