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
