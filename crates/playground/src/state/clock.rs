//! Frames: time passes on the bench and the glass is painted, but only while something changes.

use super::{bench::LiveBench, glass::Glass, sketch::SketchRunner};
use crate::host::browser::prefers_stillness;
use dotglass_workbench::Bench;
use leptos::prelude::*;
use std::time::Duration;

const FRAME_MS: f64 = 16.0;
/// After a stall, such as a hidden tab, a program carries on from where it was.
const MAX_LATE_MS: f64 = 100.0;
const MAX_SLEEP_MS: f64 = 60_000.0;

#[derive(Default)]
struct Schedule {
    is_requested: bool,
    timer: Option<TimeoutHandle>,
    /// When the last frame was and how long the next was to take, unless at rest.
    last: Option<(f64, f64)>,
}

#[derive(Clone, Copy)]
pub struct Clock {
    bench: LiveBench,
    glass: Glass,
    sketch: SketchRunner,
    schedule: StoredValue<Schedule>,
}

impl Clock {
    pub fn start(bench: LiveBench, glass: Glass, sketch: SketchRunner) {
        let clock = Self { bench, glass, sketch, schedule: StoredValue::default() };
        bench.after_acting(move || clock.request_frame());
    }

    fn request_frame(self) {
        let mut schedule = self.schedule.write_value();
        if let Some(timer) = schedule.timer.take() {
            timer.clear();
        }
        if !std::mem::replace(&mut schedule.is_requested, true) {
            request_animation_frame(move || self.frame());
        }
    }

    fn frame(self) {
        let now = js_sys::Date::now();
        let since = |(then, planned): (f64, f64)| (now - then).clamp(0.0, planned + MAX_LATE_MS);
        let elapsed = self.schedule.read_value().last.map_or(0.0, since);
        let due = self.advance((elapsed * 1e6) as u64);
        let fade_ms = (!prefers_stillness()).then_some(elapsed.clamp(FRAME_MS, 2.0 * FRAME_MS));
        let is_fading = self.glass.paint(fade_ms.map(|ms| ms as f32));
        let planned = if is_fading { Some(0.0) } else { due.map(|ns| ns as f64 / 1e6) };
        let last = planned.map(|planned| (now, planned));
        self.schedule.set_value(Schedule { last, ..Schedule::default() });
        match planned {
            Some(ms) if ms > FRAME_MS => {
                let wait = Duration::from_millis((ms.min(MAX_SLEEP_MS) - FRAME_MS / 2.0) as u64);
                let timer = set_timeout_with_handle(move || self.request_frame(), wait);
                self.schedule.write_value().timer = timer.ok();
            }
            Some(_) => self.request_frame(),
            None => {}
        }
    }

    /// Returns the nanoseconds until the bench has more to do, if it will.
    fn advance(self, ns: u64) -> Option<u64> {
        let progress = |bench: &Bench| {
            let sketch = (untrack(|| self.sketch.line()), self.sketch.due().is_some());
            (bench.timeline().numbers(), bench.script_line(), bench.state().backlight, sketch)
        };
        let mut due = None;
        self.bench.pass_time(|bench| {
            let before = progress(bench);
            due = bench.advance(ns, &mut |bench, ns| self.sketch.play(bench, ns));
            before != progress(bench)
        });
        due
    }
}
