//! Gives a program the benefit of what the sampling cannot show.
//!
//! A change is known only to within a sample. Each is put at the first moment of its sample at
//! which it breaks no timing rule, in the order: E falls, RS and data, E rises. Every rule is a
//! least time, so the first such moment leaves the most room for what follows. Where the sample
//! has none, the change stays put, and the doctor sees a fault that the capture proves.

use dotglass_emulator::{BusLimits, Event, Lcd, Pins, Signal};

pub struct Spreader {
    /// A display that gets the same traffic, to tell when it is busy.
    lcd: Lcd,
    sample_ns: u64,
    rose: [u64; 2],
    fell: u64,
    addressed: u64,
    data_set: u64,
}

impl Spreader {
    pub fn new(lcd: Lcd, sample_ns: u64) -> Self {
        Self { lcd, sample_ns, rose: [0; 2], fell: 0, addressed: 0, data_set: 0 }
    }

    /// The steps of one event.
    pub fn spread(&mut self, event: Event) -> [Option<Event>; 4] {
        let Signal::Pins(pins) = event.signal else { return [Some(event), None, None, None] };
        let held = self.lcd.state().pins;
        // Before the first levels nothing was known, so they have no order.
        if self.lcd.state().now == 0 {
            self.lcd.apply(event);
            return [Some(event), None, None, None];
        }
        let e = [held.e[0] && pins.e[0], held.e[1] && pins.e[1]];
        let steps =
            [Pins { e, ..held }, Pins { e, data: held.data, ..pins }, Pins { e, ..pins }, pins];
        steps.map(|step| self.step(event.time, step))
    }

    fn step(&mut self, sampled: u64, pins: Pins) -> Option<Event> {
        let state = self.lcd.state();
        let held = state.pins;
        if pins == held {
            return None;
        }
        let limits: &BusLimits = state.config.module.limits_at(state.config.supply);
        let mut time = sampled.max(state.now);
        let mut wait = |since: u64, needs: u16| {
            let due = since.saturating_add(needs.into());
            if due < sampled.saturating_add(self.sample_ns) {
                time = time.max(due);
            }
        };
        let falls = [0, 1].map(|chip| held.e[chip] && !pins.e[chip]);
        let rises = [0, 1].map(|chip| !held.e[chip] && pins.e[chip]);
        for chip in 0..2 {
            if falls[chip] {
                wait(self.rose[chip], limits.width);
            }
            if falls[chip] && !held.rw {
                wait(self.data_set, limits.data_setup);
                wait(state.chips[chip].busy_until, 0);
            }
            if rises[chip] {
                wait(self.rose[chip], limits.cycle);
                wait(self.addressed, limits.address_setup);
            }
        }
        if held.access() != pins.access() {
            wait(self.fell, limits.address_hold);
            self.addressed = time;
        } else if held.data != pins.data {
            wait(self.fell, limits.data_hold);
            self.data_set = time;
        }
        for chip in 0..2 {
            self.fell = if falls[chip] { time } else { self.fell };
            self.rose[chip] = if rises[chip] { time } else { self.rose[chip] };
        }
        let event = Event { time, line: 0, signal: Signal::Pins(pins) };
        self.lcd.apply(event);
        Some(event)
    }
}
