//! The interpreter from outside. `tests/node/differential.test.js` checks it against avr-gcc.

mod board;
mod language;
mod mistakes;
mod parts;
mod properties;
mod remarks;

use dotglass_emulator::Lcd;
use dotglass_sketch::Sketch;

const MS: u64 = 1_000_000;

/// `body` as `setup()`, on line 2, after `top` on line 1. `P(x)` prints a value and a space.
fn wrap(top: &str, body: &str) -> String {
    format!("{top}\nvoid setup() {{ Serial.begin(2000000); {body} }}\nvoid loop() {{}}")
        .replace(" P(", " Serial.print(' '), Serial.print(")
}

fn output(top: &str, body: &str) -> String {
    let mut sketch =
        Sketch::new(&wrap(top, body)).unwrap_or_else(|it| panic!("{it}: {top} {body}"));
    sketch.advance(5000 * MS);
    assert_eq!(sketch.failure(), None, "{top} {body}");
    String::from_utf8_lossy(&sketch.take_serial()).trim_start().into()
}

struct Bench {
    sketch: Sketch,
    lcd: Lcd,
}

impl Bench {
    fn new(source: &str) -> Self {
        let sketch = Sketch::new(source).unwrap_or_else(|it| panic!("{it}: {source}"));
        Self { lcd: Lcd::new(sketch.config(None)).unwrap(), sketch }
    }

    /// The screen after `ms` more, with `|` between its rows.
    fn after(&mut self, ms: u64) -> String {
        self.sketch.advance(ms * MS).into_iter().for_each(|event| self.lcd.apply(event));
        assert_eq!(self.sketch.failure(), None);
        Vec::from_iter(self.lcd.state().text().iter().map(|row| row.trim_end())).join("|")
    }
}
