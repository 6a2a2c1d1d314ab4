//! Finds glyphs in code of any language. No grammar is assumed: the text becomes tokens, runs of
//! numbers become candidates, and what stands around each decides whether it is a glyph.

mod brackets;
mod calls;
mod candidate;
mod context;
mod judge;
mod lines;
mod number;
mod tokens;

use dotglass_text::{Mistake, Place, decode, unix_lines};
pub use judge::Import;
pub(crate) use judge::mark;

/// The longest text that is read.
pub const MAX_IMPORT_BYTES: usize = 1 << 20;

/// Reads a file's bytes, in any common encoding.
///
/// # Errors
/// As [`import`].
pub fn import_bytes(bytes: &[u8]) -> Result<Import, Mistake> {
    check_size(bytes.len())?;
    let decoded = decode(bytes).map_err(|reason| Place::START.mistake(reason))?;
    let mut found = read(&decoded.text)?;
    if found.glyphs.iter().any(|glyph| !glyph.name.is_ascii()) {
        found.notes.extend(decoded.note.map(String::from));
    }
    Ok(found)
}

/// Reads pasted text.
///
/// # Errors
/// With its place, if there is no glyph, one is unreadable, or the text is over the limit.
pub fn import(text: &str) -> Result<Import, Mistake> {
    check_size(text.len())?;
    read(&unix_lines(text))
}

fn check_size(bytes: usize) -> Result<(), Mistake> {
    if bytes > MAX_IMPORT_BYTES {
        return Err(
            Place::START.mistake("This is over 1 MB. Paste only the part with the characters.")
        );
    }
    Ok(())
}

fn read(text: &str) -> Result<Import, Mistake> {
    let mut source = tokens::scan(text);
    let mut candidates = brackets::find(&mut source);
    candidates.extend(lines::find(&source));
    candidates.sort_by_key(|candidate| candidate.place);
    calls::apply(&source.tokens, &mut candidates);
    judge::glyphs(candidates)
}
