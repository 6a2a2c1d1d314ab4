//! The controller's registers and memories, and what each instruction does to them.
//!
//! ```text
//!  DB7..DB0 ──┬── IR ── instruction decoder ── AC ─┬── DDRAM 80 bytes ──┐
//!             └── DR ──────────────────────────────┴── CGRAM 64 bytes ──┴─ dots (with the ROM)
//! ```
//!
//! Time and the 4-bit interface are in [`Chip`](crate::Chip). The multiplex waveforms are not
//! emulated. Where the datasheets are silent, `docs/emulation.md` lists what is assumed.

use crate::{Control, Direction, Entry, Font, Function, Instruction, Lines, Width};

/// The memory that the address counter points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ram {
    /// Character codes.
    Ddram,
    /// Custom characters' dots.
    Cgram,
}

/// One controller. Plain data: every method is safe for any value of the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Controller {
    /// Physical order: with two lines, the second starts at index 40.
    pub ddram: [u8; 80],
    /// All eight bits of each byte are kept, though only five show.
    pub cgram: [u8; 64],
    /// Bit n is set once CGRAM byte n has been written. The rest hold power-on junk.
    pub cgram_written: u64,
    /// AC.
    pub address: u8,
    /// Where AC points.
    pub ram: Ram,
    /// Places that the display has shifted left, 0 to 79.
    pub shift: u8,
    /// I/D and S.
    pub entry: Entry,
    /// D, C and B.
    pub control: Control,
    /// DL, N and F.
    pub function: Function,
    /// IR: the last instruction.
    pub ir: u8,
    /// DR: what the next read returns.
    pub dr: u8,
    /// DR holds the byte last written, not the byte at AC.
    pub dr_stale: bool,
    /// A Function Set has come since power-on.
    pub initialised: bool,
}

impl Default for Controller {
    /// As the reset circuit leaves it.
    fn default() -> Self {
        Self {
            ddram: [b' '; 80],
            cgram: core::array::from_fn(Self::power_on_junk),
            cgram_written: 0,
            address: 0,
            ram: Ram::Ddram,
            shift: 0,
            entry: Entry { direction: Direction::Right, shift: false },
            control: Control { on: false, cursor: false, blink: false },
            function: Function { width: Width::Eight, lines: Lines::One, font: Font::Short },
            ir: 0,
            dr: b' ',
            dr_stale: false,
            initialised: false,
        }
    }
}

impl Controller {
    /// What CGRAM byte `index` holds until it is written. Links rely on this never changing.
    pub fn power_on_junk(index: usize) -> u8 {
        let mixed = (index as u32 + 1).wrapping_mul(0x9E37_79B1);
        ((mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B) >> 27) as u8
    }

    /// Carries out the instruction `byte`.
    pub fn execute(&mut self, byte: u8) {
        self.ir = byte;
        match Instruction::decode(byte) {
            Instruction::Nothing => {}
            Instruction::Clear => {
                self.ddram = [b' '; 80];
                self.entry.direction = Direction::Right;
                self.home();
            }
            Instruction::Home => self.home(),
            Instruction::EntryMode(entry) => self.entry = entry,
            Instruction::DisplayControl(control) => self.control = control,
            Instruction::MoveCursor(direction) => {
                self.step(direction);
                self.load_dr();
            }
            // The window moves against the characters.
            Instruction::ShiftDisplay(Direction::Left) => self.move_window(Direction::Right),
            Instruction::ShiftDisplay(Direction::Right) => self.move_window(Direction::Left),
            Instruction::FunctionSet(function) => {
                self.function = function;
                self.initialised = true;
                if self.ram == Ram::Ddram {
                    self.address = self.real_address(self.address);
                }
            }
            Instruction::CgramAddress(address) => self.point(Ram::Cgram, address),
            Instruction::DdramAddress(address) => {
                self.point(Ram::Ddram, self.real_address(address))
            }
        }
    }

