//! Value change dumps, as tools write them.
//!
//! The `vcd` crate keeps to the standard, so it refuses VHDL's nine levels and sigrok's names with
//! spaces. The format is only words between white space, and is read here as that.

use crate::capture::MAX_CHANNELS;
use crate::{recorder::Recorder, role::Role, sampling::sample_ns, variable::Variable};
use dotglass_emulator::words::excerpt;
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

const MAX_VARIABLES: usize = 200_000;
/// A declaration's further words are passed over.
const MAX_WORDS: usize = 32;

struct Words<'a>(&'a str);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.0.trim_start();
        let (word, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
        self.0 = rest;
        (!word.is_empty()).then_some(word)
    }
}

impl<'a> Words<'a> {
    fn until_end(&mut self) -> Vec<&'a str> {
        let all = self.take_while(|word| *word != "$end").enumerate();
        all.filter(|(at, _)| *at < MAX_WORDS).map(|(_, word)| word).collect()
    }
}

/// The levels of the variables that are kept.
#[derive(Default)]
struct Lines {
    channels: BTreeMap<String, Range<usize>>,
    /// SDA and SCL, which are high when nothing drives them.
    pulled_up: u64,
    levels: u64,
}

impl Lines {
    fn new(variables: Vec<Variable>, recorder: &mut Recorder) -> Result<Self, String> {
        // A net has a name in each module that it passes through. The most telling one is used.
        let mut best: HashMap<&str, (u8, usize)> = HashMap::new();
        for (at, variable) in variables.iter().enumerate() {
            let known = best.entry(&variable.code).or_insert((variable.rank, at));
            *known = (variable.rank, at).min(*known);
        }
        let mut ranked = Vec::from_iter(best.into_values());
        ranked.sort_unstable();
        let (mut lines, mut left_out) = (Self::default(), 0);
        for Variable { code, bits, .. } in ranked.iter().map(|&(_, at)| &variables[at]) {
            let first = recorder.capture.channels.len();
            if bits.is_empty() || first + bits.len() > MAX_CHANNELS {
                left_out += 1;
                continue;
            }
            for bit in bits {
                let is_i2c = matches!(Role::of(bit), Some(Role::Sda | Role::Scl));
                lines.pulled_up |= u64::from(is_i2c) << recorder.add_channels(bit, 1)?;
            }
            lines.channels.insert(code.clone(), first..first + bits.len());
        }
        if left_out > 0 {
            let all = ranked.len();
            recorder.note(&format!(
                "{left_out} of {all} variables were left out, as the least like a display's pins."
            ));
        }
        lines.levels = lines.pulled_up;
        Ok(lines)
    }

    /// A line that floats or is unknown counts as low, unless it is pulled up.
    fn set(&mut self, code: &str, value: &str) {
        let mut bits = value.bytes().rev();
        for channel in self.channels.get(code).cloned().unwrap_or_default() {
            let level = match bits.next() {
                Some(b'1' | b'H' | b'h') => 1,
                Some(b'0' | b'L' | b'l') | None => 0,
                Some(_) => self.pulled_up >> channel & 1,
            };
            self.levels = self.levels & !(1 << channel) | level << channel;
        }
    }
}

pub struct Dump {
    text: String,
    position: usize,
    lines: Lines,
    tick_ns: f64,
    time: Option<u64>,
}

fn tick_ns(timescale: &str) -> Option<f64> {
    let (count, unit) = timescale.split_at(timescale.find(char::is_alphabetic)?);
    let units = [("s", 1e9), ("ms", 1e6), ("us", 1e3), ("ns", 1.0), ("ps", 1e-3), ("fs", 1e-6)];
    let (_, ns) = units.into_iter().find(|(name, _)| unit.eq_ignore_ascii_case(name))?;
    Some(f64::from(count.parse::<u32>().ok().filter(|&count| count > 0)?) * ns)
}

fn is_value(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|bit| b"01xzuwlh-".contains(&bit.to_ascii_lowercase()))
}

impl Dump {
    pub fn new(text: String, recorder: &mut Recorder) -> Result<Self, String> {
        let mut words = Words(&text);
        let (mut variables, mut scopes, mut tick) = (Vec::new(), Vec::new(), None);
        loop {
            // sigrok can put a line of its own before the first declaration.
            let keyword = words.find(|word| word.starts_with('$'));
            let keyword = keyword.ok_or("This VCD ends before its $enddefinitions.")?;
            let body = words.until_end();
            let wrong =
                || format!("This VCD's {keyword} “{}” cannot be read.", excerpt(&body.join(" ")));
            match (keyword, &body[..]) {
                ("$timescale", _) => tick = Some(tick_ns(&body.concat()).ok_or_else(wrong)?),
                ("$comment", ["Acquisition", .., "at", number, unit]) => {
                    recorder.sample_ns = sample_ns(&format!("{number}{unit}"));
                }
                ("$scope", _) => scopes.push(excerpt(body.last().unwrap_or(&""))),
                ("$upscope", _) => _ = scopes.pop(),
                ("$var", _) if variables.len() == MAX_VARIABLES => {
                    return Err("This VCD has over 200,000 variables. Dump fewer.".into());
                }
                ("$var", _) => {
                    let scope = scopes.last().map_or("", String::as_str);
                    variables.push(Variable::new(&body, scope).ok_or_else(wrong)?);
                }
                ("$enddefinitions", _) => break,
                _ => {}
            }
        }
        if tick.is_none() {
            recorder.note("There is no $timescale, so 1 ns was assumed.");
        }
        let tick_ns = tick.unwrap_or(1.0);
        // A simulator's times are exact, so what it changes together does change together.
        recorder.sample_ns.get_or_insert(tick_ns);
        let (position, lines) = (text.len() - words.0.len(), Lines::new(variables, recorder)?);
        Ok(Self { text, position, lines, tick_ns, time: None })
    }

    /// Reads one command, and returns the position after it.
    pub fn read(&mut self, recorder: &mut Recorder) -> Result<Option<u64>, String> {
        let mut words = Words(&self.text[self.position..]);
        let word = words.next();
        if word.is_none_or(|word| word.starts_with('#'))
            && let Some(time) = self.time.take()
        {
            let recorded = recorder.record(time as f64 * self.tick_ns, self.lines.levels);
            recorded.map_err(|why| format!("At #{time} {why}"))?;
        }
        let Some(word) = word else { return Ok(None) };
        let not = |wanted| {
            let line = self.text[..self.text.len() - words.0.len()].lines().count();
            format!("On line {line} “{}” is not {wanted}.", excerpt(word))
        };
        match word.split_at_checked(1).unwrap_or_default() {
            ("#", time) => self.time = Some(time.parse().map_err(|_| not("a time"))?),
            ("$", "comment") => _ = words.until_end(),
            ("$", _) => {}
            ("b" | "B", bits) if is_value(bits) => {
                self.lines.set(words.next().unwrap_or_default(), bits);
            }
            ("r" | "R" | "s" | "S", _) => _ = words.next(),
            (bit, code) if is_value(bit) && !code.is_empty() => self.lines.set(code, bit),
            _ => return Err(not("a change of level")),
        }
        self.position = self.text.len() - words.0.len();
        Ok(Some(self.position as u64))
    }
}
