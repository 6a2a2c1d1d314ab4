//! Settings as people spell them: the options of `Lcd` and the attributes of the element.

use crate::script::number;
use dotglass_emulator::words::{choose, excerpt};
use dotglass_emulator::{Config, Lcd, Named, State, named};
use dotglass_render::{Look, Rgb};

named! {
    /// What is fixed when a display is made.
    #[allow(missing_docs, reason = "docs/api.md describes each under its name")]
    LcdOption as "option" {
        Module = "module",
        Rom = "rom",
        Start = "start",
        Timing = "timing",
        Bus = "bus",
        Supply = "supply",
        Oscillator = "oscillator",
        Address = "address",
    }
}

named! {
    /// What can change about a display without a byte on its bus.
    #[allow(missing_docs, reason = "docs/embedding.md describes each under its name")]
    Appearance as "setting" {
        Look = "look",
        Frame = "frame",
        Fade = "fade",
        GlassColor = "glass-color",
        DotColor = "dot-color",
        Backlight = "backlight",
        Contrast = "contrast",
    }
}

/// Sets one part of `config`.
///
/// # Errors
/// A message that names the value and what is allowed.
pub fn configure(config: &mut Config, option: LcdOption, value: &str) -> Result<(), String> {
    let whole = |max: u32, allowed| {
        let number = number(value, 10).filter(|&number| number <= max);
        number.ok_or_else(|| refusal(option, value, allowed))
    };
    match option {
        LcdOption::Module => config.module = Named::parse(value)?,
        LcdOption::Rom => config.rom = Named::parse(value)?,
        LcdOption::Start => config.start = Named::parse(value)?,
        LcdOption::Timing => config.timing = Named::parse(value)?,
        LcdOption::Bus => config.bus = Named::parse(value)?,
        LcdOption::Supply => config.supply = Named::parse(value)?,
        LcdOption::Oscillator => {
            config.oscillator_khz = whole(0xFFFF, "190 to 350, in kHz")? as u16
        }
        LcdOption::Address if value.is_empty() => config.address = None,
        LcdOption::Address => {
            config.address = Some(whole(0x7F, "an I²C address such as 0x27")? as u8)
        }
    }
    Ok(())
}

/// Sets one part of `look`, or the backlight or contrast of `lcd`.
///
/// # Errors
/// A message that names the value and what is allowed.
pub fn set_appearance(
    look: &mut Look,
    lcd: &mut Lcd,
    part: Appearance,
    value: &str,
) -> Result<(), String> {
    match part {
        Appearance::Look => look.theme = Named::parse(value)?,
        Appearance::Frame => look.framing = Named::parse(value)?,
        Appearance::Fade => look.fade = choose("fade", value, &["off", "on"])? == 1,
        Appearance::GlassColor => look.glass = Some(Rgb::parse(value)?),
        Appearance::DotColor => look.dots = Some(Rgb::parse(value)?),
        Appearance::Backlight => {
            let is_off = value.eq_ignore_ascii_case("off");
            if !is_off && !value.eq_ignore_ascii_case("on") {
                let allowed = "on, off or a colour such as #ff8800";
                look.light = Some(Rgb::parse(value).map_err(|_| refusal(part, value, allowed))?);
            }
            lcd.set_backlight(!is_off);
        }
        Appearance::Contrast => lcd.set_contrast(
            millivolts(value).ok_or_else(|| refusal(part, value, "volts from 0 to 7"))?,
        ),
    }
    Ok(())
}

fn refusal(setting: impl Named, value: &str, allowed: &str) -> String {
    format!("The {} cannot be \"{}\". Use {allowed}.", setting.name(), excerpt(value))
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
