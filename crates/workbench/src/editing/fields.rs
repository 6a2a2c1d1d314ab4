//! The fields of the open screen.

use crate::history::Edit;
use crate::studio::{Cell, MAX_FIELDS, Screen, Studio, shortened};
use crate::{Bench, Item};
use dotglass_emulator::Rom;
use dotglass_glyph::{Align, Field, Kind};

/// The cells of a field that is marked on blank ones.
const USUAL_WIDTH: u8 = 4;

fn text_of(screen: &Screen, rom: Rom, columns: std::ops::Range<u8>, row: u8) -> String {
    let character = |column| screen.get([column, row]).character(rom).unwrap_or(' ');
    columns.map(character).collect()
}

/// The number, word or blank cells at `cell`: their first cell and their count.
fn run_at(studio: &Studio, [column, row]: [u8; 2]) -> ([u8; 2], u8) {
    let screen = studio.screen();
    let class = |column| match screen.get([column, row]) {
        _ if screen.is_covered([column, row]) => None,
        Cell::Code(b'0'..=b'9' | b'.' | b'-') => Some('0'),
        Cell::Code(b'A'..=b'Z' | b'a'..=b'z') => Some('a'),
        Cell::BLANK => Some(' '),
        _ => None,
    };
    let is_like = |other: &u8| class(*other).is_some() && class(*other) == class(column);
    let after = (column + 1..studio.module.columns).take_while(is_like).count() as u8;
    if class(column) == Some(' ') {
        return ([column, row], (after + 1).min(USUAL_WIDTH));
    }
    let before = (0..column).rev().take_while(is_like).count() as u8;
    ([column - before, row], before + 1 + after)
}

/// A field that shows `text` as it stands, named after the word before it.
fn field_for(text: &str, label: &str, cell: [u8; 2], width: u8) -> Field {
    let mut words = label.split(|it: char| !it.is_alphabetic()).filter(|word| word.len() > 1);
    let name = words.next_back().map_or("value".into(), str::to_lowercase);
    let sample = if text.trim().is_empty() { "0" } else { text.trim() };
    let places = sample.split_once('.').map_or(0, |(_, decimals)| decimals.len().min(9) as u8);
    let number = Field {
        name,
        cell,
        width,
        kind: if places > 0 { Kind::Decimals } else { Kind::Integer },
        places: places.clamp(1, Field::MAX_PLACES),
        align: if text.ends_with(' ') && !text.starts_with(' ') {
            Align::Left
        } else {
            Align::Right
        },
        sample: sample.into(),
    };
    let padded = Field { align: Align::Zeros, ..number.clone() };
    match number.digits() == sample {
        false if padded.codes(Rom::default(), [0; 5]) == text.as_bytes() => padded,
        true => number,
        false if text.starts_with(' ') => Field { kind: Kind::Text, ..number },
        false => Field { kind: Kind::Text, align: Align::Left, ..number },
    }
}

impl Bench {
    /// The selected field, if the screen has any.
    pub fn field(&self) -> Option<&Field> {
        self.studio().screen().fields.get(self.desk.field)
    }

    /// The place of [`Bench::field`] among the screen's.
    pub fn field_index(&self) -> usize {
        self.desk.field
    }

    /// Edits another field.
    pub fn select_field(&mut self, index: usize) {
        self.desk.field = index;
        self.history.close();
        self.lay_out();
    }

    /// Makes a field of the selected cells, or of the number, word or blanks at the caret. Their
    /// text becomes its sample.
    ///
    /// # Errors
    /// If some are in a field already, or the screen has all the fields that it can.
    pub fn add_field(&mut self) -> Result<(), String> {
        let (mut studio, rom) = (self.draft(), self.state().config.rom);
        let run = self.selection().unwrap_or_else(|| run_at(&studio, self.caret()));
        let ((cell @ [column, row], width), screen) = (run, studio.screen_mut());
        if screen.fields.len() == MAX_FIELDS {
            return Err(format!("A screen holds {MAX_FIELDS} fields. Remove one to add another."));
        }
        let [label, text] =
            [0..column, column..column + width].map(|it| text_of(screen, rom, it, row));
        screen.fields.push(field_for(&text, &label, cell, width));
        if screen.has_overlap() {
            return Err("Those cells are in a field already. Click or drag on others first.".into());
        }
        (column..column + width).for_each(|it| screen.set([it, row], Cell::BLANK));
        self.desk.field = screen.fields.len() - 1;
        self.commit(Edit::Single, studio);
        self.set_caret([column + width, row]);
        Ok(())
    }

    /// Takes the selected field off the screen.
    pub fn remove_field(&mut self) {
        let mut studio = self.draft();
        if self.field().is_some() {
            let name = studio.screen_mut().fields.remove(self.desk.field).name;
            self.commit(Edit::Single, studio);
            self.tell(format!("The field “{name}” is removed."));
        }
    }

    /// Returns false, with nothing changed, if the field would lie over another.
    fn change_field(&mut self, edit: Edit, change: impl FnOnce(&mut Field)) -> bool {
        let mut studio = self.draft();
        let (module, screen) = (studio.module, studio.screen_mut());
        let Some(field) = screen.fields.get_mut(self.desk.field) else { return true };
        let before = (field.cell, field.width);
        change(field);
        if (field.cell, field.width) != before {
            field.width = field.width.clamp(1, module.columns);
            let [column, row] = field.cell;
            field.cell = [column.min(module.columns - field.width), row.min(module.rows - 1)];
        }
        let is_clear = !screen.has_overlap();
        if is_clear {
            self.commit(edit, studio);
        }
        is_clear
    }

    /// Part of a drag of the selected field, which stops short of others.
    pub fn move_field(&mut self, cell: [u8; 2]) {
        self.change_field(Edit::Dragging, |field| field.cell = cell);
    }

    /// Changes how many cells the selected field has. It grows away from the end that it keeps to.
    ///
    /// # Errors
    /// With nothing changed, if it would lie over another.
    pub fn resize_field(&mut self, width: u8) -> Result<(), String> {
        let resize = |field: &mut Field| {
            if matches!(field.align, Align::Right | Align::Zeros) && field.kind != Kind::Bar {
                field.cell[0] = (field.cell[0] + field.width).saturating_sub(width);
            }
            field.width = width;
        };
        let is_done = self.change_field(Edit::Single, resize);
        is_done.then_some(()).ok_or("That would lie over another field. Move one first.".into())
    }

    /// Names the selected field.
    pub fn rename_field(&mut self, name: &str) {
        self.change_field(Edit::Naming, |field| field.name = shortened(name));
    }

    /// Sets the value that the selected field shows here.
    pub fn set_sample(&mut self, sample: &str) {
        self.change_field(Edit::Naming, |field| field.sample = shortened(sample));
    }

    /// Sets where the selected field's value stands.
    pub fn align_field(&mut self, align: Align) {
        self.change_field(Edit::Single, |field| field.align = align);
    }

    /// Sets what the selected field shows, with `places` for decimals. A bar can be refused.
    pub fn set_field_kind(&mut self, kind: Kind, places: u8) {
        if kind == Kind::Bar {
            // A bar takes no place in the bank, so it has only the refusal to give.
            _ = self.place(Item::Bar);
            return;
        }
        self.change_field(Edit::Single, |field| {
            (field.kind, field.places) = (kind, places.clamp(1, Field::MAX_PLACES));
        });
    }
}
