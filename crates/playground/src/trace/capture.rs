//! Matching a capture's channels to the pins.

use crate::app::App;
use crate::reactive::derived;
use crate::tag::{View, live, nothing, several, tag};
use crate::widgets::{button, group, menu, status, titles};
use dotglass_capture::{Capture, Role, Wiring};
use dotglass_emulator::{Named, Start};

pub fn form(app: App) -> View {
    let channels = derived(move || {
        app.capture.get().map(|(capture, wiring)| (capture.channels.clone(), wiring.is_port()))
    });
    let lacking = derived(move || {
        app.capture
            .get()
            .and_then(|(capture, wiring)| wiring.events(&capture).err())
            .unwrap_or_default()
    });
    let change = move |edit: &dyn Fn(&mut Wiring, &Capture)| {
        if let Some((capture, mut wiring)) = app.capture.get() {
            edit(&mut wiring, &capture);
            _ = app.act(|bench| bench.show_capture(&capture, &wiring));
            app.capture.set(Some((capture, wiring)));
        }
    };
    let chosen = move |read: Box<dyn Fn(&Wiring) -> usize + Send + Sync>| {
        derived(move || app.capture.get().map_or(0, |it| read(&it.1)))
    };
    let matching = live(move || {
        let Some((channels, is_port)) = channels.get() else { return nothing() };
        let pin = |&role: &Role| {
            let titles = ["none".into()].into_iter().chain(channels.iter().cloned()).collect();
            menu(
                role.name(),
                titles,
                chosen(Box::new(move |it| it.channel(role).map_or(0, |at| at + 1))),
                move |index| {
                    change(&|wiring, capture| {
                        wiring.connect(role, index.checked_sub(1));
                        wiring.guess_start(capture);
                    });
                },
            )
        };
        let start = menu(
            "The display was",
            titles(&["already initialised", "just powered on"]),
            chosen(Box::new(|it| it.start.index())),
            move |at| {
                change(&|wiring, _| wiring.start = Start::ALL[at]);
            },
        );
        let actions = vec![
            start,
            button("Show again").on(move || change(&|_, _| {})),
            button("Close capture").on(move || app.capture.set(None)),
        ];
        let pins = group("channels", Role::ALL.iter().filter(|_| !is_port).map(pin).collect());
        group(
            "stack capture",
            vec![pins, status("finding warning", lacking), group("row", actions)],
        )
    });
    let progress = tag("progress")
        .attr("aria-label", "Reading the capture")
        .hidden(move || app.progress.get().is_none())
        .prop("value", move || app.progress.get().unwrap_or(0.0));
    several(vec![progress.empty(), matching])
}
