//! Each code has a program that raises it and near misses that raise nothing.

use crate::bench::*;

const GLYPH: &str = "40 d00 d0A d1F d1F d0E d04 d00 d00";
const OTHER: &str = "40 d04 d0E d15 d04 d04 d04 d04 d00";
const START: &str = "+50000 38 0C 01 +2000 06";

fn found(setup: &str, words: &str) -> Vec<&'static str> {
    let words = words.replace("GLYPH", GLYPH).replace("OTHER", OTHER).replace("START", START);
    let words =
        words.replace("FORTY", &"0123456789".repeat(4)).replace("EIGHT", &"\x01".repeat(64));
    codes(&after(setup, &words))
}

macro_rules! cases {
    ($($name:ident: $setup:literal, raises $code:literal $([$raises:literal])+, not $([$misses:literal])+;)*) => {$(
        #[test]
        fn $name() {
            $(assert!(found($setup, $raises).contains(&$code), "{}: {:?}", $raises, found($setup, $raises));)+
            $(assert_eq!(found($setup, $misses), [""; 0], "{}", $misses);)+
        }
    )*};
}

cases! {
    write_while_busy: "strict", raises "write-while-busy" ["01 'A"] ["02 +1400 0C"],
        not ["01 +1420 'A"] ["01 s s +2000 'A"];
    write_during_reset: "strict power-on", raises "write-while-busy" ["38 START"], not ["START"];
    read_while_busy: "strict", raises "read-while-busy" ["02 r"], not ["02 +2000 r"];
    not_initialised: "power-on", raises "not-initialised" [""] ["'Hi"] ["0C 'Hi"], not ["START"];
    reset_suits_one_line: "8x1 power-on", raises "not-initialised" ["'Hi"], not ["0C 'Hi"];
    display_off: "power-on", raises "display-off" ["38 'Hi"] ["38 0C 08 'Hi"],
        not ["38 'Hi 0C"] ["START 'Hi 08"];
    one_line_mode: "power-on", raises "one-line-mode" ["30 0C 'Hi"] ["30 0C C0 'Hi"],
        not ["30 30 30 38 0C 'Hi"] ["34 0C 'Hi"];
    one_line_split: "16x1 power-on", raises "one-line-mode" ["30 0C 'Hi"], not ["38 0C 'Hi"];
    nibble_out_of_step: "4-bit", raises "nibble-out-of-step" ["N4 n8 n0"] ["n8 N4 N1"] ["N4 n3 n8 n0"] ["N4 N1 n8 n8 n3 n8 n4 N4"],
        not ["N4 N1 n8 n0"];
    still_8_bit: "4-bit power-on", raises "still-8-bit" ["n3 n0 nC N4 N1"], not ["n2 n2 n8 n0 nC N4 N1"];
    cgram_still_selected: "", raises "cgram-still-selected" ["GLYPH 'A"] ["GLYPH d00"] ["48 'Hello"],
        not ["GLYPH 80 'A"] ["GLYPH d00 d0A"] ["40 d20 d0A d1F d1F d0E d04 d20 d20"] ["40 dE0 dEA dFF dFF dEE dE4 dE0 dE0"];
    undefined_glyph: "", raises "undefined-glyph" ["d01"] ["GLYPH 80 d09"] ["d01 GLYPH"] ["d01 +200000 01"],
        not ["d08 01"] ["d08 80 'A"] ["GLYPH 80 d00 d08"] ["d00 GLYPH"];
    newline_in_text: "", raises "newline-in-text" ["'Hi d0D d0A"] ["'Hi d0A"] ["50 d01 68 d01 80 'Hi d0D d0A"],
        not ["50 d01 80 'Hi d0A"] ["50 d01 68 d01 80 d0D d0A"];
    utf8_text: "", raises "utf8-text" ["'21°C"] ["'ä"] ["'→"] ["'Привет"] ["'5€ 80"],
        not ["'21 dDF 'C"] ["dC2 dB0 dD9"] ["dC3 dBD dC4"] ["dE1 dE2 dEF"] ["dFF dFF"] ["dC2 80 dB0"];
    utf8_cyrillic: "cyrillic", raises "utf8-text" ["'да"], not ["'p dC3 dB9"];
    off_screen_text: "", raises "off-screen-text" ["'0123456789abcdefg"] ["D0 'A"]
            ["18 01 '0123456789abcdefg 01"] ["'0123456789abcdefg C0 '0123456789abcdefg"],
        not ["'0123456789abcdefg 18 01 '0123456789abcdefg"] ["90 'Hi 8F 'Hi d20 8E 'Hi d20"]
            ["90 'Hi 01 8F 'Hi 01 8E 'Hi"] ["'0123456789abcdefgh 80 '123456789abcdefgh d20"] ["'0123456789abcdef d20"] ["'0123456789abcdefg 18"] ["90 07 'abc"] ["18 90 'abc"];
    rows_out_of_order: "20x4", raises "off-screen-text" ["'0123456789abcdefghijk"],
        not ["'0123456789abcdefghij C0 'k"] ["94 'k"] ["'FORTY C0 'FORTY"] ["'FORTYFORTY"];
    wrong_row_offset: "16x4", raises "wrong-row-offset" ["94 'A"] ["D4 'A"],
        not ["90 'A D0 'B"] ["90 'A 94 'B"] ["94 'B D0 'A"] ["91 'A D4 'B"];
    wrong_row_offset_on_tc1604a: "TC1604A", raises "wrong-row-offset" ["90 'A"], not ["94 'A D4 'B"];
    invalid_address: "", raises "invalid-address" ["A9"] ["E8"] ["FF"], not ["A7"] ["A8 'A"] ["E7"];
    glyph_replaced: "", raises "glyph-replaced" ["GLYPH 80 d00 OTHER"] ["GLYPH 80 d00 OTHER 81 d00"] ["GLYPH 80 d00 OTHER 81 d00 GLYPH 82 d00"],
        not ["GLYPH OTHER"] ["GLYPH 80 d00 GLYPH"] ["GLYPH 80 d00 OTHER 80 d00"] ["GLYPH 80 d00 OTHER GLYPH OTHER"] ["GLYPH 80 d00 OTHER 01"];
    clear_in_loop: "", raises "clear-in-loop" ["'A 01 'A 01 'A 01 'A 01 'A 01"],
        not ["01 01 01 01 01 01"] ["'A 01 'A +500000 01 'A +500000 01 'A +500000 01 'A +500000 01"];
    leftover_characters: "", raises "leftover-characters" ["'10 80 '9"] ["'T=100% 80 'T=99%"] ["'-5 80 '5"] ["'OFF 80 'ON"] ["'10 80 '9 +200000 80 '12"],
        not ["'10 80 '9 d20"] ["'10 80 '9 81 d20"] ["'10 01 '9"] ["'00:00 80 '12"] ["'0000 80 '12"] ["'>Menu 80 '*"] ["'25 80 '3 82"] ["'Hello 80 'He"] ["'9 80 '10"];
    line_overflow: "", raises "line-overflow" ["'FORTYa 18"] ["18 'FORTYa"] ["A6 'abc"],
        not ["'FORTY 18"] ["'FORTY d20 18"] ["'FORTYFORTY 18"] ["'FORTY C0 'a 18"] ["18 A5 'a d20 d20 'b"];
    wrapping_on_wide_glass: "40x2", raises "line-overflow" ["'FORTYa 18"], not ["'FORTYa"];
    half_16x1: "16x1", raises "half-16x1" ["'012345678"], not ["'01234567 C0 '8"] ["'012345678 18"];
    ninth_glyph: "", raises "ninth-glyph" ["40 'EIGHT d00 d0A d1F d1F d0E d04 d00 d00"], not ["40 'EIGHT"];
    start_too_soon: "strict power-on", raises "start-too-soon" ["+50000 30 +3900 30 30 38 0C"] ["+50000 30 +4000 s 30 30 38 0C"] ["+50000 s 30 +4000 30 30 38 0C"],
        not ["+50000 30 +4000 30 30 s 38 0C"] ["+50000 38 38 0C"] ["s +50000 s 38 s 0C"];
    wait_after_power: "TSM1602A strict power-on", raises "start-too-soon" ["+14900 38 0C"], not ["+15000 38 0C"] ["+11000 80 +5000 30 +4100 30 30 38 0C"];
    text_before_start: "4-bit power-on", raises "text-before-start" ["N4 N1 n3 n3 n3 n2 n2 n8 n0 nC"], not ["nF nB n3 n3 n3 n2 n2 n8 n0 nC"];
    last_byte_left_half_done: "4-bit", raises "nibble-out-of-step" ["N4 N1 N4 +100000"], not ["N4 N1 N4"] ["N4 +100000 N1 +100000 N4 +200000"];
    stale_read: "", raises "stale-read" ["'A r"], not ["'A 80 r r"] ["'A 10 r"] ["'A s"];
    function_changed: "8x1", raises "function-changed" ["'A 34"] ["'A 34 'B 30 'C"],
        not ["34 'A"] ["'A 38 30 'B"];
}

