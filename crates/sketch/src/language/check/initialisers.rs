//! Initial values: braces, strings and constructors, flattened to a value for each offset.

use super::checker::{Checked, Checker};
use super::typed::{Typed, part};
use crate::language::arithmetic::Number;
use crate::language::syntax::{Expression, Form, Initialiser};
use crate::language::tree::{Action, Node};
use crate::language::types::Type;
use dotglass_text::Place;

type Leaves = Vec<(usize, Typed)>;

impl Checker {
    /// Returns the type too, as the values may have given an array its length.
    pub(super) fn initialiser(
        &mut self,
        of: Type,
        written: Option<&Initialiser>,
        place: Place,
    ) -> Checked<(Type, Leaves)> {
        let mut leaves = Leaves::new();
        let count = self.initial(&of, 0, written, &mut leaves, place)?;
        Ok((
            if let Type::Array(element, 0) = of { Type::Array(element, count) } else { of },
            leaves,
        ))
    }

    /// A value of type `of` from braces or brackets, which stands by itself.
    pub(super) fn temporary_from(
        &mut self,
        of: &Type,
        items: &[Expression],
        place: Place,
    ) -> Checked<Typed> {
        let mut leaves = Leaves::new();
        let count = self.braced(of, 0, items, &mut leaves, place)?;
        let of = if let Type::Array(element, 0) = of {
            Type::Array(element.clone(), count)
        } else {
            of.clone()
        };
        let temporary = self.temporary(&of, place)?;
        let stores = self.fill(&temporary.node, &of, leaves, place)?;
        Ok(temporary.after(stores))
    }

    /// What must run to give the variable at `address` its values. A global's constants need nothing.
    pub(super) fn fill(
        &mut self,
        address: &Node,
        of: &Type,
        leaves: Leaves,
        place: Place,
    ) -> Checked<Vec<Node>> {
        let mut stores = Vec::new();
        let is_whole = !leaves.is_empty() && !matches!(of, Type::Array(..) | Type::Struct(..));
        if matches!(address, Node::Local(_)) && !is_whole {
            stores.push(Node::Apply(Action::Clear, place, vec![address.clone()]));
        }
        for (offset, value) in leaves {
            let size = self.size_of(&value.of, place)?;
            match (part(address.clone(), offset, size, place), value.known()) {
                (Node::Global(span), Some(bits)) if value.of.number().is_some() => {
                    self.globals[span.start.into()..][..size]
                        .copy_from_slice(&bits.to_le_bytes()[..size]);
                }
                (target, _) => {
                    stores.push(self.store(Typed::at(target, value.of.clone()), value, place)?.node)
                }
            }
        }
        Ok(stores)
    }

    /// This and those below return how many elements they gave an array.
    fn initial(
        &mut self,
        of: &Type,
        at: usize,
        written: Option<&Initialiser>,
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        match written {
            None => self.members(of, at, &mut &[][..], leaves, place),
            Some(Initialiser::Arguments(_)) if matches!(of, Type::Array(..)) => {
                Err(place.mistake("An array takes its values in { }."))
            }
            Some(Initialiser::Arguments(arguments)) => {
                self.braced(of, at, arguments, leaves, place)
            }
            Some(Initialiser::Value(value)) => match (&value.form, of) {
                (Form::List(_), _) => self.one(of, at, &mut std::slice::from_ref(value), leaves),
                (_, Type::Array(..)) if !is_text_for(of, value) => {
                    Err(value.place.mistake("An array takes its values in { }."))
                }
                (_, Type::Struct(..)) => self.leaf(of, at, value, leaves),
                _ => self.one(of, at, &mut std::slice::from_ref(value), leaves),
            },
        }
    }

    fn leaf(
        &mut self,
        of: &Type,
        at: usize,
        value: &Expression,
        leaves: &mut Leaves,
    ) -> Checked<usize> {
        let typed = self.expression(value)?;
        leaves.push((at, self.convert(typed, of, value.place)?));
        Ok(1)
    }

