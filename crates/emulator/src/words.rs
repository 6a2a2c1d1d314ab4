//! Names that people spell out, and the parts that messages share.

use alloc::{format, string::String};
use core::fmt::{self, Display};

/// Thousandths, shown as a decimal fraction: 4600 is `4.6`.
#[derive(Clone, Copy, Debug)]
pub struct Thousandths(pub u64);

impl Display for Thousandths {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let padded = format!("{}.{:03}", self.0 / 1000, self.0 % 1000);
        formatter.write_str(padded.trim_end_matches('0').trim_end_matches('.'))
    }
}

/// Nanoseconds, shown in the unit that reads best: `1.52 ms`.
#[derive(Clone, Copy, Debug)]
pub struct Time(pub u64);

impl Display for Time {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            ns @ ..1_000 => write!(formatter, "{ns} ns"),
            ns @ ..100_000 => write!(formatter, "{} µs", Thousandths(ns)),
            ns @ ..1_000_000_000 => write!(formatter, "{} ms", Thousandths(ns / 1000)),
            ns => write!(formatter, "{} s", Thousandths(ns / 1_000_000)),
        }
    }
}

/// The start of a user's `text`, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    let mut characters = text.chars();
    let start: String = characters.by_ref().take(40).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

/// The position of `name` among `names`, in any letter case.
///
/// # Errors
/// A message that names the value and lists what is allowed.
pub fn choose(what: &str, name: &str, names: &[&str]) -> Result<usize, String> {
    names.iter().position(|known| known.eq_ignore_ascii_case(name)).ok_or_else(|| {
        format!("Unknown {what} \"{}\". Use one of: {}.", excerpt(name), names.join(", "))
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
            assert_eq!(format!("{}", Time(ns)), text);
        }
    }

    #[test]
    fn only_a_fraction_loses_its_zeros() {
        let shown = [0, 5, 4600, 10_000, 100_050].map(|it| format!("{}", Thousandths(it)));
        assert_eq!(shown, ["0", "0.005", "4.6", "10", "100.05"]);
    }

    #[test]
    fn an_excerpt_is_cut_between_characters() {
        assert_eq!(excerpt(&"é".repeat(40)), "é".repeat(40));
        assert_eq!(excerpt(&"é".repeat(41)), "é".repeat(40) + "…");
    }
}
