//! The board, and attaching things to it.

use super::display::{Display, Wiring};
use super::part::{Fitting, Part};
use super::pins::{Habits, Input, Pins};
use super::serial::Serial;
use super::widget::Setting;
use crate::limits;
use dotglass_capture::Change;
use dotglass_emulator::{Event, Remark, Signal};
use std::collections::{BTreeMap, HashSet, VecDeque};
use std::mem::{Discriminant, discriminant};

/// An Uno's fuses hold it in reset for this long after the power comes.
const START_UP_NS: u64 = 65_000_000;
pub const NEVER: u64 = u64::MAX;

/// A wait that an interrupt can break into.
#[derive(Clone, Copy)]
pub struct Nap {
    pub until: u64,
    /// It stands for passes of `loop()` that would do nothing new, so any input ends it.
    pub is_idle: bool,
}

/// What one pass of `loop()` has done.
#[derive(Default)]
pub(super) struct Pass {
    pub has_effect: bool,
    pub has_read_clock: bool,
    pub start: u64,
}

/// What `attachInterrupt` has set up for a pin.
#[derive(Clone, Copy)]
pub(super) struct Handler {
    pub function: u16,
    pub mode: u8,
    pub was_high: bool,
    pub is_pending: bool,
}

/// A function that is called again and again.
#[derive(Clone, Copy)]
pub(super) struct Timer {
    pub function: u16,
    pub period: u64,
    pub due: u64,
}

#[derive(Default)]
pub struct Board {
    /// Nanoseconds since power-on.
    pub now: u64,
    /// When the sketch last waited, read or wrote.
    pub last_contact: u64,
    /// When the machine must next see whether an interrupt is due.
    pub alarm: u64,
    pub nap: Option<Nap>,
    /// Of the operation under way.
    pub line: u32,
    /// For each display by its position, in order of time. The last may be ahead of whoever is watching.
    pub events: VecDeque<(usize, Event)>,
    pub displays: Vec<Display>,
    pub parts: Vec<(Fitting, Box<dyn Part>)>,
    /// Values for parts that are not attached yet: the kind, the control, the value and its time.
    pub waiting: Vec<(&'static str, String, Setting, u64)>,
    pub serial: Serial,
    pub pins: Pins,
    pub habits: BTreeMap<u8, Habits>,
    /// In the order of their first reading.
    pub inputs: Vec<Input>,
    /// What the person has set, even for a pin that is not read yet.
    pub settings: BTreeMap<u8, u16>,
    /// The first changes of the outputs, if they are being kept to find a display by.
    pub recording: Option<Vec<Change>>,
    /// The I²C clock, once `Wire.begin()` has set it.
    pub i2c_hertz: Option<u32>,
    /// The sketch has shown that it is for a board with other pins than an Uno's.
    pub is_other_board: bool,
    /// Whether someone has said which module the display is.
    pub is_module_stated: bool,
    /// How often `loop()` has returned.
    pub passes: u64,
    /// When the timer and the ADC were started, which is after the constructors of globals.
    pub(super) clock_start: Option<u64>,
    /// For pins 2 and 3.
    pub(super) handlers: [Option<Handler>; 2],
    /// Timer 1, timer 2 and the watchdog.
    pub(super) timers: [Option<Timer>; 3],
    /// How many handlers have run, modulo 256.
    pub interrupt_count: u8,
    pub are_interrupts_off: bool,
    pub(super) pass: Pass,
    remarked: HashSet<(u32, Discriminant<Remark>)>,
}

impl Board {
    pub fn new() -> Self {
        Self { now: START_UP_NS, last_contact: START_UP_NS, ..Self::default() }
    }

    /// A new board, with the displays and parts that this one has come to have.
    pub fn wired_alike(&self) -> Self {
        let display = |it: &Display| Display {
            size: it.size,
            begun_at: it.begun_at,
            ..Display::new(it.wiring, it.owner)
        };
        let part = |(it, _): &(Fitting, _)| (it.clone(), (it.make)(&it.wiring));
        let (displays, parts) =
            (self.displays.iter().map(display).collect(), self.parts.iter().map(part).collect());
        Self {
            displays,
            parts,
            habits: self.habits.clone(),
            is_other_board: self.is_other_board,
            ..Self::new()
        }
    }

    /// The sketch starts again. Its pins stay as they are, as after a jump to address 0.
    pub fn restart(&mut self) {
        (self.clock_start, self.handlers, self.timers, self.are_interrupts_off, self.nap) =
            Default::default();
        self.note_effect();
    }

    pub fn wait(&mut self, ns: u64) {
        self.now += ns;
        self.last_contact = self.now;
    }

    /// Notes that this pass of `loop()` is not sure to be repeated exactly by the next.
    pub fn note_effect(&mut self) {
        self.pass.has_effect = true;
    }

    /// Something outside the sketch has changed.
    pub fn wake(&mut self) {
        self.note_effect();
        self.nap.take_if(|it| it.is_idle);
        self.alarm = 0;
    }

    pub(super) fn emit(&mut self, display: usize, signal: Signal) {
        self.note_effect();
        self.events.push_back((display, Event { time: self.now, line: self.line, signal }));
    }

    pub fn remark(&mut self, display: usize, remark: Remark) {
        self.emit(display, Signal::Remark(remark));
    }

    /// For a fault of a line, which is said once however often the line runs.
    pub fn remark_once(&mut self, display: usize, remark: Remark) {
        if self.remarked.insert((self.line, discriminant(&remark))) {
            self.remark(display, remark);
        }
    }

    /// Returns its position. A display that is there already is not added again.
    pub fn attach_display(&mut self, wiring: Wiring, owner: Option<u16>) -> Result<usize, String> {
        if let Some(index) =
            self.displays.iter().position(|it| it.wiring.reaches_the_same_as(&wiring))
        {
            return Ok(index);
        }
        if self.displays.len() == limits::DISPLAYS {
            return Err(format!("A sketch can have {} displays at most.", limits::DISPLAYS));
        }
        self.displays.push(Display::new(wiring, owner));
        Ok(self.displays.len() - 1)
    }

    /// Returns its position. A part that is there already is not added again.
    pub fn attach(&mut self, fitting: Fitting) -> Result<usize, String> {
        if let Some(index) = self
            .parts
            .iter()
            .position(|(it, _)| (it.kind, &it.wiring) == (fitting.kind, &fitting.wiring))
        {
            return Ok(index);
        }
        if self.parts.len() == limits::PARTS {
            return Err(format!("A sketch can have {} parts at most.", limits::PARTS));
        }
        let mut part = (fitting.make)(&fitting.wiring);
        for (_, control, value, time) in self.waiting.extract_if(.., |it| it.0 == fitting.kind) {
            part.set(&control, &value, time);
        }
        for value in part.pins().iter().filter_map(|pin| self.settings.get(pin)) {
            part.slide(*value);
        }
        self.parts.push((fitting, part));
        Ok(self.parts.len() - 1)
    }

    /// When a part or a timer next does something by itself.
    pub(super) fn next_change(&self, after: u64) -> u64 {
        let ticks = self.timers.iter().flatten().map(|it| it.due).filter(|&due| due > after);
        self.parts
            .iter()
            .filter_map(|it| it.1.next_change(after))
            .chain(ticks)
            .min()
            .unwrap_or(NEVER)
    }

    pub fn serial_write(&mut self, bytes: &[u8]) {
        self.now = self.serial.send(bytes, self.now);
        self.note_effect();
        self.wait(0);
    }
}
