//! The tables that the I²C analyser of Saleae's Logic exports.
//!
//! Logic 2 has a row for each start, address, byte and stop. Logic 1 has one for each byte.

use crate::cells::{decimal, delimiter, fields};
use crate::i2c::{Part, is_backpack};
use crate::recorder::Recorder;
use dotglass_emulator::words::excerpt;
use std::io::Cursor;

/// How far down the heading is looked for.
const MAX_PREAMBLE_LINES: usize = 20;
const MAX_COLUMNS: usize = 256;

/// Where the heading ends, and which column holds what.
pub struct Heading {
    lines: usize,
    mark: char,
    time: usize,
    address: usize,
    data: Option<usize>,
    /// Only in Logic 2.
    kind: Option<usize>,
    duration: Option<usize>,
    /// Only in Logic 1.
    packet: Option<usize>,
    read: Option<usize>,
    ack: usize,
}

pub struct I2cTable {
    reader: csv::Reader<Cursor<String>>,
    row: csv::StringRecord,
    heading: Heading,
    /// The address of the write under way, if it was acknowledged.
    address: Option<u8>,
    has_data: bool,
    packet: String,
}

/// A byte in hex, binary or decimal, or as `'8' (0x38)`.
fn byte(text: &str) -> Result<u8, String> {
    let small = text.to_ascii_lowercase();
    let number = match (small.rsplit_once("0x"), small.strip_prefix("0b")) {
        (Some((_, digits)), _) => u8::from_str_radix(digits.trim_end_matches(')'), 16),
        (_, Some(digits)) => u8::from_str_radix(&digits.replace(' ', ""), 2),
        _ => small.parse(),
    };
    number.map_err(|_| format!("“{}” is not a byte. Export the table in hex.", excerpt(text)))
}

impl I2cTable {
    /// The heading of such a table, if `text` is one.
    pub fn heading(text: &str) -> Option<Heading> {
        text.lines().take(MAX_PREAMBLE_LINES).zip(1..).find_map(|(line, lines)| {
            let mark = delimiter(line);
            let names = Vec::from_iter(fields(line, mark).take(MAX_COLUMNS).map(str::to_lowercase));
            let column = |any: &[&str]| names.iter().position(|name| any.contains(&name.as_str()));
            Some(Heading {
                lines,
                mark,
                time: column(&["start_time", "time [s]", "time[s]"])?,
                address: column(&["address"])?,
                data: column(&["data"]),
                kind: column(&["type"]),
                duration: column(&["duration"]),
                packet: column(&["packet id"]),
                read: column(&["read", "read/write"]),
                ack: column(&["ack", "ack/nak", "ack/nack"])?,
            })
        })
    }

    pub fn new(text: String, heading: Heading) -> Self {
        let start: usize = text.split_inclusive('\n').take(heading.lines).map(str::len).sum();
        let mut source = Cursor::new(text);
        source.set_position(start as u64);
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(heading.mark as u8);
        let (reader, row) = (builder.from_reader(source), csv::StringRecord::new());
        Self { reader, row, heading, address: None, has_data: false, packet: String::new() }
    }

    /// Reads one row, and returns the position after it.
    pub fn read(&mut self, recorder: &mut Recorder) -> Result<Option<u64>, String> {
        if !self.reader.read_record(&mut self.row).map_err(|_| "This CSV cannot be read.")? {
            drop_direction_bits(recorder);
            return Ok(None);
        }
        let line = self.row.position().map_or(0, csv::Position::line) + self.heading.lines as u64;
        self.take(recorder).map_err(|why| format!("On line {line} {why}"))?;
        Ok(Some(self.reader.position().byte()))
    }

    fn take(&mut self, recorder: &mut Recorder) -> Result<(), String> {
        let Self { row, heading, .. } = self;
        let cell = |column: Option<usize>| {
            column.and_then(|at| row.get(at)).unwrap_or_default().trim().trim_matches('"')
        };
        let is = |column, any: &[&str]| any.iter().any(|it| cell(column).eq_ignore_ascii_case(it));
        let (address, data) = (cell(Some(heading.address)), cell(heading.data));
        // Rows of other analysers can stand between these.
        if heading.kind.is_some() && !is(heading.kind, &["address", "data"]) {
            self.address = self.address.filter(|_| !is(heading.kind, &["start", "stop"]));
            return Ok(());
        }
        if is(Some(heading.ack), &[""]) {
            return Ok(());
        }
        if address.is_empty() && data.is_empty() {
            return Err("there is no address and no data. Export all the table's columns.".into());
        }
        let time = cell(Some(heading.time));
        let seconds = decimal(time).ok_or_else(|| {
            format!("“{}” is not a time. Export without ISO8601 timestamps.", excerpt(time))
        })?;
        // A backpack's pins change as the byte ends.
        let ns = (seconds + decimal(cell(heading.duration)).unwrap_or(0.0)) * 1e9;

        let packet = cell(heading.packet);
        if !address.is_empty() && (packet.is_empty() || packet != self.packet) {
            let (address, is_write) = (byte(address)?, !is(heading.read, &["true", "read"]));
            let is_answered = !data.is_empty() || is(Some(heading.ack), &["true", "ack"]);
            if is_write {
                let part = if is_answered { Part::Answered } else { Part::Unanswered };
                recorder.record_write(ns, address, part)?;
            }
            self.address = (is_write && is_answered).then_some(address);
            (self.has_data, self.packet) = (false, packet.into());
        }
        if let Some(address) = self.address.filter(|_| !data.is_empty()) {
            let part = if self.has_data { Part::More } else { Part::First };
            recorder.record_write(ns, address, part(byte(data)?))?;
            self.has_data = true;
        }
        Ok(())
    }
}

/// Logic can show an address with the direction bit after it, so that 0x27 reads 0x4E.
fn drop_direction_bits(recorder: &mut Recorder) {
    let writes = &mut recorder.capture.writes;
    let has_backpack = |shift: u8| writes.iter().any(|it| is_backpack(it.address >> shift));
    if !has_backpack(0) && has_backpack(1) && writes.iter().all(|it| it.address & 1 == 0) {
        writes.iter_mut().for_each(|it| it.address >>= 1);
        recorder.note("The addresses were read as 8 bits, with the direction bit.");
    }
}
