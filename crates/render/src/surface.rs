//! A rectangle of pixels, and shapes drawn into it.

use crate::colour::mix;
use crate::drawing::{Paint, Shape};

/// A rectangle of whole pixels; `right` and `bottom` are one past the end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Rect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Rect {
    /// Pixels across.
    pub fn width(self) -> usize {
        (self.right - self.left).max(0) as usize
    }

    /// Pixels down.
    pub fn height(self) -> usize {
        (self.bottom - self.top).max(0) as usize
    }

    pub(crate) fn within(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }
}

/// The pixels of one part of a picture.
#[derive(Default)]
pub struct Surface {
    rect: Rect,
    pixels: Vec<u32>,
}

impl Surface {
    /// The part of the picture that it holds.
    pub fn rect(&self) -> Rect {
        self.rect
    }

    /// Red, green, blue and straight alpha, row by row.
    pub fn rgba(&self) -> &[u8] {
        const { assert!(cfg!(target_endian = "little")) };
        bytemuck::cast_slice(&self.pixels)
    }

    pub(crate) fn reset(&mut self, rect: Rect) {
        self.rect = rect;
        self.pixels = vec![0; rect.width() * rect.height()];
    }

    /// The pixels of row `y` that lie under `part`, which must be within the surface.
    pub(crate) fn line(&mut self, y: i32, part: Rect) -> &mut [u32] {
        let start = (y - self.rect.top) as usize * self.rect.width();
        let start = start + (part.left - self.rect.left) as usize;
        self.pixels.get_mut(start..start + part.width()).unwrap_or_default()
    }

    /// Draws `shape`, whose lengths are in pixels.
    pub(crate) fn draw(&mut self, shape: &Shape) {
        let [left, top, right, bottom] = shape.edges;
        let (radius, ramp) = (shape.radius, 1.0 + shape.blur);
        let reach = if shape.paint == Paint::Corners { 0.0 } else { ramp };
        let [from_x, from_y] = [left, top].map(|edge| (edge - reach) as i32);
        let [to_x, to_y] = [right, bottom].map(|edge| (edge + reach) as i32);
        let part = Rect { left: from_x, top: from_y, right: to_x, bottom: to_y }.within(self.rect);
        let edge = |distance: f32| (distance / ramp + 0.5).clamp(0.0, 1.0);
        let inset = radius.max(ramp);

        for y in part.top..part.bottom {
            let centre_y = y as f32 + 0.5;
            let down = (top + radius - centre_y).max(centre_y - bottom + radius);
            if shape.paint == Paint::Corners && down <= 0.0 {
                continue;
            }
            let cover_y = edge(centre_y - top) - edge(centre_y - bottom);
            let along = ((centre_y - top) / (bottom - top)).clamp(0.0, 1.0);
            let colour = shape.colours[0].mix(shape.colours[1], (along * 256.0) as u32).pixel();
            let amount = |cover: f32| match shape.paint {
                Paint::Corners => 256 - (cover * 256.0) as u32,
                _ => (cover * shape.opacity * 256.0) as u32,
            };
            let in_the_middle = amount(cover_y);
            for (x, pixel) in (part.left..).zip(self.line(y, part)) {
                let centre_x = x as f32 + 0.5;
                let amount = if centre_x > left + inset && centre_x < right - inset {
                    in_the_middle
                } else {
                    let mut cover = cover_y * (edge(centre_x - left) - edge(centre_x - right));
                    let across = (left + radius - centre_x).max(centre_x - right + radius);
                    if radius > 0.0 && across > 0.0 && down > 0.0 {
                        cover = cover.min(edge(radius - (across * across + down * down).sqrt()));
                    }
                    amount(cover)
                };
                *pixel = match (shape.paint, *pixel >> 24) {
                    _ if amount == 0 => continue,
                    (Paint::Hole, _) => mix(*pixel, *pixel & 0xFF_FFFF, amount),
                    (_, 0) => mix(colour & 0xFF_FFFF, colour, amount),
                    _ => mix(*pixel, colour, amount),
                };
            }
        }
    }
}