#[test]
fn a_finding_explains_itself_and_points_at_its_transfer() {
    let mut lcd = after("strict", "'A");
    lcd.set_source_line(7);
    send(&mut lcd, "01 'BC");
    let [finding] = &lcd.findings()[..] else { panic!("{:?}", lcd.findings()) };
    assert_eq!(
        finding.message(),
        "Clear takes 1.52 ms and the next byte came after 0.1 ms, so it was lost. Wait 2 ms or poll the busy flag."
    );
    assert_eq!((finding.severity(), finding.count), (Severity::Error, 2));
    assert_eq!(finding.site, Some(Site { transfer: 2, time: 200_000, line: 7 }));
}

#[test]
fn println_is_one_mistake() {
    let findings = after("", "'Hi d0D d0A").findings();
    assert_eq!(findings.iter().map(|found| found.count).collect::<Vec<_>>(), [1]);
}

#[test]
fn contrast() {
    for (millivolts, expected) in [(3300, 1), (4000, 0), (4900, 0), (5000, 1)] {
        let mut lcd = lcd("");
        lcd.set_contrast(millivolts);
        assert_eq!(codes(&lcd), vec!["contrast"; expected], "{millivolts}");
    }
}

#[test]
fn missing_characters_are_listed_once_each() {
    let mut lcd = lcd("");
    lcd.print("ツー äé€é");
    let [finding] = &lcd.findings()[..] else { panic!("{:?}", lcd.findings()) };
    assert!(finding.message().starts_with("This ROM lacks é € and"), "{}", finding.message());
    assert_eq!((finding.code(), finding.count), ("missing-character", 3));
}

