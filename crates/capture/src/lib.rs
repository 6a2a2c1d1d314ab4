//! A logic analyser's CSV or VCD becomes timed events on a display's wires.
//!
//! ```
//! use dotglass_capture::{Reader, Wiring};
//!
//! let capture = Reader::new(b"Time [s],RS,EN,D4,D5,D6,D7\n0,0,1,1,1,0,0\n0.00001,0,0,1,1,0,0")?.finish()?;
//! let wiring = Wiring::guess(&capture);
//! assert_eq!(wiring.events(&capture)?.count(), 2);
//! # Ok::<(), String>(())
//! ```

mod capture;
mod dump;
mod i2c;
mod reader;
mod table;
mod wiring;

pub use capture::{Capture, Change, MAX_CHANGES, MAX_CHANNELS};
pub use reader::{MAX_BYTES, Reader};
pub use wiring::{Role, Wiring};
