//! A module as one library must be told of it, so that its addresses come out right.

use dotglass_emulator::{Module, Wiring};

pub(super) struct View {
    module: &'static Module,
    pub size: [u8; 2],
    by_line: bool,
}

impl View {
    /// For a library that starts row 3 at `third_row`, or with `None` just after row 1.
    pub fn new(module: &'static Module, third_row: Option<u8>) -> Self {
        let (size, by_line) = match (module.wiring, third_row) {
            (Wiring::Split, _) => ([8, 2], true),
            (Wiring::Twin, _) => ([module.columns, 2], true),
            (Wiring::Folded(start), None) if module.rows > 2 => ([start, 4], false),
            (Wiring::Folded(start), Some(fixed)) if module.rows > 2 && start != fixed => {
                ([start + module.columns, 2], true)
            }
            _ => ([module.columns, module.rows], false),
        };
        Self { module, size, by_line }
    }

    pub fn cell(&self, [column, row]: [u8; 2]) -> [u8; 2] {
        let place = self.module.place(column, row);
        if self.by_line { [place.offset, place.line] } else { [column, row] }
    }

    /// Why the size is not the one on the box, as the end of a line of code.
    pub fn remark(&self, comment: &str) -> String {
        let (module, [columns, rows]) = (self.module, self.size);
        if self.size == [module.columns, module.rows] {
            return String::new();
        }
        format!("  {comment} a {} is addressed as {columns}x{rows}", module.name)
    }
}
