//! Arithmetic, logic and assignment.

use super::checker::{Checked, Checker};
use super::conversions::{PERMISSIVE, mismatch, renumber};
use super::typed::{Role, Typed};
use crate::language::arithmetic::{Number, Operator, from_float};
use crate::language::syntax::{Expression, Prefix};
use crate::language::tree::{Action, Node};
use crate::language::types::{BOOL, CHAR, INT, SIZE, Type};
use crate::language::unsupported::NO_JOINING;
use dotglass_text::Place;

/// Works it out now if it can. A division by zero is left for the run to meet.
fn arithmetic(operator: Operator, number: Number, a: Node, b: Node, place: Place) -> Typed {
    let folded = if let (Node::Constant(a), Node::Constant(b)) = (&a, &b) {
        operator.apply(number, *a, *b)
    } else {
        None
    };
    let node = folded.map_or_else(
        || Node::Apply(Action::Binary(operator, number), place, vec![a, b]),
        Node::Constant,
    );
    Typed::value(node, if operator.is_comparison() { BOOL } else { Type::Number(number) })
}

fn choose(test: Node, yes: Node, no: Node) -> Node {
    match test {
        Node::Constant(0) => no,
        Node::Constant(_) => yes,
        _ => Node::Choose([test, yes, no].into()),
    }
}

impl Checker {
    pub(super) fn not(&mut self, value: Typed, place: Place) -> Checked<Typed> {
        Ok(arithmetic(
            Operator::Equal,
            Number::I16,
            self.truth(value, place)?,
            Node::Constant(0),
            place,
        ))
    }

    pub(super) fn prefix(
        &mut self,
        prefix: Prefix,
        operand: &Expression,
        place: Place,
    ) -> Checked<Typed> {
        let value = self.expression(operand)?;
        let marks: &[&str] = match prefix {
            Prefix::Plus => &["+"],
            Prefix::Minus => &["-"],
            Prefix::Not => &["!"],
            Prefix::Complement => &["~"],
            Prefix::Contents | Prefix::Address => &["*", "->"],
        };
        for &mark in marks {
            match self.own_operator(mark, std::slice::from_ref(&value), place)? {
                Some(pointer) if mark == "->" => return self.contents(pointer, place),
                Some(result) => return Ok(result),
                None => {}
            }
        }
        let value = if prefix == Prefix::Not { value } else { self.unwrapped(value, place)? };
        let (operator, constant) = match (prefix, value.of.number().map(Number::promoted)) {
            (Prefix::Contents, _) => return self.contents(value, place),
            (Prefix::Not, _) => return self.not(value, place),
            (Prefix::Plus, None) if matches!(value.of.decayed(), Type::Pointer(_)) => {
                return self.load(value, place);
            }
            (_, None) => {
                return Err(place.mistake(format!("This needs a number, not {}.", value.of)));
            }
            (Prefix::Minus, Some(Number::Float)) => {
                (Operator::Multiply, Typed::constant(from_float(-1.0), Number::Float))
            }
            (Prefix::Minus, Some(number)) => {
                (Operator::Multiply, Typed::constant(number.wrap(-1), number))
            }
            (Prefix::Complement, Some(number)) => {
                (Operator::Xor, Typed::constant(number.wrap(-1), number))
            }
            (_, Some(number)) => return self.cast(value, &Type::Number(number), place),
        };
        self.binary(operator, value, constant, place)
    }

    pub(super) fn binary_of(
        &mut self,
        operator: Operator,
        a: &Expression,
        b: &Expression,
        place: Place,
    ) -> Checked<Typed> {
        let (a, b) = (self.expression(a)?, self.expression(b)?);
        self.binary(operator, a, b, place)
    }

