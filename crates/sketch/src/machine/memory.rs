//! Bytes, as on the AVR, with a record beside them of what each pointer may reach.

use crate::language::NO_JOINING;
use crate::language::arithmetic::Number;
use crate::language::tree::{Shape, Span};
use crate::limits;
use std::{ops::Range, rc::Rc};

/// Why the run stops. The machine adds the line.
pub type Fault = String;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Origin {
    #[default]
    None,
    /// The variable that a pointer was taken from.
    Variable { start: u16, end: u16 },
    /// A `String`'s text. With bits other than 0, the value points at byte `bits - 1` of it.
    Text(Rc<Vec<u8>>),
    /// A struct on its way from one place to another.
    Record(Rc<(Vec<u8>, Vec<Origin>)>),
}

#[derive(Clone, Debug, Default)]
pub struct Value {
    pub bits: i64,
    pub origin: Origin,
}

impl From<i64> for Value {
    fn from(bits: i64) -> Self {
        Self { bits, origin: Origin::None }
    }
}

impl Value {
    pub fn pointer(base: usize, Span { start, size }: Span) -> Self {
        let start = base as u16 + start;
        Self { bits: start.into(), origin: Origin::Variable { start, end: start + size } }
    }

    pub fn string(text: Vec<u8>) -> Result<Self, Fault> {
        if text.len() > limits::STRING_BYTES {
            return Err(
                "This text has grown past 2,048 characters, which is all of an Uno's memory."
                    .into(),
            );
        }
        Ok(Self { bits: 0, origin: Origin::Text(text.into()) })
    }

    pub fn text(&self) -> &[u8] {
        if let Origin::Text(text) = &self.origin { text } else { &[] }
    }

    pub fn moved(&self, bytes: i64) -> Self {
        Self { bits: Number::U16.wrap(self.bits.wrapping_add(bytes)), origin: self.origin.clone() }
    }
}

pub struct Memory {
    bytes: Vec<u8>,
    /// At the first byte of each value.
    origins: Vec<Origin>,
    /// Where the globals end and the stack begins.
    pub stack_start: usize,
    /// Set when a global gets a different value.
    pub have_globals_changed: bool,
}

impl Memory {
    pub fn new(globals: &[u8]) -> Self {
        let (origins, stack_start) = (vec![Origin::None; globals.len()], globals.len());
        Self { bytes: globals.into(), origins, stack_start, have_globals_changed: false }
    }

    pub fn reserve(&mut self, end: usize) {
        if end > self.bytes.len() {
            self.bytes.resize(end, 0);
            self.origins.resize(end, Origin::None);
        }
    }

    #[inline]
    pub fn range(&self, pointer: &Value, size: usize) -> Result<Range<usize>, Fault> {
        let at = pointer.bits as u16 as usize;
        match pointer.origin {
            Origin::Variable { start, end } if at >= start.into() && at + size <= end.into() => {
                Ok(at..at + size)
            }
            _ => Err(stray(pointer)),
        }
    }

    #[inline]
    pub fn load(&self, pointer: &Value, shape: Shape) -> Result<Value, Fault> {
        match (shape, &pointer.origin) {
            (Shape::Number(number), Origin::Text(_)) if number.size() == 1 => {
                Ok(number.wrap(self.byte(pointer, 0)?.into()).into())
            }
            (Shape::Number(number), _) => {
                let range = self.range(pointer, number.size())?;
                let origin = self.origins[range.start].clone();
                let bits =
                    self.bytes[range].iter().rev().fold(0, |all, &byte| all << 8 | i64::from(byte));
                Ok(Value { bits: number.wrap(bits), origin })
            }
            (Shape::String, _) => {
                Ok(Value { bits: 0, origin: self.origins[self.range(pointer, 1)?.start].clone() })
            }
            (Shape::Record(size), _) => {
                let range = self.range(pointer, size.into())?;
                let record = (self.bytes[range.clone()].into(), self.origins[range].into());
                Ok(Value { bits: 0, origin: Origin::Record(record.into()) })
            }
        }
    }

