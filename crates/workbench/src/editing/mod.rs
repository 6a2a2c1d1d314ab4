//! What is done to the studio. Each edit is made on a copy, so one that is refused changes nothing.

mod bank;
mod budget;
mod drawing;
mod fields;
mod pictures;
mod screens;
mod typing;

use crate::Bench;
use crate::history::Edit;
use crate::studio::Studio;

impl Bench {
    /// A copy of the studio to make an edit on.
    fn draft(&mut self) -> Studio {
        self.finish_welcome();
        self.visit(None);
        self.desk.refused = None;
        self.studio().clone()
    }

    /// Makes `studio` the work's, as a step to undo, and shows its open screen.
    fn commit(&mut self, edit: Edit, mut studio: Studio) {
        studio.tidy();
        if studio != self.work.studio || self.work.showing != crate::Showing::Screen {
            self.note(edit);
            self.take_back();
            self.work.studio = studio;
        }
        self.refresh();
    }

    fn edit(&mut self, edit: Edit, change: impl FnOnce(&mut Studio)) {
        let mut studio = self.draft();
        change(&mut studio);
        self.commit(edit, studio);
    }
}
