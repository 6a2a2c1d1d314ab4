//! The bindings under `www/lib`, which checks JavaScript's types and gives the public names.
//!
//! A call that gives a JavaScript object returns a `Result`, even where it cannot fail. Node 20's
//! V8 inlines calls that return a bare reference, and can then crash the process as it deoptimises.
//! It does not inline those that return several values.

#[cfg(feature = "capture")]
mod capture;
#[cfg(any(feature = "display", feature = "files"))]
mod decoding;
#[cfg(feature = "display")]
mod display;
mod errors;
#[cfg(feature = "files")]
mod files;
#[cfg(feature = "glyphs")]
mod glyphs;
#[cfg(feature = "image")]
mod image;
#[cfg(any(feature = "rig", feature = "sketch"))]
mod options;
#[cfg(feature = "rig")]
mod rig;
#[cfg(feature = "sketch")]
mod sketch;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
