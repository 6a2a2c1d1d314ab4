//! Lines become steps.

use super::line::{Line, Parsed, dots, is_quote, number};
use super::{Op, Script, ScriptError, Step};
use dotglass_emulator::words::excerpt;
use dotglass_emulator::{Access, MAX_DOT_ROWS, Named, Select};

const WORDS: [&str; 15] = [
    "cmd",
    "data",
    "text",
    "nibble",
    "read",
    "wait",
    "pace",
    "poll",
    "clear",
    "at",
    "glyph",
    "backlight",
    "select",
    "i2c",
    "repeat",
];
/// What people write out of habit, and the word that they want.
const HABITS: [(&str, &str); 8] = [
    ("command", "cmd"),
    ("write", "data"),
    ("print", "text"),
    ("delay", "wait"),
    ("sleep", "wait"),
    ("setcursor", "at"),
    ("createchar", "glyph"),
    ("loop", "repeat"),
];
const MAX_DEPTH: usize = 16;

#[derive(Default)]
struct Parser {
    script: Script,
    /// Each open `repeat`: its step, and how often a step inside it runs.
    open: Vec<(Step, u64)>,
}

impl Script {
    /// Reads a script.
    ///
    /// # Errors
    /// The first mistake, with its place and a suggestion.
    pub fn parse(source: &str) -> Result<Self, ScriptError> {
        // Old Macs end lines with CR alone.
        let end = if source.contains('\n') { '\n' } else { '\r' };
        read(source, &[end], Parser::line)
    }

    /// A script that defines custom characters from 0 up, from their rows as in a `glyph` step,
    /// with `;` or a line break between characters.
    ///
    /// # Errors
    /// The first row that is not one, or a ninth character.
    pub fn for_glyphs(source: &str) -> Result<Self, ScriptError> {
        let mut code = 0;
        read(source, &['\n', ';'], |parser, line| {
            if line.has_word(true) {
                if code == 8 {
                    return Err(
                        line.error("A display holds eight custom characters, and this is a ninth.")
                    );
                }
                parser.glyph(line, code)?;
                code += 1;
            }
            Ok(())
        })
    }

    /// A script that prints `text`, which may have the escapes of a `text` step.
    ///
    /// # Errors
    /// If it is longer than [`Script::MAX_BYTES`].
    pub fn for_text(text: &str) -> Result<Self, ScriptError> {
        read(text, &[], |parser, line| {
            // It is no line of any script, so findings have none to point at.
            line.number = 0;
            parser.characters(line, false)
        })
    }
}

fn read(
    source: &str,
    breaks: &[char],
    mut each_line: impl FnMut(&mut Parser, &mut Line) -> Parsed<()>,
) -> Parsed<Script> {
    if source.len() > Script::MAX_BYTES {
        return Err(Line::new(1, "").error("This is too long: the limit is 4 MB."));
    }
    let mut parser = Parser::default();
    let source = source.strip_prefix('\u{FEFF}').unwrap_or(source);
    for (number, text) in (1..).zip(source.split(breaks)) {
        each_line(&mut parser, &mut Line::new(number, text))?;
    }
    let Some(&(Step { line, column, .. }, _)) = parser.open.last() else {
        return Ok(parser.script);
    };
    let reason = "This repeat is never closed. Add a line with \"end\".".into();
    Err(ScriptError { line, column, reason })
}

impl Parser {
    fn push(&mut self, line: &Line, op: Op) {
        let times = self.open.last().map_or(1, |&(_, times)| times);
        self.script.length = self.script.length.saturating_add(times);
        self.script.steps.push(Step { op, line: line.number, column: line.column });
    }

