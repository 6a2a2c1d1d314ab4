//! One display, with the script that it is playing.

use super::records::{Finding, Info, Status, Transfer};
use crate::errors::{refusal, source_error};
use dotglass_emulator::{Event, Lcd, Named, Pins, State};
use dotglass_render::{Look, extent};
use dotglass_scene::settings::{self, Appearance};
use dotglass_scene::{Packed, Player, Program, Scene, Script, ScriptError};
use js_sys::Error;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What an `Lcd` wraps. Times are nanoseconds.
#[wasm_bindgen]
pub struct Core {
    pub(super) lcd: Lcd,
    pub(super) look: Look,
    /// What it was made from, for the look, names and program that a link had.
    origin: Scene,
    player: Option<Player>,
}

impl Core {
    pub(super) fn new(origin: Scene) -> Result<Self, JsError> {
        let lcd = Lcd::restore(origin.state).map_err(|cause| refusal(cause.message()))?;
        Ok(Self { lcd, look: origin.look, origin, player: None })
    }

    fn scene(&self) -> Scene {
        // The project is left out, as its screens no longer need match the display.
        Scene { state: *self.lcd.state(), look: self.look, project: None, ..self.origin.clone() }
    }

    fn change_appearance(&mut self, part: Appearance, value: &str) -> Result<(), JsError> {
        settings::set_appearance(&mut self.look, &mut self.lcd, part, value).map_err(refusal)
    }

    fn run(&mut self, script: Result<Script, ScriptError>) -> Result<(), Error> {
        script.and_then(|script| script.run(&mut self.lcd)).map_err(script_error)
    }

    fn off_the_glass(&self, column: u8, row: u8) -> JsError {
        let module = self.lcd.state().config.module;
        refusal(format!(
            "There is no column {column}, row {row} on a {}×{} display. Both count from 0.",
            module.columns, module.rows
        ))
    }
}

fn script_error(mistake: ScriptError) -> Error {
    source_error(&mistake.message(), mistake.line, mistake.column)
}

/// Bytes, wires and time.
#[wasm_bindgen]
impl Core {
    /// Goes back to the state that the `start` option names.
    pub fn restart(&mut self) {
        self.lcd.restart();
    }

    #[wasm_bindgen(js_name = writeCommand)]
    pub fn write_command(&mut self, byte: u8) {
        self.lcd.command(byte);
    }

    #[wasm_bindgen(js_name = writeData)]
    pub fn write_data(&mut self, bytes: &[u8]) {
        self.lcd.data_all(bytes);
    }

    #[wasm_bindgen(js_name = readStatus)]
    pub fn read_status(&mut self) -> u8 {
        self.lcd.read_status()
    }

    #[wasm_bindgen(js_name = readData)]
    pub fn read_data(&mut self) -> u8 {
        self.lcd.read_data()
    }

    #[wasm_bindgen(js_name = selectController)]
    pub fn select_controller(&mut self, name: &str) -> Result<(), JsError> {
        self.lcd.select(Named::parse(name).map_err(refusal)?);
        Ok(())
    }

    /// A pin that is not given keeps its level.
    #[wasm_bindgen(js_name = setPins)]
    pub fn set_pins(
        &mut self,
        rs: Option<bool>,
        rw: Option<bool>,
        e: Option<bool>,
        e2: Option<bool>,
        data: Option<u8>,
    ) {
        let held = self.lcd.state().pins;
        self.lcd.set_pins(Pins {
            rs: rs.unwrap_or(held.rs),
            rw: rw.unwrap_or(held.rw),
            e: [e.unwrap_or(held.e[0]), e2.unwrap_or(held.e[1])],
            data: data.unwrap_or(held.data),
        });
    }

    /// The data lines as a program reads them, which can be too soon.
    #[wasm_bindgen(js_name = samplePins)]
    pub fn sample_pins(&mut self) -> Option<u8> {
        self.lcd.sample_pins()
    }

    /// The data lines as a simulator needs them, before any program has looked.
    #[wasm_bindgen(js_name = drivenPins)]
    pub fn driven_pins(&self) -> Option<u8> {
        self.lcd.read_pins()
    }

    #[wasm_bindgen(js_name = backpackAddress)]
    pub fn backpack_address(&self) -> Option<u8> {
        self.lcd.state().config.i2c_address()
    }

