//! Finds glyphs in code of any language. No grammar is assumed: the text becomes tokens, runs of
//! numbers become candidates, and what stands around each decides whether it is a glyph.

mod brackets;
mod calls;
mod context;
mod judge;
mod lines;
mod number;
mod tokens;

use crate::Glyph;
use dotglass_text::{Mistake, Place, decode, unix_lines};
pub(crate) use judge::mark;
use number::Number;

/// The longest text that is read.
pub const MAX_IMPORT_BYTES: usize = 1 << 20;

/// What a text holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Import {
    /// In the order of the text. Those that name no slot get the free ones while there are any.
    pub glyphs: Vec<Glyph>,
    /// What was assumed or left out.
    pub notes: Vec<String>,
}

/// A run of numbers that may be glyphs.
#[derive(Clone, Debug, Default)]
struct Candidate {
    place: Place,
    numbers: Vec<(Number, Place)>,
    /// The name of its array or label, and its position if that holds several.
    name: String,
    index: Option<usize>,
    /// A comment beside it that could be its name.
    remark: String,
    slot: Option<u8>,
    /// Something nearby says that these are glyphs.
    is_certain: bool,
    /// Digits without a prefix are hex here, as in the bus script.
    is_hex: bool,
    /// They stand without brackets, so no language says what bare digits mean.
    is_bare: bool,
    /// Its type, or the way it is used, suggests other data.
    is_doubtful: bool,
}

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
