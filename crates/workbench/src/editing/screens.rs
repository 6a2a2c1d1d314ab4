//! Adding, copying, ordering and deleting screens.

use crate::history::Edit;
use crate::studio::{Screen, shortened};
use crate::{Bench, Showing};

impl Bench {
    /// Shows a screen, and sends edits to it.
    pub fn open_screen(&mut self, index: usize) {
        let mut studio = self.draft();
        studio.open = index;
        studio.tidy();
        self.set_caret(self.caret());
        if self.work.showing != Showing::Screen {
            return self.commit(Edit::Single, studio);
        }
        // Looking at another screen is worth saving, but is no step to undo.
        self.revision += u64::from(studio.open != self.work.studio.open);
        self.work.studio = studio;
        self.refresh();
    }

    /// Adds an empty screen after the open one, and opens it.
    ///
    /// # Errors
    /// If there is no room for one.
    pub fn add_screen(&mut self) -> Result<(), String> {
        self.insert_screen(Screen::default())
    }

    /// Adds a copy of the open screen after it, and opens that.
    ///
    /// # Errors
    /// If there is no room for one.
    pub fn copy_screen(&mut self) -> Result<(), String> {
        self.insert_screen(self.studio().screen().clone())
    }

    fn insert_screen(&mut self, screen: Screen) -> Result<(), String> {
        let mut studio = self.draft();
        studio.insert_screen(screen)?;
        self.commit(Edit::Single, studio);
        self.set_caret([0, 0]);
        Ok(())
    }

    /// Moves the open screen to another place in the order.
    pub fn move_screen(&mut self, to: usize) {
        self.edit(Edit::Single, |studio| {
            let screen = studio.screens.remove(studio.open);
            studio.open = to.min(studio.screens.len());
            studio.screens.insert(studio.open, screen);
        });
    }

    /// Deletes the open screen, unless it is the only one. Its glyphs stay in the bank.
    pub fn delete_screen(&mut self) {
        let mut studio = self.draft();
        if studio.screens.len() > 1 {
            let name = studio.screens.remove(studio.open).name;
            self.commit(Edit::Single, studio);
            self.tell(format!("“{name}” is deleted."));
        }
    }

    /// Names the open screen.
    pub fn rename_screen(&mut self, name: &str) {
        self.edit(Edit::Naming, |studio| studio.screen_mut().name = shortened(name));
    }
}
