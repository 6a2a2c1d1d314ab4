//! A function's parameters and statements.

use super::checker::{Checked, Checker, Frame};
use super::declarations::is_const;
use super::symbols::{Definition, Function, ScopeKind, Symbol};
use super::typed::Typed;
use crate::language::syntax::{CONSTRUCTOR, DESTRUCTOR, Layer, Name, StandIn};
use crate::language::tree::{self, Body, Node, Step};
use crate::language::types::{CHAR, Type};

impl Checker {
    pub(super) fn function(&mut self, index: usize) -> Checked<tree::Function> {
        let Function { name, signature, definition, first_use, stand_in, home, defaults, .. } =
            &self.functions[index];
        let place = first_use.unwrap_or_default();
        let definition = match (definition, stand_in) {
            (Some(definition), _) => definition.clone(),
            (_, Some(StandIn::Default)) => Definition {
                parameters: defaults.clone(),
                body: Default::default(),
                home: *home,
                horizon: usize::MAX,
            },
            (_, Some(StandIn::Pure)) => return Ok(tree::Function::Unused),
            (_, Some(StandIn::Deleted)) => {
                return Err(place.mistake(format!("This uses {}, which is deleted.", name.text)));
            }
            _ => {
                let native = self
                    .natives
                    .iter()
                    .position(|&it| it == &*name.text)
                    .filter(|_| name.place.line == 0);
                let undefined =
                    || place.mistake(format!("{} is declared but has no body.", name.text));
                return native.map(tree::Function::Native).ok_or_else(undefined);
            }
        };
        let result = Some(signature.result.clone());
        let checked = self.body(index, result, &definition).map(|it| tree::Function::Written(it.0));
        // What goes wrong in the library's template is the fault of the line that uses it.
        checked.map_err(|it| if it.place.line == 0 { place.mistake(it.reason) } else { it })
    }

    /// Gives the result's type too, which a lambda may leave to its first `return`.
    pub(super) fn body(
        &mut self,
        index: usize,
        result: Option<Type>,
        definition: &Definition,
    ) -> Checked<(Body, Type)> {
        let frame = Frame {
            function: Some(index),
            result,
            horizon: Some(definition.horizon),
            ..Frame::default()
        };
        let scope = self.new_scope(ScopeKind::Block, definition.home);
        self.in_frame(frame, |checker| {
            checker.inside(scope, |checker| checker.steps(index, definition))?;
            Ok((
                std::mem::take(&mut checker.frame.body),
                checker.frame.result.take().unwrap_or(Type::Void),
            ))
        })
    }

    fn steps(
        &mut self,
        index: usize,
        Definition { parameters, body, .. }: &Definition,
    ) -> Checked<()> {
        let Function { name, signature, class, .. } = &self.functions[index];
        let (Name { text, place }, signature, class) = (name.clone(), signature.clone(), *class);
        let unwritten = |text: &str| Name { text: text.into(), place };
        if let Some(class) = class {
            // A lambda's `this` is that of the method around it.
            let name =
                if self.records[class].name.is_empty() && text.is_empty() { "" } else { "this" };
            self.parameter(&unwritten(name), &self.class_type(class).pointer(), true)?;
        }
        for (of, parameter) in signature.parameters.iter().zip(parameters) {
            let declarator = &parameter.declarators[0];
            let is_array = matches!(declarator.layers.last(), Some(Layer::Array(_)));
            self.parameter(
                &declarator.name,
                of,
                is_const(parameter.marks, declarator) && !is_array,
            )?;
        }
        if signature.takes_more {
            self.parameter(&unwritten("__arguments"), &CHAR.pointer(), false)?;
        }
        let special = class.filter(|_| matches!(&*text, CONSTRUCTOR | DESTRUCTOR));
        if let Some(class) = special {
            self.frame.end = Some(self.label());
            if &*text == CONSTRUCTOR {
                self.start_object(class, &body.starts, place)?;
            } else {
                self.mark_class(class, place)?;
            }
        }
        body.statements.iter().try_for_each(|statement| self.statement(statement))?;
        self.frame.jumps.check_labels()?;
        self.destroy_down_to(0, None)?;
        self.frame.body.steps.extend(self.frame.end.map(|end| (body.end, Step::Label(end))));
        if let Some(class) = special.filter(|_| &*text == DESTRUCTOR) {
            self.end_object(class, place)?;
        }
        self.emit(body.end, Step::Return(Node::Constant(0)));
        Ok(())
    }

    fn parameter(&mut self, name: &Name, of: &Type, is_const: bool) -> Checked<()> {
        let span = self.local(self.size_of(of, name.place)?, name.place)?;
        self.frame.body.parameters.push((span, self.shape_of(of, name.place)?));
        let variable = Typed { is_const, ..Typed::at(Node::Local(span), of.clone()) };
        self.keep_alive(&variable);
        let variable = self.named(variable, name.place)?;
        self.declare(name, Symbol::Value(variable))
    }
}
