//! What is declared before every sketch, and compiling a sketch after it.

use super::check::{self, Sources};
use super::code::Code;
use super::lexer::{self, Token};
use super::parse::{Parser, Vocabulary};
use super::preprocess::{self, Headers, Macros};
use super::project::{Project, in_whole, is_same_file};
use super::{syntax::Item, unsupported};
use crate::limits;
use dotglass_text::files::{self, File};
use dotglass_text::{Mistake, Place};
use std::{cell::OnceCell, rc::Rc};

/// The name of the file that a sketch's text starts with, unless the text says another.
pub const MAIN_FILE: &str = "sketch.ino";

/// A library, written in the sketch's own language.
pub struct Library {
    /// The files that a sketch may include to get it, with spaces between.
    pub files: &'static str,
    /// Its declarations. A function with no body is a native.
    pub text: &'static str,
}

/// A library once it is parsed. It is read apart from the sketch, whose macros must not reach it.
#[derive(Default)]
struct Header {
    /// All on line 0.
    items: Vec<Item>,
    macros: Macros,
    vocabulary: Vocabulary,
    /// The libraries that it includes, and theirs before them.
    needs: Vec<usize>,
}

pub struct Prelude {
    core: Header,
    /// Each is parsed when it is first included.
    libraries: Vec<(&'static Library, OnceCell<Result<Header, Mistake>>)>,
    natives: Vec<&'static str>,
}

/// What one sketch, or one library, has included so far.
struct Includes<'a> {
    prelude: &'a Prelude,
    project: Project<'a>,
    unit: usize,
    libraries: Vec<usize>,
    /// Files that are not to be had. That matters only if something in them is used.
    missing: Vec<String>,
}

impl Headers for Includes<'_> {
    fn include(&mut self, file: &str, macros: &mut Macros) -> Result<Option<Rc<[Token]>>, Mistake> {
        if let Some(own) = self.project.find(file) {
            return self.project.include(own, self.unit);
        }
        let is_it = |library: &Library| library.files.split(' ').any(|it| is_same_file(it, file));
        // DHT.h and dht.h are different libraries.
        let is_exact = |library: &Library| library.files.split(' ').any(|it| it == file);
        let find = |fits: &dyn Fn(&Library) -> bool| {
            self.prelude.libraries.iter().position(|it| fits(it.0))
        };
        match find(&is_exact).or_else(|| find(&is_it)) {
            Some(library) if !self.libraries.contains(&library) => {
                let header = self.prelude.header(library)?;
                macros.learn(&header.macros);
                for &library in header.needs.iter().chain([&library]) {
                    self.libraries.extend((!self.libraries.contains(&library)).then_some(library));
                }
            }
            None if self.missing.len() < 8 && !self.missing.iter().any(|it| it == file) => {
                self.missing.push(file.into())
            }
            _ => {}
        }
        Ok(None)
    }
}

impl<'a> Includes<'a> {
    fn new(prelude: &'a Prelude, files: &'a [File<'a>]) -> Result<Self, Mistake> {
        Ok(Self {
            prelude,
            project: Project::new(files)?,
            unit: 0,
            libraries: Vec::new(),
            missing: Vec::new(),
        })
    }

    fn headers(&self) -> impl Iterator<Item = &'a Header> {
        self.libraries.iter().filter_map(|&library| self.prelude.header(library).ok())
    }

    /// Names in `parser` stay known for the next text.
    fn read(
        &mut self,
        tokens: &[Token],
        macros: &mut Macros,
        parser: &mut Parser,
    ) -> Result<Vec<Item>, Mistake> {
        let known = self.libraries.len();
        let tokens = preprocess::run(tokens, macros, self)?;
        self.headers().skip(known).for_each(|header| parser.vocabulary.learn(&header.vocabulary));
        parser.items(tokens).map_err(|mistake| self.blame(mistake))
    }

    /// Says which library may have had what `mistake` did not find.
    fn blame(&self, mistake: Mistake) -> Mistake {
        match &self.missing[..] {
            [] => mistake,
            files => mistake.place.mistake(unsupported::libraries(files, &mistake.reason)),
        }
    }

    fn library_items(&self) -> Vec<&'a Item> {
        [&self.prelude.core].into_iter().chain(self.headers()).flat_map(|it| &it.items).collect()
    }
}

