//! The bindings under `Lcd` and the element.

mod core;
mod records;
mod setup;
mod view;
