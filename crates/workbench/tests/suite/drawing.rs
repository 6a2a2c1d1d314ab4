use crate::{blank, top, typed};
use dotglass_emulator::Font;
use dotglass_glyph::{Operation, import};
use dotglass_scene::settings::LcdOption;
use dotglass_workbench::{Bench, Design, Surface};
use proptest::{prelude::*, test_runner::RngSeed};

fn rows(bench: &Bench, slot: usize) -> Vec<u8> {
    bench.glyphs()[slot].rows.clone()
}

#[test]
fn a_stroke_has_no_gaps_shows_on_the_glass_and_undoes_as_one() {
    let mut bench = blank();
    bench.stroke(Surface::Glyph, [0, 0], [0, 0], true);
    bench.stroke(Surface::Glyph, [0, 0], [4, 4], true);
    bench.finish_step();
    let diagonal = [16, 8, 4, 2, 1, 0, 0, 0];
    assert_eq!(rows(&bench, 0), diagonal);
    assert_eq!(bench.state().text().concat().trim(), "▯");
    bench.undo();
    assert_eq!(rows(&bench, 0), [0; 8]);
    bench.redo();
    assert_eq!(rows(&bench, 0), diagonal);
    assert_eq!(bench.findings(), []);
}

#[test]
fn glyphs_are_copied_swapped_and_named() {
    let mut bench = blank();
    bench.start_from(&[1, 2, 3, 4, 5, 6, 7, 8], "stairs");
    bench.copy_to(2);
    bench.select_slot(0);
    bench.operate(Surface::Glyph, Operation::Invert);
    bench.swap_with(5);
    assert_eq!([0, 2, 5].map(|slot| rows(&bench, slot)[0]), [0, 1, 30]);
    assert_eq!(bench.work().names[5], "stairs");
}

#[test]
fn the_tall_font_has_four_glyphs() {
    let mut bench = blank();
    bench.set_font(Font::Tall).unwrap();
    bench.select_slot(2);
    bench.stroke(Surface::Glyph, [0, 9], [4, 9], true);
    assert_eq!(bench.glyphs().len(), 4);
    assert_eq!(bench.state().chips[0].controller.cgram[16 + 9], 31);
}

fn with_glyphs(slots: &[u8]) -> Bench {
    let mut bench = blank();
    for &slot in slots {
        bench.select_slot(slot);
        bench.start_from(&[slot + 1], &format!("g{slot}"));
    }
    bench
}

#[test]
fn the_tall_font_keeps_four_glyphs_and_refuses_five() {
    let mut bench = with_glyphs(&[0, 1, 2, 5]);
    bench.set_font(Font::Tall).unwrap();
    let kept = Vec::from_iter(bench.glyphs().into_iter().map(|it| (it.name, it.rows[0])));
    assert_eq!(kept, [("g0".into(), 1), ("g2".into(), 3), ("g1".into(), 2), ("g5".into(), 6)]);
    assert!(
        with_glyphs(&[0, 1, 2, 3, 4]).set_font(Font::Tall).unwrap_err().contains("5 are in use")
    );
}

#[test]
fn work_that_is_pushed_aside_is_mentioned() {
    let steps: [fn(&mut Bench); 3] = [
        |bench| bench.run(dotglass_scene::Language::Script),
        |bench| bench.take_set(<dotglass_glyph::Set as dotglass_emulator::Named>::ALL[0]),
        |bench| bench.configure(LcdOption::Module, "8x1").unwrap(),
    ];
    for step in steps {
        let losses = [with_glyphs(&[0]), blank()].map(|mut bench| {
            step(&mut bench);
            bench.take_loss().is_some()
        });
        assert_eq!(losses, [true, false]);
    }
}

#[test]
fn a_tall_import_mentions_the_glyphs_that_no_longer_fit() {
    let tall = [dotglass_glyph::Glyph { slot: Some(0), rows: vec![1; 11], ..Default::default() }];
    let losses = [&[0, 1, 2, 3][..], &[0, 1, 2, 3, 4]].map(|slots| {
        let mut bench = with_glyphs(slots);
        bench.take_glyphs(&tall);
        bench.take_loss().is_some()
    });
    assert_eq!(losses, [false, true]);
}

