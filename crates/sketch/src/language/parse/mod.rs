//! Tokens to syntax, by recursive descent.

mod declarations;
mod expressions;
mod items;
mod keywords;
mod parser;
mod paths;
mod statements;
mod types;

pub use parser::{Parser, Vocabulary, condition};
