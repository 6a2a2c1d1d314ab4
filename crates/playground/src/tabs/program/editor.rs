//! The code editor, kept in step with the bench.

use crate::host::editor::{Editor, Mark};
use crate::state::{use_bench, use_ui};
use dotglass_scene::Language;
use dotglass_workbench::Bench;
use leptos::{html::Div, prelude::*, task::spawn_local};

/// The program's mistake, or with none what the doctor traced to its lines.
pub fn marks(bench: &Bench, language: Language) -> Vec<Mark> {
    if let Some(mistake) = bench.mistake(language) {
        let (line, column) = (mistake.place.line, Some(mistake.place.column));
        let mark = Mark { line, column, severity: "error", message: mistake.reason.clone() };
        return Vec::from_iter((line > 0).then_some(mark));
    }
    let findings =
        bench.findings().into_iter().filter(|_| bench.work().program() == Some(language));
    let placed = findings.filter_map(|finding| {
        let line = finding.site.filter(|site| site.line > 0)?.line;
        let severity = finding.severity().name();
        Some(Mark { line, column: None, severity, message: finding.message() })
    });
    placed.collect()
}

/// `line` is marked as the one that runs next.
#[component]
pub fn SourceEditor(language: Language, line: Memo<Option<u32>>) -> impl IntoView {
    let (bench, ui) = (use_bench(), use_ui());
    let (parent, editor) = (NodeRef::<Div>::new(), RwSignal::new_local(None::<Editor>));
    let edited = move |text: String| bench.act(|bench| bench.edit_file(language, &text));
    parent.on_load(move |parent| {
        spawn_local(async move {
            match Editor::open(&parent, language, edited).await {
                Some(opened) if editor.is_disposed() => opened.destroy(),
                Some(opened) => editor.set(Some(opened)),
                None => ui.say("The editor did not load. Check your connection and reload."),
            }
        });
    });
    on_cleanup(move || editor.read_untracked().iter().for_each(Editor::destroy));

    // The address of the text stands for it, which spares comparing megabytes on every frame.
    let text =
        bench.memo(move |bench| (bench.work().source(language).as_ptr().addr(), bench.revision()));
    let within = move |bench: &Bench, line| {
        let (file, line) = bench.locate(language, line);
        (file == bench.open_file(language)).then_some(line)
    };
    let marks = bench.memo(move |bench| {
        let own = |mark: Mark| Some(Mark { line: within(bench, mark.line)?, ..mark });
        Vec::from_iter(marks(bench, language).into_iter().filter_map(own))
    });
    Effect::new(move || {
        text.get();
        if let Some(editor) = editor.get() {
            editor
                .set_text(&bench.peek(|bench| {
                    bench.files(language)[bench.open_file(language)].text.to_owned()
                }));
            editor.set_marks(&marks.get());
        }
    });
    Effect::new(move || {
        if let Some(editor) = editor.get() {
            editor.set_line(line.get().and_then(|line| bench.peek(|bench| within(bench, line))));
        }
    });
    view! { <div class="editor" node_ref=parent /> }
}
