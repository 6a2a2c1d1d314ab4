//! A display on the board: how it is wired, and what is known of its size.

use dotglass_emulator::{Bus, Config, Module, Named, Pins, Start, Timing};

pub const USUAL_ADDRESS: u8 = 0x27;
const USUAL_SIZE: [u8; 2] = [16, 2];

/// The pins that a parallel display is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leads {
    pub rs: u8,
    pub rw: Option<u8>,
    pub e: u8,
    /// For the lower half of a 40×4.
    pub e2: Option<u8>,
    /// DB0 to DB7.
    pub data: [Option<u8>; 8],
}

impl Leads {
    pub fn all(&self) -> impl Iterator<Item = u8> + use<> {
        [Some(self.rs), self.rw, Some(self.e), self.e2].into_iter().chain(self.data).flatten()
    }

    pub fn is_enable(&self, pin: u8) -> bool {
        self.e == pin || self.e2 == Some(pin)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    Parallel(Leads),
    /// It answers at `address`. The sketch may call it by another, and get no answer.
    Backpack {
        bus: Bus,
        address: u8,
        called: u8,
    },
    /// Grove's, whose controller is on I²C itself, beside a driver for its three LEDs.
    Grove,
}

impl Wiring {
    /// It is where the sketch says, unless no such backpack is made.
    pub fn backpack(bus: Bus, called: u8) -> Self {
        let config = Config { bus, address: Some(called), ..Config::default() };
        let usual = Config { address: None, ..config }.i2c_address().unwrap_or(USUAL_ADDRESS);
        let is_made = called & !7 == 0x20 || called & !7 == 0x38 && bus != Bus::Mcp23008;
        Self::Backpack { bus, address: if is_made { called } else { usual }, called }
    }

    pub fn reaches_the_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Parallel(own), Self::Parallel(other)) => own.is_enable(other.e),
            (Self::Backpack { called, .. }, Self::Backpack { called: other, .. }) => {
                called == other
            }
            _ => self == other,
        }
    }
}

#[derive(Clone)]
pub struct Display {
    pub wiring: Wiring,
    /// Columns and rows, if the sketch has said them.
    pub size: Option<[u8; 2]>,
    /// When `begin()` first returned.
    pub begun_at: Option<u64>,
    /// The address of the library's object for it, or `None` if the sketch drives it by itself.
    pub owner: Option<u16>,
    /// The levels on its pins.
    pub(super) lines: Pins,
    /// For a driver that polls the busy flag.
    pub(super) busy_until: u64,
    /// The number that each custom character was last defined by.
    pub glyph_numbers: [Option<u8>; 8],
    /// The red, green and blue of a backlight that has those.
    pub colour: Option<[u8; 3]>,
}

impl Display {
    pub fn new(wiring: Wiring, owner: Option<u16>) -> Self {
        let (size, begun_at, lines, busy_until, glyph_numbers) = Default::default();
        let colour = (wiring == Wiring::Grove).then_some([255; 3]);
        Self { wiring, size, begun_at, owner, lines, busy_until, glyph_numbers, colour }
    }

    pub fn leads(&self) -> Option<&Leads> {
        if let Wiring::Parallel(leads) = &self.wiring { Some(leads) } else { None }
    }

    pub fn rgb(&self) -> Option<u32> {
        self.colour.map(|[red, green, blue]| u32::from_be_bytes([0, red, green, blue]))
    }

    /// The common keypad shield, whose buttons read 1023 on A0 while none is pressed.
    pub fn is_shield(&self) -> bool {
        self.leads().is_some_and(|it| (it.rs, it.e) == (8, 9))
    }

    /// The module that suits it. That is `preferred` if it has the right size.
    pub fn config(display: Option<&Self>, preferred: Option<&'static Module>) -> Config {
        let has_halves = display.and_then(Self::leads).is_some_and(|it| it.e2.is_some());
        let size =
            display.filter(|it| it.owner.is_some()).map(|it| match it.size.unwrap_or(USUAL_SIZE) {
                _ if has_halves => [40, 4],
                [columns @ (21..), rows] => [columns, rows.min(2)],
                size => size,
            });
        let [columns, rows] = size.unwrap_or(USUAL_SIZE);
        let holds = |it: &&Module| {
            it.columns >= columns && it.rows >= rows && (it.chips() > 1) == has_halves
        };
        // A 16×1 that is split in two needs `begin(8, 2)`, so `begin(16, 1)` means the other kind.
        let smallest = <&Module>::ALL
            .iter()
            .copied()
            .filter(holds)
            .min_by_key(|it| (it.rows, it.columns, it.name == "16x1"));
        let suits =
            |it: &&Module| size.map_or(it.chips() == 1, |size| size == [it.columns, it.rows]);
        let (bus, address) = match display.map(|it| it.wiring) {
            Some(Wiring::Backpack { bus, address, .. }) => (bus, Some(address)),
            Some(Wiring::Grove | Wiring::Parallel(Leads { data: [Some(_), ..], .. })) => {
                (Bus::EightBit, None)
            }
            _ => (Bus::FourBit, None),
        };
        let config = Config {
            bus,
            address,
            start: Start::PowerOn,
            timing: Timing::Strict,
            ..Config::default()
        };
        Config { module: preferred.filter(suits).or(smallest).unwrap_or(config.module), ..config }
    }
}
