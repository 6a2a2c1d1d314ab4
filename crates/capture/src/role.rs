//! The display's pins, and the names that people give them.

use dotglass_emulator::{Named, named};

named! {
    /// A pin of the display or its backpack.
    #[allow(missing_docs)]
    Role as "pin" {
        Rs = "RS",
        Rw = "R/W",
        E = "E",
        E2 = "E2",
        Db0 = "DB0",
        Db1 = "DB1",
        Db2 = "DB2",
        Db3 = "DB3",
        Db4 = "DB4",
        Db5 = "DB5",
        Db6 = "DB6",
        Db7 = "DB7",
        Sda = "SDA",
        Scl = "SCL",
    }
}

impl Role {
    /// DB0 to DB7.
    pub const DATA: [Self; 8] =
        [Self::Db0, Self::Db1, Self::Db2, Self::Db3, Self::Db4, Self::Db5, Self::Db6, Self::Db7];

    /// The pin that a channel's name stands for: `RS`, `LCD RS`, `o_lcd_data[4]`, `i2c_sda`.
    pub(crate) fn of(channel: &str) -> Option<Self> {
        const PADDING: [&str; 9] = ["i", "o", "io", "out", "pin", "i2c", "disp", "display", "bus"];
        let small = channel.to_ascii_lowercase();
        let words = small.split(|letter: char| !letter.is_ascii_alphanumeric());
        let name = String::from_iter(words.filter(|word| !PADDING.contains(word)));
        let name = name.rsplit("lcd").next().unwrap_or_default();
        let line = ["data", "dat", "db", "d"]
            .iter()
            .find_map(|prefix| name.strip_prefix(prefix)?.parse().ok());
        match (name, line) {
            (_, Some(line @ 0..8usize)) => Some(Self::DATA[line]),
            ("en" | "ena" | "enable" | "e1" | "en1", _) => Some(Self::E),
            ("en2", _) => Some(Self::E2),
            ("rw" | "rnw", _) => Some(Self::Rw),
            ("registerselect" | "a0", _) => Some(Self::Rs),
            _ => Self::parse(name).ok(),
        }
    }
}

/// Whether a name says that it belongs to the display, as against the rest of a design.
pub fn names_the_display(name: &str) -> bool {
    let small = name.to_ascii_lowercase();
    ["lcd", "disp", "44780"].iter().any(|word| small.contains(word))
}

/// Whether E or SCL is among the names, which shows that they are the display's and no analyser's.
pub fn names_a_clock(channels: &[String]) -> bool {
    channels.iter().any(|name| matches!(Role::of(name), Some(Role::E | Role::Scl)))
}
