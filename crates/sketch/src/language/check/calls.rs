//! Choosing among functions and methods of one name, and passing arguments.

use super::checker::{Checked, Checker, suggestion};
use super::conversions::{distance, mismatch};
use super::symbols::Symbol;
use super::typed::{Role, Typed};
use crate::language::syntax::{Expression, Form, Initialiser, Name};
use crate::language::tree::{Action, Node};
use crate::language::types::{Signature, Type};
use crate::limits;
use dotglass_text::Place;

fn result(node: Node, signature: &Signature) -> Typed {
    match &signature.result {
        Type::Reference(referred) => Typed::at(node, (**referred).clone()),
        of => Typed::value(node, of.clone()),
    }
}

impl Checker {
    pub(super) fn call(&mut self, callee: &Expression, written: &[Expression]) -> Checked<Typed> {
        let place = callee.place;
        if let Form::Name(name) = &callee.form
            && let Some((Symbol::Functions(all), _)) = self.find(name).cloned()
        {
            let arguments = self.arguments(written, place)?;
            return self.call_best(name, &all, arguments, 0, place);
        }
        let function = match &callee.form {
            Form::Member(object, name) => match self.expression(object)? {
                object @ Typed { of: Type::String | Type::Device(_), .. } => {
                    return self.method(object, name, written);
                }
                Typed { of: Type::Struct(..), .. } => self.expression(callee)?,
                Typed { of: Type::Pointer(pointed), .. } if !pointed.is_bytes() => {
                    self.expression(callee)?
                }
                Typed { of, .. } => {
                    return Err(name
                        .place
                        .mistake(format!("A value of type {of} has no method {}.", name.text)));
                }
            },
            _ => self.expression(callee)?,
        };
        self.call_pointer(function, written, place)
    }

    fn arguments(&mut self, written: &[Expression], place: Place) -> Checked<Vec<Typed>> {
        if written.len() > limits::OVERLOADS {
            return Err(
                place.mistake(format!("A call can have {} arguments at most.", limits::OVERLOADS))
            );
        }
        written.iter().map(|it| self.expression(it)).collect()
    }

    fn call_pointer(
        &mut self,
        function: Typed,
        written: &[Expression],
        place: Place,
    ) -> Checked<Typed> {
        let of = function.of.clone();
        let Ok(Typed { node, of: Type::Function(signature), .. }) = self.contents(function, place)
        else {
            return Err(place.mistake(format!(
                "This is of type {of}, not a function, so it cannot be called."
            )));
        };
        if written.len() != signature.parameters.len() {
            return Err(place.mistake(format!(
                "This function takes {} values, not {}.",
                signature.parameters.len(),
                written.len()
            )));
        }
        let arguments = self.arguments(written, place)?.into_iter().zip(&signature.parameters);
        let mut operands = arguments
            .map(|(value, of)| self.pass(value, of, true, place))
            .collect::<Checked<Vec<_>>>()?;
        operands.push(node);
        Ok(result(
            Node::Apply(Action::CallPointer(written.len() as u8), place, operands),
            &signature,
        ))
    }

    fn library(&self, name: &str) -> Option<Vec<usize>> {
        if let (Symbol::Functions(all), _) = self.scopes[0].get(name)? {
            Some(all.clone())
        } else {
            None
        }
    }

    /// Calls the library's own function, whatever the sketch has declared.
    pub(super) fn call_library(
        &mut self,
        name: &str,
        arguments: Vec<Typed>,
        place: Place,
    ) -> Checked<Typed> {
        let title =
            if name.starts_with("__") { "String" } else { name.rsplit(':').next().unwrap_or(name) };
        self.call_best(title, &self.library(name).unwrap_or_default(), arguments, 0, place)
    }

    pub(super) fn construct(
        &mut self,
        of: &Type,
        written: &[Expression],
        place: Place,
    ) -> Checked<Typed> {
        match self.arguments(written, place)? {
            mut one if one.len() == 1 && one[0].of == *of => self.load(one.remove(0), place),
            arguments => self.call_library(&format!("{of}::{of}"), arguments, place),
        }
    }

