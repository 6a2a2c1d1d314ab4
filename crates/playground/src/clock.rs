//! Frames: time passes on the bench and the glass is painted, but only while something changes.

use crate::app::App;
use crate::browser::{after, at_next_frame};
use crate::host::{self, Sketch};
use crate::reactive::spawn;
use dotglass_canvas::Painter;
use dotglass_scene::Language;
use dotglass_workbench::Bench;
use gloo_timers::callback::Timeout;
use reactive_graph::traits::*;
use tachys::dom::{document, window};
use wasm_bindgen::closure::Closure;

const FRAME_MS: f64 = 16.0;
/// After a stall, such as a hidden tab, a program carries on from where it was.
const MAX_LATE_MS: f64 = 100.0;

#[derive(Default)]
pub struct Clock {
    pub painter: Option<Painter>,
    pub size: [u32; 2],
    pub sketch: Option<Sketch>,
    pub is_saving_soon: bool,
    is_requested: bool,
    timer: Option<Timeout>,
    /// When the last frame was and how long the next was to take, unless at rest.
    last: Option<[f64; 2]>,
}

pub fn prefers_stillness() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

pub fn play(sketch: &Sketch, bench: &mut Bench, ns: Option<u64>) -> Option<u64> {
    let words = sketch.play(ns.map_or(-1.0, |ns| ns as f64));
    let failure = sketch.failure();
    bench.feed(&words, failure.is_object().then(|| host::mistake(&failure)));
    (sketch.due() >= 0.0).then(|| sketch.due() as u64)
}

impl App {
    pub fn wake(self) {
        let mut clock = self.clock.write_value();
        clock.timer = None;
        if !std::mem::replace(&mut clock.is_requested, true) {
            at_next_frame(move || self.frame());
        }
    }

    fn frame(self) {
        let now = js_sys::Date::now();
        let (elapsed, due, has_changed) = {
            let (mut clock, mut bench) = (self.clock.write_value(), self.bench.write_value());
            clock.is_requested = false;
            let since = |[then, planned]: [f64; 2]| (now - then).clamp(0.0, planned + MAX_LATE_MS);
            let elapsed = clock.last.map_or(0.0, since);
            let progress = |bench: &Bench| {
                let sketch = clock.sketch.as_ref().map(|it| (it.line(), it.due() < 0.0));
                (bench.timeline().numbers(), bench.script_line(), bench.state().backlight, sketch)
            };
            let before = progress(&bench);
            let due = bench.advance((elapsed * 1e6) as u64, &mut |bench, ns| {
                play(clock.sketch.as_ref()?, bench, ns)
            });
            (elapsed, due, before != progress(&bench))
        };
        if has_changed {
            self.changed.notify();
        }
        let is_fading = self.paint(
            (!prefers_stillness()).then_some(elapsed.clamp(FRAME_MS, 2.0 * FRAME_MS) as f32),
        );
        let planned = if is_fading { Some(0.0) } else { due.map(|ns| ns as f64 / 1e6) };
        self.clock.write_value().last = planned.map(|planned| [now, planned]);
        match planned {
            Some(ms) if ms > FRAME_MS => {
                let wait = ms.min(60_000.0) as u32 - 8;
                self.clock.write_value().timer = Some(after(wait, move || self.wake()));
            }
            Some(_) => self.wake(),
            None => {}
        }
    }

    /// Returns whether dots are still fading.
    pub fn paint(self, elapsed_ms: Option<f32>) -> bool {
        let (mut clock, bench) = (self.clock.write_value(), self.bench.read_value());
        let (size, state) = (clock.size, bench.shown());
        let Some(painter) = clock.painter.as_mut().filter(|_| size[0] > 0) else { return false };
        let is_fading = painter.paint(state, bench.work().look, size, elapsed_ms);
        let Some(picture) = painter.picture() else { return is_fading };
        let whole = [picture.bounds().right, picture.bounds().bottom].map(f64::from);
        let cell = |(column, row)| {
            let rect = picture.cell_rect(column, row);
            let edges = [rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top];
            std::array::from_fn(|at| 100.0 * f64::from(edges[at]) / whole[at % 2])
        };
        let cells: Vec<[f64; 4]> = state.config.module.cells().map(cell).collect();
        if *self.cells.peek() != cells {
            self.cells.set(cells);
        }
        is_fading
    }

    /// Compiles the sketch if the bench asks for it, and drops one that it has stopped.
    pub fn follow_sketch(self) {
        if !self.peek(Bench::is_sketch_running) {
            self.clock.write_value().sketch.take().inspect(|old| old.stop());
        }
        if !self.peek(Bench::wants_sketch) {
            return;
        }
        spawn(async move {
            let loaded = host::load_sketches().await;
            if !self.peek(Bench::wants_sketch) {
                return;
            }
            self.act(|bench| {
                let sketch =
                    loaded.and_then(|()| Sketch::new(bench.work().source(Language::Sketch)));
                let options =
                    sketch.as_ref().map(|it| it.options(bench.state().config.module.name));
                bench.start_sketch(
                    options.map(|all| all.as_chunks().0.into()).map_err(host::mistake),
                );
                match sketch {
                    Ok(sketch) if bench.mistake(Language::Sketch).is_none() => {
                        let mut clock = self.clock.write_value();
                        clock.sketch.take().inspect(|old| old.stop());
                        let wake = Closure::<dyn Fn()>::new(move || self.wake()).into_js_value();
                        sketch.mount(document().get_element_by_id("sketch-panel"), wake);
                        // Now, so that the page never shows the blank display in between.
                        bench.advance(0, &mut |bench, ns| play(&sketch, bench, ns));
                        clock.sketch = Some(sketch);
                    }
                    _ => {}
                }
            });
        });
    }
}
