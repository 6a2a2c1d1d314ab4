//! The trace, and the display as it was at any transfer in it.

use dotglass_emulator::{Access, Lcd, Pins, State, Trace, Transfer};
use std::collections::VecDeque;

/// The most changes of level kept for one transfer. A 4-bit transfer has a dozen or so.
const MAX_EDGES: usize = 24;

/// The pins after a change.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    /// The transfer that was under way.
    transfer: u64,
    pub time: u64,
    pub pins: Pins,
}

/// The newest transfers. They are numbered from the display's first.
#[derive(Debug)]
pub struct Timeline {
    /// The display before the oldest of them.
    base: State,
    transfers: VecDeque<Transfer>,
    edges: VecDeque<Edge>,
    visited: Option<(u64, State)>,
}

fn replay(state: &mut State, transfer: &Transfer) {
    state.now = transfer.site.time;
    let chip = &mut state.chips[usize::from(transfer.chip)];
    (chip.half, chip.blink_since) = (None, state.now);
    match transfer.access {
        _ if transfer.lost => {}
        Access::Command => chip.controller.execute(transfer.value),
        Access::Data => chip.controller.write(transfer.value),
        Access::ReadData => _ = chip.controller.read(),
        Access::ReadStatus => {}
    }
}

impl Timeline {
    /// How many transfers are kept.
    pub const CAPACITY: usize = 100_000;

    pub(crate) fn new(base: &State) -> Self {
        Self { base: *base, transfers: VecDeque::new(), edges: VecDeque::new(), visited: None }
    }

    /// Does `act`, and keeps the change that it makes to the pins.
    pub(crate) fn watch(&mut self, lcd: &mut Lcd, act: impl FnOnce(&mut Lcd)) {
        let (transfer, before) = (lcd.site().transfer, lcd.state().pins);
        act(lcd);
        let State { pins, now: time, .. } = *lcd.state();
        if pins == before {
            return;
        }
        let oldest = self.edges.len().saturating_sub(MAX_EDGES);
        if self.edges.len() >= MAX_EDGES && self.edges[oldest].transfer == transfer {
            self.edges.remove(oldest);
        }
        let pins = Pins { data: lcd.read_pins().unwrap_or(pins.data), ..pins };
        self.edges.push_back(Edge { transfer, time, pins });
    }

    /// Takes the transfers out of `lcd`'s own trace.
    pub(crate) fn collect(&mut self, lcd: &mut Lcd) {
        for &transfer in lcd.trace().transfers() {
            if self.transfers.len() == Self::CAPACITY
                && let Some(oldest) = self.transfers.pop_front()
            {
                replay(&mut self.base, &oldest);
            }
            self.transfers.push_back(transfer);
            self.visited = None;
        }
        lcd.set_trace(Trace::MAX_CAPACITY);
        let first = self.numbers().start;
        self.edges.drain(..self.edges.partition_point(|edge| edge.transfer < first));
    }

    /// The numbers of the transfers that are kept.
    pub fn numbers(&self) -> std::ops::Range<u64> {
        let first = self.transfers.front().map_or(0, |first| first.site.transfer);
        first..first + self.transfers.len() as u64
    }

    /// A transfer, if it is kept.
    pub fn transfer(&self, number: u64) -> Option<&Transfer> {
        self.transfers.get(usize::try_from(number.checked_sub(self.numbers().start)?).ok()?)
    }

    /// The changes of level that made a transfer, if it came through the pins.
    pub(crate) fn edges(&self, number: u64) -> impl Iterator<Item = &Edge> {
        let first = self.edges.partition_point(|edge| edge.transfer < number);
        self.edges.range(first..).take_while(move |edge| edge.transfer == number)
    }

    /// The transfer being looked at, and the display just after it.
    pub fn visited(&self) -> Option<(u64, &State)> {
        self.visited.as_ref().map(|(number, state)| (*number, state))
    }

    pub(crate) fn visit(&mut self, number: Option<u64>, now: &State) {
        self.visited = number.filter(|number| self.numbers().contains(number)).map(|number| {
            let mut state = State { chips: self.base.chips, ..*now };
            let before = self.transfers.iter().take_while(|it| it.site.transfer <= number);
            before.for_each(|transfer| replay(&mut state, transfer));
            (number, state)
        });
    }

    /// A script that repeats the transfers that led to `now`.
    pub fn script(&self, now: &State) -> String {
        dotglass_scene::export_trace(now, &self.transfers)
    }
}
