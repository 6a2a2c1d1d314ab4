//! The display on the bench, and what is done to it as a whole.

use crate::desk::Desk;
use crate::history::{Edit, History};
use crate::studio::{Layout, Studio};
use crate::transport::{Run, Transport};
use crate::{Design, Showing, Timeline, Work, welcome};
use dotglass_emulator::{Config, Finding, Lcd, Start, State, Symptom, Trace};
use dotglass_scene::settings::{self, Appearance, LcdOption};
use std::sync::Arc;

/// A display, the work on it, and the person's place in that work. Every change reaches the
/// display as bus traffic or as a restored snapshot.
#[derive(Debug)]
pub struct Bench {
    pub(crate) lcd: Lcd,
    pub(crate) work: Work,
    /// What a program or a capture shows, while the work has no screen of its own. An edit takes it.
    pub(crate) mirror: Option<Studio>,
    /// One for each screen of [`Bench::studio`].
    pub(crate) layouts: Vec<Arc<Layout>>,
    pub(crate) timeline: Timeline,
    pub(crate) history: History,
    pub(crate) desk: Desk,
    pub(crate) transport: Transport,
    pub(crate) revision: u64,
    pub(crate) epoch: u64,
    /// The design is more than an example or a file that has just been opened.
    is_edited: bool,
    /// What the last step pushed aside, until the person has been told.
    loss: Option<String>,
}

impl Bench {
    /// The virtual time that passes before each thing done by hand.
    pub(crate) const HAND_NS: u64 = 100_000_000;

    /// A bench with `design` on it.
    pub fn new(design: Design) -> Self {
        let mut bench = Self {
            lcd: Lcd::default(),
            work: Work::default(),
            timeline: Timeline::new(&design.state),
            history: History::default(),
            mirror: None,
            layouts: Vec::new(),
            desk: Desk::default(),
            transport: Transport::default(),
            revision: 0,
            epoch: 0,
            is_edited: false,
            loss: None,
        };
        bench.restore(design);
        bench.is_edited = bench.has_own_screens();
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

    /// The glyphs and screens that edits go to.
    pub fn studio(&self) -> &Studio {
        self.mirror.as_ref().unwrap_or(&self.work.studio)
    }

    /// Each screen with its slots assigned.
    pub fn layouts(&self) -> &[Arc<Layout>] {
        &self.layouts
    }

    /// The open screen with its slots assigned.
    pub fn layout(&self) -> &Layout {
        &self.layouts[self.studio().open]
    }

    /// Whether the glass shows the studio's open screen.
    pub fn is_screen_shown(&self) -> bool {
        self.work.showing == Showing::Screen || self.mirror.is_some()
    }

    /// What has crossed the bus.
    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    /// What the doctor says.
    pub fn findings(&self) -> Vec<Finding> {
        let mut findings = self.lcd.findings();
        // Redefining a glyph that is on the glass is what the editor is for.
        let is_by_hand = self.work.program().is_none();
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

    /// Grows with each thing that a person does to the design, and each undo.
    pub fn steps(&self) -> u64 {
        self.history.steps()
    }

    /// Grows when one design takes the place of another, which must then not be saved over it.
    pub fn epoch(&self) -> u64 {
        self.epoch
    }

    /// Puts another design on the bench. It can be undone.
    pub fn open(&mut self, design: Design) {
        let was_own = self.is_edited;
        self.note(Edit::Single);
        self.epoch += 1;
        self.transport.is_paused = false;
        self.desk = Desk::default();
        self.restore(design);
        self.is_edited = false;
        if was_own {
            self.tell("That took the place of your design, which is kept under Saved.");
        }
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

    /// Changes the module or its wiring. A program starts again, and a screen carries over.
    ///
    /// # Errors
    /// With nothing changed, if no real display is like that.
    pub fn configure(&mut self, option: LcdOption, value: &str) -> Result<(), String> {
        self.finish_welcome();
        let old = self.design();
        let (mut config, old_rom) = (old.state.config, old.state.config.rom);
        settings::configure(&mut config, option, value)?;
        config.address = config.address.filter(|_| option != LcdOption::Bus);
        Lcd::new(config).map_err(|cause| cause.message())?;
        self.note(Edit::Single);
        self.transport.wiring_before_sketch = None;
        let is_new_display = matches!(option, LcdOption::Module | LcdOption::Bus);
        if self.work.program().is_some() || !is_new_display {
            self.restore(Design { state: State { config, ..old.state }, ..old });
        } else {
            self.take_back();
            self.power_up(config, Start::Ready);
        }
        if config.rom != old_rom {
            self.work.studio.screens.iter_mut().for_each(|it| it.recode(old_rom, config.rom));
        }
        if option == LcdOption::Module {
            self.work.studio.module = config.module;
            if !self.work.studio.screens.iter().all(|screen| screen.fits(config.module)) {
                self.tell(
                    "Some of the design does not fit this module. It is kept for a larger one.",
                );
            }
        }
        self.refresh();
        Ok(())
    }

    /// Forgets the findings of past transfers.
    pub fn clear_findings(&mut self) {
        self.lcd.clear_findings();
    }

    /// Looks at the display as it was after a transfer, or with `None` as it is.
    pub fn visit(&mut self, transfer: Option<u64>) {
        self.transport.is_paused |= transfer.is_some();
        self.timeline.visit(transfer, self.lcd.state());
        self.reflect();
    }

    pub(crate) fn note(&mut self, edit: Edit) {
        self.finish_welcome();
        self.revision += 1;
        self.is_edited = true;
        let (state, work) = (self.lcd.state(), &self.work);
        self.history.note(edit, || Design { state: *state, work: work.clone() });
    }

    /// Has the person told of something that was pushed aside.
    pub(crate) fn tell(&mut self, loss: impl Into<String>) {
        self.loss = Some(loss.into());
    }

    /// Whether the studio has something that a person made.
    pub(crate) fn has_own_screens(&self) -> bool {
        !self.work.studio.is_blank() && self.work.studio != *welcome::STUDIO
    }

    /// Takes in what has crossed the bus, and comes back to the present.
    pub(crate) fn settle(&mut self) {
        self.timeline.collect(&mut self.lcd);
        self.reflect();
    }

    fn reflect(&mut self) {
        let studio = &self.work.studio;
        let mirror = (self.work.showing != Showing::Screen && studio.is_blank()).then(|| {
            let names = std::array::from_fn(|slot| studio.glyph(slot as u8).name);
            Studio { frame_ms: studio.frame_ms, ..Studio::of(self.shown(), &names) }
        });
        if mirror != self.mirror {
            self.mirror = mirror;
            self.lay_out();
        }
    }

    pub(crate) fn lay_out(&mut self) {
        let studio = self.mirror.as_ref().unwrap_or(&self.work.studio);
        let layouts = Layout::all(studio, self.lcd.state().config.rom);
        self.layouts = layouts.into_iter().map(Arc::new).collect();
        self.desk.keep_within(studio);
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
        self.transport.mistakes = Default::default();
        self.work = design.work;
        self.mount(design.state);
        (self.mirror, self.desk.refused) = (None, None);
        self.desk.is_playing = self.work.studio.is_animated();
        self.lay_out();
        self.start_editors();
        self.settle();
    }
}
