//! Reference images and the properties that every picture has.
//!
//! `UPDATE_REFERENCES=1 cargo test -p dotglass-render` rewrites the images; look at them.

use dotglass_emulator::*;
use dotglass_render::*;
use std::{fs, io, path::Path};

fn lcd(module: &str, text: &str) -> Lcd {
    let mut lcd =
        Lcd::new(Config { module: Named::parse(module).unwrap(), ..Config::default() }).unwrap();
    lcd.create_char(0, &[0, 10, 31, 31, 14, 4, 0, 0]);
    lcd.print(text);
    lcd
}

fn picture(lcd: &Lcd, look: Look, width: u32) -> Picture {
    Picture::new(
        lcd.state(),
        look,
        Picture::size_for(lcd.state().config.module, look.framing, width),
    )
}

fn whole(picture: &Picture) -> Surface {
    let mut surface = Surface::default();
    picture.paint(picture.bounds(), &mut surface);
    surface
}

fn pixel(surface: &Surface, x: i32, y: i32) -> [u8; 4] {
    let rect = surface.rect();
    let at = ((y - rect.top) as usize * rect.width() + (x - rect.left) as usize) * 4;
    surface.rgba()[at..at + 4].try_into().unwrap()
}

fn look(theme: Theme, framing: Framing) -> Look {
    Look { theme, framing, ..Look::default() }
}

fn compare(name: &str, lcd: &Lcd, look: Look, width: u32) {
    let surface = whole(&picture(lcd, look, width));
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/references/{name}.png"));
    if std::env::var_os("UPDATE_REFERENCES").is_some() {
        let mut encoder = png::Encoder::new(
            fs::File::create(&path).unwrap(),
            width,
            surface.rect().height() as u32,
        );
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::High);
        encoder.write_header().unwrap().write_image_data(surface.rgba()).unwrap();
    }
    let mut reader =
        png::Decoder::new(io::Cursor::new(fs::read(&path).unwrap())).read_info().unwrap();
    let mut expected = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut expected).unwrap();
    assert!(expected == surface.rgba(), "{name} differs from {}", path.display());
}

#[test]
fn pictures_match_their_references() {
    let hello = lcd("16x2", "Hello, world! \0\n21.5°C  48% RH");
    compare("board-yellow-green", &hello, look(Theme::Auto, Framing::Board), 1200);
    compare("glass-blue", &hello, look(Theme::Blue, Framing::Glass), 800);
    compare("glass-grey", &hello, look(Theme::Grey, Framing::Glass), 390);
    compare("dots-amber", &hello, look(Theme::Amber, Framing::Dots), 390);
    compare("glass-tiny", &hello, Look::default(), 150);
    let red = Look { light: Some(Rgb([255, 60, 40])), ..look(Theme::Auto, Framing::Board) };
    compare("board-rgb", &lcd("RGB1602", "Any colour\nof backlight"), red, 640);
    let four = lcd("TC1604A", "Four rows\nof sixteen\non blue glass\n\0\0\0 ÷ → ｶﾀｶﾅ");
    compare("board-16x4", &four, look(Theme::Auto, Framing::Board), 640);
    compare(
        "board-40x4",
        &lcd("40x4", "Two\ncontrollers\nshare this\nglass"),
        look(Theme::Auto, Framing::Board),
        1200,
    );

    let mut dark = hello.clone();
    dark.set_backlight(false);
    compare("unlit-positive", &dark, Look::default(), 390);
    compare("unlit-negative", &dark, look(Theme::Blue, Framing::Glass), 390);
    let fresh = Lcd::new(Config { start: Start::PowerOn, ..Config::default() }).unwrap();
    compare("not-initialised", &fresh, look(Theme::Blue, Framing::Glass), 390);
    let mut tall = lcd("8x1", "");
    [0x34, 0x0E].into_iter().for_each(|byte| tall.command(byte));
    b"Ti\xF0\xF9\xE7".iter().for_each(|&code| tall.data(code));
    compare("tall-font", &tall, Look::default(), 390);
}

/// The green of the first pixel of each dot in the top row of a cell.
fn top_row(lcd: &Lcd, picture: &Picture, column: u8, row: u8) -> Vec<u8> {
    let (cell, surface) = (picture.cell_rect(column, row), whole(picture));
    assert_eq!(cell.width() % 5, 0, "{}", lcd.state().config.module.name);
    (0..5)
        .map(|dot| pixel(&surface, cell.left + dot * cell.width() as i32 / 5, cell.top)[1])
        .collect()
}

#[test]
fn dots_are_whole_pixels_evenly_spaced_and_on_the_picture_at_every_width() {
    for &module in <&Module>::ALL {
        let lcd = lcd(module.name, "");
        for &framing in Framing::ALL {
            for width in (150..1600).step_by(97).chain([Picture::least_width(module, framing)]) {
                let width = width.max(Picture::least_width(module, framing));
                let picture = picture(&lcd, look(Theme::Auto, framing), width);
                let [first, second, last] = [(0, 0), (1, 0), (module.columns - 1, module.rows - 1)]
                    .map(|(column, row)| picture.cell_rect(column, row));
                let context = format!("{} {framing:?} {width}", module.name);
                assert_eq!((first.width() % 5, first.height() % 8), (0, 0), "{context}");
                assert_eq!((first.width(), first.height()), (last.width(), last.height()));
                assert_eq!(
                    last.left - first.left,
                    (second.left - first.left) * i32::from(module.columns - 1)
                );
                assert!(
                    second.left > first.right && first.left >= 0 && first.top >= 0,
                    "{context}"
                );
                assert!(
                    last.right <= width as i32 && last.bottom <= picture.bounds().bottom,
                    "{context}"
                );
            }
        }
    }
}

