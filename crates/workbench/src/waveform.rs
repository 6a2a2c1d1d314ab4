//! A transfer as a timing diagram, with a column for each change of level.

use crate::Timeline;
use dotglass_emulator::words::Time;
use dotglass_emulator::{Carriage, Pins};

/// The wires during one transfer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Waveform {
    /// RS, R/W and E in each column.
    pub lines: [(&'static str, Vec<bool>); 3],
    /// Each value on the data lines in hex, and how many columns it lasts.
    pub data: Vec<(String, usize)>,
    /// How long each column but the last takes. Empty if the transfer came as a whole byte, and
    /// the diagram shows what a driver would do to send it.
    pub times: Vec<String>,
}

impl Waveform {
    /// Of a transfer that is still in the timeline.
    pub fn of(timeline: &Timeline, number: u64, is_four_bit: bool) -> Option<Self> {
        let transfer = timeline.transfer(number)?;
        let edges: Vec<_> = timeline.edges(number).collect();
        let mut levels: Vec<Pins> = edges.iter().map(|edge| edge.pins).collect();
        if levels.is_empty() {
            let (access, value) = (transfer.access, transfer.value);
            let is_halved = match transfer.carriage {
                Carriage::Byte => is_four_bit,
                carriage => carriage != Carriage::Pulse,
            };
            for data in if is_halved { vec![value & 0xF0, value << 4] } else { vec![value] } {
                let pins = |e| Pins { rs: access.rs(), rw: access.rw(), e: [e; 2], data };
                levels.extend([false, true, false].map(pins));
            }
        }
        let line = |name, level: &dyn Fn(&Pins) -> bool| (name, levels.iter().map(level).collect());
        let hex =
            |data: u8| if is_four_bit { format!("{:X}", data >> 4) } else { format!("{data:02X}") };
        let chip = usize::from(transfer.chip);
        Some(Self {
            lines: [
                line("RS", &|it| it.rs),
                line("R/W", &|it| it.rw),
                line(["E", "E2"][chip], &|it| it.e[chip]),
            ],
            data: levels
                .chunk_by(|a, b| hex(a.data) == hex(b.data))
                .map(|run| (hex(run[0].data), run.len()))
                .collect(),
            times: edges.windows(2).map(|pair| duration(pair[1].time - pair[0].time)).collect(),
        })
    }
}

/// A length of time to three figures.
pub fn duration(ns: u64) -> String {
    let unit = 10u64.pow(ns.checked_ilog10().unwrap_or(0).saturating_sub(2));
    Time(ns / unit * unit).to_string()
}

/// A moment, in milliseconds to the microsecond.
pub fn moment(ns: u64) -> String {
    format!("{}.{:03}", ns / 1_000_000, ns / 1000 % 1000)
}
