#![no_main]

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use dotglass_workbench::{Bench, Design};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // With a right checksum too, or the fuzzer would never get past it.
    let sum = crc::Crc::<u32>::new(&crc::CRC_24_OPENPGP).checksum(bytes);
    let [first, second] = [1, 2].map(|version: u32| {
        let whole = [bytes, &(sum ^ (version - 1)).to_be_bytes()[1..]].concat();
        format!("v{version}.{}", URL_SAFE_NO_PAD.encode(whole))
    });
    let opened = [&*first, &*second, &*String::from_utf8_lossy(bytes)].map(Design::from_link);
    for design in opened.into_iter().chain([Design::from_project(bytes)]).flatten() {
        let mut bench = Bench::new(design);
        bench.advance(1_000_000, &mut |_, _| None);
        bench.type_text("é");
        Design::from_link(&bench.design().still_link()).unwrap();
    }
});
