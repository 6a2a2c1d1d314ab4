//! A whole display, as a link holds it.

use crate::Program;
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
