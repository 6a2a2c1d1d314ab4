//! The recordings in `../shared/traces`, read as captures, with their channels' names and without.

use dotglass_capture::{Capture, Reader, Wiring};
use dotglass_emulator::{Config, Lcd, Named};
use libtest_mimic::{Arguments, Trial};
use serde_json::Value;
use std::{fs, path::Path};

fn check(capture: &Capture, expected: &Value) {
    let module = Named::parse(expected["module"].as_str().unwrap()).unwrap();
    let wiring = Wiring::guess(capture);
    let config = wiring.config(capture, Config { module, ..Config::default() });
    let mut lcd = Lcd::new(config).unwrap();
    wiring.events_for(capture, config).unwrap().for_each(|event| lcd.apply(event));
    let last = expected["screens"].as_array().unwrap().last().unwrap();
    for (row, codes) in (0..).zip(last["codes"].as_array().unwrap()) {
        let shown = (0..module.columns).map(|at| format!("{:02X}", lcd.state().code(at, row)));
        assert_eq!(Vec::from_iter(shown).join(" "), codes.as_str().unwrap(), "{wiring:?}");
    }
    assert!(lcd.findings().iter().all(|it| it.code() != "write-while-busy"));
}

fn replay(table: &Path) {
    let expected =
        serde_json::from_slice(&fs::read(table.with_extension("json")).unwrap()).unwrap();
    let mut capture = Reader::new(&fs::read(table).unwrap()).unwrap().finish().unwrap();
    check(&capture, &expected);
    if !Wiring::guess(&capture).is_port() {
        capture.channels = (0..capture.channels.len()).map(|at| format!("Channel {at}")).collect();
        check(&capture, &expected);
    }
}

fn main() {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/traces"));
    let paths = folder.into_iter().flatten().map(|entry| entry.unwrap().path());
    let tables = paths.filter(|path| path.extension().is_some_and(|it| it == "csv"));
    let mut trials = Vec::from_iter(tables.map(|path| {
        Trial::test(path.file_stem().unwrap().to_string_lossy().into_owned(), move || {
            replay(&path);
            Ok(())
        })
    }));
    if trials.is_empty() {
        trials.push(
            Trial::test("recordings, which need ../shared", || Ok(())).with_ignored_flag(true),
        );
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}
