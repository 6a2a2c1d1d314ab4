//! Expressions, by precedence climbing.

use super::parser::{Parsed, Parser};
use crate::language::arithmetic::{Number, Operator};
use crate::language::lexer::Kind;
use crate::language::literal;
use crate::language::syntax::{
    Declaration, Declarator, Expression, Form, Initialiser, Name, Prefix,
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
            "(" if self.sees_declaration(1) && !self.peek(2).is("{") => {
                let to = self.bracketed_type(")")?;
                let value = self.nested(Self::prefixed)?;
                return Ok(at(place, Form::Cast(to, Initialiser::Value(value.into()))));
            }
            _ => return self.suffixed(),
        };
        Ok(at(place, Form::Prefix(prefix, self.operand()?.into())))
    }

    /// What follows a prefix.
    fn operand(&mut self) -> Parsed<Expression> {
        self.next();
        self.nested(Self::prefixed)
    }

    fn bracketed_type(&mut self, close: &str) -> Parsed<Box<Declaration>> {
        self.next();
        let declaration = self.nested(Self::single)?;
        self.expect(close).map(|()| declaration.into())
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
            "." => at(start, Form::Member(left.into(), self.name()?)),
            "->" => {
                let object = at(start, Form::Prefix(Prefix::Contents, left.into()));
                at(start, Form::Member(object.into(), self.name()?))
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
            (_, "{") if self.peek(1).is(".") => {
                return Err(token.place.mistake(
                    "Naming members in braces is not supported. Give the values in order.",
                ));
            }
            (_, "{") => {
                self.next();
                Form::List(self.list("}", Self::assignment)?)
            }
            (_, "[") => return Err(token.place.mistake("Lambdas are not supported.")),
            (_, "static_cast" | "reinterpret_cast" | "const_cast") if self.peek(1).is("<") => {
                self.next();
                Form::Cast(self.bracketed_type(">")?, self.cast_values()?)
            }
            _ if self.sees_type(0) && (self.peek(1).is("(") || self.peek(1).is("{")) => {
                let (base, marks) = self.specifiers()?;
                let name = Name { text: "".into(), place: token.place };
                let declarators = vec![Declarator { name, layers: Vec::new(), initialiser: None }];
                Form::Cast(Declaration { base, marks, declarators }.into(), self.cast_values()?)
            }
            _ if self.is_name(0) => Form::Name(self.name()?.text),
            _ => return Err(self.expected("a value")),
        };
        Ok(at(token.place, form))
    }

    fn cast_values(&mut self) -> Parsed<Initialiser> {
        if self.sees("{") {
            return Ok(Initialiser::Value(self.primary()?.into()));
        }
        self.expect("(")?;
        Ok(Initialiser::Arguments(self.list(")", Self::assignment)?))
    }
}
