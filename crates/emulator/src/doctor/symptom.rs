//! What can go wrong, its name, and how bad it is.

use super::remark::{Clash, Stray};
use crate::{Access, Bus, Rom};
use alloc::string::String;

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
#[allow(missing_docs, reason = "their messages say what each is")]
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
    StartedInFourBits,
    SwappedWires {
        wires: [&'static str; 2],
    },
    ReversedWires,
    WrongBackpack {
        used: Bus,
        own: Bus,
    },
    SerialPins {
        pin: u8,
    },
    SoonAfterPower {
        after: u32,
        needs: u32,
    },
    /// `is_usual` if it is as a driver makes it that sends the four nibbles as 0x33 and 0x32.
    SoonAfterWake {
        after: u32,
        needs: u32,
        is_usual: bool,
    },
    PolledInStartUp,
    TextBeforeStartUp,
    GlyphBeforeStartUp {
        slot: u8,
    },
    NinthGlyph {
        number: u8,
    },
    HalfOfOneRow,
    MayBeHalfOfOneRow,
    Leftovers {
        old: String,
        shown: String,
    },
    LineOverflow,
    MultiCharacter {
        value: i16,
    },
    BacklightOff,
    RsWithE,
    SupplyTooLow,
    NegativeVo {
        best: u16,
    },
    PinClash {
        pin: u8,
        clash: Clash,
    },
    OutOfBounds {
        stray: Stray,
    },
    DivideByZero,
    ProgmemAsRam,
}

impl Symptom {
    /// Stands for its code, where the facts do not matter.
    pub(super) fn any_busy(reading: bool) -> Self {
        Self::Busy { reading, cause: None, takes: 0, after: 0 }
    }

    /// Its fixed name. Symptoms with one code are counted together.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Busy { reading: false, .. } => "write-while-busy",
            Self::Busy { reading: true, .. } => "read-while-busy",
            Self::NibbleOutOfStep | Self::StartedInFourBits => "nibble-out-of-step",
            Self::StillEightBit => "still-8-bit",
            Self::WrongAddress { .. } => "wrong-i2c-address",
            Self::NotInitialised => "not-initialised",
            Self::DisplayOff => "display-off",
            Self::OneLineMode => "one-line-mode",
            Self::CgramStillSelected => "cgram-still-selected",
            Self::UndefinedGlyph { .. } | Self::GlyphBeforeStartUp { .. } => "undefined-glyph",
            Self::NewlineInText => "newline-in-text",
            Self::Utf8Text { .. } => "utf8-text",
            Self::PastTheEdge { .. } | Self::WrappedOutOfOrder => "off-screen-text",
            Self::WrongRowOffset { .. } => "wrong-row-offset",
            Self::InvalidAddress { .. } => "invalid-address",
            Self::GlyphReplaced { .. } => "glyph-replaced",
            Self::ClearInLoop { .. } => "clear-in-loop",
            Self::BusTiming { .. } | Self::RsWithE => "bus-timing",
            Self::StaleRead => "stale-read",
            Self::Contrast { .. } => "contrast",
            Self::MissingCharacter { .. } => "missing-character",
            Self::FunctionChanged => "function-changed",
            Self::SwappedWires { .. } | Self::ReversedWires => "swapped-wires",
            Self::WrongBackpack { .. } => "wrong-backpack",
            Self::SerialPins { .. } => "serial-pins",
            Self::SoonAfterPower { .. } | Self::SoonAfterWake { .. } | Self::PolledInStartUp => {
                "start-too-soon"
            }
            Self::TextBeforeStartUp => "text-before-start",
            Self::NinthGlyph { .. } => "ninth-glyph",
            Self::HalfOfOneRow | Self::MayBeHalfOfOneRow => "half-16x1",
            Self::Leftovers { .. } => "leftover-characters",
            Self::LineOverflow => "line-overflow",
            Self::MultiCharacter { .. } => "multi-character-constant",
            Self::BacklightOff => "backlight-off",
            Self::SupplyTooLow => "supply-too-low",
            Self::NegativeVo { .. } => "negative-vo",
            Self::PinClash { .. } => "pin-clash",
            Self::OutOfBounds { .. } => "out-of-bounds",
            Self::DivideByZero => "divide-by-zero",
            Self::ProgmemAsRam => "progmem-as-ram",
        }
    }

    /// How bad it is.
    pub fn severity(&self) -> Severity {
        match self {
            Self::Busy { .. }
            | Self::NibbleOutOfStep
            | Self::StartedInFourBits
            | Self::StillEightBit
            | Self::SwappedWires { .. }
            | Self::ReversedWires
            | Self::WrongBackpack { .. }
            | Self::PinClash { clash: Clash::Enable | Clash::Input, .. }
            | Self::SerialPins { .. } => Severity::Error,
            Self::FunctionChanged
            | Self::SoonAfterWake { is_usual: true, .. }
            | Self::TextBeforeStartUp
            | Self::MayBeHalfOfOneRow
            | Self::RsWithE
            | Self::NegativeVo { .. } => Severity::Note,
            _ => Severity::Warning,
        }
    }
}
