//! A strip of WS2812 lights, of which the first few are shown.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit::new(
    "neopixel",
    make,
    &[("__neopixel", |call| KIT.attach(call))],
    &[Library { files: "Adafruit_NeoPixel.h", text: include_str!("adafruit.h") }],
);

struct Strip {
    pin: u8,
    colours: Vec<u32>,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    let [pin, count] = first(wiring);
    Box::new(Strip { pin, colours: vec![0; count.into()] })
}

impl Part for Strip {
    fn pins(&self) -> Vec<u8> {
        vec![self.pin]
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        self.colours
            .iter()
            .enumerate()
            .map(|(at, &colour)| Control::new(&at.to_string(), colour, Widget::Light))
            .collect()
    }

    /// The request is a light's position.
    fn ask(&mut self, request: u8, value: i64, _: u64) -> i64 {
        self.colours
            .get_mut(usize::from(request))
            .into_iter()
            .for_each(|it| *it = value as u32 & 0xFF_FFFF);
        0
    }
}
