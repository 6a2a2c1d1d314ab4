//! Sorts candidates into glyphs, doubtful runs and other data.

use super::belief::{self, Belief};
use super::candidate::Candidate;
use super::doubt::Doubt;
use super::reading;
use crate::{Glyph, SHORT};
use dotglass_text::{Mistake, Place};

/// What a text holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Import {
    /// In the order of the text. Those that name no slot get the free ones while there are any.
    /// Empty only if `doubtful` is not.
    pub glyphs: Vec<Glyph>,
    /// For each of `glyphs`, the slot if the text itself gave it.
    pub stated_slots: Vec<Option<u8>>,
    /// The first 32 runs that were left out, but could be glyphs.
    pub doubtful: Vec<Doubtful>,
    /// What was assumed or left out.
    pub notes: Vec<String>,
}

/// Numbers that could be a glyph, but are more likely other data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubtful {
    /// What they would draw. It has no slot.
    pub glyph: Glyph,
    /// One short sentence on why they were left out.
    pub reason: String,
}

const MAX_GLYPHS: usize = 1024;
const MAX_DOUBTFUL: usize = 32;
const MAX_NOTES: usize = 20;

pub(super) fn glyphs(candidates: &[Candidate]) -> Result<Import, Mistake> {
    let beliefs = belief::of_all(candidates);
    let has_likelier = beliefs.contains(&Belief::Glyph);
    let (mut import, mut last_left_out) = (Import::default(), None);
    for (candidate, &belief) in candidates.iter().zip(&beliefs) {
        match belief {
            Belief::Not => {}
            Belief::Perhaps(doubt) if has_likelier || doubt.is_strong() => {
                let Some(reason) = doubt.reason() else { continue };
                if !last_left_out
                    .replace(candidate)
                    .is_some_and(|it| it.shares_table_with(candidate))
                {
                    import.notes.push(format!("{} was left out. {reason}", candidate.title()));
                }
                offer(candidate, reason, &mut import.doubtful);
            }
            _ => import.glyphs.extend(reading::glyphs(candidate, &mut import.notes)?),
        }
        if import.glyphs.len() > MAX_GLYPHS {
            return Err(candidate
                .place
                .mistake("There are more than 1024 characters here. Paste fewer."));
        }
    }
    if import.glyphs.is_empty() && import.doubtful.is_empty() {
        return Err(why_none(candidates));
    }
    let is_thin =
        |it: &Belief| matches!(it, Belief::Perhaps(Doubt::NoRowTwice | Doubt::ScreenText));
    if !has_likelier && beliefs.iter().any(is_thin) {
        import
            .notes
            .insert(0, "Nothing says that these numbers are dots: check the pictures.".into());
    }
    import.stated_slots = import.glyphs.iter().map(|glyph| glyph.slot).collect();
    share_out_slots(&mut import.glyphs);
    if import.notes.len() > MAX_NOTES {
        let more = import.notes.split_off(MAX_NOTES).len();
        import.notes.push(format!("There are {more} more notes like these."));
    }
    Ok(import)
}

/// Adds what `candidate` would draw, if it can be read and there is room.
fn offer(candidate: &Candidate, reason: &str, doubtful: &mut Vec<Doubtful>) {
    let glyphs = reading::glyphs(candidate, &mut Vec::new()).unwrap_or_default();
    let offered = glyphs.into_iter().take(MAX_DOUBTFUL - doubtful.len());
    doubtful.extend(
        offered.map(|it| Doubtful { glyph: Glyph { slot: None, ..it }, reason: reason.into() }),
    );
}

/// What is wrong with the longest run, which is the likeliest to be meant.
fn why_none(candidates: &[Candidate]) -> Mistake {
    let longest = candidates
        .iter()
        .filter(|it| it.numbers.len() > 2 && !it.needs_call)
        .max_by_key(|it| it.numbers.len());
    match longest.map(|longest| reading::glyphs(longest, &mut Vec::new())) {
        Some(Err(mistake)) => mistake,
        _ => Place::START.mistake("No custom character was found. One is eight numbers from 0 to 31, such as {0, 10, 31, 31, 14, 4, 0, 0}."),
    }
}

fn share_out_slots(glyphs: &mut [Glyph]) {
    let span = |glyph: &Glyph| if glyph.rows.len() > SHORT { 0b11u16 } else { 1 };
    let mut taken =
        glyphs.iter().filter_map(|it| Some(span(it) << it.slot?)).fold(0, |all, it| all | it);
    for glyph in glyphs.iter_mut().filter(|glyph| glyph.slot.is_none()) {
        let span = span(glyph);
        glyph.slot =
            (0..8).step_by(span.count_ones() as usize).find(|slot| taken & span << slot == 0);
        taken |= glyph.slot.map_or(0, |slot| span << slot);
    }
}
