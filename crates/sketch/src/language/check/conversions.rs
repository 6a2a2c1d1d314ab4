//! From one type to another.

use super::checker::{Checked, Checker};
use super::symbols::Callee;
use super::typed::{Role, Typed};
use crate::language::arithmetic::Number;
use crate::language::tree::{Action, Node};
use crate::language::types::{BOOL, CHAR, Type};
use dotglass_text::Place;

/// The distance of what only `-fpermissive` allows, as Arduino compiles with. Anything else is nearer.
pub const PERMISSIVE: u32 = 1000;
/// That of a constructor or a conversion operator.
const BY_CLASS: u32 = 20;

/// What `F("…")` points at.
fn is_flash_text(pointed: &Type) -> bool {
    matches!(pointed, Type::Class(_, name) if &**name == "__FlashStringHelper")
}

pub fn mismatch(from: &Type, to: &Type) -> String {
    let is_text = |it: &Type| matches!(it.decayed(), Type::Pointer(pointed) if *pointed == CHAR);
    let hint = match (from, to) {
        (Type::Void, _) => return "This gives no value.".into(),
        (Type::String, _) if is_text(to) => " Use .c_str() or .toCharArray().",
        (Type::String, Type::Number(_)) => " Use .toInt() or .toFloat().",
        (_, Type::Number(_)) if is_text(from) => " One character goes in single quotes, as in 'A'.",
        _ => "",
    };
    format!("A value of type {from} cannot be used as {to}.{hint}")
}

pub fn renumber(value: Node, from: Number, to: Number, place: Place) -> Typed {
    let node = match value {
        _ if from == to => value,
        Node::Constant(bits) => Node::Constant(from.convert(to, bits)),
        _ => Node::Apply(Action::Convert(from, to), place, vec![value]),
    };
    Typed::value(node, Type::Number(to))
}

impl Checker {
    /// How far `value` is from type `to`, if it converts unasked. Of overloads, the nearest wins.
    pub(super) fn distance(&self, value: &Typed, to: &Type) -> Option<u32> {
        self.plain_distance(value, to)
            .or_else(|| self.by_class(value, to.referred(), false).map(|it| BY_CLASS + it.0))
    }

    fn plain_distance(&self, value: &Typed, to: &Type) -> Option<u32> {
        let from = value.of.decayed();
        match (&from, to) {
            (Type::Void, _) => None,
            _ if from == *to => Some(0),
            (_, Type::Reference(referred)) if value.of == **referred => Some(0),
            (_, Type::Reference(referred)) => self.plain_distance(value, referred),
            (Type::Number(from), Type::Number(to)) => {
                Some(if from.promoted() == *to { 1 } else { 2 })
            }
            (Type::Pointer(_), &BOOL) => Some(3),
            (Type::Class(from, _), Type::Class(to, _)) => {
                self.kinship(*from, *to).map(|steps| steps as u32)
            }
            (Type::Pointer(from), Type::Pointer(to)) => self.pointer_distance(from, to),
            (Type::Number(_), Type::Pointer(_)) if matches!(value.role, Role::Zero) => Some(2),
            (Type::Pointer(pointed), Type::String)
                if pointed.is_bytes() || is_flash_text(pointed) =>
            {
                Some(3)
            }
            (Type::Number(_), Type::String) => Some(4),
            (Type::Number(number), Type::Pointer(_)) | (Type::Pointer(_), Type::Number(number)) => {
                (*number != Number::Float).then_some(PERMISSIVE)
            }
            _ => None,
        }
    }

    fn pointer_distance(&self, from: &Type, to: &Type) -> Option<u32> {
        match (from, to) {
            (Type::Class(from, _), Type::Class(to, _)) => self
                .kinship(*from, *to)
                .map(|steps| steps as u32)
                .or(self.kinship(*to, *from).map(|_| PERMISSIVE)),
            (_, Type::Void) => Some(3),
            _ if from.is_bytes() && to.is_bytes() => Some(2),
            (Type::Void, _) => Some(5),
            _ if is_flash_text(from) && to.is_bytes()
                || from.integer().is_some() && to.is_bytes() =>
            {
                Some(6)
            }
            _ if from.integer().is_some() && to.integer().is_some()
                || from.is_bytes() && is_flash_text(to) =>
            {
                Some(PERMISSIVE)
            }
            (Type::Function(_), Type::Function(_)) => Some(PERMISSIVE),
            _ => None,
        }
    }

