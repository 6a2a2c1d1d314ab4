//! Levels over time, whatever file they came from.

/// The most changes of level in a capture.
pub const MAX_CHANGES: usize = 2_000_000;
/// The most channels in a capture.
pub const MAX_CHANNELS: usize = 64;
/// The longest time that a capture spans: 100 days.
const MAX_SPAN_NS: f64 = 8.64e15;

/// The levels of every channel from one moment on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    /// Nanoseconds since the first row.
    pub time: u64,
    /// Bit n is channel n.
    pub levels: u64,
}

/// What a file holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Capture {
    /// The channels' names. A bus has one for each bit.
    pub channels: Vec<String>,
    /// In order of time.
    pub changes: Vec<Change>,
    /// What was assumed.
    pub notes: Vec<String>,
}

/// A capture that is being filled.
#[derive(Default)]
pub(crate) struct Recorder {
    pub capture: Capture,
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

    pub fn record(&mut self, ns: f64, levels: u64) -> Result<(), &'static str> {
        let since = ns - *self.first_ns.get_or_insert(ns);
        if !(self.last_ns..MAX_SPAN_NS).contains(&since) {
            return Err("the time goes backwards, or on by more than 100 days.");
        }
        self.last_ns = since;
        let changes = &mut self.capture.changes;
        if changes.last().is_none_or(|last| last.levels != levels) {
            changes.push(Change { time: since.round() as u64, levels });
        }
        if changes.len() > MAX_CHANGES {
            return Err("there are over 2,000,000 changes of level. Export a shorter part.");
        }
        Ok(())
    }
}
