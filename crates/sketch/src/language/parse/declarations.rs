//! Types, variables and functions.

use super::keywords::{MARKS, NUMBER_WORDS, is_keyword};
use super::parser::{Parsed, Parser};
use crate::language::arithmetic::Number;
use crate::language::lexer::Kind;
use crate::language::syntax::{Base, Declaration, Declarator, Initialiser, Item, Layer, Marks};
use crate::language::types::{DEVICES, Type};
use crate::language::unsupported;
use crate::limits;
use std::rc::Rc;

fn library_type(word: &str) -> Option<Type> {
    let device = DEVICES.into_iter().find(|classes| classes[0] == word).map(Type::Device);
    device.or((word == "String").then_some(Type::String))
}

impl Parser {
    pub(super) fn sees_type(&self, ahead: usize) -> bool {
        let token = self.peek(ahead);
        let is_named = || {
            let known = self.scopes.iter().rev().find_map(|scope| scope.get(&token.text));
            known.copied().unwrap_or_else(|| library_type(&token.text).is_some())
        };
        token.kind == Kind::Word
            && (is_keyword(&token.text) || is_named() && !self.peek(ahead + 1).is("::"))
    }

    /// A type that begins a declaration or a cast, and not a value such as `byte(0)`.
    pub(super) fn sees_declaration(&self, ahead: usize) -> bool {
        let [next, then] = [1, 2].map(|more| self.peek(ahead + more));
        let is_grouped = (then.is("*") || then.is("&")) && {
            let close = if self.is_name(ahead + 3) { ahead + 4 } else { ahead + 3 };
            let [mark, after] = [close, close + 1].map(|at| self.peek(at));
            mark.is(")") && (after.is("(") || after.is("["))
                || mark.is("[") && self.peek(ahead).is("void")
        };
        self.sees_type(ahead) && (!next.is("(") || is_grouped)
    }

    pub(super) fn item(&mut self) -> Parsed<Item> {
        let first = self.peek(0);
        let may_declare = self.sees_type(0) || self.is_name(0) && self.is_name(1);
        if !may_declare {
            return Err(match first.kind {
                _ if first.is("}") => first.place.mistake("This } has no { to match it."),
                Kind::Word if unsupported::keyword(&first.text).is_none() => first.place.mistake(
                    "Only declarations can stand outside a function. Move this into setup() or loop(), or look for a } too many above.",
                ),
                _ => self.expected("a declaration"),
            });
        }
        let declaration = self.declaration()?;
        let parameters = match declaration.declarators.last().and_then(|it| it.layers.last()) {
            Some(Layer::Function { parameters, .. })
                if self.sees("{") && declaration.declarators.len() == 1 =>
            {
                parameters
            }
            _ => return self.expect(";").map(|()| Item { declaration, body: None }),
        };
        let body = self.scoped(|parser| {
            parameters.iter().for_each(|it| parser.declare(&it.declarators[0].name, false));
            parser.block()
        })?;
        Ok(Item { declaration, body: Some(Rc::new(body)) })
    }

    /// Up to the `;`.
    pub(super) fn declaration(&mut self) -> Parsed<Declaration> {
        let (base, marks) = self.specifiers()?;
        let mut declarators = Vec::new();
        while !(declarators.is_empty() && self.sees(";")) {
            let mut declarator = self.declarator()?;
            let name = &declarator.name;
            if name.text.is_empty() {
                return Err(match base {
                    Base::Struct(..) | Base::Enum { .. } => self.expect(";").err(),
                    _ => None,
                }
                .unwrap_or_else(|| self.expected("a name")));
            }
            // Only the library, whose line is 0, declares methods.
            if name.text.contains("::") && name.place.line > 0 {
                return Err(name.place.mistake("Classes and methods are not supported."));
            }
            self.declare(name, marks.is_typedef);
            declarator.initialiser = if self.eat("(") {
                Some(Initialiser::Arguments(self.list(")", Self::assignment)?))
            } else {
                let is_function = matches!(declarator.layers.last(), Some(Layer::Function { .. }));
                self.value(!is_function)?
            };
            declarators.push(declarator);
            if !self.eat(",") {
                break;
            }
        }
        Ok(Declaration { base, marks, declarators })
    }

    fn value(&mut self, may_be_bare_list: bool) -> Parsed<Option<Initialiser>> {
        let has_value = self.eat("=") || may_be_bare_list && self.sees("{");
        has_value.then(|| Ok(Initialiser::Value(Box::new(self.assignment()?)))).transpose()
    }

    /// A parameter, or the type in a cast.
    pub(super) fn single(&mut self) -> Parsed<Declaration> {
        let (base, marks) = self.specifiers()?;
        let declarator = self.declarator()?;
        let initialiser = self.value(false)?;
        Ok(Declaration { base, marks, declarators: vec![Declarator { initialiser, ..declarator }] })
    }

    pub(super) fn specifiers(&mut self) -> Parsed<(Base, Marks)> {
        let (mut base, mut marks, mut words) = (None, Marks::default(), Vec::new());
        loop {
            let text = self.peek(0).text.clone();
            let has_type = base.is_some() || !words.is_empty();
            match &*text {
                "const" | "constexpr" => marks.is_const = true,
                "static" => marks.is_static = true,
                "extern" => marks.is_extern = true,
                "typedef" => marks.is_typedef = true,
                word if MARKS.contains(&word) => {}
                word if NUMBER_WORDS.contains(&word) && base.is_none() => words.push(text.clone()),
                _ if has_type => break,
                "void" => base = Some(Base::BuiltIn(Type::Void)),
                "auto" => base = Some(Base::Auto),
                word => {
                    base = Some(match word {
                        "struct" => self.nested(Self::structure)?,
                        "enum" => self.nested(Self::enumeration)?,
                        _ if !self.is_name(0) => return Err(self.expected("a type")),
                        _ => {
                            let name = self.name()?;
                            library_type(&name.text).map_or(Base::Named(name), Base::BuiltIn)
                        }
                    });
                    continue;
                }
            }
            self.next();
        }
        Ok((base.unwrap_or_else(|| Base::BuiltIn(Type::Number(number_type(&words)))), marks))
    }

