//! The controls that every view is made of.

mod buttons;
mod dots;
mod fields;
mod focus_list;
mod text;

pub use buttons::{Button, CopyButton, FileButton, IconButton, Segments};
pub use dots::{Block, Dots};
pub use fields::{ColourField, Menu, NumberField, OptionMenu, Slider, TextField, titles};
pub use focus_list::FocusList;
pub use text::{Code, Note, Status, TutorialLink};
