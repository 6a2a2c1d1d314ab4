//! The Glyphs tab.

mod export;
mod library;
mod pad;

use crate::app::{App, Dialog};
use crate::files::Kind;
use crate::reactive::{Var, derived};
use crate::tag::{View, keyed, live, tag, when};
use crate::widgets::{
    Input, button, dots, file_button, group, menu, note, section, segments, status, titles,
};
use dotglass_emulator::Font;
use dotglass_glyph::{Glyph, Operation};
use dotglass_workbench::{Bench, MAX_FRAMES, Picture, Surface};

pub fn tab(app: App) -> View {
    let surfaces = [Surface::Glyph, Surface::Picture];
    let chosen = derived(move || usize::from(app.surface.get() == Surface::Picture));
    let top = vec![
        segments("Draw", &["One glyph", "Across cells"], chosen, move |index| {
            app.surface.set(surfaces[index])
        }),
        button("Import code…").on(move || {
            crate::dialogs::read_pasted(app, "");
            app.dialog.set(Some(Dialog::Import));
        }),
    ];
    let body = keyed(app.surface.into(), move |surface| match surface {
        Surface::Glyph => one_glyph(app),
        Surface::Picture => across_cells(app),
    });
    group("stack", vec![group("row apart", top), body])
}

fn tools(app: App, surface: Surface) -> View {
    let all = [
        ("Shift left", "left", Operation::Shift(-1, 0)),
        ("Shift up", "up", Operation::Shift(0, -1)),
        ("Shift down", "down", Operation::Shift(0, 1)),
        ("Shift right", "right", Operation::Shift(1, 0)),
        ("Flip left to right", "mirror", Operation::Mirror),
        ("Flip top to bottom", "flip", Operation::Flip),
        ("Invert", "invert", Operation::Invert),
        ("Clear dots", "erase", Operation::Clear),
    ];
    let tool = |(label, icon, operation)| {
        button(String::from(label))
            .icon(icon)
            .on(app.does(move |bench| bench.operate(surface, operation)))
    };
    group("pad-tools", all.map(tool).into())
}

fn one_glyph(app: App) -> View {
    let glyphs = app.watch(Bench::glyphs);
    let slots = app.watch(|bench| Glyph::slots(bench.shown()));
    let selected = app.watch(Bench::slot);
    let slot = move |(index, slot): (usize, u8)| {
        let glyph = derived(move || glyphs.read().get(index).cloned().unwrap_or_default());
        let label =
            derived(move || format!("Slot {slot} {}", glyph.read().name).trim_end().to_owned());
        let face = vec![
            dots(derived(move || glyph.read().rows.clone())),
            tag("span").words(&slot.to_string()),
        ];
        button(label)
            .class("tile")
            .face(face)
            .pressed(derived(move || selected.get() == slot))
            .on(app.does(move |bench| bench.select_slot(slot)))
    };
    let strip =
        live(move || group("slots", slots.get().into_iter().enumerate().map(slot).collect()));
    let to_slot = move |label, act: fn(&mut Bench, u8)| {
        live(move || {
            let all = slots.get();
            let titles = ["Slot…".into()]
                .into_iter()
                .chain(all.iter().map(|slot| format!("Slot {slot}")))
                .collect();
            menu(label, titles, 0.into(), move |index| {
                app.act(|bench| act(bench, all[index.max(1) - 1]))
            })
        })
    };
    let name = app.watch(|bench| bench.work().names[usize::from(bench.slot())].clone());
    let font = derived(move || usize::from(slots.read().len() < 8));
    let details = vec![
        Input::text("Name", "unnamed", name)
            .on(app, move |name| app.act(|bench| bench.rename(&name))),
        button("Put on screen").on(app.does(|bench| bench.insert(bench.slot()))),
        to_slot("Copy to", Bench::copy_to),
        to_slot("Swap with", Bench::swap_with),
        menu("Font", titles(&["5×8", "5×10, one line"]), font, move |at| {
            app.attempt(|bench| bench.set_font([Font::Short, Font::Tall][at]))
        }),
    ];
    let drawing = group("drawing", vec![pad::pad(app, Surface::Glyph), tools(app, Surface::Glyph)]);
    let parts = vec![
        strip,
        group("studio", vec![drawing, export::export(app)]),
        group("row", details),
        animation(app),
        library::library(app),
    ];
    group("stack", parts)
}

