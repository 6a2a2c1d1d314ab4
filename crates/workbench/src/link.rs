//! A design as a link: what an element plays and, unless that is all of it, its project file.

use crate::{Design, Showing};
use dotglass_emulator::{Config, Named, Start};
use dotglass_glyph::{Format, Interface, Notation, Screen, export_program};
use dotglass_scene::{Language, Packed, Program, Scene};
use std::rc::Rc;

/// The address follows every edit, and more effort would hold up a large design for little gain.
const EFFORT: u8 = 5;
const TOO_LONG: &str = "This design is too long for a link, which holds 256 KB of a program and 2 MB in all. Download a project file from Saved.";

impl Design {
    /// What a link holds.
    ///
    /// # Errors
    /// If it is damaged or too new.
    pub fn from_link(link: &str) -> Result<Self, String> {
        let mut scene = Scene::from_link(link).map_err(|it| it.message())?;
        let Some(project) = scene.project.take() else { return Self::of(scene) };
        let mut design = Self::from_project_text(&project.text().map_err(|it| it.message())?)?;
        if let Some(language) = design.work.program() {
            design.work.sources[language.index()] = Self::of(scene)?.work.source(language).clone();
        }
        Ok(design)
    }

    /// The text that goes after `#`: version 1 where that holds everything, and otherwise 2.
    ///
    /// # Errors
    /// If it is too long for a link.
    pub fn link(&self) -> Result<String, String> {
        let scene = self.played()?;
        if Self::of(scene.clone()).is_ok_and(|plain| plain == *self) {
            return Ok(scene.to_link());
        }
        let mut rest = Self { state: self.opening_state(), work: self.work.clone() };
        // The scene has this already.
        if let Some(language) = self.work.program() {
            rest.work.sources[language.index()] = "".into();
        }
        let project =
            Packed::new(&rest.to_project(), Scene::MAX_PROJECT_BYTES, EFFORT).ok_or(TOO_LONG)?;
        let link = Scene { project: Some(project), ..scene }.to_link();
        // The page's own address counts toward the limit too.
        (link.len() + 2000 <= Scene::MAX_LINK_LENGTH).then_some(link).ok_or(TOO_LONG.into())
    }

    /// A link to what an element plays of it, however much else it holds.
    ///
    /// # Errors
    /// If its program is too long for a link.
    pub fn played_link(&self) -> Result<String, String> {
        Ok(self.played()?.to_link())
    }

    /// What makes its link move: its program, or a script that plays its glyphs' frames.
    pub fn program(&self) -> Option<(Language, Rc<str>)> {
        match self.work.showing {
            Showing::Program(language) => Some((language, self.work.source(language).clone())),
            Showing::Screen => Some((Language::Script, self.animation()?.into())),
            Showing::Traffic => None,
        }
    }

    fn animation(&self) -> Option<String> {
        let layout = self.layout();
        layout.screen.glyphs.iter().find(|glyph| !glyph.later_frames.is_empty())?;
        let codes = layout.codes(self.state.config.rom);
        let screens = vec![Screen { glyphs: layout.screen.glyphs, codes, ..Screen::default() }];
        let still = Interface::of(&self.state, Vec::new(), self.work.studio.frame_ms);
        export_program(&Interface { screens, ..still }, Format::Script, Notation::Binary).ok()
    }

    fn played(&self) -> Result<Scene, String> {
        let Some((language, source)) = self.program() else { return Ok(self.scene()) };
        let program = Some(Program::pack(language, &source).ok_or(TOO_LONG)?);
        let config = self.state.config;
        let start = self.work.program().map_or(Start::Ready, |_| config.start);
        Ok(Scene { state: self.powered(Config { start, ..config }), program, ..self.scene() })
    }
}
