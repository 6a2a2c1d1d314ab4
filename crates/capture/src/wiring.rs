//! Which channel is on which pin.

use crate::{Capture, i2c};
use dotglass_emulator::{Bus, Config, Event, Lcd, Named, Pins, Signal, Start, Timing, named};

/// A capture starts some time after the power came on.
const POWERED_FOR_NS: u64 = 100_000_000;

named! {
    /// A pin of the display or its backpack.
    #[allow(missing_docs)]
    Role as "pin" {
        Rs = "RS",
        Rw = "R/W",
        E = "E",
        E2 = "E2",
        Db0 = "DB0",
        Db1 = "DB1",
        Db2 = "DB2",
        Db3 = "DB3",
        Db4 = "DB4",
        Db5 = "DB5",
        Db6 = "DB6",
        Db7 = "DB7",
        Sda = "SDA",
        Scl = "SCL",
    }
}

impl Role {
    fn of(channel: &str) -> Option<Self> {
        let name: String =
            channel.to_ascii_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
        let name = name.trim_start_matches("lcd");
        let line =
            ["data", "db", "d"].iter().find_map(|prefix| name.strip_prefix(prefix)?.parse().ok());
        match (name, line) {
            (_, Some(line @ 0..8usize)) => Some(Self::ALL[Self::Db0.index() + line]),
            ("en" | "ena" | "enable" | "e1" | "en1", _) => Some(Self::E),
            ("en2", _) => Some(Self::E2),
            ("rw" | "rnw", _) => Some(Self::Rw),
            ("registerselect" | "a0", _) => Some(Self::Rs),
            _ => Self::parse(name).ok(),
        }
    }
}

/// How a capture's channels reach the display.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Wiring {
    channels: [Option<usize>; Role::ALL.len()],
    /// The first of eight channels that hold the bytes written to a PCF8574.
    port: Option<usize>,
    /// Whether the capture begins before the display is initialised or after.
    pub start: Start,
}

impl Wiring {
    /// Matches channels by their names.
    pub fn guess(capture: &Capture) -> Self {
        let port = capture.channels.iter().position(|name| name == "port[0]");
        let mut wiring = Self { port, start: Start::PowerOn, ..Self::default() };
        for (channel, name) in capture.channels.iter().enumerate().rev() {
            if let Some(role) = Role::of(name) {
                wiring.connect(role, Some(channel));
            }
        }
        // With no E, names like D0 are the analyser's own and say nothing of the display.
        if wiring.channel(Role::E).is_none() {
            wiring.channels[Role::Db0.index()..=Role::Db7.index()].fill(None);
        }
        // A bus of only four lines is the top four, whatever it numbers them.
        let data = &mut wiring.channels[Role::Db0.index()..=Role::Db7.index()];
        if data[4..] == [None; 4] {
            data.rotate_left(4);
        }
        wiring.guess_start(capture);
        wiring
    }

    /// Takes the display as already initialised unless the capture initialises it.
    pub fn guess_start(&mut self, capture: &Capture) {
        self.start = Start::PowerOn;
        let lcd = Lcd::new(self.config(capture, Config::default()));
        let (Ok(mut lcd), Ok(events)) = (lcd, self.events(capture)) else { return };
        // Ordinary traffic, read as bytes when it is nibbles, soon holds a Function Set too.
        for event in events {
            lcd.apply(event);
            let controller = &lcd.state().chip().controller;
            if controller.initialised {
                return;
            }
            if lcd.site().transfer > 4 {
                break;
            }
        }
        self.start = Start::Ready;
    }

    /// The channel on `role`.
    pub fn channel(&self, role: Role) -> Option<usize> {
        self.channels[role.index()]
    }

    /// Puts `channel` on `role`.
    pub fn connect(&mut self, role: Role, channel: Option<usize>) {
        self.channels[role.index()] = channel.filter(|&channel| channel < crate::MAX_CHANNELS);
    }

    /// Whether the capture is of a backpack's bytes, which leaves nothing to match.
    pub fn is_port(&self) -> bool {
        self.port.is_some()
    }

    fn is_i2c(&self) -> bool {
        self.is_port() || self.channel(Role::Sda).and(self.channel(Role::Scl)).is_some()
    }

    fn mask(&self, roles: &[Role]) -> u64 {
        roles
            .iter()
            .filter_map(|&role| self.channel(role))
            .fold(0, |all, channel| all | 1 << channel)
    }

    /// `config` with the bus, start and timing that replay the capture.
    pub fn config(&self, capture: &Capture, config: Config) -> Config {
        let low_lines = self.mask(&[Role::Db0, Role::Db1, Role::Db2, Role::Db3]);
        let bus = match config.bus {
            Bus::Lcm1602 | Bus::Mjkdz if self.is_i2c() => config.bus,
            _ if self.is_i2c() => Bus::Pcf8574,
            _ if capture.changes.iter().any(|change| change.levels & low_lines != 0) => {
                Bus::EightBit
            }
            _ => Bus::FourBit,
        };
        // Other devices may share the bus.
        let address = self.events(capture).ok().filter(|_| self.is_i2c()).and_then(|mut events| {
            events.find_map(|event| match event.signal {
                Signal::I2c { address: address @ (0x20..=0x27 | 0x38..=0x3F), .. } => Some(address),
                _ => None,
            })
        });
        let module = match (self.channel(Role::E2), config.module.chips()) {
            (Some(_), _) if !self.is_i2c() => Named::parse("40x4").unwrap_or(config.module),
            (_, 1) => config.module,
            _ => Config::default().module,
        };
        Config { module, bus, address, start: self.start, timing: Timing::Strict, ..config }
    }

    /// What happened on the display's wires. A pin with no channel is low.
    ///
    /// # Errors
    /// If a pin that every display needs has no channel.
    pub fn events<'a>(
        &'a self,
        capture: &'a Capture,
    ) -> Result<impl Iterator<Item = Event> + 'a, String> {
        let needed = [Role::Rs, Role::E, Role::Db4, Role::Db5, Role::Db6, Role::Db7];
        let lacking = needed.into_iter().filter(|&role| self.channel(role).is_none());
        let lacking: Vec<_> = lacking.map(Role::name).collect();
        if !self.is_i2c() && !lacking.is_empty() {
            return Err(format!(
                "Choose a channel for {}, or for SDA and SCL.",
                lacking.join(", ")
            ));
        }
        let mut decoder = i2c::Decoder::default();
        Ok(capture.changes.iter().filter_map(move |change| {
            let is_high = |role| change.levels & self.mask(&[role]) != 0;
            let signal = match self.port {
                Some(first) => Signal::I2c { address: 0x27, byte: (change.levels >> first) as u8 },
                None if self.is_i2c() => decoder.take(is_high(Role::Sda), is_high(Role::Scl))?,
                None => {
                    let lines = Role::ALL[Role::Db0.index()..=Role::Db7.index()].iter().rev();
                    Signal::Pins(Pins {
                        rs: is_high(Role::Rs),
                        rw: is_high(Role::Rw),
                        e: [is_high(Role::E), is_high(Role::E2)],
                        data: lines.fold(0, |data, &line| data << 1 | u8::from(is_high(line))),
                    })
                }
            };
            Some(Event { time: POWERED_FOR_NS + change.time, line: 0, signal })
        }))
    }
}