#[test]
fn dots_keep_the_datasheets_pitch() {
    // DEM16226 is 65.5 mm wide with dots every 0.50 by 0.59 mm and characters every 2.95 mm.
    let picture = picture(&lcd("DEM16226", ""), look(Theme::Auto, Framing::Board), 1310);
    let (first, second) = (picture.cell_rect(0, 0), picture.cell_rect(1, 0));
    assert_eq!((first.width(), first.height(), second.left - first.left), (50, 96, 59));
}

#[test]
fn painting_only_what_changed_gives_the_same_picture() {
    for (theme, framing, width) in [
        (Theme::Blue, Framing::Board, 517),
        (Theme::YellowGreen, Framing::Glass, 700),
        (Theme::Grey, Framing::Dots, 333),
        (Theme::Black, Framing::Glass, 160),
    ] {
        let mut lcd = lcd("20x4", "before");
        let mut picture = picture(&lcd, look(theme, framing), width);
        let before = whole(&picture);
        for (column, row) in [(0, 0), (19, 1), (7, 2), (7, 3)] {
            lcd.set_cursor(column, row);
            lcd.data(0xFF);
        }
        let parts = picture.update(lcd.state(), None);
        assert_eq!(parts.len(), 3);
        let after = whole(&picture);
        let mut painted = vec![];
        for part in parts {
            painted.push(Surface::default());
            picture.paint(part, painted.last_mut().unwrap());
        }
        for (x, y) in (0..after.rect().bottom).flat_map(|y| (0..width as i32).map(move |x| (x, y)))
        {
            let covers = |surface: &&Surface| {
                let rect = surface.rect();
                (rect.left..rect.right).contains(&x) && (rect.top..rect.bottom).contains(&y)
            };
            let source = painted.iter().find(covers).unwrap_or(&before);
            assert_eq!(pixel(source, x, y), pixel(&after, x, y), "{theme:?} at {x}, {y}");
        }
        assert_eq!(picture.update(lcd.state(), None), []);
    }
}

#[test]
fn contrast_runs_from_blank_through_right_to_solid() {
    let mut lcd = lcd("16x2", "");
    lcd.set_cursor(8, 0);
    lcd.print("I");
    let mut seen = vec![];
    for millivolts in [3300, 4600, 5300] {
        lcd.set_contrast(millivolts);
        let dots = top_row(&lcd, &picture(&lcd, Look::default(), 600), 8, 0);
        seen.push([dots[0] < 100, dots[2] < 100]);
    }
    assert_eq!(seen, [[false, false], [false, true], [true, true]]);
}

#[test]
fn dots_take_the_modules_response_time_and_then_rest() {
    // TSM1602A rises in 160 ms and falls in 100.
    let mut lcd = lcd("TSM1602A", "");
    let mut picture = picture(&lcd, Look::default(), 200);
    let mut time_to = |lcd: &Lcd, is_there: fn(u8) -> bool| {
        let frames = (1..100).find(|_| {
            picture.update(lcd.state(), Some(10.0));
            is_there(top_row(lcd, &picture, 0, 0)[2])
        });
        let rest = (1..100).find(|_| picture.update(lcd.state(), Some(10.0)).is_empty());
        assert!(rest.is_some() && !picture.is_moving());
        frames.unwrap() * 10
    };
    lcd.data(0xFF);
    let rise = time_to(&lcd, |green| green > 190);
    lcd.clear();
    let fall = time_to(&lcd, |green| green < 85);
    assert!((110..=180).contains(&rise) && (70..=120).contains(&fall), "{rise} {fall}");
}

#[test]
fn the_svg_keeps_text_as_text() {
    let svg = svg(lcd("16x2", "<script>&").state(), look(Theme::Auto, Framing::Board), 480);
    assert!(svg.contains("<title>&lt;script&gt;&amp;</title>") && !svg.contains("<script"));
    assert!(svg.contains("width=\"480\" height=\"216\" viewBox=\"0 0 80 36\""));
}

#[test]
fn colours_are_read_and_written() {
    assert_eq!(Rgb::parse("#f80").unwrap().css(), "#FF8800");
    assert_eq!(Rgb::parse("#12aB3c"), Ok(Rgb([0x12, 0xAB, 0x3C])));
    assert!(Rgb::parse("#12é").unwrap_err().contains("Use #rgb or #rrggbb"));
}

#[test]
fn any_band_is_the_same_as_in_the_whole_picture() {
    for (turn, &module) in (0..).zip(<&Module>::ALL) {
        let lcd = lcd(module.name, &"\u{2588}#".repeat(40));
        for (theme, width) in [(Theme::Blue, 40 + 61 * turn), (Theme::Grey, 1100 - 59 * turn)] {
            let picture = picture(&lcd, look(theme, Framing::Dots), width);
            let (all, mut band) = (whole(&picture), Surface::default());
            for top in 0..picture.bounds().bottom {
                picture.paint(Rect { top, bottom: top + 1, ..picture.bounds() }, &mut band);
                let row = all.rgba().chunks(4 * width as usize).nth(top as usize).unwrap();
                assert!(band.rgba() == row, "{} at {width}, row {top}", module.name);
            }
        }
    }
}
