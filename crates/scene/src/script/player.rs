//! Plays a script against a display, in time or a line at a time.

use super::{Op, Script, ScriptError};
use dotglass_emulator::{Access, Lcd, MAX_DOT_ROWS};

/// The time from one transfer to the next until a `pace` step, as in Arduino's LiquidCrystal.
const DEFAULT_PACE_NS: u64 = 100_000;

impl Script {
    /// The most steps that [`Script::run`] takes at once.
    pub const MAX_RUN_STEPS: u64 = 10_000_000;

    /// Runs every step now; waits only advance the virtual clock.
    ///
    /// # Errors
    /// With nothing run, if it does not suit `lcd` or is longer than [`Script::MAX_RUN_STEPS`].
    pub fn run(self, lcd: &mut Lcd) -> Result<(), ScriptError> {
        if self.length > Self::MAX_RUN_STEPS {
            let repeat = self.steps.iter().find(|step| matches!(step.op, Op::Repeat(_)));
            let (line, column) = repeat.map_or((1, 1), |step| (step.line, step.column));
            let reason = "This repeats for more than 10,000,000 steps, too many to run at once. Give it a smaller count, or play it in <dotglass-lcd>.";
            return Err(ScriptError { line, column, reason: reason.into() });
        }
        let mut player = Player::new(self, lcd)?;
        while player.line().is_some() {
            player.step(lcd);
        }
        Ok(())
    }
}

/// A script and how far it has got.
#[derive(Clone, Debug)]
pub struct Player {
    script: Script,
    next: usize,
    /// Each open `repeat`: its first step, and the runs still to come.
    loops: Vec<(usize, Option<u32>)>,
    pace: u64,
    /// Time that must pass before the next step.
    due: u64,
}

impl Player {
    /// The most steps in one [`Player::advance`], so that no script can hang its page.
    pub const MAX_STEPS_AT_ONCE: usize = 20_000;

    /// A player at the start of `script`.
    ///
    /// # Errors
    /// If a step does not suit `lcd`.
    pub fn new(script: Script, lcd: &Lcd) -> Result<Self, ScriptError> {
        script.check(lcd)?;
        Ok(Self { script, next: 0, loops: Vec::new(), pace: DEFAULT_PACE_NS, due: 0 })
    }

    /// The line of the next step, or `None` at the end.
    pub fn line(&self) -> Option<u32> {
        self.script.steps.get(self.next).map(|step| step.line)
    }

    /// Nanoseconds until there is something to do, or `None` once the last wait is over.
    pub fn due(&self) -> Option<u64> {
        (self.due > 0 || self.line().is_some()).then_some(self.due)
    }

    /// Lets `ns` pass, running the steps that fall in it.
    pub fn advance(&mut self, lcd: &mut Lcd, ns: u64) {
        let until = lcd.state().now.saturating_add(ns);
        for _ in 0..Self::MAX_STEPS_AT_ONCE {
            let left = until.saturating_sub(lcd.state().now);
            if self.due > left || self.line().is_none() {
                self.due = self.due.saturating_sub(left);
                return lcd.advance(left);
            }
            self.run_one(lcd);
        }
    }

    /// Runs the rest of the next line at once, with its waits.
    pub fn step(&mut self, lcd: &mut Lcd) {
        let line = self.line();
        while line.is_some() && self.line() == line {
            let before = self.next;
            self.run_one(lcd);
            if self.next <= before {
                break;
            }
        }
        lcd.advance(std::mem::take(&mut self.due));
    }

    fn run_one(&mut self, lcd: &mut Lcd) {
        let Some(&step) = self.script.steps.get(self.next) else { return };
        lcd.advance(std::mem::take(&mut self.due));
        lcd.set_source_line(step.line);
        self.next += 1;
        let began = lcd.state().now;
        if self.transfer(lcd, step.op) {
            self.due = self.pace.saturating_sub(lcd.state().now - began);
        }
        lcd.set_source_line(0);
        lcd.expect_more(self.line().is_some());
    }

    /// Carries out `op`; true if it used the bus.
    fn transfer(&mut self, lcd: &mut Lcd, op: Op) -> bool {
        match op {
            Op::Byte(Access::Command, byte) => lcd.command(byte),
            Op::Byte(Access::Data, byte) => lcd.data(byte),
            Op::Byte(Access::ReadStatus, _) => _ = lcd.read_status(),
            Op::Byte(Access::ReadData, _) => _ = lcd.read_data(),
            Op::Nibble(access, nibble) => lcd.nibble(access, nibble),
            Op::Print(start, end) => {
                lcd.print(self.script.texts.get(start as usize..end as usize).unwrap_or_default());
            }
            Op::Glyph(code, start) => {
                let rows = self.script.rows.get(start as usize..start as usize + MAX_DOT_ROWS);
                lcd.create_char(code, rows.unwrap_or_default());
            }
            Op::At(column, row) => lcd.set_cursor(column, row),
            Op::I2c(byte) => lcd.i2c_write(byte),
            Op::Clear => lcd.clear(),
            _ => {
                self.control(lcd, op);
                return false;
            }
        }
        true
    }

    fn control(&mut self, lcd: &mut Lcd, op: Op) {
        match op {
            Op::I2cStart => _ = lcd.i2c_start(lcd.state().config.i2c_address().unwrap_or(0)),
            Op::Poll => lcd.wait_until_ready(),
            Op::Backlight(on) => lcd.set_backlight(on),
            Op::Select(select) => lcd.select(select),
            Op::Wait(ns) => self.due = ns,
            Op::Pace(ns) => self.pace = ns,
            Op::Repeat(count) => self.loops.push((self.next, count)),
            Op::End => match self.loops.last_mut() {
                Some((start, None)) => self.next = *start,
                Some((start, Some(runs @ 2..))) => (self.next, *runs) = (*start, *runs - 1),
                _ => _ = self.loops.pop(),
            },
            _ => {}
        }
    }
}
