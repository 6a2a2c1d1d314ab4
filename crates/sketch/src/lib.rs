//! Runs an Arduino sketch as an Uno would, and gives the timed events on its display's wires.
//!
//! ```
//! use dotglass_emulator::Lcd;
//! use dotglass_sketch::Sketch;
//!
//! let mut sketch = Sketch::new(
//!     "#include <LiquidCrystal.h>
//!      LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
//!      void setup() { lcd.begin(8, 1); lcd.print(1000 * 1000); }
//!      void loop() {}",
//! )
//! .unwrap();
//! let mut lcd = Lcd::new(sketch.config(None)).unwrap();
//! sketch.advance(1_000_000_000).into_iter().for_each(|event| lcd.apply(event));
//! assert_eq!(lcd.state().text(), ["16960   "]);
//! ```
//!
//! Each part knows only those before it: `language` and `board`, then `machine`, `library`, and
//! [`Sketch`].

mod board;
mod language;
mod library;
mod limits;
mod machine;
mod panel;
mod sketch;
mod survey;

pub use board::{Control, Input, Setting, Widget};
pub use language::MAIN_FILE;
pub use sketch::Sketch;
