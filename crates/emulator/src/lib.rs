//! An HD44780/SPLC780D character LCD: controller, bus, backpacks, character ROMs and a doctor
//! that says why a program fails. It is `no_std` and has no clock of its own.
//!
//! ```
//! use dotglass_emulator::{Config, Lcd};
//!
//! let mut lcd = Lcd::new(Config::default())?;
//! lcd.print("21°C");
//! assert_eq!(lcd.state().text()[0].trim_end(), "21°C");
//! assert_eq!(lcd.state().code(2, 0), 0xDF);
//! assert!(lcd.findings().is_empty());
//! # Ok::<(), dotglass_emulator::ConfigError>(())
//! ```
//!
//! [`Lcd`] is the front door. Everything that it holds can be read through its [`State`].

#![no_std]

extern crate alloc;

mod burst;
mod bus;
mod config;
mod controller;
mod doctor;
mod driver;
mod frame;
#[cfg(feature = "embedded-hal")]
pub mod hal;
mod instruction;
mod lcd;
mod module;
mod options;
mod rom;
mod state;
mod trace;
pub mod words;

pub use bus::{Access, Backpack, Event, Expander, Half, Pins, Signal};
pub use config::{Config, ConfigError};
pub use controller::{Controller, Ram};
pub use doctor::{Clash, Finding, Remark, Severity, Site, Stray, Symptom};
pub use frame::{Cell, Frame, MAX_DOT_ROWS};
pub use instruction::{Control, Direction, Entry, Font, Function, Instruction, Lines, Width};
pub use lcd::Lcd;
pub use module::{BusLimits, Glass, Module, Place, Size, Wiring};
pub use options::{Bus, Start, Supply, Timing};
pub use rom::{Piece, Rom, SUBSTITUTE, UNNAMED};
pub use state::{Chip, Select, State};
pub use trace::{Carriage, Trace, Transfer};
pub use words::Named;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
