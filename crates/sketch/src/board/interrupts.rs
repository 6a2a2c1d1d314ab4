//! The two external interrupts, on pins 2 and 3, and the timers.

use super::state::{Board, Handler, Timer};

const FIRST_PIN: u8 = 2;
const LOW: u8 = 0;
const CHANGE: u8 = 1;
const FALLING: u8 = 2;
/// Saving the registers and finding the handler.
const ENTRY_NS: u64 = 5_000;

impl Board {
    /// A `function` of 0 detaches it. An Uno ignores any number but 0 and 1.
    pub fn attach_interrupt(&mut self, number: u8, function: u16, mode: u8) {
        if number < 2 {
            let was_high = function != 0 && self.read_digital(FIRST_PIN + number);
            let handler = Handler { function, mode, was_high, is_pending: false };
            (self.handlers[usize::from(number)], self.alarm) =
                ((function != 0).then_some(handler), 0);
        }
    }

    /// A `period` of 0 stops it.
    pub fn set_timer(&mut self, number: usize, function: u16, period: u64) {
        if let Some(timer) = self.timers.get_mut(number) {
            (*timer, self.alarm) =
                ((period > 0).then_some(Timer { function, period, due: self.now + period }), 0);
        }
        self.note_effect();
    }

    pub fn has_handlers(&self) -> bool {
        self.handlers.iter().any(Option::is_some) || self.timers.iter().any(Option::is_some)
    }

    pub fn allow_interrupts(&mut self, is_allowed: bool) {
        self.are_interrupts_off = !is_allowed;
        // As on the chip, the sketch moves on a little between two handlers.
        self.alarm = self.alarm.min(self.now + 1);
    }

    /// Latches each edge that a handler waits for.
    pub fn watch_edges(&mut self) {
        for number in 0..2 {
            let Some(mut handler) = self.handlers[usize::from(number)] else { continue };
            let is_high = self.level(FIRST_PIN + number);
            let has_changed = std::mem::replace(&mut handler.was_high, is_high) != is_high;
            handler.is_pending |= match handler.mode {
                LOW => !is_high,
                CHANGE => has_changed,
                mode => has_changed && is_high == (mode != FALLING),
            };
            self.handlers[usize::from(number)] = Some(handler);
        }
    }

    /// The handler that is to run now. Others wait until it allows interrupts again.
    pub fn take_interrupt(&mut self) -> Option<u16> {
        self.watch_edges();
        self.alarm = self.next_change(self.now);
        if self.are_interrupts_off {
            return None;
        }
        let function =
            if let Some(handler) = self.handlers.iter_mut().flatten().find(|it| it.is_pending) {
                handler.is_pending = false;
                handler.function
            } else {
                let timer = self.timers.iter_mut().flatten().find(|it| it.due <= self.now)?;
                // Ticks that come while one is waiting are lost.
                timer.due += ((self.now - timer.due) / timer.period + 1) * timer.period;
                timer.function
            };
        (self.are_interrupts_off, self.interrupt_count) =
            (true, self.interrupt_count.wrapping_add(1));
        self.note_effect();
        self.wait(ENTRY_NS);
        Some(function)
    }
}
