//! Declaring and defining functions, and the `main` that calls `setup` and `loop`.

use super::checker::{Checked, Checker, Frame};
use super::declarations::is_const;
use super::symbols::{Function, Parameters, Statements, Symbol};
use super::typed::Typed;
use crate::language::syntax::{Declaration, Declarator, Layer, Name};
use crate::language::tree::{self, Body, Node, Step};
use crate::language::types::{Signature, Type};
use crate::limits;
use dotglass_text::Place;
use std::rc::Rc;

fn parameters(declarator: &Declarator) -> Checked<Parameters> {
    match declarator.layers.last() {
        Some(Layer::Function { parameters, .. }) => Ok(parameters.clone()),
        _ => Err(declarator.name.place.mistake("Declare a function with its parameters in ( ).")),
    }
}

impl Checker {
    /// Leaves the function last among those of its name, where `define` finds it.
    pub(super) fn declare_function(
        &mut self,
        declarator: &Declarator,
        signature: Rc<Signature>,
    ) -> Checked<()> {
        let name = &declarator.name;
        let mut all = if let Some((Symbol::Functions(all), _)) = self.find(&name.text) {
            all.clone()
        } else {
            Vec::new()
        };
        let same = all
            .iter()
            .position(|&it| self.functions[it].signature.parameters == signature.parameters);
        // The sketch's function takes the place of the library's.
        let earlier = same
            .map(|at| all.remove(at))
            .filter(|&it| (self.functions[it].name.place.line == 0) == (name.place.line == 0));
        match earlier.map(|index| &self.functions[index]) {
            Some(first) if first.signature != signature => {
                let reason = format!(
                    "Line {} gives {} another result type.",
                    first.name.place.line, name.text
                );
                return Err(name.place.mistake(reason));
            }
            Some(_) => {}
            None if all.len() == limits::OVERLOADS => {
                return Err(name.place.mistake("There are too many functions of this name."));
            }
            None => {
                let defaults = parameters(declarator)?;
                self.functions.push(Function {
                    name: name.clone(),
                    signature,
                    defaults,
                    definition: None,
                    first_use: None,
                });
            }
        }
        all.push(earlier.unwrap_or(self.functions.len() - 1));
        self.declare(name, Symbol::Functions(all))
    }

    pub(super) fn define(&mut self, declaration: &Declaration, body: &Statements) -> Checked<()> {
        let declarator = &declaration.declarators[0];
        let Name { text, place } = &declarator.name;
        let Some((Symbol::Functions(all), _)) = self.find(text) else {
            return Err(place.mistake("A typedef cannot have a body."));
        };
        let index = all[all.len() - 1];
        if self.functions[index]
            .definition
            .replace((parameters(declarator)?, body.clone()))
            .is_some()
        {
            let first = self.functions[index].name.place.line;
            return Err(
                place.mistake(format!("{text} is defined twice. The first is on line {first}."))
            );
        }
        if place.line > 0 {
            self.want(index, *place);
        }
        Ok(())
    }

    pub(super) fn want(&mut self, index: usize, place: Place) {
        if self.functions[index].first_use.is_none() {
            self.functions[index].first_use = Some(place);
            self.wanted.push(index);
        }
    }

    pub(super) fn function_value(
        &mut self,
        name: &str,
        all: &[usize],
        place: Place,
    ) -> Checked<Typed> {
        let &[index] = all else {
            return Err(place.mistake(format!(
                "There are several functions {name}. Did you mean to call one?"
            )));
        };
        self.want(index, place);
        Ok(Typed::at(
            Node::Constant(index as i64 + 1),
            Type::Function(self.functions[index].signature.clone()),
        ))
    }

