//! One drawing across several cells.

use dotglass_glyph::{Bitmap, SHORT};

/// A block of cells that moves as one. Text shows through those that are blank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// Its parts are named after it.
    pub name: String,
    /// The column and row of its top left cell.
    pub cell: [u8; 2],
    /// Cells across and down.
    pub size: [u8; 2],
    /// At the largest size, so that shrinking the block loses no dots.
    pub dots: Bitmap,
}

fn blank([columns, rows]: [u8; 2]) -> Bitmap {
    Bitmap::new(columns.into(), &vec![0; usize::from(columns) * usize::from(rows) * SHORT])
}

impl Default for Picture {
    fn default() -> Self {
        Self { name: "picture".into(), cell: [0, 0], size: [3, 2], dots: blank(Self::MAX_SIZE) }
    }
}

impl Picture {
    /// The most cells across and down.
    pub const MAX_SIZE: [u8; 2] = [8, 4];

    /// The dots within its size.
    pub fn bitmap(&self) -> Bitmap {
        blank(self.size).redrawn(|dot| self.dots.get(dot))
    }

    /// Whether no dot is lit, even outside its size.
    pub fn is_blank(&self) -> bool {
        self.dots.rows().iter().all(|&row| row == 0)
    }

    pub(crate) fn set_bitmap(&mut self, bitmap: &Bitmap) {
        let [width, height] = bitmap.size();
        let source = |[x, y]: [i32; 2]| if x < width && y < height { bitmap } else { &self.dots };
        self.dots = self.dots.redrawn(|dot| source(dot).get(dot));
    }

    /// The column, row and dots of each cell that has any.
    pub(crate) fn parts(&self) -> Vec<([u8; 2], [u8; SHORT])> {
        let (dots, stride) = (self.dots.rows(), usize::from(Self::MAX_SIZE[0]));
        let part = |[x, y]: [u8; 2]| {
            let first = usize::from(y) * SHORT * stride + usize::from(x);
            (
                [self.cell[0] + x, self.cell[1] + y],
                std::array::from_fn(|row| dots[first + row * stride]),
            )
        };
        let offsets = (0..self.size[1]).flat_map(|y| (0..self.size[0]).map(move |x| [x, y]));
        offsets.map(part).filter(|(_, rows)| *rows != [0; SHORT]).collect()
    }
}
