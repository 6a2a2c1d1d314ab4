//! What may be other data is offered with a reason, and what plainly is stays out.

use dotglass_glyph::*;

/// Imports `code` after a glyph that is loaded.
fn beside_a_glyph(code: &str) -> Import {
    import(&format!("byte heart[8] = {{0,10,31,31,14,4,0,0}}; lcd.createChar(2, heart);\n{code}"))
        .unwrap()
}

#[test]
fn a_doubtful_array_gets_one_note_and_is_offered_without_a_slot() {
    for (code, count, reason) in [
        ("byte x[2][6] = {{3,0,3,3,1,3},\n{0,3,1,1,3,1}};", 2, "lookup table"),
        ("x = [[3,0,3,3,1,3], [0,0,0,1,1,1]]", 2, "lookup table"),
        ("byte x[] = {3,0,3,3,1,3,0,3,1,1,3,1,2,2,3,3};", 2, "lookup table"),
        ("byte x[] = {0,1,2,1,0,3,2,3};", 1, "lookup table"),
        ("byte x[] = {0x0,0x0,0x1,0x1,0x2,0x2,0x3,0x3}; lcd.write(byte(x[n]));", 1, "lookup table"),
        ("byte x[] = {0xFF,0x00,0xFF,0xFF,0x01,0x20};", 1, "lookup table"),
        ("byte x[8] = {0,0,0,0,0,0,0,0};", 1, "only zeros"),
        ("byte x[8] = {0}; x[i] |= 16; lcd.createChar(1, x);", 1, "fills it in"),
        ("byte x[8] = {0}; memcpy_P(x, y, 8); lcd.createChar(1, x);", 1, "fills it in"),
        ("byte x[] = {0x3F,0x06,0x5B,0x4F,0x66,0x6D,0x7D,0x07};", 1, "more than five bits"),
        ("byte x[] = {9,8,7,6,5,4,3,2};", 1, "comes twice"),
        ("int x[] = {10,20,10,20,30,10,20,30};", 1, "Its type"),
        ("byte x[] = {0x4,0x6,0x7,0x4,0x1F,0xE,0x0,0x0,0x0};", 0, "length"),
        ("byte x[] = {A,B,A,B,A|B,0,0,0}; lcd.createChar(1, x);", 0, "not plain numbers"),
    ] {
        let found = beside_a_glyph(code);
        assert_eq!((found.glyphs.len(), found.doubtful.len()), (1, count), "{code}");
        let [note] = &found.notes[..] else { panic!("{code}: {:?}", found.notes) };
        assert!(note.starts_with("“x” on line 2 was left out.") && note.contains(reason), "{note}");
        for Doubtful { glyph, reason } in &found.doubtful {
            assert!(note.ends_with(reason) && glyph.slot.is_none() && glyph.rows.len() == SHORT);
        }
    }
}

#[test]
fn plain_dots_stay_a_glyph_although_nothing_loads_them() {
    for (code, count) in [
        ("byte bell[] = {4,14,14,14,31,0,4,0};", 1),
        ("byte edge[] = {3,3,3,3,3,3,3,3};", 1),
        ("byte degree[] = {7,5,7,0,0,0,0,0};", 1),
        ("byte wave[] = {0b001,0b010,0b100,0b010,0b001,0b010,0b100,0b010};", 1),
        ("byte tip[] = {0x01,0x03,0x07,0x03,0x01,0x03,0x07,0x00};", 1),
        ("byte blank[] = {0,0,0,0,0,0,0,0};", 1),
        ("byte bars[][8] = {{0,0,0,0,0,0,0,0}, {0,0,0,0,0,0,0,31}, {0,1,2,4,8,16,24,28}};", 3),
    ] {
        let found = beside_a_glyph(code);
        assert_eq!(found.stated_slots, [vec![Some(2)], vec![None; count]].concat(), "{code}");
        assert_eq!((found.doubtful, found.notes), (vec![], vec![]), "{code}");
    }
}

#[test]
fn what_a_program_shows_gives_no_glyph_and_no_doubt() {
    for code in [
        r#"lcdBar(0, 1, 16, value, "\000\001\002\003\377");"#,
        r#"lcd_bar(0, 1, 16, value, b"\x00\x01\x02\x03\xFF")"#,
        r#"lcd.bar(0, 1, 16, value, b"\x00\x01\x02\x03\x04\x05\x06\xFF");"#,
        r#"lcd.print("\001\002\003\004\005\006          ");"#,
        r#"rows = ["\x00\x01\x02\x03\x04\x05  ", "                "]"#,
        r#"lcdRow(1, "\001\002\003\004\005\006\007\001");"#,
        r#"lcd_line(0, "0000000000000000")"#,
        "if (frame % 2 == 1) lcd.createChar(2, heart);\nlcd.custom_char(2, heart)\nit.loadchar(2, heart);",
        &"lcd.write(byte(1));\nlcd.write(0xFF);\n".repeat(8),
        "byte *all[] = {heart,heart,heart,heart,heart,heart,heart}; createChar(i, all[i]);",
        "char line[8] = {0}; byte pins[] = {2,3,4,5,6,7,8,9};",
    ] {
        let found = beside_a_glyph(code);
        assert_eq!(found.stated_slots, [Some(2)], "{code}");
        assert_eq!((found.doubtful, found.notes), (vec![], vec![]), "{code}");
    }
}

#[test]
fn each_frame_has_the_slot_of_its_call() {
    for call in [
        "if (frame % 2 == 1) lcd.createChar(2, heart_2);",
        "if frame % 2 == 1: lcd.custom_char(2, heart_2)",
        "it.loadchar(2, heart_2);",
    ] {
        let found = beside_a_glyph(&format!("heart_2 = [0,1,0,1,0,1,0,1]\n{call}"));
        assert_eq!(found.stated_slots, [Some(2); 2], "{call}");
    }
}

#[test]
fn a_lookup_table_alone_is_offered_and_not_taken() {
    let found = import("byte cells[] = {3,0,3,3,1,3,0,3,1,1,3,1,2,2,3,3};").unwrap();
    assert_eq!((found.glyphs.len(), found.doubtful.len(), found.notes.len()), (0, 2, 1));
}

#[test]
fn a_lone_run_that_could_be_pins_is_taken_with_a_note() {
    let found = import("x = [9,8,7,6,5,4,3,2]").unwrap();
    assert_eq!((found.glyphs.len(), found.doubtful.len()), (1, 0));
    assert!(found.notes[0].starts_with("Nothing says that these numbers are dots"));
}

#[test]
fn doubtful_runs_are_limited() {
    let found = beside_a_glyph(&format!("x = [{}]", "[3,0,3,3,1,3],".repeat(2000)));
    assert_eq!((found.doubtful.len(), found.notes.len()), (32, 1));
}
