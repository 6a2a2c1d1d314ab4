//! What every exported program does, before it is put into a language.

use super::arrays::Array;
use super::names::{Names, snake_case};
use super::setter::{Setter, field_keys};
use super::template::fill;
use super::{Cursor, Format, Interface, Screen};
use crate::{Glyph, Kind};
use dotglass_emulator::{Lines, Module, Wiring};

/// How long the demonstration stays on each of several screens.
pub(super) const SCREEN_MS: u16 = 2000;
/// How often it prints the fields of a single one.
const REFRESH_MS: u16 = 500;
/// What the templates declare, beyond the words that no glyph is ever named.
const DRIVER_WORDS: &str = "set_pin";
/// What only a program with functions declares or calls.
const FUNCTION_WORDS: &str = "lcd_field lcd_number lcd_bar lcd_screen lcdField lcdNumber lcdBar showScreen printFields shownScreen shownFrame frame it len ord range";

#[derive(Clone, Debug)]
pub(super) enum Step {
    Define(Array),
    /// A column and row. It always follows `Define`, which leaves the address counter in CGRAM.
    Go([u8; 2]),
    Write(Vec<u8>),
    Show(Cursor),
    Wait(u16),
    /// Defines the array if it is the one, of `count`, whose turn the function's `frame` is.
    Turn {
        array: Array,
        count: usize,
    },
    /// Calls a screen's function.
    Call(String),
    /// Calls a field's function with its sample.
    Print(Setter),
    /// Calls an animation's function for frames 0 to `count`, with a wait after each.
    Play {
        name: String,
        count: usize,
    },
}

#[derive(Clone, Debug)]
pub(super) struct Function {
    pub name: String,
    pub steps: Vec<Step>,
}

/// A screen's functions.
pub(super) struct Page {
    pub show: Function,
    /// It takes `frame`.
    pub animate: Option<Function>,
    pub setters: Vec<Setter>,
    /// The frames of its longest animation.
    frames: usize,
}

pub(super) struct Plan<'a> {
    pub interface: &'a Interface,
    pub arrays: Vec<Array>,
    /// Empty where one fixed screen is drawn in line.
    pub pages: Vec<Page>,
    pub once: Vec<Step>,
    /// What is repeated, if anything is.
    pub again: Vec<Step>,
}

/// The steps that put `codes` on a row from `cell` on.
pub(super) fn write(module: &Module, [column, row]: [u8; 2], codes: &[u8]) -> Vec<Step> {
    let crosses = module.wiring == Wiring::Split && column < 8;
    let (left, right) =
        codes.split_at(codes.len().min(if crosses { 8 - column } else { 40 }.into()));
    let runs = [(column, left), (8, right)].into_iter().filter(|(_, codes)| !codes.is_empty());
    runs.flat_map(|(column, codes)| [Step::Go([column, row]), Step::Write(codes.into())]).collect()
}

/// The steps that put a screen's text on a display that is clear.
fn write_on_blank(module: &Module, screen: &Screen) -> Vec<Step> {
    let length = if module.wiring == Wiring::Split { 8 } else { usize::MAX };
    let mut steps = Vec::new();
    for (row, codes) in (0..).zip(&screen.codes) {
        for (half, codes) in codes.chunks(length).enumerate() {
            let is_shown = |code: &u8| *code != b' ';
            let ends = codes.iter().position(is_shown).zip(codes.iter().rposition(is_shown));
            if let Some((first, last)) = ends {
                steps.extend(write(module, [(8 * half + first) as u8, row], &codes[first..=last]));
            }
        }
    }
    steps
}

impl<'a> Plan<'a> {
    pub fn new(interface: &'a Interface, format: Format) -> Self {
        let mut names = Names::new(format);
        // ESPHome has no loop to animate in, only the function that it calls for each update.
        let is_animated = interface.screens[0].glyphs.iter().any(|it| !it.later_frames.is_empty());
        let is_in_line = interface.is_flat() && !(format == Format::EspHome && is_animated);
        names.reserve(DRIVER_WORDS);
        if !is_in_line {
            names.reserve(FUNCTION_WORDS);
        }
        let mut plan =
            Self { interface, arrays: vec![], pages: vec![], once: vec![], again: vec![] };
        let glyphs = plan.declare(&mut names);
        if is_in_line {
            plan.draw_in_line(&glyphs[0]);
        } else {
            plan.add_pages(&glyphs, &mut names);
            plan.demonstrate();
        }
        plan
    }

    /// Returns each screen's glyphs, as frames. Screens share the arrays of a glyph that they share.
    fn declare(&mut self, names: &mut Names) -> Vec<Vec<Vec<Array>>> {
        let mut known = Vec::<(Glyph, Vec<Array>)>::new();
        let mut screens = Vec::new();
        for screen in &self.interface.screens {
            let (earlier, mut own) = (known.len(), Vec::new());
            for (index, glyph) in screen.glyphs.iter().enumerate() {
                let unplaced = Glyph { slot: None, ..glyph.clone() };
                let at = known[..earlier].iter().position(|(it, _)| *it == unplaced);
                let at = at.unwrap_or_else(|| {
                    known.push((unplaced, Array::frames(glyph, index, names)));
                    known.len() - 1
                });
                let slot = glyph.slot.unwrap_or((index % 8) as u8);
                own.push(known[at].1.iter().map(|it| Array { slot, ..it.clone() }).collect());
            }
            screens.push(own);
        }
        self.arrays = known.into_iter().flat_map(|(_, frames)| frames).collect();
        screens
    }

