//! Initial values: braces, strings and constructors, flattened to what happens at each offset.

use super::checker::{Checked, Checker};
use super::symbols::Symbol;
use super::typed::{Role, Typed, part};
use crate::language::arithmetic::Number;
use crate::language::syntax::{Expression, Form, Initialiser};
use crate::language::tree::{Action, Bits, Node};
use crate::language::types::{SIZE, Type};
use dotglass_text::Place;

/// Where in a variable a value goes.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub(super) offset: usize,
    pub(super) bits: Option<Bits>,
    /// It is the base of an object, so it may be of an abstract class.
    pub(super) is_base: bool,
}

impl Slot {
    pub(super) fn at(offset: usize) -> Self {
        Self { offset, bits: None, is_base: false }
    }
}

pub(super) enum Leaf {
    Value(Typed),
    /// A constructor, its operands but for the object, and the object's size.
    Construct(usize, Vec<Node>, usize),
}

pub(super) type Leaves = Vec<(Slot, Leaf)>;

impl Checker {
    /// Returns the type too, as the values may have given an array its length.
    pub(super) fn initialiser(
        &mut self,
        of: Type,
        written: Option<&Initialiser>,
        place: Place,
    ) -> Checked<(Type, Leaves)> {
        let mut leaves = Leaves::new();
        let count = self.initial(&of, Slot::at(0), written, &mut leaves, place)?;
        // GCC allows `int all[] = {};`, and every use of that is out of bounds.
        Ok((with_length(of, count.max(usize::from(written.is_some()))), leaves))
    }

    /// A value of type `of` from braces or brackets, which stands by itself.
    pub(super) fn temporary_from(
        &mut self,
        of: &Type,
        items: &[Expression],
        place: Place,
    ) -> Checked<Typed> {
        let mut leaves = Leaves::new();
        let count = self.braced(of, Slot::at(0), items, &mut leaves, place)?;
        match (of, leaves.pop()) {
            (Type::String | Type::Number(_) | Type::Pointer(_), Some((_, Leaf::Value(value)))) => {
                Ok(value)
            }
            (_, last) => self.made_from(
                &with_length(of.clone(), count),
                leaves.into_iter().chain(last).collect(),
                place,
            ),
        }
    }

    /// An object is given as a value, so that whatever takes it makes no second copy.
    pub(super) fn made_from(&mut self, of: &Type, leaves: Leaves, place: Place) -> Checked<Typed> {
        let temporary = self.temporary(of, place)?;
        let stores = self.fill(&temporary.node, of, leaves, place)?;
        let made = temporary.after(stores);
        if let Type::Array(..) = of { Ok(made) } else { self.load(made, place) }
    }

    pub(super) fn constructed(
        &mut self,
        class: usize,
        constructor: usize,
        values: Vec<Typed>,
        place: Place,
    ) -> Checked<Typed> {
        let leaf = self.construction(class, constructor, values, place)?;
        self.made_from(&self.class_type(class), vec![(Slot::at(0), leaf)], place)
    }

    fn construction(
        &mut self,
        class: usize,
        constructor: usize,
        values: Vec<Typed>,
        place: Place,
    ) -> Checked<Leaf> {
        self.want(constructor, place);
        let operands =
            self.deeper(place, |checker| checker.operands(constructor, values, place))?;
        Ok(Leaf::Construct(constructor, operands, self.size_of(&self.class_type(class), place)?))
    }

    /// What must run to give the variable at `address` its values.
    pub(super) fn fill(
        &mut self,
        address: &Node,
        of: &Type,
        leaves: Leaves,
        place: Place,
    ) -> Checked<Vec<Node>> {
        let is_whole = !leaves.is_empty() && !matches!(of, Type::Array(..) | Type::Class(..));
        let clear = (matches!(address, Node::Local(_)) && !is_whole)
            .then(|| Node::Apply(Action::Clear, place, vec![address.clone()]));
        Ok(clear.into_iter().chain(self.stores(address, leaves, place)?).collect())
    }

