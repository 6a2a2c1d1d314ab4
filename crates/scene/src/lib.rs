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

pub mod image;
mod link;
mod packed;
mod program;
mod scene;
mod script;
pub mod settings;

pub use link::LinkError;
pub use packed::Packed;
pub use program::{Language, Program};
pub use scene::Scene;
pub use script::{Player, Script, ScriptError, export_trace};
