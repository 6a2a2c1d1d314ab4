//! What every view shares.

use crate::clock::Clock;
use crate::reactive::{Derived, Value, Var, derived};
use crate::saving;
use dotglass_capture::{Capture, Wiring};
use dotglass_emulator::named;
use dotglass_glyph::{Format, Import, Notation, Shades};
use dotglass_workbench::{Bench, Surface, chip::Spot, storage::Autosave};
use reactive_graph::owner::{LocalStorage, StoredValue};
use reactive_graph::{signal::Trigger, traits::*};
use std::sync::Arc;

named! {
    /// A part of the workbench.
    Tab as "tab" {
        Glyphs = "Glyphs",
        Bytes = "Bytes",
        Sketch = "Sketch",
        Rom = "Character ROM",
        Trace = "Trace",
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Examples,
    Designs,
    Share,
    Import,
}

/// A handle that is free to copy into every closure.
#[derive(Clone, Copy)]
pub struct App(&'static Shared);

impl std::ops::Deref for App {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        self.0
    }
}

pub struct Shared {
    pub bench: StoredValue<Bench, LocalStorage>,
    pub clock: StoredValue<Clock, LocalStorage>,
    pub autosave: StoredValue<Autosave>,
    pub changed: Trigger,
    pub tab: Var<Tab>,
    pub dialog: Var<Option<Dialog>>,
    /// A message that stays until it is dismissed.
    pub notice: Var<String>,
    /// The byte of DDRAM under the pointer, on the glass or in the map.
    pub pointed: Var<Option<Spot>>,
    /// Each cell's left, top, width and height, in percent of the canvas.
    pub cells: Var<Vec<[f64; 4]>>,
    pub surface: Var<Surface>,
    /// The format, the notation, and whether to write a whole program.
    pub export: (Var<Format>, Var<Notation>, Var<bool>),
    /// The text whose glyphs are wanted.
    pub pasted: Var<String>,
    pub import: Var<Option<Result<Import, String>>>,
    pub image: Var<Option<Shades>>,
    pub capture: Var<Option<(Arc<Capture>, Wiring)>>,
    pub progress: Var<Option<f64>>,
}

impl App {
    pub fn new(bench: Bench, autosave: Autosave) -> Self {
        Self(Box::leak(Box::new(Shared {
            bench: StoredValue::new_local(bench),
            clock: StoredValue::new_local(Clock::default()),
            autosave: StoredValue::new(autosave),
            changed: Trigger::new(),
            tab: Var::default(),
            dialog: Var::default(),
            notice: Var::default(),
            pointed: Var::default(),
            cells: Var::default(),
            surface: Var::default(),
            export: Default::default(),
            pasted: Var::default(),
            import: Var::default(),
            image: Var::default(),
            capture: Var::default(),
            progress: Var::default(),
        })))
    }

    /// Changes the bench, then shows and saves the change.
    pub fn act<T>(self, change: impl FnOnce(&mut Bench) -> T) -> T {
        let result = change(&mut self.bench.write_value());
        self.after_change();
        result
    }

    /// [`App::act`] for a change that can be refused.
    pub fn attempt(self, change: impl FnOnce(&mut Bench) -> Result<(), String>) {
        if let Err(reason) = self.act(change) {
            self.notice.set(reason);
        }
    }

    pub fn after_change(self) {
        if let Some(loss) = self.bench.write_value().take_loss() {
            self.notice.set(loss);
        }
        self.changed.notify();
        self.follow_sketch();
        self.wake();
        saving::save_soon(self);
    }

    /// Reads the bench without following it.
    pub fn peek<T>(self, read: impl FnOnce(&Bench) -> T) -> T {
        read(&self.bench.read_value())
    }

    /// Something about the bench that views follow.
    pub fn watch<T: Value + PartialEq>(self, read: impl Fn(&Bench) -> T + Value) -> Derived<T> {
        derived(move || {
            self.changed.track();
            read(&self.bench.read_value())
        })
    }

    /// Shows a message until it is dismissed.
    pub fn say(self, message: &str) {
        self.notice.set(message.into());
    }

    /// A handler that changes the bench.
    pub fn does(self, change: impl Fn(&mut Bench) + 'static) -> impl Fn() + 'static {
        move || self.act(&change)
    }
}
