use crate::{blank, top, typed, with_glyphs};
use dotglass_emulator::{Access, Font, Named};
use dotglass_glyph::{Glyph, Operation, Set, import};
use dotglass_workbench::offer::{Found, Offer};
use dotglass_workbench::{Bench, Item, Surface};

fn rows(bench: &Bench, slot: u8) -> Vec<u8> {
    Glyph::in_slot(bench.state(), slot, "").rows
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
fn glyphs_are_copied_and_deleted() {
    let mut bench = with_glyphs([0]);
    bench.copy_glyph().unwrap();
    bench.operate(Surface::Glyph, Operation::Invert);
    assert_eq!([0, 1].map(|slot| rows(&bench, slot)[0]), [1, 30]);
    bench.select_glyph(0);
    bench.delete_glyph();
    assert_eq!([0, 1].map(|slot| rows(&bench, slot)[0]), [0, 30]);
    assert_eq!(bench.state().text().concat().trim(), "▯");
}

#[test]
fn the_tall_font_has_four_slots_and_a_change_of_font_loses_no_dots() {
    let mut bench = with_glyphs([0, 1, 2, 5]);
    bench.set_font(Font::Tall).unwrap();
    assert_eq!(bench.layout().names(), ["g0", "", "g2", "", "g5", "", "g1", ""]);
    bench.select_glyph(2);
    bench.stroke(Surface::Glyph, [0, 9], [4, 9], true);
    bench.set_font(Font::Short).unwrap();
    bench.stroke(Surface::Glyph, [0, 3], [4, 3], true);
    bench.set_font(Font::Tall).unwrap();
    assert_eq!(rows(&bench, 2), [3, 0, 0, 31, 0, 0, 0, 0, 0, 31, 0]);
    assert!(with_glyphs(0..5).set_font(Font::Tall).unwrap_err().contains("needs 5 glyphs"));
}

#[test]
fn a_missing_letter_becomes_a_glyph() {
    let mut bench = typed("café");
    assert_eq!((top(&bench), bench.missing_letters()[0].0), ("caf?".into(), 'é'));
    bench.place(Item::Letter('é')).unwrap();
    bench.type_text("é");
    assert_eq!((top(&bench), bench.missing_letters()), ("caf▯▯".into(), vec![]));
}

#[test]
fn an_import_replaces_nothing_keeps_its_slot_and_can_be_undone() {
    let mut bench = with_glyphs([0]);
    bench
        .take_glyphs(&import("byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};").unwrap().glyphs)
        .unwrap();
    assert_eq!(bench.layout().names()[..2], ["bell", "g0"]);
    bench.undo();
    assert_eq!(bench.layout().names()[..2], ["g0", ""]);
}

#[test]
fn an_import_offers_doubts_unticked_and_turns_in_one_slot_as_frames() {
    let found = |name: &str, stated_slot, doubt: Option<&str>| Found {
        name: name.into(),
        rows: vec![1; 8],
        stated_slot,
        doubt: doubt.map(Into::into),
    };
    let offers = Offer::all(&[
        found("fan", Some(2), None),
        found("fan_2", Some(2), None),
        found("bell", Some(2), None),
        found("cells", None, Some("It may be a table.")),
    ]);
    let taken =
        Offer::taken(&offers).into_iter().map(|it| (it.name, it.slot, it.later_frames.len()));
    assert_eq!(Vec::from_iter(taken), [("fan".into(), Some(2), 1), ("bell".into(), Some(2), 0)]);
}

#[test]
fn every_set_shows_its_preview_beside_glyphs_that_are_kept() {
    for &set in Set::ALL {
        let mut bench = with_glyphs([0, 3]);
        bench.take_set(set).unwrap();
        let codes = [0, 1].map(|row| Vec::from_iter((0..16).map(|x| bench.state().code(x, row))));
        assert_eq!(codes, set.preview(16));
        assert_eq!([0, 3].map(|id| bench.studio().glyph(id).name), ["g0", "g3"]);
    }
}

#[test]
fn frames_play_through_cgram() {
    let mut bench = blank();
    bench.start_from(&[1; 8], "dot");
    bench.add_frame().unwrap();
    bench.operate(Surface::Glyph, Operation::Mirror);
    assert_eq!(bench.onion_skin().unwrap().rows(), [1; 8]);
    bench.set_animating(true);
    let frame_ns = u64::from(bench.studio().frame_ms) * 1_000_000;
    assert_eq!([(); 2].map(|()| (bench.tick(frame_ns), rows(&bench, 0)[0]).1), [16, 1]);
}

#[test]
fn a_plain_design_follows_bytes_sent_by_hand() {
    let mut bench = typed("a");
    bench.send(Access::Data, b'b');
    bench.send(Access::Command, 0x48);
    bench.send(Access::Data, 21);
    bench.set_caret([2, 0]);
    bench.type_text("c");
    assert_eq!((top(&bench).as_str(), bench.studio().glyph(1).frames[0][0]), ("abc", 21));
    assert_eq!(bench.take_loss(), None);
}
