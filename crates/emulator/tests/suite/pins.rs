use crate::bench::*;

/// One read pulse; returns the bus while E is high.
fn read(lcd: &mut Lcd, rs: bool) -> u8 {
    let mut seen = None;
    for e in [false, true, false] {
        lcd.set_pins(Pins { rs, rw: true, e: [e, false], data: 0 });
        lcd.advance(500);
        assert_eq!(lcd.read_pins().is_some(), e);
        seen = seen.or(lcd.read_pins());
    }
    seen.unwrap()
}

#[test]
fn a_write_latches_the_levels_held_just_before_e_falls() {
    let mut lcd = lcd("");
    lcd.set_pins(Pins { rs: true, rw: false, e: [true, false], data: b'x' });
    lcd.set_pins(Pins { rs: true, rw: false, e: [true, false], data: b'A' });
    assert_eq!(screen(&lcd), "|");
    lcd.set_pins(Pins::default());
    assert_eq!(screen(&lcd), "A|");
}

#[test]
fn reads_in_8_bit_mode() {
    let mut lcd = after("", "'Hi 80");
    assert_eq!(
        [read(&mut lcd, true), read(&mut lcd, true), read(&mut lcd, false)],
        [b'H', b'i', 2]
    );
}

#[test]
fn nibbles_go_high_first_both_ways() {
    let mut lcd = after("4-bit", "N4 NA n8 n0");
    assert_eq!(screen(&lcd), "J|");
    assert_eq!([read(&mut lcd, true), read(&mut lcd, true)], [0x40, 0xA0]);
    assert_eq!([read(&mut lcd, false), read(&mut lcd, false)], [0x00, 0x10]);
}

#[test]
fn polling_in_4_bit_mode_sees_busy_until_clear_is_done() {
    let mut lcd = after("4-bit strict", "n0 n1");
    while (read(&mut lcd, false), read(&mut lcd, false)).0 & 0x80 != 0 {}
    let waited = lcd.state().now - 102_500;
    assert!((1_520_000..1_530_000).contains(&waited), "{waited}");
    send(&mut lcd, "N4 N1");
    assert_eq!((screen(&lcd), codes(&lcd)), ("A|".into(), vec![]));
}

#[test]
fn unwired_lines_read_as_ones() {
    assert_eq!(controller(&after("4-bit power-on", "n2")).ir, 0x2F);
    assert_eq!(controller(&after("8-bit power-on", "n2")).ir, 0x20);
}

#[test]
fn three_threes_resynchronise_from_any_state() {
    let halves = (0..16).flat_map(|nibble| [format!("n{nibble:X}"), format!("N{nibble:X}")]);
    for before in halves.chain([String::new(), "38".into()]) {
        let words = format!("{before} n3 +4100 n3 n3 n2 n2 n8 n0 nC n0 n1 +2000 n0 n6 N4 N1");
        let lcd = after("4-bit strict", &words);
        assert_eq!(screen(&lcd), "A|", "after {before}");
        assert!(lcd.findings().iter().all(|found| found.severity() != Severity::Error), "{before}");
    }
}

#[test]
fn a_nibble_lost_while_busy_does_not_move_the_phase() {
    assert_eq!(screen(&after("4-bit strict", "n0 n1 N7 +2000 N4 N1")), "A|");
}

#[test]
fn e2_reaches_the_lower_rows_of_a_40x4() {
    let mut lcd = lcd("40x4");
    for (e, data) in [([true, false], b'a'), ([false, true], b'b'), ([true, true], b'c')] {
        lcd.set_pins(Pins { rs: true, rw: false, e, data });
        lcd.set_pins(Pins::default());
    }
    assert_eq!(screen(&lcd), "ac||bc|");
}

#[test]
fn execution_times_follow_the_module_and_the_oscillator() {
    for (module, khz, access, byte, ns) in [
        ("LC1621", 270, Access::Command, 0x01, 1_520_000),
        ("LC1621", 270, Access::Command, 0x02, 1_520_000),
        ("LC1621", 270, Access::Command, 0x0C, 38_000),
        ("RGB1602", 270, Access::Command, 0x0C, 37_000),
        ("RGB1602", 270, Access::Data, 0x01, 43_000),
        ("DEM16226", 190, Access::Command, 0x01, 2_160_000),
        ("TC1604A", 350, Access::Data, 0x41, 33_171),
    ] {
        let module = Named::parse(module).unwrap();
        let config =
            Config { module, oscillator_khz: khz, timing: Timing::Strict, ..Config::default() };
        let mut lcd = Lcd::new(config).unwrap();
        if access == Access::Data {
            lcd.data(byte)
        } else {
            lcd.command(byte)
        }
        lcd.advance(ns - 1);
        assert!(lcd.read_status() >= 0x80);
        lcd.advance(1);
        assert!(lcd.read_status() < 0x80);
    }
}

#[test]
fn the_reset_circuit_is_busy_for_10_ms() {
    assert_eq!(after("strict power-on", "+9999").read_status(), 0x80);
    assert_eq!(after("strict power-on", "+10000").read_status(), 0x00);
    assert_eq!(lcd("power-on").read_status(), 0x00);
}

#[test]
fn real_drivers_start_without_a_finding() {
    for (driver, lone, bytes) in [
        ("LiquidCrystal", "3 3 3 2 2 0 0 C 0 1 0 6 3 3 3 2", "28 0C 01 06"),
        ("LiquidCrystal_I2C", "3 3 3 2", "28 0C 01 06 02"),
        ("RPLCD", "0 3 0 3 0 3 0 2", "28 0C 01 06"),
        ("CircuitPython", "3 3 3 2", "0C 28 06 01"),
        ("johnny-five", "3 3 3 2", "28 0C 06 0E 01"),
        ("TC1604A datasheet", "2", "28 0C"),
    ] {
        let nibbles = lone.chars().chain(bytes.chars()).filter(|digit| *digit != ' ');
        let words: String = nibbles.map(|digit| format!("n{digit} +4100 ")).collect();
        let lcd = after("4-bit strict power-on", &format!("+50000 {words} nC n0 N4 N1"));
        assert_eq!((screen(&lcd), codes(&lcd)), ("|A".into(), vec![]), "{driver}");
    }
}
