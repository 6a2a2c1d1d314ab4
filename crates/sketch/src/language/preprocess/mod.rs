//! Directives: `#include`, `#define` and `#if`.

mod macros;

use crate::language::arithmetic::Number;
use crate::language::lexer::{Kind, Token};
use crate::language::parse;
use crate::language::syntax::{Expression, Form, Prefix};
use crate::limits;
use dotglass_text::{Mistake, Place};
use std::rc::Rc;

pub use macros::Macros;

/// Where headers come from.
pub trait Headers {
    /// The text of `file`, if it is to be read here. A library's only adds to `macros`.
    fn include(&mut self, file: &str, macros: &mut Macros) -> Result<Option<Rc<[Token]>>, Mistake>;
}

struct Preprocessor<'a> {
    macros: &'a mut Macros,
    headers: &'a mut dyn Headers,
    conditions: Vec<Condition>,
    output: Vec<Token>,
    /// Files inside files.
    depth: usize,
    /// Tokens read, which grows whenever a file is included again.
    read: usize,
}

struct Condition {
    place: Place,
    is_active: bool,
    /// No later branch may be taken.
    is_settled: bool,
    has_else: bool,
}

/// `tokens` with their directives carried out and their macros expanded.
pub fn run(
    tokens: &[Token],
    macros: &mut Macros,
    headers: &mut dyn Headers,
) -> Result<Vec<Token>, Mistake> {
    let (conditions, output) = Default::default();
    let mut preprocessor = Preprocessor { macros, headers, conditions, output, depth: 0, read: 0 };
    preprocessor.file(tokens).map(|()| preprocessor.output)
}

impl Preprocessor<'_> {
    fn file(&mut self, tokens: &[Token]) -> Result<(), Mistake> {
        let (outer, mut plain) = (std::mem::take(&mut self.conditions), Vec::new());
        for line in tokens.chunk_by(|_, next| !next.starts_line) {
            match line {
                [hash, name, rest @ ..] if hash.is("#") => {
                    self.output.extend(self.macros.expand(std::mem::take(&mut plain), 0)?);
                    self.directive(hash.place, &name.text, rest)?;
                }
                [hash] if hash.is("#") => {}
                _ if self.is_active() => plain.extend_from_slice(line),
                _ => {}
            }
        }
        if let Some(open) = self.conditions.last() {
            return Err(open.place.mistake("This #if has no #endif."));
        }
        self.conditions = outer;
        self.output.extend(self.macros.expand(plain, 0)?);
        Ok(())
    }

    fn include(&mut self, place: Place, rest: &[Token]) -> Result<(), Mistake> {
        let written = macros::spelling(rest);
        // GCC only warns of what follows the name, such as a stray semicolon.
        let file = written
            .trim_start_matches(['<', '"'])
            .split(['>', '"'])
            .next()
            .unwrap_or_default()
            .trim();
        if file.is_empty() {
            return Err(place.mistake("This #include names no file. Copying from a web page can lose the part in < >, as in #include <LiquidCrystal.h>."));
        }
        let Some(tokens) = self.headers.include(file, self.macros)? else { return Ok(()) };
        (self.depth, self.read) = (self.depth + 1, self.read + tokens.len());
        if self.depth > limits::FILES || self.read > limits::EXPANSION {
            return Err(place.mistake(format!(
                "{file} is included again and again. Start it with #pragma once."
            )));
        }
        self.file(&tokens).inspect(|()| self.depth -= 1)
    }

    fn is_active(&self) -> bool {
        self.conditions.last().is_none_or(|it| it.is_active)
    }

    fn directive(&mut self, place: Place, name: &str, rest: &[Token]) -> Result<(), Mistake> {
        let subject = rest.first().filter(|it| it.kind == Kind::Word);
        let subject = || subject.ok_or_else(|| place.mistake(format!("#{name} needs a name.")));
        match name {
            "if" | "ifdef" | "ifndef" => {
                let is_reached = self.is_active();
                let is_active = is_reached
                    && match name {
                        "if" => self.holds(place, rest)?,
                        _ => self.macros.has(&subject()?.text) == (name == "ifdef"),
                    };
                let is_settled = is_active || !is_reached;
                self.conditions.push(Condition { place, is_active, is_settled, has_else: false });
            }
            "elif" | "else" | "endif" => {
                let open = self.conditions.pop().filter(|it| name == "endif" || !it.has_else);
                let open =
                    open.ok_or_else(|| place.mistake(format!("This #{name} has no #if.")))?;
                if name != "endif" {
                    let has_else = name == "else";
                    let is_active = !open.is_settled && (has_else || self.holds(place, rest)?);
                    let is_settled = open.is_settled || is_active;
                    self.conditions.push(Condition { is_active, is_settled, has_else, ..open });
                }
            }
            _ if !self.is_active() => {}
            "define" => self.macros.define(subject()?, &rest[1..])?,
            "undef" => self.macros.forget(&subject()?.text),
            "include" => self.include(place, rest)?,
            "error" => return Err(place.mistake(format!("#error {}", macros::spelling(rest)))),
            "pragma" | "warning" | "line" => {}
            _ => return Err(place.mistake(format!("There is no directive #{name}."))),
        }
        Ok(())
    }

    fn holds(&mut self, place: Place, mut rest: &[Token]) -> Result<bool, Mistake> {
        let truth = |is_true| Token::new(Kind::Number, if is_true { "1" } else { "0" }, place);
        let mut tokens = Vec::new();
        while let [first, after @ ..] = rest {
            let (name, after) = match after {
                _ if !first.is("defined") => (None, after),
                [open, name, close, after @ ..] if open.is("(") && close.is(")") => {
                    (Some(name), after)
                }
                [name, after @ ..] => (Some(name), after),
                [] => return Err(first.place.mistake("defined needs a name.")),
            };
            tokens.push(name.map_or_else(|| first.clone(), |it| truth(self.macros.has(&it.text))));
            rest = after;
        }
        let mut tokens = self.macros.expand(tokens, 0)?;
        for word in tokens.iter_mut().filter(|it| it.kind == Kind::Word) {
            *word = truth(word.is("true"));
        }
        let value = evaluate(&parse::condition(tokens, place)?);
        Ok(value
            .ok_or_else(|| place.mistake("#if needs a whole number that can be worked out."))?
            != 0)
    }
}

fn evaluate(expression: &Expression) -> Option<i64> {
    Some(match &expression.form {
        Form::Number(value, number) if *number != Number::Float => *value,
        Form::Prefix(Prefix::Plus, value) => evaluate(value)?,
        Form::Prefix(Prefix::Minus, value) => evaluate(value)?.wrapping_neg(),
        Form::Prefix(Prefix::Not, value) => (evaluate(value)? == 0).into(),
        Form::Prefix(Prefix::Complement, value) => !evaluate(value)?,
        Form::Binary(operator, a, b) => operator.apply(Number::I64, evaluate(a)?, evaluate(b)?)?,
        Form::Both(a, b) => (evaluate(a)? != 0 && evaluate(b)? != 0).into(),
        Form::Either(a, b) => (evaluate(a)? != 0 || evaluate(b)? != 0).into(),
        Form::Choice(test, yes, no) => evaluate(if evaluate(test)? != 0 { yes } else { no })?,
        _ => return None,
    })
}
