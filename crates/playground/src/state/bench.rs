//! The bench as a signal.

use super::ui::Ui;
use dotglass_workbench::Bench;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct LiveBench {
    bench: RwSignal<Bench, LocalStorage>,
    /// The person did something, as against time passing.
    acted: Trigger,
    ui: Ui,
}

pub fn use_bench() -> LiveBench {
    expect_context()
}

impl LiveBench {
    pub(super) fn new(bench: Bench, ui: Ui) -> Self {
        Self { bench: RwSignal::new_local(bench), acted: Trigger::new(), ui }
    }

    /// Something about the bench that views follow. They hear only when it changes.
    pub fn memo<T>(self, read: impl Fn(&Bench) -> T + Send + Sync + 'static) -> Memo<T>
    where
        T: PartialEq + Send + Sync + 'static,
    {
        Memo::new(move |_| read(&self.bench.read()))
    }

    /// Reads the bench without following it.
    pub fn peek<T>(self, read: impl FnOnce(&Bench) -> T) -> T {
        read(&self.bench.read_untracked())
    }

    /// Changes the bench, which is then shown and saved.
    pub fn act<T>(self, change: impl FnOnce(&mut Bench) -> T) -> T {
        let mut bench = self.bench.write();
        let steps = bench.steps();
        let result = change(&mut bench);
        match bench.take_loss() {
            Some(loss) => self.ui.remark(loss),
            None if bench.steps() != steps => self.ui.drop_remark(),
            None => {}
        }
        self.wake();
        result
    }

    /// [`LiveBench::act`] for a change that can be refused.
    pub fn attempt(self, change: impl FnOnce(&mut Bench) -> Result<(), String>) {
        if let Err(reason) = self.act(change) {
            self.ui.remark(reason);
        }
    }

    /// Ends a stroke or a turn of a knob, which changes nothing that shows.
    pub fn finish_step(self) {
        self.bench.write_untracked().finish_step();
    }

    /// Lets time pass. `change` returns whether views have something new to show.
    pub(super) fn pass_time(self, change: impl FnOnce(&mut Bench) -> bool) {
        self.bench.maybe_update(change);
    }

    pub(super) fn wake(self) {
        self.acted.notify();
    }

    /// Calls `follow` once the page is there, and after each thing that the person does.
    pub(super) fn after_acting(self, follow: impl Fn() + 'static) {
        Effect::watch(move || self.acted.track(), move |_, _, _| follow(), true);
    }
}
