//! Each library that `tests/cases/parts` has no case for, and the corners of those that it has.

use crate::{Bench, MS, output, wrap};
use dotglass_sketch::{Setting, Sketch};

/// What `body` prints while `steps` are taken, each at its time in milliseconds.
fn played(top: &str, body: &str, steps: &[(u64, &str, &str)]) -> String {
    let mut sketch = Sketch::new(&wrap(top, body)).unwrap_or_else(|it| panic!("{it}: {top}"));
    let mut now = 0;
    for &(ms, id, value) in steps {
        sketch.advance((ms - std::mem::replace(&mut now, ms)) * MS);
        sketch.set_control(id, &Setting::Text(value.into())).unwrap();
    }
    sketch.advance(5000 * MS);
    assert_eq!(sketch.failure(), None, "{top}");
    String::from_utf8_lossy(&sketch.take_serial()).trim_start().into()
}

#[test]
fn a_sensors_libraries_agree() {
    let (dht, sonar) = ([(0, "dht.temperature", "31")], [(0, "ultrasonic.distance", "50")]);
    let (air, probe) = ([(0, "barometer.pressure", "900")], [(0, "ds18b20.temperature", "-10.3")]);
    for (top, body, steps, expected) in [
        ("<DHT.h>\nDHT d(2, DHT22);", " P(d.computeHeatIndex(90, 70), 0); P(d.readTemperature());", dht, "106 31.00"),
        ("<DHT_U.h>\nDHT_Unified d(2, DHT11);", "sensors_event_t e; d.temperature().getEvent(&e); P(e.temperature);", dht, "31.00"),
        ("<dht.h>\ndht DHT;", "DHT.read11(7); P(DHT.temperature); P(DHT.humidity);", dht, "31.00 45.00"),
        ("<dht11.h>\ndht11 DHT11;", "DHT11.read(7); P(DHT11.temperature);", dht, "31"),
        ("<DHT11.h>\nDHT11 d(2);", " P(d.readTemperature());", dht, "31"),
        ("<SimpleDHT.h>\nSimpleDHT11 d(2);", "byte t; d.read(&t, NULL, NULL); P(t);", dht, "31"),
        ("<Arduino.h>", " P(pulseIn(7, HIGH) / 58); P(pulseIn(7, HIGH, 1000));", sonar, "50 0"),
        ("<Ultrasonic.h>\nUltrasonic u(8, 7);", " P(u.Ranging(CM)); P(u.read(INC));", sonar, "50 20"),
        ("<NewPing.h>\nNewPing u(8, 7, 40);", " P(u.ping_cm()); P(u.ping_cm(99));", sonar, "0 51"),
        ("<Adafruit_BMP085.h>\nAdafruit_BMP085 b;", " P(b.readPressure()); P(b.readAltitude(), 0);", air, "90000 989"),
        ("<Adafruit_BME280.h>\nAdafruit_BME280 b;", " P(b.readPressure()); P(b.readHumidity());", air, "90000.00 45.00"),
        ("<max6675.h>\nMAX6675 t(4, 5, 6);", " P(t.readCelsius());", [(0, "thermocouple.temperature", "300.3")], "300.25"),
        ("<Adafruit_BMP280.h>\nAdafruit_BMP280 b;", "sensors_event_t e; b.getPressureSensor()->getEvent(&e); P(e.pressure);", air, "900.00"),
        ("<EmonLib.h>\nEnergyMonitor m;", "m.calcVI(20, 2000); P(m.realPower);", [(0, "mains.current", "0.5")], "115.00"),
        ("<HX711.h>\nHX711 s(4, 5);", "s.set_scale(420); s.tare(); P(s.get_units(9));", [(1500, "scale.weight", "250")], "250.00"),
        (
            "<DallasTemperature.h>\nOneWire w(2); DallasTemperature s(&w);",
            " P(s.getTempCByIndex(0)); s.setResolution(9); s.requestTemperatures(); P(s.getTempCByIndex(0)); P(s.getTempCByIndex(1));",
            probe,
            "85.00 -10.50 -127.00",
        ),
        (
            "<OneWire.h>\nOneWire w(2); byte a[8], d[9];",
            "w.search(a); P(OneWire::crc8(a, 7) == a[7]); w.reset(); w.select(a); w.write(0x44); delay(750);
             w.reset(); w.select(a); w.write(0xBE); w.read_bytes(d, 9); P((d[1] << 8 | d[0]) / 16.0); P(w.search(a));",
            probe,
            "1 -10.31 0",
        ),
        (
            "<MFRC522.h>\nMFRC522 r(10, 9);",
            "while (!r.PICC_IsNewCardPresent()); r.PICC_ReadCardSerial(); P(r.uid.size); P(r.uid.uidByte[1], HEX); P(r.PICC_IsNewCardPresent());",
            [(500, "rfid.card", "12:ab:00:07")],
            "4 AB 0",
        ),
        ("<SoftwareSerial.h>\nSoftwareSerial Serial1(2, 3);", "Serial1.begin(9600); P(Serial1.parseInt());", [(500, "softserial.text", "n=42;")], "42"),
        ("<Arduino.h>", "Serial2.begin(9600); P(Serial2.readStringUntil(';'));", [(500, "softserial.text", "hi;")], "hi"),
        (
            "<IRremote.h>\nIRrecv r(2); decode_results got;",
            "r.enableIRIn(); while (!r.decode(&got)) delay(1); P(got.value, HEX);",
            [(500, "ir.command", "69")],
            "FFA25D",
        ),
    ] {
        assert_eq!(played(&format!("#include {top}"), body, &steps), expected, "{top}");
    }
}