    /// Returns whether the backpack answers.
    #[wasm_bindgen(js_name = i2cStart)]
    pub fn i2c_start(&mut self, address: u8) -> bool {
        self.lcd.i2c_start(address)
    }

    #[wasm_bindgen(js_name = i2cWrite)]
    pub fn i2c_write(&mut self, byte: u8) {
        self.lcd.i2c_write(byte);
    }

    #[wasm_bindgen(js_name = i2cRead)]
    pub fn i2c_read(&mut self) -> u8 {
        self.lcd.i2c_read()
    }

    /// Puts on the wires what `Uno.advance` or `Uno.step` gave.
    #[wasm_bindgen(js_name = applyEvents)]
    pub fn apply_events(&mut self, events: &[u32]) {
        for &words in events.as_chunks().0 {
            self.lcd.apply(Event::from_words(words));
        }
    }

    pub fn advance(&mut self, ns: f64) {
        self.lcd.advance(ns as u64);
    }
}

/// Conveniences and scripts.
#[wasm_bindgen]
impl Core {
    pub fn clear(&mut self) {
        self.lcd.clear();
    }

    #[wasm_bindgen(js_name = setCursor)]
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), JsError> {
        // Columns past the glass are real addresses, which shifting brings into view.
        if row >= self.lcd.state().config.module.rows {
            return Err(self.off_the_glass(column, row));
        }
        self.lcd.set_cursor(column, row);
        Ok(())
    }

    #[wasm_bindgen(js_name = createChar)]
    pub fn create_char(&mut self, slot: u8, rows: &[u8]) {
        self.lcd.create_char(slot, rows);
    }

    /// Returns the characters that the ROM lacks.
    pub fn print(&mut self, text: &str) -> Vec<String> {
        self.lcd.print(text).into_iter().map(String::from).collect()
    }

    #[wasm_bindgen(js_name = writeTextAttribute)]
    pub fn write_text_attribute(&mut self, text: &str) -> Result<(), Error> {
        self.run(Script::for_text(text))
    }

    #[wasm_bindgen(js_name = writeGlyphsAttribute)]
    pub fn write_glyphs_attribute(&mut self, glyphs: &str) -> Result<(), Error> {
        self.run(Script::for_glyphs(glyphs))
    }

    /// Runs a script to its end at once.
    #[wasm_bindgen(js_name = runScript)]
    pub fn run_script(&mut self, source: &str) -> Result<(), Error> {
        self.run(Script::parse(source))
    }

    /// Gets a script ready to play in time.
    #[wasm_bindgen(js_name = loadScript)]
    pub fn load_script(&mut self, source: &str) -> Result<(), Error> {
        let player = Script::parse(source).and_then(|script| Player::new(script, &self.lcd));
        self.player = Some(player.map_err(script_error)?);
        Ok(())
    }

    #[wasm_bindgen(js_name = advanceScript)]
    pub fn advance_script(&mut self, ns: f64) {
        if let Some(player) = &mut self.player {
            player.advance(&mut self.lcd, ns as u64);
        }
    }

    /// Runs the script's next line.
    #[wasm_bindgen(js_name = stepScript)]
    pub fn step_script(&mut self) {
        if let Some(player) = &mut self.player {
            player.step(&mut self.lcd);
        }
    }

    /// The time until the script has more to do, unless it has ended.
    #[wasm_bindgen(js_name = scriptDue)]
    pub fn script_due(&self) -> Option<f64> {
        self.player.as_ref()?.due().map(|ns| ns as f64)
    }

    /// The script's next line, unless it has run its last.
    #[wasm_bindgen(js_name = scriptLine)]
    pub fn script_line(&self) -> Option<u32> {
        self.player.as_ref()?.line()
    }
}

/// The look and the knobs.
#[wasm_bindgen]
impl Core {
    /// Takes an attribute such as `look` or `dot-color`.
    #[wasm_bindgen(js_name = setAppearance)]
    pub fn set_appearance(&mut self, attribute: &str, value: &str) -> Result<(), JsError> {
        self.change_appearance(Named::parse(attribute).map_err(refusal)?, value)
    }

    /// Goes back to the colours and framing that it was made with.
    #[wasm_bindgen(js_name = resetLook)]
    pub fn reset_look(&mut self) {
        self.look = self.origin.look;
    }