    pub(super) fn binary(
        &mut self,
        operator: Operator,
        a: Typed,
        b: Typed,
        place: Place,
    ) -> Checked<Typed> {
        if a.of.class().or(b.of.class()).is_some()
            && let Some(result) =
                self.own_operator(operator.mark(), &[a.clone(), b.clone()], place)?
        {
            return Ok(result);
        }
        let (a, b) = (self.unwrapped(a, place)?, self.unwrapped(b, place)?);
        let (a, b) = (self.load(a, place)?, self.load(b, place)?);
        let (is_sum, is_comparison) = (operator == Operator::Add, operator.is_comparison());
        match (&a.of, &b.of) {
            (&Type::Number(left), &Type::Number(right)) => {
                if !operator.takes_floats() && left.max(right) == Number::Float {
                    return Err(place.mistake("This needs whole numbers. For the remainder of floats, use fmod()."));
                }
                let number = if operator.is_shift() { left.promoted() } else { left.common(right) };
                let b = if operator.is_shift() { b } else { renumber(b.node, right, number, place) };
                Ok(arithmetic(operator, number, renumber(a.node, left, number, place).node, b.node, place))
            }
            (Type::String, _) | (_, Type::String) if is_sum => {
                // `String('\0')` is empty, and yet adding that character adds a byte.
                let mut part = |it: Typed| if it.of == CHAR { self.call_library("__letter", vec![it], place) } else { Ok(it) };
                let parts = vec![part(a)?, part(b)?];
                self.call_library("__join", parts, place)
            }
            (Type::String, Type::Number(_)) if is_comparison && matches!(b.role, Role::Zero) => {
                let length = self.call_string("length", vec![a], place)?;
                self.binary(operator, length, b, place)
            }
            (Type::String, Type::String | Type::Pointer(_) | Type::Number(_)) | (Type::Pointer(_), Type::String) if is_comparison => {
                let order = self.call_string("compareTo", vec![a, b], place)?;
                Ok(arithmetic(operator, Number::I16, order.node, Node::Constant(0), place))
            }
            (Type::Pointer(_), of) if of.integer().is_some() && is_sum => self.offset(a, b.node, place),
            (of, Type::Pointer(_)) if of.integer().is_some() && is_sum => self.offset(b, a.node, place),
            (Type::Pointer(_), of) if of.integer().is_some() && operator == Operator::Subtract => {
                self.offset(a, arithmetic(operator, Number::I64, Node::Constant(0), b.node, place).node, place)
            }
            (Type::Pointer(pointed), Type::Pointer(_)) if operator == Operator::Subtract => {
                let stride = Node::Constant(self.size_of(pointed, place)? as i64);
                let bytes = arithmetic(operator, Number::I16, a.node, b.node, place);
                Ok(arithmetic(Operator::Divide, Number::I16, bytes.node, stride, place))
            }
            // With -fpermissive, `key == "A"` compares a character with an address.
            _ if is_comparison && [&a, &b].iter().all(|it| matches!(it.of, Type::Pointer(_)) || it.of.integer().is_some()) => {
                Ok(arithmetic(operator, Number::U16, a.node, b.node, place))
            }
            (Type::Pointer(_), Type::Pointer(_)) if is_sum => {
                Err(place.mistake("+ cannot join two texts in quotes. Make the first a String, as in String(\"a\") + \"b\"."))
            }
            (Type::Pointer(_), Type::Number(_)) | (Type::Number(_), Type::Pointer(_)) if is_sum => {
                Err(place.mistake(NO_JOINING))
            }
            (Type::Number(_), other) | (other, Type::Number(_)) => Err(place.mistake(mismatch(other, &INT))),
            (left, right) => Err(place.mistake(format!("This operator does not work on {left} and {right}."))),
        }
    }

    pub(super) fn offset(&mut self, pointer: Typed, count: Node, place: Place) -> Checked<Typed> {
        let element = self.contents(pointer, place)?;
        let action = Action::Offset(self.size_of(&element.of, place)? as u16);
        Ok(Typed::value(
            Node::Apply(action, place, vec![element.node, count]),
            element.of.pointer(),
        ))
    }

    pub(super) fn test(&mut self, expression: &Expression) -> Checked<Node> {
        let value = self.expression(expression)?;
        self.truth(value, expression.place)
    }

    pub(super) fn logic(
        &mut self,
        needs_both: bool,
        a: &Expression,
        b: &Expression,
    ) -> Checked<Typed> {
        let (a, b) = (self.test(a)?, self.test(b)?);
        let node = if needs_both {
            choose(a, b, Node::Constant(0))
        } else {
            choose(a, Node::Constant(1), b)
        };
        Ok(Typed::value(node, BOOL))
    }