#[test]
fn the_clock_libraries_read_and_set_one_clock() {
    // 23:59:58 on Wednesday 28 February 2024.
    let steps = [(0, "rtc.time", "1709164798")];
    for (top, body, expected) in [
        (
            "<RTClib.h>\nRTC_DS3231 c;",
            " P(c.lostPower()); delay(2500); P(c.now().timestamp());",
            "0 2024-02-29T00:00:00",
        ),
        (
            "<RTClib.h>\nRTC_DS1307 c; char f[] = \"DDD D MMM hh AP\";",
            "c.adjust(DateTime(__DATE__, __TIME__)); P(c.now().toString(f));",
            "Thu D Jan 12 PM",
        ),
        (
            "<DS3231.h>\nDS3231 c(SDA, SCL);",
            "delay(2500); P(c.getDOWStr()); P(c.getDateStr()); c.setTime(7, 5, 0); P(c.getTimeStr());",
            "Thursday 29.02.2024 07:05:00",
        ),
        (
            "<DS3231.h>\nDS3231 c; bool a, b;",
            "c.setClockMode(true); c.setDate(9); P(c.getHour(a, b)); P(b); P(RTClib::now().day());",
            "11 1 9",
        ),
        (
            "<DS3231.h>\nDS3231 c;",
            "c.setDateTime(2020, 3, 1, 15, 4, 0); P(c.dateFormat(\"D j F Y, h:i A\", c.getDateTime()));",
            "Sun 1 March 2020, 03:04 PM",
        ),
        (
            "<DS1307RTC.h>",
            "setSyncProvider(RTC.get); delay(3000); P(day()); P(monthShortStr(month())); P(weekday());",
            "29 Feb 5",
        ),
        (
            "<RtcDS1302.h>\nThreeWire w(4, 5, 2); RtcDS1302<ThreeWire> c(w);",
            " P(c.GetDateTime().Day()); P(c.GetDateTime() < RtcDateTime(__DATE__, __TIME__));",
            "28 1",
        ),
        (
            "<virtuabotixRTC.h>\nvirtuabotixRTC c(6, 7, 8);",
            "c.setDS1302Time(0, 59, 23, 6, 10, 1, 2014); c.updateTime(); P(c.year); P(c.dayofweek);",
            "2014 6",
        ),
    ] {
        assert_eq!(played(&format!("#include {top}"), body, &steps), expected, "{top}");
    }
    assert_eq!(output("#include <RTClib.h>\nRTC_DS3231 c;", " P(c.lostPower());"), "1");
}

