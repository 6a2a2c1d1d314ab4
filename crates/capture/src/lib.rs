//! A logic analyser's CSV, VCD or sigrok session becomes timed events on a display's wires.
//!
//! ```
//! use dotglass_capture::{Reader, Wiring};
//! use dotglass_emulator::{Pins, Signal};
//!
//! let capture = Reader::new(b"Time [s],RS,EN,D4,D5,D6,D7\n0,0,1,1,1,0,0\n0.00001,0,0,1,1,0,0")?.finish()?;
//! let wiring = Wiring::guess(&capture);
//! let last = wiring.events(&capture)?.last().map(|event| event.signal);
//! assert_eq!(last, Some(Signal::Pins(Pins { data: 0x30, ..Pins::default() })));
//! # Ok::<(), String>(())
//! ```

mod capture;
mod cells;
mod dump;
mod guess;
mod i2c;
mod i2c_table;
mod likeness;
mod notes;
mod reader;
mod recorder;
mod rig;
mod role;
mod sampling;
mod search;
mod session;
mod spread;
mod table;
mod variable;
mod wiring;

pub use capture::{Capture, Change, MAX_BYTES, MAX_CHANGES, MAX_CHANNELS};
pub use i2c::{Part, Write};
pub use reader::Reader;
pub use rig::{Hookup, Rig};
pub use role::Role;
pub use wiring::Wiring;
