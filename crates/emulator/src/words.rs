//! Messages and option names without `core::fmt`, which would be a large part of the embed.

use alloc::string::String;

/// A value that takes the place of a `{}` in [`fill`].
#[derive(Clone, Copy)]
pub enum Word<'a> {
    /// Text as it is.
    Text(&'a str),
    /// One character.
    Char(char),
    /// A whole number in decimal.
    Number(u64),
    /// A byte as two hex digits.
    Hex(u8),
    /// Thousandths as a decimal fraction: 4600 is `4.6`.
    Milli(u64),
    /// Nanoseconds in the unit that reads best: `1.52 ms`.
    Time(u64),
}

/// `template` with each `{}` replaced by the next of `words`.
#[inline(never)]
pub fn fill(template: &str, words: &[Word]) -> String {
    let mut out = String::new();
    let mut words = words.iter();
    let mut characters = template.chars();
    while let Some(character) = characters.next() {
        if character == '{'
            && let Some(&word) = words.next()
        {
            characters.next();
            push(&mut out, word);
        } else {
            out.push(character);
        }
    }
    out
}

/// Appends one word.
pub fn push(out: &mut String, word: Word) {
    match word {
        Word::Text(text) => out.push_str(text),
        Word::Char(character) => out.push(character),
        Word::Number(number) => {
            if number >= 10 {
                push(out, Word::Number(number / 10));
            }
            out.push(digit((number % 10) as u8));
        }
        Word::Hex(byte) => {
            out.push(digit(byte >> 4));
            out.push(digit(byte & 15));
        }
        Word::Milli(value) => {
            push(out, Word::Number(value / 1000));
            let mut rest = (value % 1000) as u32;
            if rest > 0 {
                out.push('.');
            }
            while rest > 0 {
                out.push(digit((rest / 100) as u8));
                rest = rest % 100 * 10;
            }
        }
        Word::Time(ns) => {
            let (thousandths, unit) = match ns {
                0..1_000 => (ns * 1000, " ns"),
                1_000..100_000 => (ns, " µs"),
                100_000..1_000_000_000 => (ns / 1000, " ms"),
                _ => (ns / 1_000_000, " s"),
            };
            push(out, Word::Milli(thousandths));
            out.push_str(unit);
        }
    }
}

fn digit(value: u8) -> char {
    char::from(if value < 10 { b'0' + value } else { b'A' - 10 + value })
}

/// The start of a user's `text`, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    let mut characters = text.chars();
    let mut out = String::new();
    characters.by_ref().take(40).for_each(|character| out.push(character));
    if characters.next().is_some() {
        out.push('…');
    }
    out
}

/// The position of `name` among `names`, in any letter case.
///
/// # Errors
/// A message that names the value and lists what is allowed.
pub fn choose(what: &str, name: &str, names: &[&str]) -> Result<usize, String> {
    names.iter().position(|known| known.eq_ignore_ascii_case(name)).ok_or_else(|| {
        let mut message =
            fill("Unknown {} \"{}\". Use one of", &[Word::Text(what), Word::Text(&excerpt(name))]);
        for (index, known) in names.iter().enumerate() {
            message.push_str(if index == 0 { ": " } else { ", " });
            message.push_str(known);
        }
        message.push('.');
        message
    })
}

/// A choice that people spell out in options and attributes.
///
/// Links store a choice as its position in `ALL`, so new ones go at the end.
pub trait Named: Copy + PartialEq + 'static {
    /// What the choice is called in messages.
    const WHAT: &'static str;
    /// Every value.
    const ALL: &'static [Self];
    /// Their names, in the same order.
    const NAMES: &'static [&'static str];

    /// Its position in `ALL`.
    fn index(self) -> usize {
        Self::ALL.iter().position(|&value| value == self).unwrap_or(0)
    }

    /// Its name.
    fn name(self) -> &'static str {
        Self::NAMES[self.index()]
    }

    /// The value with this name, in any letter case.
    ///
    /// # Errors
    /// A message that names the value and lists what is allowed.
    fn parse(name: &str) -> Result<Self, String> {
        choose(Self::WHAT, name, Self::NAMES).map(|index| Self::ALL[index])
    }
}

/// Declares an enum whose values are [`Named`]. The first is the default.
#[macro_export]
macro_rules! named {
    ($(#[$doc:meta])* $type:ident as $what:literal {
        $(#[$first_doc:meta])* $first:ident = $first_name:literal,
        $($(#[$value_doc:meta])* $value:ident = $name:literal,)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $type {
            $(#[$first_doc])* #[default] $first,
            $($(#[$value_doc])* $value,)*
        }

        impl $crate::Named for $type {
            const WHAT: &'static str = $what;
            const ALL: &'static [Self] = &[Self::$first, $(Self::$value),*];
            const NAMES: &'static [&'static str] = &[$first_name, $($name),*];

            fn index(self) -> usize {
                self as usize
            }
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_read_like_a_datasheet() {
        for (ns, text) in [
            (0, "0 ns"),
            (450, "450 ns"),
            (37_000, "37 µs"),
            (100_000, "0.1 ms"),
            (1_520_000, "1.52 ms"),
            (2_005_000_000, "2.005 s"),
        ] {
            assert_eq!(fill("{}", &[Word::Time(ns)]), text);
        }
    }

    #[test]
    fn braces_in_a_word_stay_text() {
        assert_eq!(fill("{} 0x{}", &[Word::Text("{}"), Word::Hex(0x0F)]), "{} 0x0F");
    }
}
