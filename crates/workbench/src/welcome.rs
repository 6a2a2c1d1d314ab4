//! The screen of a first visit. Until it is changed it is nobody's work, and makes way in silence.

use crate::studio::Studio;
use dotglass_emulator::Lcd;
use dotglass_scene::Script;
use std::sync::LazyLock;

pub(crate) const SCRIPT: &str = include_str!("../examples/welcome.lcd");

/// What the script ends with.
pub(crate) static STUDIO: LazyLock<Studio> = LazyLock::new(|| {
    let (mut lcd, mut names) = (Lcd::default(), <[String; 8]>::default());
    _ = Script::parse(SCRIPT).and_then(|script| script.run(&mut lcd));
    names[0] = "heart".into();
    Studio::of(lcd.state(), &names)
});
