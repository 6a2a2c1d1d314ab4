//! Expressions, by precedence climbing.

use super::parser::{Parsed, Parser};
use crate::language::arithmetic::{Number, Operator};
use crate::language::lexer::Kind;
use crate::language::literal;
use crate::language::syntax::{
    Capture, Declaration, Declarator, Expression, Form, Head, Initialiser, Lambda, Name, New, Path,
    Prefix,
};
use dotglass_text::Place;

/// How tightly a binary mark binds. `&&` and `||` are no operators, as they skip their right side.
fn binding(mark: &str) -> Option<(u8, Option<Operator>)> {
    let (strength, operator) = match mark {
        "||" => return Some((1, None)),
        "&&" => return Some((2, None)),
        "|" => (3, Operator::Or),
        "^" => (4, Operator::Xor),
        "&" => (5, Operator::And),
        "==" => (6, Operator::Equal),
        "!=" => (6, Operator::Unequal),
        "<" => (7, Operator::Less),
        ">" => (7, Operator::Greater),
        "<=" => (7, Operator::AtMost),
        ">=" => (7, Operator::AtLeast),
        "<<" => (8, Operator::ShiftLeft),
        ">>" => (8, Operator::ShiftRight),
        "+" => (9, Operator::Add),
        "-" => (9, Operator::Subtract),
        "*" => (10, Operator::Multiply),
        "/" => (10, Operator::Divide),
        "%" => (10, Operator::Remainder),
        _ => return None,
    };
    Some((strength, Some(operator)))
}

fn at(place: Place, form: Form) -> Expression {
    Expression { form, place }
}

fn count(mark: &str, target: Expression, gives_old: bool) -> Form {
    let operator = if mark == "++" { Operator::Add } else { Operator::Subtract };
    Form::Count { operator, target: target.into(), gives_old }
}

impl Parser {
    pub(super) fn expression(&mut self) -> Parsed<Expression> {
        let link = |parser: &mut Self, left: Expression| {
            Ok(at(parser.next().place, Form::Comma(left.into(), parser.assignment()?.into())))
        };
        self.chain(Self::assignment, |parser| parser.sees(","), link)
    }

    pub(super) fn assignment(&mut self) -> Parsed<Expression> {
        self.nested(|parser| {
            let left = parser.binary(0)?;
            let (mark, place) = (parser.peek(0).text.clone(), parser.peek(0).place);
            if parser.eat("?") {
                let yes = parser.expression()?;
                parser.expect(":")?;
                return Ok(at(
                    place,
                    Form::Choice(left.into(), yes.into(), parser.assignment()?.into()),
                ));
            }
            let operator = match mark.strip_suffix('=').map(|start| (start, binding(start))) {
                Some(("", _)) => None,
                Some((_, Some((_, operator)))) => operator,
                _ => return Ok(left),
            };
            parser.next();
            Ok(at(place, Form::Assign(operator, left.into(), parser.assignment()?.into())))
        })
    }

    /// A value in a template's `< >`, which a `>` ends.
    pub(super) fn sum(&mut self) -> Parsed<Expression> {
        self.nested(|parser| parser.binary(binding(">>").map_or(0, |it| it.0)))
    }

    fn binary(&mut self, weakest: u8) -> Parsed<Expression> {
        let binds = |parser: &Self| binding(&parser.peek(0).text).is_some_and(|it| it.0 > weakest);
        self.chain(Self::prefixed, binds, |parser, left| {
            let mark = parser.next();
            let (strength, operator) = binding(&mark.text).unwrap_or_default();
            let (a, b) = (left.into(), parser.binary(strength)?.into());
            let form = match operator {
                Some(operator) => Form::Binary(operator, a, b),
                None if mark.is("&&") => Form::Both(a, b),
                None => Form::Either(a, b),
            };
            Ok(at(mark.place, form))
        })
    }

    fn prefixed(&mut self) -> Parsed<Expression> {
        let (mark, place) = (self.peek(0).text.clone(), self.peek(0).place);
        let prefix = match &*mark {
            "+" => Prefix::Plus,
            "-" => Prefix::Minus,
            "!" => Prefix::Not,
            "~" => Prefix::Complement,
            "&" => Prefix::Address,
            "*" => Prefix::Contents,
            "++" | "--" => return Ok(at(place, count(&mark, self.operand()?, false))),
            "sizeof" if self.peek(1).is("(") && self.sees_declaration(2) => {
                self.next();
                return Ok(at(place, Form::SizeOfType(self.bracketed_type(")")?)));
            }
            "sizeof" => return Ok(at(place, Form::SizeOf(self.operand()?.into()))),
            "new" => return Ok(at(place, self.nested(Self::allocation)?)),
            "delete" => {
                let is_array = self.peek(1).is("[") && self.peek(2).is("]");
                self.at += 2 * usize::from(is_array);
                return Ok(at(place, Form::Delete { pointer: self.operand()?.into(), is_array }));
            }
            "(" if self.sees_cast() => {
                let to = self.bracketed_type(")")?;
                let value = self.nested(Self::prefixed)?;
                return Ok(at(place, Form::Cast(to, Initialiser::Value(value.into()))));
            }
            _ => return self.suffixed(),
        };
        Ok(at(place, Form::Prefix(prefix, self.operand()?.into())))
    }

    fn sees_cast(&self) -> bool {
        self.sees_declaration(1) && self.after_type(1).is_some_and(|end| !self.peek(end).is("{"))
    }

