//! The display on the bench, and what is done to it as a whole.

use crate::desk::Desk;
use crate::history::{Edit, History};
use crate::transport::{Run, Transport};
use crate::typist::Typist;
use crate::{Design, Timeline, Work};
use dotglass_emulator::{
    Access, Config, Finding, Instruction, Lcd, Pins, Select, Start, State, Symptom, Trace,
};
use dotglass_glyph::Glyph;
use dotglass_scene::settings::{self, Appearance, LcdOption};

/// The virtual time that passes before each thing done by hand.
const HAND_NS: u64 = 100_000_000;

/// A display, the work on it, and the person's place in that work. Every change reaches the
/// display as bus traffic or as a restored snapshot.
#[derive(Debug)]
pub struct Bench {
    pub(crate) lcd: Lcd,
    pub(crate) work: Work,
    pub(crate) timeline: Timeline,
    pub(crate) history: History,
    pub(crate) typist: Typist,
    pub(crate) desk: Desk,
    pub(crate) transport: Transport,
    pub(crate) revision: u64,
    pub(crate) epoch: u64,
    /// What the last step pushed aside, until the person has been told.
    pub(crate) loss: Option<&'static str>,
}

impl Bench {
    /// A bench with `design` on it.
    pub fn new(design: Design) -> Self {
        let mut bench = Self {
            lcd: Lcd::default(),
            work: Work::default(),
            timeline: Timeline::new(&design.state),
            history: History::default(),
            typist: Typist::default(),
            desk: Desk::default(),
            transport: Transport::default(),
            revision: 0,
            epoch: 0,
            loss: None,
        };
        bench.restore(design);
        bench
    }

    /// The design as it stands.
    pub fn design(&self) -> Design {
        Design { state: *self.lcd.state(), work: self.work.clone() }
    }

    /// The display now.
    pub fn state(&self) -> &State {
        self.lcd.state()
    }

    /// The display as it was at the transfer being looked at, or else now.
    pub fn shown(&self) -> &State {
        self.timeline.visited().map_or(self.lcd.state(), |(_, state)| state)
    }

    /// What has been made.
    pub fn work(&self) -> &Work {
        &self.work
    }

    /// What has crossed the bus.
    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    /// What the doctor says.
    pub fn findings(&self) -> Vec<Finding> {
        let mut findings = self.lcd.findings();
        // Redefining a glyph that is on the glass is what the editor is for.
        let is_by_hand = self.work.program.is_none();
        findings.retain(|it| !(is_by_hand && matches!(it.symptom, Symptom::GlyphReplaced { .. })));
        // A program that is held before its first text has not had its chance to initialise.
        let is_held = !is_by_hand && self.transport.is_paused;
        findings
            .retain(|it| !(is_held && it.symptom == Symptom::NotInitialised && it.site.is_none()));
        findings
    }

    /// Words for work that the last step pushed aside, once.
    pub fn take_loss(&mut self) -> Option<String> {
        self.loss.take().map(|what| format!("{what} Undo goes back."))
    }

    /// Grows with each change that is worth saving. A running program makes none.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Grows when one design takes the place of another, which must then not be saved over it.
    pub fn epoch(&self) -> u64 {
        self.epoch
    }

    /// Puts another design on the bench. It can be undone.
    pub fn open(&mut self, design: Design) {
        self.note(Edit::Single);
        self.epoch += 1;
        self.transport.is_paused = false;
        self.restore(design);
    }

    /// Whether there is a step to undo.
    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    /// Whether there is a step to redo.
    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Takes back the last step.
    pub fn undo(&mut self) {
        self.travel(History::undo);
    }

    /// Does again what was undone.
    pub fn redo(&mut self) {
        self.travel(History::redo);
    }

    fn travel(&mut self, way: fn(&mut History, Design) -> Option<Design>) {
        let now = self.design();
        if let Some(design) = way(&mut self.history, now) {
            self.revision += 1;
            self.restore(design);
        }
    }

    /// Ends a stroke or a turn of a knob, so that the next is another step to undo.
    pub fn finish_step(&mut self) {
        self.history.close();
    }

    /// Sets part of the look, the backlight or the contrast, spelt as the element's attribute.
    ///
    /// # Errors
    /// If the value is not allowed.
    pub fn set_appearance(&mut self, part: Appearance, value: &str) -> Result<(), String> {
        self.note(Edit::Knob);
        if part == Appearance::Look {
            (self.work.look.light, self.work.look.glass, self.work.look.dots) = (None, None, None);
        }
        settings::set_appearance(&mut self.work.look, &mut self.lcd, part, value)?;
        self.timeline.visit(None, self.lcd.state());
        Ok(())
    }

