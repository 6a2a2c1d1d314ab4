//! Packs a wasm module into text, and unpacks it. `docs/architecture.md` says why it is no library.
//!
//! Both sides predict each nibble from what came before, so the text holds only the surprises. It
//! only ever reads what the build packed.
//!
//! ```
//! let module = b"\0asm\x01\0\0\0";
//! let mut out = [0; 8];
//! dotglass_unpack::unpack(&dotglass_unpack::pack(module, 0..0), 0..0, &mut out);
//! assert_eq!(&out, module);
//! ```

#![cfg_attr(target_arch = "wasm32", no_std)]

mod coder;
mod history;
mod model;

#[cfg(not(target_arch = "wasm32"))]
pub use {coder::letter, native::pack, native::unpack};

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use crate::coder::{Decoder, Encoder};
    use crate::model::Model;
    use std::ops::Range;

    /// `bytes` as printable ASCII. `code` is the part of them that holds instructions.
    pub fn pack(bytes: &[u8], code: Range<usize>) -> String {
        let mut encoder = Encoder { bytes, shares: Vec::new() };
        bytemuck::zeroed_box::<Model>().fill(&mut vec![0; bytes.len()], code, &mut encoder);
        encoder.finish()
    }

    /// The reverse of [`pack`], for an `out` of the same length.
    pub fn unpack(text: &str, code: Range<usize>, out: &mut [u8]) {
        let mut decoder = Decoder::new(text.as_bytes());
        bytemuck::zeroed_box::<Model>().fill(out, code, &mut decoder);
    }
}

#[cfg(target_arch = "wasm32")]
#[allow(unsafe_code, reason = "wasm-bindgen and an allocator would be larger than all the rest")]
mod wasm {
    use crate::{coder::Decoder, model::Model};
    use core::slice::{from_raw_parts, from_raw_parts_mut};

    // SAFETY: a model is all numbers.
    static mut MODEL: Model = unsafe { core::mem::zeroed() };

    /// Fills `out` from the text that follows it, which is no longer than it.
    ///
    /// # Safety
    /// `out` must be valid for twice `length`. It is called once.
    #[unsafe(no_mangle)]
    unsafe extern "C" fn unpack(out: *mut u8, length: usize, code_start: usize, code_end: usize) {
        // SAFETY: the caller's promise.
        let (model, text, out) = unsafe {
            let model = &raw mut MODEL;
            (&mut *model, from_raw_parts(out.add(length), length), from_raw_parts_mut(out, length))
        };
        let mut decoder = Decoder::new(text);
        model.fill(out, code_start..code_end, &mut decoder);
    }

    #[panic_handler]
    fn panic(_: &core::panic::PanicInfo) -> ! {
        core::arch::wasm32::unreachable()
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 20,
            rng_seed: RngSeed::Fixed(44780),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn it_reads_what_it_writes(
            words in vec(vec(any::<u8>(), 1..40), 20),
            order in vec(0..20usize, 0..400),
            code in (0..100usize, 0..5000usize),
        ) {
            let bytes: Vec<u8> = order.iter().flat_map(|&word| words[word].clone()).collect();
            let mut out = vec![0; bytes.len()];
            crate::unpack(&crate::pack(&bytes, code.0..code.1), code.0..code.1, &mut out);
            prop_assert_eq!(out, bytes);
        }
    }

    #[test]
    fn a_surprise_survives_after_long_certainty() {
        let bytes = [&[0; 50_000][..], &[0xFF; 3]].concat();
        let (text, mut out) = (crate::pack(&bytes, 0..0), vec![1; bytes.len()]);
        crate::unpack(&text, 0..0, &mut out);
        assert!(out == bytes && text.len() < bytes.len() / 100, "{}", text.len());
    }
}
