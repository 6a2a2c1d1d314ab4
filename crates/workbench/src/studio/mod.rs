//! What is designed: a bank of glyphs, and screens that use them. It knows no display.

mod bank;
mod layout;
mod name;
mod picture;
mod screen;
mod whole;

pub use bank::{BankGlyph, GlyphId, MAX_FRAMES, MAX_GLYPHS, Rows, rows_of};
pub use layout::Layout;
pub use name::MAX_NAME_LENGTH;
pub(crate) use name::shortened;
pub use picture::Picture;
pub use screen::{Cell, MAX_FIELDS, MAX_PICTURES, MAX_SCREENS, MAX_SIZE, Screen};
pub use whole::{FRAME_MS, Studio};
