//! Numbers as text, digit for digit as an Uno writes them.

/// avr-libc works out this many digits of a float, and writes zeros for the rest.
const SIGNIFICANT_DIGITS: usize = 8;

/// In lower case. Nothing, for a base that has no digits.
pub fn digits(mut value: u32, base: u8) -> Vec<u8> {
    let (base, mut text) = (u32::from(base), Vec::new());
    while (2..=36).contains(&base) && (value > 0 || text.is_empty()) {
        text.extend(char::from_digit(value % base, base).map(|it| it as u8));
        value /= base;
    }
    text.reverse();
    text
}

/// `Print`'s way: add half of the last place, then peel digits off in 32-bit floats.
pub fn printed(value: f32, places: u8) -> Vec<u8> {
    let word = match value.abs() {
        size if size.is_nan() => "nan",
        f32::INFINITY => "inf",
        size if size > 4_294_967_040.0 => "ovf",
        _ => "",
    };
    if !word.is_empty() {
        return word.into();
    }
    let rounded = value.abs() + (0..places).fold(0.5_f32, |half, _| half / 10.0);
    let mut text = Vec::from(if value < 0.0 { "-" } else { "" });
    text.extend(digits(rounded as u32, 10));
    text.extend((places > 0).then_some(b'.'));
    let mut rest = rounded.fract();
    for _ in 0..places {
        text.extend(digits((rest * 10.0) as u32, 10));
        rest = (rest * 10.0).fract();
    }
    text
}

/// `dtostrf`. A negative `width` pads on the right.
pub fn fixed(value: f32, width: i8, places: u8) -> Vec<u8> {
    let sign = if value.is_sign_negative() && !value.is_nan() { "-" } else { "" };
    let text = match value.abs() {
        size if size.is_nan() => "NAN".into(),
        f32::INFINITY => format!("{sign}INF"),
        size => format!("{sign}{}", decimal(size, places.into())),
    };
    let room = width.unsigned_abs().into();
    if width < 0 { format!("{text:<room$}") } else { format!("{text:>room$}") }.into()
}

/// Halves round up.
fn decimal(size: f32, places: usize) -> String {
    // A leading 0 takes any carry, and the spare places make every digit that matters exact.
    let exact = format!("0{size:.*}", places + 150);
    let whole = exact.find('.').unwrap_or(0);
    let mut digits = Vec::from_iter(exact.bytes().filter(u8::is_ascii_digit));
    let zeros = digits.iter().take_while(|&&it| it == b'0').count();
    let kept = (whole + places).min(zeros + SIGNIFICANT_DIGITS);
    if digits[kept] >= b'5' {
        let carried = digits[..kept].iter().rposition(|&it| it != b'9').unwrap_or(0);
        digits[carried] += 1;
        digits[carried + 1..].fill(b'0');
    }
    digits[kept..].fill(b'0');
    let digits = String::from_utf8_lossy(&digits);
    let start = usize::from(digits.starts_with('0'));
    format!(
        "{}{}{}",
        &digits[start..whole],
        if places > 0 { "." } else { "" },
        &digits[whole..whole + places]
    )
}

/// `atof`: the longest number that `text` starts with, or 0.
pub fn leading_float(text: &[u8]) -> f32 {
    let text = text.trim_ascii_start();
    let prefix = |length| str::from_utf8(&text[..length]).ok()?.parse().ok();
    (1..=text.len().min(48)).rev().find_map(prefix).unwrap_or(0.0)
}