impl Prelude {
    /// A function with no body in `core` or a library is one of `natives`, and is called by its position there.
    pub fn new(
        core: &str,
        libraries: Vec<&'static Library>,
        natives: Vec<&'static str>,
    ) -> Result<Self, Mistake> {
        let libraries = libraries.into_iter().map(|it| (it, OnceCell::new())).collect();
        let empty = Self { core: Header::default(), libraries, natives };
        Ok(Self { core: empty.parse(core)?, ..empty })
    }

    fn header(&self, library: usize) -> Result<&Header, Mistake> {
        let (library, parsed) = &self.libraries[library];
        parsed.get_or_init(|| self.parse(library.text)).as_ref().map_err(Mistake::clone)
    }

    fn parse(&self, text: &str) -> Result<Header, Mistake> {
        let mut tokens = lexer::tokens(text, 1)?;
        tokens.iter_mut().for_each(|token| token.place = Place::default());
        let (mut includes, mut macros) = (Includes::new(self, &[])?, self.core.macros.clone());
        let mut parser = Parser::knowing(&self.core.vocabulary);
        let items = includes.read(&tokens, &mut macros, &mut parser)?;
        let macros = macros.since(&self.core.macros);
        Ok(Header { items, macros, vocabulary: parser.vocabulary, needs: includes.libraries })
    }

    /// Places are those in `source`, which may hold several files.
    pub fn compile(&self, source: &str) -> Result<Code, Mistake> {
        if source.len() > limits::SOURCE_BYTES {
            return Err(Place::START.mistake("A sketch can be 256 KB at most."));
        }
        let source = dotglass_text::unix_lines(source);
        let files = files::split(&source, MAIN_FILE);
        let mut code = self.compile_files(&files).map_err(|it| {
            in_whole(it.place, &files)
                .max(Place::START)
                .mistake(unsupported::with_way_round(it.reason))
        })?;
        let places = code
            .ops
            .iter_mut()
            .map(|it| &mut it.1)
            .chain(code.multi_characters.iter_mut().map(|it| &mut it.0));
        places.for_each(|place| *place = in_whole(*place, &files));
        Ok(code)
    }

    fn compile_files(&self, files: &[File]) -> Result<Code, Mistake> {
        let (mut includes, mut macros) = (Includes::new(self, files)?, self.core.macros.clone());
        let (mut parser, mut units) = (Parser::knowing(&self.core.vocabulary), Vec::new());
        for unit in includes.project.units()? {
            let mut items = Vec::new();
            for &file in &unit.files {
                if !includes.project.is_included(file) {
                    let tokens = includes.project.tokens(file)?;
                    items.extend(includes.read(&tokens, &mut macros, &mut parser)?);
                }
            }
            unit.files.iter().for_each(|&file| macros.forget_those_of(file));
            units.push((unit.private, items));
            includes.unit += 1;
        }
        let explain =
            |mistake: Mistake, unknown: Option<&str>| match (unknown, &includes.missing[..]) {
                (Some(name), _) => self.explain(includes.blame(mistake), name, &includes),
                (None, []) => mistake,
                (None, files) => {
                    mistake.place.mistake(unsupported::perhaps_from(files, &mistake.reason))
                }
            };
        let sources = Sources {
            library: includes.library_items(),
            natives: &self.natives,
            units: &units,
            aliases: macros.aliases,
            explain: &explain,
        };
        Ok(Code {
            multi_characters: parser.multi_characters,
            ..Code::new(check::program(sources)?)
        })
    }

    /// A better `mistake`, if the unknown `name` is that of a library which is not included.
    fn explain(&self, mistake: Mistake, name: &str, includes: &Includes) -> Mistake {
        let file = format!("{name}.h");
        let is_there = self
            .libraries
            .iter()
            .any(|it| !it.0.text.is_empty() && it.0.files.split(' ').any(|it| it == file));
        if is_there && includes.missing.is_empty() {
            return mistake.place.mistake(format!("{name} needs #include <{file}> at the top."));
        }
        mistake
    }

    /// The mistakes in all of each library's functions. Compiling checks only those that a sketch uses.
    #[cfg(test)]
    pub fn mistakes(&self) -> Vec<String> {
        let check = |library: &Library| {
            let mut includes = Includes::new(self, &[])?;
            let first = library.files.split(' ').next().unwrap_or_default();
            includes.include(first, &mut Macros::default())?;
            check::whole_library(includes.library_items(), &self.natives)
        };
        let all = self.libraries.iter().map(|it| (it.0.files, check(it.0)));
        all.filter_map(|(files, checked)| Some(format!("{files}: {}", checked.err()?.reason)))
            .collect()
    }
}
