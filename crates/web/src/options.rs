//! What an engine says of its display.

use dotglass_emulator::{Config, Named};
use serde::Serialize;
use tsify::Tsify;

/// The `LcdOptions` that a program decides.
#[derive(Serialize, Tsify)]
pub struct DisplayOptions {
    module: &'static str,
    bus: &'static str,
    start: &'static str,
    timing: &'static str,
    address: Option<u8>,
}

impl From<Config> for DisplayOptions {
    fn from(Config { module, bus, start, timing, address, .. }: Config) -> Self {
        Self {
            module: module.name,
            bus: bus.name(),
            start: start.name(),
            timing: timing.name(),
            address,
        }
    }
}
