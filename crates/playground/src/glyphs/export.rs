//! The code for what is drawn.

use crate::app::App;
use crate::host;
use crate::reactive::derived;
use crate::tag::{View, keyed, when};
use crate::widgets::{button, choice, code, copy_button, group, note, segments, titles};
use dotglass_emulator::Named;
use dotglass_glyph::Format;

pub fn export(app: App) -> View {
    let (format, notation, is_whole) = app.export;
    let written =
        app.watch(move |bench| bench.design().code(format.get(), notation.get(), is_whole.get()));
    let text = derived(move || written.get().unwrap_or_else(|reason| reason));
    let is_refused = derived(move || written.read().is_err());
    let menus = vec![
        choice("Language", Format::ALL.iter().map(|it| it.title().into()).collect(), format),
        choice("Numbers", titles(&["Binary", "Hex", "Decimal"]), notation),
    ];
    let save = move || host::download(&format!("lcd.{}", format.get().extension()), &text.get());
    let extent = derived(move || usize::from(is_whole.get()));
    let actions = vec![
        segments("Write", &["Arrays", "Whole program"], extent, move |index| {
            is_whole.set(index == 1)
        }),
        when(derived(move || !is_refused.get()), move || {
            let download = button("Download").icon("download").on(save);
            group("row", vec![download, copy_button(app, "Copy", text)])
        }),
    ];
    let listing = keyed(is_refused, move |is_refused| {
        if is_refused {
            note("listing empty", text)
        } else {
            group("listing", vec![code("Code", text)])
        }
    });
    group("export", vec![group("row", menus), listing, group("row apart", actions)])
}
