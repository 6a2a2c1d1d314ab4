//! From one type to another.

use super::checker::{Checked, Checker};
use super::typed::{Role, Typed};
use crate::language::arithmetic::Number;
use crate::language::tree::{Action, Node};
use crate::language::types::{BOOL, CHAR, Type};
use dotglass_text::Place;

/// How far `value` is from type `to`, if it converts unasked. Of overloads, the nearest wins.
pub fn distance(value: &Typed, to: &Type) -> Option<u32> {
    let from = value.of.decayed();
    match (&from, to) {
        (Type::Void, _) => None,
        _ if from == *to => Some(0),
        (_, Type::Reference(referred)) if value.of == **referred => Some(0),
        (_, Type::Reference(referred)) => distance(value, referred),
        (Type::Number(from), Type::Number(to)) => Some(if from.promoted() == *to { 1 } else { 2 }),
        (Type::Pointer(_) | Type::Device(_), &BOOL) => Some(3),
        (Type::Device(from), Type::Device(to)) => from.contains(&to[0]).then_some(1),
        (Type::Pointer(from), Type::Pointer(to)) => {
            // Arduino compiles with -fpermissive, so bytes pass for chars.
            let is_loose =
                from.is_bytes() && to.is_bytes() || [from, to].iter().any(|it| ***it == Type::Void);
            is_loose.then_some(2).or((from.integer().is_some() && to.is_bytes()).then_some(6))
        }
        (Type::Number(_), Type::Pointer(_)) if matches!(value.role, Role::Zero) => Some(2),
        (Type::Pointer(pointed), Type::String) if pointed.is_bytes() => Some(3),
        (Type::Number(_), Type::String) => Some(4),
        // What pgm_read_word() gives.
        (Type::Number(Number::U16), Type::Pointer(_)) => Some(5),
        _ => None,
    }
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
    pub(super) fn convert(&mut self, value: Typed, to: &Type, place: Place) -> Checked<Typed> {
        if distance(&value, to).is_none() || matches!(to, Type::Reference(_)) {
            return Err(place.mistake(mismatch(&value.of, to)));
        }
        self.cast(value, to, place)
    }

    /// A conversion that was asked for, or that is known to be allowed.
    pub(super) fn cast(&mut self, value: Typed, to: &Type, place: Place) -> Checked<Typed> {
        let value = self.load(value, place)?;
        let as_number =
            |of: &Type| if let Type::Pointer(_) = of { Some(Number::U16) } else { of.number() };
        let node = match (&value.of, to, as_number(&value.of).zip(as_number(to))) {
            (from, ..) if from == to => value.node,
            (.., Some((from, to))) => renumber(value.node, from, to, place).node,
            (_, Type::Void, _) | (Type::Device(_), Type::Device(_), _) => value.node,
            (Type::Device(_) | Type::String, &BOOL, _) => {
                Node::Sequence(vec![value.node, Node::Constant(1)])
            }
            (Type::Pointer(_), Type::String, _) => {
                self.call_library("__text", vec![value], place)?.node
            }
            (Type::Number(_), Type::String, _) => {
                self.call_library("String::String", vec![value], place)?.node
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
        let is_device = matches!(value.of, Type::Device(_)) && distance(&value, referred).is_some();
        if value.is_stored() && (value.of == **referred || is_device) {
            return Ok(value.node);
        }
        let is_string = value.of == Type::String && **referred == Type::String;
        if !may_copy && !is_device && !is_string {
            return Err(
                place.mistake(format!("A {to} needs a variable of type {referred} to refer to."))
            );
        }
        let copy = self.convert(value, referred, place)?;
        Ok(self.stored(copy, place)?.node)
    }
}
