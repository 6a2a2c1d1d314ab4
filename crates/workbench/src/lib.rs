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
mod editing;
pub mod examples;
mod exporting;
mod file_kind;
mod hint;
mod history;
mod link;
pub mod offer;
pub mod pad;
mod program_files;
mod project;
mod projection;
pub mod rom;
mod running;
pub mod share;
pub mod storage;
pub mod studio;
mod thumbnail;
mod timeline;
mod transport;
pub mod waveform;
mod welcome;
mod wires;

pub use bench::Bench;
pub use design::{Design, Showing, Work};
pub use desk::{Item, Surface};
pub use exporting::Control;
pub use file_kind::FileKind;
pub use thumbnail::Thumbnail;
pub use timeline::Timeline;
pub use transport::Speed;
