//! The bindings under `dotglass/image`.

use crate::errors::refusal;
use dotglass_scene::image;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = drawSvg)]
pub fn draw_svg(link: &str, width: u32) -> Result<String, JsError> {
    image::svg(link, width).map_err(refusal)
}

#[wasm_bindgen(js_name = drawPng)]
pub fn draw_png(link: &str, width: u32) -> Result<Vec<u8>, JsError> {
    image::png(link, width).map_err(refusal)
}

#[wasm_bindgen(js_name = drawGif)]
pub fn draw_gif(link: &str, width: u32, seconds: f64) -> Result<Vec<u8>, JsError> {
    image::gif(link, width, seconds).map_err(refusal)
}
