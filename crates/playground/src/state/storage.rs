//! The browser's storage, as the workbench's [`Store`].

use dotglass_workbench::storage::Store;
use leptos::prelude::window;
use web_sys::Storage;

/// `None` where the browser blocks it.
pub struct BrowserStore(Option<Storage>);

impl BrowserStore {
    pub fn local() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    pub fn session() -> Self {
        Self(window().session_storage().ok().flatten())
    }
}

impl Store for BrowserStore {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0.as_ref().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        self.0.as_ref().map(|storage| storage.remove_item(key));
    }
}
