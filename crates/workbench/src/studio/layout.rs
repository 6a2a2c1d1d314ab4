//! A screen as the controller must hold it: glyphs in slots, and a code in each cell.

use super::screen::is_on;
use super::{Cell, GlyphId, Rows, Screen, Studio, rows_of};
use dotglass_emulator::{Rom, SUBSTITUTE};
use dotglass_glyph::{self as export, Field, Glyph, Kind};
use std::collections::BTreeMap;

/// A screen with its slots assigned.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    /// The glyphs that are loaded, the fixed codes, and the fields that are on the module.
    pub screen: export::Screen,
    /// The slot of each of the bank's glyphs that is loaded.
    pub slots: BTreeMap<GlyphId, u8>,
    /// The slots that the screen needs. Past `room`, some cells are left blank.
    pub needed: usize,
    /// How many of those are for pictures and bars alone.
    pub parts: usize,
    /// The slots that the font has.
    pub room: usize,
    /// A slot that two of its glyphs are pinned to.
    pub clash: Option<u8>,
}

/// Dots that need a slot, with the glyphs of the bank that have them.
struct Want {
    glyph: Glyph,
    ids: Vec<GlyphId>,
    pin: Option<u8>,
}

#[derive(Clone, Copy)]
enum Shown {
    Code(u8),
    Want(usize),
}

/// The code of each shape that the ROM has, in a font's height.
type RomCodes = BTreeMap<Rows, u8>;

struct Wants<'a> {
    studio: &'a Studio,
    in_rom: &'a RomCodes,
    all: Vec<Want>,
}

impl Wants<'_> {
    /// Equal glyphs share a want, unless they are pinned to different slots.
    fn add(&mut self, glyph: Glyph, id: Option<GlyphId>, pin: Option<u8>) -> Shown {
        let can_share = |want: &Want| {
            (&want.glyph.rows, &want.glyph.later_frames) == (&glyph.rows, &glyph.later_frames)
                && want.pin.zip(pin).is_none_or(|(one, other)| one == other)
        };
        let at = self.all.iter().position(can_share).unwrap_or_else(|| {
            self.all.push(Want { glyph, ids: Vec::new(), pin });
            self.all.len() - 1
        });
        self.all[at].pin = self.all[at].pin.or(pin);
        self.all[at].ids.extend(id);
        Shown::Want(at)
    }

    fn add_from_bank(&mut self, id: GlyphId) -> Shown {
        let glyph = self.studio.glyph(id);
        let pin = glyph.pin.map(|pin| self.studio.slot_of(pin));
        self.add(glyph.glyph(self.studio.height()), Some(id), pin)
    }

    /// Part of a picture or a bar, which takes no slot if the ROM has it.
    fn add_part(&mut self, name: String, rows: &[u8]) -> Shown {
        let (rows, height) = (rows_of(rows), self.studio.height());
        match self.in_rom.get(&rows) {
            Some(&code) => Shown::Code(code),
            None => self.add(
                Glyph { name, rows: rows[..height].into(), ..Glyph::default() },
                None,
                None,
            ),
        }
    }

    /// The glyphs that are on no screen, each with the slot that it would like. A design of one
    /// screen loads them where there is room, and any design loads those that are pinned.
    fn spares(&self, placed: u64) -> Vec<(GlyphId, u8)> {
        let is_single = self.studio.screens.len() == 1;
        let spares = (0..).zip(&self.studio.bank).filter(|(id, glyph)| {
            !glyph.is_vacant() && placed >> id & 1 == 0 && (is_single || glyph.pin.is_some())
        });
        spares.map(|(id, it)| (id, it.pin.map_or(id, |pin| self.studio.slot_of(pin)))).collect()
    }

    /// Pins come first, then the bank's own numbers. The rest keep clear of the spares if they can.
    fn assign(&mut self, spares: &[(GlyphId, u8)]) -> (Vec<u8>, Option<u8>) {
        let mut free = self.studio.slots();
        free.sort_by_key(|slot| spares.iter().any(|(_, liked)| liked == slot));
        let mut take = |is_good: &dyn Fn(u8) -> bool| {
            free.iter().position(|&slot| is_good(slot)).map(|at| free.remove(at))
        };
        let mut clash = None;
        for want in self.all.iter_mut().filter(|want| want.pin.is_some()) {
            want.glyph.slot = take(&|slot| Some(slot) == want.pin);
            clash = clash.or(want.pin.filter(|_| want.glyph.slot.is_none()));
        }
        for want in &mut self.all {
            want.glyph.slot = want.glyph.slot.or_else(|| take(&|slot| want.ids.contains(&slot)));
        }
        for want in &mut self.all {
            want.glyph.slot = want.glyph.slot.or_else(|| take(&|_| true));
        }
        (free, clash)
    }

    fn add_spares(&mut self, mut spares: Vec<(GlyphId, u8)>, mut free: Vec<u8>) {
        spares.sort_by_key(|&(id, liked)| {
            (self.studio.glyph(id).pin.is_none(), !free.contains(&liked))
        });
        for (id, liked) in spares {
            let spare = self.studio.glyph(id);
            let any = (spare.pin.is_none() && !free.is_empty()).then_some(0);
            if let Some(at) = free.iter().position(|&slot| slot == liked).or(any) {
                let glyph =
                    Glyph { slot: Some(free.remove(at)), ..spare.glyph(self.studio.height()) };
                self.all.push(Want { glyph, ids: vec![id], pin: spare.pin });
            }
        }
    }

    fn code(&self, shown: Shown) -> u8 {
        match shown {
            Shown::Code(code) => code,
            Shown::Want(at) => self.all[at].glyph.slot.unwrap_or(b' '),
        }
    }
}

