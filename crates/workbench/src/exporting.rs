//! The code for a design, and trying it as a sketch.

use crate::Bench;
use crate::history::Edit;
use dotglass_emulator::Font;
use dotglass_glyph::{
    Cursor, Field, Format, Glyph, Hookup, Interface, Kind, Notation, export_arrays, export_program,
    export_trial, field_keys,
};
use dotglass_scene::Language;

/// A field whose value the running sketch takes from `Serial`, as `key=value`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Control {
    /// The screen that it is on.
    pub screen: usize,
    /// The word that the sketch knows it by.
    pub key: String,
    /// The field.
    pub field: Field,
}

impl Control {
    /// The least and the most that a slider for it offers, and its step.
    pub fn range(&self) -> [f64; 3] {
        let (field, places) = (&self.field, i32::from(self.field.decimals()));
        if field.kind == Kind::Bar {
            return [0.0, 100.0, 1.0];
        }
        let step = 0.1f64.powi(places);
        let sample = f64::from(field.number().unwrap_or(0)) * step;
        let digits = i32::from(field.width) - places - places.min(1);
        let fitting = |digits: i32| (10f64.powi(digits.max(0)) - step).max(0.0);
        let scale = 10f64.powf((sample.abs() + 1.0).log10().ceil().max(2.0));
        let least =
            if places > 0 && digits > 1 { -fitting(digits - 1).min(scale / 5.0) } else { 0.0 };
        [least.min(sample), fitting(digits).min(scale).max(sample), step]
    }
}

impl Bench {
    /// The address and pins that exports use. The address is the display's own until one is set.
    pub fn hookup(&self) -> Hookup {
        let own = self.state().config.address;
        Hookup { address: self.work.hookup.address.or(own), ..self.work.hookup }
    }

    /// Changes the address or pins that exports use. What is out of range is left as it was.
    pub fn set_hookup(&mut self, change: impl FnOnce(&mut Hookup)) {
        let mut hookup = self.work.hookup;
        change(&mut hookup);
        if hookup.is_in_range() && hookup != self.work.hookup {
            self.note(Edit::Single);
            self.work.hookup = hookup;
        }
    }

    fn interface(&self) -> Result<Interface, String> {
        if let Some(trouble) = self.layouts.iter().find_map(|layout| layout.trouble()) {
            return Err(format!("{trouble} Mend that first."));
        }
        let studio = self.studio();
        Ok(Interface {
            module: studio.module,
            rom: self.state().config.rom,
            is_tall: studio.font == Font::Tall,
            hookup: self.hookup(),
            screens: self.layouts.iter().map(|layout| layout.screen.clone()).collect(),
            cursor: Cursor::of(self.state())
                .filter(|_| self.is_screen_shown() && studio.is_simple()),
            frame_ms: studio.frame_ms,
        })
    }

    /// All that is drawn: the bank, and then the parts of pictures and bars.
    fn all_glyphs(&self) -> Vec<Glyph> {
        let (studio, mut all) = (self.studio(), Vec::<Glyph>::new());
        for id in self.tiles() {
            if !studio.glyph(id).is_blank() || studio.is_placed(id) {
                all.push(Glyph {
                    slot: self.slot_of(id),
                    ..studio.glyph(id).glyph(studio.height())
                });
            }
        }
        for layout in &self.layouts {
            let is_part = |it: &&Glyph| layout.slots.values().all(|&slot| Some(slot) != it.slot);
            for part in layout.screen.glyphs.iter().filter(is_part) {
                if all.iter().all(|known| (&known.name, &known.rows) != (&part.name, &part.rows)) {
                    all.push(part.clone());
                }
            }
        }
        all
    }

    /// The glyphs' arrays. A format that gives each a slot gets those of the open screen.
    ///
    /// # Errors
    /// If nothing is drawn.
    pub fn arrays(&self, format: Format, notation: Notation) -> Result<String, String> {
        let glyphs = if format.has_slots() {
            self.layout().screen.glyphs.clone()
        } else {
            self.all_glyphs()
        };
        if glyphs.is_empty() {
            return Err("Draw a glyph, and its array appears here.".into());
        }
        Ok(export_arrays(&glyphs, format, notation))
    }

    /// A program that shows the whole design.
    ///
    /// # Errors
    /// If a screen needs too many slots, or the format cannot drive this display.
    pub fn program(&self, format: Format, notation: Notation) -> Result<String, String> {
        export_program(&self.interface()?, format, notation)
    }

    /// Puts the Arduino program in the sketch's editor, and runs it.
    ///
    /// # Errors
    /// As [`Bench::program`].
    pub fn open_as_sketch(&mut self, has_backpack: bool, notation: Notation) -> Result<(), String> {
        self.finish_welcome();
        let source = export_trial(&self.interface()?, has_backpack, notation, self.studio().open)?;
        self.open_source(Language::Sketch, &source);
        Ok(())
    }

    /// The screens' names and the fields, as far as the running sketch takes them from `Serial`.
    pub fn controls(&self) -> Option<(Vec<String>, Vec<Control>)> {
        let source = self.work.source(Language::Sketch);
        let takes = |key: &str| source.contains(&format!("key == \"{key}\""));
        if !self.is_sketch_running() || self.mirror.is_some() || !takes("screen") {
            return None;
        }
        let screens = Vec::from_iter(self.layouts.iter().map(|layout| layout.screen.clone()));
        let mut controls = Vec::new();
        for (screen, keys) in field_keys(&screens).into_iter().enumerate() {
            let fields = keys.into_iter().zip(screens[screen].fields.clone());
            controls.extend(fields.filter(|(key, _)| takes(key)).map(|(key, field)| Control {
                screen,
                key,
                field,
            }));
        }
        Some((screens.into_iter().map(|screen| screen.name).collect(), controls))
    }
}