    fn allocation(&mut self) -> Parsed<Form> {
        self.next();
        if self.sees("(") {
            return self.refuse("new with an address in brackets is not supported.");
        }
        let mut element = self.pointed_type()?;
        let count = self.sees("[").then(|| self.bracketed_value()).transpose()?;
        let declarator = &mut element.declarators[0];
        declarator.layers.extend(self.suffixes(false)?);
        declarator.initialiser =
            (self.sees("(") || self.sees("{")).then(|| self.cast_values()).transpose()?;
        Ok(Form::New(New { element, count }.into()))
    }

    fn bracketed_value(&mut self) -> Parsed<Expression> {
        self.next();
        let value = self.expression()?;
        self.expect("]").map(|()| value)
    }

    fn lambda(&mut self) -> Parsed<Form> {
        self.next();
        let captures = self.list("]", |parser| {
            let how = if parser.eat("&") { Capture::Reference } else { Capture::Copy };
            if parser.sees("this") {
                return Ok((Name { text: "this".into(), place: parser.next().place }, how));
            }
            Ok((if parser.eat("=") { parser.no_name() } else { parser.optional_name()? }, how))
        })?;
        let head = if self.sees("(") { self.function_head()? } else { Head::default() };
        let body = self.function_body(&head)?;
        Ok(Form::Lambda(Lambda { captures, head, body }.into()))
    }

    /// One of the values in braces, which may name its member as `.x = 1` or `x: 1`.
    fn element(&mut self) -> Parsed<Expression> {
        let is_dotted = self.eat(".");
        if !(is_dotted || self.is_name(0) && self.peek(1).is(":")) {
            return self.assignment();
        }
        let name = self.name()?;
        self.expect(if is_dotted { "=" } else { ":" })?;
        Ok(at(name.place, Form::Designated(name, self.assignment()?.into())))
    }

    /// What follows a prefix.
    fn operand(&mut self) -> Parsed<Expression> {
        self.next();
        self.nested(Self::prefixed)
    }

    fn bracketed_type(&mut self, close: &str) -> Parsed<Box<Declaration>> {
        self.next();
        let declaration = self.nested(Self::single)?;
        if close == ">" { self.close_arguments() } else { self.expect(close) }
            .map(|()| declaration.into())
    }

    fn suffixed(&mut self) -> Parsed<Expression> {
        let sees_suffix =
            |parser: &Self| matches!(&*parser.peek(0).text, "[" | "(" | "." | "->" | "++" | "--");
        self.chain(Self::primary, sees_suffix, Self::suffix)
    }

    fn suffix(&mut self, left: Expression) -> Parsed<Expression> {
        let (mark, start) = (self.next(), left.place);
        Ok(match &*mark.text {
            "[" => {
                let index = self.expression()?;
                self.expect("]")?;
                at(mark.place, Form::Index(left.into(), index.into()))
            }
            "(" => at(start, Form::Call(left.into(), self.list(")", Self::assignment)?)),
            "." => at(start, Form::Member(left.into(), self.member_path()?.into())),
            "->" => {
                let object = at(start, Form::Prefix(Prefix::Contents, left.into()));
                at(start, Form::Member(object.into(), self.member_path()?.into()))
            }
            text => at(mark.place, count(text, left, true)),
        })
    }

    fn primary(&mut self) -> Parsed<Expression> {
        let token = self.peek(0).clone();
        let form = match (token.kind, &*token.text) {
            (Kind::Number, _) => {
                literal::number(&self.next()).map(|(it, kind)| Form::Number(it, kind))?
            }
            (Kind::Character, _) => {
                let (value, kind) = literal::character(&self.next())?;
                if kind != Number::Char {
                    self.multi_characters.push((token.place, value as i16));
                }
                Form::Number(value, kind)
            }
            (Kind::Text, _) => {
                let mut bytes = Vec::new();
                while self.peek(0).kind == Kind::Text {
                    bytes.extend(literal::text(&self.next())?);
                }
                Form::Text(bytes)
            }
            (_, "true" | "false") => Form::Number(self.next().is("true").into(), Number::Bool),
            (_, "(") => {
                self.next();
                let inner = self.expression()?;
                return self.expect(")").map(|()| inner);
            }
            (_, "{") => {
                self.next();
                Form::List(self.list("}", Self::element)?)
            }
            (_, "[") => self.nested(Self::lambda)?,
            (_, "this") => {
                self.next();
                Form::Name(Path::plain(Name { text: token.text, place: token.place }).into())
            }
            (_, "static_cast" | "reinterpret_cast" | "const_cast") if self.peek(1).is("<") => {
                self.next();
                Form::Cast(self.bracketed_type(">")?, self.cast_values()?)
            }
            // Only the checker can be sure whether a name before `(` is a type or a function.
            _ if self.after_type(0).is_some_and(|end| {
                self.peek(end).is("{") || self.peek(end).is("(") && !self.is_name(0)
            }) =>
            {
                let (base, marks) = self.specifiers()?;
                let declarators =
                    vec![Declarator::plain(Name { text: "".into(), place: token.place })];
                Form::Cast(Declaration { base, marks, declarators }.into(), self.cast_values()?)
            }
            _ if self.is_name(0) || self.sees("::") || self.sees("operator") => {
                Form::Name(self.path()?.into())
            }
            _ => return Err(self.expected("a value")),
        };
        Ok(at(token.place, form))
    }

    pub(super) fn cast_values(&mut self) -> Parsed<Initialiser> {
        if self.sees("{") {
            return Ok(Initialiser::Value(self.nested(Self::primary)?.into()));
        }
        self.expect("(")?;
        Ok(Initialiser::Arguments(self.list(")", Self::assignment)?))
    }
}
