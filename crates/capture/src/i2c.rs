//! What a master writes, from the levels of SDA and SCL.

/// One byte of a write transaction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The address, which a device acknowledged.
    Answered,
    /// The address, which nothing acknowledged.
    Unanswered,
    /// The first byte after the address.
    First(u8),
    /// A later one.
    More(u8),
}

/// A [`Part`], with when it ended and whom it was for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Write {
    /// Nanoseconds since the first row.
    pub time: u64,
    /// The device addressed.
    pub address: u8,
    /// What was sent.
    pub part: Part,
}

impl Write {
    /// The form in which it passes from one WebAssembly module to another.
    pub fn to_words(self) -> [u64; 2] {
        let [kind, byte] = match self.part {
            Part::Answered => [0, 0],
            Part::Unanswered => [1, 0],
            Part::First(byte) => [2, byte],
            Part::More(byte) => [3, byte],
        };
        [self.time, u32::from_le_bytes([self.address, kind, byte, 0]).into()]
    }

    /// The reverse of [`Write::to_words`].
    pub fn from_words([time, rest]: [u64; 2]) -> Self {
        let [address, kind, byte, ..] = rest.to_le_bytes();
        let parts = [Part::Answered, Part::Unanswered, Part::First(byte), Part::More(byte)];
        Self { time, address, part: parts[usize::from(kind & 3)] }
    }
}

/// Whether a backpack's jumpers can set `address`.
pub fn is_backpack(address: u8) -> bool {
    matches!(address, 0x20..=0x27 | 0x38..=0x3F)
}

#[derive(Default)]
pub struct Decoder {
    /// SDA and SCL, once seen.
    lines: Option<[bool; 2]>,
    /// The bits of the byte under way, below a leading 1. `None` outside a write.
    bits: Option<u16>,
    address: Option<u8>,
    has_data: bool,
}

impl Decoder {
    /// The byte that these levels complete, if they do.
    pub fn take(&mut self, time: u64, sda: bool, scl: bool) -> Option<Write> {
        let [old_sda, old_scl] = self.lines.replace([sda, scl])?;
        if scl && old_scl && sda != old_sda {
            (self.bits, self.address, self.has_data) = ((!sda).then_some(1), None, false);
        }
        let bits = self.bits.as_mut().filter(|_| scl && !old_scl)?;
        *bits = *bits << 1 | u16::from(sda);
        // The ninth bit is the acknowledgement, at which a PCF8574's pins change.
        if *bits < 0x200 {
            return None;
        }
        let byte = (std::mem::replace(bits, 1) >> 1) as u8;
        if let Some(address) = self.address {
            let is_later = std::mem::replace(&mut self.has_data, true);
            let part = if is_later { Part::More(byte) } else { Part::First(byte) };
            return Some(Write { time, address, part });
        }
        let (address, is_write) = (byte >> 1, byte & 1 == 0);
        self.address = Some(address);
        self.bits = self.bits.filter(|_| is_write && !sda);
        let part = if sda { Part::Unanswered } else { Part::Answered };
        is_write.then_some(Write { time, address, part })
    }
}
