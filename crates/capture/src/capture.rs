//! Levels over time, whatever file they came from.

use crate::i2c::Write;

/// The largest file that is read, and the most that a session unpacks to.
pub const MAX_BYTES: usize = 64 << 20;
/// The most changes of level, or I²C bytes, that are kept.
pub const MAX_CHANGES: usize = 2_000_000;
/// The most channels that are kept.
pub const MAX_CHANNELS: usize = 64;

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
    /// In place of channels and changes, where the analyser has decoded I²C itself.
    pub writes: Vec<Write>,
    /// The time from one sample to the next. No change's time is known better than this.
    pub sample_ns: u64,
    /// What was assumed in reading the file.
    pub notes: Vec<String>,
}

impl Capture {
    /// How often each channel changes.
    pub(crate) fn edges(&self) -> [usize; MAX_CHANNELS] {
        let mut edges = [0; MAX_CHANNELS];
        for pair in self.changes.windows(2) {
            let mut changed = pair[0].levels ^ pair[1].levels;
            while changed != 0 {
                edges[changed.trailing_zeros() as usize] += 1;
                changed &= changed - 1;
            }
        }
        edges
    }
}
