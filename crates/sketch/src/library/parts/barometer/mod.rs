//! Bosch's BMP085, BMP180, BMP280 and BME280, as their libraries see them.

use super::gauges::{Gauge, gauges};
use super::kit::Kit;
use crate::board::Widget::Slider;
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "barometer",
    // Only the BME280 has a wiring, to say that it measures humidity too.
    |wiring| gauges(&[], &GAUGES[..if wiring.is_empty() { 2 } else { 3 }]),
    &[("__barometer", |call| KIT.attach(call))],
    &[Library {
        files: "Adafruit_BMP085.h Adafruit_BMP280.h Adafruit_BME280.h",
        text: include_str!("adafruit.h"),
    }],
);

const GAUGES: [Gauge; 3] = [
    ("temperature", 22.0, Slider { min: -40.0, max: 85.0, step: 0.1, unit: "°C" }),
    ("pressure", 1008.0, Slider { min: 300.0, max: 1100.0, step: 1.0, unit: "hPa" }),
    ("humidity", 45.0, Slider { min: 0.0, max: 100.0, step: 1.0, unit: "%" }),
];
