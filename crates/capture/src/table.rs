//! CSV: PulseView's, Saleae's, and rows of `t_ns,rs,rw,e,data` or `t_ns,port`.

use crate::cells::{decimal, delimiter, fields};
use crate::recorder::Recorder;
use crate::role::{self, Role};
use crate::{capture::MAX_CHANNELS, sampling::sample_ns};
use dotglass_emulator::words::excerpt;
use std::io::Cursor;

/// How far down the first row of levels is looked for.
const MAX_PREAMBLE_LINES: usize = 100;
/// Those that are left out count too, as each costs time on every row.
const MAX_COLUMNS: usize = 256;

#[derive(Clone, Copy)]
enum Column {
    /// With the nanoseconds in its unit.
    Time(f64),
    /// A channel's level.
    Level(usize),
    /// Eight channels in hex, from this one.
    Byte(usize),
    Ignored,
}

pub struct Table {
    reader: csv::Reader<Cursor<String>>,
    row: csv::StringRecord,
    columns: Vec<Column>,
    /// Without a column of times: the time from one row to the next.
    sample_ns: f64,
    rows: u64,
    /// Those of the last row, which hold through a gap.
    levels: u64,
    preamble_lines: usize,
}

fn level(text: &str) -> Option<u64> {
    match text {
        "0" | "0.0" => Some(0),
        "1" | "1.0" => Some(1),
        _ => None,
    }
}

/// Saleae's Logic writes this where it has no samples.
fn is_gap(text: &str) -> bool {
    text.eq_ignore_ascii_case("x")
}

/// A row whose time is damaged counts too, or it would pass for the header.
fn is_data(line: &str) -> bool {
    let fields = Vec::from_iter(fields(line, delimiter(line)).take(3));
    match fields[..] {
        [first, _, ..] if decimal(first).is_some() => true,
        [first, "0" | "1", "0" | "1"] => time_unit(&first.to_lowercase(), None).is_none(),
        _ => false,
    }
}

/// The nanoseconds in the unit of a column of `times` whose name gives none, and that unit in words.
fn likely_unit<'a>(
    mut times: impl Iterator<Item = &'a str>,
    sample_ns: Option<f64>,
) -> (f64, &'static str) {
    let is_whole = times.all(|time| decimal(time).is_none_or(|time| time.fract() == 0.0));
    match sample_ns.filter(|_| is_whole) {
        // sigrok counts in the largest unit that is no longer than a sample.
        Some(sample) => {
            let ns = [1e9, 1e6, 1e3, 1.0].into_iter().find(|ns| *ns <= sample);
            (ns.unwrap_or(1e-3), "sigrok's unit for this sample rate")
        }
        None => (1e9, "seconds"),
    }
}

/// What follows `key` and a colon in one of sigrok's comments.
fn remark<'a>(preamble: &[&'a str], key: &str) -> Option<&'a str> {
    let line = preamble.iter().find(|line| line.to_lowercase().contains(key))?;
    Some(line.split_once(':')?.1.trim())
}

/// For a column of times, the nanoseconds in its unit if the name gives one.
fn time_unit(name: &str, sample_ns: Option<f64>) -> Option<Option<f64>> {
    let unit = |word: &str| match word {
        "s" | "sec" | "seconds" => Some(1e9),
        "ms" | "milliseconds" => Some(1e6),
        "us" | "µs" | "μs" | "microseconds" => Some(1e3),
        "ns" | "nanoseconds" => Some(1.0),
        "ps" | "picoseconds" => Some(1e-3),
        "sample" | "samples" => sample_ns,
        _ => None,
    };
    let mut words = name.split(|letter: char| !letter.is_alphabetic());
    let first = words.clone().next()?;
    let is_time = ["t", "time", "timestamp", "sample", "samples"].contains(&first);
    (is_time || first.ends_with("seconds")).then(|| words.find_map(unit))
}

/// The columns' names. Where a row of units stands under them, the time's unit joins its name.
fn header(preamble: &[&str], mark: char) -> Option<Vec<String>> {
    let rows = preamble.iter().filter(|line| !line.starts_with([';', '#']) && line.contains(mark));
    let mut rows = rows.rev().map(|line| Vec::from_iter(fields(line, mark).map(String::from)));
    let last = rows.next()?;
    let is_time = |name: &String| time_unit(&name.to_lowercase(), None).is_some();
    match rows.next() {
        Some(mut names) if is_time(&names[0]) && !last.iter().any(is_time) => {
            names[0] = format!("{} {}", names[0], last[0]);
            Some(names)
        }
        _ => Some(last),
    }
}

