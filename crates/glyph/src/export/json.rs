//! JSON, for people's own tools.

use super::arrays::Array;
use super::names::Names;
use super::plan::{Plan, indented};
use super::{Format, Screen};
use crate::Field;
use dotglass_emulator::Named;

fn string(text: &str) -> String {
    let escape = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        // With < escaped, the JSON is safe inside a script tag too.
        ..' ' | '<' => format!("\\u{:04x}", u32::from(character)),
        _ => character.into(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

fn list(key: &str, items: impl Iterator<Item = String>) -> String {
    let items = Vec::from_iter(items.map(|it| format!("\n{}", indented(&it, "    ").trim_end())));
    format!("  \"{key}\": [{}\n  ]", items.join(","))
}

fn object(members: &[String]) -> String {
    format!("{{\n{}\n}}\n", members.join(",\n"))
}

pub(super) fn glyphs(arrays: &[Array]) -> String {
    let glyph = |Array { title, slot, frame, rows, .. }: &Array| {
        let frame = if *frame > 0 { format!(" \"frame\": {frame},") } else { String::new() };
        format!("{{ \"name\": {}, \"slot\": {slot},{frame} \"rows\": {rows:?} }}", string(title))
    };
    list("glyphs", arrays.iter().map(glyph))
}

fn codes(screen: &Screen) -> String {
    list("codes", screen.codes.iter().map(|row| format!("{row:?}")))
}

fn field(field: &Field) -> String {
    let Field { cell: [column, row], width, .. } = field;
    let [name, sample] = [&field.name, &field.sample].map(|it| string(it));
    let (kind, places, align) = (field.kind.name(), field.decimals(), field.align.name());
    format!(
        r#"{{ "name": {name}, "column": {column}, "row": {row}, "width": {width}, "kind": "{kind}", "places": {places}, "align": "{align}", "sample": {sample} }}"#
    )
}

fn screen(screen: &Screen) -> String {
    let mut names = Names::new(Format::Json);
    let frames = |(index, glyph)| Array::frames(glyph, index, &mut names);
    let arrays = Vec::from_iter(screen.glyphs.iter().enumerate().flat_map(frames));
    let mut members = vec![
        format!("  \"name\": {}", string(&screen.name)),
        glyphs(&arrays),
        codes(screen),
        list("fields", screen.fields.iter().map(field)),
    ];
    if screen.fields.iter().any(|field| field.kind == crate::Kind::Bar) {
        members.push(format!("  \"bar\": {:?}", screen.bar));
    }
    object(&members)
}

pub(super) fn document(plan: &Plan) -> String {
    let interface = plan.interface;
    let (module, rom) = (interface.module.name, interface.rom.name());
    let mut members = vec![format!("  \"module\": \"{module}\",\n  \"rom\": \"{rom}\"")];
    if interface.is_flat() {
        members.extend([glyphs(&plan.arrays), codes(&interface.screens[0])]);
    } else {
        members.push(list("screens", interface.screens.iter().map(screen)));
    }
    members.extend(interface.cursor.map(|cursor| {
        let ([column, row], underline, blink) = (cursor.cell, cursor.underline, cursor.blink);
        format!(r#"  "cursor": {{ "column": {column}, "row": {row}, "underline": {underline}, "blink": {blink} }}"#)
    }));
    if plan.arrays.iter().any(|array| array.frame > 0) {
        members.push(format!("  \"frameMs\": {}", interface.frame_ms));
    }
    object(&members)
}
