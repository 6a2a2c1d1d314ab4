//! The DHT11 and DHT22, which measure temperature and humidity.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Setting, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "dht",
    make,
    &[("__dht", |call| KIT.attach(call))],
    &[
        Library { files: "__dht.h", text: include_str!("sensor.h") },
        Library { files: "DHT.h DHT_U.h", text: include_str!("adafruit.h") },
        Library { files: "dht.h", text: include_str!("dhtlib.h") },
        Library { files: "dht11.h", text: include_str!("dht11lib.h") },
        Library { files: "DHT11.h", text: include_str!("dht11.h") },
        Library { files: "SimpleDHT.h", text: include_str!("simple.h") },
    ],
);

const TEMPERATURE: u8 = 0;

struct Dht {
    pin: u8,
    is_dht11: bool,
    celsius: f64,
    percent: f64,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    let [pin, model] = first(wiring);
    Box::new(Dht { pin, is_dht11: model == 11, celsius: 22.0, percent: 45.0 })
}

impl Part for Dht {
    fn pins(&self) -> Vec<u8> {
        vec![self.pin]
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        let (min, max, step) = if self.is_dht11 { (-20.0, 60.0, 1.0) } else { (-40.0, 80.0, 0.1) };
        vec![
            Control::new(
                "temperature",
                self.celsius,
                Widget::Slider { min, max, step, unit: "°C" },
            ),
            Control::new(
                "humidity",
                self.percent,
                Widget::Slider { min: 0.0, max: 100.0, step, unit: "%" },
            ),
        ]
    }

    fn set(&mut self, control: &str, value: &Setting, _: u64) {
        *(if control == "humidity" { &mut self.percent } else { &mut self.celsius }) =
            value.number();
    }

    /// In tenths.
    fn ask(&mut self, request: u8, _: i64, _: u64) -> i64 {
        let value = match request {
            TEMPERATURE => self.celsius,
            _ if self.is_dht11 => self.percent.round(),
            _ => self.percent,
        };
        (value * 10.0).round() as i64
    }
}
