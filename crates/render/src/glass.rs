//! The pixels of the glass: backlight, dots, and the shadow or glow that the dots give.
//!
//! Everything that depends on position alone is worked out once for each column and each row of
//! pixels, so painting needs no stored background and any rectangle can be painted by itself.

use crate::axis::Axis;
use crate::colour::blend;
use crate::crystal::Crystal;
use crate::{Palette, Rect, Surface};

/// What one column or row of pixels has. Fractions are 256ths.
#[derive(Clone, Copy, PartialEq)]
struct Sample {
    light: u16,
    dot: u16,
    cover: u16,
    /// The halo is `halo_mix` of the way from dot `halo` to the next.
    halo: u16,
    halo_mix: u16,
}

pub(crate) struct Glass {
    pub view: Rect,
    pub axes: [Axis; 2],
    samples: [Vec<Sample>; 2],
    /// The glass, the halo and the dots at each level of light.
    shades: Vec<[u64; 3]>,
    halo_strength: u32,
}

/// The backlight at `along` (0 to 1) one axis, as a fraction of that in the middle. `rim` is the
/// width of the bezel's shadow in the same measure.
pub(crate) fn light(along: f32, rim: f32, vertical: bool) -> f32 {
    let out = (2.0 * along - 1.0) * (2.0 * along - 1.0);
    // The LEDs are at the right-hand end.
    let fall = if vertical { 0.10 * out } else { 0.13 * out * out + 0.05 * (1.0 - along) };
    let shadow = |distance: f32, depth: f32| {
        let near = (1.0 - distance / rim).max(0.0);
        if rim > 0.0 { depth * near * near } else { 0.0 }
    };
    1.0 - fall - shadow(along, if vertical { 0.55 } else { 0.4 }) - shadow(1.0 - along, 0.25)
}

impl Glass {
    /// `rim` is the width of the bezel's shadow in pixels.
    pub fn new(view: Rect, axes: [Axis; 2], palette: &Palette, rim: f32) -> Self {
        let sample = |axis: Axis, from: i32, to: i32, vertical: bool| {
            // A positive display's dots throw a shadow on the reflector behind them; a negative
            // display's glow.
            let throw = if palette.negative {
                0
            } else if vertical {
                105
            } else {
                70
            };
            let length = (to - from) as f32;
            let mut samples = Vec::new();
            for pixel in from..to {
                let (dot, cover) = axis.dot_at(pixel);
                let (halo, between) = axis.between(pixel * 256 + 128 - throw * axis.dot_pitch);
                let halo_mix =
                    if palette.negative { between } else { (between * 2 - 128).clamp(0, 256) };
                let light = light(((pixel - from) as f32 + 0.5) / length, rim / length, vertical);
                let light = (light * 255.0) as u16;
                samples.push(Sample { light, dot, cover, halo, halo_mix: halo_mix as u16 });
            }
            samples
        };
        let mut shades = Vec::new();
        for light in 0..256 {
            let (glass, dots) = palette.at(light);
            let halo = if palette.negative { dots } else { glass.mix(dots, 200) };
            shades.push([glass.spaced(), halo.spaced(), dots.spaced()]);
        }
        let samples = [
            sample(axes[0], view.left, view.right, false),
            sample(axes[1], view.top, view.bottom, true),
        ];
        // Around dots of a pixel or two, a halo is only blur.
        let halo_strength = match (axes[0].dot_pitch, palette.negative) {
            (..3, _) => 0,
            (_, true) => 52,
            (_, false) => 58,
        };
        Self { view, axes, samples, shades, halo_strength }
    }

    pub fn paint(&self, crystal: &Crystal, surface: &mut Surface) {
        let part = self.view.within(surface.rect());
        let range = |axis: usize, first: i32, count| {
            self.samples[axis].get(first as usize..first as usize + count).unwrap_or_default()
        };
        let columns = range(0, part.left - self.view.left, part.width());
        let rows = range(1, part.top - self.view.top, part.height());
        let (Some(top), Some(bottom)) = (rows.first(), rows.last()) else { return };
        // Each row of dots is spread over the columns once: its level there, and its halo's.
        let mut spread = vec![[0; 2]; usize::from(bottom.halo + 3 - top.halo) * columns.len()];
        let (spread, shades, mut at) = (&mut spread[..], &self.shades[..], 0);
        for index in top.halo..bottom.halo + 3 {
            let dots = crystal.row(index.into());
            for column in columns {
                let dot = (level(dots, column.dot) * u32::from(column.cover)) >> 8;
                spread[at] = [dot as u8, halo(dots, column)];
                at += 1;
            }
        }
        let start = |index: u16| usize::from(index.saturating_sub(top.halo)) * columns.len();
        for (y, row) in (part.top..).zip(rows) {
            let (row_light, cover) = (u32::from(row.light), u32::from(row.cover));
            let from_below = self.halo_strength * u32::from(row.halo_mix);
            let from_above = self.halo_strength * 256 - from_below;
            let (own, above, below) = (start(row.dot), start(row.halo), start(row.halo + 1));
            let dots = spread[own..].iter().zip(&spread[above..]).zip(&spread[below..]);
            let line = surface.line(y, part).iter_mut().zip(columns).zip(dots);
            for ((pixel, column), (([own, _], [_, above]), [_, below])) in line {
                let light = (u32::from(column.light) * row_light) >> 8;
                let halo = u32::from(*above) * from_above + u32::from(*below) * from_below;
                let dot = (u32::from(*own) * cover) >> 8;
                *pixel = blend(&shades[light as usize], halo >> 16, dot);
            }
        }
    }
}

#[inline(always)]
fn level(row: &[u8], index: u16) -> u32 {
    row.get(usize::from(index)).map_or(0, |&level| level.into())
}

#[inline(always)]
fn halo(row: &[u8], column: &Sample) -> u8 {
    let mix = u32::from(column.halo_mix);
    ((level(row, column.halo) * (256 - mix) + level(row, column.halo + 1) * mix) >> 8) as u8
}
