//! A mains supply and its load, as a current clamp and a voltage sensor measure them.

use super::gauges::{Gauge, gauges};
use super::kit::Kit;
use crate::board::Widget::Slider;
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "mains",
    |_| gauges(&[], &GAUGES),
    &[("__mains", |call| KIT.attach(call))],
    &[Library { files: "EmonLib.h", text: include_str!("emon_lib.h") }],
);

const GAUGES: [Gauge; 2] = [
    ("current", 2.0, Slider { min: 0.0, max: 100.0, step: 0.1, unit: "A" }),
    ("voltage", 230.0, Slider { min: 0.0, max: 260.0, step: 1.0, unit: "V" }),
];