    /// The nearest conversion operator of `value`'s class, or constructor of the class `to`.
    fn by_class(&self, value: &Typed, to: &Type, is_asked: bool) -> Option<(u32, usize)> {
        let is_allowed = |index: &usize| is_asked || !self.functions[*index].is_explicit;
        let conversions =
            value.of.class().map_or(&[][..], |class| &self.records[class].conversions);
        let conversions = conversions.iter().copied().filter(is_allowed).filter_map(|index| {
            let result = Typed::value(
                Node::Constant(1),
                self.functions[index].signature.result.referred().clone(),
            );
            Some((self.plain_distance(&result, to)?, index))
        });
        let constructors = to.class().map_or(&[][..], |class| &self.records[class].constructors);
        let constructors = constructors
            .iter()
            .filter_map(|it| if let Callee::Function(index) = it { Some(*index) } else { None });
        let constructors = constructors
            .filter(is_allowed)
            .filter(|&it| self.functions[it].arity().contains(&1))
            .filter_map(|index| {
                Some((
                    self.plain_distance(
                        value,
                        self.functions[index].signature.parameters.first()?,
                    )?,
                    index,
                ))
            });
        conversions.chain(constructors).filter(|it| it.0 < PERMISSIVE).min_by_key(|it| it.0)
    }

    pub(super) fn convert(&mut self, value: Typed, to: &Type, place: Place) -> Checked<Typed> {
        if self.distance(&value, to).is_none() || matches!(to, Type::Reference(_)) {
            return Err(place.mistake(mismatch(&value.of, to)));
        }
        self.cast(value, to, place)
    }

    /// An object as the number or pointer that its class converts to, for an operator that it lacks.
    pub(super) fn unwrapped(&mut self, value: Typed, place: Place) -> Checked<Typed> {
        match value.of.class().and_then(|class| self.records[class].conversions.last().copied()) {
            Some(index) => self.call_function(index, Some((value, true)), Vec::new(), place),
            None => Ok(value),
        }
    }

    /// A conversion that was asked for, or that is known to be allowed.
    pub(super) fn cast(&mut self, mut value: Typed, to: &Type, place: Place) -> Checked<Typed> {
        if let Some((from, class)) =
            value.of.class().zip(to.class()).filter(|it| self.kinship(it.0, it.1).is_some())
        {
            if from != class {
                value = Typed::at(self.stored(value, place)?.node, to.clone());
                if self.copier(class).is_none() && self.records[class].table.is_some() {
                    return self.sliced(value, class, place);
                }
            }
            return match self.copier(class).filter(|_| value.is_stored()) {
                Some(copier) => self.constructed(class, copier, vec![value], place),
                None => self.load(value, place),
            };
        }
        if let Some((_, index)) = self.by_class(&value, to, true) {
            return self.deeper(place, |checker| {
                match to.class().filter(|&class| {
                    checker.records[class].constructors.contains(&Callee::Function(index))
                }) {
                    Some(class) => checker.constructed(class, index, vec![value], place),
                    None => checker
                        .call_function(index, Some((value, true)), Vec::new(), place)
                        .and_then(|it| checker.cast(it, to, place)),
                }
            });
        }
        let value = self.load(value, place)?;
        let as_number =
            |of: &Type| if let Type::Pointer(_) = of { Some(Number::U16) } else { of.number() };
        let node = match (&value.of, to, as_number(&value.of).zip(as_number(to))) {
            (from, ..) if from == to => value.node,
            (.., Some((from, to))) => renumber(value.node, from, to, place).node,
            (_, Type::Void, _) => value.node,
            (Type::String, &BOOL, _) => Node::Sequence(vec![value.node, Node::Constant(1)]),
            (Type::Pointer(pointed), Type::String, _) => {
                let name = if is_flash_text(pointed) { "__flashText" } else { "__text" };
                self.call_library(name, vec![Typed::value(value.node, CHAR.pointer())], place)?.node
            }
            (Type::Number(_), Type::String, _) => {
                self.call_string("__new", vec![value], place)?.node
            }
            _ => return Err(place.mistake(mismatch(&value.of, to))),
        };
        Ok(Typed::value(node, to.clone()))
    }

    pub(super) fn truth(&mut self, value: Typed, place: Place) -> Checked<Node> {
        Ok(self.cast(value, &BOOL, place)?.node)
    }

    /// An argument, a result or an initial value. For a reference, its address.
    pub(super) fn pass(
        &mut self,
        value: Typed,
        to: &Type,
        may_copy: bool,
        place: Place,
    ) -> Checked<Node> {
        let Type::Reference(referred) = to else { return Ok(self.convert(value, to, place)?.node) };
        let kinship =
            value.of.class().zip(referred.class()).and_then(|(from, to)| self.kinship(from, to));
        let is_object = kinship.is_some() || value.of == Type::String && **referred == Type::String;
        if is_object || value.is_stored() && value.of == **referred {
            return Ok(self.stored(value, place)?.node);
        }
        if !may_copy {
            return Err(
                place.mistake(format!("A {to} needs a variable of type {referred} to refer to."))
            );
        }
        let copy = self.convert(value, referred, place)?;
        Ok(self.stored(copy, place)?.node)
    }
}
