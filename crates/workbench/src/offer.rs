//! What an import has found, as the person chooses among it.

use dotglass_glyph::Glyph;
use serde::Deserialize;

/// A run of numbers that the importer has read as dots.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Found {
    /// Empty for none.
    pub name: String,
    /// Its dots.
    pub rows: Vec<u8>,
    /// The slot, if the text itself gave it.
    pub stated_slot: Option<u8>,
    /// Why it may be other data, if it may.
    pub doubt: Option<String>,
}

/// Where something that was found goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Destination {
    /// Into the bank, to take any slot.
    #[default]
    AnySlot,
    /// Into the bank, to take this slot.
    Slot(u8),
    /// After the frames of the glyph that is taken before it.
    NextFrame,
}

/// Something that was found, and what is to be done with it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Offer {
    /// It.
    pub found: Found,
    /// Whether it is taken.
    pub is_ticked: bool,
    /// Where it goes then.
    pub destination: Destination,
}

fn stem(name: &str) -> &str {
    name.trim_end_matches(|last: char| last.is_ascii_digit() || last == '_')
}

impl Offer {
    /// What is sure is ticked. Like names that take turns in one slot are an animation.
    pub fn all(found: &[Found]) -> Vec<Self> {
        let offer = |(at, it): (usize, &Found)| {
            let follows = found[..at].last().is_some_and(|before| {
                (before.stated_slot, stem(&before.name)) == (it.stated_slot, stem(&it.name))
            });
            let destination = match it.stated_slot {
                Some(_) if follows => Destination::NextFrame,
                Some(slot) => Destination::Slot(slot),
                None => Destination::AnySlot,
            };
            Self { found: it.clone(), is_ticked: it.doubt.is_none(), destination }
        };
        found.iter().enumerate().map(offer).collect()
    }

    /// The glyphs that the ticked ones make.
    pub fn taken(offers: &[Self]) -> Vec<Glyph> {
        let mut glyphs = Vec::<Glyph>::new();
        for Self { found, destination, .. } in offers.iter().filter(|offer| offer.is_ticked) {
            let (name, rows) = (found.name.clone(), found.rows.clone());
            match (destination, glyphs.last_mut()) {
                (Destination::NextFrame, Some(glyph)) => glyph.later_frames.push(rows),
                (&Destination::Slot(slot), _) => {
                    glyphs.push(Glyph { name, rows, slot: Some(slot), ..Glyph::default() })
                }
                _ => glyphs.push(Glyph { name, rows, ..Glyph::default() }),
            }
        }
        glyphs
    }
}
