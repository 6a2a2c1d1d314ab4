//! One drawing across several cells.

use dotglass_emulator::Module;
use dotglass_glyph::{Bitmap, SHORT};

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

    pub(crate) fn cells(&self, module: &Module) -> Vec<[u8; 2]> {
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
