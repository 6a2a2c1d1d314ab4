//! An Uno's clock and pins, and what is attached to them.

use super::driver::{Driver, Wiring};
use super::serial::Serial;
use dotglass_emulator::{Event, Pins, Remark, Signal};
use std::collections::{BTreeMap, VecDeque};

/// An Uno's fuses hold it in reset for this long after the power comes.
const START_UP_NS: u64 = 65_000_000;
/// The whole slider is then an echo from 1.75 m.
const PULSE_US_A_STEP: u32 = 10;
const FIRST_ANALOG_PIN: u8 = 14;
/// Where the common keypad shield has RS and E. Its buttons read 1023 on A0 while none is pressed.
const KEYPAD_SHIELD: [u8; 2] = [8, 9];

/// A pin that the sketch has read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Input {
    /// Its number. A0 is 14.
    pub pin: u8,
    /// Whether it is a slider and not a button.
    pub is_analog: bool,
    /// A slider's 0 to 1023, or 1 while a button is pressed.
    pub value: u16,
}

#[derive(Clone, Copy, Default)]
struct Pin {
    is_output: bool,
    /// On an input, this is the pull-up.
    is_high: bool,
}

/// What one pass of `loop()` has done.
#[derive(Default)]
struct Pass {
    has_effect: bool,
    has_read_clock: bool,
    start: u64,
}

/// When `loop()` is worth running again.
pub enum NextPass {
    Now,
    AfterInput,
    Never,
}

pub struct Board {
    /// Nanoseconds since power-on.
    pub now: u64,
    /// When the sketch last waited, read or wrote.
    pub last_contact: u64,
    pub line: u32,
    /// In order of time. The last may be ahead of whoever is watching.
    pub events: VecDeque<Event>,
    pub drivers: Vec<Driver>,
    pub serial: Serial,
    pub inputs: Vec<Input>,
    /// What the person has set, even for a pin that is not read yet.
    settings: BTreeMap<u8, u16>,
    /// The address and bytes of a transmission through `Wire`.
    pub wire: (u8, Vec<u8>),
    /// Where a sketch with no LCD object first wrote to a backpack.
    pub(super) own_backpack: Option<u8>,
    /// Whether someone has said which module the display is.
    pub is_module_stated: bool,
    /// The number that each custom character was last defined by.
    pub(super) glyph_numbers: [Option<u8>; 8],
    pub(super) has_lost_a_pin: bool,
    pub random: u32,
    clock_start: u64,
    pins: BTreeMap<u8, Pin>,
    pub(super) lines: Pins,
    pass: Pass,
}

impl Default for Board {
    fn default() -> Self {
        let (events, drivers, serial, inputs, settings, wire, pins, lines, pass) =
            Default::default();
        let (now, last_contact, clock_start) = (START_UP_NS, START_UP_NS, START_UP_NS);
        Self {
            now,
            last_contact,
            line: 0,
            events,
            drivers,
            serial,
            inputs,
            settings,
            wire,
            own_backpack: None,
            is_module_stated: false,
            glyph_numbers: [None; 8],
            has_lost_a_pin: false,
            random: 1,
            clock_start,
            pins,
            lines,
            pass,
        }
    }
}

impl Board {
    /// The timer starts after the constructors of globals have run.
    pub fn start_clock(&mut self) {
        self.clock_start = self.now;
    }

    pub fn wait(&mut self, ns: u64) {
        self.now += ns;
        self.last_contact = self.now;
    }

    /// Notes that this pass of `loop()` is not sure to be repeated exactly by the next.
    pub fn note_effect(&mut self) {
        self.pass.has_effect = true;
    }

    pub fn millis(&mut self) -> i64 {
        self.pass.has_read_clock = true;
        self.wait(0);
        ((self.now - self.clock_start) / 1_000_000) as u32 as i64
    }

    pub fn micros(&mut self) -> i64 {
        self.note_effect();
        self.wait(2_000);
        // The timer ticks every 4 µs.
        ((self.now - self.clock_start) / 4_000 * 4) as u32 as i64
    }

    /// Skips the passes of `loop()` that could only repeat the last, so waiting costs the page nothing.
    pub fn end_loop(&mut self, have_globals_changed: bool) -> NextPass {
        let Pass { has_effect, has_read_clock, start } = std::mem::take(&mut self.pass);
        let into_millisecond = (self.now - self.clock_start) % 1_000_000;
        self.wait(0);
        match has_effect || have_globals_changed || self.serial.is_receiving(start) {
            true => {}
            // A pass that began in the millisecond before has not seen this one.
            false if has_read_clock && into_millisecond < self.now - start => {}
            false if has_read_clock => self.wait(1_000_000 - into_millisecond),
            false if self.inputs.is_empty() && !self.serial.is_read => return NextPass::Never,
            false => return NextPass::AfterInput,
        }
        self.pass.start = self.now;
        NextPass::Now
    }

