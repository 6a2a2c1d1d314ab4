//! The bindings under `dotglass/glyphs`.

use crate::errors::{refusal, source_error};
use dotglass_emulator::Named;
use dotglass_glyph::{Glyph, Interface};
use dotglass_scene::Scene;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct FoundGlyph {
    name: String,
    rows: Vec<u8>,
    slot: Option<u8>,
    /// The slot, if the text itself gave it.
    stated_slot: Option<u8>,
    /// Why it may be other data, if it may.
    doubt: Option<String>,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Found {
    glyphs: Vec<FoundGlyph>,
    notes: Vec<String>,
}

/// The glyphs in a file, and then what may be glyphs. Throws a `SourceError`.
#[wasm_bindgen(js_name = findGlyphs)]
pub fn find_glyphs(bytes: &[u8]) -> Result<Ts<Found>, JsValue> {
    let import = dotglass_glyph::import_bytes(bytes)
        .map_err(|it| source_error(&it.to_string(), it.place.line, it.place.column))?;
    let found = |Glyph { name, rows, slot, .. }, stated_slot, doubt| FoundGlyph {
        name,
        rows,
        slot,
        stated_slot,
        doubt,
    };
    let sure = import.glyphs.into_iter().zip(import.stated_slots);
    let doubtful = import.doubtful.into_iter().map(|it| found(it.glyph, None, Some(it.reason)));
    let glyphs = sure.map(|(glyph, slot)| found(glyph, slot, None)).chain(doubtful).collect();
    Ok(Found { glyphs, notes: import.notes }.into_ts().map_err(JsError::from)?)
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CheckedGlyph {
    name: String,
    slot: Option<u8>,
    rows: Vec<u8>,
    later_frames: Vec<Vec<u8>>,
}

fn read(glyphs: Vec<Ts<CheckedGlyph>>) -> Result<Vec<Glyph>, JsError> {
    let one = |glyph: Ts<CheckedGlyph>| {
        let CheckedGlyph { name, slot, rows, later_frames } = glyph.to_rust()?;
        Ok(Glyph { name, slot, rows, later_frames })
    };
    glyphs.into_iter().map(one).collect()
}

#[wasm_bindgen(js_name = exportArrays)]
pub fn export_arrays(
    glyphs: Vec<Ts<CheckedGlyph>>,
    format: &str,
    notation: &str,
) -> Result<String, JsError> {
    let format = Named::parse(format).map_err(refusal)?;
    let notation = Named::parse(notation).map_err(refusal)?;
    Ok(dotglass_glyph::export_arrays(&read(glyphs)?, format, notation))
}

/// A program that shows a link's screen. `glyphs` take the place of the link's in their slots.
#[wasm_bindgen(js_name = exportProgram)]
pub fn export_program(
    glyphs: Vec<Ts<CheckedGlyph>>,
    format: &str,
    notation: &str,
    link: &str,
    frame_ms: u16,
) -> Result<String, JsError> {
    let format = Named::parse(format).map_err(refusal)?;
    let notation = Named::parse(notation).map_err(refusal)?;
    let scene = Scene::from_link(link).map_err(|cause| refusal(cause.message()))?;
    let (mut all, given) = (Glyph::all_in(&scene.state, &scene.names), read(glyphs)?);
    all.retain(|own| given.iter().all(|it| it.slot != own.slot));
    all.extend(given);
    dotglass_glyph::export_program(&Interface::of(&scene.state, all, frame_ms), format, notation)
        .map_err(refusal)
}
