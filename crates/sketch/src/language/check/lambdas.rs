//! Lambdas. One that captures is an object with an `operator()`; one that does not is a function.

use super::checker::{Checked, Checker};
use super::initialisers::{Leaf, Slot};
use super::lifetimes::own_object;
use super::symbols::{Callee, Closure, Definition, Entry, Field, Function, Symbol};
use super::typed::Typed;
use crate::language::syntax::{Capture, Lambda, Name};
use crate::language::tree;
use crate::language::types::{SIZE, Signature, Type};
use dotglass_text::Place;

impl Checker {
    pub(super) fn lambda(
        &mut self,
        Lambda { captures, head, body }: &Lambda,
        place: Place,
    ) -> Checked<Typed> {
        let result = head.result.as_ref().map(|it| self.single_type(it)).transpose()?;
        let mut signature = self.signature(head, Type::Void)?;
        let class = (!captures.is_empty()).then(|| self.new_class("".into()));
        let plain =
            Function::new(Name { text: "".into(), place }, signature.clone().into(), self.scope);
        let index = self.functions.len();
        self.functions.push(Function {
            class,
            defaults: head.parameters.clone(),
            first_use: Some(place),
            ..plain
        });
        let wishes = captures.iter().map(|(name, how)| (name.text.clone(), *how)).collect();
        let outer = self.frame.function.unwrap_or(usize::MAX);
        self.closures.push(Closure { outer, wishes, captured: Vec::new(), size: 0 });
        let horizon = self.frame.horizon.unwrap_or(usize::MAX);
        let definition = Definition {
            parameters: head.parameters.clone(),
            body: body.clone(),
            home: self.scope,
            horizon,
        };
        let checked = self.body(index, result, &definition);
        let closure = self.closures.pop();
        let (steps, result) = checked?;
        signature = Signature { result, ..signature };
        self.functions[index].signature = signature.into();
        self.checked.insert(index, tree::Function::Written(steps));
        match class.zip(closure) {
            Some((class, closure)) => self.closure_object(class, index, closure, place),
            None => self.load(self.address_of_function(index), place),
        }
    }

    fn closure_object(
        &mut self,
        class: usize,
        function: usize,
        closure: Closure,
        place: Place,
    ) -> Checked<Typed> {
        let record = self.record_mut(class);
        (record.bits, record.is_complete) = (8 * closure.size, true);
        let (scope, call) = (record.scope, Name { text: "operator()".into(), place });
        self.declare_in(scope, &call, Symbol::Functions(vec![Callee::Function(function)]))?;
        let mut leaves = Vec::new();
        for (_, field, outside) in closure.captured {
            let value = match field.of {
                Type::Reference(_) => Typed::value(outside.node, SIZE),
                _ => self.convert(outside, &field.of, place)?,
            };
            leaves.push((Slot::at(field.offset), Leaf::Value(value)));
        }
        self.made_from(&self.class_type(class), leaves, place)
    }

    /// What the local `variable` is in the function under way, which may be a lambda inside its own.
    pub(super) fn reach(
        &mut self,
        entry: &Entry,
        mut variable: Typed,
        name: &Name,
    ) -> Checked<Typed> {
        let Some(owner) = entry.frame.filter(|&it| Some(it) != self.frame.function) else {
            return Ok(variable);
        };
        if let Some(known) = variable.known() {
            return Ok(Typed::value(tree::Node::Constant(known), variable.of));
        }
        let Name { text, place } = name;
        let lost = || {
            place.mistake(format!("{text} belongs to the function around this one. A lambda can capture it, as in [&]."))
        };
        let first = self.closures.iter().rposition(|it| it.outer == owner).ok_or_else(lost)?;
        for level in first..self.closures.len() {
            let Closure { wishes, captured, size, .. } = &self.closures[level];
            let field = match captured.iter().find(|it| it.0 == entry.order) {
                Some((_, field, _)) => field.clone(),
                None => {
                    let wish = [&**text, ""]
                        .into_iter()
                        .find_map(|name| wishes.iter().find(|it| &*it.0 == name));
                    let is_copied = wish.ok_or_else(lost)?.1 == Capture::Copy
                        && !matches!(variable.of, Type::Array(..))
                        || &**text == "this";
                    let of = if is_copied {
                        variable.of.clone()
                    } else {
                        Type::Reference(variable.of.clone().into())
                    };
                    let field = Field {
                        name: text.clone(),
                        of,
                        offset: *size,
                        bits: None,
                        is_const: variable.is_const,
                        is_overlaid: false,
                        written: None,
                    };
                    self.closures[level].size += self.size_of(&field.of, *place)?;
                    self.closures[level].captured.push((entry.order, field.clone(), variable));
                    field
                }
            };
            variable = self.field_of(own_object(*place), &field, false, *place)?;
        }
        Ok(variable)
    }
}
