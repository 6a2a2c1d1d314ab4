//! An HC-SR04, which stands for whatever `pulseIn` measures.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Setting, Widget};
use crate::language::Library;
use crate::library::table::int;

pub const KIT: Kit = Kit {
    core: include_str!("pulse.h"),
    ..Kit::new(
        "ultrasonic",
        make,
        &[
            ("__ultrasonic", |call| KIT.attach(call)),
            ("__slider", |call| int(call.board.input(call.byte(0), true).value)),
        ],
        &[
            Library { files: "NewPing.h", text: include_str!("new_ping.h") },
            Library { files: "Ultrasonic.h", text: include_str!("ultrasonic.h") },
        ],
    )
};

/// There and back, at 343 m/s.
const US_A_CM: f64 = 58.3;
const US_A_STEP: f64 = 10.0;

struct Sonar {
    /// The echo's, and the trigger's if it is known.
    pins: Vec<u8>,
    us: f64,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    Box::new(Sonar {
        pins: first::<2>(wiring)[..wiring.len().min(2)].into(),
        us: 512.0 * US_A_STEP,
    })
}

impl Part for Sonar {
    fn pins(&self) -> Vec<u8> {
        self.pins.clone()
    }

    fn controls(&self, _: u64) -> Vec<Control> {
        let cm = (self.us / US_A_CM * 10.0).round() / 10.0;
        vec![Control::new(
            "distance",
            cm,
            Widget::Slider { min: 0.0, max: 500.0, step: 1.0, unit: "cm" },
        )]
    }

    fn set(&mut self, _: &str, value: &Setting, _: u64) {
        self.us = value.number() * US_A_CM;
    }

    fn slide(&mut self, value: u16) {
        self.us = f64::from(value) * US_A_STEP;
    }

    fn ask(&mut self, _: u8, _: i64, _: u64) -> i64 {
        self.us.ceil() as i64
    }
}
