//! What happens on the pins: writing and reading them, and what a display on them sees.

use super::display::{Leads, Wiring};
use super::pins::{FIRST_ANALOG_PIN, Input, Pin};
use super::state::Board;
use dotglass_capture::Change;
use dotglass_emulator::{Clash, Pins, Remark, Signal};

const US: u64 = 1000;
/// A7, on a Nano.
const LAST_PIN: u8 = 21;
const I2C_PINS: [u8; 2] = [18, 19];
/// A pin that is high for no longer than this is a signal, and not a lamp.
const STROBE_NS: u64 = 200 * US;
/// Enough for a display's start-up and a row of text.
const RECORDED_CHANGES: usize = 400;

impl Board {
    /// `pinMode`.
    pub fn set_mode(&mut self, pin: u8, mode: u8) {
        let duty = [0, self.pins[pin].duty, 255][usize::from(mode.min(2))];
        self.check_clash(pin, mode != 1, false);
        self.habits.entry(pin).or_default().is_driven = mode == 1;
        self.set_pin(pin, Pin { is_output: mode == 1, duty });
        self.wait(4 * US);
    }

    /// `digitalWrite` and `analogWrite`.
    pub fn write_pin(&mut self, pin: u8, duty: u8) {
        self.check_clash(pin, false, duty > 0);
        let (habits, old) = (self.habits.entry(pin).or_default(), self.pins[pin].duty);
        match (old, duty) {
            (0, 1..) => habits.rose_at = self.now,
            (1.., 0) if self.now.saturating_sub(habits.rose_at) <= STROBE_NS => {
                habits.has_strobed = true
            }
            (1.., _) => habits.has_shone = true,
            _ => {}
        }
        self.set_pin(pin, Pin { duty, ..self.pins[pin] });
        self.wait(4 * US);
    }

    /// Remarks on a use of `pin` that gets in the way of a library's display.
    pub fn check_clash(&mut self, pin: u8, is_made_input: bool, is_used: bool) {
        self.is_other_board |= pin > LAST_PIN;
        for index in 0..self.displays.len() {
            let display = &self.displays[index];
            let clash = match display.wiring {
                _ if display.owner.is_none() || !(is_made_input || is_used) => continue,
                Wiring::Parallel(leads) if leads.all().all(|it| it != pin) => continue,
                // The library makes it an output again in `begin()`.
                Wiring::Parallel(_)
                    if is_made_input && display.begun_at.is_some_and(|it| it < self.now) =>
                {
                    Clash::Input
                }
                Wiring::Parallel(leads) if leads.is_enable(pin) && is_used => Clash::Enable,
                Wiring::Parallel(_) => Clash::Shared,
                _ if I2C_PINS.contains(&pin) && is_used && !self.is_other_board => Clash::I2c,
                _ => continue,
            };
            self.remark_once(index, Remark::PinClash(pin, clash));
        }
    }

    fn set_pin(&mut self, pin: u8, new: Pin) {
        if std::mem::replace(&mut self.pins[pin], new) != new {
            self.note_effect();
            self.record();
            self.show_pins();
            if self.has_handlers() {
                self.alarm = 0;
            }
        }
    }

    fn record(&mut self) {
        let Some(changes) = self.recording.as_mut().filter(|it| it.len() < RECORDED_CHANGES) else {
            return;
        };
        let levels = (0..63).fold(0, |all, pin| {
            all | u64::from(self.pins[pin].is_output && self.pins[pin].is_high()) << pin
        });
        if changes.last().is_none_or(|last| last.levels != levels) {
            changes.push(Change { time: self.now, levels });
        }
    }

    /// Gives each parallel display the levels that its pins have now.
    fn show_pins(&mut self) {
        for index in 0..self.displays.len() {
            let Some(&leads) = self.displays[index].leads() else { continue };
            // The display pulls up all its inputs but E, and RX and TX rest high.
            let enable = |pin| self.serial.holds(pin) || self.pins[pin].is_high();
            let line = |pin| enable(pin) || !self.pins[pin].is_output;
            let lines = Pins {
                rs: line(leads.rs),
                rw: leads.rw.is_some_and(line),
                e: [enable(leads.e), leads.e2.is_some_and(enable)],
                data: leads
                    .data
                    .iter()
                    .rev()
                    .fold(0, |all, pin| all << 1 | u8::from(pin.is_some_and(line))),
            };
            let display = &mut self.displays[index];
            let old = std::mem::replace(&mut display.lines, lines);
            if old.e[0] && !lines.e[0] && !old.rw {
                // The board does not decode instructions, so it takes each for the slowest.
                display.busy_until = self.now + if old.rs { 50 * US } else { 1600 * US };
            }
            if old != lines {
                self.emit(index, Signal::Pins(lines));
            }
        }
    }

