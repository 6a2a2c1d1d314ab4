//! A dump's variables: the names of their bits, and which of them to keep.

use crate::role::{Role, names_the_display};

/// Wider than this, a variable is no bus of a display, nor a port that holds one.
const MAX_WIDTH: usize = 32;

pub struct Variable {
    /// What stands for it in the changes.
    pub code: String,
    /// The names of its bits, lowest first. None if it is too wide or is not made of bits.
    pub bits: Vec<String>,
    /// The lowest are kept when there is no room for all.
    pub rank: u8,
}

impl Variable {
    /// From the words between `$var` and `$end`.
    pub fn new(words: &[&str], scope: &str) -> Option<Self> {
        let [kind, width, code, name @ ..] = words else { return None };
        let (width, name) = (width.parse::<usize>().ok()?.max(1), name.join(" "));
        let has_bits = width <= MAX_WIDTH && !["real", "realtime", "string"].contains(kind);
        let bits = if has_bits { bit_names(&name, width) } else { Vec::new() };
        let is_pin = width <= 8 && bits.first().and_then(|bit| Role::of(bit)).is_some();
        let rank = match (is_pin, names_the_display(&name), names_the_display(scope)) {
            (true, true, _) => 0,
            (true, _, true) => 1,
            (true, ..) => 2,
            (_, true, _) => 3,
            _ if width == 1 => 4,
            _ => 5,
        };
        Some(Self { code: (*code).into(), bits, rank })
    }
}

fn bit_names(name: &str, width: usize) -> Vec<String> {
    if width == 1 {
        return vec![name.replace(" [", "[")];
    }
    let (stem, numbers) = range(name, width).unwrap_or((name, Vec::from_iter(0..width)));
    Vec::from_iter(numbers.iter().map(|number| format!("{stem}[{number}]")))
}

/// The stem of `data[7:4]`, `data [0:7]` or `D4-D7`, and its bits' numbers, lowest bit first.
fn range(name: &str, width: usize) -> Option<(&str, Vec<usize>)> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let (stem, left, right) = match name.strip_suffix(']').and_then(|it| it.rsplit_once('[')) {
        Some((stem, range)) => {
            let (left, right) = range.split_once(':')?;
            (stem.trim_end(), left.parse::<usize>().ok()?, right.parse::<usize>().ok()?)
        }
        None => {
            let (first, last) = name.rsplit_once('-').or_else(|| name.rsplit_once(".."))?;
            let stem = first.trim_end_matches(is_digit);
            let first: usize = first[stem.len()..].parse().ok()?;
            let last: usize = last.trim_start_matches(|it| !is_digit(it)).parse().ok()?;
            (stem, first.max(last), first.min(last))
        }
    };
    let number = |bit| if left > right { right + bit } else { right - bit };
    (left.abs_diff(right) == width - 1).then(|| (stem, Vec::from_iter((0..width).map(number))))
}
