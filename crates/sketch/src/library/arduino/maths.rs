//! Floating-point functions, and the generator of random numbers.

use crate::library::table::{Table, float, int};
use crate::machine::{Call, Fault, Value};

pub const TABLE: Table = &[
    ("__nextRandom", next_random),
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
    ("pow", |call| slow(call, power(call.float(0), call.float(1)))),
    ("__exactPow", |call| float(call.float(0).powf(call.float(1)))),
    ("atan2", |call| slow(call, call.float(0).atan2(call.float(1)))),
    ("fmod", |call| float(call.float(0) % call.float(1))),
];

/// The AVR has no floating-point unit, so these take a while.
fn slow(call: &mut Call, result: f32) -> Result<Value, Fault> {
    call.board.now += 100_000;
    float(result)
}

/// avr-libc goes by way of a logarithm, and so falls short by a few of the last bits.
fn power(base: f32, exponent: f32) -> f32 {
    let exact = f64::from(base).powf(exponent.into());
    let is_exact = exponent == 1.0 || !exact.is_normal();
    (if is_exact { exact } else { exact * (1.0 - 6e-8 * exact.abs().ln().abs()) }) as f32
}

/// Park and Miller's minimal standard generator, which avr-libc uses too.
fn next_random(call: &mut Call) -> Result<Value, Fault> {
    let seed = Some(i64::from(call.int(0) as i32)).filter(|&it| it != 0).unwrap_or(123_459_876);
    int((seed * 16_807).rem_euclid(0x7FFF_FFFF))
}