#[test]
fn a_picture_shares_slots_and_survives_needing_a_ninth() {
    let mut bench = blank();
    bench.resize_picture([5, 2]);
    bench.stroke(Surface::Picture, [0, 0], [24, 0], true);
    assert_eq!(bench.picture_slots(), [1, 8]);
    (0..10).for_each(|cell| {
        let dot = [cell % 5 * 6, cell / 5 * 8 + 3];
        bench.stroke(Surface::Picture, dot, dot, true);
    });
    assert_eq!(bench.picture_slots(), [10, 8]);
    let drawn = bench.bitmap(Surface::Picture);
    let reopened =
        Bench::new(Design::from_project(bench.design().to_project().as_bytes()).unwrap());
    assert_eq!(reopened.bitmap(Surface::Picture), drawn);
}

#[test]
fn a_missing_letter_becomes_a_glyph() {
    let mut bench = typed("café");
    assert_eq!((top(&bench), bench.missing_letters()[0].0), ("caf?".into(), 'é'));
    bench.supply('é').unwrap();
    bench.type_text("é");
    assert_eq!((top(&bench), bench.missing_letters()), ("caf▯▯".into(), vec![]));
}

#[test]
fn an_import_can_be_undone() {
    let mut bench = typed("kept");
    bench.take_glyphs(&import("byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};").unwrap().glyphs);
    assert_eq!((rows(&bench, 0)[4], bench.work().names[0].as_str()), (31, "bell"));
    bench.undo();
    assert_eq!((rows(&bench, 0), top(&bench)), (vec![0; 8], "kept".into()));
}

#[test]
fn frames_play_through_cgram() {
    let mut bench = blank();
    bench.start_from(&[1; 8], "dot");
    bench.add_frame();
    bench.operate(Surface::Glyph, Operation::Mirror);
    assert_eq!(bench.onion_skin().unwrap().rows(), [1; 8]);
    bench.set_animating(true);
    let frame_ns = u64::from(bench.work().frame_ms) * 1_000_000;
    let mut seen = [(); 2].map(|()| {
        (bench.advance(frame_ns, &mut |_, _| None), bench.state().chips[0].controller.cgram[0]).1
    });
    seen.sort_unstable();
    assert_eq!(seen, [1, 16]);
}

fn act(bench: &mut Bench, (kind, a, b): (u8, u8, u8)) {
    let surface = if b % 2 == 0 { Surface::Glyph } else { Surface::Picture };
    match kind {
        0 => bench.stroke(surface, [0, 0], [a.into(), b.into()], true),
        1 => bench.select_slot(a % 8),
        2 => _ = bench.set_font(if a % 2 == 0 { Font::Tall } else { Font::Short }),
        3 => {
            _ = bench
                .configure(LcdOption::Module, ["8x1", "40x4", "20x4", "16x1"][usize::from(a % 4)])
        }
        4 => _ = bench.type_text("é€\nabc"),
        5 => bench.set_caret([a, b]),
        6 => bench.add_frame(),
        7 => bench.remove_frame(),
        8 => bench.undo(),
        9 => bench.redo(),
        10 => bench.send(dotglass_emulator::Access::of(b % 2 == 0, false), a.wrapping_mul(b)),
        11 => bench.resize_picture([a % 8 + 1, b % 4 + 1]),
        12 => bench.swap_with(a % 8),
        13 => _ = bench.supply('é'),
        14 => bench.erase(a % 2 == 0),
        _ => bench.operate(surface, Operation::Shift(1, 1)),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn whatever_is_done_can_be_saved_and_opened(steps in prop::collection::vec((0..16_u8, 0..40_u8, 0..40_u8), 1..30)) {
        let mut bench = blank();
        steps.into_iter().for_each(|step| act(&mut bench, step));
        let file = bench.design().to_project();
        let opened = Bench::new(Design::from_project(file.as_bytes()).unwrap());
        prop_assert_eq!(opened.state().text(), bench.state().text());
        prop_assert_eq!(opened.design().to_project(), file);
    }
}