    pub(super) fn choice(
        &mut self,
        test: &Expression,
        yes: &Expression,
        no: &Expression,
        place: Place,
    ) -> Checked<Typed> {
        let (test, yes, no) = (self.test(test)?, self.expression(yes)?, self.expression(no)?);
        let is_variable = |it: &Typed| {
            it.is_stored()
                && it.known().is_none()
                && !matches!(it.of, Type::Array(..) | Type::Function(_))
        };
        if yes.of == no.of && is_variable(&yes) && is_variable(&no) {
            let is_const = yes.is_const || no.is_const;
            return Ok(Typed { is_const, ..Typed::at(choose(test, yes.node, no.node), yes.of) });
        }
        let converts = |value, to| self.distance(value, to).is_some_and(|it| it < PERMISSIVE);
        let (left, right) = (yes.of.decayed(), no.of.decayed());
        let of = match (&left, &right) {
            _ if left == right => left,
            (Type::Number(left), Type::Number(right)) => Type::Number(left.common(*right)),
            _ if right != Type::String
                && !matches!(yes.role, Role::Zero)
                && converts(&no, &left) =>
            {
                left
            }
            _ if converts(&yes, &right) => right,
            (Type::Void, _) | (_, Type::Void) => Type::Void,
            (left, right) => {
                return Err(place.mistake(format!(
                    "The two sides of : must be alike, not {left} and {right}."
                )));
            }
        };
        Ok(Typed::value(
            choose(test, self.cast(yes, &of, place)?.node, self.cast(no, &of, place)?.node),
            of,
        ))
    }

    fn changeable(target: Typed, place: Place) -> Checked<Typed> {
        match target {
            Typed { role: Role::Value | Role::Zero, .. } | Typed { of: Type::Function(_), .. } => {
                Err(place.mistake("Only a variable can be changed. To compare, use ==."))
            }
            Typed { is_const: true, .. } => {
                Err(place.mistake("This is const, so it cannot be changed."))
            }
            target => Ok(target),
        }
    }

    pub(super) fn assign(
        &mut self,
        operator: Option<Operator>,
        target: &Expression,
        value: &Expression,
        place: Place,
    ) -> Checked<Typed> {
        let (written, target) = (target.place, self.expression(target)?);
        let value = self.expression_for(value, &target.of)?;
        if target.of.class().is_some() {
            let mark = format!("{}=", operator.map_or("", Operator::mark));
            if let Some(result) =
                self.own_operator(&mark, &[target.clone(), value.clone()], place)?
            {
                return Ok(result);
            }
        }
        // A String that a function gives can be changed, to no effect.
        let target = if target.of == Type::String { self.stored(target, place)? } else { target };
        let (target, mut first) = (Self::changeable(target, written)?, Vec::new());
        let Some(operator) = operator else { return self.store(target, value, place) };
        let target = self.pin(target, &mut first, place)?;
        // As with GCC, a call on the right runs before the left side is read.
        let is_plain =
            value.known().is_some() || matches!(value.node, Node::Global(_) | Node::Local(_));
        let value = if is_plain { value } else { self.keep(value, &mut first, place)? };
        let result = self.binary(operator, target.clone(), value, place)?;
        Ok(self.store(target, result, place)?.after(first))
    }

    pub(super) fn count(
        &mut self,
        operator: Operator,
        target: &Expression,
        is_suffix: bool,
        is_used: bool,
        place: Place,
    ) -> Checked<Typed> {
        let (written, target) = (target.place, self.expression(target)?);
        // The form after its operand is told apart by a parameter that it does not use.
        let (mark, operands) =
            (operator.mark().repeat(2), [target.clone(), Typed::constant(0, Number::I16)]);
        for count in if is_suffix { [2, 1] } else { [1, 2] } {
            if let Some(result) = self.own_operator(&mark, &operands[..count], place)? {
                return Ok(result);
            }
        }
        let (target, mut first) = (Self::changeable(target, written)?, Vec::new());
        if target.of == Type::String {
            return Err(place.mistake(mismatch(&target.of, &SIZE)));
        }
        let target = self.pin(target, &mut first, place)?;
        let gives_old = is_suffix && is_used;
        let old =
            if gives_old { self.keep(target.clone(), &mut first, place)? } else { target.clone() };
        let new = self.binary(operator, old.clone(), Typed::constant(1, Number::I16), place)?;
        let stored = self.store(target, new, place)?;
        if !gives_old {
            return Ok(stored.after(first));
        }
        first.push(stored.node);
        Ok(self.load(old, place)?.after(first))
    }
}
