//! People's files as text.

use crate::errors::refusal;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Decoded {
    text: String,
    /// What to tell the person, if the encoding was a guess.
    note: Option<&'static str>,
}

/// A file's text, whatever its encoding.
#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_file(bytes: &[u8]) -> Result<Ts<Decoded>, JsError> {
    let dotglass_text::Decoded { text, note } = dotglass_text::decode(bytes).map_err(refusal)?;
    Ok(Decoded { text, note }.into_ts()?)
}
