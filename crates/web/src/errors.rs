//! What calls throw.

use wasm_bindgen::JsError;

/// An `Error` that says why.
pub fn refusal(reason: impl AsRef<str>) -> JsError {
    JsError::new(reason.as_ref())
}

/// A `SourceError`, as `www/lib/types.ts` has it.
#[cfg(any(feature = "display", feature = "glyphs", feature = "sketch"))]
pub fn source_error(message: &str, line: u32, column: u32) -> js_sys::Error {
    let error = js_sys::Error::new(message);
    _ = js_sys::Reflect::set(&error, &"line".into(), &line.into());
    _ = js_sys::Reflect::set(&error, &"column".into(), &column.into());
    error
}
