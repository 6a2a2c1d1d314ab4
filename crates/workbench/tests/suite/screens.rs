use crate::{blank, draw, glyphs_on_top, top, typed, with_glyphs};
use dotglass_emulator::Rom;
use dotglass_glyph::{Align, Bitmap, Field, Format, Kind, Notation, Shades};
use dotglass_scene::settings::LcdOption;
use dotglass_workbench::studio::{MAX_FIELDS, MAX_FRAMES, MAX_GLYPHS, MAX_PICTURES, MAX_SCREENS};
use dotglass_workbench::{Bench, Control, Item, Surface};

/// Two screens, the second open and empty, and `count` glyphs that are on neither.
fn with_bank(count: u8) -> Bench {
    let mut bench = blank();
    bench.add_screen().unwrap();
    (0..count).for_each(|id| draw(&mut bench, id));
    bench
}

fn place(bench: &mut Bench, ids: impl IntoIterator<Item = u8>) {
    ids.into_iter().for_each(|id| bench.place(Item::Glyph(id)).unwrap());
}

fn names(bench: &Bench) -> Vec<&str> {
    bench.studio().screens.iter().map(|screen| screen.name.as_str()).collect()
}

#[test]
fn screens_are_added_copied_reordered_and_deleted() {
    let mut bench = typed("one");
    bench.add_screen().unwrap();
    bench.type_text("two");
    bench.open_screen(0);
    bench.copy_screen().unwrap();
    assert_eq!((names(&bench), top(&bench)), (vec!["Home", "Home 2", "Screen 2"], "one".into()));
    bench.move_screen(0);
    bench.open_screen(1);
    bench.delete_screen();
    assert_eq!((names(&bench), top(&bench)), (vec!["Home 2", "Screen 2"], "two".into()));
    bench.undo();
    assert_eq!(names(&bench), ["Home 2", "Home", "Screen 2"]);
}

#[test]
fn each_screen_loads_its_own_eight() {
    let mut bench = with_bank(12);
    place(&mut bench, 4..12);
    bench.open_screen(0);
    bench.set_caret([0, 0]);
    place(&mut bench, 0..8);
    assert_eq!(glyphs_on_top(&bench), [1, 2, 3, 4, 5, 6, 7, 8]);
    bench.open_screen(1);
    assert_eq!(glyphs_on_top(&bench), [5, 6, 7, 8, 9, 10, 11, 12]);
    assert_eq!(bench.findings(), []);
}

#[test]
fn equal_glyphs_share_a_slot_unless_pins_part_them() {
    let mut bench = with_bank(1);
    bench.copy_glyph().unwrap();
    place(&mut bench, [0, 1]);
    assert_eq!((bench.layout().needed, bench.slot_of(1)), (1, Some(0)));
    bench.pin(Some(5)).unwrap();
    assert_eq!([0, 1].map(|id| bench.slot_of(id)), [Some(5); 2]);
    bench.select_glyph(0);
    bench.pin(Some(2)).unwrap();
    assert_eq!((bench.layout().needed, bench.state().code(0, 0)), (2, 2));
}

#[test]
fn a_pin_moves_others_aside_and_a_second_for_its_slot_is_refused() {
    let mut bench = with_glyphs([0, 1]);
    bench.pin(Some(0)).unwrap();
    assert_eq!(bench.layout().names()[..2], ["g1", "g0"]);
    bench.select_glyph(0);
    assert!(bench.pin(Some(0)).unwrap_err().contains("pinned to slot 0"));
}

#[test]
fn a_ninth_glyph_is_refused_with_two_ways_out() {
    let refused = || {
        let mut bench = with_bank(9);
        place(&mut bench, 0..8);
        let before = bench.design();
        place(&mut bench, [8]);
        assert!(bench.refusal().unwrap().1.contains("needs 9 glyphs"));
        assert_eq!(bench.design(), before);
        bench
    };
    let mut bench = refused();
    bench.place_instead_of(2).unwrap();
    assert_eq!((glyphs_on_top(&bench), bench.refusal()), (vec![1, 2, 4, 5, 6, 7, 8, 9], None));
    let mut bench = refused();
    bench.place_on_new_screen().unwrap();
    assert_eq!((glyphs_on_top(&bench), bench.studio().screens.len()), (vec![9], 3));
}

