//! Which channel is on which pin, and the events that follow from that.

use crate::i2c::{Decoder, Part, Write, is_backpack};
use crate::{Capture, MAX_CHANNELS, Role, spread::Spreader};
use dotglass_emulator::{Bus, Config, Event, Lcd, Named, Pins, Signal, Start, Timing};

/// A capture starts some time after the power came on.
pub(crate) const POWERED_FOR_NS: u64 = 100_000_000;
/// In mid-run, the first levels are taken to have stood for this long.
const SETTLED_NS: u64 = 10_000;
/// The addresses that a PCF8574 and a PCF8574A are sold with.
const USUAL_ADDRESSES: [u8; 2] = [0x27, 0x3F];

/// How a capture's channels reach the display.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Wiring {
    pub(crate) channels: [Option<usize>; Role::ALL.len()],
    /// The first of eight channels that hold the bytes written to a PCF8574.
    pub(crate) port: Option<usize>,
    /// The capture holds I²C bytes, not levels.
    pub(crate) is_decoded: bool,
    /// Whether the capture begins before the display is initialised or after.
    pub start: Start,
    /// After initialisation: the first pulse is the second half of a byte, and is passed over.
    pub starts_mid_byte: bool,
    /// The backpack. `None` is the common board, with the backlight that the display is set to.
    pub backpack: Option<Bus>,
    /// The I²C address at which the program looks for the display.
    pub address: Option<u8>,
}

impl Wiring {
    /// The channel on `role`.
    pub fn channel(&self, role: Role) -> Option<usize> {
        self.channels[role.index()]
    }

    /// Puts `channel` on `role`.
    pub fn connect(&mut self, role: Role, channel: Option<usize>) {
        self.channels[role.index()] = channel.filter(|&channel| channel < MAX_CHANNELS);
    }

    /// Whether the capture is of a backpack's bytes, which leaves no channels to match.
    pub fn is_port(&self) -> bool {
        self.port.is_some() || self.is_decoded
    }

    /// Whether the display is behind a backpack.
    pub fn is_i2c(&self) -> bool {
        self.is_port() || self.channel(Role::Sda).and(self.channel(Role::Scl)).is_some()
    }

    /// Checks that every pin that a display needs has a channel.
    ///
    /// # Errors
    /// With those that have none.
    pub fn check(&self) -> Result<(), String> {
        let needed = [Role::Rs, Role::E, Role::Db4, Role::Db5, Role::Db6, Role::Db7];
        let lacking = needed.into_iter().filter(|&role| self.channel(role).is_none());
        let lacking: Vec<_> = lacking.map(Role::name).collect();
        if self.is_i2c() || lacking.is_empty() {
            return Ok(());
        }
        Err(format!("Choose a channel for {}, or for SDA and SCL.", lacking.join(", ")))
    }

    fn is_high(&self, role: Role, levels: u64) -> bool {
        self.channel(role).is_some_and(|channel| levels >> channel & 1 == 1)
    }

    /// All that is written on the I²C bus.
    pub(crate) fn writes<'a>(&'a self, capture: &'a Capture) -> impl Iterator<Item = Write> + 'a {
        let mut decoder = Decoder::default();
        let changes = if self.is_i2c() { &capture.changes[..] } else { &[] };
        let decoded = changes.iter().filter_map(move |change| match self.port {
            Some(first) => Some(Write {
                time: change.time,
                address: self.address.unwrap_or(USUAL_ADDRESSES[0]),
                part: Part::First((change.levels >> first) as u8),
            }),
            None => {
                let [sda, scl] = [Role::Sda, Role::Scl].map(|it| self.is_high(it, change.levels));
                decoder.take(change.time, sda, scl)
            }
        });
        capture.writes.iter().copied().chain(decoded)
    }

    /// The addresses in the capture that a backpack can have, in order.
    pub fn addresses(&self, capture: &Capture) -> Vec<u8> {
        let mut is_used = [false; 256];
        self.writes(capture).for_each(|write| is_used[usize::from(write.address)] = true);
        (0..=255).filter(|&address| is_backpack(address) && is_used[usize::from(address)]).collect()
    }

    /// The program's address, if it is used and never acknowledged.
    pub(crate) fn unanswered(&self, capture: &Capture) -> Option<u8> {
        let mut own = self.writes(capture).filter(|it| Some(it.address) == self.address).peekable();
        own.peek()?;
        self.address.filter(|_| own.all(|write| write.part == Part::Unanswered))
    }

    /// Where the backpack is. If the program misses it, that is where a scan found something, or
    /// else a usual address.
    fn backpack_address(&self, capture: &Capture) -> Option<u8> {
        let Some(missed) = self.unanswered(capture) else { return self.address };
        let is_idle = |&address: &u8| {
            self.writes(capture)
                .filter(|it| it.address == address)
                .all(|it| it.part == Part::Answered)
        };
        let scanned = self.addresses(capture).into_iter().find(is_idle);
        scanned.or(USUAL_ADDRESSES.into_iter().find(|&usual| usual != missed))
    }

