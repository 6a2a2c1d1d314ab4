//! Glyphs as people write them.

use dotglass_glyph::*;
use std::{collections::BTreeMap, fs, path::Path};

const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
const ARROW: [u8; 8] = [4, 14, 21, 4, 4, 4, 4, 0];

fn sample(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name))
        .unwrap()
}

fn rows(found: Import) -> Vec<Vec<u8>> {
    found.glyphs.into_iter().map(|glyph| glyph.rows).collect()
}

fn labels(text: &str) -> String {
    let label = |glyph: &Glyph| {
        format!("{}={}", glyph.name, glyph.slot.map_or("none".into(), |it| it.to_string()))
    };
    import(text).unwrap().glyphs.iter().map(label).collect::<Vec<_>>().join(" ")
}

#[test]
fn an_array_that_leaves_out_its_blank_rows_is_a_glyph() {
    let found =
        import("byte a[8]={0,10,31,31,14,4,0,0}; byte deg[8]={B00110,B01001,B01001,B00110};")
            .unwrap();
    assert!(found.notes[0].contains("has 4 rows"));
    assert_eq!(rows(found), [HEART, [6, 9, 9, 6, 0, 0, 0, 0]]);
}

#[test]
fn every_sample_reads_however_it_was_saved_or_quoted() {
    let expected: BTreeMap<String, Vec<Vec<u8>>> =
        serde_json::from_str(&sample("expected.json")).unwrap();
    for (name, expected) in expected {
        let text = sample(&name);
        let utf16: Vec<u8> =
            format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for (how, bytes) in [
            ("plain", text.clone().into_bytes()),
            ("Windows", format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into()),
            ("UTF-16", utf16),
            ("code page", [b"Caf\xE9 au lait\n\n", text.as_bytes()].concat()),
            ("blog", text.replace(' ', "\u{A0}").replace('\'', "’").replace('"', "”").into()),
            ("tabs", text.replace(' ', "\t").into()),
            ("upper case", text.to_uppercase().into()),
            ("double spaced", text.replace('\n', "\n\n").into()),
            (
                "forum",
                format!("Hi, here's my 16x2 (2 of them):\n```\n{text}```\nIt's 5 by 8, thanks!")
                    .into(),
            ),
        ] {
            assert_eq!(import_bytes(&bytes).map(rows), Ok(expected.clone()), "{name}, {how}");
        }
    }
}

#[test]
fn names_and_slots_are_kept() {
    for (text, expected) in [
        (sample("arduino-sketch.ino"), "heart=0 arrow=5"),
        (sample("two-dimensions.h"), "heart=0 icons1=1"),
        (sample("flat-table.c"), "cg0=0 cg1=1"),
        (sample("6502.s"), "heart=0 arrow=1"),
        (sample("pic.asm"), "heart=0"),
        (sample("rust.rs"), "HEART=0"),
        (sample("bascom.bas").replace("char 0", "char 3"), "heart=3"),
        (sample("smartie.txt").replace("(1", "(8"), "=7"),
        (sample("calls.c").replace("0x40", "0x40 + 2 * 8"), "=2"),
        (sample("esphome.yaml").replace("position: 0", "position: 6"), "=6"),
        (sample("micropython.py").replace("(0,", "(4,"), "=4 =1"),
        (
            format!(
                "#define UP 6\nbyte a[] = {{{}}};\nlcd.createChar(UP, (uint8_t *)a);",
                "1,".repeat(8)
            ),
            "a=6",
        ),
        (
            "byte t[2][8] = {{1,1,1,1,1,1,1,1},{2,2,2,2,2,2,2,2}}; x.createChar(0, t[1]);".into(),
            "t0=1 t1=0",
        ),
        (
            format!("cg: .db {}", "1,".repeat(72)),
            "cg0=0 cg1=1 cg2=2 cg3=3 cg4=4 cg5=5 cg6=6 cg7=7 cg8=none",
        ),
    ] {
        assert_eq!(labels(&text), expected, "{text}");
    }
}

