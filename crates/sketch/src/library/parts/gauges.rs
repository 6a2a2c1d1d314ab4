//! A sensor that is nothing but quantities to set. Its library asks for each by position, in hundredths.

use crate::board::{Control, Part, Setting, Widget};

/// A control's id, its first value and its slider.
pub type Gauge = (&'static str, f64, Widget);

struct Gauges {
    pins: Vec<u8>,
    all: Vec<Gauge>,
}

/// The wiring is the pins that it takes.
pub fn gauges(wiring: &[u8], all: &[Gauge]) -> Box<dyn Part> {
    Box::new(Gauges { pins: wiring.into(), all: all.into() })
}

impl Part for Gauges {
    fn pins(&self) -> Vec<u8> {
        self.pins.clone()
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        self.all
            .iter()
            .map(|(id, value, widget)| Control::new(id, *value, widget.clone()))
            .collect()
    }

    fn set(&mut self, control: &str, value: &Setting, _: u64) {
        self.all.iter_mut().filter(|it| it.0 == control).for_each(|it| it.1 = value.number());
    }

    fn ask(&mut self, request: u8, _: i64, _: u64) -> i64 {
        self.all.get(usize::from(request)).map_or(0, |it| (it.1 * 100.0).round() as i64)
    }
}
