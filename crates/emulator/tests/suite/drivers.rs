//! Driver crates, unmodified, on the pins and on a backpack.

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

#[test]
fn ag_lcd_switches_a_backlight_pin() {
    let bench = Bench::new(lcd("4-bit strict power-on")).with_pin_time(500);
    let [rs, e, light] = [Line::Rs, Line::E, Line::Backlight].map(|line| bench.pin(line));
    let [d4, d5, d6, d7] = [4, 5, 6, 7].map(|bit| bench.pin(Line::Db(bit)));
    let driver = ag_lcd::LcdDisplay::new(rs, e, bench.delay()).with_half_bus(d4, d5, d6, d7);
    let mut driver = driver.with_backlight(light).with_lines(ag_lcd::Lines::TwoLines).build();
    driver.print("Hello");
    assert_eq!(bench.lcd().state().text()[0].trim_end(), "Hello");
    driver.backlight_off();
    assert!(!bench.lcd().state().backlight);
    driver.backlight_on();
    assert!(bench.lcd().state().backlight);
}

#[test]
fn ag_lcd_drives_a_backpack() {
    let bench = Bench::new(lcd("pcf8574 strict power-on"));
    let mut expander = port_expander::Pcf8574::new(bench.i2c(), true, true, true);
    let driver = ag_lcd::LcdDisplay::new_pcf8574(&mut expander, bench.delay());
    driver.with_lines(ag_lcd::Lines::TwoLines).build().print("Hello");
    assert_eq!(bench.lcd().state().text()[0].trim_end(), "Hello");
}

#[test]
fn an_async_driver_drives_a_backpack() {
    let bench = Bench::new(lcd("pcf8574 strict power-on"));
    let (mut i2c, mut delay) = (bench.i2c(), bench.delay());
    pollster::block_on(async {
        let driver = lcd_lcm1602_i2c::async_lcd::Lcd::new(&mut i2c, &mut delay);
        let mut driver = driver.with_address(0x27).with_rows(2).init().await.unwrap();
        driver.write_str("Hello").await.unwrap();
    });
    assert_eq!(bench.lcd().state().text()[0].trim_end(), "Hello");
}

#[test]
fn the_older_traits_write_and_read_back() {
    use embedded_hal_02::{blocking::i2c::WriteRead, digital::v2::InputPin};
    let bench = Bench::new(lcd("pcf8574"));
    let mut port = [0];
    bench.i2c().write_read(0x27, &[0xA1], &mut port).unwrap();
    assert_eq!(port, [0xA1]);
    assert_eq!(bench.pin(Line::Rs).is_high(), Ok(true));
    assert_eq!(bench.pin(Line::Backlight).is_low(), Ok(true));
    assert!(bench.i2c().write_read(0x3F, &[0], &mut port).is_err());
}
