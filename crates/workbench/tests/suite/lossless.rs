//! Nothing that is made is lost, and whatever replaces work says so.

use crate::{blank, top, typed, with_glyphs};
use dotglass_emulator::{Access, Config, Font, Module, Named, Start};
use dotglass_glyph::{Align, Format, Kind, Notation, Operation, Set};
use dotglass_scene::settings::{Appearance, LcdOption};
use dotglass_scene::{Language, Scene};
use dotglass_workbench::storage::{self, Autosave};
use dotglass_workbench::{Bench, Design, Item, Showing, Surface, Thumbnail, examples};
use proptest::{prelude::*, test_runner::RngSeed};

const ACTIONS: u8 = 48;

fn pick<T: Copy>(all: &[T], at: u8) -> T {
    all[usize::from(at) % all.len()]
}

fn act(bench: &mut Bench, (action, a, b): (u8, u8, u8)) {
    let surface = pick(&[Surface::Glyph, Surface::Picture], b);
    let name = pick(&["", "fan", "é", "a \"b\"\n<c>", "21.5", "-3", "Home"], a);
    let language = pick(Language::ALL, b);
    match action {
        0 => bench.stroke(surface, [0, 0], [a.into(), b.into()], true),
        1 => bench.select_glyph(a % 12),
        2 => _ = bench.set_font(pick(&[Font::Tall, Font::Short], a)),
        3 => _ = bench.configure(LcdOption::Module, pick(<&Module>::NAMES, a)),
        4 => _ = bench.type_text(pick(&["é€\nabc", "T 21.5", "\0\u{9}\u{3}"], a)),
        5 => bench.set_caret([a, b % 4]),
        6 => _ = bench.add_frame(),
        7 => bench.remove_frame(),
        8 => bench.undo(),
        9 => bench.redo(),
        10 => bench.send(Access::of(b % 2 == 0, false), a.wrapping_mul(b)),
        11 => bench.resize_picture([a % 9, b % 5]),
        12 => _ = bench.pin((a % 9).checked_sub(1)),
        13 => _ = bench.place(pick(&[Item::Letter('é'), Item::Glyph(a % 12), Item::Bar], b)),
        14 => bench.erase(a % 2 == 0),
        15 => bench.operate(surface, pick(&[Operation::Shift(1, 1), Operation::Invert], a)),
        16 => _ = bench.add_screen(),
        17 => _ = bench.copy_screen(),
        18 => bench.delete_screen(),
        19 => bench.move_screen(a.into()),
        20 => bench.open_screen(usize::from(a % 4)),
        21 => bench.rename_screen(name),
        22 => bench.rename(name),
        23 => _ = bench.add_field(),
        24 => bench.set_field_kind(pick(Kind::ALL, a), b % 5),
        25 => bench.set_sample(name),
        26 => bench.move_field([a, b]),
        27 => _ = bench.resize_field(a),
        28 => (bench.rename_field(name), bench.align_field(pick(Align::ALL, b))).1,
        29 => pick(&[Bench::remove_field, Bench::remove_picture, Bench::clear], a)(bench),
        30 => _ = bench.add_picture(),
        31 => bench.move_picture([a, b]),
        32 => _ = bench.copy_picture_to(a.into()),
        33 => bench.edit_source(language, pick(&["text \"hi\"", "void setup( {", ""], a)),
        34 => bench.run(language),
        35 => {
            if bench.wants_sketch() {
                let module = pick(<&Module>::ALL, a);
                bench.start_sketch(Ok(Config {
                    module,
                    start: Start::PowerOn,
                    ..Config::default()
                }));
            }
        }
        36 => _ = bench.tick(u64::from(a) * 50_000_000),
        37 => bench.set_animating(a % 2 == 0),
        38 => bench.set_frame_ms(u16::from(a) * 200),
        39 => bench.set_hookup(|it| (it.address, it.pins) = (Some(0x18 + a), Some([b; 7]))),
        40 => _ = bench.take_set(pick(Set::ALL, a)),
        41 => _ = pick(&[Bench::copy_glyph, Bench::place_on_new_screen], a)(bench),
        42 => bench.delete_glyph(),
        43 => bench.select_to(a),
        44 => bench.reset(pick(Start::ALL, a)),
        45 => {
            let options = [
                (LcdOption::Bus, "pcf8574"),
                (LcdOption::Rom, "A02"),
                (LcdOption::Timing, "strict"),
            ];
            let (option, value) = pick(&options, a);
            _ = bench.configure(option, value);
        }
        46 => _ = bench.open_as_sketch(a % 2 == 0, Notation::Hex),
        _ => {
            let (part, value) =
                pick(&[(Appearance::Look, "blue"), (Appearance::Backlight, "off")], a);
            bench.set_appearance(part, value).unwrap();
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_link_a_project_and_a_draft_each_give_back_an_equal_design(
        is_first_visit: bool,
        steps in prop::collection::vec((0..ACTIONS, 0..42_u8, 0..42_u8), 1..40),
    ) {
        let mut bench = if is_first_visit { Bench::welcome() } else { blank() };
        for step in steps {
            act(&mut bench, step);
            // What the views ask for after each step.
            _ = (bench.bitmap(Surface::Glyph), bench.bitmap(Surface::Picture), bench.caret());
            Thumbnail::of(bench.layout(), bench.state().config.rom);
        }
        bench.finish_welcome();
        let (design, store) = (bench.design(), crate::saving::Memory::default());
        Autosave::default().save(&store, &bench, 0, 0).unwrap();
        let link = design.link().unwrap();
        prop_assert_eq!(&Design::from_link(&link).unwrap(), &design);
        prop_assert_eq!(&Design::from_project(design.to_project().as_bytes()).unwrap(), &design);
        prop_assert_eq!(&storage::drafts(&store).remove(0).design.unwrap(), &design);
        prop_assert_eq!(Scene::from_link(&link).unwrap().state.config.module, design.state.config.module);
        prop_assert_eq!(Bench::new(design.clone()).work().studio.screens.clone(), design.work.studio.screens);
        for &format in Format::ALL {
            _ = (bench.program(format, Notation::Decimal), bench.arrays(format, Notation::Decimal));
        }
    }
}

#[test]
fn a_plain_display_or_program_makes_a_version_1_link() {
    let mut greeted = Bench::welcome();
    greeted.type_text("21°C");
    let mut programmed = Bench::welcome();
    programmed.edit_source(Language::Sketch, "void setup( {");
    let mut erased = with_glyphs([0, 1]);
    erased.delete_glyph();
    for bench in [blank(), typed("plain"), with_glyphs([0, 5]), greeted, programmed, erased] {
        assert!(bench.design().link().unwrap().starts_with("v1."), "{:?}", bench.work());
    }
    let mut links = examples::BROKEN.iter().map(|it| it.design().link().unwrap());
    assert!(links.all(|link| link.starts_with("v1.")));
}

#[test]
fn a_sketch_with_an_error_is_shared_and_survives_typing_on_the_glass() {
    let mut bench = typed("mine");
    bench.edit_source(Language::Sketch, "oops");
    let opened =
        |bench: &Bench| Bench::new(Design::from_link(&bench.design().link().unwrap()).unwrap());
    assert!(opened(&bench).wants_sketch());
    bench.type_text("!");
    assert_eq!(top(&opened(&bench)), "mine!");
    assert_eq!(&**opened(&bench).work().source(Language::Sketch), "oops");
}

#[test]
fn a_program_borrows_the_display_and_the_design_comes_back() {
    let mut bench = with_glyphs([0]);
    let before = bench.work().studio.clone();
    bench.open_source(Language::Script, "text \"theirs\"");
    bench.tick(1_000_000);
    assert_eq!((top(&bench).as_str(), bench.take_loss()), ("theirs", None));
    bench.clear();
    assert_eq!((&bench.work().studio, bench.work().showing), (&before, Showing::Traffic));
    bench.type_text("a");
    assert_eq!(bench.state().text(), ["a               ", "               ▯"]);
}

#[test]
fn with_no_design_of_ones_own_a_program_s_screen_can_be_edited() {
    let mut bench = Bench::welcome();
    bench.open_source(Language::Script, "glyph 3 01 02 03\ntext \"ab\\x03\"");
    bench.tick(1_000_000);
    assert_eq!(bench.studio().glyph(3).frames[0][..3], [1, 2, 3]);
    bench.set_caret([0, 0]);
    bench.type_text("x");
    assert_eq!((top(&bench).as_str(), bench.work().showing), ("xb▯", Showing::Screen));
}

#[test]
fn whatever_replaces_work_says_so_and_can_be_undone() {
    let steps: [fn(&mut Bench); 5] = [
        |bench| bench.open(Design::default()),
        |bench| bench.take_set(Set::Bar).unwrap(),
        |bench| bench.start_from(&[7], "other"),
        |bench| bench.reset(Start::Ready),
        |bench| bench.open_source(Language::Script, "clear"),
    ];
    for (at, step) in steps.into_iter().enumerate() {
        let mut bench = with_glyphs([0]);
        bench.edit_source(Language::Script, "# mine");
        let before = bench.design();
        step(&mut bench);
        assert!(bench.take_loss().is_some(), "{at}");
        bench.undo();
        assert_eq!(bench.design(), before);
        let mut untouched = blank();
        step(&mut untouched);
        assert_eq!(untouched.take_loss(), None, "{at}");
    }
}

#[test]
fn a_design_too_long_for_a_link_says_what_to_do() {
    let mut bench = blank();
    bench.edit_source(Language::Script, &"#\n".repeat(1 << 20));
    assert!(bench.design().link().unwrap_err().contains("project file"));
}
