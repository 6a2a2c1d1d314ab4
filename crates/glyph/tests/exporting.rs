//! Every export imports back. `tests/node/exports.test.js` compiles and runs them.

use dotglass_emulator::{Module, Named, Rom};
use dotglass_glyph::*;
use proptest::{collection::vec, prelude::*, sample::select};

fn glyph(name: &str, slot: u8) -> Glyph {
    Glyph {
        name: name.into(),
        slot: Some(slot),
        rows: vec![0, 10, 31, 31, 14, 4, 0, 0],
        later_frames: vec![],
    }
}

#[test]
fn names_become_valid_and_distinct() {
    let names = ["Heart", "heart", "", "2 fast", "for", "café */ x", "square", "猫"];
    let glyphs: Vec<_> = (0..).zip(names).map(|(slot, name)| glyph(name, slot)).collect();
    let code = export_arrays(&glyphs, Format::Rplcd, Notation::Hex);
    let found: Vec<_> = code.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(
        found,
        [
            "heart",
            "heart_2",
            "glyph2",
            "glyph_2_fast",
            "for_glyph",
            "cafe_x",
            "square_glyph",
            "glyph7"
        ]
    );
}

#[test]
fn the_three_notations() {
    let code = |notation| export_arrays(&[glyph("heart", 0)], Format::Arduino, notation);
    assert!(code(Notation::Binary).starts_with("byte heart[8] = {\n  0b00000,\n  0b01010,\n"));
    assert_eq!(
        code(Notation::Hex),
        "byte heart[8] = {0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00};\n"
    );
    assert_eq!(code(Notation::Decimal), "byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};\n");
}

fn glyphs() -> impl Strategy<Value = Vec<Glyph>> {
    let name = "[a-z]{0,6}|pins|leds|days|data|text|codes|byte|glyph|command|wait|b1|b|\\PC{0,8}|[\"'#;/*\\\\\n<]{0,4}";
    let rows = prop_oneof![vec(0..32u8, TALL), vec(0..2u8, TALL), Just((2..13).collect())];
    (vec((name, rows), 1..=8), any::<bool>()).prop_map(|(parts, is_tall)| {
        let (height, step) = if is_tall { (TALL, 2) } else { (SHORT, 1) };
        let make = |(slot, (name, rows)): (u8, (String, Vec<u8>))| Glyph {
            rows: rows[..height].into(),
            ..glyph(&name, slot)
        };
        (0..8).step_by(step).rev().zip(parts).map(make).collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: proptest::test_runner::RngSeed::Fixed(44780),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_export_imports_back(
        glyphs in glyphs(),
        (format, notation, module) in (select(Format::ALL), select(Notation::ALL), select(<&Module>::ALL)),
        codes in prop_oneof![vec(any::<u8>(), 40), vec(0..8u8, 40), vec(b'0'..b'2', 40)],
    ) {
        let rows = |glyphs: &[Glyph]| glyphs.iter().map(|it| it.rows.clone()).collect::<Vec<_>>();
        let slots = |glyphs: &[Glyph]| glyphs.iter().map(|it| it.slot).collect::<Vec<_>>();
        let arrays = export_arrays(&glyphs, format, notation);
        prop_assert_eq!(import(&arrays).map(|it| rows(&it.glyphs)), Ok(rows(&glyphs)), "{}", arrays);

        let codes = vec![codes[..module.columns.into()].to_vec(); module.rows.into()];
        let is_tall = glyphs[0].rows.len() == TALL;
        let screen = Screen { glyphs, codes, ..Screen::default() };
        let (rom, hookup, screens) = (Rom::A00, Hookup::default(), vec![screen.clone()]);
        let interface = Interface { module, rom, is_tall, hookup, screens, cursor: None, frame_ms: 0 };
        if let Ok(program) = export_program(&interface, format, notation) {
            let found = import(&program).map(|it| (rows(&it.glyphs), slots(&it.glyphs)));
            prop_assert_eq!(found, Ok((rows(&screen.glyphs), slots(&screen.glyphs))), "{}", program);
        }
    }
}

#[test]
fn the_tall_font_leaves_out_the_row_that_it_does_not_drive() {
    let mut lcd = dotglass_emulator::Lcd::default();
    lcd.print("A\nB");
    let first_column = |lcd: &dotglass_emulator::Lcd| {
        Vec::from_iter(
            Interface::of(lcd.state(), vec![], 400).screens[0].codes.iter().map(|row| row[0]),
        )
    };
    assert_eq!(first_column(&lcd), b"AB");
    lcd.command(0x34);
    assert_eq!(first_column(&lcd), b"A ");
}
