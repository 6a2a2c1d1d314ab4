//! A link as a picture, for places that allow no scripts.

use crate::{Language, Player, Scene, Script};
use dotglass_emulator::{Lcd, State};
use dotglass_render::Look;
use std::ops::RangeInclusive;

const WIDTHS: RangeInclusive<u32> = 64..=4096;
const MAX_GIF_WIDTH: u32 = 1600;
const GIF_SECONDS: RangeInclusive<f64> = 0.1..=60.0;
const FRAME_MS: u16 = 50;
/// How long the last screen of a script that ends is held.
const HOLD_MS: u16 = 1500;

/// A link's display, with its script ready to play.
struct Show {
    lcd: Lcd,
    look: Look,
    player: Option<Player>,
}

impl Show {
    fn open(link: &str) -> Result<Self, String> {
        let scene = Scene::from_link(link).map_err(|cause| cause.message())?;
        let mut lcd = Lcd::restore(scene.state).map_err(|cause| cause.message())?;
        let player = match scene.program {
            Some(program) if program.language == Language::Script => {
                lcd.restart();
                let source = program.source().map_err(|cause| cause.message())?;
                let player = Script::parse(&source).and_then(|script| Player::new(script, &lcd));
                Some(player.map_err(|mistake| mistake.message())?)
            }
            Some(_) => return Err("This link holds a sketch. Run it with dotglass/sketch, and make the picture from its lcd.".into()),
            None => None,
        };
        Ok(Self { lcd, look: scene.look, player })
    }

    /// After its script has ended, or for an endless one after five seconds.
    fn settled(link: &str) -> Result<Self, String> {
        let mut show = Self::open(link)?;
        for _ in 0..50 {
            show.advance(100_000_000);
        }
        Ok(show)
    }

    /// The display at each frame of `seconds`, or until the script has ended and been seen.
    fn film(&mut self, seconds: f64) -> Vec<State> {
        let frames = (seconds * 1000.0 / f64::from(FRAME_MS)) as usize;
        // Starting after the first step spares a blank flash each time it loops.
        let (mut states, mut held_ms) = (vec![self.next_frame()], 0);
        while states.len() < frames && held_ms < HOLD_MS {
            states.push(self.next_frame());
            if self.player.as_ref().and_then(Player::due).is_none() {
                held_ms += FRAME_MS;
            }
        }
        states
    }

    fn next_frame(&mut self) -> State {
        let ns = u64::from(FRAME_MS) * 1_000_000;
        let until = self.lcd.state().now.saturating_add(ns);
        self.advance(ns);
        self.lcd.advance(until.saturating_sub(self.lcd.state().now));
        *self.lcd.state()
    }

    fn advance(&mut self, ns: u64) {
        match &mut self.player {
            Some(player) if player.due().is_some() => player.advance(&mut self.lcd, ns),
            _ => {}
        }
    }
}

fn check(width: u32) -> Result<(), String> {
    let (least, most) = (WIDTHS.start(), WIDTHS.end());
    let refusal = || format!("The width cannot be {width}. Use {least} to {most} pixels.");
    WIDTHS.contains(&width).then_some(()).ok_or_else(refusal)
}

/// An SVG of the display.
///
/// # Errors
/// If the link does not open or the width is past its limits.
pub fn svg(link: &str, width: u32) -> Result<String, String> {
    check(width)?;
    let show = Show::settled(link)?;
    Ok(dotglass_render::svg(show.lcd.state(), show.look, width))
}

/// A PNG of the display.
///
/// # Errors
/// As [`svg`].
pub fn png(link: &str, width: u32) -> Result<Vec<u8>, String> {
    check(width)?;
    let show = Show::settled(link)?;
    dotglass_render::png(show.lcd.state(), show.look, width).map_err(|cause| cause.to_string())
}

/// A looping GIF of the first `seconds` of a link's script, or of all of it if it ends sooner.
///
/// # Errors
/// If the link does not open, or the width or length is past its limit.
pub fn gif(link: &str, width: u32, seconds: f64) -> Result<Vec<u8>, String> {
    check(width)?;
    if width > MAX_GIF_WIDTH || !GIF_SECONDS.contains(&seconds) {
        return Err("An animation is at most 1600 pixels wide, and 0.1 to 60 seconds long.".into());
    }
    let mut show = Show::open(link)?;
    dotglass_render::gif(&show.film(seconds), FRAME_MS, show.look, width)
        .map_err(|cause| cause.to_string())
}
