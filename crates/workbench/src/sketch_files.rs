//! The sketch's files, of which the editor shows one. They are kept as one text.

use crate::Bench;
use crate::history::Edit;
use dotglass_scene::Language;
use dotglass_text::files::{self, File};

impl Bench {
    /// The files of a program. A script has one.
    pub fn files(&self, language: Language) -> Vec<File<'_>> {
        let text = self.work.source(language);
        match language {
            Language::Sketch => files::split(text),
            Language::Script => vec![File { name: "", text, lines_before: 0 }],
        }
    }

    /// The position of the file that the editor shows.
    pub fn open_file(&self, language: Language) -> usize {
        self.transport.open_file.min(self.files(language).len() - 1)
    }

    /// Shows another of the sketch's files.
    pub fn show_file(&mut self, index: usize) {
        self.transport.open_file = index;
    }

    /// The position of the file that has `line` of the whole text, and the line's number in it.
    pub fn locate(&self, language: Language, line: u32) -> (usize, u32) {
        files::locate(&self.files(language), line)
    }

    /// A line of the program that has the display, as in "menu.h, line 3".
    pub fn line_in_words(&self, line: u32) -> String {
        let all = self.files(self.work.program().unwrap_or(Language::Script));
        match (files::locate(&all, line), &all[..]) {
            ((_, within), [_]) if all[0].lines_before > 0 => format!("line {within}"),
            (_, [_]) => format!("line {line}"),
            ((file, line), _) => format!("{}, line {line}", all[file].name),
        }
    }

    /// What is wrong with a program, with its place.
    pub fn mistake_in_words(&self, language: Language) -> Option<String> {
        self.mistake(language).map(|mistake| match language {
            Language::Sketch => files::describe(self.work.source(language), mistake),
            Language::Script => mistake.to_string(),
        })
    }

    /// Takes the editor's new text for the file that it shows.
    pub fn edit_file(&mut self, language: Language, text: &str) {
        let whole = match language {
            Language::Sketch => self.with_files(|all, open| all[open].1 = text.into()),
            Language::Script => text.into(),
        };
        self.edit_source(language, &whole);
    }

    /// Adds an empty file to the sketch, and shows it.
    ///
    /// # Errors
    /// If the sketch cannot have a file of that name.
    pub fn add_file(&mut self, name: &str) -> Result<(), String> {
        self.check_new_name(name)?;
        self.change_files(|all, _| all.push((name.into(), String::new())));
        self.show_file(self.files(Language::Sketch).len() - 1);
        Ok(())
    }

    /// Renames the file that is shown.
    ///
    /// # Errors
    /// If the sketch cannot have a file of that name.
    pub fn rename_file(&mut self, name: &str) -> Result<(), String> {
        if !self.files(Language::Sketch)[self.open_file(Language::Sketch)]
            .name
            .eq_ignore_ascii_case(name)
        {
            self.check_new_name(name)?;
        }
        self.change_files(|all, open| all[open].0 = name.into());
        Ok(())
    }

    /// Removes the file that is shown, unless it is the only one.
    pub fn remove_file(&mut self) {
        let (all, open) = (self.files(Language::Sketch), self.open_file(Language::Sketch));
        if all.len() > 1 {
            self.tell(format!("{} was removed.", all[open].name));
            self.change_files(|all, open| _ = all.remove(open));
            self.show_file(open.saturating_sub(1));
        }
    }

    fn check_new_name(&self, name: &str) -> Result<(), String> {
        files::check_name(name)?;
        match self.files(Language::Sketch).iter().find(|it| it.name.eq_ignore_ascii_case(name)) {
            Some(file) => Err(format!("The sketch already has {}.", file.name)),
            None => Ok(()),
        }
    }

    fn with_files(&self, change: impl FnOnce(&mut Vec<(String, String)>, usize)) -> String {
        let mut all = self
            .files(Language::Sketch)
            .iter()
            .map(|it| (it.name.into(), it.text.into()))
            .collect();
        change(&mut all, self.open_file(Language::Sketch));
        files::join(all.iter().map(|(name, text)| (&**name, &**text)))
    }

    fn change_files(&mut self, change: impl FnOnce(&mut Vec<(String, String)>, usize)) {
        let whole = self.with_files(change);
        self.note(Edit::Single);
        self.start_source(Language::Sketch, &whole);
    }
}
