//! A display on the pins or the I²C bus of a program that another engine runs.
//!
//! The program runs twice. The first time the rig only listens, and finds the wiring as for a
//! capture. The second time the display is there from power-on, and answers reads.

use crate::i2c::is_backpack;
use crate::{Capture, Change, MAX_CHANNELS, Part, Role, Wiring, Write};
use dotglass_emulator::{Access, Config, Event, Lcd, Module, Named, Signal, Start};

const USUAL_ADDRESS: u8 = 0x27;
/// A scan calls each address once, and a driver calls its own again and again.
const INSISTENT_CALLS: u8 = 3;
/// Enough for a start-up and a full screen.
const MAX_HEARD: usize = 4000;
/// No pin has this channel.
const STILL: usize = MAX_CHANNELS - 1;

/// Times are nanoseconds since power-on, and a pin's level is the bit of its number.
#[derive(Default)]
pub struct Rig {
    heard: Capture,
    /// The address of the transaction under way, and how often in a row it has been called.
    called: (u8, u8),
    is_mid_transaction: bool,
    backpack: Option<u8>,
    display: Option<(Wiring, Lcd)>,
    events: Vec<Event>,
}

/// What listening has found.
pub struct Hookup {
    wiring: Wiring,
    config: Config,
    /// When the first character was written, if one was.
    pub first_text: Option<u64>,
}

impl Hookup {
    /// A display on `pins`, in the order of one of LiquidCrystal's constructors.
    ///
    /// # Errors
    /// If no constructor takes that many, or a pin is there twice.
    pub fn on_pins(pins: &[u8]) -> Result<Self, String> {
        let (control, data) = match pins.len() {
            6 | 10 => (&[Role::Rs, Role::E][..], pins.len() - 2),
            7 | 11 => (&[Role::Rs, Role::Rw, Role::E][..], pins.len() - 3),
            _ => return Err(
                "pins takes RS, perhaps R/W, E and four or eight data pins, as in 12,11,5,4,3,2."
                    .into(),
            ),
        };
        if let Some((_, pin)) = pins.iter().enumerate().find(|(at, pin)| pins[..*at].contains(pin))
        {
            return Err(format!("pins has {pin} twice."));
        }
        let mut wiring = Wiring { start: Start::PowerOn, ..Wiring::default() };
        for (&role, &pin) in control.iter().chain(&Role::DATA[8 - data..]).zip(pins) {
            wiring.connect(role, Some(pin.into()));
        }
        wiring.check()?;
        let all_high =
            Capture { changes: vec![Change { time: 0, levels: u64::MAX }], ..Capture::default() };
        Ok(Self { config: wiring.config(&all_high, Config::default()), wiring, first_text: None })
    }

    /// Takes the size that the program has stated, if a module has it.
    pub fn resize(&mut self, columns: u8, rows: u8) {
        let fits = |it: &&&Module| {
            [it.columns, it.rows] == [columns, rows] && it.chips() == 1 && it.name != "16x1"
        };
        self.config.module =
            <&Module>::ALL.iter().find(fits).copied().unwrap_or(self.config.module);
    }
}

impl Rig {
    /// A rig that has the display which was found.
    ///
    /// # Errors
    /// If there can be no such display.
    pub fn with(Hookup { wiring, config, .. }: Hookup) -> Result<Self, String> {
        let lcd = Lcd::new(config).map_err(|cause| cause.message())?;
        Ok(Self { backpack: config.i2c_address(), display: Some((wiring, lcd)), ..Self::default() })
    }

    /// The display's options.
    pub fn config(&self) -> Option<Config> {
        self.display.as_ref().map(|it| it.1.state().config)
    }

    /// The pin of each of the display's lines.
    pub fn pins(&self) -> Vec<(Role, u8)> {
        let pin = |&role: &Role| {
            Some((role, self.display.as_ref()?.0.channel(role).filter(|&it| it != STILL)? as u8))
        };
        Role::ALL.iter().filter_map(pin).collect()
    }

