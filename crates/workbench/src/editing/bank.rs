//! The bank of glyphs, and the font.

use crate::history::Edit;
use crate::studio::{BankGlyph, Cell, GlyphId, MAX_FRAMES, MAX_GLYPHS, Screen, Studio, shortened};
use crate::{Bench, welcome};
use dotglass_emulator::Font;
use dotglass_glyph::{Glyph, SHORT, Set};

impl Bench {
    /// The places in the bank that are on show: one for each slot, and any others in use.
    pub fn tiles(&self) -> Vec<GlyphId> {
        let (studio, slots) = (self.studio(), self.studio().slots());
        let is_used =
            |id: GlyphId| studio.bank.get(usize::from(id)).is_some_and(|it| !it.is_vacant());
        let is_shown = |&id: &GlyphId| slots.contains(&id) || id == self.desk.glyph || is_used(id);
        (0..MAX_GLYPHS as GlyphId).filter(is_shown).collect()
    }

    /// The slot that a glyph has on the open screen, or that an empty place would take.
    pub fn slot_of(&self, id: GlyphId) -> Option<u8> {
        let (studio, layout) = (self.studio(), self.layout());
        let would_take = || {
            studio.glyph(id).is_vacant()
                && studio.slots().contains(&id)
                && layout.glyph_in(id).is_none()
        };
        layout.slots.get(&id).copied().or_else(|| would_take().then_some(id))
    }

    /// The glyph being edited.
    pub fn glyph(&self) -> GlyphId {
        self.desk.glyph
    }

    /// Edits another glyph.
    pub fn select_glyph(&mut self, id: GlyphId) {
        let was_mid_animation = self.desk.frame > 0;
        (self.desk.glyph, self.desk.frame) = (id.min(MAX_GLYPHS as GlyphId - 1), 0);
        self.history.close();
        if was_mid_animation {
            self.refresh();
        }
    }

    /// Edits an empty place in the bank.
    ///
    /// # Errors
    /// If there is none.
    pub fn add_glyph(&mut self) -> Result<(), String> {
        self.studio().vacancy(None).map(|id| self.select_glyph(id))
    }

    /// Copies the selected glyph to an empty place, and edits that.
    ///
    /// # Errors
    /// If there is none.
    pub fn copy_glyph(&mut self) -> Result<(), String> {
        let mut studio = self.draft();
        let id = studio.vacancy(None)?;
        *studio.glyph_mut(id) = BankGlyph { pin: None, ..studio.glyph(self.desk.glyph) };
        self.commit(Edit::Single, studio);
        self.select_glyph(id);
        Ok(())
    }

    /// Deletes the selected glyph from the bank and from every screen.
    pub fn delete_glyph(&mut self) {
        let id = self.desk.glyph;
        let others = self.studio().screens.iter().filter(|screen| screen.uses(id)).count()
            - usize::from(self.studio().screen().uses(id));
        self.edit(Edit::Single, |studio| {
            *studio.glyph_mut(id) = BankGlyph::default();
            for screen in &mut studio.screens {
                screen.cells.retain(|_, cell| *cell != Cell::Glyph(id));
            }
        });
        if others > 0 {
            self.tell("That took the glyph off other screens too.");
        }
    }

    /// Names the selected glyph.
    pub fn rename(&mut self, name: &str) {
        let id = self.desk.glyph;
        self.edit(Edit::Naming, |studio| studio.glyph_mut(id).name = shortened(name));
    }

    /// Holds the selected glyph to a slot on every screen, or with `None` lets it take any.
    ///
    /// # Errors
    /// With nothing changed, if a screen that it is on has another pinned there.
    pub fn pin(&mut self, slot: Option<u8>) -> Result<(), String> {
        let mut studio = self.draft();
        studio.glyph_mut(self.desk.glyph).pin = slot.map(|slot| slot & 7);
        self.check_slots(&studio).map_err(|reason| format!("With that, {reason}"))?;
        self.commit(Edit::Single, studio);
        Ok(())
    }

    /// Changes font. The tall one has one line and four slots.
    ///
    /// # Errors
    /// With nothing changed, if a screen has more glyphs than would fit.
    pub fn set_font(&mut self, font: Font) -> Result<(), String> {
        let studio = Studio { font, ..self.draft() };
        self.check_slots(&studio).map_err(|reason| format!("In the 5×10 font, {reason}"))?;
        self.commit(Edit::Single, studio);
        Ok(())
    }

