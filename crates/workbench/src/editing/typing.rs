//! Typing on the glass.

use crate::desk::cell_count;
use crate::history::Edit;
use crate::studio::{Cell, GlyphId, Screen, Studio};
use crate::{Bench, Item, Showing};
use dotglass_emulator::Piece;
use dotglass_glyph::letter;

impl Bench {
    fn cell_number(&self, at: usize) -> [u8; 2] {
        let columns = usize::from(self.studio().module.columns);
        [(at % columns) as u8, (at / columns) as u8]
    }

    /// The column and row that typing goes to.
    pub fn caret(&self) -> [u8; 2] {
        self.cell_number(self.desk.caret.min(cell_count(self.studio()) - 1))
    }

    /// Moves the caret to a cell, or as near as there is.
    pub fn set_caret(&mut self, [column, row]: [u8; 2]) {
        let module = self.studio().module;
        let [column, row] =
            [column.min(module.columns - 1), row.min(module.rows - 1)].map(usize::from);
        self.desk.caret = row * usize::from(module.columns) + column;
        (self.desk.has_wrapped, self.desk.anchor) = (false, None);
        self.history.close();
    }

    /// Moves the caret across and down, from the end of one row to the start of the next.
    pub fn move_caret(&mut self, across: isize, down: isize) {
        let [column, row] = self.caret().map(isize::from);
        let at = (row + down) * isize::from(self.studio().module.columns) + column + across;
        if (0..cell_count(self.studio()) as isize).contains(&at) {
            self.set_caret(self.cell_number(at as usize));
        }
    }

    /// Moves the caret along its row, and selects the cells that it passes.
    pub fn select_to(&mut self, column: u8) {
        let [own, row] = self.caret();
        let anchor = self.desk.anchor.unwrap_or(own);
        self.set_caret([column, row]);
        self.desk.anchor = Some(anchor).filter(|&anchor| anchor != self.caret()[0]);
    }

    /// The first cell of the selected run, and its length.
    pub fn selection(&self) -> Option<([u8; 2], u8)> {
        let (anchor, [column, row]) = (self.desk.anchor?, self.caret());
        Some(([anchor.min(column), row], anchor.abs_diff(column) + 1))
    }

    /// The first cell from the caret on that no field or picture hides, or else the caret's.
    pub(super) fn free_cell(&self, screen: &Screen) -> [u8; 2] {
        let mut onward =
            (self.desk.caret..cell_count(self.studio())).map(|at| self.cell_number(at));
        onward.find(|&cell| !screen.is_covered(cell)).unwrap_or(self.caret())
    }

    /// Types over the cells from the caret on, and past fields and pictures. Returns how many
    /// characters did not fit.
    pub fn type_text(&mut self, text: &str) -> usize {
        let (mut studio, mut pieces) = (self.draft(), Vec::new());
        self.erase_selection(&mut studio);
        self.state().config.rom.encode(text, &mut |piece| pieces.push(piece));
        let left = pieces.into_iter().filter(|&piece| !self.type_piece(&mut studio, piece)).count();
        self.commit(Edit::Typing, studio);
        left
    }

    /// Puts a code in the caret's cell. One below 16 is the glyph that is in that slot.
    pub fn insert(&mut self, code: u8) {
        self.set_caret(self.caret());
        let mut studio = self.draft();
        self.type_piece(&mut studio, Piece::Code(code));
        self.commit(Edit::Single, studio);
    }

    /// Blanks the selection, or the cell before the caret, or if not `backwards` the caret's own.
    pub fn erase(&mut self, backwards: bool) {
        let mut studio = self.draft();
        if !self.erase_selection(&mut studio) {
            self.desk.caret = self.desk.caret.saturating_sub(backwards.into());
            self.desk.has_wrapped = false;
            studio.screen_mut().set(self.caret(), Cell::BLANK);
        }
        self.commit(Edit::Typing, studio);
    }

    fn erase_selection(&mut self, studio: &mut Studio) -> bool {
        let Some((first @ [column, row], length)) = self.selection() else { return false };
        (column..column + length).for_each(|it| studio.screen_mut().set([it, row], Cell::BLANK));
        self.set_caret(first);
        true
    }

    /// Clears the glass. The bank stays, and so does a screen that the glass is not showing.
    pub fn clear(&mut self) {
        if !self.is_screen_shown() {
            return self.by_hand(|bench| bench.lcd.clear());
        }
        let mut studio = self.draft();
        let had_objects = !studio.screen().is_only_text();
        *studio.screen_mut() = Screen::named(&studio.screen().name);
        self.note(Edit::Single);
        self.take_back();
        self.work.studio = studio;
        self.lcd.clear();
        self.set_caret([0, 0]);
        self.refresh();
        if had_objects {
            self.tell("That cleared the screen's fields and pictures too.");
        }
    }

    /// The letters on the glass that the ROM lacks, each with its dots if there is a way to draw it.
    pub fn missing_letters(&self) -> Vec<(char, Option<[u8; 8]>)> {
        let cells =
            self.studio().screen().cells.values().filter(|_| self.work.showing == Showing::Screen);
        let missing =
            cells.filter_map(|cell| if let Cell::Missing(it) = cell { Some(*it) } else { None });
        let letters = std::collections::BTreeSet::from_iter(missing);
        letters.into_iter().map(|it| (it, letter(it, self.state().config.rom))).collect()
    }

    /// False if there was no room for it.
    fn type_piece(&mut self, studio: &mut Studio, piece: Piece) -> bool {
        let columns = usize::from(studio.module.columns);
        let has_wrapped = std::mem::take(&mut self.desk.has_wrapped);
        let cell = self.free_cell(studio.screen());
        let content = match piece {
            Piece::NewLine if has_wrapped => return true,
            Piece::NewLine => {
                self.desk.caret = (self.desk.caret + 1).next_multiple_of(columns);
                return true;
            }
            _ if self.desk.caret >= cell_count(studio) || studio.screen().is_covered(cell) => {
                return false;
            }
            Piece::Code(code @ ..0x10) => Cell::Glyph(self.glyph_in(studio.slot_of(code))),
            Piece::Code(code) => Cell::Code(code),
            Piece::Missing(text) => match studio.bank.iter().position(|it| it.name == text) {
                Some(at) => Cell::Glyph(at as GlyphId),
                None => Cell::Missing(text.chars().next().unwrap_or('?')),
            },
        };
        let old = studio.screen().get(cell);
        studio.screen_mut().set(cell, content);
        self.desk.caret = usize::from(cell[1]) * columns + usize::from(cell[0]);
        if let Cell::Glyph(id) = content
            && let Err(reason) = self.check_slots(studio)
        {
            studio.screen_mut().set(cell, old);
            self.desk.refused = Some((Item::Glyph(id), format!("With that, {reason}")));
            return true;
        }
        self.desk.caret += 1;
        self.desk.has_wrapped = self.desk.caret.is_multiple_of(columns);
        true
    }

    /// The glyph of the bank that has a slot, or else the one that would take it.
    fn glyph_in(&self, slot: u8) -> GlyphId {
        self.layout().slots.iter().find(|(_, own)| **own == slot).map_or(slot, |(&id, _)| id)
    }
}