    fn method(
        &mut self,
        object: Typed,
        Name { text, place }: &Name,
        written: &[Expression],
    ) -> Checked<Typed> {
        let classes = if let Type::Device(classes) = object.of { classes } else { &["String"] };
        let Some(all) = classes.iter().find_map(|class| self.library(&format!("{class}::{text}")))
        else {
            let names = self.scopes[0].keys().filter_map(|it| it.split_once("::"));
            let hint = suggestion(text, names.filter(|it| classes.contains(&it.0)).map(|it| it.1));
            let missing = format!("{} has no method {text}.{hint}", object.of);
            return Err(place.mistake(crate::language::unsupported::name(text).unwrap_or(missing)));
        };
        let mut arguments = self.arguments(written, *place)?;
        arguments.insert(0, object);
        self.call_best(text, &all, arguments, 1, *place)
    }

    /// The first `hidden` arguments are not ones that the person wrote in the brackets.
    fn call_best(
        &mut self,
        name: &str,
        all: &[usize],
        arguments: Vec<Typed>,
        hidden: usize,
        place: Place,
    ) -> Checked<Typed> {
        let cost = |&index: &usize| {
            let function = &self.functions[index];
            let pairs = arguments.iter().zip(&function.signature.parameters);
            let total = pairs.map(|(value, of)| distance(value, of)).sum::<Option<u32>>()?;
            // The sketch's own function wins a tie with the library's.
            function.arity().contains(&arguments.len()).then_some((
                total,
                function.name.place.line == 0,
                index,
            ))
        };
        let mut fitting = Vec::from_iter(all.iter().filter_map(cost));
        fitting.sort_unstable();
        let given =
            || Vec::from_iter(arguments[hidden..].iter().map(|it| it.of.to_string())).join(", ");
        match fitting[..] {
            [a, b, ..] if (a.0, a.1) == (b.0, b.1) => Err(place.mistake(match arguments.last().map(|it| &it.role) {
                Some(Role::Zero) => format!("{name}(0) is ambiguous, as 0 is also a null pointer. Write {name}(byte(0))."),
                _ => format!("{name}({}) is ambiguous. Cast the value to the type that you mean.", given()),
            })),
            [(.., index), ..] => self.call_function(index, arguments, place),
            [] => Err(place.mistake(match *all {
                [only] => self.misfit(name, only, &arguments, hidden),
                _ => format!("There is no {name} that takes ({}).", given()),
            })),
        }
    }

    fn misfit(&self, name: &str, index: usize, arguments: &[Typed], hidden: usize) -> String {
        let function = &self.functions[index];
        let wrong = arguments
            .iter()
            .zip(&function.signature.parameters)
            .find(|it| distance(it.0, it.1).is_none());
        if let Some((value, of)) = wrong.filter(|_| function.arity().contains(&arguments.len())) {
            return mismatch(&value.of, of);
        }
        let (least, most) = function.arity().into_inner();
        let wanted = arguments.len().clamp(least, most) - hidden;
        format!(
            "{name} takes {wanted} value{}, not {}.",
            if wanted == 1 { "" } else { "s" },
            arguments.len() - hidden
        )
    }

    pub(super) fn call_function(
        &mut self,
        index: usize,
        arguments: Vec<Typed>,
        place: Place,
    ) -> Checked<Typed> {
        self.want(index, place);
        let function = &self.functions[index];
        let (signature, written) = (function.signature.clone(), function.defaults.clone());
        let (mut arguments, mut operands) = (arguments.into_iter(), Vec::new());
        for (of, parameter) in signature.parameters.iter().zip(&written) {
            let value = match (arguments.next(), &parameter.declarators[0].initialiser) {
                (Some(value), _) => value,
                (None, Some(Initialiser::Value(default))) => self.expression(default)?,
                _ => return Err(place.mistake("This call needs more values.")),
            };
            operands.push(self.pass(value, of, parameter.marks.is_const, place)?);
        }
        // `printf` takes bytes as they lie on the AVR's stack, so each value comes with its size.
        for value in arguments {
            let of = match value.of.decayed() {
                Type::Number(number) => Type::Number(number.promoted()),
                of @ Type::Pointer(_) => of,
                of => {
                    return Err(
                        place.mistake(mismatch(&of, &crate::language::types::CHAR.pointer()))
                    );
                }
            };
            operands.extend([
                self.cast(value, &of, place)?.node,
                Node::Constant(self.size_of(&of, place)? as i64),
            ]);
        }
        Ok(result(
            Node::Apply(Action::Call(index as u32, operands.len() as u8), place, operands),
            &signature,
        ))
    }
}
