//! What is saved, shared and undone.

use crate::Picture;
use dotglass_emulator::{Config, Named, Start, State};
use dotglass_glyph::{Format, Glyph, Notation, Screen, export_arrays, export_program};
use dotglass_render::Look;
use dotglass_scene::{Language, Program, Scene};
use std::rc::Rc;

/// What a person has made, beyond what is in the display.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    /// Colours and framing.
    pub look: Look,
    /// Each slot's name.
    pub names: [String; 8],
    /// Each slot's frames: none, or two or more.
    pub frames: [Vec<Vec<u8>>; 8],
    /// How long a frame shows.
    pub frame_ms: u16,
    /// The drawing across cells.
    pub picture: Picture,
    /// The text in the script's editor and in the sketch's.
    pub sources: [Rc<str>; 2],
    /// Which of those the display is showing, if either.
    pub program: Option<Language>,
}

impl Default for Work {
    fn default() -> Self {
        Self {
            look: Look::default(),
            names: Default::default(),
            frames: Default::default(),
            frame_ms: 400,
            picture: Picture::default(),
            sources: [
                include_str!("../examples/first.lcd").into(),
                include_str!("../examples/first.ino").into(),
            ],
            program: None,
        }
    }
}

impl Work {
    /// The text in one of the editors.
    pub fn source(&self, language: Language) -> &Rc<str> {
        &self.sources[language.index()]
    }

    /// Whether any glyph has frames.
    pub fn is_animated(&self) -> bool {
        self.frames.iter().any(|frames| !frames.is_empty())
    }

    /// The glyph in `slot`, with its frames.
    pub(crate) fn glyph(&self, state: &State, slot: u8) -> Glyph {
        let mut glyph = Glyph::in_slot(state, slot, &self.names[usize::from(slot)]);
        if let [first, later @ ..] = &self.frames[usize::from(slot)][..] {
            (glyph.rows, glyph.later_frames) = (first.clone(), later.into());
        }
        glyph
    }

    /// The glyphs that have dots or are on the glass.
    pub(crate) fn glyphs(&self, state: &State) -> Vec<Glyph> {
        let slots = Glyph::slots(state).into_iter().map(|slot| (slot, self.glyph(state, slot)));
        let used =
            slots.filter(|(slot, it)| !it.is_blank() || dotglass_glyph::is_on_glass(state, *slot));
        used.map(|(_, glyph)| glyph).collect()
    }
}

/// A display and the work on it.
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    /// The display.
    pub state: State,
    /// The rest.
    pub work: Work,
}

impl Default for Design {
    fn default() -> Self {
        Self { state: State::new(Config::default()), work: Work::default() }
    }
}

impl Design {
    /// What a link holds.
    ///
    /// # Errors
    /// If it is damaged or too new.
    pub fn from_link(link: &str) -> Result<Self, String> {
        let Scene { state, look, names, program } =
            Scene::from_link(link).map_err(|it| it.message())?;
        let mut work = Work { look, names, ..Work::default() };
        if let Some(program) = program {
            work.sources[program.language.index()] =
                program.source().map_err(|it| it.message())?.into();
            work.program = Some(program.language);
        }
        Ok(Self { state, work })
    }

    /// A line that tells it from other designs.
    pub fn summary(&self) -> String {
        let shown = crate::share::description(&self.state);
        match (self.work.program, self.work.glyphs(&self.state).len()) {
            (Some(language), _) => format!("{shown} (a {})", language.name()),
            (None, 0) => shown,
            (None, count) => {
                format!("{shown} ({count} glyph{})", if count == 1 { "" } else { "s" })
            }
        }
    }

    fn scene(&self) -> Scene {
        Scene { look: self.work.look, names: self.work.names.clone(), ..Scene::new(self.state) }
    }

    /// A link to the display as it is now, with no program.
    pub fn still_link(&self) -> String {
        self.scene().to_link()
    }

    /// What makes its link move: its program, or a script that plays its glyphs' frames.
    pub fn program(&self) -> Option<(Language, Rc<str>)> {
        let own = self.work.program.map(|language| (language, self.work.source(language).clone()));
        own.or_else(|| {
            let script =
                self.work.is_animated().then(|| self.code(Format::Script, Notation::Binary, true));
            Some((Language::Script, script?.ok()?.into()))
        })
    }

    /// The text that goes after `#`.
    ///
    /// # Errors
    /// If its program is too long for a link.
    pub fn link(&self) -> Result<String, String> {
        let Some((language, source)) = self.program() else { return Ok(self.still_link()) };
        let program = Program::pack(language, &source)
            .ok_or("This program is over 256 KB, which is too long for a link.")?;
        // A program starts from the beginning, so its link does not change as it runs.
        let start =
            if self.work.program.is_some() { self.state.config.start } else { Start::Ready };
        let fresh = State::new(Config { start, ..self.state.config });
        let state = State { contrast_mv: self.state.contrast_mv, ..fresh };
        Ok(Scene { state, program: Some(program), ..self.scene() }.to_link())
    }

    /// The glyphs' arrays or, if `is_whole`, a program that shows the whole screen.
    ///
    /// # Errors
    /// If there is nothing to write, or the format cannot drive this display.
    pub fn code(
        &self,
        format: Format,
        notation: Notation,
        is_whole: bool,
    ) -> Result<String, String> {
        let glyphs = self.work.glyphs(&self.state);
        match (is_whole, glyphs.is_empty()) {
            (true, _) => export_program(
                &Screen::of(&self.state, glyphs, self.work.frame_ms),
                format,
                notation,
            ),
            (false, true) => Err("Draw a glyph, and its array appears here.".into()),
            (false, false) => Ok(export_arrays(&glyphs, format, notation)),
        }
    }
}
