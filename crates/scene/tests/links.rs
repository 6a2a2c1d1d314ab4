//! Links hold the whole display, stay short, survive chat apps and never open wrong.

use dotglass_emulator::*;
use dotglass_render::*;
use dotglass_scene::*;
use proptest::prelude::*;

fn scene(config: Config, script: &str) -> Scene {
    let mut lcd = Lcd::new(config).unwrap();
    Script::parse(script).unwrap().run(&mut lcd).unwrap();
    Scene::new(*lcd.state())
}

fn module(name: &str) -> Config {
    Config { module: Named::parse(name).unwrap(), ..Config::default() }
}

fn hello() -> Scene {
    let mut scene =
        scene(module("16x2"), "glyph 0 00 0A 1F 1F 0E 04 00 00\ntext \"Hello, world! \\0\"");
    scene.names[0] = "heart".into();
    scene
}

fn full() -> Scene {
    let glyphs: String =
        (0..8).map(|slot| format!("glyph {slot} 1F 1{slot} 03 04 15 06 17 0{slot}\n")).collect();
    let rows = "\\0\\1\\2\\3\\4\\5\\6\\7ｱｲｳｴｵｶｷｸｹｺｻｼ\\nabcdefghijklmnopqrst\\nABCDEFGHIJKLMNOPQRST\\n01234567890123456789";
    let mut scene = scene(module("20x4"), &format!("{glyphs}text \"{rows}\""));
    scene.look.theme = Theme::Blue;
    scene
}

/// Something in every part of the format.
fn everything() -> Scene {
    let config = Config {
        rom: Rom::Cyrillic,
        start: Start::PowerOn,
        timing: Timing::Strict,
        bus: Bus::Mcp23008,
        supply: Supply::Three,
        oscillator_khz: 250,
        address: Some(0x23),
        ..module("TC1604A")
    };
    let script = "wait 50ms\ni2c 00 00\ni2c 09 80\ncmd 28 0F 05 1C\ntext \"Да\"\ncmd 4B\ndata EA\npace 0ns\nnibble data 4\ncmd 02";
    let mut scene = scene(config, script);
    scene.state.contrast_mv = 4321;
    let [light, glass, dots] = [[1, 2, 3], [0, 0, 0], [255, 254, 253]].map(|rgb| Some(Rgb(rgb)));
    scene.look =
        Look { theme: Theme::Amber, framing: Framing::Board, light, glass, dots, fade: false };
    scene.names[1] = "<b>ł</b>".into();
    scene.program = Program::pack(Language::Sketch, "void setup() {}\nvoid loop() {}\n");
    scene
}

fn twin() -> Scene {
    let mut scene = scene(module("40x4"), "text \"one\\ntwo\\nthree\\nfour\"\nbacklight off");
    scene.program = Program::pack(Language::Script, "text \"é\"");
    scene
}

/// The same but for the clock, which a link leaves out.
fn without_clock(mut scene: Scene) -> Scene {
    let state = scene.state;
    for (index, chip) in scene.state.chips.iter_mut().enumerate() {
        let is_used = index < state.chips().len();
        let blinks = is_used && chip.controller.control.blink;
        chip.blink_since = if blinks { state.blink_position(chip) } else { 0 };
        chip.busy_until = if is_used { state.busy_for(chip) } else { 0 };
    }
    scene.state.now = 0;
    scene
}

/// These links have been released. Never regenerate them: add new ones.
#[test]
fn released_links_open_whole() {
    let links: Vec<_> = include_str!("fixtures/v1.txt").lines().collect();
    let scenes = [scene(module("16x2"), ""), hello(), full(), everything(), twin()];
    assert_eq!(links.len(), scenes.len());
    for (link, mut expected) in links.into_iter().zip(scenes) {
        let mut opened = Scene::from_link(link).unwrap();
        let source = |scene: &mut Scene| {
            scene.program.take().map(|program| (program.language, program.source()))
        };
        assert_eq!(source(&mut opened), source(&mut expected));
        assert_eq!(without_clock(opened), without_clock(expected));
    }
}

/// Links store positions in these lists and differences from these values.
#[test]
fn what_released_links_rely_on_has_not_moved() {
    fn starts<T: Named>(names: &str) {
        assert!(T::NAMES.join(" ").starts_with(names), "{}", T::WHAT);
    }
    starts::<&Module>(
        "16x2 8x1 8x2 16x1 16x1-linear 16x4 20x2 20x4 24x2 40x2 40x4 LC1621 RGB1602 DEM16226 TSM1602A TC1604A",
    );
    starts::<Rom>("A00 A02 cyrillic");
    starts::<Bus>("8-bit 4-bit pcf8574 pcf8574-lcm1602 pcf8574-mjkdz mcp23008");
    starts::<Theme>("auto yellow-green blue black grey amber");
    starts::<Framing>("glass dots board");
    starts::<Select>("top bottom both");
    let contrasts: Vec<_> =
        <&Module>::ALL[..16].iter().map(|module| module.best_contrast_mv).collect();
    assert_eq!(contrasts, [&[4600; 12][..], &[4700, 4500, 4500, 4600]].concat());
    assert_eq!(Controller::default().cgram[..8], [30, 31, 25, 16, 24, 17, 14, 18]);
}

