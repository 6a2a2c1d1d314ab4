//! The words that cannot be names.

use crate::language::unsupported;

/// What `PROGMEM` stands for.
pub const FLASH: &str = "__progmem";

/// A word that says how a thing is declared, and not what type it has.
pub fn is_mark(word: &str) -> bool {
    matches!(
        word,
        "const"
            | "constexpr"
            | "static"
            | "extern"
            | "typedef"
            | "volatile"
            | "inline"
            | "register"
            | "virtual"
            | "explicit"
            | "mutable"
            | "typename"
            | FLASH
    )
}

pub fn is_number_word(word: &str) -> bool {
    matches!(
        word,
        "unsigned" | "signed" | "short" | "long" | "int" | "char" | "bool" | "float" | "double"
    )
}

/// A word that only a declaration or a type can begin with.
pub fn begins_type(word: &str) -> bool {
    is_mark(word)
        || is_number_word(word)
        || matches!(
            word,
            "void" | "auto" | "struct" | "class" | "union" | "enum" | "decltype" | "typeof"
        )
}

pub fn is_reserved(word: &str) -> bool {
    begins_type(word)
        || unsupported::keyword(word).is_some()
        || matches!(
            word,
            "if" | "else"
                | "for"
                | "while"
                | "do"
                | "switch"
                | "case"
                | "default"
                | "break"
                | "continue"
                | "return"
                | "goto"
                | "sizeof"
                | "new"
                | "delete"
                | "this"
                | "operator"
                | "template"
                | "namespace"
                | "using"
                | "public"
                | "protected"
                | "private"
                | "friend"
        )
}
