//! A changing display as an animated GIF.

use crate::{Look, Picture, Rect, Surface};
use color_quant::NeuQuant;
use dotglass_emulator::State;
use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use std::{collections::BTreeMap, mem::replace};

const TRANSPARENT: u8 = 255;

/// A looping GIF that shows each of `states` for `frame_ms`. It is `width` pixels across, or wider
/// if the dots need it.
///
/// # Errors
/// If the encoder fails.
pub fn gif(
    states: &[State],
    frame_ms: u16,
    look: Look,
    width: u32,
) -> Result<Vec<u8>, EncodingError> {
    // One palette for every frame, or the still parts would flicker.
    let (mut samples, mut bounds) = (Vec::new(), Rect::default());
    film(states, frame_ms, look, width, |surface, _| {
        bounds = if samples.is_empty() { surface.rect() } else { bounds };
        let pixels = surface.rgba().as_chunks::<4>().0;
        let some = pixels.iter().step_by((pixels.len() / 4000) | 1).filter(|pixel| pixel[3] > 127);
        samples.extend(some.flat_map(|&[red, green, blue, _]| [red, green, blue, 255]));
    });
    let quantiser = NeuQuant::new(1 + samples.len() as i32 / 400_000, TRANSPARENT.into(), &samples);
    let mut known = BTreeMap::new();
    let mut index = |&[red, green, blue, alpha]: &[u8; 4]| match alpha {
        ..128 => TRANSPARENT,
        _ => {
            let colour = [red, green, blue, 255];
            *known.entry(colour).or_insert_with(|| quantiser.index_of(&colour) as u8)
        }
    };

    let palette = [quantiser.color_map_rgb(), vec![0; 3]].concat();
    let mut encoder =
        Encoder::new(Vec::new(), bounds.width() as u16, bounds.height() as u16, &palette)?;
    let mut result = encoder.set_repeat(Repeat::Infinite);
    let mut shown = vec![[0; 4]; bounds.width() * bounds.height()];
    film(states, frame_ms, look, width, |surface, ms| {
        let rect = surface.rect();
        // What has not changed is left transparent, which packs far smaller.
        let mut buffer = Vec::new();
        for (y, row) in (rect.top as usize..).zip(surface.rgba().as_chunks().0.chunks(rect.width()))
        {
            let under = shown.iter_mut().skip(y * bounds.width() + rect.left as usize);
            let change = |(new, old): (&[u8; 4], _)| {
                if replace(old, *new) == *new { TRANSPARENT } else { index(new) }
            };
            buffer.extend(row.iter().zip(under).map(change));
        }
        let frame = Frame {
            left: rect.left as u16,
            top: rect.top as u16,
            width: rect.width() as u16,
            height: rect.height() as u16,
            delay: (ms / 10) as u16,
            dispose: DisposalMethod::Keep,
            transparent: Some(TRANSPARENT),
            buffer: buffer.into(),
            ..Frame::default()
        };
        if result.is_ok() {
            result = encoder.write_frame(&frame);
        }
    });
    result.and_then(|()| encoder.into_inner())
}

/// Calls `shoot` with each part that changes, and the milliseconds that it shows for.
fn film(
    states: &[State],
    frame_ms: u16,
    look: Look,
    width: u32,
    mut shoot: impl FnMut(&Surface, u32),
) {
    let [first, later @ ..] = states else { return };
    let mut drawn = Picture::at_least(first, look, width);
    let size = [drawn.bounds().width() as u32, drawn.bounds().height() as u32];
    let (mut surface, mut shown_ms) = (Surface::default(), u32::from(frame_ms));
    drawn.paint(drawn.bounds(), &mut surface);
    for state in later {
        let changed = if drawn.suits(state, look, size) {
            drawn.update(state, look.fade.then_some(frame_ms.into())).into_iter().reduce(around)
        } else {
            drawn = Picture::new(state, look, size);
            Some(drawn.bounds())
        };
        if let Some(part) = changed {
            shoot(&surface, std::mem::take(&mut shown_ms));
            drawn.paint(part, &mut surface);
        }
        shown_ms += u32::from(frame_ms);
    }
    shoot(&surface, shown_ms);
}

fn around(a: Rect, b: Rect) -> Rect {
    Rect {
        left: a.left.min(b.left),
        top: a.top.min(b.top),
        right: a.right.max(b.right),
        bottom: a.bottom.max(b.bottom),
    }
}