#[test]
fn buttons_keys_and_knobs_are_seen_as_on_the_desk() {
    let click = |id, down, up| [(200, id, down), (400, id, up)];
    let polled = |body| format!("while (millis() < 2000) {{ {body} delay(1); }}");
    let keypad = "#include <Keypad.h>\nbyte r[] = {2}, c[] = {3, 4}; Keypad k(makeKeymap(\"ab\"), r, c, 1, 2);";
    for (top, first, body, steps, expected) in [
        (
            keypad,
            "k.setHoldTime(100);",
            "if (k.getKeys()) P(k.getState());",
            click("keypad.key", "b", ""),
            "1 2 3 0",
        ),
        (
            "#include <Bounce2.h>\nBounce b;",
            "b.attach(2, INPUT_PULLUP);",
            "b.update(); if (b.rose()) P((b.previousDuration() + 5) / 10);",
            click("pin.2", "1", "0"),
            "20",
        ),
        (
            "#include <ezButton.h>\nezButton b(2);",
            "",
            "b.loop(); if (b.isReleased()) P(b.getCount());",
            click("pin.2", "1", "0"),
            "1",
        ),
        (
            "#include <OneButton.h>\nOneButton b(2);",
            "b.attachClick([] { P(1); });",
            "b.tick();",
            click("pin.2", "1", "0"),
            "1",
        ),
        (
            "#include <RotaryEncoder.h>\nRotaryEncoder e(2, 3);",
            "",
            "e.tick(); if ((int)e.getDirection()) P(e.getPosition());",
            click("encoder.turn", "2", "1"),
            "1 2 3",
        ),
        (
            "const int CLK = 2, DT = 3; bool last = HIGH;",
            "",
            "if (digitalRead(CLK) != last && (last = !last)) P(digitalRead(DT) != last ? '+' : '-');",
            [(200, "encoder.turn", "2"), (900, "encoder.turn", "-1")],
            "+ + -",
        ),
    ] {
        assert_eq!(played(top, &format!("{first} {}", polled(body)), &steps), expected, "{top}");
    }
}

#[test]
fn timers_sleep_and_resets_keep_time() {
    let count = "volatile int n; void tick() { n++; }";
    assert_eq!(
        output(
            &format!("#include <TimerOne.h>\n{count}"),
            "Timer1.initialize(10000); Timer1.attachInterrupt(tick); delay(105); P(n);"
        ),
        "10"
    );
    assert_eq!(
        output(
            &format!("#include <MsTimer2.h>\n{count}"),
            "MsTimer2::set(50, tick); MsTimer2::start(); while (n < 3); P(millis());"
        ),
        "150"
    );
    let sleeps = "attachInterrupt(0, tick, RISING); set_sleep_mode(SLEEP_MODE_PWR_DOWN); sleep_mode(); P(n);";
    assert_eq!(
        played(
            &format!("#include <avr/sleep.h>\n{count}"),
            sleeps,
            &[(900, "pin.7", "1"), (999, "pin.2", "1")]
        ),
        "1"
    );
    let boots = "byte n = ++EEPROM[1025]; P(n); if (n == 0) wdt_enable(WDTO_1S); if (n == 1) asm(\"jmp 0\");";
    assert_eq!(output("#include <EEPROM.h>\n#include <avr/wdt.h>", boots), "0 1 2");
    assert_eq!(output("", " P(1); exit(0); P(2);"), "1");
}

