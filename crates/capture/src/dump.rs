//! Value change dumps.

use crate::capture::Recorder;
use std::{collections::BTreeMap, io::Cursor};
use vcd::{Command, IdCode, Parser, Value};

pub struct Dump {
    parser: Parser<Cursor<String>>,
    /// Each variable's first channel and width.
    variables: BTreeMap<IdCode, (usize, usize)>,
    tick_ns: f64,
    time: Option<u64>,
    levels: u64,
}

impl Dump {
    /// The first `skipped` lines are not the format's: sigrok can put a line of its own there.
    pub fn new(text: String, skipped: usize, recorder: &mut Recorder) -> Result<Self, String> {
        let start: usize = text.split_inclusive('\n').take(skipped).map(str::len).sum();
        let text = "\n".repeat(skipped) + &text[start..].replace('\u{A0}', " ") + "\n";
        let parser = Parser::new(Cursor::new(text));
        let mut dump =
            Self { parser, variables: BTreeMap::new(), tick_ns: 0.0, time: None, levels: 0 };
        loop {
            match dump.next()? {
                Some(Command::Timescale(count, unit)) => {
                    dump.tick_ns = f64::from(count) * 1e9 / unit.divisor() as f64;
                }
                Some(Command::VarDef(_, width, code, name, index))
                    if !dump.variables.contains_key(&code) =>
                {
                    let bit = index.filter(|_| width == 1).map(|bit| bit.to_string());
                    let width = width.max(1) as usize;
                    let first = recorder.add_channels(&(name + &bit.unwrap_or_default()), width)?;
                    dump.variables.insert(code, (first, width));
                }
                Some(Command::Enddefinitions) => break,
                Some(_) => {}
                None => return Err("This VCD ends before its $enddefinitions.".into()),
            }
        }
        if dump.tick_ns == 0.0 {
            dump.tick_ns = 1.0;
            recorder.capture.notes.push("There is no $timescale, so 1 ns was assumed.".into());
        }
        Ok(dump)
    }

    fn next(&mut self) -> Result<Option<Command>, String> {
        let next = self.parser.next().transpose();
        next.map_err(|cause| format!("This VCD cannot be read: {cause}."))
    }

    /// Reads one command, and returns the position after it.
    pub fn read(&mut self, recorder: &mut Recorder) -> Result<Option<u64>, String> {
        let command = self.next()?;
        match &command {
            Some(Command::ChangeScalar(code, value)) => self.set(*code, &[*value]),
            Some(Command::ChangeVector(code, bits)) => self.set(*code, &Vec::from_iter(bits)),
            Some(Command::Timestamp(_)) | None => {
                if let Some(time) = self.time.take() {
                    let recorded = recorder.record(time as f64 * self.tick_ns, self.levels);
                    recorded.map_err(|why| format!("At #{time} {why}"))?;
                }
            }
            Some(_) => {}
        }
        if let Some(Command::Timestamp(time)) = command {
            self.time = Some(time);
        }
        Ok(command.map(|_| self.parser.reader().position()))
    }

    /// A line that floats or is unknown counts as low.
    fn set(&mut self, code: IdCode, bits: &[Value]) {
        let Some(&(first, width)) = self.variables.get(&code) else { return };
        let mut bits = bits.iter().rev();
        for channel in first..first + width {
            let level = u64::from(bits.next() == Some(&Value::V1));
            self.levels = self.levels & !(1 << channel) | level << channel;
        }
    }
}
