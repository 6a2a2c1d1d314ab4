//! Drawing the picture, and sharing the slots with it.

use crate::history::Edit;
use crate::{Bench, Picture, Surface};
use dotglass_emulator::Font;
use dotglass_glyph::{Bitmap, Mosaic, Shades};

impl Bench {
    fn slots_for_picture(&self) -> Vec<u8> {
        let (own, free) = (&self.work.picture.slots, self.free_slots());
        (0..8).filter(|slot| own.contains(slot) || free.contains(slot)).collect()
    }

    /// The slots that the picture needs, and how many it can have.
    pub fn picture_slots(&self) -> [usize; 2] {
        let free = self.slots_for_picture();
        [
            Mosaic::fit(&self.bitmap(Surface::Picture), self.state().config.rom, &free).needed,
            free.len(),
        ]
    }

    /// Changes how many cells the picture spans.
    pub fn resize_picture(&mut self, size: [u8; 2]) {
        self.by_hand(Edit::Single, |bench| {
            let was_drawn = bench.work.picture.dots != Picture::default().dots;
            let old = bench.work.picture.cells(bench.state().config.module);
            bench.work.picture.size =
                [0, 1].map(|axis| size[axis].clamp(1, Picture::MAX_SIZE[axis]));
            if was_drawn {
                old.into_iter().for_each(|cell| bench.put(cell, b' '));
                bench.show_picture(&bench.bitmap(Surface::Picture));
            }
        });
    }

    /// Draws the picture from an image, lighting what is darker than `threshold`.
    pub fn trace_image(&mut self, image: &Shades, threshold: u8) {
        self.redraw(Surface::Picture, Edit::Knob, |bitmap| {
            *bitmap = image.trace(bitmap, threshold)
        });
    }

    pub(crate) fn show_picture(&mut self, bitmap: &Bitmap) {
        self.use_font(Font::Short);
        let mosaic = Mosaic::fit(bitmap, self.state().config.rom, &self.slots_for_picture());
        let (picture, [width, height]) = (&mut self.work.picture, bitmap.size());
        let source = |[x, y]: [i32; 2]| {
            if x < width && y < height { bitmap } else { &picture.dots }.get([x, y])
        };
        picture.dots = picture.dots.redrawn(source);
        let taken = mosaic.glyphs.iter().map(|glyph| glyph.0).collect();
        for slot in std::mem::replace(&mut picture.slots, taken) {
            if !picture.slots.contains(&slot) {
                self.work.names[usize::from(slot)].clear();
                self.lcd.create_char(slot, &[]);
            }
        }
        for (slot, rows) in mosaic.glyphs {
            self.work.names[usize::from(slot)] = format!("part{slot}");
            self.lcd.create_char(slot, &rows);
        }
        let cells = self.work.picture.cells(self.state().config.module);
        for (cell, code) in cells.into_iter().zip(mosaic.codes) {
            self.put(cell, code.unwrap_or(b' '));
        }
    }
}
