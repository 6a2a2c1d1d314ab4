//! The timer, waiting, and skipping the passes of `loop()` that could only repeat the last.

use super::state::{Board, NEVER, Nap, Pass};

const MS: u64 = 1_000_000;

impl Board {
    pub fn start_clock(&mut self) {
        self.clock_start = Some(self.now);
    }

    fn elapsed(&self) -> u64 {
        self.clock_start.map_or(0, |start| self.now - start)
    }

    pub fn millis(&mut self) -> u32 {
        self.pass.has_read_clock = true;
        self.wait(0);
        (self.elapsed() / MS) as u32
    }

    pub fn micros(&mut self) -> u32 {
        self.note_effect();
        self.wait(2_000);
        // The timer ticks every 4 µs.
        (self.elapsed() / 4_000 * 4) as u32
    }

    pub fn sleep(&mut self, ns: u64) {
        self.nap = Some(Nap { until: self.now.saturating_add(ns), is_idle: false });
    }

    /// Waits for an input, or for the first thing that happens by itself after `since`.
    pub fn idle(&mut self, since: u64) {
        self.nap = Some(Nap { until: self.next_change(since), is_idle: true });
    }

    /// Lets the nap go on to its end, or before that to the alarm or to `end`.
    pub fn doze(&mut self, end: u64) {
        let until = self.nap.map_or(0, |it| it.until);
        self.wait(until.min(self.alarm).min(end).saturating_sub(self.now));
        self.nap.take_if(|it| it.until <= self.now);
    }

    /// When the sketch next has something to do, unless only an input could bring that.
    pub fn next_work(&self) -> Option<u64> {
        Some(self.nap.map_or(self.now, |it| it.until.min(self.alarm))).filter(|&it| it != NEVER)
    }

    /// Waits for the next pass that could differ from this one. Returns whether there can be any.
    pub fn end_loop(&mut self, have_globals_changed: bool) -> bool {
        let Pass { has_effect, has_read_clock, start } = std::mem::take(&mut self.pass);
        let into_millisecond = self.elapsed() % MS;
        self.passes += 1;
        self.wait(0);
        match has_effect || have_globals_changed || self.serial.is_receiving(start) {
            true => {}
            // A pass that began in the millisecond before has not seen this one.
            false if has_read_clock && into_millisecond < self.now - start => {}
            false if has_read_clock => self.wait(MS - into_millisecond),
            false
                if self.inputs.is_empty()
                    && self.parts.is_empty()
                    && !self.serial.is_read
                    && !self.has_handlers() =>
            {
                return false;
            }
            false => self.idle(start),
        }
        self.pass.start = self.now;
        true
    }
}
