//! Bytes, as on the AVR, with a record beside them of what each pointer may reach.
//!
//! An Uno lets a pointer stray and goes on. What lies beside a variable there is the linker's choice,
//! so here a stray byte is kept apart: it reads back as it was written, and harms nothing.

use super::value::{Fault, Origin, Value};
use crate::language::arithmetic::Number;
use crate::language::tree::{Bits, Shape, Span};
use crate::limits;
use dotglass_emulator::{Remark, Stray};
use std::{cell::Cell, collections::BTreeMap};

pub struct Memory {
    bytes: Vec<u8>,
    /// At the first byte of each value.
    origins: Vec<Origin>,
    /// What was written outside a variable, by the variable's address and then its own.
    strays: BTreeMap<(u16, usize), (u8, Origin)>,
    /// The size of each block that `malloc` has given out, by its offset in the heap.
    blocks: BTreeMap<usize, usize>,
    /// Where the globals end and the stack begins. The heap follows the stack.
    pub stack_start: usize,
    /// Set when something that outlives a call gets a different value.
    pub have_globals_changed: bool,
    /// The first misuse since this was last taken.
    pub misuse: Cell<Option<Remark>>,
}

fn from_bytes(bytes: &[u8]) -> i64 {
    bytes.iter().rev().fold(0, |all, &byte| all << 8 | i64::from(byte))
}

impl Memory {
    pub fn new(globals: &[u8]) -> Self {
        let (origins, stack_start) = (vec![Origin::None; globals.len()], globals.len());
        let (strays, blocks, misuse) = Default::default();
        Self {
            bytes: globals.into(),
            origins,
            strays,
            blocks,
            stack_start,
            have_globals_changed: false,
            misuse,
        }
    }

    pub fn reserve(&mut self, end: usize) {
        if end > self.bytes.len() {
            self.bytes.resize(end, 0);
            self.origins.resize(end, Origin::None);
        }
    }

    pub fn heap_start(&self) -> usize {
        self.stack_start + limits::STACK_BYTES
    }

    fn note(&self, remark: Remark) {
        self.misuse.set(self.misuse.get().or(Some(remark)));
    }

    #[inline]
    fn is_within(pointer: &Value, size: usize) -> bool {
        matches!(pointer.origin, Origin::Variable { own, .. } if own.holds(pointer.address(), size))
    }

    #[inline]
    pub fn load(&self, pointer: &Value, shape: Shape) -> Value {
        match shape {
            Shape::Number(number) => self.number(pointer, number.size(), number),
            Shape::Bits(number, bits @ Bits { shift, width }) => {
                let spare = 64 - u32::from(width);
                let top = self.number(pointer, bits.size(), Number::U64).bits >> shift << spare;
                (if number.is_signed() { top >> spare } else { (top as u64 >> spare) as i64 })
                    .into()
            }
            Shape::String => Value { bits: 0, origin: self.cell(pointer, 0).1 },
            Shape::Record(size) => {
                let record = (0..size.into()).map(|offset| self.cell(pointer, offset)).unzip();
                Value { bits: 0, origin: Origin::Record(std::rc::Rc::new(record)) }
            }
        }
    }

    #[inline]
    fn number(&self, pointer: &Value, size: usize, number: Number) -> Value {
        let at = pointer.address();
        let (bits, origin) = if Self::is_within(pointer, size) {
            (from_bytes(&self.bytes[at..at + size]), self.origins[at].clone())
        } else {
            (from_bytes(&self.bytes(pointer, size)), self.cell(pointer, 0).1)
        };
        Value { bits: number.wrap(bits), origin }
    }

