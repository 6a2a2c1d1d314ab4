//! Runs a program's code against a board. It knows the library only as a list of [`Native`]s.

mod memory;
mod native;
mod run;

pub use memory::{Fault, Memory, Value};
pub use native::{Call, Native};
pub use run::{Machine, Status};
