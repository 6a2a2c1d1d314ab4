//! What the bytes so far say of the next. A wrong guess at the instructions only costs size.

use bytemuck::Zeroable;

/// What a byte is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Opcode,
    /// Of a local, or of the block that a branch leaves.
    Index,
    /// An alignment or a global, which hardly varies.
    Usual,
    /// A constant, an offset or a function.
    Number,
    /// Anything outside the code.
    Data,
}

// The facts about a place, a byte each. In data, each byte counts as an opcode.
const LAST: u64 = 0xFF;
const SECOND: u64 = 0xFF << 8;
const THIRD: u64 = 0xFF << 16;
const FOURTH: u64 = 0xFF << 24;
const OPERAND: u64 = 0xFF << 32;
/// Roughly how many values are on the stack.
const DEPTH: u64 = 0xFF << 40;
/// The local that was last set.
const SET: u64 = 0xFF << 48;
/// The operand that this opcode last had. In data, the same row of the glyph before.
const BEFORE: u64 = 0xFF << 56;
const TWO: u64 = LAST | SECOND;
const FOUR: u64 = TWO | THIRD | FOURTH;

/// The most contexts that predict a byte.
pub const CONTEXTS: usize = 6;

impl Kind {
    /// The facts of each context, and how fast it learns. A search on the embed chose them.
    pub fn contexts(self) -> &'static [(u64, i32)] {
        match self {
            Self::Opcode => {
                &[(LAST, 12), (FOUR | DEPTH, 16), (LAST | BEFORE, 18), (DEPTH, 13), (TWO, 13)]
            }
            Self::Index => &[
                (0, 43),
                (FOUR | DEPTH | BEFORE, 15),
                (SECOND, 6),
                (SECOND | THIRD | OPERAND | DEPTH | SET, 14),
                (SET, 6),
            ],
            Self::Usual => &[(LAST, 70)],
            Self::Number => &[
                (0, 31),
                (OPERAND, 13),
                (THIRD | FOURTH | BEFORE, 18),
                (FOUR | DEPTH, 15),
                (TWO, 14),
                (LAST | BEFORE, 10),
            ],
            Self::Data => &[
                (LAST, 20),
                (TWO | THIRD, 17),
                (0, 17),
                (TWO | FOURTH | OPERAND | BEFORE, 34),
                (SECOND, 11),
                (BEFORE, 6),
            ],
        }
    }

    /// The fifteen commonest bytes, which take one step in place of two.
    pub fn commonest(self) -> Option<&'static [u8; 15]> {
        match self {
            Self::Opcode => Some(b"\x20\x41\x6A\x21\x0B\x28\x22\x10\x36\x04\x37\x2D\x02\x3A\x71"),
            Self::Index | Self::Usual => Some(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]),
            Self::Number | Self::Data => None,
        }
    }
}

/// The place of the next byte.
pub struct Place {
    pub kind: Kind,
    /// Tells apart places of one kind that have nothing to learn from each other.
    pub family: u32,
    pub facts: u64,
}

#[derive(Zeroable)]
pub struct History {
    /// Newest lowest.
    opcodes: u64,
    /// The numbers that the instruction still takes, and the bytes read of the first.
    operands: u32,
    operand_bytes: u32,
    operand: u8,
    depth: u8,
    set: u8,
    last_operands: [u8; 256],
}

impl History {
    #[inline(always)]
    pub fn place(&self, is_code: bool) -> Place {
        let opcode = self.opcodes as u8;
        let (kind, family) = match (self.operands, opcode) {
            _ if !is_code => return Place { kind: Kind::Data, family: 0, facts: self.opcodes },
            (0, _) => (Kind::Opcode, 0),
            (2, _) | (_, 0x23 | 0x24) => (Kind::Usual, 0),
            (_, 0x0C..=0x0E | 0x20..=0x22) => (Kind::Index, opcode.clamp(0x1F, 0x21).into()),
            (_, 0x28..=0x3E) => (Kind::Number, self.operand_bytes * 32 + 31),
            _ => (Kind::Number, self.operand_bytes * 32 + u32::from(opcode >> 3)),
        };
        let before = self.last_operands[usize::from(opcode)];
        let others = u32::from_le_bytes([self.operand, self.depth, self.set, before]);
        Place { kind, family, facts: self.opcodes & FOUR | u64::from(others) << 32 }
    }

    #[inline(always)]
    pub fn push(&mut self, byte: u8, kind: Kind) {
        let opcode = self.opcodes as u8;
        if matches!(kind, Kind::Opcode | Kind::Data) {
            self.opcodes = self.opcodes << 8 | u64::from(byte);
            return self.instruction(byte);
        }
        if kind != Kind::Usual {
            self.operand = byte;
            if self.operand_bytes == 0 {
                self.last_operands[usize::from(opcode)] = byte;
            }
            if matches!(opcode, 0x21 | 0x22) {
                self.set = byte;
            }
        }
        // The high bit says that a number goes on.
        self.operands -= u32::from(byte < 0x80);
        self.operand_bytes = if byte < 0x80 { 0 } else { self.operand_bytes + 1 };
    }

    #[inline(always)]
    fn instruction(&mut self, opcode: u8) {
        let (operands, change) = match opcode {
            // Blocks, branches and calls; then what ends a block.
            0x02..=0x04 | 0x0C..=0x0E | 0x10 | 0xFC => (1, -7),
            ..0x1A => (0, -7),
            // Variables and constants.
            0x20 | 0x23 | 0x41 | 0x42 => (1, 1),
            0x21 | 0x24 => (1, -1),
            0x22 => (1, 0),
            // Loads, then stores.
            0x28..=0x35 => (2, 0),
            0x36..=0x3E => (2, -2),
            // Those that take one value, and those that take two.
            0x45 | 0xA7.. => (0, 0),
            _ => (0, -1),
        };
        (self.operands, self.depth) =
            (operands, (i32::from(self.depth) + change).clamp(0, 7) as u8);
    }
}
