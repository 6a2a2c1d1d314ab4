use crate::{blank, top, typed};
use dotglass_emulator::{Access, Event, Finding, Lcd, Rom};
use dotglass_scene::Language;
use dotglass_sketch::Sketch;
use dotglass_workbench::examples::{BROKEN, Example, WORKING};
use dotglass_workbench::{Bench, Design, Timeline, builder, rom, share};

const SECOND: u64 = 1_000_000_000;

fn pass(bench: &mut Bench, seconds: u64) {
    let mut sketch =
        bench.wants_sketch().then(|| Sketch::new(bench.work().source(Language::Sketch)).unwrap());
    if let Some(config) = sketch.as_ref().map(|it| it.config(None)) {
        bench.start_sketch(Ok(config));
    }
    for _ in 0..10 * seconds {
        bench.advance(SECOND / 10, &mut |bench, ns| {
            let sketch = sketch.as_mut()?;
            let words = Vec::from_iter(sketch.advance(ns?).into_iter().flat_map(Event::to_words));
            bench.feed(&words, sketch.failure().cloned());
            sketch.due()
        });
    }
}

fn play(bench: &mut Bench, script: &str) {
    bench.edit_source(Language::Script, script);
    bench.run(Language::Script);
}

fn opened(example: Example) -> Bench {
    let mut bench = Bench::new(Design::from_link(&example.design().link().unwrap()).unwrap());
    pass(&mut bench, 12);
    assert_eq!(
        [Language::Script, Language::Sketch].map(|it| bench.mistake(it)),
        [None; 2],
        "{}",
        example.title
    );
    bench
}

#[test]
fn working_examples_show_something_and_have_no_findings() {
    for example in WORKING {
        let bench = opened(example);
        assert_eq!(bench.findings(), [], "{}", example.title);
        assert_ne!(share::description(bench.state()), "LCD: blank", "{}", example.title);
    }
}

#[test]
fn a_blank_display_with_a_faultless_bus_gets_a_hint() {
    let hint = |top: &str, setup: &str| {
        let mut bench = blank();
        let source =
            format!("{top}\nvoid setup() {{ digitalWrite(9, 1); {setup} }} void loop() {{}}");
        bench.edit_source(Language::Sketch, &source);
        bench.run(Language::Sketch);
        pass(&mut bench, 2);
        bench.hint()
    };
    let backpack = "#include <LiquidCrystal_I2C.h>\nLiquidCrystal_I2C lcd(0x27, 16, 2);";
    assert!(hint("// No LiquidCrystal", "").unwrap().contains("No display was found"));
    assert_eq!(hint(backpack, "lcd.init(); lcd.backlight();"), None);
    assert_eq!(hint("#include <LiquidCrystal.h>\nLiquidCrystal lcd(7, 6, 5, 4, 3, 2);", ""), None);
}

#[test]
fn each_broken_example_is_explained() {
    let causes = BROKEN.map(opened).map(|it| it.findings().first().map(Finding::code));
    assert_eq!(
        causes.map(Option::unwrap),
        ["contrast", "display-off", "write-while-busy", "cgram-still-selected", "backlight-off"]
    );
}

#[test]
fn an_example_owes_nothing_to_the_one_before() {
    let mut bench = blank();
    for example in WORKING.into_iter().chain(BROKEN) {
        bench.open(WORKING[0].design());
        pass(&mut bench, 1);
        bench.set_paused(true);
        bench.open(example.design());
        pass(&mut bench, 12);
        let alone = opened(example);
        assert_eq!(
            (bench.state(), bench.findings()),
            (alone.state(), alone.findings()),
            "{}",
            example.title
        );
    }
}

#[test]
fn a_program_that_is_held_at_its_start_has_no_findings() {
    let mut bench = Bench::new(WORKING[0].design());
    bench.set_paused(true);
    pass(&mut bench, 1);
    assert_eq!(bench.findings(), []);
}

#[test]
fn a_script_with_a_mistake_leaves_the_last_good_run() {
    let mut bench = blank();
    play(&mut bench, "text \"good\"");
    pass(&mut bench, 1);
    bench.edit_source(Language::Script, "text \"bad\"\nwiat 1ms");
    pass(&mut bench, 1);
    assert_eq!(
        (top(&bench).as_str(), bench.mistake(Language::Script).unwrap().place.line),
        ("good", 2)
    );
}

#[test]
fn the_trace_goes_back_in_time_and_exports_what_it_holds() {
    let mut bench = blank();
    b"time".iter().for_each(|&byte| bench.send(Access::Data, byte));
    bench.visit(Some(bench.timeline().numbers().end - 3));
    assert_eq!(top(&bench), "ti");
    bench.visit(None);
    let script = bench.timeline().script(bench.state());
    let mut other = blank();
    play(&mut other, &script);
    pass(&mut other, 1);
    assert_eq!(top(&other), "time");
}

#[test]
fn a_long_trace_keeps_its_end_and_every_moment_of_that() {
    let mut bench = blank();
    play(&mut bench, "repeat 60000\ncmd 80\ntext \"a\"\nend\ntext \"z\"");
    pass(&mut bench, 13);
    let numbers = bench.timeline().numbers();
    assert!(numbers.start > 0 && numbers.end - numbers.start >= Timeline::CAPACITY as u64);
    for (number, text) in [(numbers.start, "a"), (numbers.end - 2, "a"), (numbers.end - 1, "az")] {
        bench.visit(Some(number));
        assert_eq!(top(&bench), text);
    }
}

#[test]
fn bytes_are_explained_and_characters_are_found() {
    let lcd = Lcd::default();
    assert!(builder::explain(lcd.state(), false, 0x01).contains("Clear"));
    assert_eq!(
        ["41", "0x41", "zz"].map(|it| builder::parse_byte(it, lcd.state()).ok()),
        [Some(0x41), Some(0x41), None]
    );
    for search in ["°", "degree", "0xDF", "223"] {
        assert_eq!(rom::find(Rom::A00, search), [0xDF]);
    }
}

#[test]
fn text_on_the_glass_stays_text_in_a_snippet() {
    let bench = typed("\"><b>&");
    let snippet = share::iframe("https://example.org/", "v1.x", bench.state(), bench.work().look);
    assert!(snippet.contains("title=\"LCD: &quot;&gt;&lt;b&gt;&amp;\""), "{snippet}");
}