    /// A global's constants need nothing to run.
    pub(super) fn stores(
        &mut self,
        address: &Node,
        leaves: Leaves,
        place: Place,
    ) -> Checked<Vec<Node>> {
        let mut stores = Vec::new();
        for (Slot { offset, bits, .. }, leaf) in leaves {
            match leaf {
                Leaf::Construct(constructor, mut operands, size) => {
                    operands.insert(0, part(address.clone(), offset, size, place));
                    stores.push(Node::Apply(
                        Action::Call(constructor as u32, operands.len() as u8),
                        place,
                        operands,
                    ));
                }
                Leaf::Value(value) => {
                    let size = bits
                        .map_or_else(|| self.size_of(&value.of, place), |bits| Ok(bits.size()))?;
                    match (part(address.clone(), offset, size, place), value.known()) {
                        (Node::Global(span), Some(known))
                            if value.of.number().is_some() && bits.is_none() =>
                        {
                            self.globals[span.start.into()..][..size]
                                .copy_from_slice(&known.to_le_bytes()[..size]);
                        }
                        (target, _) => {
                            let target = Typed {
                                role: bits.map_or(Role::Stored(None), Role::Bits),
                                ..Typed::at(target, value.of.clone())
                            };
                            stores.push(self.store(target, value, place)?.node);
                        }
                    }
                }
            }
        }
        Ok(stores)
    }

    /// This and those below return how many elements they gave an array.
    pub(super) fn initial(
        &mut self,
        of: &Type,
        at: Slot,
        written: Option<&Initialiser>,
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        match written {
            None if of.class().is_some() => self.object(of, at, &[], leaves, place),
            None => self.members(of, at, &mut &[][..], leaves, place),
            Some(Initialiser::Arguments(arguments))
                if matches!(of, Type::Array(..))
                    && !arguments.iter().all(|it| is_text_for(of, it)) =>
            {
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
                (_, Type::Class(..)) => self.leaf(of, at, value, leaves),
                _ => self.one(of, at, &mut std::slice::from_ref(value), leaves),
            },
        }
    }

    fn leaf(
        &mut self,
        of: &Type,
        at: Slot,
        value: &Expression,
        leaves: &mut Leaves,
    ) -> Checked<usize> {
        // `T x = T(…)` makes the object where it is to stay.
        if let (Type::Class(..), Form::Call(callee, arguments)) = (of, &value.form)
            && let Form::Name(path) = &callee.form
            && matches!(self.lookup(path)?.map(|it| it.symbol), Some(Symbol::Type(named)) if named == *of)
        {
            return self.deeper(value.place, |checker| {
                checker.braced(of, at, arguments, leaves, value.place)
            });
        }
        let typed = self.expression(value)?;
        leaves.push((at, self.leaf_from(typed, of, value.place)?));
        Ok(1)
    }

    pub(super) fn leaf_from(&mut self, value: Typed, of: &Type, place: Place) -> Checked<Leaf> {
        let copier = of
            .class()
            .filter(|_| value.of == *of && value.is_stored())
            .and_then(|class| Some((class, self.copier(class)?)));
        match (of, copier) {
            (_, Some((class, copier))) => self.construction(class, copier, vec![value], place),
            (Type::Reference(_), _) => {
                Ok(Leaf::Value(Typed::value(self.pass(value, of, true, place)?, SIZE)))
            }
            _ => self.convert(value, of, place).map(Leaf::Value),
        }
    }

    /// An object that a constructor makes from `items`, or that needs none.
    fn object(
        &mut self,
        of: &Type,
        at: Slot,
        items: &[Expression],
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        let Some(class) = of.class() else { return Ok(0) };
        let record = self.records[class].clone();
        if !at.is_base {
            self.check_not_abstract(class, place)?;
        }
        if let [only] = items
            && !matches!(only.form, Form::List(_) | Form::Lambda(_))
            && self.expression(only)?.of.class().is_some_and(|it| {
                it == class || self.kinship(it, class).is_some() && record.constructors.len() < 2
            })
        {
            return self.leaf(of, at, only, leaves);
        }
        if record.constructors.is_empty() && items.is_empty() {
            return Ok(1);
        }
        let (constructor, values) =
            self.choose_for(&record.name, &record.constructors, &[], items, place)?;
        leaves.push((at, self.construction(class, constructor, values, place)?));
        Ok(1)
    }

    fn is_aggregate(&self, of: &Type) -> bool {
        of.class().map_or(matches!(of, Type::Array(..)), |class| self.records[class].is_aggregate)
    }

