//! Arduino's core and the two LCD libraries.
//!
//! The headers declare them in the sketch's own language, so that overloads, defaults and
//! conversions work as they do for any function. A function with no body there is in these tables.

mod core;
mod format;
mod lcd;
mod printf;
mod table;
mod text;

use crate::language::{Prelude, code::Code};
use crate::machine::Native;
use dotglass_text::Mistake;

const HEADERS: [&str; 4] = [
    include_str!("core.h"),
    include_str!("text.h"),
    include_str!("streams.h"),
    include_str!("lcd.h"),
];

const TABLES: [table::Table; 3] = [core::TABLE, lcd::TABLE, text::TABLE];

thread_local! {
    /// Parsed only once, as that takes longer than most sketches and every keystroke compiles.
    static PRELUDE: Result<Prelude, Mistake> = Prelude::new(
        &HEADERS.concat(),
        TABLES.into_iter().flatten().map(|&(name, _)| name).collect(),
    );
}

/// The code of a sketch that may use the library.
pub fn compile(source: &str) -> Result<Code, Mistake> {
    PRELUDE.with(|prelude| prelude.as_ref().map_err(Mistake::clone)?.compile(source))
}

/// The functions that such code calls by their positions.
pub fn natives() -> Vec<Native> {
    TABLES.into_iter().flatten().map(|&(_, native)| native).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_whole_library_compiles() {
        super::PRELUDE.with(|prelude| assert_eq!(prelude.as_ref().unwrap().mistakes(), []));
    }
}
