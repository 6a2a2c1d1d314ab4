//! Each kind of source in `kinds/`, with its near variants and near misses.

use dotglass_glyph::*;
use serde_json::{Value, json};
use std::{collections::BTreeMap, fs, path::Path};

const BOAT: &str = "4,6,7,4,31,14,0,0";
const FISH: &str = "0,22,15,15,22,0,0,0";

/// The glyphs of `text` as `name:picture@stated slot`. `BOAT` and `FISH` stand for their rows.
fn summary(text: &str) -> String {
    let Ok(found) = import(&text.replace("BOAT", BOAT).replace("FISH", FISH)) else {
        return "none".into();
    };
    let describe = |(glyph, slot): (&Glyph, &Option<u8>)| {
        let rows = glyph.rows.iter().map(u8::to_string).collect::<Vec<_>>().join(",");
        let picture = rows.replace(BOAT, "BOAT").replace(FISH, "FISH");
        let slot = slot.map_or(String::new(), |slot| format!("@{slot}"));
        format!("{}:{}{slot}", glyph.name, picture.replace("0,0,0,0,0,0,0,0", "BLANK"))
    };
    found.glyphs.iter().zip(&found.stated_slots).map(describe).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    let wrong = cases.iter().map(|&(text, expected)| (text, expected, summary(text)));
    let wrong: Vec<_> = wrong.filter(|(_, expected, found)| expected != found).collect();
    assert!(wrong.is_empty(), "(text, expected, found): {wrong:#?}");
}

#[test]
fn every_kind_gives_exactly_its_glyphs() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/kinds");
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    let kinds: BTreeMap<String, Vec<BTreeMap<String, Value>>> =
        serde_json::from_str(&read("expected.json")).unwrap();
    for (name, expected) in kinds {
        let text = read(&name);
        for text in [text.replace('\n', "\r\n"), text.replace('\n', "\n\n"), text] {
            let found = import(&text).unwrap();
            assert_eq!(found.glyphs.len(), expected.len(), "{name}: {found:?}");
            for ((glyph, slot), fields) in
                found.glyphs.iter().zip(found.stated_slots).zip(&expected)
            {
                let found = json!({ "rows": glyph.rows, "name": glyph.name, "slot": slot });
                for (key, value) in fields {
                    assert_eq!(&found[key], value, "{name}: {key}");
                }
            }
        }
    }
}

#[test]
fn the_name_is_found_on_either_side_of_the_type() {
    for text in [
        "Const boat(8) As Byte = (BOAT)",
        "Dim boat() As Byte = {BOAT}",
        "Dim boat As Byte() = New Byte() {BOAT}",
        "const boat : array[0..7] of byte = (BOAT);",
        "boat : constant Pattern := (BOAT);",
        "boat := []byte{BOAT}",
        "var boat = [...]uint8{BOAT}",
        "var boat [8]byte = [8]byte{BOAT}",
        "const boat = [_]u8{BOAT};",
        "val boat = byteArrayOf(BOAT)",
        "private static readonly byte[] boat = new byte[8] {BOAT};",
        "public static final Row[] boat = {BOAT};",
        "const uint8_t boat[8] EEMEM = {BOAT};",
        "const uchar boat[] __flash ALIGNED(4) = {BOAT};",
        "const uint8_t STORE_ATTR boat[] = {BOAT};",
        "const byte boat[8]\n  PROGMEM = {BOAT};",
        "const uint8_t Icons::boat[8] = {BOAT};",
        "std::array<uint8_t, 8> boat = {BOAT};",
    ] {
        check(&[(text, "boat:BOAT")]);
    }
    check(&[
        ("byte as[] = {BOAT};", "as:BOAT"),
        ("byte a[8]{BOAT}, b2[8]{FISH};", "a:BOAT b2:FISH"),
    ]);
}

#[test]
fn a_comment_names_only_its_own_list() {
    check(&[
        ("t = [\n [ # boat\n BOAT\n ], [ # fish\n FISH\n ]]", "boat:BOAT fish:FISH"),
        ("t = {{\nBOAT\n}, { // fish\nFISH\n}};", "t0:BOAT fish:FISH"),
        ("t = {/* boat */ {BOAT}, /* fish */ {FISH}};", "boat:BOAT fish:FISH"),
        ("t = {{BOAT}, // boat\n{FISH}}; // fish", "boat:BOAT fish:FISH"),
    ]);
}

#[test]
fn a_list_inside_the_call_takes_its_slot() {
    check(&[
        (
            "lcd.createChar(3, new byte[8]{BOAT}); lcd.createChar(6, new int[]{FISH});",
            ":BOAT@3 :FISH@6",
        ),
        ("lcd.CreateCharacter(2, []byte{BOAT})", ":BOAT@2"),
        ("lcd_create_char(&lcd, 5, (const uint8_t[]){BOAT});", ":BOAT@5"),
        ("const int Ship = 4;\nlcd.CreateChar(Ship, new[] {BOAT});", ":BOAT@4"),
        ("lcd.CreateChar(1, pkg.Make([8]int{BOAT}))", ":BOAT@1"),
        ("lcd.createChar(7, byteArrayOf(BOAT))", ":BOAT@7"),
        ("lcd.createChar(next(), new byte[] {BOAT});", ":BOAT"),
    ]);
}

