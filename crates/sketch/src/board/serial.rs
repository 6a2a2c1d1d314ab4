//! A serial port. Bytes take the time that the baud rate gives them, both ways.

use crate::limits::SERIAL_BYTES;
use std::collections::VecDeque;

/// Writing waits only when more than this many bytes have yet to leave.
const SEND_BUFFER: u64 = 64;
/// A byte that comes while so many are unread is lost.
const RECEIVE_BUFFER: usize = 63;

pub struct Serial {
    pub output: VecDeque<u8>,
    /// What was sent before the power came. It starts on its way when the port opens.
    early: Vec<u8>,
    /// Each byte that is on its way, with the time at which it arrives.
    coming: VecDeque<(u64, u8)>,
    last_arrival: u64,
    unread: VecDeque<u8>,
    pub is_open: bool,
    pub is_read: bool,
    byte_ns: u64,
    pub sent_by: u64,
}

impl Default for Serial {
    fn default() -> Self {
        let (output, early, coming, last_arrival, unread, is_open, is_read, sent_by) =
            Default::default();
        Self {
            output,
            early,
            coming,
            last_arrival,
            unread,
            is_open,
            is_read,
            byte_ns: 1_041_667,
            sent_by,
        }
    }
}

impl Serial {
    /// A `baud` of 0 closes it.
    pub fn open(&mut self, baud: i64, now: u64) {
        self.settle(now);
        self.is_open = baud != 0;
        if self.is_open {
            // A start bit, eight data bits and a stop bit.
            self.byte_ns = 10_000_000_000 / baud.clamp(50, 2_000_000) as u64;
            let early = std::mem::take(&mut self.early);
            self.receive(&early, now);
        }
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

    /// Returns false, and takes nothing, if too much is on its way.
    pub fn receive(&mut self, bytes: &[u8], now: u64) -> bool {
        self.settle(now);
        let has_room = self.early.len() + self.coming.len() + bytes.len() <= SERIAL_BYTES;
        for &byte in bytes.iter().filter(|_| has_room) {
            if now == 0 {
                self.early.push(byte);
            } else {
                self.last_arrival = self.last_arrival.max(now) + self.byte_ns;
                self.coming.push_back((self.last_arrival, byte));
            }
        }
        has_room
    }

    fn settle(&mut self, now: u64) {
        let arrived = self.coming.drain(..self.coming.partition_point(|it| it.0 <= now));
        let room = if self.is_open { RECEIVE_BUFFER - self.unread.len() } else { 0 };
        self.unread.extend(arrived.take(room).map(|it| it.1));
    }

    pub fn is_receiving(&self, since: u64) -> bool {
        self.last_arrival > since
    }

    /// The bytes that the sketch can read.
    pub fn unread(&mut self, now: u64) -> &mut VecDeque<u8> {
        self.is_read = true;
        self.settle(now);
        &mut self.unread
    }
}
