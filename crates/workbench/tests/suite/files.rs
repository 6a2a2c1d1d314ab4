//! The fixtures are never regenerated: people's links, files and browsers hold these formats.

use crate::top;
use dotglass_glyph::Kind;
use dotglass_scene::{Language, Scene};
use dotglass_workbench::{Bench, Design, FileKind, Surface};
use serde_json::{Value, json};

const V1: &str = include_str!("../fixtures/v1.dotglass.json");
const V2: &str = include_str!("../fixtures/v2.dotglass.json");

fn changed(project: &str, pointer: &str, value: Value) -> Result<Design, String> {
    let mut file: Value = serde_json::from_str(project).unwrap();
    *file.pointer_mut(pointer).unwrap() = value;
    Design::from_project_text(&file.to_string())
}

#[test]
fn a_version_1_project_opens_whole() {
    let mut bench = Bench::new(Design::from_project_text(V1).unwrap());
    assert_eq!((top(&bench).as_str(), bench.studio().module.name), ("21°C              ▯", "20x4"));
    assert_eq!((bench.studio().glyph(0).name.as_str(), bench.studio().frame_ms), ("tick", 250));
    assert_eq!(bench.frames().0, [[1; 8], [16; 8]]);
    assert!(bench.bitmap(Surface::Picture).get([7, 3]));
    assert_eq!(&**bench.work().source(Language::Script), "cmd zz");
    bench.move_picture([4, 0]);
    assert_eq!(top(&bench), "21°C ▯");
}

#[test]
fn a_version_1_picture_that_was_typed_over_gets_a_screen() {
    let design = changed(V1, "/pictureDots/0", json!(31)).unwrap();
    assert_eq!(
        Vec::from_iter(design.work.studio.screens.iter().map(|it| it.pictures.len())),
        [0, 1]
    );
    assert_eq!(top(&Bench::new(design)), "21°C              ▯");
}

#[test]
fn a_version_2_project_and_link_open_whole() {
    let link = include_str!("../fixtures/v2.txt");
    let design = Design::from_link(link).unwrap();
    assert_eq!(design, Design::from_project_text(V2).unwrap());
    assert_eq!(Scene::from_link(link).unwrap().program.unwrap().language, Language::Script);
    let (studio, hookup) = (&design.work.studio, design.work.hookup);
    assert_eq!(
        (hookup.address, hookup.pins.unwrap()[0], hookup.i2c_pins),
        (Some(0x3F), 8, Some([0, 1]))
    );
    assert_eq!((studio.open, studio.frame_ms, studio.glyph(9).pin), (1, 250, Some(3)));
    let kinds = studio.screens.iter().flat_map(|it| &it.fields).map(|it| it.kind);
    assert_eq!(Vec::from_iter(kinds), [Kind::Decimals, Kind::Text, Kind::Integer, Kind::Bar]);
    assert_eq!(&**design.work.source(Language::Sketch), "void setup( {");
    let mut bench = Bench::new(design);
    assert_eq!(bench.frames().0.len(), 3);
    assert_eq!(bench.state().text(), ["▯▯ rpm  1200    ", "██████▯         "]);
    bench.open_screen(0);
    assert_eq!(bench.state().text(), ["T -21.5°C ?  ▯  ", "Mode  Eco     ▯ "]);
}

#[test]
fn other_files_are_refused_with_their_cause() {
    let two_files = json!([{ "name": "a.ino", "text": "" }, { "name": "b.rs", "text": "" }]);
    for (pointer, value, words) in [
        ("/dotglass", json!(3), "newer"),
        ("/programs/0/files", two_files, "newer"),
        ("/programs/0/language", json!("rust"), "newer"),
        ("/screens", json!([]), "list of screens"),
        ("/openScreen", json!(2), "list of screens"),
        ("/module", json!("8x1"), "module"),
        ("/glyphs/0/frames", json!([]), "animation"),
        ("/glyphs/9/pin", json!(8), "pinned slot"),
        ("/screens/0/rows/0/0", json!({ "glyph": 64 }), "column 0, row 0"),
        ("/screens/0/fields/0/width", json!(255), "field"),
        ("/screens/0/pictures/0/cell", json!([255, 0]), "picture"),
        ("/address", json!(0x50), "address"),
    ] {
        let refusal = changed(V2, pointer, value).unwrap_err();
        assert!(refusal.contains(words), "{pointer}: {refusal}");
    }
    for text in ["{\"a\": 1}", &V2[..50]] {
        assert!(Design::from_project_text(text).unwrap_err().contains("not a whole"));
    }
}

#[test]
fn a_file_is_known_by_what_is_in_it() {
    let [script, sketch] = [Language::Script, Language::Sketch].map(FileKind::Program);
    let array = "byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};";
    for (name, text, kind) in [
        ("a.txt", V1, FileKind::Design),
        ("a.txt", "https://example.org/lcd/#v2.AAAA\n", FileKind::Design),
        ("glyphs.h", &format!("{array}\nvoid\nsetup ( void ) // start\n{{}}"), sketch),
        ("a.ino", &format!("{array}\nvoid setupIcons() {{}}\nvoid loop();"), FileKind::Glyphs),
        ("a.json", "{ \"glyphs\": [] }", FileKind::Glyphs),
        ("a.txt", "..#..\n#####\n", FileKind::Glyphs),
        ("a.txt", "# hello\ntext \"hi\"", script),
        ("a.lcd", "wiat 1ms", script),
        ("a.txt", "; PulseView\nTime [s];RS;E\n0;0;1\n1e-6;0;0", FileKind::Capture),
        ("a.txt", "$timescale 1 ns $end\n$enddefinitions $end", FileKind::Capture),
        ("a.txt", "name,type,start_time,duration,\"ack\"", FileKind::Capture),
        ("a.sr", "", FileKind::Capture),
    ] {
        assert_eq!(FileKind::of(name, text), kind, "{name}: {text}");
    }
}
