//! The parts of a studio as files hold them, and their checks.

use crate::studio::{self, MAX_FIELDS, MAX_FRAMES, MAX_GLYPHS, MAX_PICTURES, MAX_SIZE, Rows};
use dotglass_emulator::Named;
use dotglass_glyph::{self as glyph, Bitmap, SHORT, TALL};
use dotglass_scene::Scene;
use serde::{Deserialize, Serialize};

pub(super) const NEWER: &str = "This was saved by a newer version of Dotglass. Update to open it.";

pub(super) fn damaged(cause: impl std::fmt::Display) -> String {
    format!("This project is damaged: {cause}.")
}

pub(super) fn ensure(is_sound: bool, part: &str) -> Result<(), String> {
    is_sound
        .then_some(())
        .ok_or_else(|| damaged(format!("its {part} is not one that Dotglass writes")))
}

fn name(name: String) -> Result<String, String> {
    ensure(name.len() <= Scene::MAX_NAME_BYTES, "name for something").map(|()| name)
}

fn is_on_glass(cell: [u8; 2]) -> bool {
    cell[0] < MAX_SIZE[0] && cell[1] < MAX_SIZE[1]
}

pub(super) fn frames(frames: &[Vec<u8>]) -> Result<Vec<Rows>, String> {
    let is_glyph =
        |rows: &Vec<u8>| matches!(rows.len(), SHORT | TALL) && rows.iter().all(|&it| it < 32);
    ensure((1..=MAX_FRAMES).contains(&frames.len()) && frames.iter().all(is_glyph), "animation")?;
    Ok(frames.iter().map(|rows| studio::rows_of(rows)).collect())
}

pub(super) fn picture(size: [u8; 2], dots: &[u8]) -> Result<studio::Picture, String> {
    let (blank, most) = (studio::Picture::default(), studio::Picture::MAX_SIZE);
    let has_size = (0..2).all(|axis| (1..=most[axis]).contains(&size[axis]));
    let has_dots = dots.len() == blank.dots.rows().len() && dots.iter().all(|&row| row < 32);
    ensure(has_size && has_dots, "picture")?;
    Ok(studio::Picture { size, dots: Bitmap::new(most[0].into(), dots), ..blank })
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Glyph {
    name: String,
    frames: Vec<Vec<u8>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pin: Option<u8>,
}

impl Glyph {
    pub fn of(glyph: &studio::BankGlyph) -> Self {
        let is_tall = glyph.frames.iter().any(|rows| rows[SHORT..] != [0; TALL - SHORT]);
        let frames =
            glyph.frames.iter().map(|rows| rows[..if is_tall { TALL } else { SHORT }].into());
        Self { name: glyph.name.clone(), frames: frames.collect(), pin: glyph.pin }
    }

    pub fn read(self) -> Result<studio::BankGlyph, String> {
        ensure(self.pin.is_none_or(|pin| pin < 8), "pinned slot")?;
        Ok(studio::BankGlyph {
            name: name(self.name)?,
            frames: frames(&self.frames)?,
            pin: self.pin,
        })
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Cell {
    Code(u8),
    Missing(char),
    Glyph { glyph: u8 },
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Field {
    name: String,
    cell: [u8; 2],
    width: u8,
    kind: String,
    places: u8,
    align: String,
    sample: String,
}

impl Field {
    fn of(field: &glyph::Field) -> Self {
        let glyph::Field { name, cell, width, kind, places, align, sample } = field.clone();
        Self {
            name,
            cell,
            width,
            kind: kind.name().into(),
            places,
            align: align.name().into(),
            sample,
        }
    }

    fn read(self) -> Result<glyph::Field, String> {
        let Self { cell, width, places, .. } = self;
        let fits = is_on_glass(cell) && (1..=MAX_SIZE[0] - cell[0]).contains(&width);
        ensure(fits && (1..=glyph::Field::MAX_PLACES).contains(&places), "field")?;
        Ok(glyph::Field {
            name: name(self.name)?,
            kind: Named::parse(&self.kind).map_err(|_| NEWER)?,
            align: Named::parse(&self.align).map_err(|_| NEWER)?,
            sample: name(self.sample)?,
            cell,
            width,
            places,
        })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Picture {
    name: String,
    cell: [u8; 2],
    size: [u8; 2],
    dots: Vec<u8>,
}

impl Picture {
    fn of(studio::Picture { name, cell, size, dots }: &studio::Picture) -> Self {
        Self { name: name.clone(), cell: *cell, size: *size, dots: dots.rows().into() }
    }

    fn read(self) -> Result<studio::Picture, String> {
        ensure(is_on_glass(self.cell), "picture")?;
        let drawn = picture(self.size, &self.dots)?;
        Ok(studio::Picture { name: name(self.name)?, cell: self.cell, ..drawn })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Screen {
    name: String,
    rows: Vec<Vec<Cell>>,
    fields: Vec<Field>,
    pictures: Vec<Picture>,
}

impl Screen {
    pub fn of(screen: &studio::Screen) -> Self {
        let mut rows = Vec::<Vec<Cell>>::new();
        for (cell, &content) in &screen.cells {
            let [column, row] = cell.map(usize::from);
            rows.resize(rows.len().max(row + 1), Vec::new());
            rows[row].resize(column, Cell::Code(b' '));
            rows[row].push(match content {
                studio::Cell::Code(code) => Cell::Code(code),
                studio::Cell::Glyph(glyph) => Cell::Glyph { glyph },
                studio::Cell::Missing(letter) => Cell::Missing(letter),
            });
        }
        let fields = screen.fields.iter().map(Field::of).collect();
        let pictures = screen.pictures.iter().map(Picture::of).collect();
        Self { name: screen.name.clone(), rows, fields, pictures }
    }

    pub fn read(self) -> Result<studio::Screen, String> {
        let [columns, rows] = MAX_SIZE.map(usize::from);
        let fits = self.rows.len() <= rows && self.rows.iter().all(|row| row.len() <= columns);
        ensure(
            fits && self.fields.len() <= MAX_FIELDS && self.pictures.len() <= MAX_PICTURES,
            "screen",
        )?;
        let mut screen = studio::Screen::named(&name(self.name)?);
        for (row, cells) in (0..).zip(self.rows) {
            for (column, cell) in (0..).zip(cells) {
                let content = match cell {
                    Cell::Code(code @ 0x10..) => studio::Cell::Code(code),
                    Cell::Glyph { glyph } if usize::from(glyph) < MAX_GLYPHS => {
                        studio::Cell::Glyph(glyph)
                    }
                    Cell::Missing(letter) => studio::Cell::Missing(letter),
                    _ => {
                        return Err(damaged(format!(
                            "column {column}, row {row} holds no character"
                        )));
                    }
                };
                screen.set([column, row], content);
            }
        }
        screen.fields = self.fields.into_iter().map(Field::read).collect::<Result<_, _>>()?;
        screen.pictures = self.pictures.into_iter().map(Picture::read).collect::<Result<_, _>>()?;
        ensure(!screen.has_overlap(), "field").map(|()| screen)
    }
}
