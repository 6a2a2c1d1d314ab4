//! Directives: `#include`, `#define` and `#if`.

mod macros;

use crate::language::arithmetic::Number;
use crate::language::lexer::{Kind, Token};
use crate::language::syntax::{Expression, Form, Prefix};
use crate::language::{parse, unsupported};
use dotglass_text::{Mistake, Place};
use macros::Macros;

#[derive(Clone, Default)]
pub struct Preprocessor {
    macros: Macros,
    /// Those that were included, without their `.h`.
    pub headers: Vec<&'static str>,
    conditions: Vec<Condition>,
}

#[derive(Clone)]
struct Condition {
    place: Place,
    is_active: bool,
    /// No later branch may be taken.
    is_settled: bool,
    has_else: bool,
}

impl Preprocessor {
    /// Macros stay defined for the next call.
    pub fn run(&mut self, tokens: &[Token]) -> Result<Vec<Token>, Mistake> {
        let (mut output, mut plain) = (Vec::new(), Vec::new());
        for line in tokens.chunk_by(|_, next| !next.starts_line) {
            match line {
                [hash, name, rest @ ..] if hash.is("#") => {
                    output.extend(self.macros.expand(std::mem::take(&mut plain), 0)?);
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
        output.extend(self.macros.expand(plain, 0)?);
        Ok(output)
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
            "include" => {
                let written = macros::spelling(rest).replace(' ', "");
                // GCC only warns of what follows the name, such as a stray semicolon.
                let file = written.trim_start_matches(['<', '"']).split(['>', '"']).next();
                let header = unsupported::header(file.unwrap_or_default());
                let header = header.map_err(|reason| place.mistake(reason))?;
                if !self.headers.contains(&header) {
                    self.headers.push(header);
                }
            }
            "error" => return Err(place.mistake(format!("#error {}", macros::spelling(rest)))),
            "pragma" | "warning" => {}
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
