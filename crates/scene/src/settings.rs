//! Settings as people spell them: the options of `Lcd` and the attributes of the element.

use alloc::string::String;
use dotglass_emulator::words::{Word, choose, excerpt, fill};
use dotglass_emulator::{Bus, Config, Lcd, Module, Named, Rom, Start, State, Supply, Timing};
use dotglass_render::{Framing, Look, Rgb, Theme};

const OPTIONS: [&str; 8] =
    ["module", "rom", "start", "timing", "bus", "supply", "oscillator", "address"];
const LOOKS: [&str; 7] =
    ["look", "frame", "fade", "glass-color", "dot-color", "backlight", "contrast"];

/// What a setting is called in messages, and the names that it takes.
type Choices = (&'static str, &'static [&'static str]);

const fn choices<T: Named>() -> Choices {
    (T::WHAT, T::NAMES)
}

/// For the first of [`OPTIONS`] and of [`LOOKS`]. Tables are less code than a parse for each type.
static OPTION_CHOICES: [Choices; 6] = [
    choices::<&Module>(),
    choices::<Rom>(),
    choices::<Start>(),
    choices::<Timing>(),
    choices::<Bus>(),
    choices::<Supply>(),
];
static LOOK_CHOICES: [Choices; 3] =
    [choices::<Theme>(), choices::<Framing>(), ("fade", &["off", "on"])];

/// Where `value` is among the names of a setting, or 0 if it takes no names.
fn position(all: &[Choices], setting: usize, value: &str) -> Result<usize, String> {
    all.get(setting).map_or(Ok(0), |(what, names)| choose(what, value, names))
}

/// Sets one part of `config`.
///
/// # Errors
/// A message that names the value and what is allowed.
pub fn configure(config: &mut Config, name: &str, value: &str) -> Result<(), String> {
    let whole = |max: u32, allowed| {
        let number = crate::script::number(value, 10).filter(|&number| number <= max);
        number.ok_or_else(|| refusal(name, value, allowed))
    };
    let option = choose("option", name, &OPTIONS)?;
    let at = position(&OPTION_CHOICES, option, value)?;
    match option {
        0 => config.module = <&Module>::ALL[at],
        1 => config.rom = Rom::ALL[at],
        2 => config.start = Start::ALL[at],
        3 => config.timing = Timing::ALL[at],
        4 => config.bus = Bus::ALL[at],
        5 => config.supply = Supply::ALL[at],
        6 => config.oscillator_khz = whole(0xFFFF, "190 to 350, in kHz")? as u16,
        _ if value.is_empty() => config.address = None,
        _ => config.address = Some(whole(0x7F, "an I²C address such as 0x27")? as u8),
    }
    Ok(())
}

/// Sets one part of `look`, or the backlight or contrast of `lcd`.
///
/// # Errors
/// A message that names the value and what is allowed.
pub fn dress(look: &mut Look, lcd: &mut Lcd, name: &str, value: &str) -> Result<(), String> {
    let setting = choose("setting", name, &LOOKS)?;
    let at = position(&LOOK_CHOICES, setting, value)?;
    match setting {
        0 => look.theme = Theme::ALL[at],
        1 => look.framing = Framing::ALL[at],
        2 => look.fade = at == 1,
        3 | 4 => {
            *(if setting == 3 { &mut look.glass } else { &mut look.dots }) =
                Some(Rgb::parse(value)?)
        }
        5 => {
            let is_off = value.eq_ignore_ascii_case("off");
            if !is_off && !value.eq_ignore_ascii_case("on") {
                let allowed = "on, off or a colour such as #ff8800";
                look.light = Some(Rgb::parse(value).map_err(|_| refusal(name, value, allowed))?);
            }
            lcd.set_backlight(!is_off);
        }
        _ => lcd.set_contrast(
            millivolts(value).ok_or_else(|| refusal(name, value, "volts from 0 to 7"))?,
        ),
    }
    Ok(())
}

fn refusal(name: &str, value: &str, allowed: &str) -> String {
    let words = [Word::Text(name), Word::Text(&excerpt(value)), Word::Text(allowed)];
    fill("The {} cannot be \"{}\". Use {}.", &words)
}

fn millivolts(volts: &str) -> Option<u16> {
    let (whole, fraction) = match volts.as_bytes() {
        [whole] => (whole, &[][..]),
        [whole, b'.', fraction @ ..] => (whole, fraction),
        _ => return None,
    };
    let (mut total, mut place) = (0, 1000);
    for &digit in [whole].into_iter().chain(fraction) {
        total += char::from(digit).to_digit(10)? as u16 * place;
        place /= 10;
    }
    (total <= State::MAX_CONTRAST_MV).then_some(total)
}
