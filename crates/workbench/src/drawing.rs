//! The eight slots, and drawing in them.

use crate::history::Edit;
use crate::{Bench, Picture};
use dotglass_emulator::{Font, Function, Instruction, Lines, Select};
use dotglass_glyph::{Bitmap, Glyph, Operation, SHORT, Set, is_on_glass};

/// The most frames that a glyph can have.
pub const MAX_FRAMES: usize = 16;
const MAX_NAME_LENGTH: usize = 40;

/// What is being drawn on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Surface {
    /// The selected glyph.
    #[default]
    Glyph,
    /// The picture across cells.
    Picture,
}

impl Bench {
    /// The glyph in each slot, with its frames.
    pub fn glyphs(&self) -> Vec<Glyph> {
        Glyph::slots(self.shown())
            .into_iter()
            .map(|slot| self.work.glyph(self.shown(), slot))
            .collect()
    }

    /// The slots whose glyph is blank and not on the glass.
    pub(crate) fn free_slots(&self) -> Vec<u8> {
        let used = self.work.glyphs(self.state());
        let is_free = |&slot: &u8| used.iter().all(|glyph| glyph.slot != Some(slot));
        Glyph::slots(self.state()).into_iter().filter(is_free).collect()
    }

    /// The slot being edited.
    pub fn slot(&self) -> u8 {
        self.desk.slot
    }

    /// Edits another slot.
    pub fn select_slot(&mut self, slot: u8) {
        (self.desk.slot, self.desk.frame) = (slot, 0);
        self.desk.keep_within(self.lcd.state(), &self.work);
    }

    /// The selected glyph's frames, of which there is at least one, and the one being edited.
    pub fn frames(&self) -> (Vec<Vec<u8>>, usize) {
        let Glyph { rows, later_frames, .. } = self.work.glyph(self.shown(), self.desk.slot);
        ([vec![rows], later_frames].concat(), self.desk.frame)
    }

