//! A program of several files as one text, which a link, a listing or an attribute can hold.
//!
//! Each file follows a line such as `#pragma tab "menu.h"`. Text above the first is the main
//! file, whose name goes by the language.

use crate::{Mistake, Place};

const MARK: &str = "#pragma tab \"";
const NAME_BYTES: usize = 100;
const ENDINGS: [&str; 9] = ["ino", "pde", "cpp", "cc", "c", "h", "hpp", "hh", "py"];

/// One of a sketch's files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct File<'a> {
    /// With its ending.
    pub name: &'a str,
    /// What it holds.
    pub text: &'a str,
    /// How many lines of the whole text come before its first.
    pub lines_before: u32,
}

/// What follows the last dot of `name`, in lower case.
pub fn ending(name: &str) -> String {
    name.rsplit_once('.').map_or("", |it| it.1).to_ascii_lowercase()
}

/// Whether a sketch can have a file of this name.
///
/// # Errors
/// With what a name must be like.
pub fn check_name(name: &str) -> Result<(), String> {
    if name.len() > NAME_BYTES || name.contains(|it: char| it == '"' || it.is_control()) {
        return Err("A file's name has up to 100 characters, and no quotes.".into());
    }
    if !ENDINGS.contains(&&*ending(name)) {
        return Err(format!("\"{name}\" needs an ending such as .ino, .h, .cpp or .py."));
    }
    Ok(())
}

fn name_on(line: &str) -> Option<&str> {
    line.trim().strip_prefix(MARK)?.strip_suffix('"').filter(|it| check_name(it).is_ok())
}

/// The files in `text`, of which there is at least one.
pub fn split<'a>(text: &'a str, main: &'a str) -> Vec<File<'a>> {
    let (mut files, mut start, mut end) = (Vec::new(), 0, 0);
    let mut file = File { name: main, text: "", lines_before: 0 };
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        if let Some(name) = name_on(line) {
            let before = &text[start..end];
            file.text = before.strip_suffix('\n').unwrap_or(before);
            files.extend((end > 0).then_some(file));
            (file, start) = (File { name, text: "", lines_before: number }, end + line.len());
        }
        end += line.len();
    }
    files.push(File { text: &text[start..], ..file });
    files
}

/// The reverse of [`split`], from each file's name and text.
pub fn join<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>, main: &str) -> String {
    let parts = files.into_iter().enumerate().map(|(at, (name, text))| match (at, name) {
        (0, _) if name == main => text.into(),
        _ => format!("{MARK}{name}\"\n{text}"),
    });
    Vec::from_iter(parts).join("\n")
}

/// The position of the file that has `line` of the whole text, and the line's number in it.
pub fn locate(files: &[File], line: u32) -> (usize, u32) {
    let at = files.iter().rposition(|it| it.lines_before < line).unwrap_or(0);
    (at, files.get(at).map_or(line, |it| line.saturating_sub(it.lines_before).max(1)))
}

/// `mistake` in words, with the name of its file if `text` has several.
pub fn describe(text: &str, main: &str, mistake: &Mistake) -> String {
    let (files, Place { line, column }) = (split(text, main), mistake.place);
    match (locate(&files, line), &files[..]) {
        ((_, line), [_]) => Place { line, column }.mistake(&mistake.reason).to_string(),
        ((at, line), _) => {
            format!("{}, line {line}, column {column}: {}", files[at].name, mistake.reason)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MAIN: &str = "sketch.ino";

    #[test]
    fn files_come_back_as_they_were_joined() {
        for files in [
            &[(MAIN, "a\n")][..],
            &[(MAIN, ""), ("b.h", ""), ("c.cpp", "c\n\n")],
            &[("clock.ino", "a\nb"), (MAIN, "#pragma tab \"no ending\"\n")],
        ] {
            let text = join(files.iter().copied(), MAIN);
            assert_eq!(
                Vec::from_iter(split(&text, MAIN).iter().map(|it| (it.name, it.text))),
                files
            );
        }
    }

    #[test]
    fn a_mistake_names_its_file() {
        let text = join([("a.ino", "1\n2"), ("b.h", "1\n2")], MAIN);
        let at = |line| describe(&text, MAIN, &Place { line, column: 3 }.mistake("No."));
        assert_eq!([at(3), at(5)], ["a.ino, line 2, column 3: No.", "b.h, line 1, column 3: No."]);
    }
}