    /// Changes the module or its wiring. A program starts again; a screen made by hand carries over.
    ///
    /// # Errors
    /// With nothing changed, if no real display is like that.
    pub fn configure(&mut self, option: LcdOption, value: &str) -> Result<(), String> {
        self.finish_welcome();
        let old = self.design();
        let mut config = old.state.config;
        settings::configure(&mut config, option, value)?;
        config.address = config.address.filter(|_| option != LcdOption::Bus);
        Lcd::new(config).map_err(|cause| cause.message())?;
        self.note(Edit::Single);
        self.transport.wiring_before_sketch = None;
        if self.work.program.is_some() || !matches!(option, LcdOption::Module | LcdOption::Bus) {
            self.restore(Design { state: State { config, ..old.state }, ..old });
            return Ok(());
        }
        self.power_up(config, Start::Ready);
        self.use_font(old.state.chips[0].controller.function.shown_font());
        for glyph in Glyph::all_in(&old.state, &old.work.names) {
            self.lcd.create_char(glyph.slot.unwrap_or(0), &glyph.rows);
        }
        for (column, row) in old.state.config.module.cells() {
            let code = old.state.code(column, row);
            if column < config.module.columns && row < config.module.rows {
                self.put([column, row], code);
            } else if code != b' ' {
                self.loss = Some("Some text did not fit this module.");
            }
        }
        self.settle();
        Ok(())
    }

    /// Cuts the power and restores it, then for [`Start::Ready`] initialises the display.
    pub fn reset(&mut self, start: Start) {
        self.by_hand(Edit::Single, |bench| {
            bench.epoch += 1;
            bench.work.names = Default::default();
            bench.forget_drawings();
            bench.power_up(bench.state().config, start);
        });
    }

    /// Sends one whole byte.
    pub fn send(&mut self, access: Access, byte: u8) {
        self.by_hand(Edit::Single, |bench| match access {
            Access::Command => bench.lcd.command(byte),
            Access::Data => bench.lcd.data(byte),
            Access::ReadStatus => _ = bench.lcd.read_status(),
            Access::ReadData => _ = bench.lcd.read_data(),
        });
    }

    /// Chooses the controllers of a 40×4 that [`Bench::send`] reaches.
    pub fn select(&mut self, select: Select) {
        self.lcd.select(select);
    }

    /// Holds new levels on the pins.
    pub fn set_pins(&mut self, pins: Pins) {
        self.by_hand(Edit::Single, |bench| {
            bench.timeline.watch(&mut bench.lcd, |lcd| lcd.set_pins(pins))
        });
    }

    /// Raises E on the selected controllers and lets it fall.
    pub fn pulse(&mut self) {
        self.by_hand(Edit::Single, |bench| {
            for is_high in [true, false] {
                let (selected, pins) = (bench.state().selected(), bench.state().pins);
                let e = [0, 1].map(|chip| is_high && selected.contains(&chip));
                bench.timeline.watch(&mut bench.lcd, |lcd| lcd.set_pins(Pins { e, ..pins }));
                bench.lcd.advance(2 * Lcd::EDGE_NS);
            }
        });
    }

    /// DB7..DB0 while the display drives them.
    pub fn read_pins(&self) -> Option<u8> {
        self.lcd.read_pins()
    }

    /// Forgets the findings of past transfers.
    pub fn clear_findings(&mut self) {
        self.lcd.clear_findings();
    }

    /// Looks at the display as it was after a transfer, or with `None` as it is.
    pub fn visit(&mut self, transfer: Option<u64>) {
        self.transport.is_paused |= transfer.is_some();
        self.timeline.visit(transfer, self.lcd.state());
    }

    pub(crate) fn note(&mut self, edit: Edit) {
        self.finish_welcome();
        self.revision += 1;
        let (state, work) = (self.lcd.state(), &self.work);
        self.history.note(edit, || Design { state: *state, work: work.clone() });
    }

    /// Does something that takes the display over from any program.
    pub(crate) fn by_hand<T>(&mut self, edit: Edit, act: impl FnOnce(&mut Self) -> T) -> T {
        self.note(edit);
        self.stop();
        self.lcd.advance(HAND_NS);
        let result = act(self);
        self.lcd.wait_until_ready();
        self.settle();
        result
    }

    /// Takes in what has crossed the bus, and comes back to the present.
    pub(crate) fn settle(&mut self) {
        self.timeline.collect(&mut self.lcd);
        self.typist.keep_within(self.lcd.state());
        self.desk.keep_within(self.lcd.state(), &self.work);
    }

    pub(crate) fn instruct(&mut self, instruction: Instruction) {
        self.lcd.command(instruction.encode());
        self.lcd.wait_until_ready();
    }

    pub(crate) fn power_up(&mut self, config: Config, start: Start) {
        let fresh = State::new(Config { start, ..config });
        let old = self.state();
        let is_tuned = old.contrast_mv != old.config.module.best_contrast_mv;
        let contrast_mv = if is_tuned { old.contrast_mv } else { fresh.contrast_mv };
        self.mount(State { config, contrast_mv, ..fresh });
    }

    fn mount(&mut self, state: State) {
        if let Ok(lcd) = Lcd::restore(state) {
            self.lcd = lcd;
        }
        self.lcd.set_trace(Trace::MAX_CAPACITY);
        self.timeline = Timeline::new(self.lcd.state());
    }

    fn restore(&mut self, design: Design) {
        (self.transport.run, self.transport.wiring_before_sketch) = (Run::None, None);
        self.transport.mistakes = [None, None];
        self.work = design.work;
        self.mount(design.state);
        self.desk.is_playing = self.work.is_animated();
        if let Some(language) = self.work.program {
            self.start(language);
        }
        self.settle();
    }
}
