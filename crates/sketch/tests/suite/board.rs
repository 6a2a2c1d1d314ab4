use crate::{Bench, MS};
use dotglass_emulator::{Bus, Named};
use dotglass_sketch::{Input, Sketch};

fn source(object: &str, setup: &str, repeat: &str) -> String {
    let class = object.split(' ').next().unwrap();
    format!(
        "#include <{class}.h>\n{object};\nvoid setup() {{\n{setup}\n}}\nvoid loop() {{\n{repeat}\n}}"
    )
}

fn parallel(setup: &str, repeat: &str) -> Bench {
    Bench::new(&source(
        "LiquidCrystal lcd(12, 11, 5, 4, 3, 2)",
        &format!("lcd.begin(16, 2); {setup}"),
        repeat,
    ))
}

#[test]
fn every_constructor_drives_its_own_module_and_bus() {
    for (object, start, module, bus) in [
        (
            "LiquidCrystal lcd(1, 2, 3, 4, 5, 6)",
            "int n = 10; lcd.begin(2 * n, 4);",
            "20x4",
            Bus::FourBit,
        ),
        (
            "LiquidCrystal lcd = LiquidCrystal(1, 2, 3, 4, 5, 6, 7)",
            "lcd.begin(8, 2);",
            "8x2",
            Bus::FourBit,
        ),
        (
            "LiquidCrystal lcd(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)",
            "lcd.begin(16, 4);",
            "16x4",
            Bus::EightBit,
        ),
        (
            "LiquidCrystal lcd{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}",
            "lcd.begin(12, 2);",
            "16x2",
            Bus::EightBit,
        ),
        (
            "LiquidCrystal lcd(1, 2, 4, 5, 6, 7), low(1, 3, 4, 5, 6, 7)",
            "lcd.begin(40, 2); low.begin(40, 2);",
            "40x4",
            Bus::FourBit,
        ),
        (
            "LiquidCrystal_I2C lcd(0x3F, 20, 4)",
            "lcd.init(); lcd.backlight();",
            "20x4",
            Bus::Pcf8574,
        ),
        ("LiquidCrystal_I2C lcd(0x27, 16, 2)", "lcd.begin();", "16x2", Bus::Pcf8574),
        (
            "LiquidCrystal_I2C lcd(0x27, 2, 1, 0, 4, 5, 6, 7, 3, POSITIVE)",
            "lcd.begin(20, 2);",
            "20x2",
            Bus::Pcf8574,
        ),
        (
            "LiquidCrystal_I2C lcd(0x20, 4, 5, 6, 0, 1, 2, 3, 7, NEGATIVE)",
            "lcd.begin(16, 2);",
            "16x2",
            Bus::Mjkdz,
        ),
    ] {
        let mut bench = Bench::new(&source(
            object,
            &format!("{start} lcd.print(1); lcd.setCursor(2, 1); lcd.print(2);"),
            "",
        ));
        assert!(bench.after(1500).starts_with("1|  2"), "{object}");
        let state = bench.lcd.state();
        assert_eq!(
            (state.config.module.name, state.config.bus, state.backlight),
            (module, bus, true)
        );
        assert_eq!(bench.lcd.findings(), [], "{object}");
        assert_eq!(bench.sketch.due(), None);
    }
}

#[test]
fn a_preferred_module_is_kept_only_if_it_has_the_size() {
    let sketch = parallel("", "").sketch;
    assert_eq!(
        ["LC1621", "20x4"].map(|name| sketch.config(Named::parse(name).ok()).module.name),
        ["LC1621", "16x2"]
    );
}

#[test]
fn a_missing_backlight_call_and_a_wrong_address_look_as_on_hardware() {
    let mut dark = Bench::new(&source("LiquidCrystal_I2C lcd(0x27, 16, 2)", "lcd.init();", ""));
    dark.after(1500);
    assert!(!dark.lcd.state().backlight);
    let mut deaf =
        Bench::new(&source("LiquidCrystal_I2C lcd(27, 16, 2)", "lcd.init(); lcd.print(1);", ""));
    assert_eq!(deaf.after(1500).trim_matches(['|', '█']), "");
    assert!(deaf.lcd.findings().iter().any(|it| it.code() == "wrong-i2c-address"));
}

