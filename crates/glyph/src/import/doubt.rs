//! The reasons for leaving a run of numbers out.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Doubt {
    Lookup,
    OnlyZeros,
    FilledLater,
    Unread,
    Length,
    Slip,
    WideRows,
    NoRowTwice,
    Declared,
    NoAddress,
    /// Codes written one by one, as any program that shows text has them.
    ScreenText,
}

impl Doubt {
    /// Whether it holds even in a text that has no likelier glyph.
    pub fn is_strong(self) -> bool {
        matches!(
            self,
            Self::Lookup | Self::OnlyZeros | Self::FilledLater | Self::Unread | Self::Length
        )
    }

    /// What to tell the reader, if it is worth telling.
    pub fn reason(self) -> Option<&'static str> {
        Some(match self {
            Self::Lookup => {
                "It never reaches createChar, and its numbers are all character codes: it may be a lookup table."
            }
            Self::OnlyZeros => {
                "It never reaches createChar, and holds only zeros: it may be counters or a buffer."
            }
            Self::FilledLater => "It starts blank, and the program fills it in as it runs.",
            Self::Unread => "It reaches createChar, but its rows are not plain numbers.",
            Self::Length => "Its length is no whole number of characters.",
            Self::Slip => "One of its rows is not a number.",
            Self::WideRows => "It has numbers of more than five bits: it may be other data.",
            Self::NoRowTwice => {
                "None of its numbers comes twice: it may be pins or a lookup table."
            }
            Self::Declared => "Its type or its name suggests other data.",
            Self::NoAddress => "No CGRAM address is set before these writes: they may be text.",
            Self::ScreenText => return None,
        })
    }
}
