//! Runs a program's code against a board. It knows the library only as a list of [`Native`]s.

mod memory;
mod native;
mod run;
mod value;

pub use memory::Memory;
pub use native::{Call, Native};
pub use run::{Machine, Status};
pub use value::{Fault, Origin, Value};