    /// Takes from `items` what one value of type `of` needs. Inner braces may be left out.
    fn one(
        &mut self,
        of: &Type,
        at: Slot,
        items: &mut &[Expression],
        leaves: &mut Leaves,
    ) -> Checked<usize> {
        let [first, rest @ ..] = *items else { return Ok(0) };
        let place = first.place;
        let count = match (&first.form, of) {
            (Form::List(inner), _) => self.braced(of, at, inner, leaves, place)?,
            (Form::Text(bytes), Type::Array(_, length)) if is_text_for(of, first) => {
                // With -fpermissive, text that is too long for its array is cut.
                let kept = bytes.iter().take(if *length > 0 { *length } else { usize::MAX });
                let constant = |&byte: &u8| Leaf::Value(Typed::constant(byte.into(), Number::U8));
                leaves.extend((at.offset..).map(Slot::at).zip(kept.map(constant)));
                bytes.len() + 1
            }
            (Form::Designated(..), _) if self.is_aggregate(of) => {
                return self.members(of, at, items, leaves, place);
            }
            _ if self.is_aggregate(of)
                && (of.class().is_none() || self.expression(first)?.of != *of) =>
            {
                let before = items.len();
                let count = self.members(of, at, items, leaves, place)?;
                // A struct with no fields takes nothing, which must not be tried for ever.
                return if items.len() < before {
                    Ok(count)
                } else {
                    Err(place.mistake(format!("There are too many values for one {of}.")))
                };
            }
            _ => self.leaf(of, at, first, leaves)?,
        };
        *items = rest;
        Ok(count)
    }

    fn braced(
        &mut self,
        of: &Type,
        at: Slot,
        mut items: &[Expression],
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        let count = match (of, items) {
            (Type::String, [_, ..]) => {
                let values = self.arguments(items, place)?;
                leaves.push((at, Leaf::Value(self.call_string("__new", values, place)?)));
                return Ok(1);
            }
            (Type::Class(..), _) if items.is_empty() || !self.is_aggregate(of) => {
                return self.object(of, at, items, leaves, place);
            }
            (Type::Array(..), [text]) if is_text_for(of, text) => {
                self.one(of, at, &mut items, leaves)?
            }
            (Type::Class(..), [copy]) if !matches!(copy.form, Form::List(_)) => {
                self.one(of, at, &mut items, leaves)?
            }
            (Type::Array(..) | Type::Class(..), _) => {
                self.members(of, at, &mut items, leaves, place)?
            }
            _ => self.deeper(place, |checker| checker.one(of, at, &mut items, leaves))?,
        };
        match (items, of) {
            ([], _) => Ok(count),
            ([extra, ..], Type::Array(_, length)) => Err(extra
                .place
                .mistake(format!("There are too many values for an array of {length}."))),
            ([Expression { form: Form::Designated(name, _), .. }, ..], _) => Err(name
                .place
                .mistake(format!("{of} has no member {} after those before it here.", name.text))),
            ([extra, ..], _) => {
                Err(extra.place.mistake(format!("There are too many values for one {of}.")))
            }
        }
    }

    fn members(
        &mut self,
        of: &Type,
        at: Slot,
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
                    count < *length && (!record.constructors.is_empty() || !items.is_empty())
                } {
                    self.next_member(
                        element,
                        Slot::at(at.offset.saturating_add(count * stride)),
                        items,
                        leaves,
                        place,
                    )?;
                    count += 1;
                    self.size_of(&Type::Array(element.clone(), count), place)?;
                }
            }
            Type::Class(..) => {
                for field in &record.fields {
                    let slot = Slot { bits: field.bits, ..Slot::at(at.offset + field.offset) };
                    match *items {
                        [Expression { form: Form::Designated(name, value), .. }, rest @ ..]
                            if name.text == field.name =>
                        {
                            self.next_member(
                                &field.of,
                                slot,
                                &mut std::slice::from_ref(value),
                                leaves,
                                place,
                            )?;
                            *items = rest;
                        }
                        _ if field.is_overlaid => {}
                        [] | [Expression { form: Form::Designated(..), .. }, ..] => {
                            let default = |checker: &mut Self| {
                                checker.initial(&field.of, slot, field.default(), leaves, place)
                            };
                            self.deeper(place, |checker| checker.inside(record.scope, default))?;
                        }
                        _ => _ = self.next_member(&field.of, slot, items, leaves, place)?,
                    }
                }
            }
            _ => {}
        }
        Ok(count)
    }

    fn next_member(
        &mut self,
        of: &Type,
        at: Slot,
        items: &mut &[Expression],
        leaves: &mut Leaves,
        place: Place,
    ) -> Checked<usize> {
        self.deeper(place, |checker| match items {
            [] => checker.initial(of, at, None, leaves, place),
            _ => checker.one(of, at, items, leaves),
        })
    }
}

fn with_length(of: Type, count: usize) -> Type {
    if let Type::Array(element, 0) = of { Type::Array(element, count) } else { of }
}

fn is_text_for(of: &Type, value: &Expression) -> bool {
    matches!((of, &value.form), (Type::Array(element, _), Form::Text(_)) if element.is_bytes())
}