#[test]
fn an_array_sent_after_a_cgram_address_takes_its_slot() {
    for (code, expected) in [
        ("lcd_command(0x40 | (3 << 3)); send(a, 8);", "a:BOAT@3 f:FISH"),
        ("cmd(LCD_SETCGRAMADDR + 8 * 6); put(f, sizeof(f)); put(a, 8);", "a:BOAT@7 f:FISH@6"),
        (
            "#define SHIP 0x48\nlcd.command(SHIP)\nfor row in a:\n  lcd.write(row)",
            "a:BOAT@1 f:FISH",
        ),
        ("cmd(&lcd, 0x50); for (;;) { put(a[i]); } cmd(0x80); put(f[0]);", "a:BOAT@2 f:FISH"),
        ("cmd(0x48); if (x) put(a); else put(f);", "a:BOAT@1 f:FISH"),
        ("n = 0; cmd(0x40 + 8 * n); put(f);", "a:BOAT f:FISH"),
        ("cmd(0xC0); put(f);", "a:BOAT f:FISH"),
        ("void x() { cmd(0x48); } void y() { put(f); }", "a:BOAT f:FISH"),
    ] {
        check(&[(&format!("char a[] = {{BOAT}};\nchar f[] = {{FISH}};\n{code}"), expected)]);
    }
    check(&[
        ("t = {{BOAT}, {FISH}}; cmd(96); put(t[i][j]);", "t0:BOAT@4 t1:FISH@5"),
        ("t = {{BOAT}, {FISH}}; cmd(96); put(t[1][j]);", "t0:BOAT t1:FISH@4"),
        ("t = {BOAT, FISH}; cmd(72); put(t[i]);", "t0:BOAT@1 t1:FISH@2"),
    ]);
}

#[test]
fn a_prefix_byte_announces_an_instruction() {
    check(&[
        ("Lcdout 254, 80, BOAT, 254, 128", ":BOAT@2"),
        ("LCDOUT $FE,$50\nLCDOUT BOAT\nLCDOUT FISH\nLCDOUT $FE,1", ":BOAT@2 :FISH@3"),
        ("Print $FE,$78,BOAT,$FE,$40,FISH", ":BOAT@7 :FISH@0"),
        ("SEROUT 0, N2400, [254, 72, BOAT]", ":BOAT@1"),
        ("serout B.7, N2400, (254, 72, BOAT)", ":BOAT@1"),
        ("byte define[] = {0xFE, 0x4E, 5, BOAT};", "define:BOAT@5"),
        ("LCDOUT $FE,$C0,0,1,2,3,4,5,6,7", "none"),
        ("LCDOUT $FE,$C0,0,1,2,3,4,5", "none"),
    ]);
}

#[test]
fn spare_high_bits_are_dropped() {
    for (list, expected) in [
        ("4,6,7,4,255,14,0,0", "a:FISH x:BOAT"),
        ("0x84,0x86,0x87,0x84,0x9F,0x8E,0x80,0x80", "a:FISH x:BOAT"),
        ("0xE4,0xE6,0xE7,0xE4,0xFF,0xEE,0xE0,0xE0", "a:FISH x:BOAT"),
        ("0x01,0x02,0x04,0x08,0x10,0x20,0x40,0x80", "a:FISH"),
        ("0x33,0x32,0x28,0x0C,0x06,0x01,0x02,0x02", "a:FISH"),
        ("0xFF,0x00,0xFF,0x20,0xFF,0x01,0xFF,0x20", "a:FISH"),
    ] {
        check(&[(&format!("byte a[] = {{FISH}}; byte x[] = {{{list}}};"), expected)]);
    }
}