impl Table {
    pub fn new(text: String, recorder: &mut Recorder) -> Result<Self, String> {
        let lines: Vec<_> = text.split_inclusive('\n').take(MAX_PREAMBLE_LINES).collect();
        let first = lines.iter().position(|line| is_data(line)).ok_or(
            "This is no capture: it needs rows of numbers, each a time and the channels' levels. In Saleae's Logic, export without ISO8601 timestamps.",
        )?;
        let (preamble, mark) = (&lines[..first], delimiter(lines[first]));
        let rate = remark(preamble, "samplerate").and_then(sample_ns);
        let mut names = header(preamble, mark)
            .unwrap_or_else(|| vec!["logic".into(); fields(lines[first], mark).count()]);
        // PulseView heads each column with its kind, and lists the names in a comment.
        let listed = remark(preamble, "channels (").unwrap_or_default();
        let listed = Vec::from_iter(fields(listed, delimiter(listed)));
        for (index, name) in names.iter_mut().filter(|name| *name == "logic").enumerate() {
            let own = listed.get(index).copied().filter(|own| !own.is_empty());
            *name = own.map_or_else(|| format!("Channel {index}"), String::from);
        }

        if names.len() > MAX_COLUMNS {
            return Err(
                "This CSV has over 256 columns, and 64 channels are the most. Export fewer.".into(),
            );
        }
        let sample = |line| Vec::from_iter(fields(line, mark).take(names.len()));
        let rows = Vec::from_iter(lines[first..].iter().copied().map(sample));
        let is_crowded = names.len() > MAX_CHANNELS && role::names_a_clock(&names);
        if is_crowded {
            recorder.note("There are over 64 channels, so only those named as pins were kept.");
        }
        recorder.sample_ns = rate;
        let (mut columns, mut is_timed) = (Vec::new(), false);
        for (index, name) in names.iter().enumerate() {
            let small = name.to_lowercase();
            let values = rows.iter().filter_map(|row| row.get(index).copied());
            let values = values.filter(|value| !is_gap(value));
            let is_channel = values.clone().all(|value| level(value).is_some());
            let may_be_time = index == 0 || !is_timed && !is_channel;
            let notes = &mut recorder.capture.notes;
            columns.push(match time_unit(&small, rate).filter(|_| may_be_time) {
                Some(unit) => {
                    is_timed = true;
                    Column::Time(unit.unwrap_or_else(|| {
                        let (ns, unit) = likely_unit(values, rate);
                        notes.push(format!("The times have no unit, so they were read as {unit}."));
                        ns
                    }))
                }
                None if name.is_empty() => Column::Ignored,
                None if small == "data" || small == "port" => {
                    Column::Byte(recorder.add_channels(&small, 8)?)
                }
                None if is_crowded && Role::of(name).is_none() => Column::Ignored,
                None if !is_channel && values.clone().all(|value| level(value).is_none()) => {
                    notes.push(format!("“{}” was left out: it is not 0s and 1s.", excerpt(name)));
                    Column::Ignored
                }
                None => Column::Level(recorder.add_channels(name, 1)?),
            });
        }
        let sample_ns = rate.or(is_timed.then_some(0.0)).ok_or(
            "This CSV has no times. It needs a column named like “Time [s]”, or PulseView's Samplerate comment.",
        )?;

        let start: usize = preamble.iter().map(|line| line.len()).sum();
        let mut source = Cursor::new(text);
        source.set_position(start as u64);
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(mark as u8);
        let (reader, row) = (builder.from_reader(source), csv::StringRecord::new());
        Ok(Self { reader, row, columns, sample_ns, rows: 0, levels: 0, preamble_lines: first })
    }

    /// Reads one row, and returns the position after it.
    pub fn read(&mut self, recorder: &mut Recorder) -> Result<Option<u64>, String> {
        if !self.reader.read_record(&mut self.row).map_err(|_| "This CSV cannot be read.")? {
            return Ok(None);
        }
        // A spreadsheet's #VALUE! is no comment.
        let is_comment =
            self.row.as_slice().starts_with('#') && self.row.len() != self.columns.len();
        if !is_comment && self.row.iter().any(|field| !field.trim().is_empty()) {
            let line =
                self.row.position().map_or(0, csv::Position::line) + self.preamble_lines as u64;
            self.take(recorder).map_err(|why| format!("On line {line} {why}"))?;
            self.rows += 1;
        }
        Ok(Some(self.reader.position().byte()))
    }

    fn take(&mut self, recorder: &mut Recorder) -> Result<(), String> {
        let (mut ns, mut levels) = (self.rows as f64 * self.sample_ns, 0);
        for (index, column) in self.columns.iter().enumerate() {
            let field = self.row.get(index).unwrap_or_default().trim();
            let not = |wanted| match field {
                "" => format!("column {} is empty, where {wanted} should be.", index + 1),
                _ => format!("“{}” is not {wanted}.", excerpt(field)),
            };
            match *column {
                Column::Time(unit) => ns = decimal(field).ok_or_else(|| not("a time"))? * unit,
                Column::Level(channel) if is_gap(field) => {
                    recorder.note("The capture has gaps (X). Levels were held through them, and what was sent then is missing.");
                    levels |= self.levels & 1 << channel;
                }
                Column::Level(channel) => {
                    levels |= level(field).ok_or_else(|| not("a level (0 or 1)"))? << channel;
                }
                Column::Byte(first) => {
                    let digits = field.trim_start_matches("0x").trim_start_matches("0X");
                    let byte = u8::from_str_radix(digits, 16).map_err(|_| not("a byte in hex"))?;
                    levels |= u64::from(byte) << first;
                }
                Column::Ignored => {}
            }
        }
        self.levels = levels;
        Ok(recorder.record(ns, levels)?)
    }
}
