//! The bindings that read people's files, for the command line and the playground.

use crate::errors::refusal;
use dotglass_capture::Reader;
use dotglass_workbench::{Design, FileKind};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = projectToLink)]
pub fn project_to_link(text: &str) -> Result<String, JsError> {
    Design::from_project_text(text).and_then(|design| design.played_link()).map_err(refusal)
}

/// Whether a file is a capture, by the start of its bytes or else by its name.
#[wasm_bindgen(js_name = isCapture)]
pub fn is_capture(name: &str, head: &[u8]) -> bool {
    let text = dotglass_text::decode(head).map(|decoded| decoded.text).unwrap_or_default();
    FileKind::of(name, &text) == FileKind::Capture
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
    /// The bytes that the analyser has decoded from I²C, each as two words.
    #[wasm_bindgen(readonly)]
    pub writes: Vec<u64>,
    /// The nanoseconds from one sample to the next.
    #[wasm_bindgen(readonly, js_name = sampleTime)]
    pub sample_time: f64,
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
        let writes = read.writes.iter().flat_map(|write| write.to_words()).collect();
        let sample_time = read.sample_ns as f64;
        Ok(Capture {
            channels: read.channels,
            times,
            levels,
            writes,
            sample_time,
            notes: read.notes,
        })
    }
}
