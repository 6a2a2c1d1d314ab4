//! Examples, each of which is a link.

use crate::{Design, Showing};
use dotglass_emulator::{Bus, Config, Named, Start, State, Timing};
use dotglass_scene::Language;

/// A program or a design to open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    /// Its name.
    pub title: &'static str,
    /// One line about it.
    pub about: &'static str,
    /// Its text.
    pub source: &'static str,
    setting: Setting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Setting {
    Sketch,
    Python,
    Script,
    /// A script for a display that has just been powered.
    Bare(Bus),
    /// A sketch, with the contrast knob at its end.
    Faint,
    /// A project file.
    Project,
}

macro_rules! example {
    ($file:literal, $setting:expr, $title:literal, $about:literal) => {
        Example {
            title: $title,
            about: $about,
            source: include_str!(concat!("../examples/", $file)),
            setting: $setting,
        }
    };
}

/// Programs that work.
pub const WORKING: [Example; 11] = [
    example!(
        "first.ino",
        Setting::Sketch,
        "Hello",
        "The first sketch: some text and a count of seconds."
    ),
    example!(
        "glyphs.ino",
        Setting::Sketch,
        "Custom characters",
        "A beating heart and a walking figure."
    ),
    example!("scrolling.lcd", Setting::Script, "Scrolling", "Watch the window slide along DDRAM."),
    example!(
        "progress.ino",
        Setting::Sketch,
        "Progress bar",
        "Five glyphs make a bar that follows a knob."
    ),
    example!(
        "big-digits.ino",
        Setting::Sketch,
        "Big digits",
        "A counter two rows high, on an I²C backpack."
    ),
    example!("menu.ino", Setting::Sketch, "Menu", "Two buttons move through a list."),
    example!(
        "weather.ino",
        Setting::Sketch,
        "Room sensor",
        "A DHT11 that you can warm up, and a fan's lamp."
    ),
    example!(
        "lock.ino",
        Setting::Sketch,
        "Door lock",
        "A keypad takes a code, and a servo draws the bolt."
    ),
    example!("first.py", Setting::Python, "MicroPython", "A Pico counts seconds and reads a knob."),
    example!(
        "thermostat.dotglass.json",
        Setting::Project,
        "Thermostat",
        "Three screens with fields, to change and export."
    ),
    example!(
        "four-bit.lcd",
        Setting::Bare(Bus::FourBit),
        "4-bit start-up, step by step",
        "Each nibble of the initialisation, explained."
    ),
];

/// Programs to mend.
pub const BROKEN: [Example; 5] = [
    example!("no-contrast.ino", Setting::Faint, "The code is right", "And still nothing shows."),
    example!(
        "never-on.lcd",
        Setting::Bare(Bus::EightBit),
        "Written but not shown",
        "The text is in memory."
    ),
    example!(
        "too-fast.lcd",
        Setting::Bare(Bus::EightBit),
        "The first letters are missing",
        "Something takes longer than it seems."
    ),
    example!(
        "lost-in-cgram.ino",
        Setting::Sketch,
        "Blank after createChar",
        "Where did the text go?"
    ),
    example!(
        "dark.ino",
        Setting::Sketch,
        "A backpack that stays dark",
        "The text is there, if you look closely."
    ),
];

impl Example {
    /// It, ready to run.
    pub fn design(&self) -> Design {
        let mut design = Design::default();
        let language = match self.setting {
            Setting::Project => return Design::from_project_text(self.source).unwrap_or(design),
            Setting::Sketch | Setting::Faint => Language::Sketch,
            Setting::Python => Language::Python,
            Setting::Script | Setting::Bare(_) => Language::Script,
        };
        match self.setting {
            Setting::Bare(bus) => {
                design.state = State::new(Config {
                    bus,
                    start: Start::PowerOn,
                    timing: Timing::Strict,
                    ..Config::default()
                });
            }
            Setting::Faint => design.state.contrast_mv = 0,
            _ if self.source.contains("_I2C") => {
                design.work.look.theme = dotglass_render::Theme::Blue
            }
            _ => {}
        }
        design.work.sources[language.index()] = self.source.into();
        design.work.showing = Showing::Program(language);
        design
    }
}
