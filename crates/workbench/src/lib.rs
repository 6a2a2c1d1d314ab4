//! Everything that the playground does, with no page: its views only show a [`Bench`] and call it.
//!
//! ```
//! use dotglass_workbench::{Bench, Design};
//!
//! let mut bench = Bench::new(Design::default());
//! bench.type_text("Hi");
//! let opened = Design::from_link(&bench.design().link()?)?;
//! assert_eq!(opened.state.text()[0].trim_end(), "Hi");
//! # Ok::<(), String>(())
//! ```

mod bench;
pub mod builder;
pub mod chip;
mod design;
mod desk;
mod drawing;
pub mod examples;
mod hint;
mod history;
pub mod pad;
mod picture;
mod picturing;
mod project;
pub mod rom;
mod running;
pub mod share;
pub mod storage;
mod timeline;
mod transport;
mod typing;
mod typist;
pub mod waveform;

pub use bench::Bench;
pub use design::{Design, Work};
pub use drawing::{MAX_FRAMES, Surface};
pub use picture::Picture;
pub use timeline::Timeline;
pub use transport::Speed;
