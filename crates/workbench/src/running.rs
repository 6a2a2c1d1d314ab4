//! Scripts, sketches and captures on the bench, and the passing of time.

use crate::history::Edit;
use crate::transport::{Run, Speed};
use crate::{Bench, Design, Showing, Work, welcome};
use dotglass_capture::{Capture, Wiring};
use dotglass_emulator::{Config, Event, Lcd, Named};
use dotglass_scene::{Language, Player, Script};
use dotglass_text::{Mistake, Place};

const LINE_NS: u64 = 600_000_000;

impl Bench {
    /// The bench of a first visit.
    pub fn welcome() -> Self {
        let mut bench = Self::new(Design::default());
        bench.work.studio = welcome::STUDIO.clone();
        bench.lay_out();
        bench.set_caret([0, 1]);
        if let Ok(player) = bench.player(welcome::SCRIPT) {
            bench.transport.run = Run::Welcome(player);
        }
        bench
    }

    /// Skips to the end of the first visit's screen.
    pub fn finish_welcome(&mut self) {
        if let Run::Welcome(player) = &mut self.transport.run {
            while player.line().is_some() {
                player.step(&mut self.lcd);
            }
            self.transport.run = Run::None;
            self.settle();
        }
    }

    fn player(&self, source: &str) -> Result<Player, Mistake> {
        let player = Script::parse(source).and_then(|script| Player::new(script, &self.lcd));
        player.map_err(|it| Place { line: it.line, column: it.column }.mistake(it.reason))
    }

    /// Takes an editor's new text. A sketch starts at once, and a script if it was already showing.
    pub fn edit_source(&mut self, language: Language, source: &str) {
        self.note(Edit::Source(language));
        self.work.sources[language.index()] = source.into();
        if language.has_engine() || self.work.program() == Some(language) {
            self.transport.is_paused = false;
            self.start(language);
        } else {
            self.transport.mistakes[language.index()] = self.player(source).err();
        }
    }

    /// Puts other text in an editor, and runs it.
    pub fn open_source(&mut self, language: Language, source: &str) {
        if ![source, Work::starter(language), ""].contains(&&**self.work.source(language)) {
            self.tell(format!("That took the place of your {}.", language.name()));
            self.epoch += 1;
        }
        self.note(Edit::Single);
        self.transport.open_file = 0;
        self.start_source(language, source);
    }

    pub(crate) fn start_source(&mut self, language: Language, source: &str) {
        self.work.sources[language.index()] = source.into();
        self.transport.is_paused = false;
        self.start(language);
    }

    /// Starts a program from its first line.
    pub fn run(&mut self, language: Language) {
        if self.work.program() != Some(language) {
            self.note(Edit::Single);
        }
        self.transport.is_paused = false;
        self.start(language);
    }

    /// Runs the design's program, and marks any mistake in a script that is not running.
    pub(crate) fn start_editors(&mut self) {
        let script = self.player(self.work.source(Language::Script));
        self.transport.mistakes[Language::Script.index()] = script.err();
        self.transport.wants_sketch = false;
        if let Some(language) = self.work.program() {
            self.start(language);
        }
    }

    fn start(&mut self, language: Language) {
        self.transport.wants_sketch = language.has_engine();
        if language.has_engine() && self.work.program() != Some(language) {
            // It has the display even if it does not compile, so that its link opens on the error.
            self.transport.wiring_before_sketch.get_or_insert(self.lcd.state().config);
            self.transport.run = Run::None;
            self.hand_over(Showing::Program(language));
            self.settle();
        }
        if language == Language::Script {
            let player = self.player(self.work.source(language));
            self.transport.mistakes[language.index()] = player.as_ref().err().cloned();
            if let Ok(player) = player {
                let now = self.state().config;
                let own = self.transport.wiring_before_sketch.take();
                let config = own
                    .map(|own| Config { module: now.module, ..own })
                    .filter(|&it| Lcd::new(it).is_ok());
                self.take_over(
                    Showing::Program(language),
                    config.unwrap_or(now),
                    Run::Script(player),
                );
                self.tick(0);
            }
        }
    }

    fn take_over(&mut self, showing: Showing, config: Config, run: Run) {
        self.revision += u64::from((showing, config) != (self.work.showing, self.state().config));
        self.hand_over(showing);
        if self.work.studio.is_blank() {
            self.work.studio.module = config.module;
        }
        self.transport.run = run;
        self.power_up(config, config.start);
        self.settle();
    }

    pub(crate) fn stop(&mut self) {
        self.transport.run = Run::None;
        (self.transport.wants_sketch, self.transport.is_paused) = (false, false);
        self.timeline.visit(None, self.lcd.state());
    }

    /// Whether the page should open the program with its engine, and then call [`Bench::start_sketch`].
    pub fn wants_sketch(&self) -> bool {
        self.transport.wants_sketch
    }

