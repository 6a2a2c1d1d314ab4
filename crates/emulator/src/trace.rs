//! A bounded record of what crossed the bus.

use crate::{Access, Half, Instruction, Ram, Rom, Site};
use alloc::{collections::VecDeque, format, string::String};

/// How a transfer reached the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Carriage {
    /// As a whole byte, without the pins.
    Byte,
    /// In one pulse of E: a byte in 8-bit mode, or a nibble that was lost.
    Pulse,
    /// In two pulses, of which this was the first.
    Nibbles(Half),
}

/// One byte to or from a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transfer {
    /// Its number, time and source line.
    pub site: Site,
    /// The controller, 0 or 1.
    pub chip: u8,
    /// RS and R/W.
    pub access: Access,
    /// The byte written or read.
    pub value: u8,
    /// How it travelled.
    pub carriage: Carriage,
    /// The controller was busy and ignored it.
    pub lost: bool,
    /// Where AC pointed beforehand.
    pub ram: Ram,
    /// AC beforehand.
    pub address: u8,
}

impl Transfer {
    /// What it did, in plain words.
    pub fn describe(&self, rom: Rom) -> String {
        let Self { value, address, .. } = *self;
        let memory = if self.ram == Ram::Ddram { "DDRAM" } else { "CGRAM" };
        let place = format!("{memory} 0x{address:02X}");
        match (self.access, self.ram, value) {
            _ if self.lost => "Lost: the controller was busy".into(),
            (Access::Command, ..) => Instruction::decode(value).describe(),
            (Access::ReadStatus, _, 0x80..) => "Read status: busy".into(),
            (Access::ReadStatus, ..) => format!("Read status: ready, address 0x{value:02X}"),
            (Access::ReadData, ..) => format!("Read 0x{value:02X} from {place}"),
            (Access::Data, Ram::Cgram, _) => format!("Write dots 0x{value:02X} to {place}"),
            (Access::Data, _, ..0x10) => format!("Write glyph {} to {place}", value & 7),
            (Access::Data, ..) => format!("Write “{}” to {place}", rom.decode(&[value])),
        }
    }
}

/// The newest transfers, oldest first.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    transfers: VecDeque<Transfer>,
    capacity: usize,
}

impl Trace {
    /// The most transfers that a trace can hold.
    pub const MAX_CAPACITY: usize = 1_000_000;

    pub(crate) fn new(capacity: usize) -> Self {
        Self { transfers: VecDeque::new(), capacity: capacity.min(Self::MAX_CAPACITY) }
    }

    #[inline]
    pub(crate) fn is_on(&self) -> bool {
        self.capacity > 0
    }

    pub(crate) fn record(&mut self, transfer: Transfer) {
        if self.transfers.len() >= self.capacity {
            self.transfers.pop_front();
        }
        self.transfers.push_back(transfer);
    }

    pub(crate) fn clear(&mut self) {
        self.transfers.clear();
    }

    /// What it holds.
    pub fn transfers(&self) -> &VecDeque<Transfer> {
        &self.transfers
    }
}
