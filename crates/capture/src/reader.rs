//! Tells which kind of file a capture is, and reads it.

use crate::capture::{Capture, MAX_BYTES};
use crate::{dump::Dump, i2c_table::I2cTable, recorder::Recorder, session::Session, table::Table};

enum Source {
    Table(Table),
    I2cTable(I2cTable),
    Dump(Dump),
    Session(Session),
}

/// Reads a file a part at a time, so that a page can show progress.
pub struct Reader {
    source: Source,
    recorder: Recorder,
    length: usize,
}

impl Reader {
    /// Checks the size of a file that has not been loaded yet.
    ///
    /// # Errors
    /// If it is over [`MAX_BYTES`].
    pub fn check_size(bytes: usize) -> Result<(), String> {
        if bytes > MAX_BYTES {
            return Err(
                "This file is over 64 MB. Export a shorter part, or as VCD, which is much smaller."
                    .into(),
            );
        }
        Ok(())
    }

    /// Reads the file's head.
    ///
    /// # Errors
    /// If it is too big or is no capture.
    pub fn new(bytes: &[u8]) -> Result<Self, String> {
        Self::check_size(bytes.len())?;
        let mut recorder = Recorder::default();
        if bytes.starts_with(b"PK\x03\x04") {
            let session = Session::new(bytes, &mut recorder)?;
            return Ok(Self { length: session.length, source: Source::Session(session), recorder });
        }
        let text = dotglass_text::decode(bytes)?.text;
        let length = text.len();
        let source = if text.lines().take(8).any(|line| line.trim_start().starts_with('$')) {
            Source::Dump(Dump::new(text, &mut recorder)?)
        } else if let Some(heading) = I2cTable::heading(&text) {
            Source::I2cTable(I2cTable::new(text, heading))
        } else {
            Source::Table(Table::new(text, &mut recorder)?)
        };
        Ok(Self { source, recorder, length })
    }

    /// Reads some more. Returns how far it has got, from 0 to 1, or `None` at the end.
    ///
    /// # Errors
    /// With the line that cannot be read.
    pub fn read_some(&mut self) -> Result<Option<f64>, String> {
        let mut position = None;
        for _ in 0..20_000 {
            position = match &mut self.source {
                Source::Table(table) => table.read(&mut self.recorder)?,
                Source::I2cTable(table) => table.read(&mut self.recorder)?,
                Source::Session(session) => session.read(&mut self.recorder)?,
                Source::Dump(dump) => dump.read(&mut self.recorder)?,
            };
            if position.is_none() {
                break;
            }
        }
        Ok(position.map(|position| (position as f64 / self.length as f64).min(1.0)))
    }

    /// Reads the rest.
    ///
    /// # Errors
    /// With the line that cannot be read, or if nothing happens in the capture.
    pub fn finish(mut self) -> Result<Capture, String> {
        while self.read_some()?.is_some() {}
        self.recorder.finish()
    }
}
