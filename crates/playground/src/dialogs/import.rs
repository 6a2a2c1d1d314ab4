//! Reading glyphs from code, and choosing their slots.

use crate::app::{App, Tab};
use crate::browser::handler_of;
use crate::files::Kind;
use crate::host;
use crate::reactive::{Var, derived, spawn};
use crate::tag::{View, keyed, nothing, several, tag};
use crate::widgets::{button, dots, field, file_button, group, menu, note, status};
use dotglass_glyph::{Glyph, Import};
use dotglass_workbench::Surface;
use web_sys::{Event, HtmlTextAreaElement};

/// Blank text clears what was found.
pub fn read_pasted(app: App, text: &str) {
    app.pasted.set(text.into());
    if text.trim().is_empty() {
        app.import.set(None);
        return;
    }
    let text = text.to_owned();
    spawn(async move {
        let found = host::import(&text.as_str().into()).await;
        // The text may have changed while the importer loaded.
        if *app.pasted.peek() == text {
            app.import.set(Some(found));
        }
    });
}

pub fn dialog(app: App) -> View {
    let mistake = derived(move || app.import.get().and_then(Result::err).unwrap_or_default());
    let found = keyed(derived(move || app.import.get().and_then(Result::ok)), move |found| {
        found.map_or_else(nothing, |found| choose(app, found))
    });
    let typed =
        move |event: Event| read_pasted(app, &handler_of::<HtmlTextAreaElement>(&event).value());
    let area = tag("textarea").attr("rows", "6").attr("spellcheck", "false").attr("autofocus", "");
    let label = "Paste code in any language, a whole sketch, or rows of # and dots";
    several(vec![
        field("field", label, area.on("input", typed).empty()),
        group("row", vec![file_button(app, "Choose a file…", "", Kind::Glyphs)]),
        status("finding error", mistake),
        found,
    ])
}

fn choose(app: App, Import { glyphs, notes }: Import) -> View {
    let slots = Var::new(Vec::from_iter(glyphs.iter().map(|glyph| glyph.slot)));
    let entry = |(index, glyph): (usize, &Glyph)| {
        let titles = ["Leave out".into()]
            .into_iter()
            .chain((0..8).map(|slot| format!("Slot {slot}")))
            .collect();
        let chosen = derived(move || slots.read()[index].map_or(0, |slot| usize::from(slot) + 1));
        let slot = menu("Put in", titles, chosen, move |at| {
            let mut all = slots.get();
            all[index] = (at as u8).checked_sub(1);
            slots.set(all)
        });
        let name = if glyph.name.is_empty() { "unnamed" } else { &glyph.name };
        group(
            "found",
            vec![dots(glyph.rows.clone()), group("", vec![note("title", name.to_owned()), slot])],
        )
    };
    let entries = group("cards", glyphs.iter().enumerate().map(entry).collect());
    let count = derived(move || slots.read().iter().flatten().count());
    let hint = if glyphs.len() > 1 {
        "The display has eight slots. Glyphs that share one become the frames of an animation."
    } else {
        ""
    };
    let label = derived(move || {
        format!("Import {} glyph{}", count.get(), if count.get() == 1 { "" } else { "s" })
    });
    let take =
        button(label).class("primary").disabled(derived(move || count.get() == 0)).on(move || {
            let placed = Vec::from_iter(
                glyphs.iter().zip(slots.get()).map(|(glyph, slot)| Glyph { slot, ..glyph.clone() }),
            );
            app.act(|bench| bench.take_glyphs(&placed));
            app.surface.set(Surface::Glyph);
            app.tab.set(Tab::Glyphs);
            app.dialog.set(None);
        });
    let notes = notes.into_iter().map(|text| note("finding", text));
    group("stack", notes.chain([entries, note("hint", hint), group("row", vec![take])]).collect())
}
