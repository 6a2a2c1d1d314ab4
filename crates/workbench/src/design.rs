//! What is saved, shared and undone.

use crate::studio::{Layout, Studio};
use dotglass_emulator::{Config, Named, State};
use dotglass_glyph::Hookup;
use dotglass_render::Look;
use dotglass_scene::{Language, Scene};
use std::rc::Rc;

/// What has the display.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Showing {
    /// The studio's open screen.
    #[default]
    Screen,
    /// What a capture or bytes sent by hand have left.
    Traffic,
    /// The text in one of the editors.
    Program(Language),
}

/// What a person has made. None of it is lost when something else has the display.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    /// Colours and framing.
    pub look: Look,
    /// Glyphs and screens.
    pub studio: Studio,
    /// The address and pins that exports use.
    pub hookup: Hookup,
    /// The text of each language's program.
    pub sources: [Rc<str>; Language::ALL.len()],
    /// Which part of it the display shows.
    pub showing: Showing,
}

impl Default for Work {
    fn default() -> Self {
        Self {
            look: Look::default(),
            studio: Studio::default(),
            hookup: Hookup::default(),
            sources: std::array::from_fn(|at| Self::starter(Language::ALL[at]).into()),
            showing: Showing::Screen,
        }
    }
}

impl Work {
    /// What an editor holds before anything is typed.
    pub fn starter(language: Language) -> &'static str {
        match language {
            Language::Script => include_str!("../examples/first.lcd"),
            Language::Sketch => include_str!("../examples/first.ino"),
            Language::Python => include_str!("../examples/first.py"),
            Language::Firmware => "",
        }
    }

    /// The text in one of the editors.
    pub fn source(&self, language: Language) -> &Rc<str> {
        &self.sources[language.index()]
    }

    /// The language of the program that has the display, if one does.
    pub fn program(&self) -> Option<Language> {
        if let Showing::Program(language) = self.showing { Some(language) } else { None }
    }
}

/// A display and the work on it. A link, a project file and a draft each hold all of it.
#[derive(Clone, Debug)]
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

/// The display's clock is no part of a design, nor is how far a program has got.
impl PartialEq for Design {
    fn eq(&self, other: &Self) -> bool {
        let display = |design: &Self| Scene::new(design.opening_state()).to_link();
        self.work == other.work && display(self) == display(other)
    }
}

impl Design {
    /// What a version 1 link holds: a display with named glyphs, or a program.
    pub(crate) fn of(scene: Scene) -> Result<Self, String> {
        let Scene { state, look, names, program, .. } = scene;
        let mut work = Work { look, studio: Studio::of(&state, &names), ..Work::default() };
        if let Some(program) = program {
            let source = program.source().map_err(|it| it.message())?;
            work.sources[program.language.index()] = source.into();
            work.studio = Studio::named(state.config.module, &names);
            work.showing = Showing::Program(program.language);
        }
        Ok(Self { state, work })
    }

    /// A line that tells it from other designs.
    pub fn summary(&self) -> String {
        let (shown, studio) = (crate::share::description(&self.state), &self.work.studio);
        let glyphs = studio.bank.iter().filter(|glyph| !glyph.is_blank()).count();
        let mut parts = Vec::from_iter(self.work.program().map(|it| format!("a {}", it.name())));
        parts.extend(
            (studio.screens.len() > 1).then(|| format!("{} screens", studio.screens.len())),
        );
        parts.extend(
            (glyphs > 0).then(|| format!("{glyphs} glyph{}", if glyphs > 1 { "s" } else { "" })),
        );
        if parts.is_empty() { shown } else { format!("{shown} ({})", parts.join(", ")) }
    }

    /// The display just after the power, but for its contrast knob.
    pub(crate) fn powered(&self, config: Config) -> State {
        State { contrast_mv: self.state.contrast_mv, ..State::new(config) }
    }

    /// The display as the design opens. A program starts from the beginning.
    pub(crate) fn opening_state(&self) -> State {
        self.work.program().map_or(self.state, |_| self.powered(self.state.config))
    }

    pub(crate) fn layout(&self) -> Layout {
        let studio = &self.work.studio;
        Layout::all(studio, self.state.config.rom).swap_remove(studio.open)
    }

    pub(crate) fn scene(&self) -> Scene {
        let is_own = self.work.showing == Showing::Screen || self.work.studio.is_blank();
        let names = if is_own { self.layout().names() } else { Default::default() };
        Scene { look: self.work.look, names, ..Scene::new(self.state) }
    }

    /// A link to the display as it is now, with nothing else of the design.
    pub fn still_link(&self) -> String {
        self.scene().to_link()
    }
}