#[test]
fn a_record_gives_its_name_and_slot_in_any_order() {
    check(&[
        (
            "[display_glyph boat]\nhd44780_data:\n BOAT\nhd44780_slot: 5\n[display_glyph fish]\nhd44780_data:\n FISH",
            "boat:BOAT@5 fish:FISH",
        ),
        ("[glyphs.boat]\nslot = 2\nrows = [BOAT]", "boat:BOAT@2"),
        (r#"[{"rows": [BOAT], "slot": 3, "name": "boat"}, {"rows": [FISH]}]"#, "boat:BOAT@3 :FISH"),
        ("- data: [BOAT]\n  position: 4\n- data: [FISH]\n  position: 1", ":BOAT@4 :FISH@1"),
        ("- position: '6'\n  data: [BOAT]\nsensor:\n  name: Porch", ":BOAT@6"),
        (r#"{"name": "sea", "data": [[BOAT], [FISH]]}"#, "sea0:BOAT sea1:FISH"),
        ("const DATA: Rows = [BOAT];", "DATA:BOAT"),
        ("lcd_data: .db BOAT", "lcd_data:BOAT"),
        ("slot = 3\ndata = [BOAT]", "data:BOAT"),
    ]);
}

#[test]
fn rows_may_each_have_a_numbered_key() {
    let lines = |line: &dyn Fn(usize, u8) -> String| -> String {
        BOAT.split(',').enumerate().map(|(at, row)| line(at, row.parse().unwrap())).collect()
    };
    let art = |row: u8| format!("{row:05b}").replace('0', ".").replace('1', "*");
    let frames = lines(&|at, row| format!("ROW{} \"{}|.....\"\n", at + 1, art(row)));
    check(&[
        (&format!("widget 'Ship' {{ bitmap {{\n{frames}}} }}"), "Ship0:BOAT Ship1:BLANK"),
        (&frames.replace("*****|.....", "*****"), "none"),
        (&frames.replace("*****", "**?**"), "none"),
        (&lines(&|at, row| format!("line_{at} = '{}'\n", art(row))), ":BOAT"),
        (&lines(&|at, row| format!("ship[{at}] = {row};")), "ship:BOAT"),
        (&lines(&|at, row| format!("Ship({}) = {row}\n", at + 1)), "Ship:BOAT"),
        (&lines(&|at, row| format!("ship[{at}] = {row} + x;")), "none"),
        (&lines(&|at, _| format!("Row{at} 'Hello'\n")), "none"),
    ]);
}

#[test]
fn rows_may_be_drawn_in_macros_or_dot_by_dot() {
    let dots = |row: &str| {
        format!("{:05b}", row.parse::<u8>().unwrap()).replace('0', "0,").replace('1', "1,")
    };
    let dots: Vec<_> = BOAT.split(',').map(dots).collect();
    check(&[
        ("a[] = {__X__, __XX_, __XXX, __X__, XXXXX, _XXX_, _____, _____};", "a:BOAT"),
        ("a = [B__O__, B__OO_, B__OOO, B__O__, BOOOOO, B_OOO_, 0, 0]", "a:BOAT"),
        ("XXXXX = [BOAT]\nlcd.create_char(2, XXXXX)", "XXXXX:BOAT@2"),
        (&format!("char a[] = {{\n{}\n}};", dots.join("\n")), "a:BOAT"),
    ]);
}

#[test]
fn a_call_is_found_inside_a_string() {
    check(&[
        (r#"Line="No. #1 $customchar(1, BOAT) // $CustomChar(8,FISH)""#, ":BOAT@0 :FISH@7"),
        ("<line text='$CustomChar(2,BOAT)'/>", ":BOAT@1"),
        (r#"puts("Use $CustomChar(n,rows), or max(1,BOAT)");"#, "none"),
    ]);
}

#[test]
fn one_value_stands_for_all_rows_if_a_call_names_it() {
    for array in [
        "byte x[8] = {};",
        "byte x[ROWS] PROGMEM = {0x00,};",
        "x = [0] * 8",
        "x = (0,) * 8",
        "let x = [0u8; 8];",
        "x = bytearray(8)",
    ] {
        check(&[(&format!("{array}\nlcd.createChar(1, x);"), "x:BLANK@1"), (array, "none")]);
    }
    check(&[
        ("byte x[8] = {31}; createChar(1, x);", "x:31,0,0,0,0,0,0,0@1"),
        ("lcd.custom_char(2, bytes([16] * 8))", ":16,16,16,16,16,16,16,16@2"),
        ("lcd_t lcd = {0}; byte a[] = {BOAT}; create_char(&lcd, 1, a);", "a:BOAT@1"),
    ]);
}

#[test]
fn assembly_may_load_and_send_each_row() {
    for (load, call) in
        [("mov A,#", "lcall "), ("movlw ", "call "), ("ldi r16, ", "rcall "), ("lda #", "jsr ")]
    {
        let send = |byte: &str, routine: &str| format!(" {load}{byte} ; row 1\n {call}{routine}\n");
        let rows: String = BOAT.split(',').map(|row| send(row, "put") + " call delay\n").collect();
        let program =
            |address| format!("ship:\n{}{rows}{}", send(address, "lcd_cmd"), send("1", "lcd_cmd"));
        check(&[(&program("0x58"), "ship:BOAT@3"), (&program("0xC0"), "none")]);
    }
}

#[test]
fn a_table_of_names_passes_its_slots_on() {
    for (code, expected) in [
        ("byte *all[] = {f, a}; createChar(i + 2, all[i]);", "a:BOAT@3 f:FISH@2"),
        ("all = [f, a]\ncreate_char(5, all[1])", "a:BOAT@5 f:FISH"),
        ("byte *all[] = {f, a}; show(i, all[i]);", "a:BOAT f:FISH"),
    ] {
        check(&[(&format!("byte a[] = {{BOAT}}; byte f[] = {{FISH}};\n{code}"), expected)]);
    }
}
