//! The bank and the screens together.

use super::{BankGlyph, Cell, GlyphId, MAX_GLYPHS, MAX_NAME_LENGTH, MAX_SCREENS, Screen};
use dotglass_emulator::{Config, Font, Module, State};
use dotglass_glyph::{Glyph, SHORT, TALL};
use std::ops::RangeInclusive;

/// How long a frame of an animation can show.
pub const FRAME_MS: RangeInclusive<u16> = 50..=5000;

/// A bank of glyphs, and screens that use them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Studio {
    /// The module that it is for, whatever a program has put on the bench.
    pub module: &'static Module,
    /// The font.
    pub font: Font,
    /// By [`GlyphId`]. It does not end in a vacant place.
    pub bank: Vec<BankGlyph>,
    /// At least one.
    pub screens: Vec<Screen>,
    /// The screen that is open.
    pub open: usize,
    /// How long a frame shows.
    pub frame_ms: u16,
}

impl Default for Studio {
    fn default() -> Self {
        Self {
            module: Config::default().module,
            font: Font::Short,
            bank: Vec::new(),
            screens: vec![Screen::named("Home")],
            open: 0,
            frame_ms: 400,
        }
    }
}

impl Studio {
    /// What is in a display, as one screen. `names` are those of its slots.
    pub fn of(state: &State, names: &[String; 8]) -> Self {
        let (module, font) = (state.config.module, state.chips[0].controller.function.shown_font());
        let mut studio = Self { font, ..Self::named(module, names) };
        for slot in studio.slots() {
            let glyph = Glyph::in_slot(state, slot, &names[usize::from(slot)]);
            *studio.glyph_mut(slot) = BankGlyph::of(&glyph);
        }
        for (column, row) in module.cells().filter(|&(x, y)| state.cell(x, y).duty > 0) {
            let content = match state.code(column, row) {
                code @ ..0x10 => Cell::Glyph(studio.slot_of(code)),
                code => Cell::Code(code),
            };
            studio.screen_mut().set([column, row], content);
        }
        studio.tidy();
        studio
    }

    /// A studio with nothing in it but the names of eight slots.
    pub(crate) fn named(module: &'static Module, names: &[String; 8]) -> Self {
        let bank = names.iter().map(|name| BankGlyph { name: name.clone(), ..Default::default() });
        let mut studio = Self { module, bank: bank.collect(), ..Self::default() };
        studio.tidy();
        studio
    }

    /// The rows of a glyph.
    pub fn height(&self) -> usize {
        if self.font == Font::Tall { TALL } else { SHORT }
    }

    /// The slots that hold a glyph each: all eight, or every other in the 5×10 font.
    pub fn slots(&self) -> Vec<u8> {
        (0..8).step_by(self.height().div_ceil(SHORT)).collect()
    }

    /// The slot that a code below 16 shows.
    pub(crate) fn slot_of(&self, code: u8) -> u8 {
        code & if self.font == Font::Tall { 6 } else { 7 }
    }

    /// The screen that is open.
    pub fn screen(&self) -> &Screen {
        &self.screens[self.open]
    }

    pub(crate) fn screen_mut(&mut self) -> &mut Screen {
        &mut self.screens[self.open]
    }

    /// Adds a screen after the open one, with a name of its own, and opens it.
    pub(crate) fn insert_screen(&mut self, mut screen: Screen) -> Result<(), String> {
        if self.screens.len() == MAX_SCREENS {
            return Err(format!(
                "A design holds {MAX_SCREENS} screens. Delete one to add another."
            ));
        }
        let stem = screen.name.trim_end_matches(|last: char| last.is_ascii_digit()).trim_end();
        let (stem, first) =
            if stem.is_empty() { ("Screen", self.screens.len() + 1) } else { (stem, 2) };
        let stem: String = stem.chars().take(MAX_NAME_LENGTH - 3).collect();
        let mut names = (first..).map(|number| format!("{stem} {number}"));
        let name = names.find(|name| self.screens.iter().all(|it| it.name != *name));
        screen.name = name.unwrap_or_default();
        self.open += 1;
        self.screens.insert(self.open, screen);
        Ok(())
    }

    /// What is at a place in the bank.
    pub fn glyph(&self, id: GlyphId) -> BankGlyph {
        self.bank.get(usize::from(id)).cloned().unwrap_or_default()
    }

    pub(crate) fn glyph_mut(&mut self, id: GlyphId) -> &mut BankGlyph {
        let at = usize::from(id);
        self.bank.resize_with(self.bank.len().max(at + 1), BankGlyph::default);
        &mut self.bank[at]
    }

    /// Whether some screen has this glyph.
    pub fn is_placed(&self, id: GlyphId) -> bool {
        self.screens.iter().any(|screen| screen.uses(id))
    }

    /// `wanted` if that place in the bank is unused, or else the first that is.
    pub(crate) fn vacancy(&self, wanted: Option<GlyphId>) -> Result<GlyphId, String> {
        let is_unused = |id: &GlyphId| self.glyph(*id).is_vacant() && !self.is_placed(*id);
        let own_slots = self.slots();
        wanted.into_iter().chain(own_slots).chain(0..MAX_GLYPHS as GlyphId).find(is_unused).ok_or(
            format!("A design holds {MAX_GLYPHS} glyphs, and this needs more. Delete one first."),
        )
    }

    /// Whether it is one screen of text and glyphs, as a display by itself holds.
    pub fn is_simple(&self) -> bool {
        matches!(&self.screens[..], [only] if only.is_only_text())
    }

    /// Whether it has several screens or any field, so that its programs have functions.
    pub fn is_interface(&self) -> bool {
        self.screens.len() > 1 || !self.screen().fields.is_empty()
    }

    /// Whether nothing has been drawn or typed.
    pub fn is_blank(&self) -> bool {
        self.screens == Self::default().screens
            && self.bank.iter().all(|glyph| glyph.is_blank() && glyph.pin.is_none())
    }

    /// Whether any glyph has frames.
    pub fn is_animated(&self) -> bool {
        self.bank.iter().any(|glyph| glyph.frames.len() > 1)
    }

    /// Brings it to the one form that equal studios have.
    pub(crate) fn tidy(&mut self) {
        while self.bank.pop_if(|last| last.is_vacant()).is_some() {}
        self.open = self.open.min(self.screens.len() - 1);
    }
}
