//! What the doctor learns from the source. The manual's examples are the plain cases.

use crate::Bench;

const PINS: &str = "LiquidCrystal lcd(12, 11, 5, 4, 3, 2)";
const ON_TX: &str = "LiquidCrystal lcd(7, 6, 5, 4, 3, 1)";
const BACKPACK: &str = "LiquidCrystal_I2C lcd(0x27, 16, 2)";

#[test]
fn findings_follow_what_the_sketch_means() {
    for (object, setup, expected) in [
        (ON_TX, "Serial.begin(9600); lcd.begin(16, 2);", "serial-pins"),
        (ON_TX, "Serial.begin(9600); Serial.end(); lcd.begin(16, 2);", ""),
        (PINS, "lcd.begin(16, 2); lcd.print('°');", "multi-character-constant"),
        (PINS, "lcd.begin(16, 2); lcd.print('\\xDF');", ""),
        (
            PINS,
            "lcd.begin(16, 2); lcd.createChar(9, g); lcd.createChar(1, g); lcd.home();",
            "ninth-glyph",
        ),
        (PINS, "lcd.begin(16, 2); lcd.createChar(9, g); lcd.createChar(9, g); lcd.home();", ""),
        (PINS, "lcd.begin(16, 4); lcd.setCursor(4, 2);", ""),
        (BACKPACK, "lcd.init();", "backlight-off"),
        (BACKPACK, "lcd.init(); lcd.noBacklight();", ""),
        (
            BACKPACK,
            "lcd.createChar(2, g); lcd.init(); lcd.backlight(); lcd.write(2);",
            "undefined-glyph",
        ),
    ] {
        let (library, _) = object.split_once(' ').unwrap();
        let mut bench = Bench::new(&format!(
            "#include <{library}.h>\n{object}; byte g[8] = {{1}};
             void setup() {{ {setup} lcd.print(\"Hi\"); }} void loop() {{}}"
        ));
        bench.after(2000);
        let codes = Vec::from_iter(bench.lcd.findings().iter().map(|it| it.code()));
        assert_eq!(codes.join(" "), expected, "{setup}");
    }
}

#[test]
fn a_run_goes_on_where_an_uno_would_and_says_what_was_wrong() {
    for (top, body, expected) in [
        ("int a[3];", "for (int i = 0; i <= 3; i++) a[i] = 1;", "out-of-bounds"),
        ("int a[2][2];", "int i = 2; a[0][i] = 1;", "out-of-bounds"),
        ("struct { char a[2], b[2]; } s;", "strcpy(s.a, \"ab\");", "out-of-bounds"),
        ("int *p;", "int n = *p;", "out-of-bounds"),
        ("int t = 25;", "Serial.print(\"T: \" + t);", "out-of-bounds"),
        ("char b[2] = {65, 66};", "Serial.print(b);", "out-of-bounds"),
        ("char b[9];", "sprintf(b, \"%d %d\", 1);", "out-of-bounds"),
        ("byte seven[7];", "lcd.createChar(0, seven);", "out-of-bounds"),
        ("", "map(1, 0, 0, 0, 9);", "divide-by-zero"),
        ("const byte g[8] PROGMEM = {1};", "lcd.createChar(0, g);", "progmem-as-ram"),
        ("const int t[] PROGMEM = {1, 2}; int i = 1;", "i = t[i];", "progmem-as-ram"),
        ("const int t[] PROGMEM = {1, 2}; int i = 1;", "i = pgm_read_word(t + i) + t[0];", ""),
        ("", "digitalWrite(5, HIGH);", "pin-clash"),
        ("", "tone(3, 440);", "pin-clash"),
        ("", "digitalWrite(6, HIGH);", ""),
    ] {
        let mut bench = Bench::new(&format!(
            "#include <LiquidCrystal.h>\n{PINS}; {top} void setup() {{ lcd.begin(8, 2);
             {body}
             lcd.clear(); lcd.print(\"Hi\"); }} void loop() {{}}"
        ));
        assert_eq!(bench.after(500), "Hi|", "{body}");
        let found = Vec::from_iter(
            bench.lcd.findings().iter().map(|it| (it.code(), it.site.map(|it| it.line))),
        );
        assert_eq!(
            found,
            Vec::from_iter((!expected.is_empty()).then_some((expected, Some(3)))),
            "{body}"
        );
    }
}

#[test]
fn a_display_pin_that_is_made_an_input_garbles_the_text() {
    let source = format!(
        "#include <LiquidCrystal.h>\n{PINS}; void setup() {{ lcd.begin(8, 2); pinMode(5, INPUT); lcd.print(\"BD\"); }} void loop() {{}}"
    );
    let mut bench = Bench::new(&source);
    assert_eq!(bench.after(500), "SU|");
    assert_eq!(bench.lcd.findings()[0].code(), "pin-clash");
}