/// Two writes with the given gaps: RS to E, E to data, data to E's fall, to RS and data, and idle.
fn timing_message(
    setup: &str,
    [setup_ns, lead, data_setup, hold, idle]: [u64; 5],
) -> Option<String> {
    let mut lcd = lcd(setup);
    let level = |rs, e, data| Pins { rs, rw: false, e: [e, false], data };
    for _ in 0..2 {
        for (pins, ns) in [
            (level(true, false, 0), setup_ns),
            (level(true, true, 0), lead),
            (level(true, true, b'A'), data_setup),
            (level(true, false, b'A'), hold),
            (level(false, false, 0), idle),
        ] {
            lcd.set_pins(pins);
            lcd.advance(ns);
        }
    }
    assert!(screen(&lcd).starts_with('A'), "the transfer still happens");
    lcd.findings().iter().find(|found| found.code() == "bus-timing").map(Finding::message)
}

#[test]
fn bus_timing() {
    for (setup, gaps, expected) in [
        ("strict", [40, 150, 80, 10, 220], None),
        ("strict", [39, 150, 80, 10, 221], Some("RS and R/W set-up before E rose was 39 ns")),
        ("strict", [40, 149, 80, 10, 221], Some("The E pulse was 229 ns")),
        ("strict", [40, 151, 79, 10, 220], Some("Data set-up before E fell was 79 ns")),
        ("strict", [40, 150, 80, 9, 221], Some("RS and R/W hold after E fell was 9 ns")),
        ("strict", [40, 150, 80, 10, 219], Some("The E cycle was 499 ns")),
        ("strict LC1621", [30, 110, 40, 10, 210], None),
        ("strict LC1621", [30, 211, 40, 10, 109], Some("E's low time was 149 ns")),
        ("strict TSM1602A", [40, 191, 80, 10, 179], Some("E's low time was 229 ns")),
        ("strict TC1604A", [40, 191, 80, 10, 179], None),
        ("strict LC1621 3.3V", [60, 254, 195, 20, 471], Some("The E pulse was 449 ns")),
        ("strict LC1621 3.3V", [60, 255, 195, 20, 470], None),
        ("relaxed", [0; 5], None),
    ] {
        let message = timing_message(setup, gaps);
        assert_eq!(message.as_deref().and_then(|text| text.split(" and this").next()), expected);
    }
}