    /// How much has been heard, or with a display how many transfers it has had.
    pub fn traffic(&self) -> u64 {
        let heard = self.heard.changes.len() + self.heard.writes.len();
        self.display.as_ref().map_or(heard as u64, |it| it.1.site().transfer)
    }

    /// The display that best explains what has been heard, if any does.
    pub fn find(&self) -> Option<Hookup> {
        let on_bus = Capture { writes: self.heard.writes.clone(), ..Capture::default() };
        let channels = vec![String::new(); MAX_CHANNELS];
        let on_pins = Capture { channels, writes: Vec::new(), ..self.heard.clone() };
        let backpack = self.backpack.filter(|_| !on_bus.writes.is_empty()).and_then(|_| {
            let mut wiring = Wiring { is_decoded: true, ..Wiring::default() };
            wiring.guess_traffic(&on_bus);
            try_out(wiring, &on_bus)
        });
        let parallel = || try_out(Wiring::parallel_in(&on_pins, STILL)?, &on_pins);
        match backpack {
            Some(found) if found.first_text.is_some() => Some(found),
            _ => parallel().or(backpack),
        }
    }

    fn send(&mut self, time: u64, signal: Signal) {
        if let Some((_, lcd)) = &mut self.display {
            let event = Event { time, line: 0, signal };
            lcd.apply(event);
            self.events.push(event);
        }
    }

    /// The program's pins have these levels now.
    pub fn set_levels(&mut self, time: u64, levels: u64) {
        match &self.display {
            Some((wiring, lcd))
                if !wiring.is_i2c() && wiring.pins_at(levels) != lcd.state().pins =>
            {
                self.send(time, Signal::Pins(wiring.pins_at(levels)));
            }
            None if self.heard.changes.len() < MAX_HEARD
                && self.heard.changes.last().is_none_or(|it| it.levels != levels) =>
            {
                self.heard.changes.push(Change { time, levels });
            }
            _ => {}
        }
    }

    /// The levels on the data pins, while the display drives them.
    pub fn read_levels(&mut self, time: u64) -> Option<u64> {
        let (wiring, lcd) = self.display.as_mut()?;
        lcd.apply(Event { time, line: 0, signal: Signal::Idle });
        let byte = lcd.read_pins()?;
        let level =
            |bit: usize| Some(u64::from(byte >> bit & 1) << wiring.channel(Role::DATA[bit])?);
        Some((0..8).filter_map(level).fold(0, |all, it| all | it))
    }

    /// Whether a backpack answers. While listening, it is where the program surely means it to be.
    pub fn i2c_start(&mut self, address: u8, has_data: bool) -> bool {
        let calls = if self.called.0 == address { self.called.1.saturating_add(1) } else { 1 };
        (self.called, self.is_mid_transaction) = ((address, calls), false);
        if self.display.is_some() {
            return self.backpack == Some(address);
        }
        if is_backpack(address) && (has_data || calls >= INSISTENT_CALLS) {
            self.backpack.get_or_insert(address);
        }
        self.backpack.unwrap_or(USUAL_ADDRESS) == address
    }

    /// A byte of a transaction that the backpack has answered.
    pub fn i2c_write(&mut self, time: u64, byte: u8) {
        let (address, is_first) =
            (self.called.0, !std::mem::replace(&mut self.is_mid_transaction, true));
        self.backpack.get_or_insert(address);
        self.send(
            time,
            if is_first {
                Signal::I2c { address, byte }
            } else {
                Signal::I2cMore { address, byte }
            },
        );
        if self.display.is_none() && self.heard.writes.len() < MAX_HEARD {
            self.heard.writes.push(Write {
                time,
                address,
                part: if is_first { Part::First(byte) } else { Part::More(byte) },
            });
        }
    }

    /// The backpack's pins. Until the display is there, it is never busy.
    pub fn i2c_read(&mut self, time: u64) -> u8 {
        let Some((_, lcd)) = &mut self.display else { return 0 };
        lcd.apply(Event { time, line: 0, signal: Signal::Idle });
        lcd.i2c_read()
    }

