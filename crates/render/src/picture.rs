//! A display at one size: what to repaint, and the pixels for it.

use crate::axis::{Axis, Ideal};
use crate::crystal::{self, Crystal};
use crate::drawing::{Drawing, Shape, millimetres, window};
use crate::glass::Glass;
use crate::{Framing, Look, Palette, Rect, Surface, extent};
use dotglass_emulator::{Module, State};

/// The width of the shadow that the bezel throws on the glass.
pub(crate) const RIM_MM: f32 = 1.1;

/// What a picture cannot change without being painted anew.
#[derive(Clone, Copy, PartialEq)]
struct Setting {
    module: &'static Module,
    framing: Framing,
    palette: Palette,
    dot_rows: usize,
    size: [u32; 2],
}

impl Setting {
    fn new(state: &State, look: Look, size: [u32; 2]) -> Self {
        let module = state.config.module;
        Self {
            module,
            framing: look.framing,
            palette: look.palette(module, state.backlight),
            dot_rows: crystal::dot_rows(state),
            size: size.map(|length| length.clamp(1, Picture::MAX_SIDE)),
        }
    }

    /// Pixels in a millimetre, across and down.
    fn scale(&self) -> [f32; 2] {
        let extent = extent(self.module, self.framing);
        [self.size[0] as f32 / extent[0], self.size[1] as f32 / extent[1]]
    }
}

/// A display drawn at one size, with its dots part of the way through their response.
pub struct Picture {
    setting: Setting,
    glass: Glass,
    crystal: Crystal,
    corners: Shape,
}

impl Picture {
    /// The longest side, in pixels.
    pub const MAX_SIDE: u32 = 8192;

    /// The size of a picture that is `width` pixels across.
    pub fn size_for(module: &Module, framing: Framing, width: u32) -> [u32; 2] {
        let [across, down] = extent(module, framing);
        [width, (width as f32 * down / across + 0.5) as u32]
    }

    /// The least width at which every dot has a pixel.
    pub fn least_width(module: &Module, framing: Framing) -> u32 {
        (extent(module, framing)[0] / millimetres(module.dot_pitch)[0]) as u32 + 1
    }

    /// A picture of `size` pixels, with its dots at rest.
    pub fn new(state: &State, look: Look, size: [u32; 2]) -> Self {
        let setting = Setting::new(state, look, size);
        let (module, scale) = (setting.module, setting.scale());
        let window = window(module, look.framing).scaled(scale);
        let [left, top, right, bottom] = window.edges.map(|edge| (edge + 0.5) as i32);
        let ideal = |axis: usize, view, cells: u8, dots| Ideal {
            view,
            cells: cells.into(),
            dots,
            dot: millimetres(module.dot)[axis] * scale[axis],
            dot_pitch: millimetres(module.dot_pitch)[axis] * scale[axis],
            cell_pitch: millimetres(module.character_pitch)[axis] * scale[axis],
        };
        let across = ideal(0, (left, right), module.columns, 5);
        let down = ideal(1, (top, bottom), module.rows, setting.dot_rows as i32);
        let x = Axis::fit(across, across.dot_pitch);
        // Rounding the width has scaled the dots, and their height follows to keep their shape.
        let y = Axis::fit(down, down.dot_pitch * x.dot_pitch as f32 / across.dot_pitch);
        let rim = if look.framing == Framing::Dots { 0.0 } else { RIM_MM * scale[0] };
        let glass = Glass::new(Rect { left, top, right, bottom }, [x, y], &setting.palette, rim);
        let corners = Shape { edges: [left, top, right, bottom].map(|edge| edge as f32), ..window };
        Self { setting, glass, crystal: Crystal::new(state), corners }
    }

    /// A picture that is `width` pixels across, or wider if the dots need it.
    pub(crate) fn at_least(state: &State, look: Look, width: u32) -> Self {
        let module = state.config.module;
        let width = width.max(Self::least_width(module, look.framing));
        Self::new(state, look, Self::size_for(module, look.framing, width))
    }

    /// Whether [`Picture::update`] is enough to show `state` and `look` at `size`.
    pub fn suits(&self, state: &State, look: Look, size: [u32; 2]) -> bool {
        self.setting == Setting::new(state, look, size)
    }

    /// The whole picture.
    pub fn bounds(&self) -> Rect {
        let [right, bottom] = self.setting.size.map(|length| length as i32);
        Rect { left: 0, top: 0, right, bottom }
    }

    /// The dots of the cell at `column`, `row`.
    pub fn cell_rect(&self, column: u8, row: u8) -> Rect {
        let (left, right) = self.glass.axes[0].span(column.into());
        let (top, bottom) = self.glass.axes[1].span(row.into());
        Rect { left, top, right, bottom }
    }

    /// Whether some dot is still fading.
    pub fn is_moving(&self) -> bool {
        self.crystal.moving
    }

    /// Lets the dots follow `state` for `elapsed_ms`, or with `None` all the way. Returns the
    /// parts that now need painting.
    pub fn update(&mut self, state: &State, elapsed_ms: Option<f32>) -> Vec<Rect> {
        let mut parts: Vec<Rect> = Vec::new();
        let mut above = 0..0;
        for (row, columns) in (0..).zip(self.crystal.update(state, elapsed_ms)) {
            if !columns.is_empty() {
                let (first, last) =
                    (self.cell_rect(columns.start, row), self.cell_rect(columns.end - 1, row));
                // A dot's halo reaches less than a pitch beyond it.
                let [x, y] = self.glass.axes.map(|axis| axis.dot_pitch);
                let part = Rect {
                    left: first.left - x,
                    top: first.top - y,
                    right: last.right + x,
                    bottom: last.bottom + y,
                }
                .within(self.glass.view);
                match parts.last_mut() {
                    Some(previous) if above == columns => previous.bottom = part.bottom,
                    _ => parts.push(part),
                }
            }
            above = columns;
        }
        parts
    }

    /// Fills `surface` with `part` of the picture.
    pub fn paint(&self, part: Rect, surface: &mut Surface) {
        let Setting { module, framing, palette, .. } = self.setting;
        surface.reset(part.within(self.bounds()));
        if part.within(self.glass.view) != part {
            for shape in Drawing::new(module, framing, &palette).shapes {
                surface.draw(&shape.scaled(self.setting.scale()));
            }
        }
        self.glass.paint(&self.crystal, surface);
        surface.draw(&self.corners);
    }
}
