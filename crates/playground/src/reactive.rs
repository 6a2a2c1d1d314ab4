//! Leptos's signals behind one type, so that their code is compiled once and not for each value.

use reactive_graph::{computed::Memo, effect::Effect, signal::RwSignal, traits::*};
use std::{any::Any, marker::PhantomData, sync::Arc};

type Shared = Arc<dyn Any + Send + Sync>;

/// What a signal can hold.
pub trait Value: Send + Sync + 'static {}
impl<T: Send + Sync + 'static> Value for T {}

fn typed<T: Value>(value: Shared) -> Arc<T> {
    value.downcast().unwrap_or_else(|_| unreachable!("a signal keeps its type"))
}

/// A value that views set and follow.
pub struct Var<T>(RwSignal<Shared>, PhantomData<fn() -> T>);

impl<T: Value> Var<T> {
    pub fn new(value: T) -> Self {
        Self(RwSignal::new(Arc::new(value)), PhantomData)
    }

    pub fn read(self) -> Arc<T> {
        typed(self.0.get())
    }

    /// Reads it without following it.
    pub fn peek(self) -> Arc<T> {
        typed(self.0.get_untracked())
    }

    /// False if its view is gone.
    pub fn set(self, value: T) -> bool {
        self.0.try_set(Arc::new(value)).is_none()
    }
}

impl<T: Value + Clone> Var<T> {
    pub fn get(self) -> T {
        T::clone(&self.read())
    }
}

impl<T: Value + Default> Default for Var<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

#[derive(Clone)]
struct Compared {
    value: Shared,
    equals: fn(&dyn Any, &dyn Any) -> bool,
}

impl PartialEq for Compared {
    fn eq(&self, other: &Self) -> bool {
        (self.equals)(&*self.value, &*other.value)
    }
}

/// A value worked out from others. Its followers hear only when it changes.
pub struct Derived<T>(Memo<Compared>, PhantomData<fn() -> T>);

pub fn derived<T: Value + PartialEq>(work_out: impl Fn() -> T + Value) -> Derived<T> {
    fn memo(work_out: Box<dyn Fn() -> Compared + Send + Sync>) -> Memo<Compared> {
        Memo::new(move |_| work_out())
    }
    fn compared<T: Value + PartialEq>(value: T) -> Compared {
        Compared {
            value: Arc::new(value),
            equals: |a, b| a.downcast_ref::<T>() == b.downcast_ref(),
        }
    }
    Derived(memo(Box::new(move || compared(work_out()))), PhantomData)
}

impl<T: Value> Derived<T> {
    pub fn read(self) -> Arc<T> {
        typed(self.0.get().value)
    }

    /// Reads it without following it.
    pub fn peek(self) -> Arc<T> {
        typed(self.0.get_untracked().value)
    }
}

impl<T: Value + Clone> Derived<T> {
    pub fn get(self) -> T {
        T::clone(&self.read())
    }
}

impl<T: Value + Clone + PartialEq> From<T> for Derived<T> {
    fn from(constant: T) -> Self {
        derived(move || constant.clone())
    }
}

impl<T: Value + Clone + PartialEq> From<Var<T>> for Derived<T> {
    fn from(var: Var<T>) -> Self {
        derived(move || var.get())
    }
}

pub type Text = Derived<String>;

impl From<&str> for Text {
    fn from(constant: &str) -> Self {
        constant.to_owned().into()
    }
}

// Deriving these would ask the same of `T`.
impl<T> Copy for Var<T> {}
impl<T> Clone for Var<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Derived<T> {}
impl<T> Clone for Derived<T> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Runs `act` once the view is in the page, and again whenever what it reads changes.
pub fn effect(act: impl Fn() + 'static) {
    let act: Box<dyn Fn()> = Box::new(act);
    Effect::new(act);
}

pub fn spawn(task: impl Future<Output = ()> + 'static) {
    let task: std::pin::Pin<Box<dyn Future<Output = ()>>> = Box::pin(task);
    wasm_bindgen_futures::spawn_local(task);
}
