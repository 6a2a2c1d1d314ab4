//! The bindings that read people's files, for the command line and the playground.

use crate::errors::refusal;
use dotglass_capture::Reader;
use dotglass_workbench::Design;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = projectToLink)]
pub fn project_to_link(text: &str) -> Result<String, JsError> {
    Design::from_project_text(text).and_then(|design| design.played_link()).map_err(refusal)
}

/// A capture as the playground's own module takes it. Its millions of changes are typed arrays.
#[wasm_bindgen(getter_with_clone)]
pub struct Capture {
    /// The channels' names.
    #[wasm_bindgen(readonly)]
    pub channels: Vec<String>,
    /// When each change came, in nanoseconds.
    #[wasm_bindgen(readonly)]
    pub times: Vec<u64>,
    /// The levels after each change. Bit n is channel n.
    #[wasm_bindgen(readonly)]
    pub levels: Vec<u64>,
    /// What was assumed.
    #[wasm_bindgen(readonly)]
    pub notes: Vec<String>,
}

/// Reads a capture a part at a time.
#[wasm_bindgen]
pub struct CaptureReader(Reader);

#[wasm_bindgen]
impl CaptureReader {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self, JsError> {
        Reader::new(bytes).map(Self).map_err(refusal)
    }

    /// Returns how far it has got, from 0 to 1, unless it is at the end.
    #[wasm_bindgen(js_name = readSome)]
    pub fn read_some(&mut self) -> Result<Option<f64>, JsError> {
        self.0.read_some().map_err(refusal)
    }

    pub fn finish(self) -> Result<Capture, JsError> {
        let read = self.0.finish().map_err(refusal)?;
        let (times, levels) = read.changes.iter().map(|it| (it.time, it.levels)).unzip();
        Ok(Capture { channels: read.channels, times, levels, notes: read.notes })
    }
}
