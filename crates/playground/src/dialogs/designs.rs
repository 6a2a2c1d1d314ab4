//! The shelf, the drafts and project files.

use crate::app::App;
use crate::files::Kind;
use crate::host;
use crate::reactive::{Var, derived};
use crate::saving::{self, Browser};
use crate::tag::{View, live};
use crate::widgets::{Input, button, card_face, file_button, group, note, section, status};
use dotglass_workbench::storage::{self, Saved, Store};
use dotglass_workbench::{Bench, Design};
use reactive_graph::{signal::Trigger, traits::*};

pub fn dialog(app: App) -> View {
    saving::save(app);
    let (name, said, stored) = (Var::new(String::new()), Var::new(String::new()), Trigger::new());
    let verb = derived(move || {
        stored.track();
        let exists =
            storage::shelf(&Browser::local()).iter().any(|it| it.name == name.read().trim());
        String::from(if exists { "Replace" } else { "Save" })
    });
    let save = move || {
        let saved = storage::shelve(&Browser::local(), &name.get(), &app.peek(Bench::design));
        said.set(saved.map_or_else(String::from, |()| "Saved in this browser.".into()));
        stored.notify();
    };
    let entry = move |Saved { key, name, begun_ms, design }: Saved| {
        let title = begun_ms.map_or(name, |ms| host::time_of(ms as f64));
        let about = design.as_ref().map_or_else(String::clone, Design::summary);
        let is_sure = Var::new(false);
        let question = derived(move || {
            String::from(if is_sure.get() { "Delete for good?" } else { "Delete" })
        });
        let delete = button(question).class("plain").on(move || match is_sure.get() {
            false => _ = is_sure.set(true),
            true => {
                Browser::local().remove(&key);
                stored.notify();
            }
        });
        let face = card_face(&title, &about);
        let is_damaged = design.is_err();
        let open = button(format!("Open {title} {about}"))
            .class("card")
            .face(face)
            .disabled(is_damaged.into());
        group(
            "saved",
            vec![
                open.on(move || design.iter().for_each(|it| saving::replace(app, it.clone()))),
                delete,
            ],
        )
    };
    let list = move |read: fn(&dyn Store) -> Vec<Saved>, empty: &'static str| {
        live(move || {
            stored.track();
            match read(&Browser::local()) {
                all if all.is_empty() => note("hint", empty),
                all => group("stack tight", all.into_iter().map(entry).collect()),
            }
        })
    };
    let naming = vec![
        Input::text("Name this design", "", name).on(app, move |text| name.set(text)),
        button(verb).class("primary").on(save),
    ];
    let files = vec![
        button("Download project file").on(move || {
            host::download("design.dotglass.json", &app.peek(Bench::design).to_project())
        }),
        file_button(app, "Open project file…", ".json", Kind::Project),
        button("New blank design").on(move || saving::replace(app, Design::default())),
    ];
    let parts = vec![
        group("row", naming),
        status("hint", said),
        group("row", files),
        section(
            "Named",
            vec![list(storage::shelf, "Nothing yet. Named designs stay until you delete them.")],
        ),
        section("Saved as you worked (the last 40)", vec![list(storage::drafts, "Nothing yet.")]),
    ];
    group("stack", parts)
}
