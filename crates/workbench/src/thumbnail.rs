//! A screen as a tiny picture: a pixel for each dot, and one between cells.

use crate::studio::Layout;
use dotglass_emulator::Rom;

const DOT: [u8; 3] = [0x1D, 0x2A, 0x0C];
const UNLIT_OPACITY: u8 = 18;

/// Dots to lay over the colour of the glass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Thumbnail {
    /// Pixels across and down.
    pub size: [u32; 2],
    /// Row by row.
    pub rgba: Vec<u8>,
}

impl Thumbnail {
    /// The screen with its samples and first frames, in the 5×8 font.
    pub fn of(layout: &Layout, rom: Rom) -> Self {
        let codes = layout.codes(rom);
        let [width, height] = [6 * codes.first().map_or(1, Vec::len) - 1, 9 * codes.len() - 1];
        let mut rgba = vec![0; 4 * width * height];
        for (row, codes) in codes.iter().enumerate() {
            for (column, &code) in codes.iter().enumerate() {
                let in_rom = rom.dots(code);
                let rows = layout.glyph_in(code).map_or(&in_rom[..], |glyph| &glyph.rows);
                for (y, dots) in rows.iter().take(8).enumerate() {
                    let first = 4 * ((9 * row + y) * width + 6 * column);
                    for (x, pixel) in rgba[first..][..20].as_chunks_mut().0.iter_mut().enumerate() {
                        let opacity = if dots & 0x10 >> x == 0 { UNLIT_OPACITY } else { 255 };
                        *pixel = [DOT[0], DOT[1], DOT[2], opacity];
                    }
                }
            }
        }
        Self { size: [width as u32, height as u32], rgba }
    }
}
