//! The serial port. Bytes take the time that the baud rate gives them, both ways.

use crate::limits::SERIAL_BYTES;
use std::collections::VecDeque;

/// Writing waits only when more than this many bytes have yet to leave.
const SEND_BUFFER: u64 = 64;

pub struct Serial {
    pub output: VecDeque<u8>,
    /// Each byte with the time at which it has arrived.
    pub(super) input: VecDeque<(u64, u8)>,
    pub is_open: bool,
    pub is_read: bool,
    pub timeout_ms: i64,
    byte_ns: u64,
    pub(super) sent_by: u64,
}

impl Default for Serial {
    fn default() -> Self {
        let (output, input) = Default::default();
        Self {
            output,
            input,
            is_open: false,
            is_read: false,
            timeout_ms: 1000,
            byte_ns: 1_041_667,
            sent_by: 0,
        }
    }
}

impl Serial {
    pub fn open(&mut self, baud: i64) {
        // A start bit, eight data bits and a stop bit.
        (self.is_open, self.byte_ns) = (true, 10_000_000_000 / baud.clamp(50, 2_000_000) as u64);
    }

    /// An open port has pins 0 and 1.
    pub fn holds(&self, pin: u8) -> bool {
        self.is_open && pin < 2
    }

    /// Returns the time at which the last byte is in the buffer.
    pub fn send(&mut self, bytes: &[u8], mut now: u64) -> u64 {
        // Before `Serial.begin()` nothing leaves the pin.
        for &byte in if self.is_open { bytes } else { &[] } {
            self.sent_by = self.sent_by.max(now) + self.byte_ns;
            now = (now + 5_000).max(self.sent_by.saturating_sub(SEND_BUFFER * self.byte_ns));
            if self.output.len() == SERIAL_BYTES {
                self.output.pop_front();
            }
            self.output.push_back(byte);
        }
        now
    }

    /// Returns false, and takes nothing, if too much is waiting.
    pub fn receive(&mut self, bytes: &[u8], now: u64) -> bool {
        let has_room = self.input.len() + bytes.len() <= SERIAL_BYTES;
        for &byte in bytes.iter().filter(|_| has_room) {
            let after = self.input.back().map_or(now, |last| last.0.max(now));
            self.input.push_back((after + self.byte_ns, byte));
        }
        has_room
    }

    pub fn is_receiving(&self, since: u64) -> bool {
        self.input.back().is_some_and(|last| last.0 > since)
    }
}