    /// Every function that is used, and `main` last.
    pub(super) fn bodies(&mut self) -> Checked<Vec<tree::Function>> {
        let main = self.main();
        let (start, mut done) = (std::mem::take(&mut self.frame).body, Vec::new());
        while let Some(&index) = self.wanted.get(done.len()) {
            // The library must not see the sketch's names.
            let hidden = self.scopes.split_off(if self.functions[index].name.place.line == 0 {
                1
            } else {
                2
            });
            done.push((index, self.function(index)?));
            self.scopes.extend(hidden);
        }
        main?;
        let mut all = Vec::from_iter(self.functions.iter().map(|_| tree::Function::Unused));
        done.into_iter().for_each(|(index, function)| all[index] = function);
        all.push(tree::Function::Written(start));
        Ok(all)
    }

    /// Follows the steps that gave the globals their values.
    fn main(&mut self) -> Checked<()> {
        let (again, nowhere) = (self.label(), Place::default());
        self.emit(nowhere, Step::StartClock);
        for name in ["setup", "loop"] {
            let missing = || {
                Place::START
                    .mistake(format!("A sketch needs void {name}() {{ … }}, even if it is empty."))
            };
            let call = self.hook(name)?.ok_or_else(missing)?;
            self.emit(nowhere, Step::Evaluate(call));
            if name == "setup" {
                self.emit(nowhere, Step::Label(again));
            }
        }
        if let Some(call) = self.hook("serialEvent")? {
            let has_input = self.call_library("__hasSerialInput", Vec::new(), nowhere)?.node;
            self.emit(
                nowhere,
                Step::Evaluate(Node::Choose([has_input, call, Node::Constant(0)].into())),
            );
        }
        self.emit(nowhere, Step::Rest);
        self.emit(nowhere, Step::Jump(again));
        Ok(())
    }

    /// A call of a function that Arduino's core looks for.
    fn hook(&mut self, name: &str) -> Checked<Option<Node>> {
        let Some((Symbol::Functions(all), place)) = self.find(name).cloned() else {
            return Ok(None);
        };
        let index = all.into_iter().find(|&it| self.functions[it].defaults.is_empty());
        index
            .inspect(|&index| self.want(index, place))
            .map(|index| Ok(self.call_function(index, Vec::new(), Place::default())?.node))
            .transpose()
    }

    pub(super) fn function(&mut self, index: usize) -> Checked<tree::Function> {
        let Function { name, signature, definition, first_use, .. } = &self.functions[index];
        let Some((parameters, body)) = definition.clone() else {
            let native = self.natives.iter().position(|&it| it == &*name.text);
            let native = native.filter(|_| name.place.line == 0);
            let undefined = || {
                first_use
                    .unwrap_or_default()
                    .mistake(format!("{} is declared but has no body.", name.text))
            };
            return native.map(tree::Function::Native).ok_or_else(undefined);
        };
        let signature = signature.clone();
        self.frame = Frame { result: Some(signature.result.clone()), ..Frame::default() };
        self.scoped(|checker| checker.body(&signature, &parameters, &body))
            .map(tree::Function::Written)
    }

    fn body(
        &mut self,
        signature: &Signature,
        parameters: &Parameters,
        body: &Statements,
    ) -> Checked<Body> {
        for (of, parameter) in signature.parameters.iter().zip(parameters) {
            let declarator = &parameter.declarators[0];
            let place = declarator.name.place;
            let span = self.local(self.size_of(of, place)?, place)?;
            self.frame.body.parameters.push((span, self.shape_of(of, place)?));
            let is_const = is_const(parameter.marks, declarator)
                && !matches!(declarator.layers.last(), Some(Layer::Array(_)));
            let variable =
                self.named(Typed { is_const, ..Typed::at(Node::Local(span), of.clone()) }, place)?;
            self.declare(&declarator.name, Symbol::Value(variable))?;
        }
        body.0.iter().try_for_each(|statement| self.statement(statement))?;
        self.frame.jumps.check_labels()?;
        self.emit(body.1, Step::Return(Node::Constant(0)));
        Ok(std::mem::take(&mut self.frame.body))
    }
}
