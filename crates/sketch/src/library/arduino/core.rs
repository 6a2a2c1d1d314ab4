//! Memory, time, pins and interrupts.

use crate::library::table::{Table, int};
use crate::machine::{Call, Fault, Origin, Value};

const PWM_PINS: [u8; 6] = [3, 5, 6, 9, 10, 11];

pub const TABLE: Table = &[
    ("__fromFlash", |call| Ok(call.value(0).in_flash(false))),
    ("__toFlash", |call| Ok(call.value(0).in_flash(true))),
    ("malloc", |call| call.memory.allocate(call.size(0))),
    ("free", |call| {
        call.memory.free(&call.value(0));
        int(0)
    }),
    ("__extent", |call| match call.value(0).origin {
        Origin::Variable { whole, .. } => int(whole.1 - whole.0),
        _ => int(0),
    }),
    ("millis", |call| int(call.board.millis())),
    ("micros", |call| int(call.board.micros())),
    ("delay", |call| sleep(call, u64::from(call.int(0) as u32) * 1_000_000)),
    // The core counts quarters of a microsecond in 16 bits.
    ("delayMicroseconds", |call| sleep(call, (call.size(0) as u64 & 0x3FFF) * 1000)),
    ("_delay_us", |call| sleep(call, (f64::from(call.float(0)).min(1e12) * 1000.0) as u64)),
    ("pinMode", |call| {
        let (pin, mode) = (call.byte(0), call.byte(1));
        call.act(|board| board.set_mode(pin, mode))
    }),
    ("digitalWrite", |call| {
        let (pin, is_high) = (call.byte(0), call.int(1) != 0);
        call.act(|board| board.write_pin(pin, if is_high { 255 } else { 0 }))
    }),
    ("analogWrite", |call| {
        let (pin, duty) = (call.byte(0), call.int(1));
        let has_timer = PWM_PINS.contains(&pin) || call.board.is_other_board;
        call.board.set_mode(pin, 1);
        call.act(|board| {
            board.write_pin(pin, if has_timer { duty as u8 } else { 255 * u8::from(duty > 127) })
        })
    }),
    ("digitalRead", |call| int(call.board.read_digital(call.byte(0)))),
    ("analogRead", |call| int(call.board.read_analog(call.byte(0)))),
    ("attachInterrupt", |call| {
        let (number, function, mode) = (call.byte(0), call.size(1) as u16, call.byte(2));
        call.act(|board| board.attach_interrupt(number, function, mode))
    }),
    ("interrupts", |call| call.act(|board| board.allow_interrupts(true))),
    ("noInterrupts", |call| call.act(|board| board.allow_interrupts(false))),
    ("__ask", ask),
    ("__tell", |call| {
        call.board.wake();
        ask(call)
    }),
];

fn sleep(call: &mut Call, ns: u64) -> Result<Value, Fault> {
    call.act(|board| board.sleep(ns))
}

fn ask(call: &mut Call) -> Result<Value, Fault> {
    let (index, request, value, now) = (call.size(0), call.byte(1), call.int(2), call.board.now);
    call.board.wait(0);
    int(call.board.parts.get_mut(index).map_or(0, |it| it.1.ask(request, value, now) as i32))
}
