//! The canvas, and where the cells are on it.

use super::bench::LiveBench;
use crate::host::browser::watch_size;
use dotglass_canvas::Painter;
use dotglass_emulator::Module;
use leptos::{ev::MouseEvent, html::Canvas, prelude::*};
use web_sys::HtmlCanvasElement;

/// A cell's place, in percent of the canvas.
#[derive(Clone, Copy, PartialEq)]
struct CellBox {
    left: f64,
    top: f64,
    width: f64,
    height: f64,
}

#[derive(Clone, Copy)]
pub struct Glass {
    bench: LiveBench,
    painter: StoredValue<Option<Painter>, LocalStorage>,
    size: StoredValue<[u32; 2]>,
    /// In reading order.
    cells: RwSignal<Vec<CellBox>>,
    pub canvas: NodeRef<Canvas>,
}

pub fn use_glass() -> Glass {
    expect_context()
}

impl Glass {
    pub(super) fn new(bench: LiveBench) -> Self {
        let (painter, size) = (StoredValue::new_local(None), StoredValue::default());
        Self { bench, painter, size, cells: RwSignal::default(), canvas: NodeRef::new() }
    }

    pub fn attach(self, canvas: HtmlCanvasElement) {
        watch_size(&canvas, move |width, height| {
            self.size.set_value([width, height]);
            self.paint(None);
        });
        self.painter.set_value(Painter::new(canvas));
    }

    /// The style that lays a box over a block of cells, as far as they are on the module.
    pub fn place(self, module: &Module, [column, row]: [u8; 2], size: [u8; 2]) -> Option<String> {
        let cells = self.cells.read();
        let at = |column: u8, row: u8| {
            cells.get(usize::from(row) * usize::from(module.columns) + usize::from(column))
        };
        let first = at(column, row).filter(|_| column < module.columns)?;
        let last =
            at((column + size[0]).min(module.columns) - 1, (row + size[1]).min(module.rows) - 1)?;
        let (width, height) =
            (last.left + last.width - first.left, last.top + last.height - first.top);
        let (left, top) = (first.left, first.top);
        Some(format!("left: {left:.3}%; top: {top:.3}%; width: {width:.3}%; height: {height:.3}%"))
    }

    /// The cell nearest a pointer, and whether it is on that or close by.
    pub fn cell_at(self, event: &MouseEvent) -> Option<([u8; 2], bool)> {
        let bounds = self.canvas.get_untracked()?.get_bounding_client_rect();
        let x = 100.0 * (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let y = 100.0 * (f64::from(event.client_y()) - bounds.top()) / bounds.height();
        let cells = self.cells.read_untracked();
        let distances = cells.iter().map(|cell| {
            let (across, down) = ((x - cell.left) / cell.width, (y - cell.top) / cell.height);
            (across - 0.5).abs().max(0.5) + (down - 0.5).abs().max(0.5)
        });
        let (index, nearest) = distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
        let (column, row) =
            self.bench.peek(|bench| bench.state().config.module.cells().nth(index))?;
        Some(([column, row], nearest < 1.4))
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
