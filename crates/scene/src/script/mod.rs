//! The bus script: a list of bus steps, one a line. `docs/script.md` is its manual.

mod error;
mod export;
mod line;
mod parse;
mod player;

pub use error::ScriptError;
pub use export::export_trace;
pub(crate) use line::number;
pub use player::Player;

use dotglass_emulator::{Access, Lcd, Select};

/// One thing that a script does. A line can have many.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Op {
    Byte(Access, u8),
    Nibble(Access, u8),
    /// One character, as a range of [`Script::texts`].
    Print(u32, u32),
    /// A glyph's code, and where its eleven rows start in [`Script::rows`].
    Glyph(u8, u32),
    At(u8, u8),
    I2c(u8),
    /// Begins a transaction with the backpack.
    I2cStart,
    Clear,
    Poll,
    Backlight(bool),
    Select(Select),
    Wait(u64),
    Pace(u64),
    /// `None` repeats for ever.
    Repeat(Option<u32>),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Step {
    op: Op,
    line: u32,
    column: u32,
}

/// A script that has no errors.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    steps: Vec<Step>,
    texts: String,
    rows: Vec<u8>,
    /// How many steps a whole run takes; `u64::MAX` if it never ends.
    length: u64,
}

impl Script {
    /// The longest source, which holds a trace of 100,000 transfers with room to spare.
    pub const MAX_BYTES: usize = 4_000_000;

    /// Checks that every step suits `lcd`'s module and bus.
    ///
    /// # Errors
    /// At the first step that does not.
    pub fn check(&self, lcd: &Lcd) -> Result<(), ScriptError> {
        let config = &lcd.state().config;
        let (columns, rows) = (config.module.columns, config.module.rows);
        for &Step { op, line, column } in &self.steps {
            let reason = match op {
                Op::At(_, row) if row >= rows => format!(
                    "A {columns}×{rows} display has no row {row}. Write the column first, and count from 0."
                ),
                Op::I2cStart if config.backpack().is_none() => {
                    "This display has no backpack. Use a bus such as pcf8574.".into()
                }
                _ => continue,
            };
            return Err(ScriptError { line, column, reason });
        }
        Ok(())
    }
}
