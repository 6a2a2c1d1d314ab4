//! Fills a capture, within its limits.

use crate::capture::{Capture, Change, MAX_CHANGES, MAX_CHANNELS};
use crate::i2c::{Part, Write};
use crate::role::{self, Role};
use crate::sampling;

/// The longest time that a capture spans: 100 days.
const MAX_SPAN_NS: f64 = 8.64e15;

#[derive(Default)]
pub struct Recorder {
    pub capture: Capture,
    /// The time from one sample to the next, if the file says.
    pub sample_ns: Option<f64>,
    /// The channels that are no longer recorded.
    dropped: u64,
    first_ns: Option<f64>,
    last_ns: f64,
}

impl Recorder {
    /// Adds `width` channels, and returns the position of the first.
    pub fn add_channels(&mut self, name: &str, width: usize) -> Result<usize, String> {
        let channels = &mut self.capture.channels;
        let first = channels.len();
        if width > MAX_CHANNELS - first {
            return Err("There are more than 64 channels. Export only the display's.".into());
        }
        let name = dotglass_emulator::words::excerpt(name);
        let bit = |bit| if width == 1 { name.clone() } else { format!("{name}[{bit}]") };
        channels.extend((0..width).map(bit));
        Ok(first)
    }

    /// Says what was assumed, once.
    pub fn note(&mut self, note: &str) {
        if !self.capture.notes.iter().any(|known| known == note) {
            self.capture.notes.push(note.into());
        }
    }

    fn since_start(&mut self, ns: f64) -> Result<u64, &'static str> {
        let since = ns - *self.first_ns.get_or_insert(ns);
        if !(self.last_ns..MAX_SPAN_NS).contains(&since) {
            return Err("the time goes backwards, or on by more than 100 days.");
        }
        self.last_ns = since;
        Ok(since.round() as u64)
    }

    pub fn record(&mut self, ns: f64, levels: u64) -> Result<(), &'static str> {
        let change = Change { time: self.since_start(ns)?, levels: levels & !self.dropped };
        let changes = &mut self.capture.changes;
        if changes.last().is_none_or(|last| last.levels != change.levels) {
            changes.push(change);
        }
        if changes.len() > MAX_CHANGES && self.dropped == 0 {
            self.drop_strangers();
        }
        if self.capture.changes.len() > MAX_CHANGES {
            return Err("there are over 2,000,000 changes of level. Export a shorter part.");
        }
        Ok(())
    }

    /// Makes room by forgetting the channels that are no pin of the display, such as a CPU's clock.
    fn drop_strangers(&mut self) {
        let Capture { channels, changes, .. } = &mut self.capture;
        if !role::names_a_clock(channels) {
            return;
        }
        let strangers = channels.iter().enumerate().filter(|(_, name)| Role::of(name).is_none());
        self.dropped = strangers.fold(0, |all, (channel, _)| all | 1 << channel);
        changes.iter_mut().for_each(|change| change.levels &= !self.dropped);
        changes.dedup_by_key(|change| change.levels);
        self.note("There are over 2,000,000 changes, so only channels named as pins were kept.");
    }

    pub fn record_write(&mut self, ns: f64, address: u8, part: Part) -> Result<(), &'static str> {
        let time = self.since_start(ns)?;
        if self.capture.writes.len() == MAX_CHANGES {
            return Err("there are over 2,000,000 I²C bytes. Export a shorter part.");
        }
        self.capture.writes.push(Write { time, address, part });
        Ok(())
    }

    pub fn finish(self) -> Result<Capture, String> {
        let Self { mut capture, sample_ns, .. } = self;
        if capture.changes.len() < 2 && capture.writes.is_empty() {
            return Err("No level changes in this capture.".into());
        }
        let sample_ns = sample_ns.unwrap_or_else(|| sampling::likely_sample_ns(&capture.changes));
        capture.sample_ns = sample_ns.min(MAX_SPAN_NS).ceil() as u64;
        Ok(capture)
    }
}
