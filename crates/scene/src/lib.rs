//! What a page or a link holds: a [`Scene`], and the bus [`Script`] that can animate one.
//!
//! ```
//! use dotglass_emulator::{Config, Lcd};
//! use dotglass_scene::{Scene, Script};
//!
//! let mut lcd = Lcd::new(Config::default()).unwrap();
//! Script::parse("at 3 1\ntext \"Hello\"").unwrap().run(&mut lcd).unwrap();
//! let link = Scene::new(lcd.state().clone()).to_link();
//! assert_eq!(Scene::from_link(&link).unwrap().state.text(), lcd.state().text());
//! ```

#![no_std]

extern crate alloc;

mod inflate;
mod link;
mod program;
mod script;
pub mod settings;

pub use link::LinkError;
pub use program::{Language, Program};
pub use script::{Player, Script, ScriptError, export_trace};

use alloc::string::String;
use dotglass_emulator::State;
use dotglass_render::Look;

/// A whole display, as a link holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scene {
    /// Memories, registers and wiring.
    pub state: State,
    /// Colours and framing.
    pub look: Look,
    /// The names of the custom characters; empty for none. A link keeps the first
    /// [`Scene::MAX_NAME_BYTES`] of each.
    pub names: [String; 8],
    /// The script or sketch, which starts from `state.config`.
    pub program: Option<Program>,
}

impl Scene {
    /// The longest glyph name that a link holds.
    pub const MAX_NAME_BYTES: usize = 255;

    /// `state` with the default look and nothing else.
    pub fn new(state: State) -> Self {
        Self { state, look: Look::default(), names: Default::default(), program: None }
    }
}