impl Layout {
    /// The layout of each screen.
    pub fn all(studio: &Studio, rom: Rom) -> Vec<Self> {
        let cells = studio.screens.iter().flat_map(|screen| screen.cells.values());
        let bit = |cell: &Cell| if let Cell::Glyph(id) = cell { 1 << id } else { 0 };
        let placed = cells.fold(0, |all: u64, cell| all | bit(cell));
        // Of codes that look alike the last is kept, which is then the plainest.
        let codes = (0x10..b' ').chain((b' '..=0xFF).rev());
        let shape = |code| rows_of(&rom.dots(code)[..studio.height().min(10)]);
        let in_rom = RomCodes::from_iter(codes.map(|code| (shape(code), code)));
        studio.screens.iter().map(|screen| Self::new(studio, screen, &in_rom, placed)).collect()
    }

    /// `placed` has a bit for each glyph that is on some screen.
    fn new(studio: &Studio, screen: &Screen, in_rom: &RomCodes, placed: u64) -> Self {
        let module = studio.module;
        let is_free = |cell: [u8; 2]| is_on(module, cell) && screen.field_at(cell).is_none();
        let parts = screen.pictures.iter().flat_map(|picture| {
            let named = |(count, (cell, rows))| (cell, (format!("{}{count}", picture.name), rows));
            (1..).zip(picture.parts()).map(named)
        });
        let parts = BTreeMap::from_iter(parts.filter(|(cell, _)| is_free(*cell)));
        let (mut wants, mut shown) = (Wants { studio, in_rom, all: Vec::new() }, BTreeMap::new());
        let mut from_bank = BTreeMap::new();
        for (&cell, &content) in &screen.cells {
            if is_free(cell) && !parts.contains_key(&cell) {
                let content = match content {
                    Cell::Code(code) => Shown::Code(code),
                    Cell::Missing(_) => Shown::Code(SUBSTITUTE),
                    Cell::Glyph(id) => {
                        *from_bank.entry(id).or_insert_with(|| wants.add_from_bank(id))
                    }
                };
                shown.insert(cell, content);
            }
        }
        let clip =
            |it: &Field| Field { width: it.width.min(module.columns - it.cell[0]), ..it.clone() };
        let fields =
            Vec::from_iter(screen.fields.iter().filter(|it| is_on(module, it.cell)).map(clip));
        let bar = fields.iter().any(|field| field.kind == Kind::Bar).then(|| {
            [1, 2, 3, 4, 5].map(|lit| wants.add_part(format!("bar{lit}"), &Field::bar_rows(lit)))
        });
        for (cell, (name, rows)) in parts {
            shown.insert(cell, wants.add_part(name, &rows));
        }

        let (needed, spares) = (wants.all.len(), wants.spares(placed));
        let parts = wants.all.iter().filter(|want| want.ids.is_empty()).count();
        let (free, clash) = wants.assign(&spares);
        wants.add_spares(spares, free);
        let code = |cell| shown.get(&cell).map_or(b' ', |&it| wants.code(it));
        let codes = (0..module.rows).map(|y| (0..module.columns).map(|x| code([x, y])).collect());
        let (codes, bar) =
            (codes.collect(), bar.map_or([b' '; 5], |it| it.map(|it| wants.code(it))));
        wants.all.retain(|want| want.glyph.slot.is_some());
        wants.all.sort_by_key(|want| want.glyph.slot);
        let slots = wants
            .all
            .iter()
            .flat_map(|it| it.ids.iter().copied().zip(it.glyph.slot.into_iter().cycle()));
        let slots = slots.collect();
        let glyphs = wants.all.into_iter().map(|want| want.glyph).collect();
        let screen = export::Screen { name: screen.name.clone(), glyphs, codes, fields, bar };
        Self { screen, slots, needed, parts, room: studio.slots().len(), clash }
    }

    /// The glyph that is loaded in a slot.
    pub fn glyph_in(&self, slot: u8) -> Option<&Glyph> {
        self.screen.glyphs.iter().find(|glyph| glyph.slot == Some(slot))
    }

    /// The code in each cell while the fields show their samples.
    pub fn codes(&self, rom: Rom) -> Vec<Vec<u8>> {
        let mut codes = self.screen.codes.clone();
        for field in &self.screen.fields {
            let ([column, row], sample) =
                (field.cell.map(usize::from), field.codes(rom, self.screen.bar));
            codes[row][column..][..sample.len()].copy_from_slice(&sample);
        }
        codes
    }

    /// The name of what is in each slot.
    pub fn names(&self) -> [String; 8] {
        std::array::from_fn(|at| {
            self.glyph_in(at as u8).map(|it| it.name.clone()).unwrap_or_default()
        })
    }

    /// How far it is from fitting: 0 if it does.
    pub fn excess(&self) -> usize {
        self.needed.saturating_sub(self.room) + usize::from(self.clash.is_some())
    }

    /// Why it does not fit.
    pub fn trouble(&self) -> Option<String> {
        let (name, needed, room) = (&self.screen.name, self.needed, self.room);
        match self.clash {
            _ if needed > room => {
                let parts =
                    (self.parts > 0).then(|| format!(" Pictures and bars take {}.", self.parts));
                let parts = parts.unwrap_or_default();
                Some(format!(
                    "“{name}” needs {needed} glyphs at once, and the display holds {room}.{parts}"
                ))
            }
            Some(slot) => Some(format!("“{name}” has two glyphs that are pinned to slot {slot}.")),
            None => None,
        }
    }
}
