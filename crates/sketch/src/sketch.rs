//! A sketch that is running, as its users hold it.

use crate::board::{Control, Display, Input, Setting, Wiring};
use crate::machine::{Machine, Status};
use crate::{library, limits, panel::Panel, survey::survey};
use dotglass_emulator::{Config, Event, Module, Remark, Signal};
use dotglass_text::Mistake;
use std::rc::Rc;

/// How many operations a step may take to reach another line.
const STEP_OPS: u32 = 100_000;

/// A sketch and the Uno that it runs on, from the moment that the power comes.
pub struct Sketch {
    machine: Machine,
    panel: Panel,
    /// As the trial run left them.
    displays: Vec<Display>,
    /// The time that has been given out. The machine may be a little ahead.
    now: u64,
    /// What the last advance or step gave each display but the first.
    further_events: Vec<Vec<Event>>,
}

impl Sketch {
    /// Compiles `source`, which may hold several files as [`dotglass_text::files`] joins them.
    ///
    /// # Errors
    /// With the place of the first thing that is wrong or not supported.
    pub fn new(source: &str) -> Result<Self, Mistake> {
        let code = Rc::new(library::compile(source)?);
        let trial = survey(&code);
        let mut machine = Machine::new(code.clone(), library::natives(), trial.wired_alike());
        machine.board.events.extend(code.multi_characters.iter().map(|&(place, value)| {
            let signal = Signal::Remark(Remark::MultiCharacter(value));
            (0, Event { time: 0, line: place.line, signal })
        }));
        let panel = Panel { code, foreseen: trial.inputs };
        Ok(Self { machine, panel, displays: trial.displays, now: 0, further_events: Vec::new() })
    }

    /// The first display that the sketch is written for. It is `preferred` if that has the right size.
    pub fn config(&self, preferred: Option<&'static Module>) -> Config {
        Display::config(self.displays.first(), preferred)
    }

    /// The displays after the first, in the order of their objects. A run can add to them.
    pub fn further_configs(&self) -> Vec<Config> {
        let all = self.machine.board.displays.iter().enumerate().skip(1);
        all.map(|(index, live)| Display::config(self.displays.get(index).or(Some(live)), None))
            .collect()
    }

    /// What the last advance or step gave each of those displays.
    pub fn further_events(&self) -> &[Vec<Event>] {
        &self.further_events
    }

    /// The first display's backlight as `0xRRGGBB`, if it has colours.
    pub fn colour(&self) -> Option<u32> {
        self.machine.board.displays.first()?.rgb()
    }

    /// Says where the first display's backpack answers, whatever the sketch calls it.
    pub fn place_backpack(&mut self, at: u8) {
        if let Some(Display { wiring: Wiring::Backpack { address, .. }, .. }) =
            self.machine.board.displays.first_mut()
        {
            *address = at;
        }
    }

    /// Says that someone chose the module, so the doctor need not point out that others differ.
    pub fn trust_module(&mut self) {
        self.machine.board.is_module_stated = true;
    }

    /// Nanoseconds from power-on until `begin()` or `init()` has returned, or 0 if that is not known.
    pub fn start_up(&self) -> u64 {
        self.displays.iter().filter_map(|it| it.begun_at).min().unwrap_or(0)
    }

    /// Lets `ns` pass. The last event is always at the new time.
    pub fn advance(&mut self, ns: u64) -> Vec<Event> {
        let until = self.now.saturating_add(ns).min(u64::MAX / 2);
        self.machine.run(until, |_| true);
        self.catch_up(until)
    }

    /// Runs until the sketch is about to start another line.
    pub fn step(&mut self) -> Vec<Event> {
        let (line, mut ops) = (self.line(), 0..STEP_OPS);
        self.machine.board.wake();
        let end = self.machine.board.now.max(self.now) + limits::SILENCE_NS;
        self.machine.run(end, |it| {
            let is_waiting = it.board.nap.map(|nap| !nap.is_idle);
            ops.next().is_some() && is_waiting.unwrap_or(it.line().max(1) == line)
        });
        self.catch_up(self.machine.board.now.max(self.now))
    }

    fn catch_up(&mut self, until: u64) -> Vec<Event> {
        self.now = until;
        let board = &mut self.machine.board;
        let mut all = vec![Vec::new(); board.displays.len().max(1)];
        for (display, event) in
            board.events.drain(..board.events.partition_point(|it| it.1.time <= until))
        {
            all[display].push(event);
        }
        all.iter_mut().for_each(|it| it.push(Event { time: until, line: 0, signal: Signal::Idle }));
        self.further_events = all.split_off(1);
        all.remove(0)
    }

    /// Nanoseconds until there is more to do, or `None` if only an input could bring more.
    pub fn due(&self) -> Option<u64> {
        let board = &self.machine.board;
        let work = match self.machine.status {
            Status::Running => board.next_work(),
            _ => Some(board.now).filter(|&it| it > self.now),
        };
        board.events.front().map(|it| it.1.time).or(work).map(|it| it.saturating_sub(self.now))
    }

    /// The line that is running or comes next, or 0 at the end.
    pub fn line(&self) -> u32 {
        let is_over = self.due().is_none() && self.machine.status != Status::Running;
        if is_over { 0 } else { self.machine.line().max(1) }
    }

    /// What stopped the run, once its time has come.
    pub fn failure(&self) -> Option<&Mistake> {
        if let (Status::Failed(mistake), None) = (&self.machine.status, self.due()) {
            Some(mistake)
        } else {
            None
        }
    }

    /// The pins that have been read so far, in the order of their first reading.
    pub fn inputs(&self) -> &[Input] {
        &self.machine.board.inputs
    }

    /// Moves a slider to 0–1023, or presses a button with 1 and lets it go with 0.
    pub fn set_input(&mut self, pin: u8, value: u16) {
        self.machine.board.set_input(pin, value);
    }

    /// What a person can work and what they can watch, besides the displays and the serial port.
    pub fn controls(&self) -> Vec<Control> {
        self.panel.controls(&self.machine.board, self.now)
    }

    /// Works the control that has this `id`.
    ///
    /// # Errors
    /// If there is no such control, or it does not take `value`.
    pub fn set_control(&mut self, id: &str, value: &Setting) -> Result<(), String> {
        self.panel.set(&mut self.machine.board, id, value, self.now)
    }

    /// Whether the sketch has called `Serial.begin()` and tried to read.
    pub fn reads_serial(&self) -> bool {
        self.machine.board.serial.is_open && self.machine.board.serial.is_read
    }

    /// What the sketch has written to `Serial` since the last call; the last 8 KB at most.
    pub fn take_serial(&mut self) -> Vec<u8> {
        self.machine.board.serial.output.drain(..).collect()
    }

    /// Sends bytes to `Serial`. Returns false, and sends none, if over 8 KB would be unread.
    pub fn send_serial(&mut self, bytes: &[u8]) -> bool {
        self.machine.board.wake();
        self.machine.board.serial.receive(bytes, self.now)
    }
}
