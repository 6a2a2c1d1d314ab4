//! Typing on the glass.

use crate::Bench;
use crate::history::Edit;
use crate::typist::{Typist, cell_count};
use dotglass_emulator::{Direction, Entry, Instruction, Piece, Ram, SUBSTITUTE, Select};
use dotglass_glyph::letter;

impl Bench {
    /// The column and row that typing goes to.
    pub fn caret(&self) -> [u8; 2] {
        let columns = usize::from(self.state().config.module.columns);
        let at = self.typist.at.min(cell_count(self.state()) - 1);
        [(at % columns) as u8, (at / columns) as u8]
    }

    /// Moves the caret to a cell, or as near as there is.
    pub fn set_caret(&mut self, [column, row]: [u8; 2]) {
        let module = self.state().config.module;
        let [column, row] =
            [column.min(module.columns - 1), row.min(module.rows - 1)].map(usize::from);
        self.typist.at = row * usize::from(module.columns) + column;
        self.typist.has_wrapped = false;
        self.history.close();
    }

    /// Moves the caret across and down, from the end of one row to the start of the next.
    pub fn move_caret(&mut self, across: isize, down: isize) {
        let module = self.state().config.module;
        let ([column, row], columns) = (self.caret().map(isize::from), isize::from(module.columns));
        let at = (row + down) * columns + column + across;
        if (0..cell_count(self.state()) as isize).contains(&at) {
            self.set_caret([(at % columns) as u8, (at / columns) as u8]);
        }
    }

    /// Types over the cells from the caret on. Returns how many characters did not fit.
    pub fn type_text(&mut self, text: &str) -> usize {
        let mut pieces = Vec::new();
        self.state().config.rom.encode(text, &mut |piece| pieces.push(piece));
        self.by_hand(Edit::Typing, |bench| {
            pieces.into_iter().filter(|&piece| !bench.type_piece(piece)).count()
        })
    }

    /// Puts a code in the caret's cell.
    pub fn insert(&mut self, code: u8) {
        self.by_hand(Edit::Single, |bench| {
            bench.set_caret(bench.caret());
            bench.type_piece(Piece::Code(code));
        });
    }

    /// Blanks the cell before the caret and moves there, or if not `backwards` the caret's own.
    pub fn erase(&mut self, backwards: bool) {
        self.by_hand(Edit::Typing, |bench| {
            bench.typist.at = bench.typist.at.saturating_sub(backwards.into());
            bench.typist.has_wrapped = false;
            bench.put(bench.caret(), b' ');
        });
    }

    /// Clears the screen. Glyphs stay.
    pub fn clear(&mut self) {
        self.by_hand(Edit::Single, |bench| {
            bench.lcd.clear();
            bench.typist = Typist::default();
        });
    }

    /// The letters on the glass that the ROM lacks, each with its dots if there is a way to draw it.
    pub fn missing_letters(&self) -> Vec<(char, Option<[u8; 8]>)> {
        let rom = self.state().config.rom;
        let mut letters = Vec::new();
        for &(_, missing) in &self.typist.missing {
            if let Err(at) = letters.binary_search_by_key(&missing, |&(known, _)| known) {
                letters.insert(at, (missing, letter(missing, rom)));
            }
        }
        letters
    }

    /// Makes a glyph for a missing letter, blank if it must be drawn, and puts it where that was typed.
    ///
    /// # Errors
    /// If no slot is free.
    pub fn supply(&mut self, missing: char) -> Result<(), String> {
        let slot = *self
            .free_slots()
            .first()
            .ok_or("Every slot is taken. Clear one in Glyphs, then try again.")?;
        self.by_hand(Edit::Single, |bench| {
            let rows = letter(missing, bench.state().config.rom).unwrap_or_default();
            bench.lcd.create_char(slot, &rows);
            bench.work.names[usize::from(slot)] = missing.into();
            for (cell, _) in bench.typist.missing.clone().into_iter().filter(|it| it.1 == missing) {
                bench.put(cell, slot);
            }
        });
        self.select_slot(slot);
        Ok(())
    }

    /// False if there was no room for it.
    fn type_piece(&mut self, piece: Piece) -> bool {
        let columns = usize::from(self.state().config.module.columns);
        let has_wrapped = std::mem::take(&mut self.typist.has_wrapped);
        let cell = self.caret();
        match piece {
            Piece::NewLine if has_wrapped => return true,
            Piece::NewLine => {
                self.typist.at = (self.typist.at + 1).next_multiple_of(columns);
                return true;
            }
            _ if self.typist.at >= cell_count(self.state()) => return false,
            Piece::Code(code) => self.put(cell, code),
            Piece::Missing(text) => match self.work.names.iter().position(|name| name == text) {
                Some(slot) => self.put(cell, slot as u8),
                None => {
                    self.put(cell, SUBSTITUTE);
                    self.typist.missing.extend(text.chars().next().map(|first| (cell, first)));
                }
            },
        }
        self.typist.at += 1;
        self.typist.has_wrapped = self.typist.at.is_multiple_of(columns);
        true
    }

    /// Writes `code` to the address that shows in a cell now, however the display has shifted.
    pub(crate) fn put(&mut self, [column, row]: [u8; 2], code: u8) {
        self.typist.missing.retain(|&(cell, _)| cell != [column, row]);
        if self.state().code(column, row) == code {
            return;
        }
        let is_top = self.state().config.module.place(column, row).chip == 0;
        self.lcd.select(if is_top { Select::First } else { Select::Second });
        let (controller, index) = self.state().source(column, row);
        let (address, entry) = (controller.address_of(index), controller.entry);
        // Saying the address at each row's start keeps the doctor from seeing text that ran over.
        let is_there =
            (controller.ram, controller.address) == (Ram::Ddram, address) && column % 8 != 0;
        if entry.shift {
            self.instruct(Instruction::EntryMode(Entry {
                direction: Direction::Right,
                shift: false,
            }));
        }
        if !is_there {
            self.instruct(Instruction::DdramAddress(address));
        }
        self.lcd.write_code(code);
        if entry.shift {
            self.instruct(Instruction::EntryMode(entry));
        }
    }
}
