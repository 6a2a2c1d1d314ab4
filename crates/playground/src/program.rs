//! The editor and controls of a script or sketch.

use crate::app::App;
use crate::files::Kind;
use crate::host::{self, Editor};
use crate::reactive::{Derived, Var, derived, effect, spawn};
use crate::tag::{Node, View, tag};
use crate::widgets::{button, file_button, group, menu, note, status, titles};
use crate::{clock, saving};
use dotglass_emulator::Named;
use dotglass_scene::Language;
use dotglass_workbench::{Bench, Speed};
use reactive_graph::{owner::on_cleanup, traits::ReadValue};
use wasm_bindgen::closure::Closure;

pub fn sketch_tab(app: App) -> View {
    let hint = "Paste an Arduino sketch for LiquidCrystal or LiquidCrystal_I2C. It runs here as you type, as on an Uno.";
    group("stack", vec![note("hint", hint), workshop(app, Language::Sketch)])
}

pub fn workshop(app: App, language: Language) -> View {
    let is_own = move |bench: &Bench| bench.work().program == Some(language);
    let line = app.watch(move |bench| match language {
        Language::Script => bench.script_line().unwrap_or(0),
        Language::Sketch => app.clock.read_value().sketch.as_ref().map_or(0, host::Sketch::line),
    });
    let is_playing = app.watch(move |bench| is_own(bench) && !bench.is_paused() && line.get() > 0);
    let play = move || {
        saving::save(app);
        let (is_playing, is_under_way) = (is_playing.get(), line.get() > 0);
        app.act(
            |bench| if is_under_way { bench.set_paused(is_playing) } else { bench.run(language) },
        );
    };
    let step = move |bench: &mut Bench| match (language, &app.clock.read_value().sketch) {
        (Language::Script, _) => bench.step_script(),
        (_, Some(sketch)) if sketch.line() > 0 => {
            bench.set_paused(true);
            clock::play(sketch, bench, None);
        }
        _ => {
            bench.run(language);
            bench.set_paused(true);
        }
    };
    let restart = move |bench: &mut Bench| {
        let was_paused = bench.is_paused();
        bench.run(language);
        bench.set_paused(was_paused);
    };
    let speed = app.watch(|bench| bench.speed().index());
    let controls = vec![
        button(derived(move || String::from(if is_playing.get() { "Pause" } else { "Run" })))
            .class("primary steady")
            .on(play),
        button("Step").on(app.does(step)),
        button("Restart").disabled(app.watch(move |bench| !is_own(bench))).on(app.does(restart)),
        file_button(app, "Open…", "", Kind::Program(language)),
        group(
            "push",
            vec![menu("Speed", titles(Speed::NAMES), speed, move |at| {
                app.act(|bench| bench.set_speed(Speed::ALL[at]))
            })],
        ),
    ];
    let mistake = app
        .watch(move |bench| bench.mistake(language).map(ToString::to_string).unwrap_or_default());
    let is_followed = app.watch(move |bench| {
        language == Language::Script || bench.is_paused() || bench.speed() == Speed::Lines
    });
    let marked = derived(move || if is_followed.get() { line.get() } else { 0 });
    let words = "Steps: cmd, data, text, at, clear, glyph, wait, pace, poll, nibble, read, i2c, backlight, select, repeat … end.";
    let hint = note("hint", if language == Language::Script { words } else { "" });
    group(
        "stack",
        vec![
            group("row", controls),
            editor(app, language, marked),
            status("finding error", mistake),
            hint,
        ],
    )
}

fn editor(app: App, language: Language, line: Derived<u32>) -> View {
    let parent = Node::default();
    let editor = Var::new(None::<Editor>);
    let changed = move |text: String| {
        // What the program is about to replace is saved first.
        if app.peek(|bench| bench.work().program.is_none()) {
            saving::save(app);
        }
        app.act(|bench| bench.edit_source(language, &text));
    };
    effect(move || {
        let Some(parent) = parent.get() else { return };
        spawn(async move {
            let changed = Closure::<dyn Fn(String)>::new(changed).into_js_value();
            match host::open_editor(&parent, language.name(), changed).await {
                Ok(opened) if !editor.set(Some(opened.clone())) => opened.destroy(),
                Ok(_) => {}
                Err(_) => app.say("The editor did not load. Check your connection and reload."),
            }
        });
    });
    on_cleanup(move || editor.peek().iter().for_each(Editor::destroy));

    // The address of the text stands for it, which spares comparing megabytes on every frame.
    let text =
        app.watch(move |bench| (bench.work().source(language).as_ptr() as usize, bench.revision()));
    let marks = app.watch(move |bench| {
        let mistake = bench
            .mistake(language)
            .map(|it| format!("{}\t{}\terror\t{}", it.place.line, it.place.column, it.reason));
        let findings = bench
            .findings()
            .into_iter()
            .filter(|_| bench.work().program == Some(language) && mistake.is_none());
        let placed = findings.filter_map(|it| {
            Some(format!(
                "{}\t0\twarning\t{}",
                it.site.filter(|site| site.line > 0)?.line,
                it.message()
            ))
        });
        Vec::from_iter(placed.chain(mistake.clone()))
    });
    effect(move || {
        text.read();
        if let Some(editor) = &*editor.read() {
            editor.set_text(&app.peek(|bench| bench.work().source(language).clone()));
            editor.set_marks(marks.get());
        }
    });
    effect(move || {
        if let Some(editor) = &*editor.read() {
            editor.set_line(line.get());
        }
    });
    tag("div").class("editor").keep(parent).empty()
}
