//! Moving values into and out of memory.

use super::checker::{Checked, Checker};
use super::typed::{Role, Typed};
use crate::language::arithmetic::Number;
use crate::language::tree::{Action, Node, Shape};
use crate::language::types::{CHAR, INT, SIZE, Type};
use dotglass_text::Place;

impl Checker {
    pub(super) fn load(&mut self, typed: Typed, place: Place) -> Checked<Typed> {
        let node = match (typed.role, &typed.of) {
            (Role::Stored(Some(known)), _) => Node::Constant(known),
            (Role::Stored(_), Type::Array(..) | Type::Function(_)) | (Role::Value, _) => typed.node,
            (Role::Stored(_), of) => {
                // GCC knows what is at a fixed place in flash, and so does not read RAM for it.
                let address = if let Node::Flash(span) = typed.node {
                    Node::Global(span)
                } else {
                    typed.node
                };
                Node::Apply(Action::Load(self.shape_of(of, place)?), place, vec![address])
            }
            (Role::Bits(bits), of) => {
                let shape = Shape::Bits(of.integer().unwrap_or(Number::U16), bits);
                // As in C, a bit field that an int can hold is an int.
                let of = if *of == SIZE && bits.width < 16 { INT } else { typed.of };
                return Ok(Typed::value(
                    Node::Apply(Action::Load(shape), place, vec![typed.node]),
                    of,
                ));
            }
            (Role::Zero, _) => return Ok(Typed { role: Role::Zero, ..typed }),
            (Role::Letter(index), _) => {
                let arguments =
                    vec![Typed::at(typed.node, Type::String), Typed::value(*index, SIZE)];
                return self.call_string("charAt", arguments, place);
            }
        };
        Ok(Typed::value(node, typed.of.decayed()))
    }

    pub(super) fn store(&mut self, target: Typed, value: Typed, place: Place) -> Checked<Typed> {
        if let Type::Array(element, _) = &target.of {
            let hint = if **element == CHAR { " Use strcpy() for text." } else { "" };
            return Err(place.mistake(format!("A whole array cannot be assigned to.{hint}")));
        }
        // Any copy constructor has done its work before this.
        let is_same_class = value.of == target.of && value.of.class().is_some();
        let value = if is_same_class {
            self.load(value, place)?
        } else {
            self.convert(value, &target.of, place)?
        };
        match target.role {
            Role::Letter(index) => {
                let arguments =
                    vec![Typed::at(target.node, Type::String), Typed::value(*index, SIZE), value];
                self.call_string("setCharAt", arguments, place)
            }
            role => {
                let action = Action::Store(match (role, self.shape_of(&target.of, place)?) {
                    (Role::Bits(bits), Shape::Number(number)) => Shape::Bits(number, bits),
                    (_, shape) => shape,
                });
                Ok(Typed::value(
                    Node::Apply(action, place, vec![target.node, value.node]),
                    target.of,
                ))
            }
        }
    }

    /// Keeps a value in a temporary, by a node added to `first`.
    pub(super) fn keep(
        &mut self,
        value: Typed,
        first: &mut Vec<Node>,
        place: Place,
    ) -> Checked<Typed> {
        let kept = self.temporary(&value.of.decayed(), place)?;
        first.push(self.store(kept.clone(), value, place)?.node);
        Ok(kept)
    }

    /// Gives a value an address, if it has none.
    pub(super) fn stored(&mut self, typed: Typed, place: Place) -> Checked<Typed> {
        if typed.is_stored() {
            return Ok(typed);
        }
        let mut first = Vec::new();
        Ok(self.keep(typed, &mut first, place)?.after(first))
    }

    /// Makes `target` safe to use twice: what has side effects in it is added to `first`.
    pub(super) fn pin(
        &mut self,
        target: Typed,
        first: &mut Vec<Node>,
        place: Place,
    ) -> Checked<Typed> {
        let mut once = |node| match node {
            Node::Constant(_) | Node::Global(_) | Node::Flash(_) | Node::Local(_) => Ok(node),
            _ => {
                let kept = self.keep(Typed::value(node, SIZE), first, place)?;
                self.load(kept, place).map(|it| it.node)
            }
        };
        let node = once(target.node)?;
        let role = match target.role {
            Role::Letter(index) => Role::Letter(once(*index)?.into()),
            role => role,
        };
        Ok(Typed { node, role, ..target })
    }
}
