//! Undo and redo.

use crate::Design;
use dotglass_scene::Language;
use std::collections::VecDeque;

const MAX_STEPS: usize = 200;

/// Edits of one kind in a row are one step, except for `Single`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Edit {
    #[default]
    Single,
    Stroke,
    Typing,
    Naming,
    Dragging,
    Knob,
    Source(Language),
}

#[derive(Debug, Default)]
pub(crate) struct History {
    past: VecDeque<Design>,
    future: Vec<Design>,
    last: Edit,
    steps: u64,
}

impl History {
    /// Call before an edit.
    pub fn note(&mut self, edit: Edit, before: impl FnOnce() -> Design) {
        if edit == Edit::Single || edit != self.last {
            if self.past.len() == MAX_STEPS {
                self.past.pop_front();
            }
            self.past.push_back(before());
            self.steps += 1;
        }
        self.future.clear();
        self.last = edit;
    }

    /// Makes the next edit a step of its own.
    pub fn close(&mut self) {
        self.last = Edit::Single;
    }

    pub fn undo(&mut self, now: Design) -> Option<Design> {
        self.close();
        self.steps += 1;
        self.past.pop_back().inspect(|_| self.future.push(now))
    }

    pub fn redo(&mut self, now: Design) -> Option<Design> {
        self.close();
        self.steps += 1;
        self.future.pop().inspect(|_| self.past.push_back(now))
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