    /// In a design of one screen, a glyph that is being drawn takes the last blank cell, where
    /// typing is least likely to reach.
    pub(super) fn bring_into_view(&self, studio: &mut Studio, id: GlyphId) {
        if !studio.is_simple() || studio.is_placed(id) {
            return;
        }
        let is_live = |&(column, row): &(u8, u8)| {
            studio.font == Font::Short || studio.module.place(column, row).line == 0
        };
        let cells = studio.module.cells().filter(is_live).map(|(column, row)| [column, row]);
        if let Some(cell) = cells.filter(|&cell| studio.screen().get(cell) == Cell::BLANK).last() {
            studio.screen_mut().set(cell, Cell::Glyph(id));
            if self.check_slots(studio).is_err() {
                studio.screen_mut().set(cell, Cell::BLANK);
            }
        }
    }

    /// Adds glyphs to the bank, and replaces none. Those that have a slot are kept to it.
    ///
    /// # Errors
    /// With nothing changed, if the bank or their font has no room.
    pub fn take_glyphs(&mut self, glyphs: &[Glyph]) -> Result<(), String> {
        let mut studio = self.draft();
        if glyphs.iter().any(|glyph| glyph.rows.len() > SHORT) {
            studio.font = Font::Tall;
            self.check_slots(&studio).map_err(|reason| format!("In their 5×10 font, {reason}"))?;
        }
        let ids = add_to_bank(&mut studio, glyphs)?;
        ids.iter().rev().for_each(|&id| self.bring_into_view(&mut studio, id));
        self.commit(Edit::Single, studio);
        self.select_glyph(ids.first().copied().unwrap_or(self.desk.glyph));
        Ok(())
    }

    /// Adds a set to the bank, and shows it in use: on a new screen, unless there is only a simple one.
    ///
    /// # Errors
    /// With nothing changed, if there is no room.
    pub fn take_set(&mut self, set: Set) -> Result<(), String> {
        let mut studio = Studio { font: Font::Short, ..self.draft() };
        let replaces_work =
            studio.is_simple() && self.has_own_screens() && !studio.screen().is_empty();
        let ids = add_to_bank(&mut studio, &set.glyphs())?;
        if !studio.is_simple() {
            studio.insert_screen(Screen::default())?;
        }
        let module = studio.module;
        let rows = set.preview(module.columns.into());
        studio.screen_mut().cells.clear();
        for (row, codes) in (0..module.rows).zip(&rows[usize::from(module.rows == 1)..]) {
            for (column, &code) in (0..).zip(codes) {
                let content =
                    ids.get(usize::from(code)).map_or(Cell::Code(code), |&id| Cell::Glyph(id));
                studio.screen_mut().set([column, row], content);
            }
        }
        self.commit(Edit::Single, studio);
        if replaces_work {
            self.tell("The set took the place of what was on the screen. Your glyphs are kept.");
        }
        Ok(())
    }
}

/// Returns their places. One that the bank has already is not added again.
fn add_to_bank(studio: &mut Studio, glyphs: &[Glyph]) -> Result<Vec<GlyphId>, String> {
    if *studio == (Studio { font: studio.font, ..welcome::STUDIO.clone() }) {
        studio.bank.clear();
        studio.screen_mut().cells.retain(|_, cell| matches!(cell, Cell::Code(_)));
    }
    let mut ids = Vec::new();
    for glyph in glyphs {
        let mut new = BankGlyph { name: shortened(&glyph.name), ..BankGlyph::of(glyph) };
        if new.frames.len() > MAX_FRAMES {
            return Err(format!(
                "A glyph has up to {MAX_FRAMES} frames, and one of these has more."
            ));
        }
        if new.is_vacant() {
            new.name = "blank".into();
        }
        let is_same = |(id, it): &(GlyphId, &BankGlyph)| {
            (&it.name, &it.frames) == (&new.name, &new.frames) && !ids.contains(id)
        };
        let known = (0..).zip(&studio.bank).find(is_same).map(|(id, _)| id);
        let id = known.map_or_else(|| studio.vacancy(glyph.slot), Ok)?;
        if known.is_none() {
            *studio.glyph_mut(id) = BankGlyph { pin: glyph.slot.filter(|&slot| slot != id), ..new };
        }
        ids.push(id);
    }
    Ok(ids)
}
