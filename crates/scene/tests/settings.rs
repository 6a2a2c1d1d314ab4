//! Options and attributes: what they set, and how they refuse.

use dotglass_emulator::*;
use dotglass_render::*;
use dotglass_scene::settings::*;

fn option(config: &mut Config, name: &str, value: &str) -> Result<(), String> {
    configure(config, Named::parse(name)?, value)
}

fn attribute(look: &mut Look, lcd: &mut Lcd, name: &str, value: &str) -> Result<(), String> {
    set_appearance(look, lcd, Named::parse(name)?, value)
}

#[test]
fn options_reach_the_config() {
    let mut config = Config::default();
    for (name, value) in [("module", "20X4"), ("oscillator", "250"), ("address", "0x3F")] {
        option(&mut config, name, value).unwrap();
    }
    assert_eq!((config.module.rows, config.oscillator_khz, config.address), (4, 250, Some(0x3F)));
}

#[test]
fn attributes_reach_the_look_and_the_knobs() {
    let (mut look, mut lcd) = (Look::default(), Lcd::new(Config::default()).unwrap());
    for (name, value) in
        [("backlight", "#f80"), ("backlight", "off"), ("contrast", "4.25"), ("fade", "off")]
    {
        attribute(&mut look, &mut lcd, name, value).unwrap();
    }
    assert_eq!((look.light, look.fade), (Some(Rgb([255, 136, 0])), false));
    assert_eq!((lcd.state().backlight, lcd.state().contrast_mv), (false, 4250));
}

#[test]
fn refusals_name_the_value_and_what_is_allowed() {
    let (mut look, mut lcd) = (Look::default(), Lcd::new(Config::default()).unwrap());
    let mut config = Config::default();
    for (result, expected) in [
        (option(&mut config, "size", "1"), "Unknown option \"size\". Use one of: module, rom"),
        (option(&mut config, "address", "-1"), "The address cannot be \"-1\". Use an I²C"),
        (
            attribute(&mut look, &mut lcd, "contrast", "7.1"),
            "The contrast cannot be \"7.1\". Use volts",
        ),
        (
            attribute(&mut look, &mut lcd, "backlight", "red"),
            "The backlight cannot be \"red\". Use on",
        ),
        (attribute(&mut look, &mut lcd, "fade", "no"), "Unknown fade \"no\". Use one of: off, on."),
    ] {
        assert!(result.as_ref().unwrap_err().starts_with(expected), "{result:?}");
    }
    assert_eq!((config, look), (Config::default(), Look::default()));
}
