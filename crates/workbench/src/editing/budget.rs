//! Putting things on a screen, if it has the slots for them.

use crate::history::Edit;
use crate::studio::{BankGlyph, Cell, GlyphId, Layout, Screen, Studio, rows_of};
use crate::{Bench, Item};
use dotglass_glyph::{Field, Kind, letter};

impl Bench {
    /// Refuses a studio in which some screen is further from fitting than it is now.
    pub(super) fn check_slots(&self, studio: &Studio) -> Result<(), String> {
        let layouts = Layout::all(studio, self.state().config.rom);
        let before = |at: usize| self.layouts.get(at).map_or(0, |it| it.excess());
        let worse = layouts.iter().enumerate().find(|(at, it)| it.excess() > before(*at));
        worse.and_then(|(_, layout)| layout.trouble()).map_or(Ok(()), Err)
    }

    /// What the open screen had no slot for, and why.
    pub fn refusal(&self) -> Option<&(Item, String)> {
        self.desk.refused.as_ref()
    }

    /// Puts `item` on the open screen. Without the slots for it, it becomes [`Bench::refusal`].
    ///
    /// # Errors
    /// If it needs a place in the bank, and there is none.
    pub fn place(&mut self, item: Item) -> Result<(), String> {
        let mut studio = self.draft();
        let caret = self.free_cell(studio.screen());
        let mut id = self.desk.glyph;
        match item {
            Item::Glyph(id) => studio.screen_mut().set(caret, Cell::Glyph(id)),
            Item::Letter(missing) => id = self.supply(&mut studio, missing)?,
            Item::Bar => {
                if let Some(field) = studio.screen_mut().fields.get_mut(self.desk.field) {
                    make_bar(field);
                }
            }
        }
        if let Err(reason) = self.check_slots(&studio) {
            self.desk.refused = Some((item, format!("With that, {reason}")));
            return Ok(());
        }
        self.desk.glyph = id;
        self.commit(Edit::Single, studio);
        if matches!(item, Item::Glyph(_)) {
            self.set_caret(caret);
            self.desk.caret += 1;
        }
        Ok(())
    }

    /// Puts a glyph for a letter wherever it was typed. It is blank if it must be drawn.
    fn supply(&self, studio: &mut Studio, missing: char) -> Result<GlyphId, String> {
        let name = String::from(missing);
        let known = studio.bank.iter().position(|glyph| glyph.name == name);
        let id = known.map_or_else(|| studio.vacancy(None), |at| Ok(at as GlyphId))?;
        if known.is_none() {
            let rows = rows_of(&letter(missing, self.state().config.rom).unwrap_or_default());
            *studio.glyph_mut(id) = BankGlyph { name, frames: vec![rows], pin: None };
        }
        let cells = studio.screen_mut().cells.values_mut();
        cells.filter(|cell| **cell == Cell::Missing(missing)).for_each(|it| *it = Cell::Glyph(id));
        Ok(id)
    }

    /// A way out of a refusal: takes a glyph off the open screen, and tries again.
    ///
    /// # Errors
    /// As [`Bench::place`].
    pub fn place_instead_of(&mut self, id: GlyphId) -> Result<(), String> {
        let Some((item, _)) = self.desk.refused.take() else { return Ok(()) };
        self.edit(Edit::Single, |studio| {
            studio.screen_mut().cells.retain(|_, cell| *cell != Cell::Glyph(id));
        });
        self.tell("That glyph is off this screen, and still in the bank.");
        self.place(item)
    }

    /// Another way out: puts what was refused on a new screen.
    ///
    /// # Errors
    /// If there is no room for a screen.
    pub fn place_on_new_screen(&mut self) -> Result<(), String> {
        let Some((item, _)) = self.desk.refused.clone() else { return Ok(()) };
        let (mut studio, mut screen) = (self.draft(), Screen::default());
        match item {
            Item::Glyph(id) => screen.set(self.caret(), Cell::Glyph(id)),
            Item::Letter(missing) => screen.set(self.caret(), Cell::Missing(missing)),
            Item::Bar => {
                screen.fields.extend(self.field().cloned());
                screen.fields.iter_mut().for_each(make_bar);
            }
        }
        studio.insert_screen(screen)?;
        if let Item::Letter(missing) = item {
            self.desk.glyph = self.supply(&mut studio, missing)?;
        }
        self.commit(Edit::Single, studio);
        Ok(())
    }

    /// The glyphs of the bank that are on the open screen.
    pub fn placed_glyphs(&self) -> Vec<GlyphId> {
        let screen = self.studio().screen();
        self.layout().slots.keys().copied().filter(|&id| screen.uses(id)).collect()
    }
}

fn make_bar(field: &mut Field) {
    field.kind = Kind::Bar;
    if !matches!(field.number(), Ok(1..)) {
        field.sample = "60".into();
    }
}
