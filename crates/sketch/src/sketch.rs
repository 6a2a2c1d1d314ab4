//! A sketch that is running, as its users hold it.

use crate::board::{Input, Wiring};
use crate::machine::{Machine, Status};
use crate::{library, limits};
use dotglass_emulator::{Bus, Config, Event, Module, Named, Remark, Signal, Start, Timing};
use dotglass_text::{Mistake, Place};
use std::rc::Rc;

/// How many operations a trial run may take to reach `begin()`, and a step to reach another line.
const SEARCH_OPS: u32 = 100_000;
const USUAL_SIZE: [u8; 2] = [16, 2];

/// A sketch and the Uno that it runs on, from the moment that the power comes.
pub struct Sketch {
    machine: Machine,
    /// The time that has been given out. The machine may be ahead, inside a `delay()`.
    now: u64,
    start_up: u64,
    /// `None` with no LCD object, as bytes alone do not tell a size.
    size: Option<[u8; 2]>,
    bus: Bus,
    address: Option<u8>,
}

impl Sketch {
    /// Compiles `source`.
    ///
    /// # Errors
    /// With the place of the first thing that is wrong or not supported.
    pub fn new(source: &str) -> Result<Self, Mistake> {
        let code = library::compile(source);
        let code = Rc::new(code.map_err(|it| it.place.max(Place::START).mistake(it.reason))?);
        // Only a run can tell the size, as `begin()` may be given any expression.
        let (mut trial, mut ops) = (Machine::new(code.clone(), library::natives()), 0..SEARCH_OPS);
        trial.run_while(|it| {
            ops.next().is_some()
                && it.board.events.len() < ops.end as usize
                && !it.board.drivers.iter().any(|it| it.is_begun)
        });
        let drivers = &trial.board.drivers;
        let sized = drivers.iter().find(|it| {
            it.is_begun || matches!(it.wiring, Wiring::Backpack { .. }) && it.size != [0, 0]
        });
        let [columns, rows] = sized.map_or(USUAL_SIZE, |it| it.size);
        let has_halves =
            drivers.iter().any(|it| matches!(it.wiring, Wiring::Parallel { chip: 1, .. }));
        let size = [
            columns,
            if has_halves && columns == 40 {
                4
            } else if columns > 20 {
                rows.min(2)
            } else {
                rows
            },
        ];
        let start_up = if drivers.iter().any(|it| it.is_begun) { trial.board.now } else { 0 };
        let mut machine = Machine::new(code.clone(), library::natives());
        machine.board.events.extend(code.multi_characters.iter().map(|&(place, value)| {
            let signal = Signal::Remark(Remark::MultiCharacter(value));
            Event { time: 0, line: place.line, signal }
        }));
        Ok(Self {
            start_up,
            machine,
            now: 0,
            size: (!drivers.is_empty()).then_some(size),
            bus: trial.board.bus(),
            address: trial.board.backpack_address(),
        })
    }

    /// The display that the sketch is written for. It is `preferred` if that has the right size.
    pub fn config(&self, preferred: Option<&'static Module>) -> Config {
        let [columns, rows] = self.size.unwrap_or(USUAL_SIZE);
        let holds = |it: &&Module| {
            it.columns >= columns
                && it.rows >= rows
                && (it.chips() > 1) == (rows == 4 && columns == 40)
        };
        // A 16×1 that is split in two needs `begin(8, 2)`, so `begin(16, 1)` means the other kind.
        let smallest = <&Module>::ALL
            .iter()
            .copied()
            .filter(holds)
            .min_by_key(|it| (it.rows, it.columns, it.name == "16x1"));
        let suits =
            |it: &&Module| self.size.map_or(it.chips() == 1, |size| size == [it.columns, it.rows]);
        let module = preferred.filter(suits).or(smallest);
        let config = Config {
            bus: self.bus,
            address: self.address,
            start: Start::PowerOn,
            timing: Timing::Strict,
            ..Config::default()
        };
        Config { module: module.unwrap_or(config.module), ..config }
    }

    /// Says that someone chose the module, so the doctor need not point out that others differ.
    pub fn trust_module(&mut self) {
        self.machine.board.is_module_stated = true;
    }

    /// Nanoseconds from power-on until `begin()` or `init()` has returned, or 0 if that is not known.
    pub fn start_up(&self) -> u64 {
        self.start_up
    }

    /// Lets `ns` pass. The last event is always at the new time.
    pub fn advance(&mut self, ns: u64) -> Vec<Event> {
        let until = self.now.saturating_add(ns).min(u64::MAX / 2);
        self.machine.run_while(|it| it.board.now < until);
        self.catch_up(until)
    }

    /// Runs until the sketch is about to start another line.
    pub fn step(&mut self) -> Vec<Event> {
        self.wake();
        let (line, mut ops) = (self.line(), 0..SEARCH_OPS);
        let end = self.machine.board.now.max(self.now) + limits::SILENCE_NS;
        self.machine
            .run_while(|it| ops.next().is_some() && it.board.now < end && it.line().max(1) == line);
        self.catch_up(self.machine.board.now.max(self.now))
    }

    fn catch_up(&mut self, until: u64) -> Vec<Event> {
        self.now = until;
        let events = &mut self.machine.board.events;
        let due = events.drain(..events.partition_point(|it| it.time <= until));
        due.chain([Event { time: until, line: 0, signal: Signal::Idle }]).collect()
    }

    /// Nanoseconds until there is more to do, or `None` if only an input could bring more.
    pub fn due(&self) -> Option<u64> {
        let board = &self.machine.board;
        let is_busy = self.machine.status == Status::Running || board.now > self.now;
        is_busy
            .then(|| board.events.front().map_or(board.now, |it| it.time).saturating_sub(self.now))
    }

    /// The line that is running or comes next, or 0 at the end.
    pub fn line(&self) -> u32 {
        let is_over = self.due().is_none() && self.machine.status != Status::Resting;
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
        self.wake();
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
        self.wake();
        self.machine.board.serial.receive(bytes, self.now)
    }

    fn wake(&mut self) {
        if self.machine.status == Status::Resting {
            self.machine.status = Status::Running;
            self.machine.board.wait(self.now.saturating_sub(self.machine.board.now));
        }
    }
}
