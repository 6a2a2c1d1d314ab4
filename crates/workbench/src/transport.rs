//! What is playing, and how fast.

use dotglass_emulator::{Config, Named, named};
use dotglass_scene::{Language, Player};
use dotglass_text::Mistake;

named! {
    /// How fast a program plays.
    Speed as "speed" {
        /// As on hardware.
        Real = "Real time",
        /// Four times as fast.
        Fast = "4× faster",
        /// A quarter as fast.
        Slow = "4× slower",
        /// Slowly enough to read each line.
        Lines = "Line by line",
    }
}

#[derive(Debug, Default)]
pub(crate) enum Run {
    #[default]
    None,
    /// The first visit's screen, writing itself.
    Welcome(Player),
    Script(Player),
    /// The page runs it, and passes on what it does.
    Sketch,
}

#[derive(Debug, Default)]
pub(crate) struct Transport {
    pub run: Run,
    pub is_paused: bool,
    pub speed: Speed,
    /// At [`Speed::Lines`], how long the current line has been waiting.
    pub waited_ns: u64,
    pub mistakes: [Option<Mistake>; Language::ALL.len()],
    pub wants_sketch: bool,
    /// Which of the sketch's files the editor shows.
    pub open_file: usize,
    /// A sketch picks its own wiring, which a script must not inherit.
    pub wiring_before_sketch: Option<Config>,
}
