//! Under the glass: its knobs, a sketch's controls, and what is wrong.

use crate::app::{App, Tab};
use crate::reactive::derived;
use crate::tag::{View, decimal, keyed, live, nothing, several, tag, when, words};
use crate::widgets::{Input, button, dots, group, menu, note, titles};
use dotglass_emulator::{Config, Finding, Module, Named};
use dotglass_render::{Framing, Look, Theme};
use dotglass_workbench::Bench;

/// A menu for one of the display's options.
pub fn setting<T: Named>(
    app: App,
    label: &'static str,
    name: &'static str,
    titles: Vec<String>,
    read: fn(&Config) -> T,
) -> View {
    let chosen = app.watch(move |bench| read(&bench.state().config).index());
    menu(label, titles, chosen, move |index| {
        app.attempt(|bench| bench.configure(name, T::NAMES[index]))
    })
}

fn dress(app: App, name: &str, value: &str) {
    app.attempt(|bench| bench.dress(name, value).inspect(|()| bench.finish_step()));
}

pub fn beneath(app: App) -> View {
    let title = |module: &&Module| match module.name.replace('x', "×").replace('-', ", ") {
        part if part.starts_with(|first: char| first.is_ascii_alphabetic()) => {
            format!("{part} ({}×{})", module.columns, module.rows)
        }
        size => size,
    };
    let swatch = |&theme: &Theme| {
        let face = vec![tag("span").attr("data-look", theme.name()).empty()];
        let is_worn = app
            .watch(move |bench| bench.work().look.theme_for(bench.state().config.module) == theme);
        button(format!("Colour: {}", theme.name()))
            .class("swatch")
            .face(face)
            .pressed(is_worn)
            .on(move || dress(app, "look", theme.name()))
    };
    let contrast = app.watch(|bench| decimal(f64::from(bench.state().contrast_mv) / 1000.0));
    let is_lit = app.watch(|bench| bench.state().backlight);
    let knobs = vec![
        setting(app, "Module", "module", <&Module>::ALL.iter().map(title).collect(), |it| {
            it.module
        }),
        group("swatches", Theme::ALL[1..].iter().map(swatch).collect()),
        Input::range("Contrast (VO)", ["2.5", "6.5", "0.05"], contrast)
            .on(app, move |volts| app.attempt(|bench| bench.dress("contrast", &volts))),
        button("Backlight")
            .pressed(is_lit)
            .on(move || dress(app, "backlight", if is_lit.get() { "off" } else { "on" })),
    ];
    let hint = vec![
        note("hint", "Click a cell and type."),
        button("Clear screen").class("plain").on(app.does(Bench::clear)),
    ];
    let more = vec![tag("summary").words("Framing and custom colours"), colours(app)];
    let parts = vec![
        group("row apart", hint),
        tag("div").attr("id", "sketch-panel").empty(),
        missing(app),
        doctor(app),
        group("row knobs", knobs),
        tag("details").with(more),
    ];
    group("beneath", parts)
}

fn colours(app: App) -> View {
    let colour = |label, name: &'static str, read: fn(Look, &Module) -> dotglass_render::Rgb| {
        let value =
            app.watch(move |bench| read(bench.work().look, bench.state().config.module).css());
        Input { kind: "color", ..Input::text(label, "", value) }
            .on(app, move |css| app.attempt(|bench| bench.dress(name, &css)))
    };
    let framing = app.watch(|bench| bench.work().look.framing.index());
    let fades = app.watch(|bench| bench.work().look.fade);
    let controls = vec![
        menu(
            "Show",
            titles(&["Glass and bezel", "Dots only", "Whole board"]),
            framing,
            move |at| dress(app, "frame", Framing::NAMES[at]),
        ),
        colour("Light", "backlight", |look, module| {
            let palette = look.palette(module, true);
            look.light.unwrap_or(if palette.negative { palette.dots } else { palette.glass })
        }),
        colour("Glass", "glass-color", |look, module| look.palette(module, true).glass),
        colour("Dots", "dot-color", |look, module| look.palette(module, true).dots),
        button("Dots fade")
            .pressed(fades)
            .on(move || dress(app, "fade", if fades.get() { "off" } else { "on" })),
    ];
    group("row", controls)
}

fn missing(app: App) -> View {
    let letters = app.watch(Bench::missing_letters);
    let offer = move |(letter, rows): (char, Option<[u8; 8]>)| {
        let label = if rows.is_some() {
            format!("Make {letter} a glyph")
        } else {
            format!("Draw {letter} yourself")
        };
        let face = vec![rows.map_or_else(nothing, |rows| dots(rows.to_vec())), words(&label)];
        button(label).face(face).on(move || {
            app.attempt(|bench| bench.supply(letter));
            if rows.is_none() {
                app.tab.set(Tab::Glyphs);
            }
        })
    };
    live(move || match letters.get() {
        letters if letters.is_empty() => nothing(),
        letters => {
            let why = note("", "The ROM lacks some of what you typed, which shows as “?”.");
            group(
                "finding missing",
                vec![why, group("row", letters.into_iter().take(8).map(offer).collect())],
            )
        }
    })
}

fn doctor(app: App) -> View {
    let findings = app.watch(Bench::findings);
    // A count that keeps growing must not rebuild the button under the pointer.
    let kinds = derived(move || {
        Vec::from_iter(findings.read().iter().map(|it| (it.code(), it.site, it.severity())))
    });
    let entry = move |(code, site, severity): (
        &'static str,
        Option<dotglass_emulator::Site>,
        dotglass_emulator::Severity,
    )| {
        let counted = |it: &Finding| match it.count {
            ..2 => it.message(),
            count => format!("{} ({count} times)", it.message()),
        };
        let text = derived(move || {
            findings.read().iter().find(|it| it.code() == code).map(counted).unwrap_or_default()
        });
        let cause = site.map(|site| {
            let label = if site.line > 0 {
                format!("Show the cause (line {})", site.line)
            } else {
                "Show the cause".into()
            };
            button(label).class("plain").on(move || {
                app.act(|bench| bench.visit(Some(site.transfer)));
                app.tab.set(Tab::Trace);
            })
        });
        let said =
            vec![tag("b").words(severity.name()), words(" "), live(move || words(&text.read()))];
        let item = tag("li").class(&format!("finding {}", severity.name()));
        item.with(vec![tag("p").with(said), cause.unwrap_or_else(nothing)])
    };
    let hint = app.watch(|bench| String::from(bench.hint().unwrap_or_default()));
    let can_forget = app.watch(|bench| {
        bench.work().program.is_none() && bench.findings().iter().any(|it| it.site.is_some())
    });
    let list = keyed(kinds, move |kinds| {
        let list = tag("ul").class("findings").attr("aria-label", "What the doctor found");
        list.with(kinds.into_iter().map(entry).collect())
    });
    let forget =
        move || button("Forget these findings").class("plain").on(app.does(Bench::clear_findings));
    several(vec![list, when(can_forget, forget), note("finding", hint)])
}