    /// Starts the sketch on the module and wiring that suit it, or shows why it does not compile.
    pub fn start_sketch(&mut self, suited: Result<Config, Mistake>) {
        self.transport.wants_sketch = false;
        let Some(language) = self.work.program() else { return };
        let old = self.state().config;
        let config = suited.and_then(|Config { module, bus, address, start, timing, .. }| {
            let config = Config { module, bus, address, start, timing, ..old };
            Lcd::new(config).map(|_| config).map_err(|cause| Place::START.mistake(cause.message()))
        });
        self.transport.mistakes[language.index()] = config.as_ref().err().cloned();
        if let Ok(config) = config {
            self.transport
                .wiring_before_sketch
                .get_or_insert(Config { rom: old.rom, ..Config::default() });
            self.take_over(Showing::Program(language), config, Run::Sketch);
        }
    }

    /// Whether the display is the sketch's to drive.
    pub fn is_sketch_running(&self) -> bool {
        matches!(self.transport.run, Run::Sketch)
    }

    /// Puts a sketch's events, as [`Event::to_words`] gives them, on the wires.
    pub fn feed(&mut self, words: &[u32], mistake: Option<Mistake>) {
        self.replay(words.as_chunks().0.iter().map(|&words| Event::from_words(words)));
        if let Some(language) = self.work.program().filter(|_| mistake.is_some()) {
            self.transport.mistakes[language.index()] = mistake;
        }
    }

    fn replay(&mut self, events: impl Iterator<Item = Event>) {
        for (count, event) in events.enumerate() {
            self.timeline.watch(&mut self.lcd, |lcd| lcd.apply(event));
            if count % 4096 == 4095 {
                self.timeline.collect(&mut self.lcd);
            }
        }
        self.settle();
    }

    /// Shows what a capture did to a display.
    ///
    /// # Errors
    /// With nothing changed, if a pin has no channel.
    pub fn show_capture(&mut self, capture: &Capture, wiring: &Wiring) -> Result<(), String> {
        let config = wiring.config(capture, self.state().config);
        let events = wiring.events_for(capture, config)?;
        self.note(Edit::Single);
        self.stop();
        self.transport.wiring_before_sketch.get_or_insert(self.lcd.state().config);
        self.take_over(Showing::Traffic, config, Run::None);
        self.replay(events);
        Ok(())
    }

    /// What is wrong with the text in an editor.
    pub fn mistake(&self, language: Language) -> Option<&Mistake> {
        self.transport.mistakes[language.index()].as_ref()
    }

    /// The script's next line, while it runs.
    pub fn script_line(&self) -> Option<u32> {
        if let Run::Script(player) = &self.transport.run { player.line() } else { None }
    }

    /// Whether the program waits.
    pub fn is_paused(&self) -> bool {
        self.transport.is_paused
    }

    /// Holds the program, or lets it go on.
    pub fn set_paused(&mut self, is_paused: bool) {
        self.transport.is_paused = is_paused;
        if !is_paused {
            self.visit(None);
        }
    }

    /// Pauses, and runs one line of the script. With none running, it waits before its first.
    pub fn step_script(&mut self) {
        if self.script_line().is_none() {
            self.note(Edit::Single);
            self.transport.is_paused = true;
            return self.start(Language::Script);
        }
        self.transport.is_paused = true;
        self.run_line();
    }

    fn run_line(&mut self) {
        if let Run::Script(player) = &mut self.transport.run {
            player.step(&mut self.lcd);
        }
        self.visit(None);
        self.settle();
    }

    /// How fast programs play.
    pub fn speed(&self) -> Speed {
        self.transport.speed
    }

    /// Changes that.
    pub fn set_speed(&mut self, speed: Speed) {
        self.transport.speed = speed;
    }

    /// Lets `ns` of real time pass. `sketch` plays the running sketch for some nanoseconds, or with
    /// `None` for a line, and gives the time until it has more to do. Returns the same for the bench.
    pub fn advance(
        &mut self,
        ns: u64,
        sketch: &mut dyn FnMut(&mut Self, Option<u64>) -> Option<u64>,
    ) -> Option<u64> {
        let is_program = self.work.program().is_some();
        if self.timeline.visited().is_some() || is_program && self.transport.is_paused {
            return None;
        }
        let has_lines = self.is_sketch_running() || self.script_line().is_some();
        let quarters = match self.transport.speed {
            Speed::Lines if has_lines => {
                self.transport.waited_ns += ns;
                if self.transport.waited_ns >= LINE_NS {
                    self.transport.waited_ns = 0;
                    if self.is_sketch_running() { _ = sketch(self, None) } else { self.run_line() }
                }
                return Some(LINE_NS - self.transport.waited_ns);
            }
            Speed::Fast if is_program => 16,
            Speed::Slow if is_program => 1,
            _ => 4,
        };
        let ns = ns * quarters / 4;
        let due = if self.is_sketch_running() { sketch(self, Some(ns)) } else { self.run_for(ns) };
        due.into_iter().chain(self.state().next_blink()).min().map(|due| due * 4 / quarters)
    }

    /// [`Bench::advance`] with no sketch.
    pub fn tick(&mut self, ns: u64) -> Option<u64> {
        self.advance(ns, &mut |_, _| None)
    }

    fn run_for(&mut self, ns: u64) -> Option<u64> {
        let due = if let Run::Script(player) | Run::Welcome(player) = &mut self.transport.run {
            player.advance(&mut self.lcd, ns);
            player.due()
        } else {
            self.lcd.advance(ns);
            self.animate(ns)
        };
        self.settle();
        due
    }
}
