//! Tokens to syntax, by recursive descent.

mod declarations;
mod expressions;
mod keywords;
mod parser;
mod statements;

pub use parser::{Parser, condition};
