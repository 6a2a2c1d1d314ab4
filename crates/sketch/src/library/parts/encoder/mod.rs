//! A rotary encoder with detents, such as the KY-040. Each is four steps of a Gray code on two pins.

use super::kit::{Kit, PinNames, first};
use crate::board::{Control, Part, Pins, Setting, Widget};
use crate::language::Library;

pub const KIT: Kit = Kit {
    wiring_by_names: Some(wiring_by_names),
    ..Kit::new(
        "encoder",
        make,
        &[("__encoder", |call| KIT.attach(call))],
        &[
            Library { files: "Encoder.h", text: include_str!("encoder.h") },
            Library { files: "RotaryEncoder.h", text: include_str!("rotary_encoder.h") },
        ],
    )
};

/// Five detents a second.
const STEP_NS: u64 = 50_000_000;

struct Encoder {
    pins: [u8; 2],
    /// It is on its way from one count to another, since a time.
    from: i64,
    to: i64,
    since: u64,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    Box::new(Encoder { pins: first(wiring), from: 0, to: 0, since: 0 })
}

/// The names that tutorials give the two pins, which may have "pin" before or after.
fn wiring_by_names(names: &PinNames) -> Option<Vec<u8>> {
    let find = |end: &str| {
        names
            .iter()
            .find(|it| it.1.replace("pin", "").replace('_', "").ends_with(end))
            .map(|it| it.0)
    };
    let pairs = [
        ["dt", "clk"],
        ["outputb", "outputa"],
        ["encoderb", "encodera"],
        ["encoder0b", "encoder0a"],
        ["encb", "enca"],
    ];
    pairs.into_iter().find_map(|pair| pair.map(find).into_iter().collect())
}

impl Encoder {
    fn steps(&self, now: u64) -> u64 {
        now.saturating_sub(self.since) / STEP_NS
    }

    fn count(&self, now: u64) -> i64 {
        self.from
            + (self.to - self.from).signum()
                * self.steps(now).min(self.to.abs_diff(self.from)) as i64
    }
}

impl Part for Encoder {
    fn pins(&self) -> Vec<u8> {
        self.pins.into()
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        vec![Control::new("turn", (self.to / 4) as f64, Widget::Knob)]
    }

    fn set(&mut self, _: &str, value: &Setting, now: u64) {
        let count = self.count(now);
        // A turn that adds to one under way keeps its pace.
        self.since = if count == self.to { now } else { self.since + self.steps(now) * STEP_NS };
        (self.from, self.to) = (count, self.to + 4 * value.number() as i64);
    }

    /// The second pin leads while the count goes up. The module's own pull-ups hold both high at a detent.
    fn pulls(&self, pin: u8, pins: &Pins, now: u64) -> bool {
        let phase = self.count(now).rem_euclid(4);
        let is_low = if pin == self.pins[0] { phase >= 2 } else { phase == 1 || phase == 2 };
        self.pins.contains(&pin) && pins[pin].is_high() == is_low
    }

    fn next_change(&self, after: u64) -> Option<u64> {
        (self.count(after) != self.to).then(|| self.since + (self.steps(after) + 1) * STEP_NS)
    }

    fn ask(&mut self, _: u8, _: i64, now: u64) -> i64 {
        self.count(now)
    }
}
