#![no_main]

use dotglass_emulator::Lcd;
use dotglass_sketch::{Setting, Sketch};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(mut sketch) = Sketch::new(text) {
        let mut lcd = Lcd::new(sketch.config(None)).unwrap();
        sketch.send_serial(b"12\n");
        sketch.advance(120_000_000).into_iter().for_each(|event| lcd.apply(event));
        for control in sketch.controls() {
            _ = sketch.set_control(&control.id, &Setting::Number(1.0));
        }
        sketch.step();
        sketch.advance(20_000_000);
    }
});
