//! A program's files, of which the editor shows one. They are kept as one text.

use crate::Bench;
use crate::history::Edit;
use dotglass_scene::Language;
use dotglass_text::files::{self, File};

impl Bench {
    /// The files of a program. A script has one, as firmware does.
    pub fn files(&self, language: Language) -> Vec<File<'_>> {
        let text = self.work.source(language);
        match language.has_files() {
            true => files::split(text, language.main_file()),
            false => vec![File { name: language.main_file(), text, lines_before: 0 }],
        }
    }

    /// The position of the file that the editor shows.
    pub fn open_file(&self, language: Language) -> usize {
        self.transport.open_file.min(self.files(language).len() - 1)
    }

    /// Shows another of the program's files.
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
            _ if mistake.place.line == 0 => mistake.reason.clone(),
            Language::Script => mistake.to_string(),
            _ => files::describe(self.work.source(language), language.main_file(), mistake),
        })
    }

    /// Takes the editor's new text for the file that it shows.
    pub fn edit_file(&mut self, language: Language, text: &str) {
        let whole = self.with_files(language, |all, open| all[open].1 = text.into());
        self.edit_source(language, &whole);
    }

    /// Adds an empty file to the program, and shows it.
    ///
    /// # Errors
    /// If the program cannot have a file of that name.
    pub fn add_file(&mut self, language: Language, name: &str) -> Result<(), String> {
        self.check_new_name(language, name)?;
        self.change_files(language, |all, _| all.push((name.into(), String::new())));
        self.show_file(self.files(language).len() - 1);
        Ok(())
    }

    /// Renames the file that is shown.
    ///
    /// # Errors
    /// If the program cannot have a file of that name.
    pub fn rename_file(&mut self, language: Language, name: &str) -> Result<(), String> {
        if !self.files(language)[self.open_file(language)].name.eq_ignore_ascii_case(name) {
            self.check_new_name(language, name)?;
        }
        self.change_files(language, |all, open| all[open].0 = name.into());
        Ok(())
    }

    /// Removes the file that is shown, unless it is the only one.
    pub fn remove_file(&mut self, language: Language) {
        let (all, open) = (self.files(language), self.open_file(language));
        if all.len() > 1 {
            self.tell(format!("{} was removed.", all[open].name));
            self.change_files(language, |all, open| _ = all.remove(open));
            self.show_file(open.saturating_sub(1));
        }
    }

    fn check_new_name(&self, language: Language, name: &str) -> Result<(), String> {
        files::check_name(name)?;
        match self.files(language).iter().find(|it| it.name.eq_ignore_ascii_case(name)) {
            Some(file) => Err(format!("The program already has {}.", file.name)),
            None => Ok(()),
        }
    }

    fn with_files(
        &self,
        language: Language,
        change: impl FnOnce(&mut Vec<(String, String)>, usize),
    ) -> String {
        let mut all =
            self.files(language).iter().map(|it| (it.name.into(), it.text.into())).collect();
        change(&mut all, self.open_file(language));
        files::join(all.iter().map(|(name, text)| (&**name, &**text)), language.main_file())
    }

    fn change_files(
        &mut self,
        language: Language,
        change: impl FnOnce(&mut Vec<(String, String)>, usize),
    ) {
        let whole = self.with_files(language, change);
        self.note(Edit::Single);
        self.start_source(language, &whole);
    }
}