    fn line(&mut self, line: &mut Line) -> Parsed<()> {
        let word = line.word(false);
        let known = WORDS.iter().chain(&["end", ""]).find(|known| known.eq_ignore_ascii_case(word));
        let op = match known.copied() {
            Some("") => return Ok(()),
            Some("cmd") => return self.bytes(line, 0xFF, |byte| Op::Byte(Access::Command, byte)),
            Some("data") => return self.bytes(line, 0xFF, |byte| Op::Byte(Access::Data, byte)),
            Some("i2c") => {
                self.push(line, Op::I2cStart);
                return self.bytes(line, 0xFF, Op::I2c);
            }
            Some("nibble") if line.takes("read") => Op::Nibble(read_access(line)?, 0),
            Some("nibble") if line.takes("data") => {
                return self.bytes(line, 0xF, |nibble| Op::Nibble(Access::Data, nibble));
            }
            Some("nibble") => {
                return self.bytes(line, 0xF, |nibble| Op::Nibble(Access::Command, nibble));
            }
            Some("text") => return self.text(line),
            Some("glyph") => {
                let code = line.number(10, 7, "a slot from 0 to 7")?;
                return self.glyph(line, code as u8);
            }
            Some("repeat") => return self.repeat(line),
            Some("read") => Op::Byte(read_access(line)?, 0),
            Some("wait") => Op::Wait(line.time()?),
            Some("pace") => Op::Pace(line.time()?),
            Some("poll") => Op::Poll,
            Some("clear") => Op::Clear,
            Some("at") => Op::At(
                line.number(10, 79, "a column from 0 to 79")? as u8,
                line.number(10, 3, "a row from 0 to 3")? as u8,
            ),
            Some("backlight") => Op::Backlight(line.choice(&["off", "on"], "on or off")? == 1),
            Some("select") => {
                Op::Select(Select::ALL[line.choice(Select::NAMES, "top, bottom or both")?])
            }
            Some("end") if self.open.is_empty() => {
                return Err(
                    line.error("This end has no repeat. Remove it, or add \"repeat 3\" above.")
                );
            }
            Some(_) => Op::End,
            None => return Err(unknown(line, word)),
        };
        self.push(line, op);
        if op == Op::End {
            self.open.pop();
        }
        finish(line)
    }

    fn bytes(&mut self, line: &mut Line, max: u32, op: fn(u8) -> Op) -> Parsed<()> {
        let wanted =
            if max == 0xF { "a hex digit from 0 to F" } else { "a hex byte from 00 to FF" };
        loop {
            let value = line.number(16, max, wanted)?;
            self.push(line, op(value as u8));
            if !line.has_word(false) {
                return Ok(());
            }
        }
    }

    fn glyph(&mut self, line: &mut Line, code: u8) -> Parsed<()> {
        let start = self.script.rows.len();
        self.push(line, Op::Glyph(code, start as u32));
        for row in 0..MAX_DOT_ROWS {
            let word = line.word(true);
            let dots = if word.is_empty() && row > 0 { Some(0) } else { dots(word) };
            let wanted = "a row of dots: hex from 00 to 1F, or five of . and #";
            self.script.rows.push(dots.ok_or_else(|| line.expected(wanted, word))?);
        }
        finish(line)
    }

    fn repeat(&mut self, line: &mut Line) -> Parsed<()> {
        if self.open.len() == MAX_DEPTH {
            return Err(line.error("Repeats nest 16 deep at most. Close one with \"end\"."));
        }
        let mut step = Step { op: Op::End, line: line.number, column: line.column };
        let word = line.word(false);
        let count = number(word, 10).filter(|count| (1..=1_000_000).contains(count));
        if count.is_none() && !word.eq_ignore_ascii_case("forever") {
            return Err(line.expected("a count from 1 to 1000000, or forever", word));
        }
        step.op = Op::Repeat(count);
        line.column = step.column;
        self.push(line, step.op);
        let outer = self.open.last().map_or(1, |&(_, times)| times);
        self.open.push((step, outer.saturating_mul(count.map_or(u64::MAX, u64::from))));
        finish(line)
    }

    fn text(&mut self, line: &mut Line) -> Parsed<()> {
        if !line.has_word(false) || !line.peek().is_some_and(is_quote) {
            let word = line.word(false);
            return Err(line.expected("text in double quotes", word));
        }
        self.characters(line, true)?;
        finish(line)
    }

