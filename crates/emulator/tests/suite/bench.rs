//! Shorthand for the other tests.

pub use dotglass_emulator::*;

/// A display from words such as "20x4 strict power-on 4-bit".
pub fn lcd(words: &str) -> Lcd {
    let mut config = Config::default();
    for word in words.split_whitespace() {
        let known = Named::parse(word)
            .map(|module| config.module = module)
            .or_else(|_| Named::parse(word).map(|rom| config.rom = rom))
            .or_else(|_| Named::parse(word).map(|start| config.start = start))
            .or_else(|_| Named::parse(word).map(|timing| config.timing = timing))
            .or_else(|_| Named::parse(word).map(|bus| config.bus = bus))
            .or_else(|_| Named::parse(word).map(|supply| config.supply = supply));
        assert!(known.is_ok(), "unknown word {word}");
    }
    Lcd::new(config).unwrap()
}

/// Sends words, 0.1 ms apart: `38` a command, `d41` data, `'Hi` raw text, `n3` and `N4` a nibble
/// with RS low and high, `r` a data read, `s` a status read, `+2000` a wait in µs.
pub fn send(lcd: &mut Lcd, words: &str) {
    let hex = |text| u8::from_str_radix(text, 16).unwrap();
    for word in words.split_whitespace() {
        match word.split_at(1) {
            ("+", us) => lcd.advance(us.parse::<u64>().unwrap() * 1000),
            ("'", text) => text.bytes().for_each(|byte| {
                lcd.data(byte);
                lcd.advance(100_000);
            }),
            ("d", byte) => lcd.data(hex(byte)),
            ("n", nibble) => lcd.nibble(Access::Command, hex(nibble)),
            ("N", nibble) => lcd.nibble(Access::Data, hex(nibble)),
            ("r", "") => _ = lcd.read_data(),
            ("s", "") => _ = lcd.read_status(),
            _ => lcd.command(hex(word)),
        }
        if !word.starts_with(['+', '\'']) {
            lcd.advance(100_000);
        }
    }
}

pub fn after(setup: &str, words: &str) -> Lcd {
    let mut lcd = lcd(setup);
    send(&mut lcd, words);
    lcd
}

/// The rows, trimmed and joined with `|`.
pub fn screen(lcd: &Lcd) -> String {
    lcd.state().text().iter().map(|row| row.trim_end()).collect::<Vec<_>>().join("|")
}

pub fn codes(lcd: &Lcd) -> Vec<&'static str> {
    lcd.findings().iter().map(Finding::code).collect()
}

/// The errors and warnings.
pub fn complaints(lcd: &Lcd) -> Vec<Finding> {
    lcd.findings().into_iter().filter(|it| it.severity() != Severity::Note).collect()
}

pub fn controller(lcd: &Lcd) -> &Controller {
    &lcd.state().chip().controller
}

pub const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
