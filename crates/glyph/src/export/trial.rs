//! A sketch whose screen and values are set through `Serial`.

use super::arduino::{Sketch, type_of};
use super::names::c_string;
use super::plan::Page;
use super::setter::Setter;
use super::template::fill;
use crate::Kind;

pub(super) fn program(sketch: &Sketch, arrays: &str, first: usize) -> String {
    let (plan, rom) = (sketch.plan, sketch.plan.interface.rom);
    let on_each_screen = |indent: &str, calls: &dyn Fn(&Page) -> Vec<String>| -> String {
        let line = |at: usize, call| format!("{indent}if (shownScreen == {at}) {call};\n");
        let pages = plan.pages.iter().enumerate();
        pages.flat_map(|(at, page)| calls(page).into_iter().map(move |it| line(at, it))).collect()
    };
    let variable = |it: &Setter| {
        format!("{} {} = {};\n", type_of(it.field.kind), it.variable, it.sample(rom, c_string))
    };
    let read = |Setter { key, variable, field, .. }: &Setter| {
        let conversion = match field.kind {
            Kind::Text => "",
            Kind::Decimals => ".toFloat()",
            Kind::Integer | Kind::Bar => ".toInt()",
        };
        format!("    if (key == \"{key}\") {variable} = value{conversion};\n")
    };
    let prints = on_each_screen("  ", &|page| {
        page.setters.iter().map(|it| format!("{}({})", it.name, it.variable)).collect()
    });
    let shows = on_each_screen("  ", &|page| vec![format!("{}()", page.show.name)]);
    let mut animation = on_each_screen("    ", &|page| {
        page.animate.iter().map(|it| format!("{}(shownFrame)", it.name)).collect()
    });
    if !animation.is_empty() {
        let frame = format!("millis() / {}", plan.interface.frame_ms);
        animation = format!(
            "  static unsigned long shownFrame;\n  if (shownFrame != {frame}) {{\n    shownFrame = {frame};\n{animation}  }}\n"
        );
    }
    let number = plan.setters().find(|it| it.field.kind != Kind::Text);
    let example = number.map(|it| format!(" or {}={}", it.key, it.field.digits()));
    let values = [
        ("variables", plan.setters().map(variable).collect()),
        ("prints", prints),
        ("shows", shows),
        ("example", example.unwrap_or_default()),
        ("reads", plan.setters().map(read).collect()),
        ("animation", animation),
    ];
    let values = values.each_ref().map(|(name, value)| (*name, value.as_str()));
    let (functions, again) =
        include_str!("../../templates/trial.ino").split_once("@@\n").unwrap_or_default();
    let once = format!("  Serial.begin(9600);\n  showScreen({first});\n");
    sketch.around(arrays, &(fill(functions, &values) + "\n"), &once, &fill(again, &values))
}
