use crate::{top, typed};
use dotglass_workbench::Bench;
use dotglass_workbench::storage::{self, Autosave, MAX_DRAFTS, Store};
use std::{cell::Cell, cell::RefCell, collections::BTreeMap};

#[derive(Default)]
pub struct Memory {
    items: RefCell<BTreeMap<String, String>>,
    is_full: Cell<bool>,
}

impl Store for Memory {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }
    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }
    fn set(&self, key: &str, value: &str) -> bool {
        (!self.is_full.get())
            .then(|| self.items.borrow_mut().insert(key.into(), value.into()))
            .is_some()
    }
    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }
}

struct Tab(Autosave, Bench);

impl Tab {
    fn open(store: &Memory, own: Option<&str>, fragment: &str) -> Self {
        let (autosave, opening) = Autosave::open(store, own.map(String::from), fragment);
        Self(autosave, Bench::new(opening.design.unwrap_or_default()))
    }

    fn write(&mut self, store: &Memory, text: &str, now_ms: u64) -> Result<(), &'static str> {
        self.1.clear();
        self.1.type_text(text);
        self.0.save(store, &self.1, now_ms, 0)
    }
}

fn drafts(store: &Memory) -> Vec<String> {
    storage::drafts(store).into_iter().map(|it| top(&Bench::new(it.design.unwrap()))).collect()
}

#[test]
fn links_and_other_tabs_never_replace_work() {
    let store = Memory::default();
    let mut first = Tab::open(&store, None, "");
    first.write(&store, "mine", 1).unwrap();
    let mut duplicate = Tab::open(&store, first.0.key(), "");
    assert_eq!(top(&duplicate.1), "mine");
    duplicate.write(&store, "copy", 2).unwrap();
    first.write(&store, "mine 2", 3).unwrap();
    let mut linked = Tab::open(&store, first.0.key(), &typed("theirs").design().still_link());
    assert_eq!(top(&linked.1), "theirs");
    linked.write(&store, "theirs 2", 4).unwrap();
    assert_eq!(drafts(&store), ["theirs 2", "mine 2", "copy"]);
}

#[test]
fn a_damaged_link_complains_and_shows_the_saved_work() {
    let store = Memory::default();
    Tab::open(&store, None, "").write(&store, "mine", 1).unwrap();
    let opening = Autosave::open(&store, None, "v1.AAAA").1;
    assert!(opening.complaint.is_some());
    assert_eq!(top(&Bench::new(opening.design.unwrap())), "mine");
}

#[test]
fn full_storage_is_reported_and_keeps_what_it_has() {
    let store = Memory::default();
    let mut tab = Tab::open(&store, None, "");
    tab.write(&store, "saved", 1).unwrap();
    store.is_full.set(true);
    assert!(tab.write(&store, "more", 2).unwrap_err().contains("not being saved"));
    assert_eq!((drafts(&store), top(&tab.1)), (vec!["saved".into()], "more".into()));
}

#[test]
fn old_drafts_make_room_and_the_shelf_does_not() {
    let store = Memory::default();
    storage::shelve(&store, " <b>clock ", &typed("12:00").design()).unwrap();
    (0..50).for_each(|at| Tab::open(&store, None, "").write(&store, &at.to_string(), at).unwrap());
    assert_eq!((drafts(&store).len(), drafts(&store)[0].as_str()), (MAX_DRAFTS, "49"));
    assert_eq!(storage::shelf(&store)[0].name, "<b>clock");
}

#[test]
fn a_tab_with_a_version_1_draft_and_address_carries_on_with_all_of_it() {
    let (store, key) = (Memory::default(), "dotglass.draft.1-0");
    store.set(key, include_str!("../fixtures/v1.dotglass.json"));
    let address = storage::drafts(&store).remove(0).design.unwrap().played_link().unwrap();
    assert!(address.starts_with("v1."));
    assert_eq!(Tab::open(&store, Some(key), &address).1.frames().0.len(), 2);
}