    /// The dots of a surface.
    pub fn bitmap(&self, surface: Surface) -> Bitmap {
        let (frames, frame) = self.frames();
        match surface {
            Surface::Glyph => Bitmap::new(1, &frames[frame.min(frames.len() - 1)]),
            Surface::Picture => self.work.picture.bitmap(self.state().config.module),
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
        self.redraw(Surface::Glyph, Edit::Single, |bitmap| {
            let given = Bitmap::new(1, rows);
            *bitmap = bitmap.redrawn(|dot| given.get(dot));
        });
        self.name_slot(self.desk.slot, name);
    }

    pub(crate) fn redraw(
        &mut self,
        surface: Surface,
        edit: Edit,
        change: impl FnOnce(&mut Bitmap),
    ) {
        self.finish_welcome();
        self.visit(None);
        let (old, mut new) = (self.bitmap(surface), self.bitmap(surface));
        change(&mut new);
        if new == old {
            return;
        }
        self.by_hand(edit, |bench| match surface {
            Surface::Picture => bench.show_picture(&new),
            Surface::Glyph => {
                let (slot, frame) = (bench.desk.slot, bench.desk.frame);
                bench.desk.is_playing = false;
                bench.work.picture.release(slot);
                if let Some(rows) = bench.work.frames[usize::from(slot)].get_mut(frame) {
                    *rows = new.rows().into();
                }
                bench.lcd.create_char(slot, new.rows());
                bench.bring_into_view(slot);
            }
        });
    }

    /// A glyph that is being drawn takes the last blank cell, where typing is least likely to reach.
    fn bring_into_view(&mut self, slot: u8) {
        let state = self.state();
        let shows = |&(column, row): &(u8, u8)| state.cell(column, row).duty > 0;
        let blank = state
            .config
            .module
            .cells()
            .filter(shows)
            .filter(|&(x, y)| state.code(x, y) == b' ')
            .last();
        if let Some((column, row)) = blank.filter(|_| !is_on_glass(state, slot)) {
            self.put([column, row], slot);
        }
    }

    /// Names the selected glyph.
    pub fn rename(&mut self, name: &str) {
        self.note(Edit::Naming(self.desk.slot));
        self.name_slot(self.desk.slot, name);
    }

    fn name_slot(&mut self, slot: u8, name: &str) {
        self.work.names[usize::from(slot)] = name.chars().take(MAX_NAME_LENGTH).collect();
    }

    /// Copies the selected glyph to another slot.
    pub fn copy_to(&mut self, slot: u8) {
        self.by_hand(Edit::Single, |bench| {
            bench.define(slot, &bench.work.glyph(bench.state(), bench.desk.slot))
        });
        self.select_slot(slot);
    }

    /// Swaps the selected glyph's slot with another. The glass shows the same afterwards.
    pub fn swap_with(&mut self, other: u8) {
        self.by_hand(Edit::Single, |bench| bench.swap([bench.desk.slot, other & 7]));
        self.select_slot(other);
    }

    fn swap(&mut self, slots: [u8; 2]) {
        let [first, second] = slots.map(|slot| self.work.glyph(self.state(), slot));
        self.define(slots[0], &second);
        self.define(slots[1], &first);
        for (column, row) in self.state().config.module.cells() {
            let code = self.state().code(column, row);
            if let Some(which) = slots.iter().position(|&slot| code < 0x10 && code & 7 == slot) {
                self.put([column, row], slots[1 - which]);
            }
        }
    }

    fn define(&mut self, slot: u8, glyph: &Glyph) {
        let slot = Glyph::slots(self.state()).into_iter().rfind(|&own| own <= slot).unwrap_or(0);
        let height = self.state().chips[0].controller.function.dot_rows();
        let fit = |rows: &Vec<u8>| rows.iter().copied().chain([0; SHORT]).take(height).collect();
        let frames = [&glyph.rows].into_iter().chain(&glyph.later_frames).take(MAX_FRAMES);
        self.work.frames[usize::from(slot)] =
            frames.filter(|_| !glyph.later_frames.is_empty()).map(fit).collect();
        self.work.picture.release(slot);
        self.name_slot(slot, &glyph.name);
        self.lcd.create_char(slot, &glyph.rows);
    }

    /// Puts glyphs into their slots and onto the glass. Those that share a slot become its frames.
    pub fn take_glyphs(&mut self, glyphs: &[Glyph]) {
        self.by_hand(Edit::Single, |bench| {
            if glyphs.iter().any(|glyph| glyph.rows.len() > SHORT) {
                if bench.own_glyphs().len() > 4 {
                    bench.loss =
                        Some("The 5×10 font holds four glyphs, so some of yours made way.");
                }
                bench.use_font(Font::Tall);
            }
            for slot in (0..8).rev() {
                let mut sharing = glyphs.iter().filter(|glyph| glyph.slot == Some(slot));
                if let Some(first) = sharing.next() {
                    let later_frames = sharing.map(|glyph| glyph.rows.clone()).collect();
                    bench.define(slot, &Glyph { later_frames, ..first.clone() });
                    bench.bring_into_view(slot);
                    bench.select_slot(slot);
                }
            }
        });
    }

    /// Loads a set, with a screen that shows it in use.
    pub fn take_set(&mut self, set: Set) {
        self.by_hand(Edit::Single, |bench| {
            bench.use_font(Font::Short);
            bench.lcd.clear();
            let glyphs = set.glyphs();
            let is_replaced = |it: &Glyph| usize::from(it.slot.unwrap_or(0)) < glyphs.len();
            if bench.own_glyphs().iter().any(is_replaced) {
                bench.loss = Some("The set took slots that had glyphs in them.");
            }
            (0..).zip(glyphs).for_each(|(slot, glyph)| bench.define(slot, &glyph));
            let module = bench.state().config.module;
            let rows = set.preview(module.columns.into());
            for (row, codes) in (0..module.rows).zip(&rows[usize::from(module.rows == 1)..]) {
                (0..).zip(codes).for_each(|(column, &code)| bench.put([column, row], code));
            }
        });
    }

    /// Changes font. The tall one has one line and four glyphs.
    ///
    /// # Errors
    /// With nothing changed, if more glyphs are in use than would fit.
    pub fn set_font(&mut self, font: Font) -> Result<(), String> {
        let count = self.work.glyphs(self.state()).len();
        if font == Font::Tall && count > 4 {
            return Err(format!(
                "The 5×10 font holds four glyphs, and {count} are in use. Clear some and take them off the screen first."
            ));
        }
        self.by_hand(Edit::Single, |bench| bench.use_font(font));
        Ok(())
    }

    pub(crate) fn use_font(&mut self, font: Font) {
        let old = self.state().chips[0].controller.function;
        if old.shown_font() == font {
            return;
        }
        // A tall glyph spans two slots, so the glyphs are laid out again in the new ones.
        if font == Font::Tall {
            self.move_to_even_slots();
        }
        let glyphs = self.work.glyphs(self.state());
        let codes = Vec::from_iter(
            self.state().config.module.cells().map(|(x, y)| ([x, y], self.state().code(x, y))),
        );
        let lines =
            if font == Font::Tall { Lines::One } else { self.state().config.module.lines() };
        self.lcd.select(Select::Both);
        self.instruct(Instruction::FunctionSet(Function { lines, font, ..old }));
        self.lcd.select(Select::First);
        self.lcd.clear_findings();
        self.forget_drawings();
        self.work.names = Default::default();
        for slot in Glyph::slots(self.state()) {
            let kept = glyphs.iter().find(|glyph| glyph.slot == Some(slot));
            self.define(slot, kept.unwrap_or(&Glyph::default()));
        }
        for (cell, code) in codes {
            if self.state().cell(cell[0], cell[1]).duty > 0 {
                self.put(cell, code);
            }
        }
    }

    fn move_to_even_slots(&mut self) {
        let free = self.free_slots();
        let used_odd = [1, 3, 5, 7].into_iter().filter(|slot| !free.contains(slot));
        let free_even = free.iter().copied().filter(|slot| slot % 2 == 0);
        used_odd.zip(free_even).for_each(|(odd, even)| self.swap([odd, even]));
    }

    pub(crate) fn forget_drawings(&mut self) {
        self.work.frames = Default::default();
        self.work.picture = Picture::default();
    }

    /// Adds a copy of the frame being edited after it, if there is room.
    pub fn add_frame(&mut self) {
        self.change_frames(|frames, at| {
            if frames.len() < MAX_FRAMES {
                frames.insert(at, frames[at].clone());
            }
            at + 1
        });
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

    fn change_frames(&mut self, change: impl FnOnce(&mut Vec<Vec<u8>>, usize) -> usize) {
        self.by_hand(Edit::Single, |bench| {
            let ((mut frames, at), slot) = (bench.frames(), bench.desk.slot);
            let at = change(&mut frames, at).min(frames.len() - 1);
            bench.lcd.create_char(slot, &frames[at]);
            bench.work.frames[usize::from(slot)] =
                if frames.len() > 1 { frames } else { Vec::new() };
            (bench.desk.frame, bench.desk.is_playing) = (at, false);
        });
    }

    /// Edits another frame, and holds it on the glass.
    pub fn select_frame(&mut self, frame: usize) {
        if let Some(rows) = self.work.frames[usize::from(self.desk.slot)].get(frame) {
            self.lcd.create_char(self.desk.slot, rows);
            (self.desk.frame, self.desk.is_playing) = (frame, false);
            self.settle();
        }
    }

    /// Sets how long each frame shows, from 50 ms to 5 s.
    pub fn set_frame_ms(&mut self, ms: u16) {
        self.note(Edit::Knob);
        self.work.frame_ms = ms.clamp(50, 5000);
    }

    /// Whether the frames are playing on the glass.
    pub fn is_animating(&self) -> bool {
        self.desk.is_playing
    }

    /// Plays the frames on the glass, or stops.
    pub fn set_animating(&mut self, is_playing: bool) {
        self.select_frame(self.desk.frame);
        self.desk.is_playing = is_playing && self.work.is_animated();
    }

    /// Plays the frames for `ns`. Returns the time until the next.
    pub(crate) fn animate(&mut self, ns: u64) -> u64 {
        let period = u64::from(self.work.frame_ms) * 1_000_000;
        self.desk.played_ns += ns;
        for (slot, frames) in (0..).zip(&self.work.frames).filter(|(_, frames)| !frames.is_empty())
        {
            let rows = &frames[(self.desk.played_ns / period) as usize % frames.len()];
            if Glyph::in_slot(self.lcd.state(), slot, "").rows != *rows {
                self.lcd.create_char(slot, rows);
            }
        }
        period - self.desk.played_ns % period
    }
}
