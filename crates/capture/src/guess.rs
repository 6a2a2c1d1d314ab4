//! Finds a capture's wiring: from its names, and where those fail from its traffic.

use crate::i2c::{Part, is_backpack};
use crate::likeness::{Likeness, MAX_PULSES, Pulse};
use crate::role::names_the_display;
use crate::{Capture, MAX_CHANNELS, Role, Wiring, search};
use dotglass_emulator::{Bus, Config, Lcd, Start, Width};
use std::cmp::Reverse;

/// E and SCL change more often than a display's other lines, but other signals may be busier still.
const CLOCKS_TRIED: usize = 3;
/// So many of the busiest channels are tried as SDA.
const DATA_TRIED: usize = 6;
/// So many changes from the start are enough to tell SDA and SCL by.
const CHANGES_TRIED: usize = 100_000;
/// Traffic with no pulse of E in so many events is not the display's.
const EVENTS_TRIED: usize = 100_000;

fn busiest_first(capture: &Capture) -> Vec<usize> {
    let edges = capture.edges();
    let mut channels = Vec::from_iter(0..capture.channels.len().min(MAX_CHANNELS));
    channels.sort_by_key(|&channel| Reverse(edges[channel]));
    channels
}

impl Wiring {
    /// Matches channels by their names, or failing that by what they carry.
    pub fn guess(capture: &Capture) -> Self {
        let named = Self::named(capture);
        let low_lines = Role::DATA[..4].iter().filter_map(|&line| named.channel(line)).count();
        // With some of DB0 to DB3, the names may be an analyser's that nobody has changed.
        let is_clear = named.check().is_ok() && (named.is_i2c() || low_lines % 4 == 0);
        let mut wiring = if is_clear { named } else { named.found(capture).unwrap_or(named) };
        wiring.guess_traffic(capture);
        wiring
    }

    /// The parallel wiring that the traffic alone shows. One of eight data lines that never moves,
    /// as DB7 does not in plain text, is given the channel `still`.
    pub fn parallel_in(capture: &Capture, still: usize) -> Option<Self> {
        let (channels, mut wiring) = (busiest_first(capture), Self::default());
        let enables = &channels[..channels.len().min(CLOCKS_TRIED)];
        let found = search::parallel(capture, &channels, enables, None, Some(still))?;
        found.into_iter().for_each(|(role, channel)| wiring.connect(role, channel));
        Some(wiring)
    }

    /// All that the names say.
    pub(crate) fn named(capture: &Capture) -> Self {
        let matching = |wanted: fn(&str) -> bool, mut wiring: Self| {
            for (channel, name) in capture.channels.iter().enumerate().rev() {
                if let Some(role) = Role::of(name).filter(|_| wanted(name)) {
                    wiring.connect(role, Some(channel));
                }
            }
            wiring
        };
        // In a whole design, `lcd_data` is the display's, and `data` or `sda` is something else's.
        let mut wiring = matching(names_the_display, Self::default());
        wiring.tidy_data();
        if wiring.check().is_err() {
            wiring = matching(names_the_display, matching(|_| true, Self::default()));
            wiring.tidy_data();
        }
        wiring.port = capture.channels.iter().take(MAX_CHANNELS).position(|name| name == "port[0]");
        wiring.is_decoded = !capture.writes.is_empty();
        // Beside a whole parallel bus, an I²C bus with no backpack on it is something else's.
        let mut parallel = wiring.clone();
        parallel.connect(Role::Sda, None);
        parallel.connect(Role::Scl, None);
        if wiring.is_i2c() && parallel.check().is_ok() && wiring.addresses(capture).is_empty() {
            return parallel;
        }
        wiring
    }

    fn tidy_data(&mut self) {
        let mut data = Role::DATA.map(|line| self.channel(line));
        // With no E, names like D0 are the analyser's own and say nothing of the display.
        if self.channel(Role::E).is_none() {
            data = [None; 8];
        }
        // A bus of only four lines is the top four, whatever it numbers them.
        if data[4..] == [None; 4] {
            data.rotate_left(4);
        }
        Role::DATA.into_iter().zip(data).for_each(|(line, channel)| self.connect(line, channel));
    }

