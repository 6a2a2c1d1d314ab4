//! Parts of a link are stored as their difference from the default, with the zeros left out.

use super::LinkError;

pub(super) struct Writer {
    /// The module, the set of parts present, and those parts.
    pub bytes: Vec<u8>,
}

impl Writer {
    pub fn new(module: u8) -> Self {
        Self { bytes: vec![module, 0] }
    }

    /// Writes `part` unless `image` is its `default`. Returns whether it did.
    pub fn changes(&mut self, part: u8, image: &[u8], default: &[u8]) -> bool {
        if image != default {
            self.bytes[1] |= part;
            let mut difference = image.to_vec();
            difference.iter_mut().zip(default).for_each(|(byte, usual)| *byte ^= usual);
            write_sparse(&mut self.bytes, &difference);
        }
        image != default
    }
}

/// A mask of the bytes that are not zero, itself sparse if longer than a byte, then those bytes.
pub(super) fn write_sparse(out: &mut Vec<u8>, bytes: &[u8]) {
    let mut masks = vec![0; bytes.len().div_ceil(8)];
    for (index, &byte) in bytes.iter().enumerate() {
        masks[index / 8] |= u8::from(byte != 0) << (index % 8);
    }
    match masks[..] {
        [mask] => out.push(mask),
        _ => write_sparse(out, &masks),
    }
    out.extend(bytes.iter().filter(|&&byte| byte != 0));
}

pub(super) struct Reader<'a> {
    parts: u8,
    bytes: &'a [u8],
}

impl<'a> Reader<'a> {
    /// The module's number, and a reader for what follows.
    pub fn new(bytes: &'a [u8]) -> Result<(u8, Self), LinkError> {
        match *bytes {
            [_, 0x80..=0xFF, ..] => Err(LinkError::Newer),
            [module, parts, ref bytes @ ..] => Ok((module, Self { parts, bytes })),
            _ => Err(LinkError::Damaged),
        }
    }

    pub fn has(&self, part: u8) -> bool {
        self.parts & part != 0
    }

    /// Applies the differences of `part` to its default `image`, if the link has it.
    pub fn changes(&mut self, part: u8, image: &mut [u8]) -> Result<(), LinkError> {
        if self.has(part) { self.xor_sparse(image) } else { Ok(()) }
    }

    pub fn xor_sparse(&mut self, bytes: &mut [u8]) -> Result<(), LinkError> {
        let mut masks = vec![0; bytes.len().div_ceil(8)];
        match &mut masks[..] {
            [mask] => *mask = self.byte()?,
            masks => self.xor_sparse(masks)?,
        }
        for (index, byte) in bytes.iter_mut().enumerate() {
            if masks[index / 8] >> (index % 8) & 1 == 1 {
                *byte ^= self.byte()?;
            }
        }
        Ok(())
    }

    pub fn byte(&mut self) -> Result<u8, LinkError> {
        Ok(self.take(1)?[0])
    }

    pub fn take(&mut self, count: usize) -> Result<&'a [u8], LinkError> {
        let (taken, rest) = self.bytes.split_at_checked(count).ok_or(LinkError::Damaged)?;
        self.bytes = rest;
        Ok(taken)
    }

    pub fn rest(&mut self) -> &'a [u8] {
        std::mem::take(&mut self.bytes)
    }
}