#[test]
fn links_are_short() {
    assert!(hello().to_link().len() <= 64, "{}", hello().to_link().len());
    assert!(full().to_link().len() <= 200, "{}", full().to_link().len());
}

#[test]
fn a_link_survives_chat_apps_and_email() {
    let link = full().to_link();
    let (head, tail) = link.split_at(70);
    for text in [
        format!("#{link}"),
        format!("https://example.org/v2.0/lcd/?a=1#{link}"),
        format!("  <https://example.org/#{link}>.\n"),
        format!("({link})!"),
        format!("_https://example.org/#{link}_"),
        format!("“{link}”…"),
        format!("{head}\r\n> {tail}"),
        format!("{head}%0A%20{tail}"),
        format!("{head}\u{200B}\u{AD}{tail}"),
        format!("https%3A%2F%2Fexample.org%2F%23{}", link.replace('.', "%2E").replace('-', "%2d")),
        format!("https://example.org/%2523{link}"),
        format!("see https://example.org/#{link} and tell me #lcd"),
        format!("{link}==&utm_source=chat"),
        link.replace('_', "\\_"),
    ] {
        assert_eq!(
            Scene::from_link(&text).map(|scene| scene.to_link()),
            Ok(link.clone()),
            "{text}"
        );
    }
}

#[test]
fn any_changed_or_missing_character_is_noticed() {
    let link = hello().to_link();
    for at in 3..link.len() {
        assert_eq!(Scene::from_link(&link[..at]), Err(LinkError::Damaged));
        for other in ["", "A", "z", "9", "-"].into_iter().filter(|other| *other != &link[at..=at]) {
            let damaged = [&link[..at], other, &link[at + 1..]].concat();
            assert_eq!(Scene::from_link(&damaged), Err(LinkError::Damaged), "{damaged}");
        }
    }
}

#[test]
fn other_things_are_told_apart() {
    assert_eq!(Scene::from_link("https://example.org/#v3.AAAA"), Err(LinkError::Newer));
    assert_eq!(Scene::from_link("v10.AAAA"), Err(LinkError::Newer));
    assert_eq!(Scene::from_link("https://example.org/#video"), Err(LinkError::NotALink));
    assert_eq!(Scene::from_link(""), Err(LinkError::NotALink));
    assert_eq!(Scene::from_link(&"v1.A".repeat(300_000)), Err(LinkError::TooLong));
}

#[test]
fn a_long_name_is_cut_between_characters() {
    let mut scene = hello();
    scene.names[7] = "é".repeat(200);
    assert_eq!(Scene::from_link(&scene.to_link()).unwrap().names[7], "é".repeat(127));
}

#[test]
fn a_program_cannot_unpack_past_its_stated_length() {
    let program = Program::pack(Language::Script, &" ".repeat(100_000)).unwrap();
    assert_eq!(Packed { length: 10, ..program.packed }.text(), Err(LinkError::Damaged));
    assert_eq!(Program::pack(Language::Script, &" ".repeat(Program::MAX_BYTES + 1)), None);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1602),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_display_comes_back(
        module in proptest::sample::select(<&Module>::ALL),
        (start, timing, bus) in (0..2usize, 0..2usize, 0..6usize),
        traffic in proptest::collection::vec((0..8u8, any::<u8>()), 0..400),
    ) {
        let bus = Bus::ALL[if module.chips() > 1 { bus % 2 } else { bus }];
        let config = Config { module, start: Start::ALL[start], timing: Timing::ALL[timing], bus, ..Config::default() };
        let mut lcd = Lcd::new(config).unwrap();
        for (kind, byte) in traffic {
            lcd.advance(u64::from(byte).pow(3));
            match kind {
                0 => lcd.command(byte >> (byte % 4)),
                1 => lcd.nibble(Access::of(byte > 128, byte % 5 == 0), byte & 15),
                2 => lcd.i2c_write(byte % 12),
                3 => lcd.select(Select::ALL[usize::from(byte % 3)]),
                _ => lcd.data(byte),
            }
        }
        let scene = Scene::new(*lcd.state());
        let link = scene.to_link();
        prop_assert!(link.ends_with(|last: char| last.is_ascii_alphanumeric()));
        prop_assert_eq!(without_clock(Scene::from_link(&link).unwrap()), without_clock(scene));
    }
}
