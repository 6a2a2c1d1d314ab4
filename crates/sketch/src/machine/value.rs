//! What the machine computes with: bits, and for a pointer what it may reach.

use crate::language::arithmetic::Number;
use crate::language::tree::Span;
use crate::limits;
use std::rc::Rc;

/// Why the run stops. The machine adds the line.
pub type Fault = String;

/// From a first byte to the one after the last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent(pub u16, pub u16);

impl Extent {
    #[inline]
    pub fn holds(self, at: usize, size: usize) -> bool {
        at >= self.0.into() && at + size <= self.1.into()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Origin {
    #[default]
    None,
    /// The variable that a pointer was taken from. `own` is less than `whole` for a member.
    Variable { own: Extent, whole: Extent },
    /// The same, for what is `PROGMEM`.
    Flash { own: Extent, whole: Extent },
    /// A `String`'s text. With bits other than 0, the value points at byte `bits - 1` of it.
    Text(Rc<Vec<u8>>),
    /// An object on its way from one place to another.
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
        let own = Extent(start, start + size);
        Self { bits: start.into(), origin: Origin::Variable { own, whole: own } }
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

    #[inline]
    pub fn address(&self) -> usize {
        (self.bits as u16).into()
    }

    pub fn moved(&self, bytes: i64) -> Self {
        Self { bits: Number::U16.wrap(self.bits.wrapping_add(bytes)), origin: self.origin.clone() }
    }

    /// The same pointer, meant for only `size` bytes, if its variable has those.
    pub fn narrowed(mut self, size: usize) -> Self {
        let at = self.address();
        if let Origin::Variable { own, whole } | Origin::Flash { own, whole } = &mut self.origin
            && whole.holds(at, size)
        {
            *own = Extent(at as u16, (at + size) as u16);
        }
        self
    }

    /// The same pointer, into flash or else into RAM. Here the two are one memory.
    pub fn in_flash(mut self, is_in_flash: bool) -> Self {
        if let Origin::Variable { own, whole } | Origin::Flash { own, whole } = self.origin {
            self.origin = if is_in_flash {
                Origin::Flash { own, whole }
            } else {
                Origin::Variable { own, whole }
            };
        }
        self
    }
}
