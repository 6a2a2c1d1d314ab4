//! Variables and functions: what follows the type in a declaration.

use super::keywords::{FLASH, is_mark};
use super::parser::{Meaning, Parsed, Parser};
use crate::language::syntax::{
    Base, Body, CONSTRUCTOR, CONVERSION, Declaration, Declarator, Head, Initialiser, Layer, Marks,
    Path, StandIn,
};
use crate::language::types::Type;
use crate::limits;
use std::rc::Rc;

impl Parser {
    /// Up to the `;`, or a function's body.
    pub(super) fn declaration(&mut self) -> Parsed<Declaration> {
        let (base, mut marks) = self.specifiers()?;
        // Neither a member nor anything void can be made from values in brackets.
        let is_no_object = self.class.is_some() || matches!(base, Base::BuiltIn(Type::Void));
        let mut declarators = Vec::new();
        while !(declarators.is_empty() && self.sees(";")) {
            let mut declarator = self.declarator(&mut marks, is_no_object)?;
            let is_function = declarator.head().is_some();
            if self.class.is_some() && !is_function && self.eat(":") {
                declarator.width = Some(self.sum()?);
            } else if declarator.name.text.is_empty() {
                return Err(match base {
                    Base::Class(_) | Base::Enum { .. } => self.expect(";").err(),
                    _ => None,
                }
                .unwrap_or_else(|| self.expected("a name")));
            }
            if declarator.owner.is_none() {
                self.declare(
                    &declarator.name,
                    if marks.is_typedef { Meaning::Type } else { Meaning::Value },
                );
            }
            declarator.initialiser = match is_function {
                true => None,
                false if self.sees("(") || self.sees("{") => Some(self.cast_values()?),
                false => self.value()?,
            };
            declarators.push(declarator);
            if !self.eat(",") {
                break;
            }
        }
        Ok(Declaration { base, marks, declarators })
    }

    fn value(&mut self) -> Parsed<Option<Initialiser>> {
        self.eat("=").then(|| Ok(Initialiser::Value(self.assignment()?.into()))).transpose()
    }

    /// A type that stands by itself, as in a cast. It may have a name.
    pub(super) fn single(&mut self) -> Parsed<Declaration> {
        let (base, mut marks) = self.specifiers()?;
        let declarators = vec![self.declarator(&mut marks, true)?];
        Ok(Declaration { base, marks, declarators })
    }

    /// With its default value.
    pub(super) fn parameter(&mut self) -> Parsed<Declaration> {
        let mut declaration = self.single()?;
        declaration.declarators[0].initialiser = self.value()?;
        Ok(declaration)
    }

    /// A type up to its last `*` or `&`, as after `new` or `operator`.
    pub(super) fn pointed_type(&mut self) -> Parsed<Declaration> {
        let name = self.no_name();
        let (base, mut marks) = self.within(None, false, Self::specifiers)?;
        let declarator =
            Declarator { layers: self.pointers(&mut marks), ..Declarator::plain(name) };
        Ok(Declaration { base, marks, declarators: vec![declarator] })
    }

    fn pointers(&mut self, marks: &mut Marks) -> Vec<Layer> {
        let mut layers = Vec::new();
        loop {
            if self.eat("*") {
                let mut is_const = false;
                while is_mark(&self.peek(0).text) {
                    marks.is_in_flash |= self.sees(FLASH);
                    is_const |= self.next().is("const");
                }
                layers.push(Layer::Pointer { is_const });
            } else if self.eat("&") || self.eat("&&") {
                layers.push(Layer::Reference);
            } else {
                return layers;
            }
        }
    }

    fn declarator(&mut self, marks: &mut Marks, is_no_object: bool) -> Parsed<Declarator> {
        let mut layers = self.pointers(marks);
        let inner = if self.sees("(") && (self.peek(1).is("*") || self.peek(1).is("&")) {
            self.next();
            let inner = self.nested(|parser| parser.declarator(marks, true))?;
            self.expect(")").map(|()| inner)?
        } else {
            self.declared_name()?
        };
        let result = (&*inner.name.text == CONVERSION).then(|| self.pointed_type()).transpose()?;
        let is_function = is_no_object || !inner.layers.is_empty() || self.sees_parameters();
        let mut suffixes = self.suffixes(is_function)?;
        if let (Some(Layer::Function(head)), Some(result)) = (suffixes.last_mut(), result) {
            head.result = Some(result.into());
        }
        marks.is_in_flash |= self.eat(FLASH);
        layers.extend(suffixes.into_iter().chain(inner.layers));
        Ok(Declarator { layers, ..inner })
    }