fn animation(app: App) -> View {
    let frames = app.watch(Bench::frames);
    let count = derived(move || frames.read().0.len());
    let frame = move |index: usize| {
        let rows = derived(move || frames.read().0.get(index).cloned().unwrap_or_default());
        let is_edited = derived(move || frames.read().1 == index);
        button(format!("Frame {}", index + 1))
            .class("tile")
            .face(vec![dots(rows)])
            .pressed(is_edited)
            .on(app.does(move |bench| bench.select_frame(index)))
    };
    let playing = move || {
        let is_playing = app.watch(Bench::is_animating);
        let pace = app.watch(|bench| bench.work().frame_ms.to_string());
        let controls = vec![
            button("Play on the glass")
                .pressed(is_playing)
                .on(app.does(|bench| bench.set_animating(!bench.is_animating()))),
            Input::range("Time for each frame", ["50", "2000", "50"], pace)
                .on(app, move |ms| app.act(|bench| bench.set_frame_ms(ms.parse().unwrap_or(0)))),
            note("hint figure", derived(move || format!("{} ms", pace.get()))),
        ];
        group("row", controls)
    };
    let strip = vec![
        live(move || group("frames", (0..count.get()).map(frame).collect())),
        button("Add frame")
            .disabled(derived(move || count.get() == MAX_FRAMES))
            .on(app.does(Bench::add_frame)),
        button("Remove frame")
            .disabled(derived(move || count.get() == 1))
            .on(app.does(Bench::remove_frame)),
    ];
    section(
        "Animation",
        vec![
            group("row centred", strip),
            when(app.watch(|bench| bench.work().is_animated()), playing),
        ],
    )
}

fn across_cells(app: App) -> View {
    let size = app.watch(|bench| bench.work().picture.size(bench.state().config.module));
    let cells = move |label, axis: usize| {
        let titles = (1..=Picture::MAX_SIZE[axis]).map(|count| count.to_string()).collect();
        menu(label, titles, derived(move || usize::from(size.get()[axis]) - 1), move |index| {
            let mut size = size.get();
            size[axis] = index as u8 + 1;
            app.act(|bench| bench.resize_picture(size));
        })
    };
    let count = app.watch(|bench| {
        let [needed, free] = bench.picture_slots();
        let others = if free < 8 { format!(", and other glyphs hold {}", 8 - free) } else { String::new() };
        let over = " Some cells cannot show yet. Your drawing is kept: make cells blank or alike, or clear another glyph.";
        format!("{needed} of 8 slots{others}.{}", if needed > free { over } else { "" })
    });
    let threshold = Var::new(String::from("128"));
    let slider = move || {
        Input::range("Threshold", ["1", "255", "1"], threshold).on(app, move |level| {
            if let Some(image) = &*app.image.peek() {
                app.act(|bench| bench.trace_image(image, level.parse().unwrap_or(0)));
            }
            threshold.set(level);
        })
    };
    let controls = vec![
        cells("Cells across", 0),
        cells("Cells down", 1),
        file_button(app, "Start from an image…", "image/*", Kind::Image),
        when(derived(move || app.image.read().is_some()), slider),
    ];
    let drawing =
        group("drawing wide", vec![pad::pad(app, Surface::Picture), tools(app, Surface::Picture)]);
    let hint =
        note("hint", "Equal cells share a slot, and cells that match a ROM character take none.");
    group(
        "stack",
        vec![group("row", controls), drawing, status("count", count), hint, export::export(app)],
    )
}
