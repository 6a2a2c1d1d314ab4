//! A sketch's own files, and the order in which Arduino compiles them.

use super::lexer::{self, Token};
use crate::limits;
use dotglass_text::files::{File, ending};
use dotglass_text::{Mistake, Place};
use std::rc::Rc;

/// While it is compiled, the lines of file `n` are numbered from `n * FILE_LINES + 1`.
const FILE_LINES: u32 = 1_000_000;

/// The position of the file that `place` is in, and the line in that file.
pub fn in_file(place: Place) -> (usize, u32) {
    ((place.line / FILE_LINES) as usize, place.line % FILE_LINES)
}

/// The same place in the one text that holds all of `files`.
pub fn in_whole(place: Place, files: &[File]) -> Place {
    match in_file(place) {
        (_, 0) => place,
        (file, line) => {
            Place { line: files.get(file).map_or(0, |it| it.lines_before) + line, ..place }
        }
    }
}

/// Files that are compiled as one text.
pub struct Unit {
    pub files: Vec<usize>,
    /// The `.cpp` file, which keeps its `static` and `const` names to itself.
    pub private: Option<usize>,
}

pub struct Project<'a> {
    files: &'a [File<'a>],
    tokens: Vec<Option<Rc<[Token]>>>,
    /// The unit that first included each file.
    includers: Vec<Option<usize>>,
}

/// Windows and macOS find a header in any letter case.
pub fn is_same_file(a: &str, b: &str) -> bool {
    let base =
        |path: &'_ str| path.rsplit(['/', '\\']).next().unwrap_or_default().to_ascii_lowercase();
    base(a) == base(b)
}

impl<'a> Project<'a> {
    pub fn new(files: &'a [File<'a>]) -> Result<Self, Mistake> {
        if files.len() > limits::FILES {
            return Err(
                Place::START.mistake(format!("A sketch can have {} files at most.", limits::FILES))
            );
        }
        Ok(Self { files, tokens: vec![None; files.len()], includers: vec![None; files.len()] })
    }

    /// The `.ino` files as one, led by that with `setup`, and then each `.cpp` file by itself.
    pub fn units(&mut self) -> Result<Vec<Unit>, Mistake> {
        let of_kind = |kinds: &[&str]| {
            (0..self.files.len())
                .filter(|&at| kinds.contains(&&*ending(self.files[at].name)))
                .collect::<Vec<_>>()
        };
        let (mut tabs, others) = (of_kind(&["ino", "pde"]), of_kind(&["cpp", "c", "cc"]));
        let mut first = None;
        for &tab in tabs.iter().rev() {
            if self.tokens(tab)?.windows(2).any(|it| it[0].is("void") && it[1].is("setup")) {
                first = Some(tab);
            }
        }
        tabs.sort_by_key(|&tab| (Some(tab) != first, self.files[tab].name.to_ascii_lowercase()));
        let others = others.into_iter().map(|file| Unit { files: vec![file], private: Some(file) });
        Ok([Unit { files: tabs, private: None }].into_iter().chain(others).collect())
    }

    pub fn tokens(&mut self, file: usize) -> Result<Rc<[Token]>, Mistake> {
        if let Some(tokens) = &self.tokens[file] {
            return Ok(tokens.clone());
        }
        let tokens = lexer::tokens(
            self.files[file].text.trim_start_matches('\u{FEFF}'),
            file as u32 * FILE_LINES + 1,
        )?;
        Ok(self.tokens[file].insert(tokens.into()).clone())
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.files.iter().position(|it| is_same_file(it.name, name))
    }

    /// The text of `file`, unless it is not to be read again. Units share their declarations, so
    /// only the first that includes a header reads it.
    pub fn include(&mut self, file: usize, unit: usize) -> Result<Option<Rc<[Token]>>, Mistake> {
        let tokens = self.tokens(file)?;
        let is_once = || tokens.windows(2).any(|it| it[0].is("pragma") && it[1].is("once"));
        let is_read = self.includers[file].is_some_and(|first| first != unit || is_once());
        self.includers[file].get_or_insert(unit);
        Ok((!is_read).then_some(tokens))
    }

    pub fn is_included(&self, file: usize) -> bool {
        self.includers[file].is_some()
    }
}
