//! Syntax to the checked tree: names, types and storage.

mod bodies;
mod calls;
mod checker;
mod classes;
mod conversions;
mod declarations;
mod expressions;
mod folding;
mod functions;
mod heap;
mod initialisers;
mod items;
mod labels;
mod lambdas;
mod lifetimes;
mod members;
mod names;
mod operators;
mod overloads;
mod program;
mod statements;
mod storage;
mod symbols;
mod templates;
mod typed;
mod types;

#[cfg(test)]
pub use program::whole_library;
pub use program::{Sources, program};
