//! Bytes to the text of a link, and back from whatever became of that text.

use super::LinkError;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use crc::{CRC_24_OPENPGP, Crc, NoTable};
use percent_encoding::percent_decode;

/// It catches every damaged run of up to four characters.
const CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_24_OPENPGP);
const NEWEST: u32 = 2;
/// How many words after a link are tried without, in case they are not part of it.
const MAX_TRAILING_WORDS: usize = 16;

/// The version is mixed in, so that a link whose version has been altered is seen to be damaged.
fn checksum(version: u32, bytes: &[u8]) -> [u8; 3] {
    let [_, high, middle, low] = (CRC.checksum(bytes) ^ (version - 1)).to_be_bytes();
    [high, middle, low]
}

pub(super) fn encode(version: u32, mut bytes: Vec<u8>) -> String {
    bytes.extend_from_slice(&checksum(version, &bytes));
    let text = URL_SAFE_NO_PAD.encode(bytes);
    // Chat apps drop a final - or _ as punctuation, so six more zero bits follow one.
    let guard = if text.ends_with(['-', '_']) { "A" } else { "" };
    format!("v{version}.{text}{guard}")
}

/// The version and bytes of a link whose checksum is right, without the checksum.
pub(super) fn decode(link: &str, max_length: usize) -> Result<(u32, Vec<u8>), LinkError> {
    if link.len() > max_length {
        return Err(LinkError::TooLong);
    }
    // Redirectors encode a link that was already encoded.
    let once = Vec::from_iter(percent_decode(link.as_bytes()));
    let text = Vec::from_iter(percent_decode(&once));
    let mut failure = LinkError::NotALink;
    for fragment in text.rsplit(|&byte| byte == b'#').take(MAX_TRAILING_WORDS) {
        match decode_fragment(fragment) {
            Err(LinkError::NotALink) => {}
            Err(error) => failure = error,
            Ok(found) => return Ok(found),
        }
    }
    Err(failure)
}

fn decode_fragment(fragment: &[u8]) -> Result<(u32, Vec<u8>), LinkError> {
    // Line breaks, the quoting of emails, and the invisible characters that let long words wrap.
    let is_gap = |byte: u8| byte <= b' ' || byte >= 0x80 || matches!(byte, b'>' | b'\\');
    let mut text = fragment.iter().copied().skip_while(|byte| !byte.is_ascii_alphanumeric());
    let mut version = 0u32;
    if text.find(|&byte| !is_gap(byte)) != Some(b'v') {
        return Err(LinkError::NotALink);
    }
    loop {
        match text.find(|&byte| !is_gap(byte)) {
            Some(digit @ b'0'..=b'9') => version = version.min(99) * 10 + u32::from(digit - b'0'),
            Some(b'.') if version > NEWEST => return Err(LinkError::Newer),
            Some(b'.') if version > 0 => break,
            _ => return Err(LinkError::NotALink),
        }
    }
    let (mut letters, mut ends) = (Vec::new(), Vec::new());
    for byte in text {
        if !byte.is_ascii_alphanumeric() && ends.last() != Some(&letters.len()) {
            ends.push(letters.len());
        }
        if byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_') {
            letters.push(byte);
        } else if !is_gap(byte) {
            break;
        }
    }
    ends.push(letters.len());
    let mut tries = ends.into_iter().rev().take(MAX_TRAILING_WORDS);
    let bytes = tries.find_map(|end| checked_bytes(version, &letters[..end]));
    Ok((version, bytes.ok_or(LinkError::Damaged)?))
}

fn checked_bytes(version: u32, letters: &[u8]) -> Option<Vec<u8>> {
    let is_guarded = letters.len() % 4 == 1;
    let letters = if is_guarded { letters.strip_suffix(b"A")? } else { letters };
    let bytes = URL_SAFE_NO_PAD.decode(letters).ok()?;
    let (body, sum) = bytes.split_last_chunk()?;
    (checksum(version, body) == *sum).then(|| body.into())
}
