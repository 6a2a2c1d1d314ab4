//! Bytes to the text of a link, and back from whatever became of that text.

use super::LinkError;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use crc::{CRC_24_OPENPGP, Crc, NoTable};
use percent_encoding::percent_decode;

/// It catches every damaged run of up to four characters.
const CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_24_OPENPGP);
const MAX_LENGTH: usize = 1_000_000;
/// How many words after a link are tried without, in case they are not part of it.
const MAX_TRAILING_WORDS: usize = 16;

fn checksum(bytes: &[u8]) -> [u8; 3] {
    let [_, high, middle, low] = CRC.checksum(bytes).to_be_bytes();
    [high, middle, low]
}

pub(super) fn encode(mut bytes: Vec<u8>) -> String {
    bytes.extend_from_slice(&checksum(&bytes));
    let text = URL_SAFE_NO_PAD.encode(bytes);
    // Chat apps drop a final - or _ as punctuation, so six more zero bits follow one.
    let guard = if text.ends_with(['-', '_']) { "A" } else { "" };
    format!("v1.{text}{guard}")
}

/// The bytes of a link whose checksum is right, without the checksum.
pub(super) fn decode(link: &str) -> Result<Vec<u8>, LinkError> {
    if link.len() > MAX_LENGTH {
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
            Ok(bytes) => return Ok(bytes),
        }
    }
    Err(failure)
}

fn decode_fragment(fragment: &[u8]) -> Result<Vec<u8>, LinkError> {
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
            Some(b'.') if version == 1 => break,
            Some(b'.') if version > 1 => return Err(LinkError::Newer),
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
    tries.find_map(|end| checked_bytes(&letters[..end])).ok_or(LinkError::Damaged)
}

fn checked_bytes(letters: &[u8]) -> Option<Vec<u8>> {
    let is_guarded = letters.len() % 4 == 1;
    let letters = if is_guarded { letters.strip_suffix(b"A")? } else { letters };
    let bytes = URL_SAFE_NO_PAD.decode(letters).ok()?;
    let (body, sum) = bytes.split_last_chunk()?;
    (checksum(body) == *sum).then(|| body.into())
}
