//! What a part's file gives: the part, its libraries, and the natives that they need.

use crate::board::{Fitting, Maker};
use crate::language::Library;
use crate::library::table::{Table, int};
use crate::machine::{Call, Fault, Value};

/// A part's wiring is a few pins, or a keypad's pins and keys.
const WIRING_BYTES: usize = 128;

/// Pins, with the sketch's names for them in lower case.
pub type PinNames = [(u8, String)];

type Finder = fn(&PinNames) -> Option<Vec<u8>>;

pub struct Kit {
    /// How its controls' ids begin.
    pub kind: &'static str,
    /// It must take any wiring, even none.
    pub make: Maker,
    /// The first attaches the part, by way of [`Kit::attach`].
    pub natives: Table,
    pub libraries: &'static [Library],
    /// Functions of Arduino's core that stand for this part.
    pub core: &'static str,
    /// Whether a write to this I²C address that starts with this byte shows that the part is there.
    pub is_meant: Option<fn(u8, u8) -> bool>,
    /// Its wiring, if the names of a sketch with no library for it show that it is there.
    pub wiring_by_names: Option<Finder>,
}

impl Kit {
    pub const fn new(
        kind: &'static str,
        make: Maker,
        natives: Table,
        libraries: &'static [Library],
    ) -> Self {
        Self { kind, make, natives, libraries, core: "", is_meant: None, wiring_by_names: None }
    }

    pub fn fitting(&self, wiring: Vec<u8>, owner: u16) -> Fitting {
        Fitting { kind: self.kind, make: self.make, wiring, owner }
    }

    /// `byte __kind(void *owner, const void *wiring, size_t size)`, which gives what `__ask` takes.
    pub fn attach(&self, call: &mut Call) -> Result<Value, Fault> {
        let wiring = call.memory.bytes(&call.value(1), call.size(2).min(WIRING_BYTES));
        let index = call.board.attach(self.fitting(wiring, call.size(0) as u16))?;
        call.board.parts[index]
            .1
            .pins()
            .into_iter()
            .for_each(|pin| call.board.check_clash(pin, false, true));
        int(index as i64)
    }
}

/// The first bytes of a wiring, with zeros for those that it lacks.
pub fn first<const COUNT: usize>(wiring: &[u8]) -> [u8; COUNT] {
    std::array::from_fn(|at| wiring.get(at).copied().unwrap_or(0))
}