    /// Characters up to the closing quote, or without `quoted` to the end.
    fn characters(&mut self, line: &mut Line, quoted: bool) -> Parsed<()> {
        let unclosed = line.error("This text is never closed. Add a \" at its end.");
        // Curly quotes are text, unless a blog has turned the outer ones curly too.
        let curly = quoted && line.character() != Some('"');
        loop {
            line.mark();
            let character = match line.character() {
                None if quoted => return Err(unclosed),
                None => return Ok(()),
                Some(quote) if quoted && (quote == '"' || curly && is_quote(quote)) => {
                    return Ok(());
                }
                Some('\\') => match line.peek() {
                    Some('x') if quoted => {
                        self.raw_code(line)?;
                        continue;
                    }
                    Some(escape @ ('0'..='7' | 'n' | '\\' | '"')) => {
                        line.character();
                        let code = escape.to_digit(8).map(|code| char::from(code as u8));
                        code.unwrap_or(if escape == 'n' { '\n' } else { escape })
                    }
                    _ if quoted => {
                        return Err(
                            line.error("Unknown escape. Use \\n, \\0 to \\7, \\xDF, \\\" or \\\\.")
                        );
                    }
                    _ => '\\',
                },
                Some(character) => character,
            };
            let texts = &mut self.script.texts;
            let start = texts.len() as u32;
            texts.push(character);
            while let Some(joined) = line.peek().filter(|&next| {
                matches!((character, next), (_, '\u{300}'..='\u{36F}') | ('\r', '\n'))
            }) {
                texts.push(joined);
                line.character();
            }
            self.push(line, Op::Print(start, self.script.texts.len() as u32));
        }
    }

    fn raw_code(&mut self, line: &mut Line) -> Parsed<()> {
        line.character();
        let mut digit = || line.character()?.to_digit(16);
        let Some((high, low)) = digit().zip(digit()) else {
            return Err(line.expected("two hex digits after \\x, as in \\xDF,", ""));
        };
        self.push(line, Op::Byte(Access::Data, (high << 4 | low) as u8));
        Ok(())
    }
}

fn read_access(line: &mut Line) -> Parsed<Access> {
    line.choice(&["status", "data"], "status or data").map(|rs| Access::of(rs == 1, true))
}

fn finish(line: &mut Line) -> Parsed<()> {
    match line.word(false) {
        "" => Ok(()),
        word => Err(line.expected("the end of the line or a # comment", word)),
    }
}

fn unknown(line: &Line, word: &str) -> ScriptError {
    let near = |known: &str| is_near(word.as_bytes(), known.as_bytes(), 1 + known.len() / 5);
    let habit = HABITS.iter().find(|(habit, _)| near(habit)).map(|(_, meant)| meant);
    let quoted = excerpt(word);
    match WORDS.iter().chain(&["end"]).find(|known| near(known)).or(habit) {
        Some(meant) => line.error(format!("Unknown step \"{quoted}\". Did you mean \"{meant}\"?")),
        None => line.error(format!(
            "Unknown step \"{quoted}\". Start with one such as cmd, data, text or wait."
        )),
    }
}

/// Whether `edits` insertions, deletions, changes or swaps make `a` into `b`.
fn is_near(a: &[u8], b: &[u8], edits: usize) -> bool {
    match (a, b) {
        ([x, a @ ..], [y, b @ ..]) if x.eq_ignore_ascii_case(y) => is_near(a, b, edits),
        ([], rest) | (rest, []) => rest.len() <= edits,
        _ if edits == 0 => false,
        ([x, y, a @ ..], [z, w, b @ ..]) if (x, y) == (w, z) && is_near(a, b, edits - 1) => true,
        ([_, a_rest @ ..], [_, b_rest @ ..]) => [(a_rest, b_rest), (a_rest, b), (a, b_rest)]
            .iter()
            .any(|(a, b)| is_near(a, b, edits - 1)),
    }
}
