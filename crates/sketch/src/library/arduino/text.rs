//! `String`, and the C functions that are quicker or safer in Rust.

use super::{format, printf};
use crate::language::tree::Shape;
use crate::library::table::{Table, float, int};
use crate::machine::{Call, Fault, Value};

pub const TABLE: Table = &[
    ("__text", |call| text_at(call, &call.value(0))),
    ("__flashText", |call| text_at(call, &call.value(0).in_flash(false))),
    ("__letter", |call| Value::string(vec![call.byte(0)])),
    ("__join", |call| Value::string([call.text(0), call.text(1)].concat())),
    ("__digits", |call| Value::string(format::digits(call.int(0) as u32, call.byte(1)))),
    ("__fixed", |call| {
        Value::string(format::fixed(call.float(0), call.int(1) as i8, call.byte(2)))
    }),
    ("__printed", |call| Value::string(format::printed(call.float(0), call.byte(1)))),
    ("__slice", |call| {
        Value::string(call.text(0).iter().take(call.size(2)).skip(call.size(1)).copied().collect())
    }),
    ("__upper", |call| Value::string(call.text(0).to_ascii_uppercase())),
    ("__lower", |call| Value::string(call.text(0).to_ascii_lowercase())),
    ("__replaced", replaced),
    ("length", |call| int(call.text(0).len() as i64)),
    ("charAt", |call| int(call.text(0).get(call.size(1)).map_or(0, |&it| it as i8))),
    ("c_str", |call| Ok(Value { bits: 1, ..Value::string(call.text(0).into())? })),
    ("compareTo", |call| {
        let [a, b] = [0, 1].map(|at| call.text(at).iter().chain(&[0]).map(|&it| i64::from(it)));
        int(a.zip(b).map(|(a, b)| a - b).find(|&it| it != 0).unwrap_or(0))
    }),
    ("indexOf", |call| {
        int(matches(call).find(|&at| at >= call.size(2)).map_or(-1, |at| at as i64))
    }),
    ("lastIndexOf", |call| {
        int(matches(call).take_while(|&at| at <= call.size(2)).last().map_or(-1, |at| at as i64))
    }),
    ("toFloat", |call| float(format::leading_float(call.text(0)))),
    ("strlen", |call| int(c_string(call, 0).len() as i64)),
    ("strcpy", |call| {
        let text = c_string(call, 1);
        call.memory.put_c_string(&call.value(0), &text).map(|()| call.value(0))
    }),
    ("memmove", |call| {
        call.board.now += 500 * call.size(2) as u64;
        let shape = Shape::Record(call.size(2) as u16);
        let record = call.memory.load(&call.value(1), shape);
        call.memory.store(&call.value(0), shape, &record)?;
        Ok(call.value(0))
    }),
    ("sprintf", |call| print_into(call, usize::MAX, 1)),
    ("snprintf", |call| print_into(call, call.size(1), 2)),
    ("vsprintf", |call| print_into(call, usize::MAX, 1)),
    ("vsnprintf", |call| print_into(call, call.size(1), 2)),
];

fn text_at(call: &Call, pointer: &Value) -> Result<Value, Fault> {
    Value::string(if pointer.bits == 0 {
        Vec::new()
    } else {
        call.memory.c_string(pointer, usize::MAX)
    })
}

fn c_string(call: &mut Call, index: usize) -> Vec<u8> {
    let text = call.memory.c_string(&call.value(index), usize::MAX);
    call.board.now += 400 * text.len() as u64;
    text
}

/// Where the second text is in the first.
fn matches<'a>(call: &'a Call) -> impl Iterator<Item = usize> + 'a {
    (0..call.text(0).len()).filter(|&at| call.text(0)[at..].starts_with(call.text(1)))
}

fn replaced(call: &mut Call) -> Result<Value, Fault> {
    let (mut rest, old, mut result) = (call.text(0), call.text(1), Vec::new());
    while let ([first, after @ ..], ..=crate::limits::STRING_BYTES) = (rest, result.len()) {
        let found = rest.strip_prefix(old).filter(|_| !old.is_empty());
        result.extend_from_slice(if found.is_some() {
            call.text(2)
        } else {
            std::slice::from_ref(first)
        });
        rest = found.unwrap_or(after);
    }
    Value::string(result)
}

fn print_into(call: &mut Call, room: usize, format: usize) -> Result<Value, Fault> {
    let pattern = c_string(call, format);
    let text = printf::format(&pattern, &call.value(format + 1), call.memory)?;
    call.board.now += 10_000 * text.len() as u64;
    if let Some(most) = room.checked_sub(1) {
        call.memory.put_c_string(&call.value(0), &text[..text.len().min(most)])?;
    }
    int(text.len() as i64)
}
