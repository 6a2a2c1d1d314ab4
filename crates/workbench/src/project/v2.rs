//! Version 2: a display, a studio, and programs of any number of files.

use super::records::{Glyph, NEWER, Screen, ensure};
use crate::studio::{FRAME_MS, MAX_GLYPHS, MAX_SCREENS, Studio};
use crate::{Design, Showing, Work};
use dotglass_emulator::{Font, Named};
use dotglass_glyph::Hookup;
use dotglass_scene::{Language, Scene};
use dotglass_text::files;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Source {
    name: String,
    text: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Program {
    language: String,
    files: Vec<Source>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub(super) struct File {
    dotglass: u32,
    link: String,
    showing: String,
    programs: Vec<Program>,
    module: String,
    tall_font: bool,
    frame_ms: u16,
    glyphs: Vec<Glyph>,
    screens: Vec<Screen>,
    open_screen: usize,
    address: Option<u8>,
    pins: Option<[u8; 7]>,
    i2c_pins: Option<[u8; 2]>,
}

fn files_of(language: Language, text: &str) -> Vec<Source> {
    let source = |name: &str, text: &str| Source { name: name.into(), text: text.into() };
    let (main, all) = (language.main_file(), files::split(text, language.main_file()));
    // A line between files that is spelt in a way of its own stays as it is.
    if language.has_files() && files::join(all.iter().map(|it| (it.name, it.text)), main) == text {
        return all.iter().map(|it| source(it.name, it.text)).collect();
    }
    vec![source(main, text)]
}

fn text_of(language: Language, all: &[Source]) -> Result<String, String> {
    match all {
        [_, ..]
            if language.has_files() && all.iter().all(|it| files::check_name(&it.name).is_ok()) =>
        {
            Ok(files::join(all.iter().map(|it| (&*it.name, &*it.text)), language.main_file()))
        }
        [only] => Ok(only.text.clone()),
        _ => Err(NEWER.into()),
    }
}

impl File {
    pub fn of(design: &Design) -> Self {
        let Work { studio, hookup, showing, .. } = &design.work;
        let program = |&language: &Language| {
            let text = design.work.source(language).to_string();
            let is_wanted =
                text != Work::starter(language) || *showing == Showing::Program(language);
            let files = files_of(language, &text);
            is_wanted.then(|| Program { language: language.name().into(), files })
        };
        let showing = match showing {
            Showing::Screen => "screen",
            Showing::Traffic => "traffic",
            Showing::Program(language) => language.name(),
        };
        Self {
            dotglass: 2,
            link: design.still_link(),
            showing: showing.into(),
            programs: Language::ALL.iter().filter_map(program).collect(),
            module: studio.module.name.into(),
            tall_font: studio.font == Font::Tall,
            frame_ms: studio.frame_ms,
            glyphs: studio.bank.iter().map(Glyph::of).collect(),
            screens: studio.screens.iter().map(Screen::of).collect(),
            open_screen: studio.open,
            address: hookup.address,
            pins: hookup.pins,
            i2c_pins: hookup.i2c_pins,
        }
    }

    pub fn design(self) -> Result<Design, String> {
        let Scene { state, look, .. } = Scene::from_link(&self.link).map_err(|it| it.message())?;
        let language = |name: &str| Language::parse(name).map_err(|_| NEWER);
        let showing = match self.showing.as_str() {
            "screen" => Showing::Screen,
            "traffic" => Showing::Traffic,
            name => Showing::Program(language(name)?),
        };
        let mut sources = Work::default().sources;
        for program in &self.programs {
            let language = language(&program.language)?;
            sources[language.index()] = text_of(language, &program.files)?.into();
        }

        let hookup = Hookup { address: self.address, pins: self.pins, i2c_pins: self.i2c_pins };
        ensure(hookup.is_in_range(), "address or list of pins")?;
        ensure(FRAME_MS.contains(&self.frame_ms), "animation")?;
        ensure(self.glyphs.len() <= MAX_GLYPHS, "bank of glyphs")?;
        let count = self.screens.len();
        ensure(count <= MAX_SCREENS && self.open_screen < count, "list of screens")?;
        let mut studio = Studio {
            module: Named::parse(&self.module).map_err(|_| NEWER)?,
            font: if self.tall_font { Font::Tall } else { Font::Short },
            bank: self.glyphs.into_iter().map(Glyph::read).collect::<Result<_, _>>()?,
            screens: self.screens.into_iter().map(Screen::read).collect::<Result<_, _>>()?,
            open: self.open_screen,
            frame_ms: self.frame_ms,
        };
        studio.tidy();
        ensure(showing != Showing::Screen || studio.module == state.config.module, "module")?;
        Ok(Design { state, work: Work { look, studio, hookup, sources, showing } })
    }
}
