//! Sensors, clocks and the like. Each is a Rust file, its libraries' headers, and a line in [`KITS`].

mod barometer;
mod buzzer;
mod dht;
mod ds18b20;
mod eeprom;
mod encoder;
mod gauges;
mod ir;
mod keypad;
mod kit;
mod mains;
mod neopixel;
mod rfid;
mod rtc;
mod scale;
mod servo;
mod software_serial;
mod thermocouple;
mod ultrasonic;

use super::table::{Table, int};
pub use kit::Kit;

pub const KITS: &[Kit] = &[
    barometer::KIT,
    buzzer::KIT,
    dht::KIT,
    ds18b20::KIT,
    eeprom::KIT,
    encoder::KIT,
    ir::KIT,
    keypad::KIT,
    mains::KIT,
    neopixel::KIT,
    rfid::KIT,
    rtc::KIT,
    scale::KIT,
    servo::KIT,
    software_serial::KIT,
    thermocouple::KIT,
    ultrasonic::KIT,
];

pub const TABLE: Table = &[("__summon", |call| {
    let (address, first) = (call.byte(0), call.byte(1));
    for kit in KITS.iter().filter(|it| it.is_meant.is_some_and(|is_meant| is_meant(address, first)))
    {
        call.board.attach(kit.fitting(Vec::new(), 0))?;
    }
    int(0)
})];