    pub(super) fn emit(&mut self, signal: Signal) {
        self.note_effect();
        self.events.push_back(Event { time: self.now, line: self.line, signal });
    }

    pub fn remark(&mut self, remark: Remark) {
        self.emit(Signal::Remark(remark));
    }

    pub fn set_mode(&mut self, pin: u8, mode: i64) {
        let Pin { is_high, .. } = self.pins.get(&pin).copied().unwrap_or_default();
        self.set_pin(
            pin,
            Pin { is_output: mode == 1, is_high: if mode == 1 { is_high } else { mode == 2 } },
        );
    }

    pub fn write_pin(&mut self, pin: u8, is_high: bool) {
        self.set_pin(pin, Pin { is_high, ..self.pins.get(&pin).copied().unwrap_or_default() });
    }

    fn set_pin(&mut self, pin: u8, new: Pin) {
        let old = self.pins.insert(pin, new).unwrap_or_default();
        self.pass.has_effect |= (old.is_output, old.is_high) != (new.is_output, new.is_high);
        self.wait(4_000);
    }

    /// A button pulls its pin away from where it rests: down with a pull-up, and otherwise up.
    pub fn read_digital(&mut self, pin: u8) -> bool {
        self.wait(3_500);
        let Pin { is_output, is_high } = self.pins.get(&pin).copied().unwrap_or_default();
        is_high ^ (!is_output && self.input(pin, false, 0) != 0)
    }

    pub fn read_analog(&mut self, channel: u8) -> u16 {
        self.wait(112_000);
        let pin = if channel < FIRST_ANALOG_PIN { channel + FIRST_ANALOG_PIN } else { channel };
        let is_shield = self
            .drivers
            .iter()
            .any(|it| matches!(it.wiring, Wiring::Parallel { control: KEYPAD_SHIELD, .. }));
        self.input(pin, true, if is_shield && pin == FIRST_ANALOG_PIN { 1023 } else { 512 })
    }

    /// A slider stands for the sensor, most often an ultrasonic one. Gives µs, or 0 on a timeout.
    pub fn read_pulse(&mut self, pin: u8, timeout_us: u32) -> u32 {
        let width = u32::from(self.input(pin, true, 512)) * PULSE_US_A_STEP;
        let is_seen = (1..=timeout_us).contains(&width);
        self.wait(u64::from(if is_seen { width } else { timeout_us }) * 1000);
        if is_seen { width } else { 0 }
    }

    fn input(&mut self, pin: u8, is_analog: bool, at_rest: u16) -> u16 {
        if let Some(input) = self.inputs.iter().find(|it| it.pin == pin) {
            return match (input.is_analog, is_analog) {
                (true, false) => input.value / 512,
                (false, true) => input.value * 1023,
                _ => input.value,
            };
        }
        let value = self
            .settings
            .get(&pin)
            .map_or(at_rest, |&set| if is_analog { set } else { set.min(1) });
        self.inputs.push(Input { pin, is_analog, value });
        value
    }

    pub fn set_input(&mut self, pin: u8, value: u16) {
        self.note_effect();
        self.settings.insert(pin, value.min(1023));
        for input in self.inputs.iter_mut().filter(|it| it.pin == pin) {
            input.value = value.min(if input.is_analog { 1023 } else { 1 });
        }
    }
}

/// The serial port, on the board's clock.
impl Board {
    pub fn serial_write(&mut self, bytes: &[u8]) {
        self.now = self.serial.send(bytes, self.now);
        self.note_effect();
        self.wait(0);
    }

    pub fn serial_flush(&mut self) {
        self.wait(self.serial.sent_by.saturating_sub(self.now));
    }

    pub fn serial_available(&mut self) -> usize {
        self.serial.is_read = true;
        self.wait(0);
        self.serial.input.partition_point(|byte| byte.0 <= self.now)
    }

    /// The next byte, or -1.
    pub fn serial_read(&mut self, is_taken: bool) -> i64 {
        let byte = (self.serial_available() > 0).then(|| self.serial.input[0].1);
        if byte.is_some() && is_taken {
            self.serial.input.pop_front();
            self.note_effect();
        }
        byte.map_or(-1, i64::from)
    }
}