    fn declared_name(&mut self) -> Parsed<Declarator> {
        if !(self.is_name(0) || self.sees("~") || self.sees("operator")) {
            return Ok(Declarator::plain(self.no_name()));
        }
        let class = self.class.clone();
        let Path { is_global, mut owners, last } = self.path_in(class.as_deref(), false)?;
        if last.arguments.is_some() {
            return Err(last.name.place.mistake("Specialising a template is not supported."));
        }
        let owner = owners.pop().map(|last| Path { is_global, owners, last });
        Ok(Declarator { owner, ..Declarator::plain(last.name) })
    }

    /// The `[ ]` and `( )` after a name, in the order in which they apply to the type.
    pub(super) fn suffixes(&mut self, takes_parameters: bool) -> Parsed<Vec<Layer>> {
        let mut layers = Vec::new();
        loop {
            if self.eat("[") {
                layers
                    .push(Layer::Array((!self.sees("]")).then(|| self.assignment()).transpose()?));
                self.expect("]")?;
            } else if takes_parameters && self.sees("(") {
                layers.push(Layer::Function(self.function_head()?));
            } else {
                layers.reverse();
                return Ok(layers);
            }
        }
    }

    /// At `(`: parameters, and not the values that an object is made from.
    fn sees_parameters(&self) -> bool {
        self.sees("(")
            && (self.peek(1).is(")") || self.sees_declaration(1) || self.sees_unknown_type(1))
    }

    pub(super) fn function_head(&mut self) -> Parsed<Head> {
        let place = self.next().place;
        if self.sees("void") && self.peek(1).is(")") {
            self.next();
        }
        let parameter =
            |parser: &mut Self| (!parser.eat("...")).then(|| parser.parameter()).transpose();
        let all = self.scoped(|parser| parser.list(")", parameter))?;
        if all.len() > limits::OVERLOADS {
            let reason = format!("A function can have {} parameters at most.", limits::OVERLOADS);
            return Err(place.mistake(reason));
        }
        let takes_more = all.iter().any(Option::is_none);
        let parameters = all.into_iter().flatten().map(Rc::new).collect();
        let mut head = Head { parameters, takes_more, ..Head::default() };
        loop {
            if self.eat("const") {
                head.is_const = true;
            } else if self.eat("->") {
                head.result = Some(self.pointed_type()?.into());
            } else if !["override", "final", "noexcept", "mutable", "volatile"]
                .iter()
                .any(|it| self.eat(it))
            {
                return Ok(head);
            }
        }
    }

    /// `= 0`, `= default` or `= delete`.
    pub(super) fn stand_in(&mut self) -> Parsed<StandIn> {
        self.next();
        let all =
            [("0", StandIn::Pure), ("default", StandIn::Default), ("delete", StandIn::Deleted)];
        let found = all.into_iter().find(|it| self.eat(it.0));
        found.map(|it| it.1).ok_or_else(|| self.expected("0, default or delete"))
    }

    /// At `{`, or at the `:` of a constructor.
    pub(super) fn sees_body(&self, declarator: &Declarator) -> bool {
        self.sees("{") || self.sees(":") && &*declarator.name.text == CONSTRUCTOR
    }

    pub(super) fn function_body(&mut self, head: &Head) -> Parsed<Rc<Body>> {
        self.scoped(|parser| {
            for parameter in &head.parameters {
                parser.declare(&parameter.declarators[0].name, Meaning::Value);
            }
            let mut starts = Vec::new();
            while parser.eat(if starts.is_empty() { ":" } else { "," }) {
                starts.push((parser.path()?, parser.cast_values()?));
            }
            if !parser.sees("{") {
                return Err(parser.expected("{"));
            }
            let (statements, end) = parser.block()?;
            Ok(Body { starts, statements, end }.into())
        })
    }
}
