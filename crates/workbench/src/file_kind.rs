//! What a file is, by what is in it.

use dotglass_scene::{Language, Script};

/// What a file is taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// Code with custom characters in it.
    Glyphs,
    /// A picture to trace.
    Image,
    /// A project file, or a link kept in a file.
    Design,
    /// A logic analyser's export.
    Capture,
    /// A script, a sketch, MicroPython or firmware.
    Program(Language),
}

impl FileKind {
    /// How much of a file [`FileKind::of`] needs.
    pub const HEAD_BYTES: usize = 256 << 10;

    /// The kind of a file that is no image, from the start of its text. Its name only settles doubts.
    pub fn of(name: &str, head: &str) -> Self {
        let extension = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
        let text = head.trim_start();
        if text.starts_with('{') && text.contains("\"dotglass\"") || is_link(text) {
            Self::Design
        } else if ["setup", "loop"].iter().any(|function| defines(text, function)) {
            Self::Program(Language::Sketch)
        } else if is_hex(text) || extension == "hex" {
            Self::Program(Language::Firmware)
        } else if is_micropython(text) {
            Self::Program(Language::Python)
        } else if text.contains("$enddefinitions") || is_table(text) || is_i2c_table(text) {
            Self::Capture
        } else if is_script(text) || extension == "lcd" {
            Self::Program(Language::Script)
        } else if ["csv", "vcd", "sr", "sal"].contains(&extension.as_str()) {
            Self::Capture
        } else {
            Self::Glyphs
        }
    }
}

fn is_link(text: &str) -> bool {
    let is_address = text.starts_with("http") || text.starts_with(['#', 'v']);
    let fragment = text.lines().next().and_then(|line| line.rsplit('#').next()).unwrap_or_default();
    is_address && matches!(fragment.as_bytes(), [b'v', b'1'..=b'9', b'.', ..])
}

fn is_hex(text: &str) -> bool {
    let record = text.lines().next().and_then(|line| line.trim_end().strip_prefix(':'));
    record.is_some_and(|it| it.len() >= 10 && it.bytes().all(|it| it.is_ascii_hexdigit()))
}

/// Python for other machines is left to be searched for glyphs.
fn is_micropython(text: &str) -> bool {
    let mut imports =
        text.lines().filter(|line| line.starts_with("import ") || line.starts_with("from "));
    imports.any(|line| line.split([' ', ',']).any(|it| it.trim() == "machine"))
}

/// Whether `text` has `void function(…) {`, as against a declaration or a longer name.
fn defines(text: &str, function: &str) -> bool {
    text.match_indices("void").any(|(at, _)| {
        let rest = text[at + "void".len()..].trim_start().strip_prefix(function);
        let rest = rest.and_then(|rest| rest.trim_start().strip_prefix('('));
        let rest = rest.map(|rest| {
            rest.trim_start_matches(|it: char| it.is_whitespace() || "void)".contains(it))
        });
        rest.is_some_and(|rest| !rest.starts_with(';'))
    })
}

/// Whether a row names time or a display's lines, and rows of numbers follow it.
fn is_table(text: &str) -> bool {
    let cells = |line: &str| {
        let cells = line.split([',', ';', '\t']).map(|cell| cell.trim_matches([' ', '"']));
        Vec::from_iter(cells.map(str::to_ascii_lowercase))
    };
    let is_heading = |cell: &String| {
        cell.starts_with("time") || ["t_ns", "rs", "sda", "d0", "logic"].contains(&cell.as_str())
    };
    let rows = Vec::from_iter(text.lines().take(40).map(cells));
    let is_data = |row: &Vec<String>| row.len() > 1 && row[0].parse::<f64>().is_ok();
    let heading = rows.iter().position(|row| row.len() > 1 && row.iter().any(is_heading));
    heading.is_some_and(|at| rows[at + 1..].iter().filter(|row| is_data(row)).count() > 1)
}

/// Whether it has the heading that Saleae's Logic 2 gives an analyser's table.
fn is_i2c_table(text: &str) -> bool {
    let heading = text.lines().next().unwrap_or_default();
    heading.starts_with("name") && heading.contains("start_time")
}

fn is_script(text: &str) -> bool {
    let has_step = text.lines().any(|line| line.trim().starts_with(char::is_alphabetic));
    has_step && Script::parse(text).is_ok()
}