    /// What has happened since the last call, up to `time`.
    pub fn take_events(&mut self, time: u64) -> Vec<Event> {
        self.send(time, Signal::Idle);
        std::mem::take(&mut self.events)
    }
}

/// Plays what was heard to a display, to see when text came and how many rows it went to.
fn try_out(wiring: Wiring, heard: &Capture) -> Option<Hookup> {
    let wiring = Wiring { start: Start::PowerOn, starts_mid_byte: false, ..wiring };
    let mut config = wiring.config(heard, Config::default());
    let mut lcd = Lcd::new(Config { timing: Default::default(), ..config }).ok()?;
    lcd.set_trace(MAX_HEARD);
    wiring.sampled(heard).for_each(|event| lcd.apply(event));
    let transfers = lcd.trace().transfers();
    let start =
        transfers.iter().position(|it| it.access == Access::Command && it.value & 0xF8 == 0x08)?;
    let after_start = || transfers.iter().skip(start);
    if after_start()
        .any(|it| it.access == Access::Command && matches!(it.value, 0x94 | 0xD4..=0xE7))
    {
        config.module = Named::parse("20x4").ok()?;
    }
    let first_text = after_start()
        .find(|it| it.access == Access::Data)
        .map(|it| it.site.time.saturating_sub(crate::wiring::POWERED_FOR_NS));
    Some(Hookup { wiring, config, first_text })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A start-up and some text, with RS, E and DB4 to DB7 on `pins`.
    fn drive(rig: &mut Rig, pins: [u8; 6], bytes: &[(u8, u8)]) {
        let nibbles = bytes.iter().flat_map(|&(rs, byte)| [(rs, byte >> 4), (rs, byte & 15)]);
        let pulses = [3, 3, 3, 2].map(|it| (0, it)).into_iter().chain(nibbles);
        let steps = pulses.flat_map(|(rs, nibble)| [0, 2, 0].map(|e| nibble << 2 | e | rs));
        for (bits, step) in steps.zip(10..) {
            rig.set_levels(
                step * 5_000_000,
                (0..6).map(|at| u64::from(bits >> at & 1) << pins[at]).sum(),
            );
        }
    }

    #[test]
    fn it_finds_the_pins_and_the_size_and_then_passes_the_traffic_on() {
        let (pins, mut rig) = ([19, 2, 9, 33, 0, 14], Rig::default());
        let bytes = Vec::from_iter(
            [0x28, 0x0C, 0x01, 0x06, 0xD4]
                .map(|it| (0, it))
                .into_iter()
                .chain(b"Last row".map(|it| (1, it))),
        );
        drive(&mut rig, pins, &bytes);
        let mut rig = Rig::with(rig.find().unwrap()).unwrap();
        assert_eq!(Vec::from_iter(rig.pins().iter().map(|it| it.1)), pins);
        drive(&mut rig, pins, &bytes);
        let mut lcd = Lcd::new(rig.config().unwrap()).unwrap();
        rig.take_events(1_000_000_000).into_iter().for_each(|event| lcd.apply(event));
        assert_eq!(lcd.state().text()[3].trim_end(), "Last row");
    }

    #[test]
    fn a_scan_finds_one_backpack_and_a_driver_finds_its_own() {
        let mut rig = Rig::default();
        assert_eq!(Vec::from_iter((0..128).filter(|&it| rig.i2c_start(it, false))), [0x27]);
        assert_eq!([(); 3].map(|()| rig.i2c_start(0x3F, false)), [false, false, true]);
        assert!(!rig.i2c_start(0x27, true) && rig.find().is_none());
    }

    #[test]
    fn pins_that_fit_no_constructor_are_refused() {
        assert!(Hookup::on_pins(&[1, 2, 3]).is_err_and(|it| it.contains("as in 12,11")));
        assert!(Hookup::on_pins(&[1, 2, 3, 4, 5, 1]).is_err_and(|it| it.contains("1 twice")));
    }
}
