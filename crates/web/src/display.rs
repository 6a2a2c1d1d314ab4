//! One display, with what its link holds and the script that it is playing.

use crate::values::{self, array, error, numbers, refusal, script_error};
use dotglass_emulator::{Config, Event, Lcd, Named, Pins};
use dotglass_render::{Look, extent};
use dotglass_scene::{Player, Scene, Script, settings};
use js_sys::Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Core {
    pub(crate) lcd: Lcd,
    pub(crate) look: Look,
    /// What it was opened from. Its state gathers options until [`Core::begin`].
    scene: Scene,
    player: Option<Player>,
}

/// Always `Ok`. Node 20's V8 inlines calls that return a bare reference, and can then crash the
/// process as it deoptimises. It does not inline those that return several values.
type Made<T> = Result<T, JsValue>;

#[wasm_bindgen]
impl Core {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, is_linked: bool) -> Result<Core, JsValue> {
        let scene = match is_linked {
            true => Scene::from_link(link).map_err(|cause| error(cause.message()))?,
            false => Scene::new(dotglass_emulator::State::new(Config::default())),
        };
        Ok(Self { lcd: restore(&scene)?, look: scene.look, scene, player: None })
    }

    pub fn configure(&mut self, name: &str, value: &str) -> Result<(), JsValue> {
        settings::configure(&mut self.scene.state.config, name, value).map_err(refusal)
    }

    /// Takes up the options, with the link's memories or, if `fresh`, without.
    pub fn begin(&mut self, fresh: bool) -> Result<(), JsValue> {
        if fresh {
            self.scene.state = dotglass_emulator::State::new(self.scene.state.config);
        }
        self.lcd = restore(&self.scene)?;
        Ok(())
    }

    /// Sets one part of the look; with no name, goes back to the link's.
    pub fn dress(&mut self, name: &str, value: &str) -> Result<(), JsValue> {
        if name.is_empty() {
            self.look = self.scene.look;
            return Ok(());
        }
        settings::dress(&mut self.look, &mut self.lcd, name, value).map_err(refusal)
    }

    pub fn aspect(&self) -> f32 {
        let [across, down] = extent(self.lcd.state().config.module, self.look.framing);
        across / down
    }

    pub fn link(&mut self, with_program: bool) -> Made<JsValue> {
        let scene = &mut self.scene;
        let opened = (scene.state, scene.look, scene.program.take_if(|_| !with_program));
        (scene.state, scene.look) = (*self.lcd.state(), self.look);
        let link = scene.to_link();
        (scene.state, scene.look) = (opened.0, opened.1);
        scene.program = scene.program.take().or(opened.2);
        Ok(link.into())
    }

    /// The link's program as `Source` in `program.ts`, if it has one.
    pub fn program(&self) -> Result<JsValue, JsValue> {
        let Some(program) = &self.scene.program else { return Ok(JsValue::UNDEFINED) };
        let text = program
            .source()
            .map_err(|_| error("This link is damaged: its program does not unpack."))?;
        Ok(values::source(program.language, &text))
    }

    pub fn restart(&mut self) {
        self.lcd.restart();
    }

    pub fn command(&mut self, byte: u8) {
        self.lcd.command(byte);
    }

    pub fn burst(&mut self, bytes: &[u8]) {
        self.lcd.data_all(bytes);
    }

    pub fn read(&mut self, rs: bool) -> u8 {
        if rs { self.lcd.read_data() } else { self.lcd.read_status() }
    }

    pub fn select(&mut self, name: &str) -> Result<(), JsValue> {
        self.lcd.select(Named::parse(name).map_err(refusal)?);
        Ok(())
    }

    /// A level of -1 keeps that pin as it is.
    pub fn pins(&mut self, rs: i32, rw: i32, e: i32, e2: i32, data: i32) {
        let held = self.lcd.state().pins;
        let level = |new: i32, old| if new < 0 { old } else { new > 0 };
        self.lcd.set_pins(Pins {
            rs: level(rs, held.rs),
            rw: level(rw, held.rw),
            e: [level(e, held.e[0]), level(e2, held.e[1])],
            data: u8::try_from(data).unwrap_or(held.data),
        });
    }

    pub fn driven(&self) -> Option<u8> {
        self.lcd.read_pins()
    }

    pub fn start(&mut self, address: u8) -> bool {
        self.lcd.i2c_start(address)
    }

    /// Begins a transaction at the backpack's own address. False if there is no backpack.
    pub fn own(&mut self) -> bool {
        self.lcd.state().config.i2c_address().is_some_and(|address| self.lcd.i2c_start(address))
    }

    pub fn send(&mut self, byte: u8) {
        self.lcd.i2c_write(byte);
    }

    pub fn receive(&mut self) -> u8 {
        self.lcd.i2c_read()
    }

    /// Takes the bytes of events' words.
    pub fn feed(&mut self, events: &[u8]) {
        for event in events.as_chunks::<16>().0 {
            self.lcd.apply(Event::from_words(bytemuck::cast(*event)));
        }
    }

    pub fn advance(&mut self, ns: f64) {
        self.lcd.advance(ns as u64);
    }

    pub fn clear(&mut self) {
        self.lcd.clear();
    }

    pub fn cursor(&mut self, column: u8, row: u8) -> Result<(), JsValue> {
        // Columns past the glass are real addresses, which shifting brings into view.
        self.check(0, row).map_err(|_| values::off_the_glass(self.lcd.state(), column, row))?;
        self.lcd.set_cursor(column, row);
        Ok(())
    }

    pub fn glyph(&mut self, code: u8, rows: &[u8]) {
        self.lcd.create_char(code, rows);
    }

    pub fn print(&mut self, text: &str) -> Made<Array> {
        Ok(array(&mut self.lcd.print(text).into_iter().map(JsValue::from)))
    }

    /// Runs a script (0), a `text` attribute (1) or a `glyphs` attribute (2) to its end.
    pub fn run(&mut self, source: &str, form: u8) -> Result<(), JsValue> {
        let script = match form {
            0 => Script::parse(source),
            1 => Script::for_text(source),
            _ => Script::for_glyphs(source),
        };
        script.and_then(|script| script.run(&mut self.lcd)).map_err(script_error)
    }

    pub fn load(&mut self, source: &str) -> Result<(), JsValue> {
        let player = Script::parse(source).and_then(|script| Player::new(script, &self.lcd));
        self.player = Some(player.map_err(script_error)?);
        Ok(())
    }

    /// Plays the loaded script for `ns`, or if that is negative for one line. Returns the
    /// nanoseconds until it has more to do, or -1 at its end.
    pub fn play(&mut self, ns: f64) -> f64 {
        let Some(player) = &mut self.player else { return -1.0 };
        if ns < 0.0 {
            player.step(&mut self.lcd)
        } else {
            player.advance(&mut self.lcd, ns as u64)
        }
        player.due().map_or(-1.0, |due| due as f64)
    }

    pub fn line(&self) -> u32 {
        self.player.as_ref().and_then(Player::line).unwrap_or(0)
    }

    pub fn transfers(&self) -> f64 {
        self.lcd.site().transfer as f64
    }

    pub fn blink(&self) -> f64 {
        self.lcd.state().next_blink().map_or(-1.0, |ns| ns as f64)
    }

    pub fn text(&self) -> Made<Array> {
        Ok(array(&mut self.lcd.state().text().iter().map(JsValue::from)))
    }

    pub fn code(&self, column: u8, row: u8) -> u8 {
        self.lcd.state().code(column, row)
    }

    pub fn cell(&self, column: u8, row: u8) -> Result<Array, JsValue> {
        self.check(column, row)?;
        let state = self.lcd.state();
        let height = state.source(column, row).0.function.dot_rows();
        Ok(numbers(&state.cell(column, row).dots[..height]))
    }

    pub fn memory(&self, cgram: bool) -> Made<Array> {
        let controller = &self.lcd.state().chip().controller;
        Ok(numbers(if cgram { &controller.cgram } else { &controller.ddram }))
    }

    pub fn options(&self) -> Made<JsValue> {
        Ok(values::options(self.lcd.state()))
    }

    pub fn status(&self) -> Made<JsValue> {
        Ok(values::status(self.lcd.state()))
    }

    pub fn findings(&self) -> Made<Array> {
        Ok(array(&mut self.lcd.findings().iter().map(values::finding)))
    }

    pub fn forget(&mut self) {
        self.lcd.clear_findings();
    }

    pub fn record(&mut self, capacity: usize) {
        self.lcd.set_trace(capacity);
    }

    pub fn trace(&self) -> Made<Array> {
        let describe = |transfer| values::transfer(self.lcd.state(), transfer);
        Ok(array(&mut self.lcd.trace().transfers().iter().map(describe)))
    }
}

impl Core {
    fn check(&self, column: u8, row: u8) -> Result<(), JsValue> {
        let state = self.lcd.state();
        let is_there = column < state.config.module.columns && row < state.config.module.rows;
        if is_there { Ok(()) } else { Err(values::off_the_glass(state, column, row)) }
    }
}

fn restore(scene: &Scene) -> Result<Lcd, JsValue> {
    Lcd::restore(scene.state).map_err(|cause| refusal(cause.message()))
}
