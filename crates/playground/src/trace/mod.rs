//! The Trace tab.

mod capture;
mod list;

use crate::app::App;
use crate::files::Kind;
use crate::host;
use crate::reactive::derived;
use crate::tag::{View, keyed, live, nothing, several, tag};
use crate::widgets::{button, file_button, group, note};
use dotglass_emulator::Bus;
use dotglass_workbench::waveform::Waveform;

/// The diagram's column and lane, and the room for its labels.
const COLUMN: usize = 58;
const LANE: usize = 28;
const MARGIN: usize = 40;

pub fn tab(app: App) -> View {
    let count = app.watch(|bench| match bench.timeline().numbers() {
        numbers if numbers.start > 0 => format!("The last 100,000 of {} transfers", numbers.end),
        numbers => format!("{} transfer{}", numbers.end, if numbers.end == 1 { "" } else { "s" }),
    });
    let export = move || {
        host::download("trace.lcd", &app.peek(|bench| bench.timeline().script(bench.state())))
    };
    let actions = vec![
        button("Export as a script").on(export),
        file_button(app, "Open a capture…", "", Kind::Capture),
    ];
    let top = group("row apart centred", vec![note("title", count), group("row", actions)]);
    group("stack", vec![top, capture::form(app), list::list(app), detail(app)])
}

fn detail(app: App) -> View {
    let visited = app.watch(|bench| {
        let (number, state) = bench.timeline().visited()?;
        let caused = bench
            .findings()
            .into_iter()
            .filter(|it| it.site.is_some_and(|site| site.transfer == number));
        let said = Vec::from_iter(caused.map(|it| (it.severity().name(), it.message())));
        Some((Waveform::of(bench.timeline(), number, state.config.bus != Bus::EightBit)?, said))
    });
    keyed(derived(move || visited.read().is_some()), move |is_visiting| {
        if !is_visiting {
            return note(
                "hint",
                "Select a transfer to see the display and its memory as they were then. Or drop a logic analyser's CSV or VCD here, up to 64 MB.",
            );
        }
        let finding = |(severity, message)| note(&format!("finding {severity}"), message);
        let findings = live(move || {
            several(visited.get().into_iter().flat_map(|it| it.1).map(finding).collect())
        });
        let caption =
            derived(move || match visited.get().is_some_and(|it| it.0.times.is_empty()) {
                true => "This came as a whole byte. A driver would send it like this.".to_owned(),
                false => {
                    "A column for each change of level, with the time until the next.".to_owned()
                }
            });
        // The frame stays, and so keeps its scroll from one transfer to the next.
        let frame = tag("div")
            .class("waveform")
            .attr("tabindex", "0")
            .role("img", "The transfer's waveform");
        let drawing = live(move || visited.get().map_or_else(nothing, |it| diagram(it.0)));
        group("stack", vec![findings, frame.around(drawing), note("hint", caption)])
    })
}

fn diagram(Waveform { lines, data, times }: Waveform) -> View {
    let (mut labels, mut path) = (Vec::new(), String::new());
    let mut label = |x: usize, y: usize, text: String| {
        labels.push(tag("text").attr("x", &x.to_string()).attr("y", &y.to_string()).words(&text));
    };
    for (lane, (name, levels)) in lines.iter().enumerate() {
        let y = |is_high: bool| lane * LANE + if is_high { 6 } else { 22 };
        label(MARGIN / 2, lane * LANE + 18, (*name).into());
        path += &format!("M{MARGIN} {}", y(levels[0]));
        path.extend(levels.iter().map(|&level| format!("V{}h{COLUMN}", y(level))));
    }
    label(MARGIN / 2, 3 * LANE + 18, "DB".into());
    let mut x = MARGIN;
    for (value, columns) in data {
        let inner = columns * COLUMN - 8;
        path += &format!("M{x} {}l4 -8h{inner}l4 8l-4 8h-{inner}z", 3 * LANE + 14);
        label(x + columns * COLUMN / 2, 3 * LANE + 18, value);
        x += columns * COLUMN;
    }
    for (column, time) in times.into_iter().enumerate() {
        label(MARGIN + column * COLUMN + COLUMN / 2, 4 * LANE + 14, time);
    }
    labels.insert(0, tag("path").attr("d", &path).empty());
    let [width, height] = [x + 4, 4 * LANE + 22].map(|length| length.to_string());
    tag("svg").attr("width", &width).attr("height", &height).with(labels)
}