#[test]
fn a_low_supply() {
    for module in ["RGB1602", "DEM16226", "TSM1602A", "TC1604A"] {
        assert_eq!(found(&format!("{module} strict 3.3V"), ""), ["supply-too-low", "negative-vo"]);
    }
    assert_eq!(found("LC1621 strict 3.3V", ""), ["negative-vo"]);
    assert_eq!(found("TC1604A strict 5V", ""), [""; 0]);
}

#[test]
fn each_module_has_its_own_wait_after_the_power() {
    for (setup, ms) in [("TSM1602A 3.3V", 40), ("TC1604A", 20), ("TC1604A 3.3V", 30)] {
        let is_early = |us: u32| {
            let setup = format!("{setup} strict power-on");
            found(&setup, &format!("+{us} 38 0C")).contains(&"start-too-soon")
        };
        assert!(is_early(ms * 1000 - 1) && !is_early(ms * 1000), "{setup}");
    }
}

/// The codes, each with its consequences in brackets.
fn tree(setup: &str, words: &str) -> String {
    let branch = |finding: &Finding| {
        let consequences = Vec::from_iter(finding.consequences.iter().map(Finding::code));
        format!("{}({})", finding.code(), consequences.join(" "))
    };
    Vec::from_iter(after(setup, words).findings().iter().map(branch)).join(" ")
}

#[test]
fn a_cause_holds_its_consequences_and_nothing_else() {
    for (setup, words, expected) in [
        // No wait would help: the Home that keeps the controller busy was never meant.
        ("4-bit strict", "n0 n2 n8 n0 nC +2000 N4 N1", "nibble-out-of-step(write-while-busy)"),
        ("4-bit strict", "n0 n1 +1400 N4 N1 N4 N2 n8 n0", "write-while-busy(nibble-out-of-step)"),
        ("strict power-on", "+50000 38 01 0C +2000 'A", "write-while-busy(display-off)"),
        ("strict power-on", "+50000 38 01 06 +2000 'A", "write-while-busy() display-off()"),
        ("strict", "01 'A +2000 'ä", "write-while-busy() utf8-text()"),
        ("4-bit", "'ä n8 n0 N4 n8 n0", "nibble-out-of-step() utf8-text()"),
        ("power-on", "'A", "not-initialised(display-off one-line-mode)"),
    ] {
        assert_eq!(tree(setup, words), expected, "{words}");
    }
}

#[test]
fn crossed_wires_are_named() {
    for (nibbles, letter, expected) in [
        ("3 3 3 1 1 8 0 C 0 2 0 5", "N4 N2", "DB4 and DB5 seem to be swapped"),
        ("3 3 3 2 2 4 0 C 0 1 0 A", "N8 N1", "DB6 and DB7 seem to be swapped"),
        ("C C C 4 4 1 0 3 0 8 0 6", "N2 N8", "The data wires seem to be in reverse order"),
    ] {
        let words = String::from_iter(nibbles.split(' ').map(|it| format!("n{it} ")));
        let findings = after("4-bit power-on", &format!("{words} {letter}")).findings();
        assert!(findings.len() == 1 && findings[0].message().starts_with(expected), "{findings:?}");
    }
}

#[test]
fn a_restart_with_the_power_on_is_named() {
    for start_up in ["n2 n2 n8 n0 nC", "n0 n3 +5000 n0 n3 +5000 n0 n3 +1350 n0 n2 n2 n8 +5000"] {
        let findings = after("4-bit strict", &format!("N4 N1 {start_up} N4 N1")).findings();
        assert_eq!(findings[0].symptom, Symptom::StartedInFourBits, "{findings:?}");
    }
}