#[test]
fn slots_follow_the_sums_in_a_call() {
    let list = |row: u8| format!("{{{}}}", format!("{row},").repeat(8));
    let table = format!("byte t[2][8] = {{{}, {}}};", list(1), list(2));
    let pair = format!("byte a[] = {}; byte b[] = {};", list(1), list(2));
    for (arrays, calls, expected) in [
        (&table, "for (int i = 0; i < 2; i++) lcd.createChar(i, t[i]);", "t0=0 t1=1"),
        (&table, "for (int i = 0; i < 2; i++) lcd.createChar(i + 1, t[i]);", "t0=1 t1=2"),
        (&table, "for (int i = 3; i < 5; i++) lcd.createChar(i, t[i - 3]);", "t0=3 t1=4"),
        (&table, "#define FIRST 6\nlcd.createChar(FIRST + n, t[n]);", "t0=6 t1=7"),
        (&table, "lcd_create_char(app->lcd, 2 + n, (uint8_t *)t[n]);", "t0=2 t1=3"),
        (&pair, "#define FIRST 4\nx.createChar(FIRST + 1, a); x.createChar(FIRST, b);", "a=5 b=4"),
        // What cannot be worked out takes a free slot, and never another's.
        (&pair, "int n = 0; x.createChar(n++, a); x.createChar(n++, b);", "a=0 b=1"),
        (&pair, "x.createChar(2 * n, a); x.createChar(2, b);", "a=0 b=2"),
        (&pair, "x.createChar(n * 2, a); x.createChar(2, b);", "a=0 b=2"),
        (&table, "x.createChar(n + 7, t[n]);", "t0=7 t1=0"),
    ] {
        assert_eq!(labels(&format!("{arrays}\n{calls}")), expected, "{calls}");
    }
}

#[test]
fn the_rest_of_the_family_reads_too() {
    for text in [
        "0, 10, 31, 31, 14, 4, 0, 0",
        "0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00",
        "heart: 0 10 31 31 14 4 0 0",
        "byte heart[8] = {0×00, 0×0A, 0×1F, 0×1F, 0×0E, 0×04, 0×00, 0×00};",
        "char heart[] = {000, 012, 037, 037, 016, 004, 000, 000};",
        "byte heart[8] = {00000, 01010, 11111, 11111, 01110, 00100, 00000, 00000};",
        "uint8_t heart[8]{0u, 10u, 31u, 31u, (uint8_t)14, byte(4), 0, 0};",
        "byte heart[8] = {B0, B1010, B11111, B11111, B1110, B100};",
        "int heart[] = {0, 10, 31, 31, 14, 4, 0, 0};",
        "const char heart[] = \"\\0\\n\\37\\37\\16\\4\\0\\0\";",
        "heart = bytes.fromhex('000a1f1f0e040000')",
        "const heart = new Uint8Array([0, 10, 31, 31, 14, 4, 0, 0]);",
        "heart = ['.....', '.#.#.', '#####', '#####', '.###.', '..#..', '.....', '.....']",
        "[[0,0,0,0,0],[0,1,0,1,0],[1,1,1,1,1],[1,1,1,1,1],[0,1,1,1,0],[0,0,1,0,0],[0,0,0,0,0],[0,0,0,0,0]]",
        "heart DB 00000B, 01010B, 11111B, 11111B ; 1, 2\n DB 01110B, 00100B, 00000B, 00000B",
        "DATA &H00, &H0A, &H1F, &H1F, &B01110, &B00100, 0, 0 ' it's 8",
        "heart dt .0, .10, d'31', h'1F', .14, .4, .0, .0",
        "{5'b00000, 5'b01010, 8'h1F, 5'b11111, 5'b01110, 5'b00100, 5'd0, 5'd0}",
        "cmd 40\ndata 00 0A 1F 1F 0E 04 00 00",
        "glyph 0 ..... .#.#. ##### ##### .###. ..#.. ..... .....",
        "lcd.command(64); lcd.write(0); lcd.write(10); lcd.write(31); lcd.write(31); delay(1);\nlcd.write(14); lcd.write(4); lcd.write(byte(0)); lcd.write(0);",
        "const char t[] = {0x40, 0, 10, 31, 31, 14, 4, 0, 0}; load_cgram(t);",
        "□□□□□\n□■□■□\n■■■■■\n■■■■■\n□■■■□\n□□■□□\n□□□□□\n□□□□□",
        "- - - - -\n- X - X -\nX X X X X\nX X X X X\n- X X X -\n- - X - -\n- - - - -\n- - - - -",
        "/* {1,1,1,1,1,1,1,1}\n */ byte a[] = {0,/*1,*/10,31,31,14,4,0,0}; int days[] = {31,28,31,30,31,30,31,31};",
        "byte seg[] = {0x3F,0x06,0x5B,0x4F,0x66,0x6D,0x7D,0x07};\nbyte rowPins[] = {2,3,4,5,6,7,8,9};\nbyte a[] = {0,10,31,31,14,4,0,0};",
    ] {
        assert_eq!(import(text).map(rows), Ok(vec![HEART.to_vec()]), "{text}");
    }
    let side_by_side: String =
        (0..8).map(|row| format!("{:05b}  {:05b}\n", HEART[row], ARROW[row])).collect();
    assert_eq!(rows(import(&side_by_side).unwrap()), [HEART, ARROW]);
}

