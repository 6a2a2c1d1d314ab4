//! What `tone` drives. It is shown, and makes no sound.

use super::kit::{Kit, first};
use crate::board::{Control, Part, Widget};

pub const KIT: Kit = Kit {
    core: include_str!("tone.h"),
    ..Kit::new("buzzer", make, &[("__buzzer", |call| KIT.attach(call))], &[])
};

const HERTZ: u8 = 0;

struct Buzzer {
    pin: u8,
    hertz: u16,
    until: Option<u64>,
}

fn make(wiring: &[u8]) -> Box<dyn Part> {
    let [pin] = first(wiring);
    Box::new(Buzzer { pin, hertz: 0, until: None })
}

impl Part for Buzzer {
    fn pins(&self) -> Vec<u8> {
        vec![self.pin]
    }

    fn controls(&self, now: u64) -> Vec<Control> {
        let is_over = self.until.is_some_and(|it| it <= now);
        vec![Control::new("tone", if is_over { 0 } else { self.hertz }, Widget::Buzzer)]
    }

    fn next_change(&self, after: u64) -> Option<u64> {
        self.until.filter(|&it| it > after)
    }

    fn ask(&mut self, request: u8, value: i64, now: u64) -> i64 {
        match request {
            HERTZ => (self.hertz, self.until) = (value as u16, None),
            _ => self.until = Some(now + u64::from(value as u32) * 1_000_000),
        }
        0
    }
}
