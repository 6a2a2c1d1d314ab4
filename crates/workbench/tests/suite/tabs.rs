//! A sketch of several files.

use crate::blank;
use dotglass_scene::Language::Sketch;
use dotglass_workbench::{Bench, Design};

fn files(bench: &Bench) -> String {
    Vec::from_iter(bench.files(Sketch).iter().map(|it| format!("{}={}", it.name, it.text)))
        .join(" ")
}

fn with_two() -> Bench {
    let mut bench = blank();
    bench.open_source(Sketch, "one\n");
    bench.add_file("b.h").unwrap();
    bench.edit_file(Sketch, "two");
    bench
}

#[test]
fn files_are_added_edited_renamed_and_removed() {
    let mut bench = with_two();
    assert_eq!(bench.line_in_words(4), "b.h, line 1");
    assert_eq!(bench.add_file("B.H"), Err("The sketch already has b.h.".into()));
    assert!(bench.rename_file("notes").is_err());
    bench.rename_file("c.cpp").unwrap();
    bench.show_file(0);
    bench.remove_file();
    bench.remove_file();
    assert_eq!(files(&bench), "c.cpp=two");
    bench.undo();
    assert_eq!(files(&bench), "sketch.ino=one\n c.cpp=two");
}

#[test]
fn links_and_project_files_hold_every_file() {
    let mut odd = blank();
    odd.open_source(Sketch, "one\n  #pragma tab \"b.h\" \ntwo");
    for design in [with_two().design(), odd.design()] {
        let opened = [
            Design::from_link(&design.link().unwrap()),
            Design::from_project_text(&design.to_project()),
        ];
        assert!(
            opened
                .into_iter()
                .all(|it| it.unwrap().work.source(Sketch) == design.work.source(Sketch))
        );
    }
    assert!(with_two().design().to_project().contains("\"b.h\""));
}
