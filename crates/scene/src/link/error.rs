//! Why a link did not open.

/// Why a link did not open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkError {
    /// It has no `v1.` or the like.
    NotALink,
    /// Its checksum or structure is wrong.
    Damaged,
    /// It has a version, module or setting that this release does not know.
    Newer,
    /// It is longer than any link that Dotglass writes.
    TooLong,
}

impl LinkError {
    /// The cause and what to do.
    pub fn message(self) -> &'static str {
        match self {
            Self::NotALink => {
                "This is not a Dotglass link: those have \"#v1.\" or \"#v2.\" and then letters."
            }
            Self::Damaged => "This link is damaged, perhaps cut short. Copy all of it again.",
            Self::Newer => "This link was made by a newer version of Dotglass. Update to open it.",
            Self::TooLong => "This link is too long: the limit is 1,000,000 characters.",
        }
    }
}