    /// One byte, wherever `pointer` points.
    fn cell(&self, pointer: &Value, offset: usize) -> (u8, Origin) {
        let at = pointer.address() + offset;
        match &pointer.origin {
            Origin::Variable { own, whole } => {
                if !own.holds(at, 1) {
                    self.note(Remark::OutOfBounds(Stray::Read));
                }
                if whole.holds(at, 1) {
                    return (self.bytes[at], self.origins[at].clone());
                }
                self.strays.get(&(whole.0, at)).cloned().unwrap_or_default()
            }
            Origin::Flash { own, .. } => {
                self.note(Remark::ProgmemAsRam);
                // Junk, which as text ends after a few characters.
                let nth = at.wrapping_sub(own.0.into()) % 6;
                (if nth == 5 { 0 } else { 0xA1 + (at * 37 % 63) as u8 }, Origin::None)
            }
            Origin::Text(text) if (1..=text.len() + 1).contains(&at) => {
                (text.get(at - 1).copied().unwrap_or(0), Origin::None)
            }
            _ => {
                self.note(Remark::OutOfBounds(Stray::Read));
                Default::default()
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
            (Shape::Bits(_, bits @ Bits { shift, width }), _) => {
                let (old, mask) =
                    (self.number(pointer, bits.size(), Number::U64).bits, !(-1 << width) << shift);
                self.put(
                    pointer,
                    &(old & !mask | value.bits << shift & mask).to_le_bytes()[..bits.size()],
                    &[],
                )
            }
        }
    }

    /// Bytes beyond `origins` get none.
    #[inline]
    pub fn put(&mut self, pointer: &Value, bytes: &[u8], origins: &[Origin]) -> Result<(), Fault> {
        let is_within = Self::is_within(pointer, bytes.len());
        for (index, at) in (pointer.address()..).take(bytes.len()).enumerate() {
            let (byte, origin) = (bytes[index], origins.get(index).unwrap_or(&Origin::None));
            let is_real = is_within || self.put_astray(pointer, at, byte, origin)?;
            if is_real && (self.bytes[at] != byte || self.origins[at] != *origin) {
                (self.bytes[at], self.origins[at]) = (byte, origin.clone());
                self.have_globals_changed |= at < self.stack_start || at >= self.heap_start();
            }
        }
        Ok(())
    }

    /// Returns whether `at` is in the variable after all, as another of its members.
    #[cold]
    fn put_astray(
        &mut self,
        pointer: &Value,
        at: usize,
        byte: u8,
        origin: &Origin,
    ) -> Result<bool, Fault> {
        let whole = match pointer.origin {
            Origin::Variable { whole, .. } => whole,
            Origin::Flash { .. } => {
                self.note(Remark::ProgmemAsRam);
                return Ok(false);
            }
            Origin::Text(_) => {
                return Err(
                    "A String cannot be changed through c_str(). Copy it with toCharArray()."
                        .into(),
                );
            }
            _ if pointer.address() < 0x100 => {
                return Err("This writes through a null pointer, which crashes an Uno. Was it never set, or has new run out of memory?".into());
            }
            _ => return Err("This pointer does not point at any variable.".into()),
        };
        self.note(Remark::OutOfBounds(Stray::Write));
        if !whole.holds(at, 1) {
            let new = (byte, origin.clone());
            self.have_globals_changed |=
                self.strays.insert((whole.0, at), new.clone()) != Some(new);
        }
        if self.strays.len() > limits::STRAY_BYTES {
            return Err("This has written 2 KB out of bounds, which is all of an Uno's memory and crashes it.".into());
        }
        Ok(whole.holds(at, 1))
    }

    pub fn bytes(&self, pointer: &Value, count: usize) -> Vec<u8> {
        (0..count).map(|offset| self.cell(pointer, offset).0).collect()
    }

    /// The text up to its 0, or its first `most` bytes.
    pub fn c_string(&self, pointer: &Value, most: usize) -> Vec<u8> {
        let earlier = self.misuse.take();
        let text = Vec::from_iter(
            (0..most).map(|offset| self.cell(pointer, offset).0).take_while(|&byte| byte != 0),
        );
        let misuse = self.misuse.take().map(|remark| match (remark, &pointer.origin) {
            (Remark::OutOfBounds(_), Origin::Variable { .. }) if Self::is_within(pointer, 1) => {
                Remark::OutOfBounds(Stray::UnendedText)
            }
            (Remark::OutOfBounds(_), Origin::Variable { .. }) => {
                Remark::OutOfBounds(Stray::MovedText)
            }
            _ => remark,
        });
        self.misuse.set(earlier.or(misuse));
        text
    }

    /// Writes `text` and a 0 after it.
    pub fn put_c_string(&mut self, pointer: &Value, text: &[u8]) -> Result<(), Fault> {
        if let Origin::Variable { own, .. } = pointer.origin
            && Self::is_within(pointer, 1)
            && !Self::is_within(pointer, text.len() + 1)
        {
            let needed = pointer.address() - usize::from(own.0) + text.len() + 1;
            self.note(Remark::OutOfBounds(Stray::LongText(needed as u16)));
        }
        self.put(pointer, &[text, &[0]].concat(), &[])
    }

    /// Zeroed bytes from the first gap that holds them, or the null pointer.
    pub fn allocate(&mut self, size: usize) -> Result<Value, Fault> {
        // As on the AVR, a block takes two bytes more.
        let (mut start, taken) = (0, size.max(2) + 2);
        for (&block, &length) in &self.blocks {
            if block - start >= taken {
                break;
            }
            start = block + length;
        }
        if start + taken > limits::HEAP_BYTES {
            return Ok(0.into());
        }
        self.blocks.insert(start, taken);
        self.reserve(self.heap_start() + start + taken);
        let pointer =
            Value::pointer(self.heap_start() + start, Span { start: 0, size: size as u16 });
        self.have_globals_changed = true;
        self.put(&pointer, &vec![0; size], &[]).map(|()| pointer)
    }

    pub fn free(&mut self, pointer: &Value) {
        self.blocks.remove(&pointer.address().wrapping_sub(self.heap_start()));
    }
}
