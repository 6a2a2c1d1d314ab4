//! Bitmaps, pictures across cells, icons, sets and missing letters.

use dotglass_emulator::{Named, Rom};
use dotglass_glyph::*;
use std::collections::{BTreeMap, BTreeSet};

const FLAG: [u8; 8] = [0b11100, 0b10000, 0, 0, 0, 0, 0, 0b00001];

#[test]
fn operations_move_every_dot_and_lose_none() {
    for (operation, expected) in [
        (Operation::Shift(1, 0), [0b01110, 0b01000, 0, 0, 0, 0, 0, 0b10000]),
        (Operation::Shift(0, -1), [0b10000, 0, 0, 0, 0, 0, 0b00001, 0b11100]),
        (Operation::Mirror, [0b00111, 0b00001, 0, 0, 0, 0, 0, 0b10000]),
        (Operation::Flip, [0b00001, 0, 0, 0, 0, 0, 0b10000, 0b11100]),
        (Operation::Invert, [0b00011, 0b01111, 31, 31, 31, 31, 31, 0b11110]),
        (Operation::Clear, [0; 8]),
    ] {
        assert_eq!(Bitmap::new(1, &FLAG).apply(operation).rows(), expected, "{operation:?}");
    }
}

#[test]
fn a_fast_drag_leaves_no_gaps_even_from_outside() {
    let mut bitmap = Bitmap::new(1, &[0; 8]);
    bitmap.line([0, 0], [4, 7], true);
    assert_eq!(bitmap.rows(), [16, 8, 8, 4, 4, 2, 2, 1]);
    bitmap.line([i32::MIN, 1], [i32::MAX, 1], true);
    assert_eq!(bitmap.rows()[1], 31);
}

#[test]
fn an_image_is_traced_by_its_threshold() {
    // Black, grey and transparent thirds, in the proportions of three cells.
    let pixel = |x: usize| [[0, 0, 0, 255], [128, 128, 128, 255], [0, 0, 0, 0]][x / 58 % 3];
    let rgba: Vec<u8> = (0..80).flat_map(|_| (0..170).flat_map(pixel)).collect();
    let trace = |threshold| Shades::new(170, &rgba).trace(&Bitmap::new(3, &[0; 24]), threshold);
    assert_eq!(trace(64).rows()[..3], [31, 0, 0]);
    assert_eq!(trace(192).rows()[21..], [31, 31, 0]);
}

#[test]
fn there_are_sixty_different_icons_to_search() {
    let all = icons("");
    assert!(all.len() >= 60);
    assert_eq!(all.iter().map(|icon| icon.rows).collect::<BTreeSet<_>>().len(), all.len());
    let names: Vec<_> = icons("Power batt").iter().map(|icon| icon.name).collect();
    assert_eq!(names, ["battery_empty", "battery_low", "battery_half", "battery_full"]);
}

#[test]
fn a_set_s_preview_uses_only_its_own_glyphs() {
    for set in Set::ALL {
        let used: BTreeSet<_> =
            set.preview(40).concat().into_iter().filter(|&code| code < 16).collect();
        assert!(used.len() > 1 && used.iter().all(|&code| usize::from(code) < set.glyphs().len()));
    }
    let digits: BTreeSet<_> = (0..10).map(|digit| Set::big_number(&digit.to_string())).collect();
    assert_eq!(digits.len(), 10);
}

#[test]
fn missing_letters_are_drawn_and_distinct() {
    assert_eq!(letter('é', Rom::A00), Some([2, 4, 14, 17, 31, 16, 14, 0]));
    assert_eq!(letter('É', Rom::A00), Some([2, 4, 31, 16, 30, 16, 31, 0]));
    let letters = "éłğ€\\~ąćęńśźżŁŻčřšžůőűİıșțÄÖÜßåøæЖяΩ";
    let mut drawn = BTreeMap::new();
    for it in letters.chars() {
        assert_eq!(drawn.insert(letter(it, Rom::A00).expect("a glyph"), it), None, "{it}");
    }
    assert_eq!(letter('猫', Rom::A00), None);
}