    #[wasm_bindgen(js_name = setBacklight)]
    pub fn set_backlight(&mut self, is_on: bool) {
        self.lcd.set_backlight(is_on);
    }

    /// `volts` is in decimal, which a refusal quotes.
    #[wasm_bindgen(js_name = setContrast)]
    pub fn set_contrast(&mut self, volts: &str) -> Result<(), JsError> {
        self.change_appearance(Appearance::Contrast, volts)
    }

    #[wasm_bindgen(js_name = aspectRatio)]
    pub fn aspect_ratio(&self) -> f32 {
        let [across, down] = extent(self.lcd.state().config.module, self.look.framing);
        across / down
    }
}

/// Looking.
#[wasm_bindgen]
impl Core {
    /// A link to the display as it is, with the program of the link that it was made from.
    #[wasm_bindgen(js_name = toLink)]
    pub fn to_link(&self) -> String {
        self.scene().to_link()
    }

    /// A link that runs a program on this kind of display. `deflated` is its `length` bytes, packed.
    #[wasm_bindgen(js_name = toProgramLink)]
    pub fn to_program_link(
        &self,
        language: &str,
        length: usize,
        deflated: Vec<u8>,
    ) -> Result<String, JsError> {
        let (language, packed) =
            (Named::parse(language).map_err(refusal)?, Packed { length, deflated });
        let State { config, contrast_mv, .. } = *self.lcd.state();
        let state = State { contrast_mv, ..State::new(config) };
        let program = Some(Program { language, packed });
        Ok(Scene { look: self.look, program, ..Scene::new(state) }.to_link())
    }

    /// A link to the display as it is, with no program.
    #[wasm_bindgen(js_name = toStillLink)]
    pub fn to_still_link(&self) -> String {
        Scene { program: None, ..self.scene() }.to_link()
    }

    #[wasm_bindgen(js_name = transferCount)]
    pub fn transfer_count(&self) -> f64 {
        self.lcd.site().transfer as f64
    }

    /// The time until the cursor's block comes or goes, if it blinks.
    #[wasm_bindgen(js_name = blinkDue)]
    pub fn blink_due(&self) -> Option<f64> {
        self.lcd.state().next_blink().map(|ns| ns as f64)
    }

    pub fn text(&self) -> Vec<String> {
        self.lcd.state().text()
    }

    #[wasm_bindgen(js_name = codeAt)]
    pub fn code_at(&self, column: u8, row: u8) -> u8 {
        self.lcd.state().code(column, row)
    }

    #[wasm_bindgen(js_name = dotsAt)]
    pub fn dots_at(&self, column: u8, row: u8) -> Result<Vec<u8>, JsError> {
        let state = self.lcd.state();
        if column >= state.config.module.columns || row >= state.config.module.rows {
            return Err(self.off_the_glass(column, row));
        }
        let height = state.source(column, row).0.function.dot_rows();
        Ok(state.cell(column, row).dots[..height].into())
    }

    pub fn ddram(&self) -> Vec<u8> {
        self.lcd.state().chip().controller.ddram.into()
    }

    pub fn cgram(&self) -> Vec<u8> {
        self.lcd.state().chip().controller.cgram.into()
    }

    pub fn info(&self) -> Result<Ts<Info>, JsError> {
        Ok(Info::of(&self.lcd.state().config).into_ts()?)
    }

    pub fn status(&self) -> Result<Ts<Status>, JsError> {
        Ok(Status::of(self.lcd.state()).into_ts()?)
    }

    pub fn findings(&self) -> Result<Vec<Ts<Finding>>, JsError> {
        self.lcd.findings().iter().map(|it| Ok(Finding::of(it).into_ts()?)).collect()
    }

    #[wasm_bindgen(js_name = clearFindings)]
    pub fn clear_findings(&mut self) {
        self.lcd.clear_findings();
    }

    #[wasm_bindgen(js_name = startTrace)]
    pub fn start_trace(&mut self, capacity: usize) {
        self.lcd.set_trace(capacity);
    }

    pub fn trace(&self) -> Result<Vec<Ts<Transfer>>, JsError> {
        let (transfers, rom) = (self.lcd.trace().transfers(), self.lcd.state().config.rom);
        transfers.iter().map(|it| Ok(Transfer::of(it, rom).into_ts()?)).collect()
    }
}
