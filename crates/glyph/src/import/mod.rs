//! Finds glyphs in code of any language. No grammar is assumed: the text becomes tokens, runs of
//! numbers become candidates, and what stands around each decides whether it is a glyph.

mod addresses;
mod belief;
mod brackets;
mod calls;
mod candidate;
mod constants;
mod context;
mod declaration;
mod doubt;
mod immediates;
mod judge;
mod lines;
mod number;
mod numbered;
mod prefixed;
mod reading;
mod records;
mod remarks;
mod strings;
mod tokens;
mod uniform;
mod usage;
mod vocabulary;

pub(crate) use belief::mark;
use constants::Constants;
use dotglass_text::{Mistake, Place, decode, unix_lines};
pub use judge::{Doubtful, Import};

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
/// With its place, if nothing could be a glyph, one is unreadable, or the text is over the limit.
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
    let tokens = &source.tokens;
    candidates.extend(lines::find(&source));
    candidates.extend(immediates::find(tokens));
    candidates.extend(numbered::find(tokens));
    candidates.extend(uniform::find(tokens));
    let mut candidates: Vec<_> = candidates.into_iter().flat_map(prefixed::split).collect();
    candidates.sort_by_key(|candidate| candidate.place);

    let constants = Constants::new(tokens);
    records::apply(tokens, &mut candidates);
    calls::apply(tokens, &constants, &mut candidates);
    addresses::apply(tokens, &constants, &mut candidates);
    usage::apply(tokens, &mut candidates);
    judge::glyphs(&candidates)
}
