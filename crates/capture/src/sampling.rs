//! How finely a capture was sampled.

use crate::{capture::Change, cells::decimal};

/// Analysers' rates whose samples are no whole number of nanoseconds apart, slowest first.
const UNEVEN_MHZ: [f64; 8] = [3.0, 6.0, 12.0, 16.0, 24.0, 32.0, 48.0, 80.0];

/// The nanoseconds between samples at a rate such as `24 MHz`.
pub fn sample_ns(rate: &str) -> Option<f64> {
    let rate = rate.to_lowercase();
    let (number, unit) = rate.split_at(rate.find(char::is_alphabetic).unwrap_or(rate.len()));
    let power = "kmg".chars().position(|prefix| unit.starts_with(prefix)).map_or(0, |at| at + 1);
    let hertz = decimal(number.trim())? * [1.0, 1e3, 1e6, 1e9][power];
    (hertz > 0.0).then_some(1e9 / hertz)
}

/// For a file that names no rate: the coarsest grid that all its changes lie on.
pub fn likely_sample_ns(changes: &[Change]) -> f64 {
    let gaps = changes.windows(2).map(|pair| pair[1].time - pair[0].time);
    let whole = gaps.clone().fold(0, common_divisor) as f64;
    // Each time has been rounded to a nanosecond.
    let fits = |ns: &f64| {
        gaps.clone().all(|gap| (gap as f64 - (gap as f64 / ns).round() * ns).abs() <= 1.0)
    };
    UNEVEN_MHZ.iter().map(|mhz| 1e3 / mhz).filter(|&ns| ns > whole).find(fits).unwrap_or(whole)
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if a == 0 { b } else { common_divisor(b % a, a) }
}
