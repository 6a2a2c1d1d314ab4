//! A display as a PNG file.

use crate::{Look, Picture, Surface};
use dotglass_emulator::State;

/// A PNG that is `width` pixels across, or wider if the dots need it.
///
/// # Errors
/// If the encoder fails.
pub fn png(state: &State, look: Look, width: u32) -> Result<Vec<u8>, png::EncodingError> {
    let (picture, mut surface) = (Picture::at_least(state, look, width), Surface::default());
    let bounds = picture.bounds();
    picture.paint(bounds, &mut surface);
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, bounds.width() as u32, bounds.height() as u32);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header()?.write_image_data(surface.rgba())?;
    Ok(file)
}
