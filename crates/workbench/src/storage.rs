//! Saved work. Each tab saves to a draft of its own, so no tab and no link replaces another's work.

use crate::{Bench, Design};

const DRAFT: &str = "dotglass.draft.";
const SHELF: &str = "dotglass.shelf.";
/// How many drafts are kept. Named designs are kept until they are deleted.
pub const MAX_DRAFTS: usize = 40;
const MAX_NAME_LENGTH: usize = 60;
const REFUSED: &str = "This browser's storage is full or blocked, so your work is not being saved. Download a project file to keep it.";

/// The browser's storage.
pub trait Store {
    /// Every key.
    fn keys(&self) -> Vec<String>;
    /// A key's value.
    fn get(&self, key: &str) -> Option<String>;
    /// False if storage is full or blocked.
    fn set(&self, key: &str, value: &str) -> bool;
    /// Deletes a key.
    fn remove(&self, key: &str);
}

/// Something in storage.
#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    /// Where it is.
    pub key: String,
    /// Its name on the shelf; empty for a draft.
    pub name: String,
    /// When a draft was begun, in milliseconds since 1970.
    pub begun_ms: Option<u64>,
    /// It, or why it does not open.
    pub design: Result<Design, String>,
}

fn keys(store: &dyn Store, prefix: &str) -> Vec<String> {
    let mut keys = store.keys();
    keys.retain(|key| key.starts_with(prefix));
    keys.sort_unstable();
    keys
}

fn load(store: &dyn Store, key: String) -> Saved {
    let design = Design::from_project_text(&store.get(&key).unwrap_or_default());
    let name = key.strip_prefix(SHELF).unwrap_or_default().into();
    let begun_ms = key.strip_prefix(DRAFT).and_then(|id| id.split('-').next()?.parse().ok());
    Saved { key, name, begun_ms, design }
}

/// The named designs, by name.
pub fn shelf(store: &dyn Store) -> Vec<Saved> {
    keys(store, SHELF).into_iter().map(|key| load(store, key)).collect()
}

/// The drafts, newest first.
pub fn drafts(store: &dyn Store) -> Vec<Saved> {
    keys(store, DRAFT).into_iter().rev().map(|key| load(store, key)).collect()
}

/// Puts a design on the shelf, in place of any of that name.
///
/// # Errors
/// If the name will not do, or storage refuses.
pub fn shelve(store: &dyn Store, name: &str, design: &Design) -> Result<(), &'static str> {
    if !(1..=MAX_NAME_LENGTH).contains(&name.trim().chars().count()) {
        return Err("Give it a name of up to 60 characters.");
    }
    store.set(&format!("{SHELF}{}", name.trim()), &design.to_project()).then_some(()).ok_or(REFUSED)
}

/// What a page opens with.
#[derive(Debug)]
pub struct Opening {
    /// `None` on a first visit.
    pub design: Option<Design>,
    /// Why the link in the address did not open.
    pub complaint: Option<String>,
}

/// One tab's saving.
#[derive(Debug, Default)]
pub struct Autosave {
    /// Its draft's key, and what it last held there.
    draft: Option<(String, String)>,
    revision: u64,
    epoch: u64,
    is_refused: bool,
}

impl Autosave {
    /// Picks what to show for the text after `#`, given the draft that this tab had before a reload.
    pub fn open(store: &dyn Store, own: Option<String>, fragment: &str) -> (Self, Opening) {
        let linked = (!fragment.is_empty()).then(|| Design::from_link(fragment));
        let complaint = linked.as_ref().and_then(|it| it.as_ref().err().cloned());
        let linked = linked.and_then(Result::ok);
        // A reload carries on in its draft. The address of one from version 1 has only what is played.
        let suits = |key: &String, design: &Design| {
            let is_address = |link: Result<String, String>| link.is_ok_and(|link| link == fragment);
            linked.is_none()
                || is_address(design.link())
                || own.as_ref() == Some(key) && is_address(design.played_link())
        };
        let mut candidates = own.clone().into_iter().chain(keys(store, DRAFT).into_iter().rev());
        let found = candidates.find_map(|key| {
            Some((load(store, key.clone()).design.ok().filter(|it| suits(&key, it))?, key))
        });
        let draft = own.filter(|own| found.as_ref().is_some_and(|(_, key)| key == own));
        let draft = draft.and_then(|key| Some((key.clone(), store.get(&key)?)));
        let design = found.map(|(design, _)| design).or(linked);
        (Self { draft, ..Self::default() }, Opening { design, complaint })
    }

    /// This tab's draft.
    pub fn key(&self) -> Option<&str> {
        self.draft.as_ref().map(|(key, _)| key.as_str())
    }

    /// Whether the bench has changed since it was last saved.
    pub fn is_due(&self, bench: &Bench) -> bool {
        bench.revision() != self.revision
    }

    /// Whether storage refused the last save.
    pub fn is_refused(&self) -> bool {
        self.is_refused
    }

    /// Saves the bench. `now_ms` and `salt` name a new draft if one is needed.
    ///
    /// # Errors
    /// If storage refuses.
    pub fn save(
        &mut self,
        store: &dyn Store,
        bench: &Bench,
        now_ms: u64,
        salt: u32,
    ) -> Result<(), &'static str> {
        // A duplicated tab starts with the same draft, and whichever writes second leaves it.
        let is_own = |(key, held): &(String, String)| {
            bench.epoch() == self.epoch && store.get(key).as_ref() == Some(held)
        };
        let own = self.draft.take().filter(is_own).map(|(key, _)| key);
        let key = own.unwrap_or_else(|| format!("{DRAFT}{now_ms:015}-{salt:x}"));
        (self.revision, self.epoch) = (bench.revision(), bench.epoch());
        let text = bench.design().to_project();
        self.is_refused = !store.set(&key, &text);
        if self.is_refused {
            self.draft = store.get(&key).map(|held| (key, held));
            return Err(REFUSED);
        }
        let others = keys(store, DRAFT).into_iter().rev().filter(|other| *other != key);
        others.skip(MAX_DRAFTS - 1).for_each(|old| store.remove(&old));
        self.draft = Some((key, text));
        Ok(())
    }
}
