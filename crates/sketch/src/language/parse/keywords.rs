//! The words that a declaration is made of.

pub const MARKS: [&str; 8] =
    ["const", "constexpr", "static", "extern", "typedef", "volatile", "inline", "register"];
pub const NUMBER_WORDS: [&str; 9] =
    ["unsigned", "signed", "short", "long", "int", "char", "bool", "float", "double"];

pub fn is_keyword(word: &str) -> bool {
    MARKS.contains(&word)
        || NUMBER_WORDS.contains(&word)
        || matches!(word, "void" | "auto" | "struct" | "enum")
}
