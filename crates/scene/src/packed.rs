//! Text as a link carries it.

use crate::LinkError;
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress, inflate_flags};

/// Each block takes work to set up, however little it holds. The longest text needs under 100.
const MAX_BLOCKS: usize = 4096;

/// Text, compressed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packed {
    /// The length of the text in bytes.
    pub length: usize,
    /// The text as UTF-8 in raw DEFLATE.
    pub deflated: Vec<u8>,
}

impl Packed {
    /// Compresses `text`, with an effort from 1 to 9. `None` if it is longer than `max_bytes`.
    pub fn new(text: &str, max_bytes: usize, effort: u8) -> Option<Self> {
        (text.len() <= max_bytes).then(|| Self {
            length: text.len(),
            deflated: miniz_oxide::deflate::compress_to_vec(text.as_bytes(), effort),
        })
    }

    /// The text.
    ///
    /// # Errors
    /// If it does not unpack to text of the stated length.
    pub fn text(&self) -> Result<String, LinkError> {
        let bytes = inflate(&self.deflated, self.length).ok_or(LinkError::Damaged)?;
        String::from_utf8(bytes).map_err(|_| LinkError::Damaged)
    }
}

/// The `length` bytes that `deflated` holds, a block at a time so that they can be counted.
fn inflate(mut deflated: &[u8], length: usize) -> Option<Vec<u8>> {
    let flags = inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF
        | inflate_flags::TINFL_FLAG_STOP_ON_BLOCK_BOUNDARY;
    let (mut state, mut bytes, mut filled) = (DecompressorOxide::new(), vec![0; length], 0);
    for _ in 0..MAX_BLOCKS {
        let (status, read, written) = decompress(&mut state, deflated, &mut bytes, filled, flags);
        (deflated, filled) = (deflated.get(read..)?, filled + written);
        match status {
            TINFLStatus::BlockBoundary => {}
            TINFLStatus::Done if filled == length => return Some(bytes),
            _ => return None,
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::inflate;
    use miniz_oxide::deflate::compress_to_vec;

    #[test]
    fn endless_empty_blocks_are_refused() {
        let blocks = |count| [b"\0\0\0\xFF\xFF".repeat(count), b"\x03\0".into()].concat();
        assert_eq!([4095, 4096].map(|count| inflate(&blocks(count), 0).is_some()), [true, false]);
    }

    #[test]
    fn only_the_stated_length_is_taken() {
        let bytes = Vec::from_iter((0..200_000u64).map(|at| (at * at % 65_521) as u8));
        let deflated = compress_to_vec(&bytes, 9);
        assert_eq!(inflate(&deflated, bytes.len()).as_ref(), Some(&bytes));
        for wrong in [100, bytes.len() - 1, bytes.len() + 1] {
            assert_eq!(inflate(&deflated, wrong), None);
        }
        assert_eq!(inflate(&deflated[..deflated.len() - 1], bytes.len()), None);
    }
}
