//! Bytes to the text of a link, and back from whatever became of that text.

use super::LinkError;
use alloc::{string::String, vec::Vec};
use dotglass_emulator::words::{Word, push};

const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const MAX_LENGTH: usize = 1_000_000;
/// How many words after a link are tried without, in case they are not part of it.
const MAX_TRAILING_WORDS: usize = 16;

/// CRC-24 as in OpenPGP. It catches every damaged run of up to four characters.
fn checksum(bytes: &[u8]) -> [u8; 3] {
    let mut crc: u32 = 0xB7_04CE;
    for &byte in bytes {
        crc ^= u32::from(byte) << 16;
        for _ in 0..8 {
            crc = crc << 1 ^ if crc & 0x80_0000 == 0 { 0 } else { 0x186_4CFB };
        }
    }
    let [_, high, middle, low] = crc.to_be_bytes();
    [high, middle, low]
}

pub(super) fn encode(mut bytes: Vec<u8>) -> String {
    bytes.extend_from_slice(&checksum(&bytes));
    let letter = |bits: u32| Word::Char(ALPHABET[bits as usize & 63].into());
    let mut text = String::from("v1.");
    let (mut pending, mut count) = (0u32, 0);
    for byte in bytes {
        (pending, count) = (pending << 8 | u32::from(byte), count + 8);
        while count >= 6 {
            count -= 6;
            push(&mut text, letter(pending >> count));
        }
    }
    // Chat apps drop a final - or _ as punctuation, so six more zero bits follow one.
    if count > 0 || matches!(text.as_bytes().last(), Some(b'-' | b'_')) {
        push(&mut text, letter(pending << (6 - count)));
    }
    text
}

/// The bytes of a link whose checksum is right, without the checksum.
pub(super) fn decode(link: &str) -> Result<Vec<u8>, LinkError> {
    if link.len() > MAX_LENGTH {
        return Err(LinkError::TooLong);
    }
    // Redirectors encode a link that was already encoded.
    let text = percent_decode(&percent_decode(link.as_bytes()));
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
    let (mut values, mut ends) = (Vec::new(), Vec::new());
    for byte in text {
        let value = ALPHABET.iter().position(|&known| known == byte);
        if !byte.is_ascii_alphanumeric() && ends.last() != Some(&values.len()) {
            ends.push(values.len());
        }
        match value {
            Some(value) => values.push(value as u8),
            None if is_gap(byte) => {}
            None => break,
        }
    }
    ends.push(values.len());
    let mut tries = ends.into_iter().rev().take(MAX_TRAILING_WORDS);
    tries.find_map(|end| unpack(values.get(..end)?)).ok_or(LinkError::Damaged)
}

fn unpack(values: &[u8]) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    let (mut pending, mut count) = (0u32, 0);
    for &value in values {
        (pending, count) = (pending << 6 | u32::from(value), count + 6);
        if count >= 8 {
            count -= 8;
            bytes.push((pending >> count) as u8);
            pending &= (1 << count) - 1;
        }
    }
    let (body, sum) = bytes.split_last_chunk()?;
    (pending == 0 && checksum(body) == *sum).then(|| body.into())
}

fn percent_decode(mut text: &[u8]) -> Vec<u8> {
    let hex = |digit: u8| char::from(digit).to_digit(16);
    let mut out = Vec::new();
    while let [byte, rest @ ..] = text {
        text = rest;
        if let (b'%', [high, low, rest @ ..]) = (byte, rest)
            && let (Some(high), Some(low)) = (hex(*high), hex(*low))
        {
            out.push((high << 4 | low) as u8);
            text = rest;
        } else {
            out.push(*byte);
        }
    }
    out
}
