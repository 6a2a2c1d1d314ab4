//! The bindings under `www/lib/cli-render.ts` and `www/site/files.ts`.

use dotglass_capture::Reader;
use dotglass_workbench::Design;
use wasm_bindgen::prelude::*;

/// A file's text, whatever its encoding, and what was guessed of that.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<Vec<String>, JsError> {
    let decoded = dotglass_text::decode(bytes).map_err(JsError::new)?;
    Ok(vec![decoded.text, decoded.note.unwrap_or_default().into()])
}

/// The link that a project file stands for.
#[wasm_bindgen]
pub fn project_link(bytes: &[u8]) -> Result<String, JsError> {
    Design::from_project(bytes).and_then(|design| design.link()).map_err(refusal)
}

/// A capture that is being read.
#[wasm_bindgen]
pub struct CaptureReader(Reader);

/// A capture as the playground's own module takes it.
#[wasm_bindgen(getter_with_clone)]
pub struct Capture {
    /// The channels' names.
    #[wasm_bindgen(readonly)]
    pub channels: Vec<String>,
    /// Each change's time, then its levels.
    #[wasm_bindgen(readonly)]
    pub changes: Vec<u64>,
    /// What was assumed.
    #[wasm_bindgen(readonly)]
    pub notes: Vec<String>,
}

#[wasm_bindgen]
impl CaptureReader {
    /// See [`Reader::new`].
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self, JsError> {
        Reader::new(bytes).map(Self).map_err(refusal)
    }

    /// See [`Reader::read_some`].
    pub fn read_some(&mut self) -> Result<Option<f64>, JsError> {
        self.0.read_some().map_err(refusal)
    }

    /// See [`Reader::finish`].
    pub fn finish(self) -> Result<Capture, JsError> {
        let read = self.0.finish().map_err(refusal)?;
        let changes = read.changes.iter().flat_map(|it| [it.time, it.levels]).collect();
        Ok(Capture { channels: read.channels, changes, notes: read.notes })
    }
}

fn refusal(reason: String) -> JsError {
    JsError::new(&reason)
}
