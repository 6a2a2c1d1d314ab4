//! The display, and what stands with it whatever the tab.

mod beneath;
mod doctor;
mod glass;
mod inside;
mod knobs;
mod objects;
mod refusal;
mod screens;
mod trial;
mod typing;

pub use beneath::Beneath;
pub use glass::Glass;
pub use inside::Inside;
