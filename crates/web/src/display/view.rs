//! A canvas that shows a display.

use super::core::Core;
use dotglass_canvas::Painter;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

#[wasm_bindgen]
pub struct View(Option<Painter>);

#[wasm_bindgen]
impl View {
    #[wasm_bindgen(constructor)]
    pub fn new(canvas: HtmlCanvasElement) -> Self {
        Self(Painter::new(canvas))
    }

    /// Paints in device pixels. Dots fade for `fade_ms`, or without it change at once. Returns
    /// whether some are still fading.
    pub fn paint(&mut self, core: &Core, width: u32, height: u32, fade_ms: Option<f32>) -> bool {
        let painter = self.0.as_mut();
        painter.is_some_and(|it| it.paint(core.lcd.state(), core.look, [width, height], fade_ms))
    }
}