    /// Takes from `items` what one value of type `of` needs. Inner braces may be left out.
    fn one(
        &mut self,
        of: &Type,
        at: usize,
        items: &mut &[Expression],
        leaves: &mut Leaves,
    ) -> Checked<usize> {
        let [first, rest @ ..] = *items else { return Ok(0) };
        let place = first.place;
        let count = match (&first.form, of) {
            (Form::List(inner), _) => self.braced(of, at, inner, leaves, place)?,
            (Form::Text(bytes), Type::Array(_, length)) if is_text_for(of, first) => {
                if *length > 0 && bytes.len() > *length {
                    let reason = format!(
                        "This text needs {} chars with its final 0, and the array has {length}.",
                        bytes.len() + 1
                    );
                    return Err(place.mistake(reason));
                }
                let constant = |&byte: &u8| Typed::constant(byte.into(), Number::U8);
                leaves.extend((at..).zip(bytes.iter().map(constant)));
                bytes.len() + 1
            }
            (_, Type::Array(..)) => return self.members(of, at, items, leaves, place),
            (_, Type::Struct(..)) if self.expression(first)?.of != *of => {
                return self.members(of, at, items, leaves, place);
            }
            _ => self.leaf(of, at, first, leaves)?,
        };
        *items = rest;
        Ok(count)
    }

    fn braced(
        &mut self,
        of: &Type,
        at: usize,
        mut items: &[Expression],
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        let count = match (of, items) {
            (Type::String | Type::Device(_), [_, ..]) => {
                leaves.push((at, self.construct(of, items, place)?));
                return Ok(1);
            }
            (Type::Array(..), [text]) if is_text_for(of, text) => {
                self.one(of, at, &mut items, leaves)?
            }
            (Type::Struct(..), [copy]) if !matches!(copy.form, Form::List(_)) => {
                self.one(of, at, &mut items, leaves)?
            }
            (Type::Array(..) | Type::Struct(..), _) => {
                self.members(of, at, &mut items, leaves, place)?
            }
            _ => self.one(of, at, &mut items, leaves)?,
        };
        match (items, of) {
            ([], _) => Ok(count),
            ([extra, ..], Type::Array(_, length)) => Err(extra
                .place
                .mistake(format!("There are too many values for an array of {length}."))),
            ([extra, ..], _) => {
                Err(extra.place.mistake(format!("There are too many values for one {of}.")))
            }
        }
    }

    fn members(
        &mut self,
        of: &Type,
        at: usize,
        items: &mut &[Expression],
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        let record = self.record(of).unwrap_or_default();
        let mut count = 0;
        match of {
            Type::Array(element, length) => {
                let stride = self.size_of(element, place)?;
                while if *length == 0 {
                    !items.is_empty()
                } else {
                    count < *length && (record.has_defaults || !items.is_empty())
                } {
                    self.member(
                        element,
                        at.saturating_add(count * stride),
                        None,
                        items,
                        leaves,
                        place,
                    )?;
                    count += 1;
                    self.size_of(&Type::Array(element.clone(), count), place)?;
                }
            }
            Type::Struct(..) => {
                for field in &record.fields {
                    let default = field.written.0.declarators[field.written.1].initialiser.as_ref();
                    self.member(&field.of, at + field.offset, default, items, leaves, place)?;
                }
            }
            _ => {}
        }
        Ok(count)
    }

    fn member(
        &mut self,
        of: &Type,
        at: usize,
        default: Option<&Initialiser>,
        items: &mut &[Expression],
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        self.deeper(place, |checker| match items {
            [] => checker.initial(of, at, default, leaves, place),
            _ => checker.one(of, at, items, leaves),
        })
    }
}

fn is_text_for(of: &Type, value: &Expression) -> bool {
    matches!((of, &value.form), (Type::Array(element, _), Form::Text(_)) if element.is_bytes())
}
