//! What can go wrong, and the words for it: what a real display does, why, and the fix.

use crate::words::{Thousandths, Time};
use crate::{Access, Instruction, Named, Rom, State};
use alloc::{format, string::String};

/// How bad a finding is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// Real hardware loses or garbles data.
    Error,
    /// Legal, but probably not what was meant.
    Warning,
    /// Works, but worth knowing.
    Note,
}

impl Severity {
    /// Its name in the JavaScript API.
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

/// One kind of mistake, with the facts of its first occurrence. `docs/findings.md` describes each.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the messages below say what each is")]
#[non_exhaustive]
pub enum Symptom {
    /// `cause` is the transfer that was still running, or `None` for the power-on reset.
    Busy {
        reading: bool,
        cause: Option<(Access, u8)>,
        takes: u32,
        after: u32,
    },
    NibbleOutOfStep,
    StillEightBit,
    WrongAddress {
        used: u8,
        own: u8,
    },
    NotInitialised,
    DisplayOff,
    OneLineMode,
    CgramStillSelected,
    UndefinedGlyph {
        code: u8,
    },
    NewlineInText,
    Utf8Text {
        character: char,
        rom: Rom,
    },
    PastTheEdge {
        address: u8,
    },
    WrappedOutOfOrder,
    WrongRowOffset {
        used: u8,
        right: u8,
    },
    InvalidAddress {
        used: u8,
        acts_as: u8,
    },
    GlyphReplaced {
        slot: u8,
    },
    ClearInLoop {
        every: u32,
    },
    BusTiming {
        what: &'static str,
        was: u16,
        needs: u16,
    },
    StaleRead,
    Contrast {
        set: u16,
        best: u16,
    },
    MissingCharacter {
        characters: String,
    },
    FunctionChanged,
}

impl Symptom {
    /// Its fixed name. Symptoms with one code are counted together.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Busy { reading: false, .. } => "write-while-busy",
            Self::Busy { reading: true, .. } => "read-while-busy",
            Self::NibbleOutOfStep => "nibble-out-of-step",
            Self::StillEightBit => "still-8-bit",
            Self::WrongAddress { .. } => "wrong-i2c-address",
            Self::NotInitialised => "not-initialised",
            Self::DisplayOff => "display-off",
            Self::OneLineMode => "one-line-mode",
            Self::CgramStillSelected => "cgram-still-selected",
            Self::UndefinedGlyph { .. } => "undefined-glyph",
            Self::NewlineInText => "newline-in-text",
            Self::Utf8Text { .. } => "utf8-text",
            Self::PastTheEdge { .. } | Self::WrappedOutOfOrder => "off-screen-text",
            Self::WrongRowOffset { .. } => "wrong-row-offset",
            Self::InvalidAddress { .. } => "invalid-address",
            Self::GlyphReplaced { .. } => "glyph-replaced",
            Self::ClearInLoop { .. } => "clear-in-loop",
            Self::BusTiming { .. } => "bus-timing",
            Self::StaleRead => "stale-read",
            Self::Contrast { .. } => "contrast",
            Self::MissingCharacter { .. } => "missing-character",
            Self::FunctionChanged => "function-changed",
        }
    }

    /// How bad it is.
    pub fn severity(&self) -> Severity {
        match self {
            Self::Busy { .. } | Self::NibbleOutOfStep | Self::StillEightBit => Severity::Error,
            Self::FunctionChanged => Severity::Note,
            _ => Severity::Warning,
        }
    }

    /// What a real display would do, why, and the fix.
    pub fn message(&self) -> String {
        match *self {
            Self::Busy { cause, takes, after, .. } => format!(
                "{} takes {} and the next byte came after {}, so it was lost. Wait {} or poll the busy flag.",
                match cause {
                    None => "The power-on reset",
                    Some((Access::Command, byte)) => Instruction::decode(byte).name(),
                    Some(_) => "Moving a data byte",
                },
                Time(takes.into()),
                Time(after.into()),
                Time(safe_wait(takes))
            ),
            Self::NibbleOutOfStep => String::from(
                "RS or R/W changed between the two nibbles of a byte, so one was lost or extra and every byte from here is garbage. Send both nibbles of each read and write; nibbles 3, 3, 3, 2 get back in step.",
            ),
            Self::StillEightBit => String::from(
                "Only four data lines are wired but the controller is in 8-bit mode, so each nibble becomes a wrong character. Start with the lone nibbles 3, 3, 3, 2.",
            ),
            Self::WrongAddress { used, own } => format!(
                "Nothing answers at I²C address 0x{used:02X}, so the display gets no bytes. Use 0x{own:02X}."
            ),
            Self::NotInitialised => String::from(
                "The display was never initialised, so it shows a row of blocks or nothing. Send Function Set (0x38, or 0x28 on four wires), then 0x0C, 0x01 and 0x06, as lcd.begin() does.",
            ),
            Self::DisplayOff => String::from(
                "Text was written but the display is off, so nothing shows. Turn it on with 0x0C.",
            ),
            Self::OneLineMode => String::from(
                "The controller is in 1-line mode, so half of this glass is dead. Set N in Function Set: 0x38, or 0x28 on four wires, as lcd.begin(16, 2) does.",
            ),
            Self::CgramStillSelected => String::from(
                "Text went into CGRAM, so it does not show and it spoils a custom character. After defining one, set the cursor or clear before writing text.",
            ),
            Self::UndefinedGlyph { code } => format!(
                "Code 0x{code:02X} is a custom character that was never defined, so it shows junk. Define it with createChar."
            ),
            Self::NewlineInText => String::from(
                "A line ending shows as junk: to the display, CR and LF are custom characters 5 and 2. Use print, not println, and set the cursor to change rows.",
            ),
            Self::Utf8Text { character, rom } => match rom.code(character) {
                Some(code) => format!(
                    "“{character}” was sent as UTF-8, so each of its bytes shows as another character. Send its code in this ROM, 0x{code:02X}."
                ),
                None => format!(
                    "“{character}” was sent as UTF-8, so each of its bytes shows as another character. The {} ROM lacks it: make it a custom character.",
                    rom.name()
                ),
            },
            Self::PastTheEdge { address } => format!(
                "Text went to address 0x{address:02X}, which is not on the glass, so it is cut off. The display does not wrap: set the cursor for each row (and at 0x40 for the right half of a 16x1), or scroll."
            ),
            Self::WrappedOutOfOrder => String::from(
                "Text ran off the end of a row, and rows fill in the order 1, 3, 2, 4. Set the cursor for each row.",
            ),
            Self::WrongRowOffset { used, right } => format!(
                "A row was started at 0x{used:02X}, but on this module it starts at 0x{right:02X}, so the text is four places out. Use this module's addresses for rows 3 and 4."
            ),
            Self::InvalidAddress { used, acts_as } => format!(
                "There is no DDRAM address 0x{used:02X}, so text lands in an odd place (here 0x{acts_as:02X}). Use 0x00–0x27 and 0x40–0x67, or 0x00–0x4F in 1-line mode."
            ),
            Self::GlyphReplaced { slot } => format!(
                "Custom character {slot} was redefined while on screen, so every copy changed shape. Unless that is an animation, use another slot: eight can show at once."
            ),
            Self::ClearInLoop { every } => format!(
                "Clear comes every {}, faster than the dots can follow, so the text flickers. Set the cursor and overwrite only what changed.",
                Time(every.into())
            ),
            Self::BusTiming { what, was, needs } => format!(
                "{what} was {} and this module needs {}, so it may work on one display and fail on another. Add a short delay there.",
                Time(was.into()),
                Time(needs.into())
            ),
            Self::StaleRead => String::from(
                "A read straight after a write returns an old byte, not the one at the address. Set the address before reading.",
            ),
            Self::Contrast { set, best } => format!(
                "VDD−VO is {} V, so the display is {}. Turn the contrast to about {} V.",
                Thousandths(set.into()),
                if set < best { "faint or blank" } else { "all blocks" },
                Thousandths(best.into())
            ),
            Self::MissingCharacter { ref characters } => format!(
                "This ROM lacks {characters} and shows ? instead. Use another ROM, or make a custom character."
            ),
            Self::FunctionChanged => String::from(
                "Function Set changed the lines or font after text was written. The datasheets forbid that, though most displays follow. Set them once, at the start.",
            ),
        }
    }
}

/// A round delay comfortably above `ns`.
fn safe_wait(ns: u32) -> u64 {
    let step = match ns {
        ..1_000_000 => 50_000,
        State::RESET_NS => 50_000_000,
        _ => 1_000_000,
    };
    ((ns / step + 1) * step).into()
}
