//! Putting the open screen on the display, as bus traffic, and playing its frames.

use crate::{Bench, Showing, welcome};
use dotglass_emulator::{
    Config, Direction, Entry, Font, Function, Instruction, Lcd, Lines, Ram, Select, Start,
};
use dotglass_glyph::Glyph;

impl Bench {
    /// Gives the display to a program or to traffic. The studio waits.
    pub(crate) fn hand_over(&mut self, showing: Showing) {
        if self.work.studio == *welcome::STUDIO {
            self.work.studio = Default::default();
            self.lay_out();
        }
        self.work.showing = showing;
    }

    /// Gives the display to the studio, which is not yet drawn on it.
    pub(crate) fn take_back(&mut self) {
        self.stop();
        let before = std::mem::replace(&mut self.work.showing, Showing::Screen);
        if let Some(mirror) = self.mirror.take() {
            self.work.studio = mirror;
        } else if before != Showing::Screen {
            let now = self.state().config;
            let own = self.transport.wiring_before_sketch.take().unwrap_or(now);
            let config = Config { module: self.work.studio.module, rom: now.rom, ..own };
            let plain = Config { module: config.module, rom: now.rom, ..Config::default() };
            self.power_up(if Lcd::new(config).is_ok() { config } else { plain }, Start::Ready);
            self.tell(match before {
                Showing::Program(_) => "The program stopped, and your screen is back.",
                _ => "Your screen is back in place of what was sent to the display.",
            });
        }
    }

    /// Brings the layouts, and the display if it is the studio's, up to date with the studio.
    pub(crate) fn refresh(&mut self) {
        self.lay_out();
        if self.work.showing == Showing::Screen {
            self.lcd.advance(Self::HAND_NS);
            self.send_font();
            self.send_glyphs();
            self.send_text();
        }
        self.settle();
    }

    fn instruct(&mut self, instruction: Instruction) {
        self.lcd.command(instruction.encode());
        self.lcd.wait_until_ready();
    }

    fn send_font(&mut self) {
        let (font, old) = (self.work.studio.font, self.state().chips[0].controller.function);
        if old.shown_font() != font {
            let lines =
                if font == Font::Tall { Lines::One } else { self.work.studio.module.lines() };
            self.lcd.select(Select::Both);
            self.instruct(Instruction::FunctionSet(Function { lines, font, ..old }));
            self.lcd.select(Select::First);
            self.lcd.clear_findings();
        }
    }

    /// The frame of `glyph` whose turn it is, or while at rest the one being edited.
    fn frame_of(&self, glyph: &Glyph) -> Vec<u8> {
        let is_edited = self.layout().slots.get(&self.desk.glyph).copied() == glyph.slot;
        let turn = match self.desk.is_playing {
            true => (self.desk.played_ns / self.frame_ns()) as usize,
            false if is_edited => self.desk.frame,
            false => 0,
        };
        let later = (turn % (glyph.later_frames.len() + 1)).checked_sub(1);
        later.map_or(&glyph.rows, |at| &glyph.later_frames[at]).clone()
    }

    fn send_glyphs(&mut self) {
        for slot in self.work.studio.slots() {
            let (state, layout) = (self.state(), self.layout());
            let blank = vec![0; self.work.studio.height()];
            let rows = layout.glyph_in(slot).map_or(blank, |glyph| self.frame_of(glyph));
            // Memory that was never written reads as blank here, and shows as junk.
            let shows_junk = layout.screen.codes.iter().any(|row| row.contains(&slot))
                && !state.chips().iter().all(|chip| chip.controller.is_defined(slot));
            if shows_junk || Glyph::in_slot(state, slot, "").rows != rows {
                self.lcd.create_char(slot, &rows);
            }
        }
    }

    fn send_text(&mut self) {
        for (row, codes) in (0..).zip(self.layout().codes(self.state().config.rom)) {
            for (column, code) in (0..).zip(codes) {
                let held = self.state().code(column, row);
                let held = if held < 0x10 { self.work.studio.slot_of(held) } else { held };
                if held != code && self.state().cell(column, row).duty > 0 {
                    self.put([column, row], code);
                }
            }
        }
    }

    /// Writes `code` to the address that shows in a cell now, however the display has shifted.
    fn put(&mut self, [column, row]: [u8; 2], code: u8) {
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

    fn frame_ns(&self) -> u64 {
        u64::from(self.work.studio.frame_ms) * 1_000_000
    }

    /// Plays the frames for `ns`. Returns the time until the next, if the glass has any.
    pub(crate) fn animate(&mut self, ns: u64) -> Option<u64> {
        let has_frames = self.layout().screen.glyphs.iter().any(|it| !it.later_frames.is_empty());
        (self.desk.is_playing && has_frames && self.work.showing == Showing::Screen).then(|| {
            self.desk.played_ns += ns;
            self.send_glyphs();
            self.frame_ns() - self.desk.played_ns % self.frame_ns()
        })
    }
}
