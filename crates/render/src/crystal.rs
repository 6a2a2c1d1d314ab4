//! The liquid crystal: how dark each dot is, from the drive voltage and the time it has had.

use dotglass_emulator::{Cell, Lines, Module, State};
use std::ops::Range;

/// Dot levels, 0 to 255, with an empty column and row around every cell.
pub(crate) struct Crystal {
    levels: Vec<u8>,
    pub stride: usize,
    pub dot_rows: usize,
    /// Some dot has not reached its level yet.
    pub moving: bool,
}

/// The dot rows in a cell of this glass. Glass with one row has room for the 5×10 font.
pub(crate) fn dot_rows(state: &State) -> usize {
    let is_one_row = state.config.module.lines() == Lines::One;
    if is_one_row { state.chips[0].controller.function.dot_rows() } else { 8 }
}

impl Crystal {
    pub fn new(state: &State) -> Self {
        let module = state.config.module;
        let dot_rows = dot_rows(state);
        let stride = usize::from(module.columns) * 6 + 1;
        let levels = vec![0; stride * (usize::from(module.rows) * (dot_rows + 1) + 1)];
        let mut crystal = Self { levels, stride, dot_rows, moving: false };
        crystal.update(state, None);
        crystal
    }

    pub fn row(&self, index: usize) -> &[u8] {
        self.levels.get(index * self.stride..(index + 1) * self.stride).unwrap_or_default()
    }

    /// Moves every dot towards what `state` drives, by `elapsed_ms` of response time or, with
    /// `None`, all the way. Returns the columns that changed in each row of characters.
    pub fn update(&mut self, state: &State, elapsed_ms: Option<f32>) -> [Range<u8>; 4] {
        let module = state.config.module;
        let [rise, fall] = module.response_ms.map(|response| step(response, elapsed_ms));
        let mut changed = [const { 0..0 }; 4];
        self.moving = false;
        for (column, row) in module.cells() {
            let cell = driven(state, column, row);
            let [off, on] = levels(module, state.contrast_mv, cell.duty);
            let corner = (usize::from(row) * (self.dot_rows + 1) + 1) * self.stride
                + usize::from(column) * 6
                + 1;
            let mut moved = false;
            for (dot_row, bits) in cell.dots.into_iter().enumerate().take(self.dot_rows) {
                let start = corner + dot_row * self.stride;
                for (dot, level) in self.levels[start..start + 5].iter_mut().enumerate() {
                    let target = if bits << dot & 0x10 != 0 { on } else { off };
                    if *level != target {
                        *level =
                            approach(*level, target, if target > *level { rise } else { fall });
                        moved = true;
                        self.moving |= *level != target;
                    }
                }
            }
            if moved {
                let span = &mut changed[usize::from(row) % 4];
                *span = if span.end == 0 { column } else { span.start }..column + 1;
            }
        }
        changed
    }
}

/// The cell as the glass gets it. On glass with two lines, rows 9 to 11 of the 5×10 font are
/// wired to the top of the line below.
fn driven(state: &State, column: u8, row: u8) -> Cell {
    let cell = state.cell(column, row);
    if cell.duty > 0 || row == 0 {
        return cell;
    }
    let mut spill = Cell::default();
    let above = state.cell(column, row - 1);
    spill.dots[..3].copy_from_slice(&above.dots[8..]);
    if spill.dots[..3] != [0; 3] {
        // Any duty will do that does not overdrive the rest of this cell.
        spill.duty = 16;
    }
    spill
}

/// The levels of an unlit and a lit dot.
fn levels(module: &Module, contrast_mv: u16, duty: u8) -> [u8; 2] {
    // Scanning fewer rows than the glass was made for drives each one harder. That is why a
    // module that was never initialised shows a row of blocks.
    let boost = match (duty, module.lines()) {
        (0, _) => return [0, 0],
        (8, Lines::Two) => 340,
        (11, Lines::Two) => 120,
        (16, Lines::One) => -340,
        _ => 0,
    };
    let over = i32::from(contrast_mv) - i32::from(module.best_contrast_mv) + boost;
    [
        curve(over, &[(-600, 0), (0, 20), (200, 70), (500, 245), (600, 255)]),
        curve(over, &[(-1200, 0), (-700, 60), (-250, 215), (0, 245), (200, 255)]),
    ]
}

fn curve(at: i32, points: &[(i32, i32); 5]) -> u8 {
    let mut level = points[0].1;
    for pair in points.windows(2) {
        let ((x0, y0), (x1, y1)) = (pair[0], pair[1]);
        if at > x0 {
            level = y0 + (y1 - y0) * (at.min(x1) - x0) / (x1 - x0).max(1);
        }
    }
    level as u8
}

/// The 256ths of the remaining way that a dot covers in `elapsed_ms`. Response time is from 10%
/// to 90%, which is 2.2 time constants.
fn step(response_ms: u16, elapsed_ms: Option<f32>) -> u32 {
    elapsed_ms.map_or(256, |elapsed| {
        let constants = 2.2 * elapsed / f32::from(response_ms);
        let growth = 1.0 + constants * (1.0 + constants * (0.5 + constants * constants / 6.0));
        256 - (256.0 / growth.max(1.0)) as u32
    })
}

fn approach(level: u8, target: u8, step: u32) -> u8 {
    // A little extra ends the tail that nobody can see.
    let distance = level.abs_diff(target);
    let covered = ((u32::from(distance) * step / 256) + 2).min(distance.into()) as u8;
    if target > level { level + covered } else { level - covered }
}
