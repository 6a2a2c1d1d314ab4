//! Text to a program: tokens, macros, syntax, a checked tree, and last the code that the machine runs.
//!
//! It knows the library only as a [`Prelude`]: declarations that come before every sketch.

pub mod arithmetic;
mod check;
pub mod code;
mod lexer;
mod literal;
mod parse;
mod prelude;
mod preprocess;
mod project;
mod syntax;
pub mod tree;
mod types;
mod unsupported;

pub use prelude::{Library, MAIN_FILE, Prelude};
