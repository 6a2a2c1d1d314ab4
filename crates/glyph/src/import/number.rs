//! The ways in which people write a row of dots.

/// A number as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Number {
    /// In binary or as art, which other data seldom is.
    Dots(u32),
    /// With its base stated.
    Exact(u32),
    /// Digits whose base depends on their neighbours.
    Bare(String),
    /// It starts like a number and is none.
    Broken(String),
}

const LIT: &str = "#Xx*@Oo█■▓●⬛1";
const UNLIT: &str = "._-·□░○⬜0";

/// A row drawn in five marks. Each may be doubled or followed by a space, to look square.
pub(super) fn art(text: &str) -> Option<Number> {
    let mut marks: Vec<char> = text.chars().take(11).collect();
    if matches!(marks.len(), 9 | 10)
        && marks.chunks(2).all(|it| [it[0], ' '].contains(&it[it.len() - 1]))
    {
        marks = marks.into_iter().step_by(2).collect();
    }
    let dot = |row: u32, &mark: &char| {
        (LIT.contains(mark) || UNLIT.contains(mark) || mark == ' ')
            .then(|| row << 1 | u32::from(LIT.contains(mark)))
    };
    marks.iter().try_fold(0, dot).filter(|_| marks.len() == 5).map(Number::Dots)
}

/// A macro whose name draws the row: LCDproc's `b__X_X_X`, or `_X_X_`.
pub(super) fn drawn_name(word: &str) -> Option<Number> {
    let marks = word.strip_prefix(['b', 'B']).unwrap_or(word);
    let is_art = (5..=8).contains(&marks.len()) && marks.chars().all(|it| "_XxO".contains(it));
    is_art.then(|| Number::Dots(marks.chars().fold(0, |row, it| row << 1 | u32::from(it != '_'))))
}

/// `word` as a number, or `None` if it is a name.
pub(super) fn parse(word: &str) -> Option<Number> {
    let text = word.to_ascii_lowercase().replace('_', "").replace('×', "x");
    let in_base = |digits: &str, base| {
        let value = u32::from_str_radix(digits.trim_matches(['\'', '"']), base).ok()?;
        Some(if base == 2 { Number::Dots(value) } else { Number::Exact(value) })
    };
    let starts_with_digit = word.starts_with(|first: char| first.is_ascii_digit());
    let suffixes = ["u8", "ul", "u", "l"].iter().filter(|_| starts_with_digit);
    let text = suffixes.filter_map(|suffix| text.strip_suffix(suffix)).next().unwrap_or(&text);
    // Verilog puts the width first: 5'b01010.
    let text = text.strip_prefix("5'").or(text.strip_prefix("8'")).map_or(text.into(), |rest| {
        rest.split_at_checked(1).map_or(String::new(), |(base, digits)| format!("{base}'{digits}"))
    });
    let prefixes = [
        ("0x", 16),
        ("0b", 2),
        ("0o", 8),
        ("$", 16),
        ("%", 2),
        ("&h", 16),
        ("&b", 2),
        ("b'", 2),
        ("h'", 16),
        ("d'", 10),
        ("x\"", 16),
        (".", 10),
    ];
    let prefixed =
        prefixes.iter().find_map(|(prefix, base)| in_base(text.strip_prefix(prefix)?, *base));
    if prefixed.is_some() {
        return prefixed;
    }
    if !starts_with_digit {
        let digits =
            text.strip_prefix('b').filter(|digits| digits.len() > 2 || word.starts_with('B'))?;
        let is_meant = digits.len() >= 4 && digits.bytes().filter(u8::is_ascii_digit).count() >= 4;
        return in_base(digits, 2).or(is_meant.then(|| Number::Broken(word.into())));
    }
    let suffixed = text.strip_suffix('h').and_then(|digits| in_base(digits, 16));
    let binary = text.strip_suffix('b').filter(|digits| digits.len() > 2);
    Some(suffixed.or_else(|| in_base(binary?, 2)).unwrap_or_else(|| {
        // 0b12 is a slip in binary, not hex.
        let is_slip = text.len() > 2 && text.starts_with("0b");
        let is_digits = !is_slip && text.bytes().all(|byte| byte.is_ascii_hexdigit());
        if is_digits { Number::Bare(text) } else { Number::Broken(word.into()) }
    }))
}

impl Number {
    /// Its value, with bare digits in `base`.
    pub fn value(&self, base: u32) -> Option<u32> {
        match self {
            Self::Dots(value) | Self::Exact(value) => Some(*value),
            Self::Bare(digits) => u32::from_str_radix(digits, base).ok(),
            Self::Broken(_) => None,
        }
    }
}
