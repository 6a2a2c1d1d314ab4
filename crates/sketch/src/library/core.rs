//! Time, pins, the serial port and maths.

use super::table::{Table, float, int};
use crate::machine::{Call, Fault, Value};

pub const TABLE: Table = &[
    ("millis", |call| int(call.board.millis())),
    ("micros", |call| int(call.board.micros())),
    ("delay", |call| wait(call, u64::from(call.int(0) as u32) * 1_000_000)),
    // The core counts quarters of a microsecond in 16 bits.
    ("delayMicroseconds", |call| wait(call, (call.size(0) as u64 & 0x3FFF) * 1000)),
    ("pinMode", |call| {
        let (pin, mode) = (call.byte(0), call.int(1));
        call.act(|board| board.set_mode(pin, mode))
    }),
    ("digitalWrite", |call| {
        let (pin, is_high) = (call.byte(0), call.int(1) != 0);
        call.act(|board| board.write_pin(pin, is_high))
    }),
    ("digitalRead", |call| int(call.board.read_digital(call.byte(0)))),
    ("analogRead", |call| int(call.board.read_analog(call.byte(0)))),
    ("pulseIn", |call| int(call.board.read_pulse(call.byte(0), call.int(2) as u32))),
    ("srandom", |call| {
        call.board.random = call.int(0) as u32;
        int(0)
    }),
    ("__random", random),
    ("__serialBegin", |call| {
        call.board.serial.open(call.int(0));
        int(0)
    }),
    ("__serialEnd", |call| call.act(|board| board.serial.is_open = false)),
    ("Stream::available", |call| int(call.board.serial_available() as i64)),
    ("Stream::read", |call| int(call.board.serial_read(true))),
    ("Stream::peek", |call| int(call.board.serial_read(false))),
    ("Stream::flush", |call| call.act(|board| board.serial_flush())),
    ("Stream::getTimeout", |call| int(call.board.serial.timeout_ms)),
    ("Stream::setTimeout", |call| {
        call.board.serial.timeout_ms = call.int(1);
        int(0)
    }),
    ("sqrt", |call| slow(call, call.float(0).sqrt())),
    ("sin", |call| slow(call, call.float(0).sin())),
    ("cos", |call| slow(call, call.float(0).cos())),
    ("tan", |call| slow(call, call.float(0).tan())),
    ("asin", |call| slow(call, call.float(0).asin())),
    ("acos", |call| slow(call, call.float(0).acos())),
    ("atan", |call| slow(call, call.float(0).atan())),
    ("exp", |call| slow(call, call.float(0).exp())),
    ("log", |call| slow(call, call.float(0).ln())),
    ("log10", |call| slow(call, call.float(0).log10())),
    ("floor", |call| float(call.float(0).floor())),
    ("ceil", |call| float(call.float(0).ceil())),
    ("trunc", |call| float(call.float(0).trunc())),
    ("roundf", |call| float(call.float(0).round())),
    ("fabs", |call| float(call.float(0).abs())),
    ("pow", |call| slow(call, call.float(0).powf(call.float(1)))),
    ("atan2", |call| slow(call, call.float(0).atan2(call.float(1)))),
    ("fmod", |call| float(call.float(0) % call.float(1))),
];

fn wait(call: &mut Call, ns: u64) -> Result<Value, Fault> {
    call.act(|board| board.wait(ns))
}

/// The AVR has no floating-point unit, so these take a while.
fn slow(call: &mut Call, result: f32) -> Result<Value, Fault> {
    call.board.now += 100_000;
    float(result)
}

/// Park and Miller's minimal standard generator, which avr-libc uses too.
fn random(call: &mut Call) -> Result<Value, Fault> {
    let seed =
        if call.board.random == 0 { 123_459_876 } else { i64::from(call.board.random as i32) };
    call.board.random = (seed * 16_807).rem_euclid(0x7FFF_FFFF) as u32;
    call.board.note_effect();
    int(call.board.random)
}