    fn draw_in_line(&mut self, glyphs: &[Vec<Array>]) {
        let Interface { module, ref screens, cursor, frame_ms, .. } = *self.interface;
        self.once.extend(glyphs.iter().map(|frames| Step::Define(frames[0].clone())));
        self.once.extend(write_on_blank(module, &screens[0]));
        let park = Step::Go(cursor.map_or([0, 0], |cursor| cursor.cell));
        if cursor.is_some() || matches!(self.once.last(), Some(Step::Define(_))) {
            self.once.push(park.clone());
        }
        self.once.extend(cursor.map(Step::Show));

        let count = glyphs.iter().map(Vec::len).max().unwrap_or(1);
        for frame in (1..=count).filter(|_| count > 1) {
            self.again.push(Step::Wait(frame_ms));
            let animated = glyphs.iter().filter(|frames| frames.len() > 1);
            self.again
                .extend(animated.map(|it| Step::Define(it[frame % count % it.len()].clone())));
            self.again.push(park.clone());
        }
    }

    fn add_pages(&mut self, glyphs: &[Vec<Vec<Array>>], names: &mut Names) {
        let Interface { module, screens, .. } = self.interface;
        for (at, keys) in field_keys(screens).into_iter().enumerate() {
            let (screen, glyphs) = (&screens[at], &glyphs[at]);
            let word = snake_case(&screen.name).unwrap_or(format!("screen_{}", at + 1));
            // Every cell is written, so there is no need of a clear, which would flicker.
            let rows = (0..).zip(&screen.codes).flat_map(|(row, it)| write(module, [0, row], it));
            let steps = glyphs.iter().map(|it| Step::Define(it[0].clone())).chain(rows).collect();
            let show = Function { name: names.claim_words(&format!("show {word}")), steps };

            let animated = glyphs.iter().filter(|frames| frames.len() > 1);
            let turns = animated.flat_map(|frames| {
                frames.iter().map(|it| Step::Turn { array: it.clone(), count: frames.len() })
            });
            let frames = glyphs.iter().map(Vec::len).max().unwrap_or(1);
            let animate = (frames > 1).then(|| Function {
                name: names.claim_words(&format!("animate {word}")),
                steps: turns.chain([Step::Go([0, 0])]).collect(),
            });

            let setters = screen.fields.iter().zip(keys).map(|(field, key)| Setter {
                name: names.claim_words(&format!("print {key}")),
                variable: names.claim_words(&format!("shown {key}")),
                key,
                field: field.clone(),
                bar: screen.bar,
            });
            self.pages.push(Page { show, animate, setters: setters.collect(), frames });
        }
    }

    /// Shows each screen in turn, with its samples.
    fn demonstrate(&mut self) {
        let is_tour = self.pages.len() > 1;
        let stay_ms = if is_tour { SCREEN_MS } else { REFRESH_MS };
        for page in &self.pages {
            let steps = if is_tour { &mut self.again } else { &mut self.once };
            steps.push(Step::Call(page.show.name.clone()));
            self.again.extend(page.setters.iter().cloned().map(Step::Print));
            self.again.push(match &page.animate {
                Some(Function { name, .. }) => {
                    let least = stay_ms.div_ceil(self.interface.frame_ms.max(50));
                    let count = usize::from(least).next_multiple_of(page.frames);
                    Step::Play { name: name.clone(), count }
                }
                None => Step::Wait(stay_ms),
            });
        }
    }

    pub fn setters(&self) -> impl Iterator<Item = &Setter> {
        self.pages.iter().flat_map(|page| &page.setters)
    }

    /// What the fields need of a template in three parts: for any field, for numbers and for bars.
    pub fn helpers(&self, template: &str, values: &[(&str, &str)]) -> Vec<String> {
        let kinds: [&[Kind]; 3] = [
            &[Kind::Text, Kind::Integer, Kind::Decimals, Kind::Bar],
            &[Kind::Integer, Kind::Decimals],
            &[Kind::Bar],
        ];
        let is_needed = |kinds: &[Kind]| self.setters().any(|it| kinds.contains(&it.field.kind));
        let parts = template.split("@@\n").zip(kinds).filter(|(_, kinds)| is_needed(kinds));
        parts.map(|(part, _)| fill(part, values)).collect()
    }

    /// `code`, if the row's right half is at an address of its own.
    pub fn if_split<'b>(&self, code: &'b str) -> &'b str {
        if self.interface.module.wiring == Wiring::Split { code } else { "" }
    }

    /// The instruction that goes to a cell.
    pub fn address(&self, [column, row]: [u8; 2]) -> u8 {
        0x80 | self.interface.module.place(column, row).address()
    }

    /// Function Set for four wires.
    pub fn function(&self) -> u8 {
        match (self.interface.is_tall, self.interface.module.lines()) {
            (true, _) => 0x24,
            (_, Lines::One) => 0x20,
            (_, Lines::Two) => 0x28,
        }
    }
}

/// The steps as lines of code.
pub(super) fn lines(steps: &[Step], indent: &str, write: impl FnMut(&Step) -> String) -> String {
    steps.iter().map(write).map(|code| indented(&code, indent)).collect()
}

pub(super) fn indented(code: &str, indent: &str) -> String {
    let line = |line: &str| if line.is_empty() { "\n".into() } else { format!("{indent}{line}\n") };
    code.lines().map(line).collect()
}