#[test]
fn a_driver_of_the_sketchs_own_reaches_a_backpack_through_wire() {
    let driver = |find: &str| {
        format!(
            "#include <Wire.h>
            byte address;
            bool answers(byte at) {{ Wire.beginTransmission(at); return !Wire.endTransmission(); }}
            void nibble(byte port) {{
              Wire.beginTransmission(address); Wire.write(port | 8); Wire.write(port | 12);
              Wire.write(port | 8); Wire.endTransmission(); delay(5);
            }}
            void send(byte value, byte rs) {{ nibble(value & 0xF0 | rs); nibble(value << 4 | rs); }}
            void setup() {{
              Wire.begin(); {find}
              nibble(0x30); nibble(0x30); nibble(0x30); nibble(0x20);
              send(0x28, 0); send(0x0C, 0); send(0x01, 0); send('A', 1);
            }}
            void loop() {{}}"
        )
    };
    for (find, address) in [("address = 0x3F;", 0x3F), ("while (!answers(++address));", 0x27)] {
        let mut bench = Bench::new(&driver(find));
        assert_eq!(bench.after(500), "A|");
        assert_eq!(bench.lcd.findings(), []);
        assert_eq!(bench.lcd.state().config.address, Some(address));
        let module = |name| bench.sketch.config(Named::parse(name).ok()).module.name;
        assert_eq!(["20x4", "40x4"].map(module), ["20x4", "16x2"]);
    }
    let clock = Bench::new(&driver("address = 0x68;"));
    assert_eq!(clock.lcd.state().config.i2c_address(), None);
}

#[test]
fn buttons_and_sliders_appear_and_work() {
    let mut bench = parallel(
        "pinMode(7, INPUT_PULLUP);",
        "lcd.home(); lcd.print(digitalRead(7)); lcd.print(digitalRead(8)); lcd.print(analogRead(1));",
    );
    assert_eq!(bench.after(200), "10512|");
    assert_eq!(bench.sketch.inputs()[2], Input { pin: 15, is_analog: true, value: 512 });
    [(7, 1), (8, 1), (15, 5000)]
        .into_iter()
        .for_each(|(pin, value)| bench.sketch.set_input(pin, value));
    assert_eq!(bench.after(20), "011023|");
}

#[test]
fn a_slider_stands_for_an_echo() {
    let mut bench = parallel("", "lcd.home(); lcd.print(pulseIn(7, HIGH, 6000)); lcd.print('.');");
    assert_eq!(bench.after(200), "5120.|");
    bench.sketch.set_input(7, 601);
    assert_eq!(bench.after(50), "0.20.|", "a longer one times out");
}

#[test]
fn a_loop_that_only_waits_for_input_rests() {
    let mut bench = parallel("", "if (digitalRead(7)) { lcd.print(millis() / 1000); delay(500); }");
    bench.after(3_600_200);
    assert_eq!(bench.sketch.due(), None);
    bench.sketch.set_input(7, 1);
    assert_eq!(bench.after(100), "3600|");
}

#[test]
fn polling_millis_misses_no_millisecond() {
    let mut bench = parallel(
        "",
        "static long last, count; if (millis() != last) { last = millis(); count++; } if (last == 2000) { lcd.print(count > 1980); while (1); }",
    );
    assert_eq!(bench.after(3000), "1|");
    assert_eq!((bench.sketch.due(), bench.sketch.line()), (None, 0));
}

#[test]
fn serial_goes_both_ways() {
    let mut bench = parallel(
        "Serial.begin(9600);",
        "if (Serial.available()) { lcd.print(Serial.parseInt() + 1); lcd.print(Serial.readStringUntil('\\n')); Serial.println(\"ok\"); }",
    );
    bench.after(200);
    assert!(bench.sketch.send_serial(b"x41 apples\n") && !bench.sketch.send_serial(&[0; 9000]));
    assert_eq!(bench.after(200), "42 apples|");
    assert_eq!(bench.sketch.take_serial(), b"ok\r\n");
}

#[test]
fn events_wait_for_their_time_however_it_is_sliced() {
    let text = include_str!("../sketches/scrolling.ino");
    let (mut whole, mut sliced) = (Sketch::new(text).unwrap(), Sketch::new(text).unwrap());
    let mut slices = Vec::new();
    for count in 1..=4000 {
        let events = sliced.advance(MS);
        assert!(events.iter().all(|it| it.time <= count * MS));
        slices.extend(events.into_iter().filter(|it| it.line > 0));
    }
    assert_eq!(whole.advance(4000 * MS).split_last().unwrap().1, slices);
}

#[test]
fn stepping_goes_a_line_at_a_time() {
    let mut sketch = parallel("\nlcd.print(1);\ndelay(1000);", "lcd.print(2);").sketch;
    let lines = Vec::from_iter((0..9).map(|_| (sketch.step(), sketch.line()).1));
    assert_eq!(lines, [2, 4, 5, 6, 7, 9, 10, 9, 10]);
}
