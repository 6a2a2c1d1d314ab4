//! A load cell behind an HX711.

use super::gauges::gauges;
use super::kit::Kit;
use crate::board::Widget::Slider;
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "scale",
    |wiring| {
        gauges(wiring, &[("weight", 0.0, Slider { min: 0.0, max: 5000.0, step: 1.0, unit: "g" })])
    },
    &[("__scale", |call| KIT.attach(call))],
    &[Library { files: "HX711.h", text: include_str!("hx711.h") }],
);