#[test]
fn outputs_show_what_the_sketch_drives() {
    let mut sketch = Sketch::new(&wrap(
        "#include <Adafruit_NeoPixel.h>\n#include <Stepper.h>\nAdafruit_NeoPixel strip(1, 6); Stepper motor(200, 10, 11);\n#define TRIG 9\nint led = 3;",
        "analogWrite(led, 100); tone(8, 440, 500); strip.fill(strip.ColorHSV(21845)); strip.show(); motor.setSpeed(60); motor.step(2);
         pinMode(TRIG, OUTPUT); digitalWrite(TRIG, HIGH); digitalWrite(TRIG, LOW);",
    ))
    .unwrap();
    let mut after = |ms| {
        sketch.advance(ms * MS);
        Vec::from_iter(sketch.controls().iter().map(|it| format!("{} {:?}", it.label, it.value)))
            .join(", ")
    };
    let lamps = "led Number(100.0), Pin 10 Number(255.0), Pin 11 Number(0.0)";
    assert_eq!(after(200), format!("strip Number(65280.0), buzzer Number(440.0), {lamps}"));
    assert!(after(500).contains("buzzer Number(0.0)"));
}

#[test]
fn the_other_display_libraries_show_their_text() {
    for (top, begin, expected) in [
        (
            "<LiquidCrystal_PCF8574.h>\nLiquidCrystal_PCF8574 lcd(0x27);",
            "lcd.begin(8, 2); lcd.setBacklight(255);",
            "01234567|",
        ),
        ("<LCD_I2C.h>\nLCD_I2C lcd(0x3F, 8, 2);", "lcd.begin(); lcd.backlight();", "01234567|"),
        (
            "<Adafruit_LiquidCrystal.h>\nAdafruit_LiquidCrystal lcd(12, 11, 5, 4, 3, 2);",
            "lcd.begin(8, 2);",
            "01234567|",
        ),
        (
            "<hd44780ioClass/hd44780_pinIO.h>\nhd44780_pinIO lcd(8, 9, 4, 5, 6, 7);",
            "lcd.begin(8, 2); lcd.lineWrap();",
            "01234567|89",
        ),
        (
            "<LiquidCrystal_I2C.h>\nLiquidCrystal_I2C lcd(0x27, 8, 2);",
            "lcd.init(); lcd.backlight(); lcd.off();",
            "01234567|",
        ),
        (
            "<LiquidCrystal_I2C.h>\nLiquidCrystal_I2C lcd(0x27, 3, POSITIVE);",
            "lcd.begin(8, 2); lcd.off();",
            "|",
        ),
    ] {
        let mut bench = Bench::new(&wrap(
            &format!("#include {top}"),
            &format!("{begin} lcd.print(\"0123456789\");"),
        ));
        assert_eq!(bench.after(1500), expected, "{top}");
    }
}

#[test]
fn the_ports_take_the_time_and_have_the_room_that_an_unos_have() {
    let timed =
        |work| format!("unsigned long t = micros(); {work} P((micros() - t + 25) / 50 * 50);");
    for (hertz, us) in [(100_000, "450"), (400_000, "200")] {
        let three =
            format!("Wire.setClock({hertz}); Wire.beginTransmission(0x27); Wire.write(\"abc\");");
        assert_eq!(output("", &(three + &timed("Wire.endTransmission();"))), us);
    }
    assert_eq!(output("", &timed("_delay_ms(1.5); _delay_us(20000);")), "21500");

    let mut sketch = Sketch::new(&wrap("", "Serial.end(); delay(100); Serial.begin(9600); delay(900); P(Serial.available()); P(Serial.read());")).unwrap();
    for bytes in [&[1][..], &[2; 100]] {
        sketch.advance(100 * MS);
        sketch.send_serial(bytes);
    }
    sketch.advance(1000 * MS);
    assert_eq!(sketch.take_serial(), b" 63 2");
}
