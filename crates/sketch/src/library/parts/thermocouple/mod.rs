//! A K-type thermocouple behind a MAX6675.

use super::gauges::gauges;
use super::kit::Kit;
use crate::board::Widget::Slider;
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "thermocouple",
    |wiring| {
        gauges(
            wiring,
            &[("temperature", 22.0, Slider { min: 0.0, max: 1023.75, step: 0.25, unit: "°C" })],
        )
    },
    &[("__thermocouple", |call| KIT.attach(call))],
    &[Library { files: "max6675.h", text: include_str!("max6675.h") }],
);
