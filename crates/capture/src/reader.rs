//! Tells which kind of file a capture is, and reads it.

use crate::capture::{Capture, Recorder};
use crate::{dump, table};

/// The largest file that is read.
pub const MAX_BYTES: usize = 64 << 20;

enum Source {
    Table(table::Table),
    Dump(dump::Dump),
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
        if bytes.starts_with(b"PK\x03\x04") {
            return Err("This is a saved session. Export it as CSV or VCD first.".into());
        }
        let text = dotglass_text::decode(bytes)?.text;
        let (mut recorder, length) = (Recorder::default(), text.len());
        let source = match text.lines().take(8).position(|line| line.trim_start().starts_with('$'))
        {
            Some(skipped) => Source::Dump(dump::Dump::new(text, skipped, &mut recorder)?),
            None => Source::Table(table::Table::new(text, &mut recorder)?),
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
                Source::Dump(dump) => dump.read(&mut self.recorder)?,
            };
            if position.is_none() {
                break;
            }
        }
        Ok(position.map(|position| position as f64 / self.length as f64))
    }

    /// Reads the rest.
    ///
    /// # Errors
    /// With the line that cannot be read, or if nothing happens in the capture.
    pub fn finish(mut self) -> Result<Capture, String> {
        while self.read_some()?.is_some() {}
        if self.recorder.capture.changes.len() < 2 {
            return Err("No level changes in this capture.".into());
        }
        Ok(self.recorder.capture)
    }
}