#[test]
fn each_limit_refuses_and_loses_nothing() {
    type Step = fn(&mut Bench) -> Result<(), String>;
    let limits: [(Step, usize, usize); 5] = [
        (Bench::add_screen, 1, MAX_SCREENS),
        (Bench::copy_glyph, 1, MAX_GLYPHS),
        (Bench::add_frame, 1, MAX_FRAMES),
        (Bench::add_picture, 0, MAX_PICTURES),
        (Bench::add_field, 0, MAX_FIELDS),
    ];
    for (add, first, most) in limits {
        let mut bench = with_glyphs([0]);
        bench.configure(LcdOption::Module, "40x4").unwrap();
        let mut step = |count: usize| {
            bench.set_caret([count as u8 % 8 * 5, count as u8 / 8 % 4]);
            (bench.design(), add(&mut bench), bench.design())
        };
        (first..most).for_each(|count| step(count).1.unwrap());
        let (before, refusal, after) = step(most);
        assert!(refusal.unwrap_err().contains(&format!(" {most} ")));
        assert_eq!(before, after);
    }
}

#[test]
fn a_field_is_made_of_what_is_marked() {
    let marked = |caret, to: Option<u8>| {
        let mut bench = typed("Temp  21.5°C Eco");
        bench.set_caret(caret);
        to.inspect(|&column| bench.select_to(column));
        bench.add_field().unwrap();
        assert_eq!(top(&bench), "Temp  21.5°C Eco");
        let field = bench.field().unwrap();
        (field.name.clone(), field.cell[0], field.width, field.kind, field.align)
    };
    assert_eq!(marked([7, 0], None), ("temp".into(), 6, 4, Kind::Decimals, Align::Right));
    assert_eq!(marked([9, 0], Some(5)), ("temp".into(), 5, 5, Kind::Decimals, Align::Right));
    assert_eq!(marked([15, 0], None), ("temp".into(), 13, 3, Kind::Text, Align::Left));
    assert_eq!(marked([2, 1], None), ("value".into(), 2, 4, Kind::Integer, Align::Right));
}

#[test]
fn a_field_shows_its_sample_and_typing_goes_round_it() {
    let mut bench = blank();
    bench.set_caret([1, 0]);
    bench.add_field().unwrap();
    bench.set_caret([0, 0]);
    bench.type_text("[]");
    for (kind, align, sample, shown) in [
        (Kind::Integer, Align::Left, "-7", "[-7  ]"),
        (Kind::Integer, Align::Zeros, "-7", "[-007]"),
        (Kind::Integer, Align::Right, "12345", "[####]"),
        (Kind::Decimals, Align::Right, "2,46", "[ 2.5]"),
        (Kind::Decimals, Align::Right, "oops", "[ 0.0]"),
        (Kind::Text, Align::Centre, "°", "[ °  ]"),
        (Kind::Text, Align::Right, "too long", "[too ]"),
        (Kind::Bar, Align::Right, "60", "[██▯ ]"),
    ] {
        bench.set_field_kind(kind, 1);
        bench.align_field(align);
        bench.set_sample(sample);
        assert_eq!(top(&bench), shown);
    }
    assert_eq!((glyphs_on_top(&bench), bench.layout().needed), (vec![0b11000], 4));
    bench.set_caret([4, 0]);
    assert!(bench.add_field().unwrap_err().contains("in a field already"));
}

fn take_picture(bench: &mut Bench, size: [u8; 2], rows: &[u8]) {
    let dots = Bitmap::new(size[0].into(), rows);
    let [width, height] = dots.size();
    let pixel = |at: i32| [0, 0, 0, 255 * u8::from(dots.get([at % width, at / width]))];
    let rgba = Vec::from_iter((0..width * height).flat_map(pixel));
    bench.resize_picture(size);
    bench.take_image(&Shades::new(width as usize, &rgba), 128).unwrap();
}

