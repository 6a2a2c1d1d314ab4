//! Blocks and control statements.

use super::parser::{Parsed, Parser};
use crate::language::lexer::Kind;
use crate::language::syntax::{Action, Expression, Form, Item, Loop, Name, Path, Statement};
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
            "if" if self.sees_declaration(2) => self.scoped(Self::declaring_conditional)?,
            "if" => self.conditional(Vec::new())?,
            "for" => self.scoped(Self::for_loop)?,
            "while" if self.sees_declaration(2) => self.scoped(Self::declaring_loop)?,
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
            "asm" | "__asm__" => self.assembly()?,
            "goto" => Action::Goto(self.name()?),
            "return" => Action::Return(self.optional(";")?),
            _ => self.declaration_or_expression()?,
        };
        if let (Action::Declare(Item::Declare(declaration, _)), true) = (&action, self.sees("{"))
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

    /// The two instructions that sketches have: a pause of one cycle, and a jump to the start.
    fn assembly(&mut self) -> Parsed<Action> {
        let open = if self.peek(1).is("(") { 1 } else { 2 };
        let (text, place) =
            (self.peek(open + 1).text.replace("\\n", " ").replace("\\t", " "), self.peek(0).place);
        let words = Vec::from_iter(text.split(['"', ' ', ';']).filter(|it| !it.is_empty()));
        let name = match (&words[..], self.peek(open + 2).is(")")) {
            (["jmp", "0" | "0x0000"], true) => "__restart",
            (words, true) if words.iter().all(|&it| it == "nop") => "yield",
            _ => return self.refuse("Assembly language is not supported."),
        };
        self.at += open + 3;
        let callee = Expression {
            form: Form::Name(Path::plain(Name { text: name.into(), place }).into()),
            place,
        };
        Ok(Action::Evaluate(Expression { form: Form::Call(callee.into(), Vec::new()), place }))
    }

    fn declaration_or_expression(&mut self) -> Parsed<Action> {
        if self.sees("using") || self.sees("static_assert") {
            return self.using_or_assertion().map(Action::Declare);
        }
        if self.sees_declaration(0) || self.sees_unknown_type(0) {
            return Ok(Action::Declare(Item::Declare(self.declaration()?.into(), None)));
        }
        Ok(self.optional(";")?.map_or(Action::Block(Vec::new()), Action::Evaluate))
    }

    fn optional(&mut self, end: &str) -> Parsed<Option<Expression>> {
        (!self.sees(end)).then(|| self.expression()).transpose()
    }

    /// A keyword and the value in brackets after it.
    pub(super) fn head(&mut self) -> Parsed<Expression> {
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

    /// Goes on from any `arms` that have been read.
    fn conditional(&mut self, mut arms: Vec<(Expression, Statement)>) -> Parsed<Action> {
        while arms.is_empty() || self.eat("else") {
            if !self.sees("if") || !arms.is_empty() && self.sees_declaration(2) {
                return Ok(Action::If(arms, Some(self.body()?.into())));
            }
            arms.push((self.head()?, self.body()?));
        }
        Ok(Action::If(arms, None))
    }

    /// `(char key = read())` and what it governs: the declaration, its test, and the body.
    fn declaring_head(&mut self) -> Parsed<(Statement, (Expression, Statement))> {
        let place = self.next().place;
        self.expect("(")?;
        let variable = self.parameter()?;
        self.expect(")")?;
        let name = Path::plain(variable.declarators[0].name.clone());
        let arm = (Expression { form: Form::Name(name.into()), place }, self.body()?);
        Ok((
            Statement { action: Action::Declare(Item::Declare(variable.into(), None)), place },
            arm,
        ))
    }

    fn declaring_conditional(&mut self) -> Parsed<Action> {
        let (declare @ Statement { place, .. }, arm) = self.declaring_head()?;
        Ok(Action::Block(vec![declare, Statement { action: self.conditional(vec![arm])?, place }]))
    }

    /// An endless loop that declares the variable, and ends when that is false.
    fn declaring_loop(&mut self) -> Parsed<Action> {
        let (declare @ Statement { place, .. }, arm) = self.declaring_head()?;
        let here = |action| Statement { action, place };
        let choice = here(Action::If(vec![arm], Some(here(Action::Break).into())));
        let body = here(Action::Block(vec![declare, choice]));
        Ok(Action::Loop(
            Loop { start: None, test: None, advance: None, body, tests_first: true }.into(),
        ))
    }

    fn for_loop(&mut self) -> Parsed<Action> {
        let place = self.next().place;
        self.expect("(")?;
        let action = match self.declaration_or_expression()? {
            Action::Declare(Item::Declare(variable, _))
                if variable.declarators.len() == 1 && self.eat(":") =>
            {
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
