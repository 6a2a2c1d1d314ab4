//! Candidates that go a line at a time: assembly, BASIC, YAML, bus traffic, bare numbers and art.

use super::candidate::Candidate;
use super::constants::slot_addressed;
use super::number::Number;
use super::tokens::{Kind, Source, Token};
use super::vocabulary::{defines_glyph, is_directive, sends_data, sends_instruction, waits};
use super::{context, remarks};

struct Finder<'a> {
    source: &'a Source,
    found: Vec<Candidate>,
    /// The run under way, the line that it has reached and how many numbers each line gave.
    run: Candidate,
    line: u32,
    widths: Vec<usize>,
    /// The last number followed another argument, like the 8 of `send(heart, 8)`.
    may_be_length: bool,
}

pub(super) fn find(source: &Source) -> Vec<Candidate> {
    let mut finder = Finder {
        source,
        found: Vec::new(),
        run: Candidate::default(),
        line: 0,
        widths: Vec::new(),
        may_be_length: false,
    };
    let is_one = |a: &Token, b: &Token| a.place.line == b.place.line && !a.is(";");
    for statement in source.tokens.chunk_by(is_one) {
        finder.statement(statement);
    }
    finder.end();
    finder.found
}

impl Finder<'_> {
    fn statement(&mut self, tokens: &[Token]) {
        let line = tokens[0].place.line;
        // A blank line parts two glyphs, unless every line has one after it.
        if line > self.line + 1
            && matches!(self.run.numbers.len() % 8, 0 | 7)
            && self.widths.len() > 1
            && !self.run.is_certain
        {
            self.end();
        }
        self.line = line;
        if tokens.iter().any(|token| token.kind == Kind::Taken) {
            return self.end();
        }
        let first_number =
            tokens.iter().position(|token| token.number().is_some()).unwrap_or(tokens.len());
        let (head, tail) = tokens.split_at(first_number);
        let words: Vec<&str> = head.iter().filter_map(Token::word).collect();
        let last = words.last().map(|word| word.to_lowercase()).unwrap_or_default();
        let has = |test: fn(&str) -> bool| words.iter().any(|word| test(word));
        let is_call = head.iter().any(|token| token.is("("));
        let is_script = !is_call && words.len() == 1 && head.len() == 1;
        if is_call && has(waits) || is_script && last == "wait" {
            return;
        }
        if (is_call || is_script) && has(sends_instruction) {
            return self.command(tail, is_script);
        }
        let is_data = tail.iter().all(|token| token.number().is_some() || token.is(",;).|"));
        let is_write =
            is_call && has(sends_data) && tail.iter().filter_map(Token::number).count() == 1;
        let is_plain = words.is_empty() && !is_call;
        if tail.is_empty()
            || !is_data
            || !(is_write || is_plain || is_directive(&last))
            || defines_glyph(&last)
        {
            self.end();
            match head {
                [key, colon] if colon.is(":") && tail.is_empty() => {
                    context::keyed(key, &mut self.run);
                }
                [_] if tail.is_empty() => self.run.name = words.concat(),
                _ => {}
            }
            if tail.is_empty() || !is_data || is_call {
                return;
            }
            return self.one_line(head, tail, &last);
        }
        if let ([name, _, ..], false) = (&words[..], is_call) {
            self.end();
            self.run.name = (*name).into();
        }
        self.run.is_sent |= (is_call || last == "lcdout") && !self.run.is_certain;
        self.may_be_length = is_call && head.last().is_some_and(|it| it.is(","));
        self.run.is_bare = is_plain && head.is_empty();
        self.add(tail);
    }

    /// `glyph 0 00 0A …`, `Deflcdchar 0, 32, 10 …` or `heart: 0, 10 …`.
    fn one_line(&mut self, head: &[Token], tail: &[Token], last: &str) {
        if defines_glyph(last) && !head.iter().any(|token| token.is("=:")) {
            (self.run.slot, self.run.is_certain) = (tail[0].slot(), true);
            self.run.is_hex = last == "glyph";
            self.add(&tail[1..]);
            // BASCOM writes an empty row as 32, since 0 would end its string.
            for (row, _) in self.run.numbers.iter_mut().filter(|_| last == "deflcdchar") {
                *row = row.value(10).map_or(row.clone(), |value| Number::Exact(value & !32));
            }
            if self.run.numbers.len() < 6 && !self.run.is_hex {
                self.run.numbers.clear();
            }
        } else if tail.iter().filter_map(Token::number).count() >= 7 {
            if let [name, mark] = head
                && mark.is(":=")
            {
                self.run.name = name.word().unwrap_or_default().into();
            }
            self.run.is_bare = true;
            self.add(tail);
        }
        self.end();
    }

    /// Data that follows Set CGRAM Address is glyphs for certain.
    fn command(&mut self, tail: &[Token], is_script: bool) {
        self.end();
        let value = |token: &Token| token.number()?.value(if is_script { 16 } else { 10 });
        let values: Vec<u32> = tail.iter().filter_map(value).collect();
        let address = match values[..] {
            [base, slot, 8] | [base, 8, slot] if !is_script => {
                base.saturating_add(slot.saturating_mul(8))
            }
            [base, slot, 3] if !is_script => base.saturating_add(slot.saturating_mul(8)),
            [base, offset] if !is_script => base.saturating_add(offset),
            [.., last] => last,
            [] => return,
        };
        self.run.slot = slot_addressed(address);
        self.run.is_certain = self.run.slot.is_some();
        self.run.is_hex = is_script;
    }

    fn add(&mut self, tokens: &[Token]) {
        let count = self.run.numbers.len();
        self.run
            .numbers
            .extend(tokens.iter().filter_map(|token| Some((token.number()?.clone(), token.place))));
        self.widths.push(self.run.numbers.len() - count);
        if let (0, Some((_, place))) = (count, self.run.numbers.first()) {
            self.run.place = *place;
            let lines_above = if self.run.is_certain && !self.run.is_hex { 2 } else { 0 };
            let first_line = place.line.saturating_sub(lines_above);
            self.run.remark = remarks::on_lines(self.source, first_line, place.line);
        }
    }

    fn end(&mut self) {
        let (mut run, widths) = (std::mem::take(&mut self.run), std::mem::take(&mut self.widths));
        let across = widths.first().copied().unwrap_or(0);
        let is_art =
            run.is_bare && run.numbers.iter().all(|(row, _)| matches!(row, Number::Dots(_)));
        let is_block = widths.iter().all(|&width| width == across);
        if is_art && is_block && (2..7).contains(&across) && matches!(widths.len(), 7 | 8) {
            // Several glyphs drawn side by side.
            for column in 0..across {
                let numbers = run.numbers.iter().skip(column).step_by(across).cloned().collect();
                self.found.push(Candidate { numbers, ..run.clone() });
            }
        } else if is_block && matches!(across, 6 | 7) && widths.len() > 1 {
            let lines = std::mem::take(&mut run.numbers);
            let each = |line: &[_]| Candidate { numbers: line.to_vec(), ..run.clone() };
            self.found.extend(lines.chunks(across).map(each));
        } else if run.numbers.len() > usize::from(self.may_be_length) {
            self.found.push(run);
        }
        self.may_be_length = false;
    }
}
