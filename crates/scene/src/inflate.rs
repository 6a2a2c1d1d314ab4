//! Raw DEFLATE, as RFC 1951 has it. It is written for size: `docs/architecture.md` says why.

use alloc::vec::Vec;

/// The literals and lengths, then the distances.
const SYMBOLS: usize = 288 + 32;
/// The order in which a block gives the lengths of the code for its code lengths.
const ORDER: [u8; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/// Each takes work to set up, however little it holds. The longest program needs about ten.
const MAX_BLOCKS: usize = 4096;

/// A Huffman code, whose codes count up from the shortest.
struct Code {
    /// How many codes have each length from 1.
    counts: [usize; 15],
    /// In the order of their codes.
    symbols: Vec<usize>,
}

impl Code {
    fn new(lengths: &[u8]) -> Self {
        let mut code = Self { counts: [0; 15], symbols: Vec::new() };
        for (length, count) in (1..).zip(&mut code.counts) {
            for (symbol, _) in lengths.iter().enumerate().filter(|(_, own)| **own == length) {
                code.symbols.push(symbol);
                *count += 1;
            }
        }
        code
    }
}

struct Bits<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Bits<'_> {
    /// A number of `count` bits, lowest first.
    fn take(&mut self, count: usize) -> Option<usize> {
        let mut number = 0;
        for place in 0..count {
            number |= usize::from(self.bytes.get(self.at / 8)? >> (self.at % 8) & 1) << place;
            self.at += 1;
        }
        Some(number)
    }

    fn symbol(&mut self, code: &Code) -> Option<usize> {
        // How far the bits so far are past the shorter codes, and how many those are.
        let (mut past, mut shorter) = (0, 0);
        for &count in &code.counts {
            past = past << 1 | self.take(1)?;
            if past < count {
                return code.symbols.get(shorter + past).copied();
            }
            (past, shorter) = (past - count, shorter + count);
        }
        None
    }

    /// The number that `symbol` and the bits after it stand for, where each 1 << `group` symbols
    /// take one more bit.
    fn span(&mut self, symbol: usize, group: usize) -> Option<usize> {
        let extra = (symbol >> group).saturating_sub(1);
        Some(((symbol - (extra << group)) << extra) + self.take(extra)?)
    }

    /// A block's own code lengths, and how many are of literals and lengths.
    fn code_lengths(&mut self, lengths: &mut Vec<u8>) -> Option<usize> {
        let literals = self.take(5)? + 257;
        let total = literals + self.take(5)? + 1;
        let mut code = [0; ORDER.len()];
        for &symbol in ORDER.iter().take(self.take(4)? + 4) {
            code[usize::from(symbol)] = self.take(3)? as u8;
        }
        let code = Code::new(&code);
        while lengths.len() < total {
            let (length, times) = match self.symbol(&code)? {
                16 => (*lengths.last()?, self.take(2)? + 3),
                17 => (0, self.take(3)? + 3),
                18 => (0, self.take(7)? + 11),
                length => (length as u8, 1),
            };
            (0..times).for_each(|_| lengths.push(length));
        }
        Some(literals)
    }
}

/// The `length` bytes that `deflated` stands for. `None` if it is damaged or has another length.
pub(crate) fn inflate(deflated: &[u8], length: usize) -> Option<Vec<u8>> {
    let (mut bits, mut out) = (Bits { bytes: deflated, at: 0 }, Vec::new());
    for _ in 0..MAX_BLOCKS {
        let (is_last, kind) = (bits.take(1)? == 1, bits.take(2)?);
        if kind == 0 {
            bits.at = bits.at.next_multiple_of(8);
            let count = bits.take(16)?;
            bits.at += 16;
            for _ in 0..count {
                out.push(bits.take(8)? as u8);
            }
        } else {
            block(&mut bits, kind, &mut out, length)?;
        }
        if is_last {
            return (out.len() == length).then_some(out);
        }
    }
    None
}

fn block(bits: &mut Bits, kind: usize, out: &mut Vec<u8>, limit: usize) -> Option<()> {
    let (mut lengths, mut literals) = (Vec::new(), 288);
    match kind {
        1 => (0..SYMBOLS).for_each(|symbol| {
            lengths.push(match symbol {
                144..256 => 9,
                256..280 => 7,
                288.. => 5,
                _ => 8,
            })
        }),
        2 => literals = bits.code_lengths(&mut lengths)?,
        _ => return None,
    }
    let (literals, distances) = lengths.split_at_checked(literals)?;
    let (literals, distances) = (&Code::new(literals), &Code::new(distances));
    while out.len() <= limit {
        match bits.symbol(literals)? {
            literal @ ..256 => out.push(literal as u8),
            256 => return Some(()),
            symbol => {
                let count = if symbol == 285 { 258 } else { bits.span(symbol - 257, 2)? + 3 };
                let symbol = bits.symbol(distances).filter(|&symbol| symbol < 30)?;
                let distance = bits.span(symbol, 1)? + 1;
                for _ in 0..count {
                    out.push(*out.get(out.len().wrapping_sub(distance))?);
                }
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::inflate;
    use alloc::vec::Vec;
    use miniz_oxide::deflate::compress_to_vec;
    use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 60,
            rng_seed: RngSeed::Fixed(44780),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn it_reads_what_miniz_writes(
            words in vec(vec(any::<u8>(), 1..300), 20),
            order in vec(0..20usize, 0..300),
            level in 0..10u8,
            cut in 0..300usize,
        ) {
            let long: Vec<u8> = order.iter().flat_map(|&word| words[word].clone()).collect();
            // Short ones take the fixed code, and level 0 is stored.
            for bytes in [&long[..], &b"lcd.print(lcd); ".repeat(cut / 50)] {
                let deflated = compress_to_vec(bytes, level);
                prop_assert_eq!(inflate(&deflated, bytes.len()), Some(bytes.into()));
                prop_assert_eq!(inflate(&deflated, bytes.len() + 1), None);
                prop_assert_eq!(inflate(&deflated[..cut % deflated.len()], bytes.len()), None);
            }
        }
    }

    #[test]
    fn it_refuses_endless_empty_blocks() {
        let blocks = |count| [b"\0\0\0\xFF\xFF".repeat(count), b"\x03\0".into()].concat();
        assert_eq!([4095, 4096].map(|count| inflate(&blocks(count), 0).is_some()), [true, false]);
    }

    #[test]
    fn it_stops_at_the_stated_length() {
        assert_eq!(inflate(&compress_to_vec(&alloc::vec![0; 1 << 20], 9), 100), None);
    }
}
