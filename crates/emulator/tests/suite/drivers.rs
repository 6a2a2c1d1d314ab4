//! The crate `hd44780-driver`, unmodified, on the pins and on a backpack.

use crate::bench::*;
use dotglass_emulator::hal::{Bench, Line};
use hd44780_driver::{HD44780, bus::DataBus};

/// Each module with one controller and two lines, which is what the driver sets up, once a board
/// has had time to start.
fn benches(bus: &str) -> impl Iterator<Item = Bench> {
    let suits = |it: &&&Module| it.chips() == 1 && it.rows > 1;
    let powered =
        move |it: &&Module| after(&format!("{} {bus} strict power-on", it.name), "+60000");
    <&Module>::ALL.iter().filter(suits).map(powered).map(Bench::new)
}

fn drives<B: DataBus>(bench: &Bench, mut driver: HD44780<B>) {
    let delay = &mut bench.delay();
    driver.reset(delay).unwrap();
    driver.clear(delay).unwrap();
    driver.write_str("Hello", delay).unwrap();
    driver.set_cursor_pos(0x40, delay).unwrap();
    driver.write_str("Rust", delay).unwrap();
    assert_eq!(screen(&bench.lcd()).trim_end_matches('|'), "Hello|Rust");
    assert_eq!(complaints(&bench.lcd()), []);
}

#[test]
fn on_four_data_lines() {
    for bench in benches("4-bit") {
        let [rs, e] = [Line::Rs, Line::E].map(|line| bench.pin(line));
        let [d4, d5, d6, d7] = [4, 5, 6, 7].map(|bit| bench.pin(Line::Db(bit)));
        drives(&bench, HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut bench.delay()).unwrap());
    }
}

#[test]
fn on_eight_data_lines() {
    for bench in benches("8-bit") {
        let [rs, e] = [Line::Rs, Line::E].map(|line| bench.pin(line));
        let [d0, d1, d2, d3, d4, d5, d6, d7] =
            std::array::from_fn(|bit| bench.pin(Line::Db(bit as u8)));
        let driver = HD44780::new_8bit(rs, e, d0, d1, d2, d3, d4, d5, d6, d7, &mut bench.delay());
        drives(&bench, driver.unwrap());
    }
}

#[test]
fn on_a_backpack() {
    for bench in benches("pcf8574") {
        drives(&bench, HD44780::new_i2c(bench.i2c(), 0x27, &mut bench.delay()).unwrap());
    }
}