    /// `config` with the bus, start and timing that replay the capture.
    pub fn config(&self, capture: &Capture, config: Config) -> Config {
        let low_lines = Role::DATA[..4].iter().filter_map(|&line| self.channel(line));
        let low_lines = low_lines.fold(0, |all, channel| all | 1 << channel);
        let bus = match self.backpack {
            Some(Bus::EightBit | Bus::FourBit) | None if self.is_i2c() => {
                if config.bus == Bus::Lcm1602 { Bus::Lcm1602 } else { Bus::Pcf8574 }
            }
            Some(backpack) if self.is_i2c() => backpack,
            _ if capture.changes.iter().any(|it| it.levels & low_lines != 0) => Bus::EightBit,
            _ => Bus::FourBit,
        };
        let address = self.backpack_address(capture).filter(|&address| {
            self.is_i2c() && is_backpack(address) && (bus != Bus::Mcp23008 || address < 0x28)
        });
        let module = match (self.channel(Role::E2), config.module.chips()) {
            (Some(_), _) if !self.is_i2c() => Named::parse("40x4").unwrap_or(config.module),
            (_, 1) => config.module,
            _ => Config::default().module,
        };
        Config { module, bus, address, start: self.start, timing: Timing::Strict, ..config }
    }

    /// The events just as they were sampled.
    pub(crate) fn sampled<'a>(&'a self, capture: &'a Capture) -> impl Iterator<Item = Event> + 'a {
        let event = |time, signal| Event { time: POWERED_FOR_NS + time, line: 0, signal };
        let is_missed = self.unanswered(capture).is_some();
        let own =
            self.writes(capture).filter(|it| self.address.is_none_or(|own| it.address == own));
        let bytes = own.filter_map(move |Write { time, address, part }| match part {
            Part::First(byte) => Some(event(time, Signal::I2c { address, byte })),
            Part::More(byte) => Some(event(time, Signal::I2cMore { address, byte })),
            Part::Unanswered if is_missed => Some(event(time, Signal::I2c { address, byte: 0 })),
            Part::Answered | Part::Unanswered => None,
        });
        let changes = if self.is_i2c() { &[] } else { &capture.changes[..] };
        bytes.chain(
            changes.iter().map(move |it| event(it.time, Signal::Pins(self.pins_at(it.levels)))),
        )
    }

    /// The display's pins while the channels have these levels.
    pub(crate) fn pins_at(&self, levels: u64) -> Pins {
        let is_high = |role| self.is_high(role, levels);
        Pins {
            rs: is_high(Role::Rs),
            rw: is_high(Role::Rw),
            e: [is_high(Role::E), is_high(Role::E2)],
            data: Role::DATA.iter().rev().fold(0, |all, &it| all << 1 | u8::from(is_high(it))),
        }
    }

    /// [`Wiring::events_for`] the default display.
    ///
    /// # Errors
    /// If a pin that every display needs has no channel.
    pub fn events<'a>(
        &'a self,
        capture: &'a Capture,
    ) -> Result<impl Iterator<Item = Event> + 'a, String> {
        self.events_for(capture, self.config(capture, Config::default()))
    }

    /// What happened on the wires of a display that [`Wiring::config`] gave `config` for. A pin
    /// with no channel is low.
    ///
    /// # Errors
    /// If a pin that every display needs has no channel.
    pub fn events_for<'a>(
        &'a self,
        capture: &'a Capture,
        config: Config,
    ) -> Result<impl Iterator<Item = Event> + 'a, String> {
        self.check()?;
        let is_running = self.start == Start::Ready;
        let (mut is_passing_over, mut was_enabled) = (is_running && self.starts_mid_byte, false);
        let mut events = self.sampled(capture).map(move |event| {
            if !is_passing_over {
                return event;
            }
            let Some(signal) = with_e_low(event.signal, config.bus) else { return event };
            let is_enabled = signal != event.signal;
            is_passing_over = is_enabled || !was_enabled;
            was_enabled = is_enabled;
            Event { signal, ..event }
        });
        // A pulse that is under way at the start began in good time, for all that is known.
        let first = events.next();
        let earlier = |event: Event| Event { time: event.time - SETTLED_NS, ..event };
        let opening = match first.map(earlier).filter(|_| is_running) {
            Some(first) => {
                let before = with_e_low(first.signal, config.bus);
                [before.map(|signal| Event { signal, ..earlier(first) }), Some(first)]
            }
            None => [None, first],
        };
        let lcd = Lcd::new(config).map_err(|cause| cause.message())?;
        let mut spreader = Spreader::new(lcd, capture.sample_ns);
        let events = opening.into_iter().flatten().chain(events);
        Ok(events.flat_map(move |event| spreader.spread(event)).flatten())
    }
}

/// `signal` with E low, if it sets the display's pins at all.
fn with_e_low(signal: Signal, bus: Bus) -> Option<Signal> {
    let e = if bus == Bus::Mjkdz { 1 << 4 } else { 1 << 2 };
    match signal {
        Signal::Pins(pins) => Some(Signal::Pins(Pins { e: [false; 2], ..pins })),
        // That is the number of a register.
        Signal::I2c { .. } if bus == Bus::Mcp23008 => None,
        Signal::I2c { address, byte } => Some(Signal::I2c { address, byte: byte & !e }),
        Signal::I2cMore { address, byte } => Some(Signal::I2cMore { address, byte: byte & !e }),
        Signal::Idle | Signal::Remark(_) => None,
    }
}
