//! Moving values into and out of memory.

use super::checker::{Checked, Checker};
use super::typed::{Role, Typed};
use crate::language::tree::{Action, Node};
use crate::language::types::{CHAR, SIZE, Type};
use dotglass_text::Place;

impl Checker {
    pub(super) fn load(&mut self, typed: Typed, place: Place) -> Checked<Typed> {
        let node = match (typed.role, &typed.of) {
            (Role::Stored(Some(known)), _) => Node::Constant(known),
            (Role::Stored(_), Type::Array(..) | Type::Function(_)) | (Role::Value, _) => typed.node,
            (Role::Stored(_), of) => {
                Node::Apply(Action::Load(self.shape_of(of, place)?), place, vec![typed.node])
            }
            (Role::Zero, _) => return Ok(Typed { role: Role::Zero, ..typed }),
            (Role::Letter(index), _) => {
                let arguments =
                    vec![Typed::at(typed.node, Type::String), Typed::value(*index, SIZE)];
                return self.call_library("String::charAt", arguments, place);
            }
        };
        Ok(Typed::value(node, typed.of.decayed()))
    }

    pub(super) fn store(&mut self, target: Typed, value: Typed, place: Place) -> Checked<Typed> {
        if let Type::Array(element, _) = &target.of {
            let hint = if **element == CHAR { " Use strcpy() for text." } else { "" };
            return Err(place.mistake(format!("A whole array cannot be assigned to.{hint}")));
        }
        let value = self.convert(value, &target.of, place)?;
        match target.role {
            Role::Letter(index) => {
                let arguments =
                    vec![Typed::at(target.node, Type::String), Typed::value(*index, SIZE), value];
                self.call_library("String::setCharAt", arguments, place)
            }
            _ => {
                let action = Action::Store(self.shape_of(&target.of, place)?);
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
            Node::Constant(_) | Node::Global(_) | Node::Local(_) => Ok(node),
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
