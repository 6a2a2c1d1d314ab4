//! The canvas, and where the cells are on it.

use super::bench::LiveBench;
use crate::host::browser::watch_size;
use dotglass_canvas::Painter;
use leptos::prelude::*;
use web_sys::HtmlCanvasElement;

/// A cell's place, in percent of the canvas.
#[derive(Clone, Copy, PartialEq)]
pub struct CellBox {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy)]
pub struct Glass {
    bench: LiveBench,
    painter: StoredValue<Option<Painter>, LocalStorage>,
    size: StoredValue<[u32; 2]>,
    /// In reading order.
    pub cells: RwSignal<Vec<CellBox>>,
}

pub fn use_glass() -> Glass {
    expect_context()
}

impl Glass {
    pub(super) fn new(bench: LiveBench) -> Self {
        let (painter, size) = (StoredValue::new_local(None), StoredValue::default());
        Self { bench, painter, size, cells: RwSignal::default() }
    }

    pub fn attach(self, canvas: HtmlCanvasElement) {
        watch_size(&canvas, move |width, height| {
            self.size.set_value([width, height]);
            self.paint(None);
        });
        self.painter.set_value(Painter::new(canvas));
    }

    /// Dots fade for `fade_ms`, or without it change at once. Returns whether some are still fading.
    pub(super) fn paint(self, fade_ms: Option<f32>) -> bool {
        let (mut painter, size) = (self.painter.write_value(), self.size.get_value());
        let Some(painter) = painter.as_mut().filter(|_| size[0] > 0) else { return false };
        let (state, look) = self.bench.peek(|bench| (*bench.shown(), bench.work().look));
        let is_fading = painter.paint(&state, look, size, fade_ms);
        let Some(picture) = painter.picture() else { return is_fading };
        let across = |pixels| 100.0 * f64::from(pixels) / f64::from(picture.bounds().right);
        let down = |pixels| 100.0 * f64::from(pixels) / f64::from(picture.bounds().bottom);
        let cell = |(column, row)| {
            let rect = picture.cell_rect(column, row);
            CellBox {
                left: across(rect.left),
                top: down(rect.top),
                width: across(rect.right - rect.left),
                height: down(rect.bottom - rect.top),
            }
        };
        let cells = Vec::from_iter(state.config.module.cells().map(cell));
        if *self.cells.read_untracked() != cells {
            self.cells.set(cells);
        }
        is_fading
    }
}
