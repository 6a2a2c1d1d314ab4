//! What each file of natives is made of.

use crate::language::arithmetic::from_float;
use crate::machine::{Fault, Native, Value};

/// Natives, by their names in the headers.
pub type Table = &'static [(&'static str, Native)];

pub fn int(value: impl Into<i64>) -> Result<Value, Fault> {
    Ok(value.into().into())
}

pub fn float(value: f32) -> Result<Value, Fault> {
    int(from_float(value))
}
