//! The pictures of the open screen.

use crate::history::Edit;
use crate::studio::{MAX_PICTURES, Picture, Screen, Studio, shortened};
use crate::{Bench, Surface};
use dotglass_emulator::Module;
use dotglass_glyph::Shades;

/// `cell`, moved as little as it takes to keep a block of `size` on the module.
fn kept_on(module: &Module, cell: [u8; 2], size: [u8; 2]) -> [u8; 2] {
    let last = [module.columns.saturating_sub(size[0]), module.rows.saturating_sub(size[1])];
    [cell[0].min(last[0]), cell[1].min(last[1])]
}

/// A blank picture where it hides least of `screen`, as far to the top right as that allows.
fn blank_picture(module: &Module, screen: &Screen) -> Picture {
    let mut picture = Picture::default();
    picture.size[1] = picture.size[1].min(module.rows);
    let [columns, rows] = picture.size;
    let hidden = |[left, top]: [u8; 2]| {
        let cells = (top..top + rows).flat_map(|y| (left..left + columns).map(move |x| [x, y]));
        cells.filter(|cell| screen.cells.contains_key(cell) || screen.is_covered(*cell)).count()
    };
    let corners =
        module.cells().map(|(x, y)| kept_on(module, [module.columns - 1 - x, y], picture.size));
    picture.cell = corners.min_by_key(|&corner| hidden(corner)).unwrap_or_default();
    picture
}

fn check_room(screen: &Screen) -> Result<(), String> {
    let full = || format!("A screen holds {MAX_PICTURES} pictures. Remove one to add another.");
    (screen.pictures.len() < MAX_PICTURES).then_some(()).ok_or_else(full)
}

impl Bench {
    /// The selected picture, or the blank one that a first stroke would add.
    pub fn picture(&self) -> Picture {
        let (module, screen) = (self.studio().module, self.studio().screen());
        let own = screen.pictures.get(self.desk.picture).cloned();
        own.unwrap_or_else(|| blank_picture(module, screen))
    }

    /// The place of [`Bench::picture`] among the screen's.
    pub fn picture_index(&self) -> usize {
        self.desk.picture
    }

    pub(super) fn picture_in<'a>(&self, studio: &'a mut Studio) -> &'a mut Picture {
        let pictures = &mut studio.screen_mut().pictures;
        if pictures.is_empty() {
            pictures.push(self.picture());
        }
        &mut pictures[self.desk.picture]
    }

    fn change_picture(&mut self, edit: Edit, change: impl FnOnce(&mut Picture)) {
        let mut studio = self.draft();
        let (module, picture) = (studio.module, self.picture_in(&mut studio));
        change(picture);
        picture.cell = kept_on(module, picture.cell, picture.size);
        let parts = picture.parts();
        let is_hidden = parts.iter().any(|(cell, _)| studio.screen().field_at(*cell).is_some());
        self.commit(edit, studio);
        if is_hidden && edit != Edit::Naming {
            self.tell("A field hides part of the picture.");
        }
    }

    /// Edits another picture.
    pub fn select_picture(&mut self, index: usize) {
        self.desk.picture = index;
        self.history.close();
        self.lay_out();
    }

    /// Adds a blank picture, and edits it.
    ///
    /// # Errors
    /// If the screen has all that it can.
    pub fn add_picture(&mut self) -> Result<(), String> {
        let mut studio = self.draft();
        check_room(studio.screen())?;
        let picture = blank_picture(studio.module, studio.screen());
        self.desk.picture = studio.screen().pictures.len();
        studio.screen_mut().pictures.push(picture);
        self.commit(Edit::Single, studio);
        Ok(())
    }

    /// Copies the selected picture to the same place on a screen, and goes there.
    ///
    /// # Errors
    /// With nothing changed, if that screen has not the room or the slots.
    pub fn copy_picture_to(&mut self, screen: usize) -> Result<(), String> {
        let mut studio = self.draft();
        studio.open = screen;
        studio.tidy();
        check_room(studio.screen())?;
        studio.screen_mut().pictures.push(self.picture());
        self.check_slots(&studio).map_err(|reason| format!("With that, {reason}"))?;
        self.desk.picture = studio.screen().pictures.len() - 1;
        self.commit(Edit::Single, studio);
        Ok(())
    }

    /// Takes the selected picture off the screen.
    pub fn remove_picture(&mut self) {
        let mut studio = self.draft();
        if self.desk.picture < studio.screen().pictures.len() {
            studio.screen_mut().pictures.remove(self.desk.picture);
            self.commit(Edit::Single, studio);
            self.tell("The picture is removed.");
        }
    }

    /// Part of a drag of the selected picture's top left cell, which [`Bench::finish_step`] ends.
    pub fn move_picture(&mut self, cell: [u8; 2]) {
        self.change_picture(Edit::Dragging, |picture| picture.cell = cell);
    }

    /// Changes how many cells the selected picture spans.
    pub fn resize_picture(&mut self, size: [u8; 2]) {
        let most = [Picture::MAX_SIZE[0], self.studio().module.rows];
        let size = [0, 1].map(|axis| size[axis].clamp(1, most[axis]));
        self.change_picture(Edit::Single, |picture| picture.size = size);
    }

    /// Names the selected picture.
    pub fn rename_picture(&mut self, name: &str) {
        self.change_picture(Edit::Naming, |picture| picture.name = shortened(name));
    }

    /// Draws a picture from an image: the selected one if that is blank, or else a new one.
    ///
    /// # Errors
    /// As [`Bench::add_picture`].
    pub fn take_image(&mut self, image: &Shades, threshold: u8) -> Result<(), String> {
        if !self.picture().is_blank() {
            self.add_picture()?;
        }
        self.trace_image(image, threshold);
        Ok(())
    }

    /// Draws the selected picture from an image, lighting what is darker than `threshold`.
    pub fn trace_image(&mut self, image: &Shades, threshold: u8) {
        self.redraw(Surface::Picture, Edit::Knob, |bitmap| {
            *bitmap = image.trace(bitmap, threshold)
        });
    }
}
