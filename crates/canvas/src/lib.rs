//! Paints a display on a canvas, and after that only the cells that change.

use dotglass_emulator::State;
use dotglass_render::{Look, Picture, Rect, Surface};
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// Rows painted at a time. Wasm memory never shrinks, so no whole picture is kept in it.
const BAND_ROWS: i32 = 256;

/// A canvas and what is on it.
pub struct Painter {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    picture: Option<Picture>,
}

impl Painter {
    /// `None` if the canvas has no 2D context to give.
    pub fn new(canvas: HtmlCanvasElement) -> Option<Self> {
        let context = canvas.get_context("2d").ok()??.unchecked_into();
        Some(Self { canvas, context, picture: None })
    }

    /// Brings the canvas up to date at `size` device pixels. Dots fade by `elapsed_ms`, or with
    /// `None` change at once. Returns whether some are still fading.
    pub fn paint(
        &mut self,
        state: &State,
        look: Look,
        size: [u32; 2],
        elapsed_ms: Option<f32>,
    ) -> bool {
        // With less than a pixel for each dot, the browser's scaling does better than rounding.
        let factor =
            Picture::least_width(state.config.module, look.framing).div_ceil(size[0].max(1));
        let size = size.map(|length| length.saturating_mul(factor));
        let mut surface = Surface::default();
        if let Some(picture) = self.picture.as_mut().filter(|old| old.suits(state, look, size)) {
            for part in picture.update(state, elapsed_ms.filter(|_| look.fade)) {
                put(&self.context, picture, part, &mut surface);
            }
            return picture.is_moving();
        }
        let picture = self.picture.insert(Picture::new(state, look, size));
        self.canvas.set_width(picture.bounds().right as u32);
        self.canvas.set_height(picture.bounds().bottom as u32);
        put(&self.context, picture, picture.bounds(), &mut surface);
        false
    }

    /// What was last painted.
    pub fn picture(&self) -> Option<&Picture> {
        self.picture.as_ref()
    }
}

fn put(context: &CanvasRenderingContext2d, picture: &Picture, part: Rect, surface: &mut Surface) {
    let mut top = part.top;
    while top < part.bottom {
        picture.paint(Rect { top, bottom: part.bottom.min(top + BAND_ROWS), ..part }, surface);
        let rect = surface.rect();
        if let Ok(image) =
            ImageData::new_with_u8_clamped_array(Clamped(surface.rgba()), rect.width() as u32)
        {
            _ = context.put_image_data(&image, rect.left.into(), rect.top.into());
        }
        top += BAND_ROWS;
    }
}