    #[inline]
    pub fn store(&mut self, pointer: &Value, shape: Shape, value: &Value) -> Result<(), Fault> {
        let (bytes, origin) = (value.bits.to_le_bytes(), std::slice::from_ref(&value.origin));
        match (shape, &value.origin) {
            (Shape::Record(_), Origin::Record(record)) => self.put(pointer, &record.0, &record.1),
            // A record is never kept as an origin, so none can come to hold another.
            (Shape::Record(_), _) | (_, Origin::Record(_)) => Ok(()),
            (Shape::String, _) => self.put(pointer, &[0], origin),
            (Shape::Number(number), _) => self.put(
                pointer,
                &bytes[..number.size()],
                if number.size() > 1 { origin } else { &[] },
            ),
        }
    }

    /// Bytes beyond `origins` get none.
    #[inline]
    pub fn put(&mut self, pointer: &Value, bytes: &[u8], origins: &[Origin]) -> Result<(), Fault> {
        for (index, at) in self.range(pointer, bytes.len())?.enumerate() {
            let origin = origins.get(index).unwrap_or(&Origin::None);
            if self.bytes[at] != bytes[index] || self.origins[at] != *origin {
                (self.bytes[at], self.origins[at]) = (bytes[index], origin.clone());
                self.have_globals_changed |= at < self.stack_start;
            }
        }
        Ok(())
    }

    pub fn byte(&self, pointer: &Value, offset: usize) -> Result<u8, Fault> {
        let Origin::Text(text) = &pointer.origin else {
            return Ok(self.bytes[self.range(&pointer.moved(offset as i64), 1)?.start]);
        };
        let at = (pointer.bits as u16 as usize + offset).wrapping_sub(1);
        text.get(at)
            .copied()
            .or((at == text.len()).then_some(0))
            .ok_or_else(|| "This reads outside the String's text.".into())
    }

    pub fn bytes(&self, pointer: &Value, count: usize) -> Result<Vec<u8>, Fault> {
        (0..count).map(|offset| self.byte(pointer, offset)).collect()
    }

    /// The text up to its 0, or its first `most` bytes.
    pub fn c_string(&self, pointer: &Value, most: usize) -> Result<Vec<u8>, Fault> {
        let read = |offset| match self.byte(pointer, offset) {
            Err(_) if offset > 0 => {
                Err("This text has no final 0, so reading it runs past the end of its array."
                    .into())
            }
            Err(fault) if matches!(pointer.origin, Origin::Variable { .. }) => {
                Err(format!("{fault} {NO_JOINING}"))
            }
            byte => byte,
        };
        (0..most).map(read).take_while(|byte| *byte != Ok(0)).collect()
    }

    /// Writes `text` and a 0 after it.
    pub fn put_c_string(&mut self, pointer: &Value, text: &[u8]) -> Result<(), Fault> {
        self.range(pointer, 1)?;
        let size = text.len() + 1;
        self.put(pointer, &[text, &[0]].concat(), &[]).map_err(|_| {
            format!(
                "This text needs {size} chars with its final 0, more than the array has room for."
            )
        })
    }
}

#[cold]
fn stray(pointer: &Value) -> Fault {
    match pointer.origin {
        Origin::Variable { start, end } => {
            let (offset, size) = (pointer.bits.wrapping_sub(start.into()) as i16, end - start);
            format!(
                "This is out of bounds: it reaches byte {offset} of a variable of {size} bytes."
            )
        }
        Origin::Text(_) => {
            "A String cannot be changed through c_str(). Copy it with toCharArray().".into()
        }
        _ if pointer.bits == 0 => "This uses a null pointer.".into(),
        _ => "This pointer does not point at any variable.".into(),
    }
}
