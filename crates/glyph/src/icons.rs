//! Icons to start from, drawn for this project.

use crate::rows_of;

/// A ready-made character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Icon {
    /// Its name.
    pub name: &'static str,
    /// Its dots.
    pub rows: [u8; 8],
}

/// The icons whose name or keywords have every word of `search`.
pub fn icons(search: &str) -> Vec<Icon> {
    let search = search.to_ascii_lowercase();
    let found = include_str!("../art/icons.txt").lines().filter_map(|line| {
        let (art, words) = line.split_once("  ")?;
        let is_wanted = search.split_whitespace().all(|word| words.contains(word));
        is_wanted.then_some(Icon { name: words.split(' ').next()?, rows: rows_of(art) })
    });
    found.collect()
}