#[test]
fn a_picture_s_equal_cells_share_a_slot_and_rom_cells_take_none() {
    let (mut bench, letter) = (blank(), Rom::A00.dots(b'A'));
    let rows = Vec::from_iter((0..8).flat_map(|row| [9, 0, letter[row], 9, 31, row as u8]));
    take_picture(&mut bench, [6, 1], &rows);
    assert_eq!(bench.layout().screen.codes[0][10..], [0, b' ', b'A', 0, 0xFF, 1]);
}

#[test]
fn a_picture_moves_over_text_is_copied_and_removed() {
    let mut bench = typed("abcd");
    take_picture(&mut bench, [2, 1], &[9; 16]);
    bench.move_picture([1, 0]);
    assert_eq!(top(&bench), "a▯▯d");
    bench.move_picture([99, 0]);
    assert_eq!(top(&bench), "abcd          ▯▯");
    bench.add_screen().unwrap();
    bench.open_screen(0);
    bench.copy_picture_to(1).unwrap();
    assert_eq!(top(&bench), "              ▯▯");
    bench.open_screen(0);
    bench.remove_picture();
    assert_eq!((top(&bench).as_str(), bench.layouts()[1].needed), ("abcd", 1));
}

#[test]
fn a_drawing_that_needs_a_ninth_slot_is_kept_but_not_exported() {
    let mut bench = blank();
    take_picture(&mut bench, [8, 2], &Vec::from_iter((0..128).map(|at| at % 8 + at / 64 * 8 + 1)));
    assert_eq!(bench.layout().needed, 16);
    assert!(bench.bitmap(Surface::Picture).get([35, 15]));
    assert!(bench.program(Format::C, Notation::Hex).unwrap_err().contains("needs 16 glyphs"));
}

#[test]
fn a_smaller_module_hides_what_it_cannot_show() {
    let mut bench = typed("0123456789");
    bench.configure(LcdOption::Module, "8x1").unwrap();
    assert_eq!(top(&bench), "01234567");
    assert!(bench.take_loss().unwrap().contains("does not fit"));
    bench.configure(LcdOption::Module, "20x4").unwrap();
    assert_eq!((top(&bench).as_str(), bench.take_loss()), ("0123456789", None));
}

#[test]
fn exports_use_the_design_s_address_and_refuse_a_pin_used_twice() {
    let mut bench = with_glyphs([0]);
    bench.configure(LcdOption::Bus, "pcf8574").unwrap();
    bench.configure(LcdOption::Address, "0x3F").unwrap();
    assert!(bench.program(Format::ArduinoI2c, Notation::Hex).unwrap().contains("lcd(0x3F, 16, 2)"));
    bench.set_hookup(|it| it.pins = Some([1, 2, 3, 4, 5, 2, 9]));
    assert!(
        bench.program(Format::C, Notation::Hex).unwrap_err().contains("E and D7 are both on pin 2")
    );
    bench.set_hookup(|it| it.pins = Some([1, 2, 3, 4, 5, 22, 9]));
    assert!(bench.program(Format::Assembly, Notation::Hex).unwrap_err().contains("0 to 19"));
}

#[test]
fn a_clock_keeps_its_zeros_and_its_slider_stays_within_its_cells() {
    let mut bench = typed("09:05");
    bench.set_caret([4, 0]);
    bench.add_field().unwrap();
    bench.set_sample("7");
    let field = bench.field().unwrap().clone();
    assert_eq!((top(&bench).as_str(), field.kind), ("09:07", Kind::Integer));
    let range =
        |field| Control { screen: 0, key: String::new(), field }.range().map(|it| it as f32);
    assert_eq!(range(field.clone()), [0.0, 99.0, 1.0]);
    assert_eq!(range(Field { kind: Kind::Decimals, width: 4, ..field }), [-9.9, 99.9, 0.1]);
}

#[test]
fn text_keeps_its_characters_on_another_rom() {
    let mut bench = typed("21°C é ｶ");
    bench.configure(LcdOption::Rom, "A02").unwrap();
    assert_eq!((top(&bench).as_str(), bench.missing_letters().len()), ("21°C é ?", 1));
    bench.configure(LcdOption::Rom, "A00").unwrap();
    assert_eq!(top(&bench), "21°C ? ｶ");
}
