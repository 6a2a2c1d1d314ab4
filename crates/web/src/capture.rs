//! The bindings of `dotglass/capture`: a capture becomes a display's options and bus events.

use crate::errors::refusal;
use dotglass_capture::{Capture, Reader, Role, Wiring};
use dotglass_emulator::{Bus, Config, Event, Lcd, Named, Start, Timing, words};
use dotglass_scene::settings::{self, LcdOption};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Those of `LcdOptions` that a capture decides.
#[derive(Serialize, Tsify)]
pub struct ReplayOptions {
    module: &'static str,
    bus: &'static str,
    start: &'static str,
    timing: &'static str,
    address: Option<u8>,
}

/// A capture, with its wiring as guessed and then corrected.
#[wasm_bindgen]
pub struct Replay {
    capture: Capture,
    wiring: Wiring,
    wanted: Config,
}

#[wasm_bindgen]
impl Replay {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self, JsError> {
        let capture = Reader::new(bytes).and_then(Reader::finish).map_err(refusal)?;
        let wanted = Config { timing: Timing::Strict, ..Config::default() };
        Ok(Self { wiring: Wiring::guess(&capture), capture, wanted })
    }

    /// Puts the channel with this name on `pin`, or with no name leaves the pin open.
    pub fn connect(&mut self, pin: &str, channel: Option<String>) -> Result<(), JsError> {
        let role = Role::parse(if pin.eq_ignore_ascii_case("rw") { "R/W" } else { pin });
        let names = Vec::from_iter(self.capture.channels.iter().map(String::as_str));
        let channel = channel.map(|name| words::choose("channel", &name, &names)).transpose();
        self.wiring.connect(role.map_err(refusal)?, channel.map_err(refusal)?);
        self.wiring.guess_traffic(&self.capture);
        Ok(())
    }

    /// Takes one of `LcdOptions` in place of a guess. An address or a bus has what follows from it
    /// guessed again, so they come first, in that order.
    #[wasm_bindgen(js_name = setOption)]
    pub fn set_option(&mut self, name: &str, value: &str) -> Result<(), JsError> {
        let Self { capture, wiring, wanted } = self;
        let option = LcdOption::parse(name).map_err(refusal)?;
        settings::configure(wanted, option, value).map_err(refusal)?;
        match (option, wanted.address) {
            (LcdOption::Address, Some(address)) => {
                let bus = if wiring.is_i2c() { Bus::Pcf8574 } else { Bus::FourBit };
                Lcd::new(Config { bus, address: Some(address), ..Config::default() })
                    .map_err(|cause| refusal(cause.message()))?;
                wiring.choose_address(capture, address);
            }
            (LcdOption::Bus, _) if wanted.backpack().is_some() != wiring.is_i2c() => {
                let wires = if wiring.is_i2c() { "I²C" } else { "parallel wires" };
                return Err(refusal(format!(
                    "This capture is of {wires}, so its bus is not {value}."
                )));
            }
            (LcdOption::Bus, _) => {
                wiring.backpack = Some(wanted.bus);
                wiring.guess_start(capture);
            }
            (LcdOption::Start, _) => {
                wiring.start = wanted.start;
                wiring.starts_mid_byte &= wanted.start == Start::Ready;
            }
            _ => {}
        }
        Ok(())
    }

    /// Says whether the first pulse is the second half of a byte.
    #[wasm_bindgen(js_name = setMidByte)]
    pub fn set_mid_byte(&mut self, is_mid_byte: bool) {
        self.wiring.starts_mid_byte = is_mid_byte;
    }

    fn config(&self) -> Config {
        Config { timing: self.wanted.timing, ..self.wiring.config(&self.capture, self.wanted) }
    }

    #[wasm_bindgen(js_name = displayOptions)]
    pub fn display_options(&self) -> Result<Ts<ReplayOptions>, JsError> {
        let config = self.config();
        let options = ReplayOptions {
            module: config.module.name,
            bus: config.bus.name(),
            start: config.start.name(),
            timing: config.timing.name(),
            address: config.address,
        };
        Ok(options.into_ts()?)
    }

    /// The bus events, for `Core.applyEvents`.
    pub fn events(&self) -> Result<Vec<u32>, JsError> {
        let events = self.wiring.events_for(&self.capture, self.config()).map_err(refusal)?;
        Ok(events.flat_map(Event::to_words).collect())
    }

    /// What was assumed.
    pub fn notes(&self) -> Vec<String> {
        self.wiring.notes(&self.capture, self.config())
    }
}
