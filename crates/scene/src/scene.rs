//! A whole display, as a link holds it.

use crate::{Packed, Program};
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
    /// The project file of the design that this shows. Only the playground unpacks it.
    pub project: Option<Packed>,
}

impl Scene {
    /// The longest glyph name that a link holds.
    pub const MAX_NAME_BYTES: usize = 255;
    /// The longest project that a link holds.
    pub const MAX_PROJECT_BYTES: usize = 2 << 20;
    /// The longest link that is read.
    pub const MAX_LINK_LENGTH: usize = 1_000_000;

    /// `state` with the default look and nothing else.
    pub fn new(state: State) -> Self {
        let (look, names) = Default::default();
        Self { state, look, names, program: None, project: None }
    }
}
