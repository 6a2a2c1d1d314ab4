//! `sprintf` as Arduino links it: no floats, and no `*` for a width.

use super::format::digits;
use crate::language::{arithmetic::Number, tree::Shape};
use crate::limits::STRING_BYTES;
use crate::machine::{Fault, Memory, Value};

/// `arguments` points at the values, one after another. A `%d` given a `long` takes half of it, as on an Uno.
pub fn format(mut pattern: &[u8], arguments: &Value, memory: &Memory) -> Result<Vec<u8>, Fault> {
    let mut offset = -2;
    let mut word = || {
        offset += 2;
        memory.load(&arguments.moved(offset), Shape::Number(Number::U16))
    };
    let mut text = Vec::new();
    while let [first, rest @ ..] = pattern {
        pattern = rest;
        if *first != b'%' {
            text.push(*first);
            continue;
        }
        let flags = take(&mut pattern, |it| b"-+ #0".contains(it));
        let width = number(&mut pattern);
        let precision =
            (!take(&mut pattern, |&it| it == b'.').is_empty()).then(|| number(&mut pattern));
        let is_long = take(&mut pattern, |it| b"lh".contains(it)).contains(&b'l');
        let Some((&letter, rest)) = pattern.split_first() else { break };
        pattern = rest;
        let (prefix, body) = match letter {
            b'%' => ("", vec![b'%']),
            b'c' => ("", vec![word().bits as u8]),
            b's' => ("", memory.c_string(&word(), precision.unwrap_or(usize::MAX))),
            b'S' => ("", memory.c_string(&word().in_flash(false), precision.unwrap_or(usize::MAX))),
            b'e'..=b'g' | b'E'..=b'G' => {
                _ = [word(), word()];
                ("", vec![b'?'])
            }
            b'd' | b'i' | b'u' | b'o' | b'x' | b'X' => {
                let low = word().bits;
                let signed =
                    if is_long { (low | word().bits << 16) as i32 } else { (low as i16).into() };
                integer(
                    letter,
                    flags,
                    precision,
                    signed,
                    if is_long { signed as u32 } else { low as u32 },
                )
            }
            // Anything else ends the output.
            _ => break,
        };
        let padding = width.saturating_sub(prefix.len() + body.len());
        let has_zeros = flags.contains(&b'0') && precision.is_none() && b"diuoxX".contains(&letter);
        let at = if flags.contains(&b'-') { 2 } else { usize::from(has_zeros) };
        let (fill, mut parts) =
            (vec![if at == 1 { b'0' } else { b' ' }; padding], vec![prefix.as_bytes(), &body]);
        parts.insert(at, &fill);
        text.extend(parts.concat());
        if text.len() > STRING_BYTES {
            return Value::string(text).map(|_| Vec::new());
        }
    }
    Ok(text)
}

fn integer(
    letter: u8,
    flags: &[u8],
    precision: Option<usize>,
    signed: i32,
    unsigned: u32,
) -> (&'static str, Vec<u8>) {
    let marked = |prefix| if flags.contains(&b'#') && unsigned != 0 { prefix } else { "" };
    let sign = [
        (letter != b'u' && signed < 0, "-"),
        (flags.contains(&b'+'), "+"),
        (flags.contains(&b' '), " "),
    ];
    let sign = sign.into_iter().find(|it| it.0).map_or("", |it| it.1);
    let (prefix, mut body) = match letter {
        b'u' => (sign, digits(unsigned, 10)),
        b'o' => (marked("0"), digits(unsigned, 8)),
        b'x' => (marked("0x"), digits(unsigned, 16)),
        b'X' => (marked("0X"), digits(unsigned, 16).to_ascii_uppercase()),
        _ => (sign, digits(signed.unsigned_abs(), 10)),
    };
    body.splice(..0, vec![b'0'; precision.unwrap_or(0).saturating_sub(body.len())]);
    (prefix, body)
}

fn take<'a>(text: &mut &'a [u8], fits: impl Fn(&u8) -> bool) -> &'a [u8] {
    let (taken, rest) = text.split_at(text.iter().take_while(|it| fits(it)).count());
    *text = rest;
    taken
}

/// Widths are kept in a byte.
fn number(text: &mut &[u8]) -> usize {
    take(text, u8::is_ascii_digit)
        .iter()
        .fold(0, |all, it| (all * 10 + usize::from(it - b'0')) % 256)
}
