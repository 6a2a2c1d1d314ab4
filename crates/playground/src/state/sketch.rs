//! The sketch that is running. The bench asks for one, and is fed its bus events.

use super::bench::LiveBench;
use crate::host::sketch::Sketch;
use dotglass_workbench::Bench;
use leptos::{html::Div, prelude::*, task::spawn_local};

#[derive(Clone, Copy)]
pub struct SketchRunner {
    bench: LiveBench,
    sketch: RwSignal<Option<Sketch>, LocalStorage>,
    /// One program is opened at a time, however fast the typing.
    is_opening: StoredValue<bool>,
    /// Where the sketch's buttons, sliders and serial monitor go.
    pub panel: NodeRef<Div>,
}

pub fn use_sketch() -> SketchRunner {
    expect_context()
}

impl SketchRunner {
    pub(super) fn start(bench: LiveBench) -> Self {
        let runner = Self {
            bench,
            sketch: RwSignal::new_local(None),
            is_opening: StoredValue::new(false),
            panel: NodeRef::new(),
        };
        bench.after_acting(move || {
            if !bench.peek(Bench::is_sketch_running) {
                runner.replace(None);
            }
            if bench.peek(Bench::wants_sketch) && !runner.is_opening.get_value() {
                runner.is_opening.set_value(true);
                spawn_local(runner.compile());
            }
        });
        runner
    }

    /// The line that is running or comes next, unless nothing more can happen.
    pub fn line(self) -> Option<u32> {
        self.sketch.read().as_ref()?.line()
    }

    /// Sets one of the values that a sketch from the studio takes from `Serial`.
    pub fn send(self, key: &str, value: &str) {
        let line = format!("{key}={value}");
        self.sketch.read_untracked().iter().for_each(|sketch| _ = sketch.send_line(&line));
        self.bench.wake();
    }

    /// Follows each new run.
    pub fn track(self) {
        self.sketch.track();
    }

    /// Nanoseconds until there is more to do, unless only an input could bring more.
    pub(super) fn due(self) -> Option<u64> {
        self.sketch.read_untracked().as_ref()?.due()
    }

    /// Plays for `ns`, or with `None` one line. Returns [`SketchRunner::due`].
    pub fn play(self, bench: &mut Bench, ns: Option<u64>) -> Option<u64> {
        let running = self.sketch.read_untracked();
        let sketch = running.as_ref()?;
        let events = ns.map_or_else(|| sketch.step(), |ns| sketch.advance(ns as f64));
        bench.feed(&events, sketch.failure());
        sketch.due()
    }

    /// A control was worked, or a worker has sent events, which no frame fetches during a pause.
    fn hear(self) {
        self.bench.act(|bench| {
            if let Some(sketch) =
                self.sketch.read_untracked().as_ref().filter(|_| bench.is_paused())
            {
                bench.feed(&sketch.collect(), sketch.failure());
            }
        });
    }

    fn replace(self, sketch: Option<Sketch>) {
        if let Some(old) = std::mem::replace(&mut *self.sketch.write(), sketch) {
            old.stop();
        }
    }

    async fn compile(self) {
        let wanted = || {
            self.bench.peek(|bench| {
                bench
                    .work()
                    .program()
                    .map(|it| (it, bench.work().source(it).clone()))
                    .filter(|_| bench.wants_sketch())
            })
        };
        let Some((language, source)) = wanted() else { return self.is_opening.set_value(false) };
        let compiled = Sketch::open(language, &source).await;
        self.is_opening.set_value(false);
        if wanted() != Some((language, source)) {
            compiled.iter().for_each(Sketch::stop);
            return self.bench.wake();
        }
        self.bench.act(|bench| {
            let sketch = match compiled {
                Ok(sketch) => sketch,
                Err(mistake) => return bench.start_sketch(Err(mistake)),
            };
            bench.start_sketch(sketch.config(bench.state().config.module));
            if bench.mistake(language).is_some() {
                return sketch.stop();
            }
            // The old one empties the panel as it stops.
            self.replace(None);
            if let Some(panel) = self.panel.get_untracked() {
                sketch.show_controls(&panel, move || self.hear());
            }
            self.replace(Some(sketch));
            // Now, so that the page never shows the blank display in between.
            bench.advance(0, &mut |bench, ns| self.play(bench, ns));
        });
    }
}
