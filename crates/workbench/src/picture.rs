//! One drawing across several cells.

use crate::history::Edit;
use crate::{Bench, Surface};
use dotglass_emulator::{Font, Module};
use dotglass_glyph::{Bitmap, Mosaic, SHORT, Shades};

/// A block of cells at the top right of the glass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// Cells across and down.
    pub(crate) size: [u8; 2],
    /// At the largest size, so that shrinking the block loses no dots.
    pub(crate) dots: Bitmap,
    /// The slots that it has taken.
    pub(crate) slots: Vec<u8>,
}

impl Default for Picture {
    fn default() -> Self {
        let [columns, rows] = Self::MAX_SIZE.map(usize::from);
        Self {
            size: [3, 2],
            dots: Bitmap::new(columns, &vec![0; columns * rows * SHORT]),
            slots: Vec::new(),
        }
    }
}

impl Picture {
    /// The most cells across and down.
    pub const MAX_SIZE: [u8; 2] = [8, 4];

    /// Cells across and down, on `module`.
    pub fn size(&self, module: &Module) -> [u8; 2] {
        [self.size[0], self.size[1].min(module.rows)]
    }

    pub(crate) fn bitmap(&self, module: &Module) -> Bitmap {
        let [columns, rows] = self.size(module).map(usize::from);
        Bitmap::new(columns, &vec![0; columns * rows * SHORT]).redrawn(|dot| self.dots.get(dot))
    }

    fn cells(&self, module: &Module) -> Vec<[u8; 2]> {
        let [columns, rows] = self.size(module);
        (0..rows)
            .flat_map(|row| {
                (module.columns - columns..module.columns).map(move |column| [column, row])
            })
            .collect()
    }

    /// Gives up a slot that now holds something else.
    pub(crate) fn release(&mut self, slot: u8) {
        self.slots.retain(|&own| own != slot);
    }
}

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