    /// Writes at AC and moves on.
    #[inline]
    pub fn write(&mut self, byte: u8) {
        self.dr = byte;
        self.dr_stale = true;
        match self.ram {
            Ram::Ddram => {
                self.ddram[self.index(self.address)] = byte;
                if self.entry.shift {
                    self.move_window(self.entry.direction);
                }
            }
            Ram::Cgram => {
                self.cgram[usize::from(self.address & 0x3F)] = byte;
                self.cgram_written |= 1 << (self.address & 0x3F);
            }
        }
        self.step(self.entry.direction);
    }

    /// Returns DR, moves on and fetches the next byte. Reads never shift the display.
    pub fn read(&mut self) -> u8 {
        let byte = self.dr;
        self.step(self.entry.direction);
        self.load_dr();
        byte
    }

    /// The index in [`Self::ddram`] that `address` reaches.
    #[inline]
    pub fn index(&self, address: u8) -> usize {
        let address = usize::from(address & 0x7F);
        let second_line = self.function.lines == Lines::Two && address >= 0x40;
        let index = if second_line { address - 0x40 + 40 } else { address };
        if index >= 80 { index - 80 } else { index }
    }

    /// The address of [`Self::ddram`]`[index]`.
    #[inline]
    pub fn address_of(&self, index: usize) -> u8 {
        let second_line = self.function.lines == Lines::Two && index >= 40;
        (if second_line { index - 40 + 0x40 } else { index }) as u8
    }

    /// The address that `address` acts as; the same unless it does not exist.
    pub fn real_address(&self, address: u8) -> u8 {
        self.address_of(self.index(address))
    }

    /// The index in [`Self::ddram`] that shows `offset` places along `line`, after shifting.
    pub fn shown_index(&self, line: u8, offset: u8) -> usize {
        let along = usize::from(offset) + usize::from(self.shift);
        match (line, self.function.lines) {
            (0, Lines::One) => along % 80,
            (0, Lines::Two) => along % 40,
            _ => 40 + along % 40,
        }
    }

    /// The CGRAM addresses of the rows that the custom character `code` shows.
    pub fn glyph_rows(&self, code: u8) -> core::ops::Range<usize> {
        let first = match self.function.shown_font() {
            Font::Short => usize::from(code & 7) * 8,
            Font::Tall => usize::from(code >> 1 & 3) * 16,
        };
        first..first + self.function.dot_rows()
    }

    /// Whether any row of the custom character `code` has been written.
    pub fn is_defined(&self, code: u8) -> bool {
        self.cgram_written >> self.glyph_rows(code).start & 0xFF != 0
    }

    /// The byte that AC points at.
    pub fn byte_at_address(&self) -> u8 {
        match self.ram {
            Ram::Ddram => self.ddram[self.index(self.address)],
            Ram::Cgram => self.cgram[usize::from(self.address & 0x3F)],
        }
    }

    fn home(&mut self) {
        self.shift = 0;
        self.point(Ram::Ddram, 0);
    }

    fn point(&mut self, ram: Ram, address: u8) {
        self.ram = ram;
        self.address = address;
        self.load_dr();
    }

    fn load_dr(&mut self) {
        self.dr = self.byte_at_address();
        self.dr_stale = false;
    }

    #[inline]
    fn step(&mut self, direction: Direction) {
        self.address = match self.ram {
            Ram::Ddram => self.address_of(around_80(self.index(self.address), direction)),
            Ram::Cgram if direction == Direction::Right => self.address.wrapping_add(1) & 0x3F,
            Ram::Cgram => self.address.wrapping_sub(1) & 0x3F,
        };
    }

    fn move_window(&mut self, direction: Direction) {
        self.shift = around_80(self.shift.into(), direction) as u8;
    }
}

#[inline]
fn around_80(index: usize, direction: Direction) -> usize {
    match (direction, index) {
        (Direction::Right, 79..) => 0,
        (Direction::Right, _) => index + 1,
        (Direction::Left, 0) => 79,
        (Direction::Left, _) => index - 1,
    }
}
