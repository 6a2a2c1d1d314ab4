//! The instruction set, shared by the controller, the trace and the explanations.

use alloc::{format, string::String};

/// Which way something moves. For the address counter, right is +1 (I/D = 1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards lower addresses.
    Left,
    /// Towards higher addresses.
    Right,
}

/// The Entry Mode register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    /// I/D: where the cursor goes after each byte.
    pub direction: Direction,
    /// S: the display shifts with each write, so that the cursor seems to stand still.
    pub shift: bool,
}

/// The Display Control register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Control {
    /// D: characters show.
    pub on: bool,
    /// C: the underline cursor shows.
    pub cursor: bool,
    /// B: the cell at the cursor blinks.
    pub blink: bool,
}

/// DL: how many data lines carry a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// Two nibbles on DB7..DB4, the high one first.
    Four,
    /// One pulse on DB7..DB0.
    Eight,
}

/// N: how many lines the controller drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    /// One line of 80.
    One,
    /// Two lines of 40.
    Two,
}

/// F: the height of a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    /// 5×8: eight rows, the last shared with the cursor.
    Short,
    /// 5×10: eleven rows, the last shared with the cursor.
    Tall,
}

/// The Function register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Function {
    /// DL.
    pub width: Width,
    /// N.
    pub lines: Lines,
    /// F as written. See [`Function::shown_font`].
    pub font: Font,
}

impl Function {
    /// The font in use: F is ignored with two lines.
    pub fn shown_font(self) -> Font {
        if self.lines == Lines::One { self.font } else { Font::Short }
    }

    /// Dot rows in a cell, the cursor's included.
    pub fn dot_rows(self) -> usize {
        if self.shown_font() == Font::Tall { 11 } else { 8 }
    }
}

/// A byte written with RS low. The other three of the datasheets' eleven instructions are the
/// reads and the data write: see [`Access`](crate::Access).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// 0x00, which no datasheet defines. Drivers send it while resynchronising.
    Nothing,
    /// Clear Display.
    Clear,
    /// Return Home.
    Home,
    /// Entry Mode Set.
    EntryMode(Entry),
    /// Display On/Off Control.
    DisplayControl(Control),
    /// Cursor or Display Shift with S/C = 0.
    MoveCursor(Direction),
    /// Cursor or Display Shift with S/C = 1.
    ShiftDisplay(Direction),
    /// Function Set.
    FunctionSet(Function),
    /// Set CGRAM Address.
    CgramAddress(u8),
    /// Set DDRAM Address.
    DdramAddress(u8),
}

impl Instruction {
    /// The highest set bit picks the instruction; the bits below it are its arguments.
    pub fn decode(byte: u8) -> Self {
        let bit = |n: u8| byte >> n & 1 == 1;
        let direction = |n| if bit(n) { Direction::Right } else { Direction::Left };
        match byte {
            0x00 => Self::Nothing,
            0x01 => Self::Clear,
            0x02..=0x03 => Self::Home,
            0x04..=0x07 => Self::EntryMode(Entry { direction: direction(1), shift: bit(0) }),
            0x08..=0x0F => {
                Self::DisplayControl(Control { on: bit(2), cursor: bit(1), blink: bit(0) })
            }
            0x10..=0x17 => Self::MoveCursor(direction(2)),
            0x18..=0x1F => Self::ShiftDisplay(direction(2)),
            0x20..=0x3F => Self::FunctionSet(Function {
                width: if bit(4) { Width::Eight } else { Width::Four },
                lines: if bit(3) { Lines::Two } else { Lines::One },
                font: if bit(2) { Font::Tall } else { Font::Short },
            }),
            0x40..=0x7F => Self::CgramAddress(byte & 0x3F),
            0x80..=0xFF => Self::DdramAddress(byte & 0x7F),
        }
    }

    /// The byte for this instruction, with don't-care bits at 0.
    pub fn encode(self) -> u8 {
        let bits = |a: bool, b: bool, c: bool| u8::from(a) << 2 | u8::from(b) << 1 | u8::from(c);
        let right = |direction| direction == Direction::Right;
        match self {
            Self::Nothing => 0x00,
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::EntryMode(entry) => bits(true, right(entry.direction), entry.shift),
            Self::DisplayControl(Control { on, cursor, blink }) => 0x08 | bits(on, cursor, blink),
            Self::MoveCursor(direction) => 0x10 | bits(right(direction), false, false),
            Self::ShiftDisplay(direction) => 0x18 | bits(right(direction), false, false),
            Self::FunctionSet(Function { width, lines, font }) => {
                0x20 | bits(width == Width::Eight, lines == Lines::Two, font == Font::Tall) << 2
            }
            Self::CgramAddress(address) => 0x40 | address & 0x3F,
            Self::DdramAddress(address) => 0x80 | address,
        }
    }

    /// Its name in the datasheets.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nothing => "No operation",
            Self::Clear => "Clear",
            Self::Home => "Home",
            Self::EntryMode(_) => "Entry Mode Set",
            Self::DisplayControl(_) => "Display Control",
            Self::MoveCursor(_) => "Cursor Shift",
            Self::ShiftDisplay(_) => "Display Shift",
            Self::FunctionSet(_) => "Function Set",
            Self::CgramAddress(_) => "Set CGRAM Address",
            Self::DdramAddress(_) => "Set DDRAM Address",
        }
    }

    /// Its name and what it does, in plain words.
    pub fn describe(self) -> String {
        let name = self.name();
        let side = |direction| if direction == Direction::Right { "right" } else { "left" };
        let on = |flag| if flag { "on" } else { "off" };
        match self {
            Self::Nothing => name.into(),
            Self::Clear => format!("{name}: fill with spaces, go to address 0"),
            Self::Home => format!("{name}: undo shifts, go to address 0"),
            Self::EntryMode(Entry { direction, shift }) => {
                format!("{name}: cursor moves {}, display shift {}", side(direction), on(shift))
            }
            Self::DisplayControl(control) => format!(
                "{name}: display {}, cursor {}, blink {}",
                on(control.on),
                on(control.cursor),
                on(control.blink)
            ),
            Self::MoveCursor(direction) | Self::ShiftDisplay(direction) => {
                format!("{name}: one place {}", side(direction))
            }
            Self::FunctionSet(function) => format!(
                "{name}: {}-bit bus, {}, 5×{} font",
                if function.width == Width::Eight { 8 } else { 4 },
                if function.lines == Lines::Two { "2 lines" } else { "1 line" },
                if function.shown_font() == Font::Tall { 10 } else { 8 },
            ),
            Self::CgramAddress(address) => {
                format!("{name} 0x{address:02X}: glyph {}, row {}", address >> 3, address & 7)
            }
            Self::DdramAddress(address) => format!("{name} 0x{address:02X}"),
        }
    }
}
