//! A checked expression, and reading and writing what it stands for.

use crate::language::arithmetic::Number;
use crate::language::tree::{Action, Bits, Node, Span};
use crate::language::types::Type;
use dotglass_text::Place;

#[derive(Clone)]
pub struct Typed {
    pub node: Node,
    pub of: Type,
    pub role: Role,
    pub is_const: bool,
}

#[derive(Clone)]
pub enum Role {
    Value,
    /// A written `0`, which is also the null pointer.
    Zero,
    /// The node gives its address. A constant's value is known too.
    Stored(Option<i64>),
    /// A bit field, which starts in the byte whose address the node gives.
    Bits(Bits),
    /// This character of the `String` whose address the node gives.
    Letter(Box<Node>),
}

impl Typed {
    pub fn value(node: Node, of: Type) -> Self {
        Self { node, of, role: Role::Value, is_const: false }
    }

    pub fn constant(value: i64, number: Number) -> Self {
        Self::value(Node::Constant(value), Type::Number(number))
    }

    pub fn at(address: Node, of: Type) -> Self {
        Self { role: Role::Stored(None), ..Self::value(address, of) }
    }

    pub fn is_stored(&self) -> bool {
        matches!(self.role, Role::Stored(_))
    }

    pub fn known(&self) -> Option<i64> {
        match (&self.role, &self.node) {
            (Role::Stored(known), _) => *known,
            (Role::Value | Role::Zero, Node::Constant(value)) => Some(*value),
            _ => None,
        }
    }

    /// The same, once `first` has run.
    pub fn after(self, mut first: Vec<Node>) -> Self {
        if first.is_empty() {
            return self;
        }
        first.push(self.node);
        let role = if let Role::Stored(_) = self.role { Role::Stored(None) } else { self.role };
        Self { node: Node::Sequence(first), role, ..self }
    }
}

/// A pointer to `size` bytes at `offset` in what `whole` points at.
pub fn part(whole: Node, offset: usize, size: usize, place: Place) -> Node {
    let within = |start: u16| Span { start: start + offset as u16, size: size as u16 };
    match whole {
        Node::Global(span) => Node::Global(within(span.start)),
        Node::Flash(span) => Node::Flash(within(span.start)),
        Node::Local(span) => Node::Local(within(span.start)),
        _ => Node::Apply(Action::Member(within(0)), place, vec![whole]),
    }
}
