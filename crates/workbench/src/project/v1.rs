//! Version 1: a display, with frames for its slots and one picture at its top right.

use super::records::{self, ensure};
use crate::studio::{Cell, FRAME_MS, Layout, Picture, Screen, Studio, rows_of};
use crate::{Design, Showing};
use dotglass_emulator::{Named, Rom};
use dotglass_scene::{Language, Scene};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct File {
    link: String,
    frames: [Vec<Vec<u8>>; 8],
    frame_ms: u16,
    picture_size: [u8; 2],
    picture_dots: Vec<u8>,
    picture_slots: Vec<u8>,
    script: String,
    sketch: String,
    program: Option<String>,
}

impl File {
    pub fn design(self) -> Result<Design, String> {
        let scene = Scene::from_link(&self.link).map_err(|it| it.message())?;
        let (state, names) = (scene.state, scene.names.clone());
        let mut work = Design::of(scene)?.work;
        if let Some(language) = self.program {
            work.showing = Showing::Program(Named::parse(&language)?);
            work.studio = Studio::named(state.config.module, &names);
        }
        work.sources[Language::Script.index()] = self.script.into();
        work.sources[Language::Sketch.index()] = self.sketch.into();
        let studio = &mut work.studio;
        ensure(FRAME_MS.contains(&self.frame_ms), "animation")?;
        studio.frame_ms = self.frame_ms;
        for (slot, frames) in (0..).zip(&self.frames).filter(|(_, frames)| !frames.is_empty()) {
            studio.glyph_mut(slot).frames = records::frames(frames)?;
        }
        let mut picture = records::picture(self.picture_size, &self.picture_dots)?;
        ensure(self.picture_slots.iter().all(|&slot| slot < 8), "picture")?;
        if !picture.is_blank() {
            picture.cell[0] = studio.module.columns.saturating_sub(picture.size[0]);
            add_picture(studio, picture, &self.picture_slots, state.config.rom);
        }
        studio.tidy();
        Ok(Design { state, work })
    }
}

/// The picture takes the place of its parts if they are still on the glass. If something has been
/// typed over them, it gets a screen of its own.
fn add_picture(studio: &mut Studio, picture: Picture, slots: &[u8], rom: Rom) {
    let mut whole = studio.clone();
    for (cell, _) in picture.parts() {
        whole.screen_mut().set(cell, Cell::BLANK);
    }
    for &slot in slots.iter().filter(|&&slot| !studio.glyph(slot).is_vacant()) {
        if !whole.is_placed(slot) {
            *whole.glyph_mut(slot) = Default::default();
        }
    }
    whole.screen_mut().pictures.push(picture.clone());
    let dots = |studio: &Studio| {
        let layout = Layout::all(studio, rom).swap_remove(0);
        let rows =
            |code| layout.glyph_in(code).map_or(rows_of(&rom.dots(code)), |it| rows_of(&it.rows));
        Vec::from_iter(layout.screen.codes.concat().into_iter().map(rows))
    };
    if dots(&whole) == dots(studio) {
        *studio = whole;
    } else {
        studio.screens.push(Screen { pictures: vec![picture], ..Screen::named("Picture") });
    }
}
