//! Syntax to the checked tree: names, types and storage.

mod calls;
mod checker;
mod conversions;
mod declarations;
mod expressions;
mod functions;
mod initialisers;
mod operators;
mod program;
mod statements;
mod storage;
mod symbols;
mod typed;
mod types;

#[cfg(test)]
pub use program::library_mistakes;
pub use program::program;
