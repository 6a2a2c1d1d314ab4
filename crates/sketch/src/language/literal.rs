//! The values of numbers, characters and strings as they are written.

use crate::language::arithmetic::{Number, from_float};
use crate::language::lexer::Token;
use dotglass_text::Mistake;

/// A number, with the first type that holds it.
pub fn number(token: &Token) -> Result<(i64, Number), Mistake> {
    let text = token.text.to_ascii_lowercase();
    let wrong = |why: &str| token.place.mistake(format!("{} is not a number{why}.", token.text));
    let radix = match text.as_bytes() {
        [b'0', b'x', ..] => 16,
        [b'0', b'b', ..] => 2,
        _ if text.contains(['.', 'e']) => {
            let value = text.strip_suffix(['f', 'l']).unwrap_or(&text).parse();
            return value.map(|it| (from_float(it), Number::Float)).map_err(|_| wrong(""));
        }
        [b'0', ..] => 8,
        _ => 10,
    };
    let digits = text.trim_end_matches(['u', 'l']);
    let suffix = &text[digits.len()..];
    let digits = if matches!(radix, 2 | 16) { &digits[2..] } else { digits };
    let value = u64::from_str_radix(digits, radix).map_err(|_| match radix {
        8 if digits.contains(['8', '9']) => wrong(": a leading 0 means octal"),
        _ => wrong(" that fits in 64 bits"),
    })?;
    let (is_unsigned, least_bytes) =
        (suffix.contains('u'), 2 << suffix.matches('l').count().min(2));
    let all = [Number::I16, Number::U16, Number::I32, Number::U32, Number::I64];
    let fits = |it: &Number| {
        let may_be = if it.is_signed() { !is_unsigned } else { is_unsigned || radix != 10 };
        may_be && it.size() >= least_bytes && i64::try_from(value).is_ok_and(|v| it.wrap(v) == v)
    };
    Ok((value as i64, all.into_iter().find(fits).unwrap_or(Number::U64)))
}

/// A `char`, or an `int` if there are several bytes between the quotes.
pub fn character(token: &Token) -> Result<(i64, Number), Mistake> {
    let bytes = text(token)?;
    let number = match bytes.len() {
        0 => return Err(token.place.mistake("There is no character between these quotes.")),
        1 => Number::Char,
        _ => Number::I16,
    };
    let value = bytes.iter().fold(0, |all, &byte| all << 8 | i64::from(byte));
    Ok((number.wrap(value), number))
}

/// The bytes between the quotes. Like the Arduino IDE, this writes text as UTF-8.
pub fn text(token: &Token) -> Result<Vec<u8>, Mistake> {
    let (mut rest, mut bytes) = (&token.text.as_bytes()[1..token.text.len() - 1], Vec::new());
    while let [first, after @ ..] = rest {
        rest = after;
        let [letter, after @ ..] = rest else {
            bytes.push(*first);
            break;
        };
        match (first, letter) {
            (b'\\', b'0'..=b'7') => bytes.push(digits(&mut rest, 8, 3) as u8),
            (b'\\', b'x' | b'u' | b'U') => {
                rest = after;
                if !rest.first().is_some_and(u8::is_ascii_hexdigit) {
                    let reason = format!("\\{} needs hex digits after it.", char::from(*letter));
                    return Err(token.place.mistake(reason));
                }
                if *letter == b'x' {
                    // It takes every hex digit that follows, and keeps the last two.
                    bytes.push(digits(&mut rest, 16, usize::MAX) as u8);
                } else {
                    let code = digits(&mut rest, 16, if *letter == b'u' { 4 } else { 8 });
                    bytes.extend(char::from_u32(code).unwrap_or('?').to_string().bytes());
                }
            }
            (b'\\', _) => {
                rest = after;
                let named = b"abefnrtv".iter().position(|it| it == letter);
                bytes.push(named.map_or(*letter, |at| b"\x07\x08\x1B\x0C\n\r\t\x0B"[at]));
            }
            _ => bytes.push(*first),
        }
    }
    Ok(bytes)
}

fn digits(rest: &mut &[u8], radix: u32, most: usize) -> u32 {
    let all = rest.iter().take(most).map_while(|&it| char::from(it).to_digit(radix));
    let (count, value) = all
        .fold((0, 0), |(count, value): (_, u32), it| (count + 1, value.wrapping_mul(radix) + it));
    *rest = &rest[count..];
    value
}
