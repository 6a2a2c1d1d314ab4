//! A sketch of several files.

use crate::blank;
use dotglass_scene::Language::{Firmware, Python, Sketch};
use dotglass_workbench::{Bench, Design, FileKind};

fn files(bench: &Bench) -> String {
    Vec::from_iter(bench.files(Sketch).iter().map(|it| format!("{}={}", it.name, it.text)))
        .join(" ")
}

fn with_two() -> Bench {
    let mut bench = blank();
    bench.open_source(Sketch, "one\n");
    bench.add_file(Sketch, "b.h").unwrap();
    bench.edit_file(Sketch, "two");
    bench
}

#[test]
fn files_are_added_edited_renamed_and_removed() {
    let mut bench = with_two();
    assert_eq!(bench.line_in_words(4), "b.h, line 1");
    assert_eq!(bench.add_file(Sketch, "B.H"), Err("The program already has b.h.".into()));
    assert!(bench.rename_file(Sketch, "notes").is_err());
    bench.rename_file(Sketch, "c.cpp").unwrap();
    bench.show_file(0);
    bench.remove_file(Sketch);
    bench.remove_file(Sketch);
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

#[test]
fn python_and_firmware_are_known_by_their_text_and_kept_in_links() {
    for (text, language) in
        [("from machine import Pin\n#pragma tab \"a.py\"\n", Python), (":00000001FF\n", Firmware)]
    {
        assert_eq!(FileKind::of("download", text), FileKind::Program(language));
        let mut bench = blank();
        bench.open_source(language, text);
        let design = bench.design();
        for opened in [
            Design::from_link(&design.link().unwrap()),
            Design::from_project_text(&design.to_project()),
        ] {
            assert_eq!(opened.unwrap().program(), Some((language, text.into())));
        }
    }
}