#[test]
fn assumptions_are_told() {
    for (text, expected, note) in [
        ("04 10 11 04 04 04 04 00", [4, 16, 17, 4, 4, 4, 4, 0], "read as hex"),
        ("4 10 11 4 4 4 4 0", [4, 10, 11, 4, 4, 4, 4, 0], "read as decimal"),
        ("{4, 14, 21, 4, 4, 4, 4}", ARROW, "has 7 rows"),
        ("{0x20, 0x70, 0xA8, 0x20, 0x20, 0x20, 0x20, 0x00}", ARROW, "five on the left"),
        ("{0xE4, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00}", ARROW, "five on the right"),
        (
            "int order[] = {1,2,3,4,5,6,7,8};\nbyte a[] = {4,14,21,4,4,4,4,0};",
            ARROW,
            "“order” on line 1 was left out",
        ),
    ] {
        let found = import(text).unwrap();
        assert!(found.notes.concat().contains(note), "{text}: {:?}", found.notes);
        assert_eq!(rows(found), [expected], "{text}");
    }
    assert_eq!(import(&sample("rplcd.py")).unwrap().notes, [""; 0]);
}

#[test]
fn what_cannot_be_read_is_pointed_at() {
    for (text, expected) in [
        (
            sample("arduino-sketch.ino").replace("B01110", "B01210"),
            "Line 10, column 3: “B01210” is not a number",
        ),
        (sample("rplcd.py").replace("0b01110", "0x1G"), "Line 6, column 3: “0x1G” is not a number"),
        (
            "x = 1\nbyte a[] = {0, 10, 31, 310, 14, 4, 0, 0};".into(),
            "Line 2, column 24: This number is too big",
        ),
        (
            "byte a[] = {0, 10, 31, oops, 14, 4, 0, 0};".into(),
            "Line 1, column 24: “oops” is not a number",
        ),
        (
            "\n  {B1, B1, B1, B1, B1, B1, B1, B1, B1}".into(),
            "Line 2, column 3: This list has 9 rows",
        ),
        ("LiquidCrystal lcd(12, 11, 5, 4, 3, 2);".into(), "Line 1, column 1: No custom character"),
        (String::new(), "Line 1, column 1: No custom character"),
        ("0 ".repeat(600_000), "Line 1, column 1: This is over 1 MB"),
        ("0 ".repeat(8 * 1025), "Line 1, column 1: There are more than 1024"),
    ] {
        let message = import(&text).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}
