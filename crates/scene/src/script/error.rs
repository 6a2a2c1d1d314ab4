//! What is wrong with a script, and where.

/// The first mistake in a script.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ScriptError {
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    /// What is wrong, and a suggestion.
    pub reason: String,
}

impl ScriptError {
    /// The reason with its place.
    pub fn message(&self) -> String {
        format!("Line {}, column {}: {}", self.line, self.column, self.reason)
    }
}
