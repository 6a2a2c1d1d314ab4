//! Where typing has got to.

use dotglass_emulator::{SUBSTITUTE, State};

#[derive(Debug, Default)]
pub(crate) struct Typist {
    /// Cells from the first, in reading order. After the last is typed, it is one past the end.
    pub at: usize,
    /// The last character filled its row, so a line break has nothing left to do.
    pub has_wrapped: bool,
    /// The cells that show a substitute, and what for.
    pub missing: Vec<([u8; 2], char)>,
}

pub(crate) fn cell_count(state: &State) -> usize {
    usize::from(state.config.module.columns) * usize::from(state.config.module.rows)
}

impl Typist {
    pub fn keep_within(&mut self, state: &State) {
        self.at = self.at.min(cell_count(state));
        self.missing.retain(|&([column, row], _)| state.code(column, row) == SUBSTITUTE);
    }
}
