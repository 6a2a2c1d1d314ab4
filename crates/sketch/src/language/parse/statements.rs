//! Blocks and control statements.

use super::parser::{Parsed, Parser};
use crate::language::lexer::Kind;
use crate::language::syntax::{Action, Expression, Loop, Statement};
use dotglass_text::Place;

impl Parser {
    /// The statements from `{` on, and where the `}` is.
    pub(super) fn block(&mut self) -> Parsed<(Vec<Statement>, Place)> {
        let (open, mut statements) = (self.next().place, Vec::new());
        while !self.sees("}") {
            if self.peek(0).kind == Kind::End {
                return Err(open.mistake("This { has no } to close it."));
            }
            statements.push(self.statement()?);
        }
        Ok((statements, self.next().place))
    }

    fn statement(&mut self) -> Parsed<Statement> {
        let (word, place) = (self.peek(0).text.clone(), self.peek(0).place);
        let action = match &*word {
            "{" => Action::Block(self.scoped(Self::block)?.0),
            "if" => self.conditional()?,
            "for" => self.scoped(Self::for_loop)?,
            "while" => {
                let (test, body) = (Some(self.head()?), self.body()?);
                Action::Loop(
                    Loop { start: None, test, advance: None, body, tests_first: true }.into(),
                )
            }
            "do" => {
                self.next();
                let body = self.body()?;
                if !self.sees("while") {
                    return Err(self.expected("while"));
                }
                let test = Some(self.head()?);
                self.expect(";")?;
                Action::Loop(
                    Loop { start: None, test, advance: None, body, tests_first: false }.into(),
                )
            }
            "switch" => Action::Switch(self.head()?, self.body()?.into()),
            "else" => {
                return Err(
                    place.mistake("This else follows no if. Look for a ; or a missing { above.")
                );
            }
            _ => {
                let (action, end) = self.simple(&word)?;
                self.expect(end).map(|()| action)?
            }
        };
        Ok(Statement { action, place })
    }

    /// A statement with none inside it, and the mark that must end it.
    fn simple(&mut self, word: &str) -> Parsed<(Action, &'static str)> {
        if self.is_name(0) && self.peek(1).is(":") {
            return Ok((Action::Label(self.name()?), ":"));
        }
        if ["case", "default", "break", "continue", "goto", "return"].contains(&word) {
            self.next();
        }
        let action = match word {
            "case" => {
                let first = self.assignment()?;
                return Ok((
                    Action::Case(first, self.eat("...").then(|| self.assignment()).transpose()?),
                    ":",
                ));
            }
            "default" => return Ok((Action::Default, ":")),
            "break" => Action::Break,
            "continue" => Action::Continue,
            "goto" => Action::Goto(self.name()?),
            "return" => Action::Return(self.optional(";")?),
            _ => self.declaration_or_expression()?,
        };
        if let (Action::Declare(declaration), true) = (&action, self.sees("{"))
            && let Some(last) = declaration.declarators.last()
        {
            let reason = format!(
                "{} cannot be defined inside a function. Is a }} missing above?",
                last.name.text
            );
            return Err(last.name.place.mistake(reason));
        }
        Ok((action, ";"))
    }

    fn declaration_or_expression(&mut self) -> Parsed<Action> {
        // Two names in a row can only be a declaration, of a type that is not known.
        let is_unknown = self.is_name(0) && self.is_name(1) && !self.peek(1).starts_line;
        if self.sees_declaration(0) || is_unknown {
            return self.declaration().map(Action::Declare);
        }
        Ok(self.optional(";")?.map_or(Action::Block(Vec::new()), Action::Evaluate))
    }

    fn optional(&mut self, end: &str) -> Parsed<Option<Expression>> {
        (!self.sees(end)).then(|| self.expression()).transpose()
    }

    /// A keyword and the value in brackets after it.
    fn head(&mut self) -> Parsed<Expression> {
        self.next();
        self.expect("(")?;
        let value = self.expression()?;
        self.expect(")").map(|()| value)
    }

    /// What a control statement governs: one statement, with any labels before it.
    fn body(&mut self) -> Parsed<Statement> {
        self.scoped(|parser| {
            let (place, mut all) = (parser.peek(0).place, Vec::new());
            loop {
                let statement = parser.statement()?;
                let is_label = matches!(
                    statement.action,
                    Action::Label(_) | Action::Case(..) | Action::Default
                );
                all.push(statement);
                if !is_label {
                    return Ok(Statement { action: Action::Block(all), place });
                }
            }
        })
    }

    fn conditional(&mut self) -> Parsed<Action> {
        let mut arms = Vec::new();
        loop {
            arms.push((self.head()?, self.body()?));
            if !self.eat("else") {
                return Ok(Action::If(arms, None));
            }
            if !self.sees("if") {
                return Ok(Action::If(arms, Some(self.body()?.into())));
            }
        }
    }

    fn for_loop(&mut self) -> Parsed<Action> {
        let place = self.next().place;
        self.expect("(")?;
        let action = match self.declaration_or_expression()? {
            Action::Declare(variable) if variable.declarators.len() == 1 && self.eat(":") => {
                let all = self.expression()?;
                self.expect(")")?;
                return Ok(Action::ForEach(variable, all, self.body()?.into()));
            }
            action => action,
        };
        self.expect(";")?;
        let test = self.optional(";")?;
        self.expect(";")?;
        let advance = self.optional(")")?;
        self.expect(")")?;
        let (start, body) = (Some(Statement { action, place }), self.body()?);
        Ok(Action::Loop(Loop { start, test, advance, body, tests_first: true }.into()))
    }
}
