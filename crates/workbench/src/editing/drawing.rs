//! Drawing on a glyph or a picture, and a glyph's frames.

use crate::history::Edit;
use crate::studio::{FRAME_MS, MAX_FRAMES, Rows, rows_of, shortened};
use crate::{Bench, Surface, welcome};
use dotglass_glyph::{Bitmap, Operation, icons};

impl Bench {
    /// The selected glyph's frames, of which there is at least one, and the one being edited.
    pub fn frames(&self) -> (Vec<Vec<u8>>, usize) {
        let (glyph, height) = (self.studio().glyph(self.desk.glyph), self.studio().height());
        (glyph.frames.iter().map(|rows| rows[..height].into()).collect(), self.desk.frame)
    }

    /// The dots of a surface.
    pub fn bitmap(&self, surface: Surface) -> Bitmap {
        let (frames, frame) = self.frames();
        match surface {
            Surface::Glyph => Bitmap::new(1, &frames[frame]),
            Surface::Picture => self.picture().bitmap(),
        }
    }

    /// The frame before the one being edited.
    pub fn onion_skin(&self) -> Option<Bitmap> {
        let (frames, frame) = self.frames();
        (frames.len() > 1)
            .then(|| Bitmap::new(1, &frames[(frame + frames.len() - 1) % frames.len()]))
    }

    /// Part of a stroke, which [`Bench::finish_step`] ends.
    pub fn stroke(&mut self, surface: Surface, from: [i32; 2], to: [i32; 2], lit: bool) {
        self.redraw(surface, Edit::Stroke, |bitmap| bitmap.line(from, to, lit));
    }

    /// Shifts, flips, inverts or clears a surface.
    pub fn operate(&mut self, surface: Surface, operation: Operation) {
        self.redraw(surface, Edit::Single, |bitmap| *bitmap = bitmap.apply(operation));
    }

    /// Takes `rows` as the selected glyph's, with a name.
    pub fn start_from(&mut self, rows: &[u8], name: &str) {
        let mut studio = self.draft();
        let glyph = studio.glyph_mut(self.desk.glyph);
        let old = std::mem::replace(&mut glyph.frames[self.desk.frame], rows_of(rows));
        glyph.name = shortened(name);
        self.bring_into_view(&mut studio, self.desk.glyph);
        self.desk.is_playing = false;
        self.commit(Edit::Single, studio);
        let given = [[0; _], welcome::STUDIO.bank[0].frames[0], rows_of(rows)];
        if !given.contains(&old) && icons("").iter().all(|icon| rows_of(&icon.rows) != old) {
            self.tell("That took the place of what you drew.");
        }
    }

    pub(super) fn redraw(
        &mut self,
        surface: Surface,
        edit: Edit,
        change: impl FnOnce(&mut Bitmap),
    ) {
        let mut studio = self.draft();
        let (old, mut new) = (self.bitmap(surface), self.bitmap(surface));
        change(&mut new);
        if new == old {
            return;
        }
        match surface {
            Surface::Picture => self.picture_in(&mut studio).set_bitmap(&new),
            Surface::Glyph => {
                let rows = &mut studio.glyph_mut(self.desk.glyph).frames[self.desk.frame];
                rows[..new.rows().len()].copy_from_slice(new.rows());
                self.bring_into_view(&mut studio, self.desk.glyph);
                self.desk.is_playing = false;
            }
        }
        self.commit(edit, studio);
    }

    /// Adds a copy of the frame being edited after it.
    ///
    /// # Errors
    /// If the glyph has all the frames that it can.
    pub fn add_frame(&mut self) -> Result<(), String> {
        if self.frames().0.len() == MAX_FRAMES {
            return Err(format!(
                "A glyph has up to {MAX_FRAMES} frames. Remove one to add another."
            ));
        }
        self.change_frames(|frames, at| {
            frames.insert(at, frames[at]);
            at + 1
        });
        Ok(())
    }

    /// Removes the frame being edited, unless it is the only one.
    pub fn remove_frame(&mut self) {
        self.change_frames(|frames, at| {
            if frames.len() > 1 {
                frames.remove(at);
            }
            at.saturating_sub(1)
        });
    }

    fn change_frames(&mut self, change: impl FnOnce(&mut Vec<Rows>, usize) -> usize) {
        let mut studio = self.draft();
        let frame = change(&mut studio.glyph_mut(self.desk.glyph).frames, self.desk.frame);
        (self.desk.frame, self.desk.is_playing) = (frame, false);
        self.commit(Edit::Single, studio);
    }

    /// Edits another frame, and holds it on the glass.
    pub fn select_frame(&mut self, frame: usize) {
        (self.desk.frame, self.desk.is_playing) = (frame, false);
        self.finish_welcome();
        self.refresh();
    }

    /// Sets how long each frame shows, within [`FRAME_MS`].
    pub fn set_frame_ms(&mut self, ms: u16) {
        self.edit(Edit::Knob, |studio| {
            studio.frame_ms = ms.clamp(*FRAME_MS.start(), *FRAME_MS.end())
        });
    }

    /// Whether the frames are playing on the glass.
    pub fn is_animating(&self) -> bool {
        self.desk.is_playing
    }

    /// Plays the frames on the glass, or stops.
    pub fn set_animating(&mut self, is_playing: bool) {
        self.desk.is_playing = is_playing;
        self.open_screen(self.studio().open);
    }
}