    /// What LiquidCrystal's `begin()` does first.
    pub fn claim(&mut self, leads: &Leads) {
        leads.all().for_each(|pin| self.pins[pin].is_output = true);
        self.show_pins();
    }

    /// LiquidCrystal latches `data`, of which a narrow bus carries the top four bits. The times are
    /// from recordings of an Uno.
    pub fn pulse(&mut self, display: usize, leads: &Leads, rs: bool, data: u8) {
        if let Some(pin) = leads.all().find(|&pin| self.serial.holds(pin)) {
            self.remark_once(display, Remark::SerialPin(pin));
        }
        let data = (0..8).filter_map(|bit| Some((leads.data[bit]?, data >> bit & 1 == 1)));
        let levels =
            [(leads.rs, rs)].into_iter().chain(leads.rw.map(|pin| (pin, false))).chain(data);
        levels.for_each(|(pin, is_high)| self.pins[pin].duty = if is_high { 255 } else { 0 });
        let set_up = if leads.data[0].is_some() { 55_000 } else { 28_000 };
        for (ns, duty) in [(4_000, 0), (set_up, 255), (6_750, 0)] {
            self.wait(ns);
            self.pins[leads.e].duty = duty;
            self.show_pins();
        }
        self.note_effect();
        self.wait(94 * US);
    }

    /// A button or a part pulls its pin away from where it rests: down with a pull-up, and otherwise up.
    pub(super) fn level(&self, pin: u8) -> bool {
        let input = self.inputs.iter().find(|it| it.pin == pin);
        let is_pulled = input.is_some_and(|it| it.value > if it.is_analog { 511 } else { 0 })
            || self.parts.iter().any(|it| it.1.pulls(pin, &self.pins, self.now));
        self.pins[pin].is_high() ^ (!self.pins[pin].is_output && is_pulled)
    }

    pub fn read_digital(&mut self, pin: u8) -> bool {
        self.wait(3_500);
        self.check_clash(pin, false, I2C_PINS.contains(&pin));
        let mut reading = self.displays.iter().filter(|it| it.owner.is_none() && it.lines.rw);
        if let Some(display) =
            reading.find(|it| it.leads().is_some_and(|it| it.data.contains(&Some(pin))))
        {
            let is_busy = display.leads().is_some_and(|it| it.data[7] == Some(pin))
                && self.now < display.busy_until;
            self.note_effect();
            return is_busy;
        }
        if !self.pins[pin].is_output {
            self.input(pin, false);
        }
        self.level(pin)
    }

    pub fn read_analog(&mut self, channel: u8) -> u16 {
        if self.clock_start.is_none() {
            return 0;
        }
        self.wait(112 * US);
        let pin = if channel < FIRST_ANALOG_PIN { channel + FIRST_ANALOG_PIN } else { channel };
        self.check_clash(pin, false, true);
        let Input { is_analog, value, .. } = self.input(pin, true);
        if is_analog { value } else { value * 1023 }
    }

    pub fn is_shield_pin(&self, pin: u8) -> bool {
        pin == FIRST_ANALOG_PIN && self.displays.iter().any(|it| it.is_shield())
    }

    pub fn is_in_a_part(&self, pin: u8) -> bool {
        self.parts.iter().any(|it| it.1.pins().contains(&pin))
    }

    /// Whether a display or a part is on `pin`.
    pub fn is_taken(&self, pin: u8) -> bool {
        self.is_in_a_part(pin)
            || self
                .displays
                .iter()
                .filter_map(|it| it.leads())
                .any(|it| it.all().any(|own| own == pin))
    }

    /// The button or slider on `pin`, as it is before the sketch has read it.
    pub fn new_input(&self, pin: u8, is_analog: bool) -> Input {
        let is_shield = self.is_shield_pin(pin);
        let value = match (self.settings.get(&pin), is_analog) {
            (set, true) => set.copied().unwrap_or(if is_shield { 1023 } else { 512 }),
            (set, false) => set.map_or(0, |&it| it.min(1)),
        };
        Input { pin, is_analog, value }
    }

    /// Notes that the sketch reads `pin`.
    pub fn input(&mut self, pin: u8, is_analog: bool) -> Input {
        self.inputs.iter().find(|it| it.pin == pin).copied().unwrap_or_else(|| {
            let input = self.new_input(pin, is_analog);
            self.inputs.push(input);
            input
        })
    }

    pub fn set_input(&mut self, pin: u8, value: u16) {
        let value = value.min(1023);
        self.settings.insert(pin, value);
        for input in self.inputs.iter_mut().filter(|it| it.pin == pin) {
            input.value = if input.is_analog { value } else { value.min(1) };
        }
        self.parts
            .iter_mut()
            .filter(|it| it.1.pins().contains(&pin))
            .for_each(|it| it.1.slide(value));
        self.watch_edges();
        self.wake();
    }
}
