//! How the machine calls a function that is written in Rust.

use super::memory::Memory;
use super::value::{Fault, Value};
use crate::board::Board;
use crate::language::arithmetic::to_float;

pub type Native = fn(&mut Call) -> Result<Value, Fault>;

pub struct Call<'a> {
    pub arguments: &'a [Value],
    pub memory: &'a mut Memory,
    pub board: &'a mut Board,
}

impl<'a> Call<'a> {
    /// A call through a pointer of the wrong type may bring too few.
    pub fn value(&self, index: usize) -> Value {
        self.arguments.get(index).cloned().unwrap_or_default()
    }

    pub fn int(&self, index: usize) -> i64 {
        self.value(index).bits
    }

    pub fn byte(&self, index: usize) -> u8 {
        self.int(index) as u8
    }

    pub fn size(&self, index: usize) -> usize {
        (self.int(index) as u16).into()
    }

    pub fn float(&self, index: usize) -> f32 {
        to_float(self.int(index))
    }

    pub fn text(&self, index: usize) -> &'a [u8] {
        self.arguments.get(index).map_or(&[], Value::text)
    }

    /// The bytes that one argument points at, as many as the next says.
    pub fn bytes(&self, index: usize) -> Vec<u8> {
        self.memory.bytes(&self.value(index), self.size(index + 1))
    }

    /// For a function that gives nothing.
    pub fn act(&mut self, act: impl FnOnce(&mut Board)) -> Result<Value, Fault> {
        act(self.board);
        Ok(Value::default())
    }
}
