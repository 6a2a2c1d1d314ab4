//! A program in any language, with its controls.

mod editor;
mod files;

use crate::state::{use_bench, use_sketch};
use crate::widgets::{Button, FileButton, Menu, Note, Segments, Status, titles};
use dotglass_emulator::Named;
use dotglass_scene::Language;
use dotglass_workbench::{Bench, FileKind, Speed};
use editor::SourceEditor;
use files::FileTabs;
use leptos::prelude::*;

const SCRIPT_WORDS: &str = "Steps: cmd, data, text, at, clear, glyph, wait, pace, poll, nibble, read, i2c, backlight, select, repeat … end.";

const LANGUAGES: &[(Language, &str)] = &[
    (Language::Sketch, "Arduino"),
    (Language::Python, "MicroPython"),
    (Language::Firmware, "Firmware"),
];

#[component]
pub fn SketchTab() -> impl IntoView {
    let bench = use_bench();
    let running = bench.memo(|bench| bench.work().program().filter(|it| it.has_engine()));
    let chosen = RwSignal::new(running.get_untracked().unwrap_or(Language::Sketch));
    Effect::new(move || running.get().into_iter().for_each(|language| chosen.set(language)));
    let hint = move || match chosen.get() {
        Language::Python => {
            "Paste a program for a Pico or an ESP32. Real MicroPython runs it here as you type."
        }
        Language::Firmware => {
            "Open or drop a .hex file for an Uno. In the Arduino IDE, Sketch ▸ Export Compiled Binary makes one."
        }
        _ => {
            "Paste an Arduino sketch. It runs here as you type, as on an Uno, with its sensors, clock or keypad."
        }
    };
    view! {
        <div class="stack">
            <div class="row">
                <Segments label="Kind of program" choices=LANGUAGES chosen />
            </div>
            <p class="hint">{hint}</p>
            <For each=move || [chosen.get()] key=|it| it.index() let(language)>
                <Workshop language />
            </For>
        </div>
    }
}

#[component]
pub fn Workshop(language: Language) -> impl IntoView {
    let (bench, sketch) = (use_bench(), use_sketch());
    let line = bench.memo(move |bench| match language {
        Language::Script => bench.script_line(),
        _ => sketch.line().filter(|_| bench.work().program() == Some(language)),
    });
    // A sketch at full speed moves on too fast for its line to be worth marking.
    let marked = bench.memo(move |bench| {
        let is_slow = bench.is_paused() || bench.speed() == Speed::Lines;
        line.get().filter(|&line| line > 0 && (language == Language::Script || is_slow))
    });
    let mistake = bench.memo(move |bench| bench.mistake_in_words(language).unwrap_or_default());
    let open_file = bench.memo(move |bench| bench.open_file(language));
    Effect::new(move || {
        // Stepping follows the sketch from file to file.
        let file = marked.get().map(|line| bench.peek(|bench| bench.locate(language, line).0));
        if let Some(file) = file.filter(|&it| it != open_file.get_untracked()) {
            bench.act(|bench| bench.show_file(file));
        }
    });
    let hint = if language == Language::Script { SCRIPT_WORDS } else { "" };
    view! {
        <div class="stack">
            <Transport language line />
            {language.has_files().then(|| view! { <FileTabs language /> })}
            // Each file gets a new editor, so that undoing never brings another file's text.
            <For each=move || [open_file.get()] key=|&file| file let(_)>
                <SourceEditor language line=marked />
            </For>
            <Status class="finding error" text=mistake />
            <Note class="hint" text=hint />
        </div>
    }
}

/// `line` is the program's next, while it is under way.
#[component]
fn Transport(language: Language, line: Memo<Option<u32>>) -> impl IntoView {
    let (bench, sketch) = (use_bench(), use_sketch());
    let is_own = move |bench: &Bench| bench.work().program() == Some(language);
    let is_playing =
        bench.memo(move |bench| is_own(bench) && !bench.is_paused() && line.get().is_some());
    let play = move |_| {
        let (is_playing, is_under_way) = (is_playing.get(), line.get().is_some());
        bench.act(
            |bench| if is_under_way { bench.set_paused(is_playing) } else { bench.run(language) },
        );
    };
    let step = move |bench: &mut Bench| match language {
        Language::Script => bench.step_script(),
        _ if line.get_untracked().is_some() => {
            bench.set_paused(true);
            sketch.play(bench, None);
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
    view! {
        <div class="row">
            <button type="button" class="primary steady" on:click=play>
                {move || if is_playing.get() { "Pause" } else { "Run" }}
            </button>
            <button type="button" on:click=move |_| bench.act(step)>"Step"</button>
            <Button disabled=bench.memo(move |bench| !is_own(bench)) on_press=move || bench.act(restart)>
                "Restart"
            </Button>
            <FileButton label="Open…" kind=FileKind::Program(language) />
            <div class="push">
                <Menu
                    label="Speed"
                    titles=titles(Speed::NAMES)
                    chosen=bench.memo(|bench| bench.speed().index())
                    on_choose=move |at: usize| bench.act(|bench| bench.set_speed(Speed::ALL[at]))
                />
            </div>
        </div>
    }
}