    /// The wiring that the traffic shows, with E and RS where they are named.
    fn found(&self, capture: &Capture) -> Option<Self> {
        let channels = busiest_first(capture);
        let busiest = &channels[..channels.len().min(CLOCKS_TRIED)];
        let parallel = |enables: &[usize], rs| {
            let mut wiring = Self::default();
            let found = search::parallel(capture, &channels, enables, rs, None)?;
            found.into_iter().for_each(|(role, channel)| wiring.connect(role, channel));
            Some(wiring)
        };
        if let Some(e) = self.channel(Role::E) {
            return parallel(&[e], self.channel(Role::Rs));
        }
        let changes = capture.changes.iter().take(CHANGES_TRIED).copied().collect();
        let opening = Capture { changes, ..Capture::default() };
        let mut buses = Vec::new();
        for &scl in busiest {
            for &sda in channels.iter().take(DATA_TRIED).filter(|&&sda| sda != scl) {
                let mut wiring = Self::default();
                wiring.connect(Role::Scl, Some(scl));
                wiring.connect(Role::Sda, Some(sda));
                buses.push((wiring.guess_backpack(&opening), wiring));
            }
        }
        let is_only_missed = |wiring: &Self| {
            let own =
                wiring.writes(&opening).filter(|it| Some(it.address) == wiring.address).count();
            wiring.unanswered(&opening).is_some()
                && own > 2.max(wiring.writes(&opening).count() / 2)
        };
        let answered = buses.iter().find(|(likeness, _)| likeness.is_convincing());
        let missed = || buses.iter().find(|(_, wiring)| is_only_missed(wiring));
        answered
            .or_else(missed)
            .map(|(_, wiring)| wiring.clone())
            .or_else(|| parallel(busiest, None))
    }

    /// Finds all that follows from the channels: the backpack, its address, and how it starts.
    pub fn guess_traffic(&mut self, capture: &Capture) {
        (self.backpack, self.address) = (None, None);
        if self.is_i2c() {
            self.guess_backpack(capture);
        }
        self.guess_start(capture);
    }

    /// Of the devices on the bus, takes the one whose bytes drive a display best.
    fn guess_backpack(&mut self, capture: &Capture) -> Likeness {
        let mut best: Option<(Likeness, Self)> = None;
        let (mut has_data, mut missed) = ([false; 256], [0; 256]);
        for write in self.writes(capture).filter(|write| is_backpack(write.address)) {
            has_data[usize::from(write.address)] |= matches!(write.part, Part::First(_));
            missed[usize::from(write.address)] += usize::from(write.part == Part::Unanswered);
        }
        for address in (0..=255).filter(|&address| has_data[usize::from(address)]) {
            let mut tried = self.clone();
            tried.address = Some(address);
            let likeness = tried.guess_board(capture);
            if best.as_ref().is_none_or(|(best, _)| likeness.score > best.score) {
                best = Some((likeness, tried));
            }
        }
        let most_missed = (0..=255_u8).max_by_key(|&address| missed[usize::from(address)]);
        let most_missed = most_missed.filter(|&address| missed[usize::from(address)] > 0);
        match best.filter(|(best, _)| best.score > 0.0 || most_missed.is_none()) {
            Some((likeness, wiring)) => {
                *self = wiring;
                likeness
            }
            None => {
                self.address = most_missed;
                Likeness::default()
            }
        }
    }

    /// Takes the common board, unless the bytes make more sense on another.
    fn guess_board(&mut self, capture: &Capture) -> Likeness {
        let mut tried = self.clone();
        self.backpack = None;
        let mut best = self.likeness(capture);
        for board in [Bus::Mjkdz, Bus::Mcp23008] {
            tried.backpack = Some(board);
            let likeness = tried.likeness(capture);
            if likeness.score > best.score.max(0.0) {
                (best, self.backpack) = (likeness, Some(board));
            }
        }
        best
    }

    /// Shows the device at `address`, on the board that suits its bytes.
    pub fn choose_address(&mut self, capture: &Capture, address: u8) {
        self.address = Some(address);
        self.guess_board(capture);
        self.guess_start(capture);
    }

    /// Takes the display as already initialised unless the capture initialises it.
    pub fn guess_start(&mut self, capture: &Capture) {
        let Likeness { initialises, starts_mid_byte, .. } = self.likeness(capture);
        let is_cold = initialises || self.check().is_err();
        self.start = if is_cold { Start::PowerOn } else { Start::Ready };
        self.starts_mid_byte = starts_mid_byte && !is_cold;
    }

    fn likeness(&self, capture: &Capture) -> Likeness {
        let config = Config { start: Start::Ready, ..self.config(capture, Config::default()) };
        let Ok(mut lcd) = Lcd::new(config) else { return Likeness::default() };
        let pulses = self.sampled(capture).take(EVENTS_TRIED).filter_map(|event| {
            let held = lcd.state().pins;
            lcd.apply(event);
            let pulse = Pulse { time: event.time, access: held.access(), data: held.data };
            (held.e[0] && !lcd.state().pins.e[0]).then_some(pulse)
        });
        let width = if config.bus == Bus::EightBit { Width::Eight } else { Width::Four };
        Likeness::of(&Vec::from_iter(pulses.take(MAX_PULSES)), width)
    }
}
