//! Calls of functions, methods and pointers, and passing their arguments.

use super::checker::{Checked, Checker, suggestion};
use super::conversions::mismatch;
use super::symbols::{Argument, Callee, Entry, LIBRARY, ScopeId, Symbol};
use super::typed::{Typed, part};
use crate::language::syntax::{Expression, Form, Initialiser, Name, Path};
use crate::language::tree::{Action, Node};
use crate::language::types::{CHAR, Signature, Type};
use crate::limits;
use dotglass_text::Place;

/// An object, and whether a virtual function is to be that of its own class.
pub(super) type Receiver = (Typed, bool);

fn result(node: Node, signature: &Signature) -> Typed {
    match &signature.result {
        Type::Reference(referred) => Typed::at(node, (**referred).clone()),
        of => Typed::value(node, of.clone()),
    }
}

impl Checker {
    pub(super) fn call(&mut self, callee: &Expression, written: &[Expression]) -> Checked<Typed> {
        let place = callee.place;
        let (entry, object, path) = match &callee.form {
            Form::Name(path) => (self.lookup(path)?, None, path),
            Form::Member(object, path) => match self.expression(object)? {
                text @ Typed { of: Type::String, .. } => {
                    return self.string_method(text, &path.last.name, written);
                }
                object => (Some(self.member_entry(&object, path)?), Some(object), path),
            },
            _ => return self.expression(callee).and_then(|it| self.call_value(it, written, place)),
        };
        let name = &path.last.name;
        let entry = match entry {
            Some(entry) => entry,
            None if name.place.line == 0 && &*name.text == "__construct" => {
                let Some(pointer) = self.arguments(written, place)?.pop() else {
                    return self.name(path);
                };
                return self.construct_at(pointer, place);
            }
            None => match self.beside_arguments(name, written) {
                Some(entry) => entry,
                None => return self.name(path),
            },
        };
        match &entry.symbol {
            Symbol::Functions(all) => self.call_named(all, path, object, written),
            Symbol::Type(of) | Symbol::Enum(of, _) => self.made_of(of, written, place),
            _ => self
                .value_of(&entry, object, name)
                .and_then(|it| self.call_value(it, written, place)),
        }
    }

    /// A function that is known only in the namespace of an argument's class.
    fn beside_arguments(&mut self, name: &Name, written: &[Expression]) -> Option<Entry> {
        let classes =
            self.arguments(written, name.place).ok()?.into_iter().filter_map(|it| it.of.class());
        let mut homes = classes.filter_map(|class| self.scopes[self.records[class].scope].parent);
        homes.find_map(|scope| {
            self.find_in(scope, &name.text)
                .filter(|it| matches!(it.symbol, Symbol::Functions(_)))
                .cloned()
        })
    }

    fn call_named(
        &mut self,
        all: &[Callee],
        path: &Path,
        object: Option<Typed>,
        written: &[Expression],
    ) -> Checked<Typed> {
        let name = &path.last.name;
        let given = self.template_arguments(path.last.arguments.as_deref().unwrap_or_default())?;
        let (index, values) = self.choose_for(&name.text, all, &given, written, name.place)?;
        if let Some(known) = self.folded(index, &values, name.place)? {
            return Ok(known);
        }
        let object = match (self.functions[index].class, object) {
            (Some(class), None) => Some(self.this(class, name)?),
            (class, object) => class.and(object),
        };
        self.call_function(index, object.map(|it| (it, path.owners.is_empty())), values, name.place)
    }

    /// The function that fits what is written, and the values for it.
    pub(super) fn choose_for(
        &mut self,
        name: &str,
        all: &[Callee],
        given: &[Argument],
        written: &[Expression],
        place: Place,
    ) -> Checked<(usize, Vec<Typed>)> {
        // Braces take their type from the parameter, if only one function could be meant.
        let mut possible = all.iter().filter_map(|it| match *it {
            Callee::Function(index) if self.functions[index].arity().contains(&written.len()) => {
                Some(self.functions[index].signature.clone())
            }
            _ => None,
        });
        let only = possible.next().filter(|_| possible.next().is_none());
        let values =
            self.arguments_for(written, only.as_ref().map_or(&[], |it| &it.parameters), place)?;
        let index = self.choose(name, all, given, &values, place)?;
        self.note_pin_names(index, written, &values);
        Ok((index, values))
    }

    pub(super) fn arguments(
        &mut self,
        written: &[Expression],
        place: Place,
    ) -> Checked<Vec<Typed>> {
        self.arguments_for(written, &[], place)
    }

    fn arguments_for(
        &mut self,
        written: &[Expression],
        types: &[Type],
        place: Place,
    ) -> Checked<Vec<Typed>> {
        if written.len() > limits::OVERLOADS {
            return Err(
                place.mistake(format!("A call can have {} arguments at most.", limits::OVERLOADS))
            );
        }
        let check = |(at, value)| match types.get(at) {
            Some::<&Type>(of) => self.expression_for(value, of.referred()),
            None => self.expression(value),
        };
        written.iter().enumerate().map(check).collect()
    }

    /// A call of a pointer to a function, or of an object with an `operator()`.
    fn call_value(
        &mut self,
        function: Typed,
        written: &[Expression],
        place: Place,
    ) -> Checked<Typed> {
        let (of, mut values) = (function.of.clone(), self.arguments(written, place)?);
        let refusal = || {
            place.mistake(format!("This is of type {of}, not a function, so it cannot be called."))
        };
        if of.class().is_some() {
            values.insert(0, function);
            return self.own_operator("()", &values, place)?.ok_or_else(refusal);
        }
        let Ok(Typed { node, of: Type::Function(signature), .. }) = self.contents(function, place)
        else {
            return Err(refusal());
        };
        let wanted = signature.parameters.len();
        if values.len() != wanted {
            return Err(place
                .mistake(format!("This function takes {wanted} values, not {}.", values.len())));
        }
        let pairs = values.into_iter().zip(&signature.parameters);
        let mut operands = pairs
            .map(|(value, of)| self.pass(value, of, true, place))
            .collect::<Checked<Vec<_>>>()?;
        operands.push(node);
        Ok(result(Node::Apply(Action::CallPointer(wanted as u8), place, operands), &signature))
    }

