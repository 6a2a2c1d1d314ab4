//! A sigrok session, as PulseView saves it: a zip of `metadata` and chunks of raw samples.

use crate::capture::{MAX_BYTES, MAX_CHANNELS};
use crate::{recorder::Recorder, sampling::sample_ns};
use std::io::{Cursor, Read};
use zip::ZipArchive;

const MAX_METADATA_BYTES: usize = 1 << 16;
const SAMPLES_A_READ: usize = 64;
const DAMAGED: &str = "This saved session is damaged or cut short. Save it again.";
const TOO_BIG: &str = "This saved session unpacks to over 64 MB. Save a shorter part, or export it as VCD, which is much smaller.";

type Archive = ZipArchive<Cursor<Vec<u8>>>;

pub struct Session {
    archive: Archive,
    /// The chunks that are still packed, last first.
    chunks: Vec<usize>,
    /// The bytes of all chunks, as the zip declares them.
    pub length: usize,
    unpacked: Vec<u8>,
    /// How far into `unpacked` the reading has got.
    position: usize,
    sample_bytes: usize,
    sample_ns: f64,
    /// The bit of a sample that each channel is.
    probes: Vec<usize>,
    samples: usize,
    last: Option<u64>,
}

/// Adds a file to `bytes`. A zip can understate a size, so the limit holds while it unpacks.
fn unpack(
    archive: &mut Archive,
    at: usize,
    bytes: &mut Vec<u8>,
    limit: usize,
) -> Result<(), String> {
    let file = archive.by_index(at).map_err(|_| DAMAGED)?;
    let count = file.take(limit as u64 + 1).read_to_end(bytes).map_err(|_| DAMAGED)?;
    if count > limit { Err(TOO_BIG.into()) } else { Ok(()) }
}

impl Session {
    pub fn new(bytes: &[u8], recorder: &mut Recorder) -> Result<Self, String> {
        let mut archive = Archive::new(Cursor::new(bytes.to_vec())).map_err(|_| DAMAGED)?;
        let at = archive
            .index_for_name("metadata")
            .ok_or("This is no saved session of PulseView's. From Saleae's Logic, export a CSV.")?;
        let mut metadata = Vec::new();
        unpack(&mut archive, at, &mut metadata, MAX_METADATA_BYTES).map_err(|_| DAMAGED)?;
        let metadata = String::from_utf8_lossy(&metadata);
        let value = |key: &str| {
            let mut pairs = metadata.lines().filter_map(|line| line.split_once('='));
            pairs.find(|(name, _)| name.trim() == key).map(|(_, value)| value.trim())
        };
        let stem = value("capturefile").ok_or("This saved session has no logic channels.")?;
        let sample_ns = value("samplerate").and_then(sample_ns);
        let sample_ns = sample_ns.ok_or("This saved session has no sample rate.")?;
        let sample_bytes = value("unitsize").and_then(|size| size.parse().ok());
        let sample_bytes: usize = sample_bytes
            .filter(|size| (1..=MAX_CHANNELS / 8).contains(size))
            .ok_or("This saved session's samples are not of 1 to 64 channels.")?;
        recorder.sample_ns = Some(sample_ns);
        let mut probes = Vec::new();
        for bit in 0..8 * sample_bytes {
            if let Some(name) = value(&format!("probe{}", bit + 1)) {
                recorder.add_channels(name, 1)?;
                probes.push(bit);
            }
        }

        // The first version of the format has one chunk, with no number.
        let numbered =
            (1..).map_while(|number| archive.index_for_name(&format!("{stem}-{number}")));
        let mut chunks = Vec::from_iter(archive.index_for_name(stem).into_iter().chain(numbered));
        chunks.reverse();
        let mut length = 0_u64;
        for &chunk in &chunks {
            length =
                length.saturating_add(archive.by_index_raw(chunk).map_err(|_| DAMAGED)?.size());
        }
        if length > MAX_BYTES as u64 {
            return Err(TOO_BIG.into());
        }
        Ok(Self {
            archive,
            chunks,
            length: length as usize,
            unpacked: Vec::new(),
            position: 0,
            sample_bytes,
            sample_ns,
            probes,
            samples: 0,
            last: None,
        })
    }

    /// Reads a few samples, and returns the position after them.
    pub fn read(&mut self, recorder: &mut Recorder) -> Result<Option<u64>, String> {
        if self.unpacked.len() - self.position < self.sample_bytes {
            let Some(chunk) = self.chunks.pop() else { return Ok(None) };
            self.unpacked.drain(..std::mem::take(&mut self.position));
            let room = MAX_BYTES.saturating_sub(self.samples * self.sample_bytes);
            unpack(&mut self.archive, chunk, &mut self.unpacked, room)?;
        }
        let samples = self.unpacked[self.position..].chunks_exact(self.sample_bytes);
        for bytes in samples.take(SAMPLES_A_READ) {
            let sample = bytes.iter().rev().fold(0, |all, &byte| all << 8 | u64::from(byte));
            if self.last.replace(sample) != Some(sample) {
                let levels =
                    self.probes.iter().rev().fold(0, |all, bit| all << 1 | sample >> bit & 1);
                let recorded = recorder.record(self.samples as f64 * self.sample_ns, levels);
                recorded.map_err(|why| format!("At sample {} {why}", self.samples))?;
            }
            self.samples += 1;
            self.position += self.sample_bytes;
        }
        Ok(Some((self.samples * self.sample_bytes) as u64))
    }
}
