//! What people call things.

/// The most characters in a name or a sample.
pub const MAX_NAME_LENGTH: usize = 40;

pub(crate) fn shortened(name: &str) -> String {
    name.chars().take(MAX_NAME_LENGTH).collect()
}