    pub(super) fn library_symbol(&self, name: &str) -> Option<Symbol> {
        self.scopes[LIBRARY].names.get(name).map(|it| it.symbol.clone())
    }

    /// Calls the library's own function, whatever the sketch has declared.
    pub(super) fn call_library(
        &mut self,
        name: &str,
        values: Vec<Typed>,
        place: Place,
    ) -> Checked<Typed> {
        self.call_in(LIBRARY, name, name, values, place)
    }

    /// `String`'s methods are the functions of a namespace, which take the text first.
    fn string_scope(&self) -> ScopeId {
        if let Some(Symbol::Namespace(scope)) = self.library_symbol("__string") {
            scope
        } else {
            LIBRARY
        }
    }

    pub(super) fn call_string(
        &mut self,
        name: &str,
        values: Vec<Typed>,
        place: Place,
    ) -> Checked<Typed> {
        self.call_in(
            self.string_scope(),
            name,
            if name.starts_with("__") { "String" } else { name },
            values,
            place,
        )
    }

    fn call_in(
        &mut self,
        scope: ScopeId,
        name: &str,
        title: &str,
        values: Vec<Typed>,
        place: Place,
    ) -> Checked<Typed> {
        let index = self.choose(title, &self.overloads_in(scope, name), &[], &values, place)?;
        self.call_function(index, None, values, place)
    }

    fn string_method(
        &mut self,
        object: Typed,
        Name { text, place }: &Name,
        written: &[Expression],
    ) -> Checked<Typed> {
        let (scope, mut values) = (self.string_scope(), self.arguments(written, *place)?);
        let all = self.overloads_in(scope, text);
        if all.is_empty() {
            let hint = suggestion(text, self.scopes[scope].names.keys().map(|it| &**it));
            return Err(place.mistake(format!("String has no member {text}.{hint}")));
        }
        let types = Vec::from_iter(values.iter().map(|it| it.of.to_string())).join(", ");
        values.insert(0, object);
        if self.fitting(&all, &[], &values, *place)?.is_empty() {
            return Err(place.mistake(format!("String has no {text} that takes ({types}).")));
        }
        self.call_string(text, values, *place)
    }

    pub(super) fn call_function(
        &mut self,
        index: usize,
        object: Option<Receiver>,
        values: Vec<Typed>,
        place: Place,
    ) -> Checked<Typed> {
        let function = &self.functions[index];
        let table = function.class.and_then(|class| self.records[class].table);
        let dispatch = table.zip(function.slot).filter(|_| object.as_ref().is_some_and(|it| it.1));
        let signature = function.signature.clone();
        let mut operands = Vec::from_iter(
            object.map(|it| self.stored(it.0, place).map(|it| it.node)).transpose()?,
        );
        operands.extend(self.operands(index, values, place)?);
        let count = operands.len() as u8;
        let action = match dispatch {
            Some((table, slot)) => Action::CallVirtual { table: table as u16, slot, count },
            None => {
                self.want(index, place);
                Action::Call(index as u32, count)
            }
        };
        Ok(result(Node::Apply(action, place, operands), &signature))
    }

    /// What a function is passed, but for its object.
    pub(super) fn operands(
        &mut self,
        index: usize,
        values: Vec<Typed>,
        place: Place,
    ) -> Checked<Vec<Node>> {
        let function = &self.functions[index];
        let (signature, written, home) =
            (function.signature.clone(), function.defaults.clone(), function.home);
        let (mut values, mut operands) = (values.into_iter(), Vec::new());
        for (of, parameter) in signature.parameters.iter().zip(&written) {
            let value = match (values.next(), &parameter.declarators[0].initialiser) {
                (Some(value), _) => value,
                (None, Some(Initialiser::Value(default))) => {
                    self.inside(home, |it| it.expression_for(default, of.referred()))?
                }
                _ => return Err(place.mistake("This call needs more values.")),
            };
            operands.push(self.pass(value, of, parameter.marks.is_const, place)?);
        }
        if signature.takes_more {
            operands.push(self.packed(values.collect(), place)?);
        }
        Ok(operands)
    }

    /// A pointer to the values for `...`, which lie one after another as on the AVR's stack.
    fn packed(&mut self, values: Vec<Typed>, place: Place) -> Checked<Node> {
        let promoted = |value: &Typed| match value.of.decayed() {
            Type::Number(number) => Ok(Type::Number(number.promoted())),
            of @ Type::Pointer(_) => Ok(of),
            of => Err(place.mistake(mismatch(&of, &CHAR.pointer()))),
        };
        let types = values.iter().map(promoted).collect::<Checked<Vec<_>>>()?;
        let sizes = types.iter().map(|it| self.size_of(it, place)).collect::<Checked<Vec<_>>>()?;
        let (room, mut offset) = (Node::Local(self.local(sizes.iter().sum(), place)?), 0);
        let mut steps = Vec::new();
        for ((value, of), size) in values.into_iter().zip(types).zip(sizes) {
            steps.push(
                self.store(Typed::at(part(room.clone(), offset, size, place), of), value, place)?
                    .node,
            );
            offset += size;
        }
        steps.push(room);
        Ok(Node::Sequence(steps))
    }
}
