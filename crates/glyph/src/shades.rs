//! Tracing a picture from an image.

use crate::Bitmap;

/// An image as lightness, to trace a picture from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shades {
    width: usize,
    lightness: Vec<u8>,
}

impl Shades {
    /// From RGBA pixels, with white behind what is transparent.
    pub fn new(width: usize, rgba: &[u8]) -> Self {
        let lightness = rgba.as_chunks().0.iter().map(|pixel: &[u8; 4]| {
            let [red, green, blue, alpha] = pixel.map(u32::from);
            (255 - (255 - (2 * red + 5 * green + blue) / 8) * alpha / 255) as u8
        });
        Self { width: width.max(1), lightness: lightness.collect() }
    }

    /// Fits the image into a bitmap like `frame`, lighting the dots darker than `threshold`. The
    /// gaps between cells hide their part of it, as they do on the glass.
    pub fn trace(&self, frame: &Bitmap, threshold: u8) -> Bitmap {
        let spread = |[x, y]: [i32; 2]| [(x + x / 5) as f32, (y + y / 8) as f32];
        let area = spread(frame.size().map(|dots| dots - 1)).map(|last| last + 1.0);
        let image = [self.width, self.lightness.len() / self.width];
        // A picture of exactly these dots is taken dot for dot.
        if image == frame.size().map(|dots| dots as usize) {
            return frame.redrawn(|[x, y]| {
                self.lightness[y as usize * self.width + x as usize] < threshold
            });
        }
        let scale = (image[0] as f32 / area[0]).max(image[1] as f32 / area[1]);
        frame.redrawn(|dot| {
            let [across, down] = [0, 1].map(|axis| {
                let start =
                    (spread(dot)[axis] - area[axis] / 2.0) * scale + image[axis] as f32 / 2.0;
                let end = (start + scale).max(start.floor() + 1.0);
                start.max(0.0) as usize..(end.max(0.0) as usize).min(image[axis])
            });
            let count = across.len() * down.len();
            let pixels = down.flat_map(|y| across.clone().map(move |x| y * self.width + x));
            let sum: usize = pixels.map(|index| usize::from(self.lightness[index])).sum();
            sum < count * usize::from(threshold)
        })
    }
}