    fn structure(&mut self) -> Parsed<Base> {
        self.next();
        let name = self.optional_name()?;
        self.declare(&name, true);
        if self.sees(":") {
            return Err(self.peek(0).place.mistake("Classes and inheritance are not supported."));
        }
        if !self.eat("{") {
            return Ok(Base::Struct(name, None));
        }
        let fields = self.scoped(|parser| {
            let mut fields = Vec::new();
            while !parser.eat("}") {
                let place = parser.peek(0).place;
                let is_constructor = parser.sees("~") || parser.sees(&name.text) && parser.peek(1).is("(");
                let field = if is_constructor { None } else { Some(parser.declaration()?) };
                let is_method = |it: &Declarator| matches!(it.layers.last(), Some(Layer::Function { .. }));
                match field {
                    _ if parser.sees(":") => return Err(place.mistake("Bit fields are not supported.")),
                    Some(field) if !field.marks.is_static && !field.declarators.iter().any(is_method) => {
                        fields.push(Rc::new(field));
                    }
                    _ => {
                        return Err(place.mistake(
                            "Classes are not supported, so a struct can have no methods, constructors or static members.",
                        ));
                    }
                }
                parser.expect(";")?;
            }
            Ok(fields)
        })?;
        Ok(Base::Struct(name, Some(fields)))
    }

    fn enumeration(&mut self) -> Parsed<Base> {
        self.next();
        let is_scoped = self.eat("class") || self.eat("struct");
        let name = self.optional_name()?;
        let width = self.eat(":").then(|| self.specifiers()).transpose()?.map(|it| Box::new(it.0));
        if !self.eat("{") {
            return Ok(Base::Named(name));
        }
        self.declare(&name, true);
        let item = |parser: &mut Self| {
            Ok((parser.name()?, parser.eat("=").then(|| parser.assignment()).transpose()?))
        };
        Ok(Base::Enum { name, is_scoped, width, items: self.list("}", item)? })
    }

    fn declarator(&mut self) -> Parsed<Declarator> {
        let mut layers = Vec::new();
        loop {
            if self.eat("*") {
                let mut is_const = false;
                while MARKS.iter().any(|mark| self.sees(mark)) {
                    is_const |= self.next().is("const");
                }
                layers.push(Layer::Pointer { is_const });
            } else if self.eat("&") {
                layers.push(Layer::Reference);
            } else {
                break;
            }
        }
        let inner = if self.sees("(") && (self.peek(1).is("*") || self.peek(1).is("&")) {
            self.next();
            let inner = self.nested(Self::declarator)?;
            self.expect(")").map(|()| inner)?
        } else {
            Declarator { name: self.optional_name()?, layers: Vec::new(), initialiser: None }
        };
        let mut suffixes = Vec::new();
        loop {
            if self.eat("[") {
                suffixes
                    .push(Layer::Array((!self.sees("]")).then(|| self.assignment()).transpose()?));
                self.expect("]")?;
            } else if self.sees("(") && self.sees_parameters() {
                suffixes.push(self.nested(Self::parameters)?);
            } else {
                break;
            }
        }
        layers.extend(suffixes.into_iter().rev().chain(inner.layers));
        Ok(Declarator { layers, ..inner })
    }

    /// After `(`: parameters, and not the values that an object is made from.
    fn sees_parameters(&self) -> bool {
        self.peek(1).is(")") || self.sees_declaration(1) || self.is_name(1) && self.is_name(2)
    }

    fn parameters(&mut self) -> Parsed<Layer> {
        let place = self.next().place;
        if self.sees("void") && self.peek(1).is(")") {
            self.next();
        }
        let parameter =
            |parser: &mut Self| (!parser.eat("...")).then(|| parser.single()).transpose();
        let all = self.list(")", parameter)?;
        let takes_more = all.iter().any(Option::is_none);
        if takes_more && place.line > 0 {
            return Err(place.mistake("Functions of your own that take ... are not supported."));
        }
        if all.len() > limits::OVERLOADS {
            return Err(place.mistake(format!(
                "A function can have {} parameters at most.",
                limits::OVERLOADS
            )));
        }
        Ok(Layer::Function {
            parameters: all.into_iter().flatten().map(Rc::new).collect(),
            takes_more,
        })
    }
}

fn number_type(words: &[Rc<str>]) -> Number {
    let count = |word: &str| words.iter().filter(|it| &***it == word).count();
    let [signed, unsigned] = match count("long") {
        _ if count("float") + count("double") > 0 => return Number::Float,
        _ if count("bool") > 0 => return Number::Bool,
        _ if count("char") > 0 && count("signed") > 0 => return Number::I8,
        _ if count("char") > 0 => [Number::Char, Number::U8],
        0 => [Number::I16, Number::U16],
        1 => [Number::I32, Number::U32],
        _ => [Number::I64, Number::U64],
    };
    if count("unsigned") > 0 { unsigned } else { signed }
}
