//! What the names of functions and types suggest, whatever the library.

fn has(name: &str, parts: &[&str]) -> bool {
    let name = name.to_ascii_lowercase();
    parts.iter().any(|part| name.contains(part))
}

/// Whether `word` is in the space-separated `list`, in any case.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|it| word.eq_ignore_ascii_case(it))
}

/// Whether a function of this name defines a custom character.
pub(super) fn defines_glyph(name: &str) -> bool {
    has(name, &["glyph", "cgram", "createchar", "deflcdchar"])
        || has(name, &["char", "symbol"])
            && has(name, &["create", "custom", "def", "load", "build", "user"])
}

pub(super) fn sends_instruction(name: &str) -> bool {
    has(name, &["cmd", "comm", "instr"])
}

pub(super) fn sends_data(name: &str) -> bool {
    has(name, &["dat", "write", "put", "char", "chr", "send", "print"])
}

pub(super) fn waits(name: &str) -> bool {
    has(name, &["delay", "sleep", "wait", "busy"])
}

/// Words that introduce data in assembly and BASIC.
pub(super) fn is_directive(word: &str) -> bool {
    is_among(word, "db byte byt defb fcb dc dt retlw data deflcdchar dfb lcdout")
}

/// Functions, keywords and types that only make an array of what follows them.
pub(super) fn is_wrapper(word: &str) -> bool {
    is_among(word, "bytearray bytes b vec list tuple fromhex uint8array new array")
        || is_among(word, "bytearrayof ubytearrayof intarrayof arrayof listof stackalloc")
}

pub(super) fn is_wide_type(word: &str) -> bool {
    ["int", "long", "short", "float", "double", "uint16_t", "u16"].contains(&word)
}

/// The type of an array's elements.
pub(super) fn is_type(word: &str) -> bool {
    is_among(word, "byte sbyte ubyte char uchar u8 i8 uint8 int8 uint integer")
        || is_wide_type(word)
        || word.ends_with("_t") && word.contains("int")
}
