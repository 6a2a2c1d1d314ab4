//! What constructors and destructors do besides their bodies, and when objects are destroyed.

use super::checker::{Checked, Checker};
use super::initialisers::{Leaves, Slot};
use super::symbols::{Callee, Symbol};
use super::typed::{Typed, part};
use crate::language::arithmetic::Number;
use crate::language::syntax::{Initialiser, Name, Path, StandIn};
use crate::language::tree::{Action, Node, Shape, Span};
use crate::language::types::Type;
use dotglass_text::Place;

/// The object of the method that is being checked.
pub fn own_object(place: Place) -> Node {
    Node::Apply(
        Action::Load(Shape::Number(Number::U16)),
        place,
        vec![Node::Local(Span { start: 0, size: 2 })],
    )
}

impl Checker {
    /// Gives the base, and then each field, the value that `starts` or its class has for it.
    pub(super) fn start_object(
        &mut self,
        class: usize,
        starts: &[(Path, Initialiser)],
        place: Place,
    ) -> Checked<()> {
        let record = self.records[class].clone();
        let for_field = |name: &str| {
            starts.iter().find(|it| it.0.only_name().is_some_and(|it| &*it.text == name))
        };
        let mut for_base = None;
        for (path, values) in starts {
            let name = &path.last.name;
            if record.fields.iter().any(|it| it.name == name.text) {
                continue;
            }
            match self.named_type(path).ok().and_then(|it| it.class()) {
                Some(named) if named == class => {
                    return self.start_part(
                        &self.class_type(class),
                        Slot::at(0),
                        Some(values),
                        name.place,
                    );
                }
                Some(named) if Some(named) == record.base => for_base = Some(values),
                _ => {
                    return Err(name.place.mistake(format!(
                        "{} is neither a member of {} nor its base.",
                        name.text, record.name
                    )));
                }
            }
        }
        if let Some(base) = record.base {
            self.start_part(
                &self.class_type(base),
                Slot { is_base: true, ..Slot::at(0) },
                for_base,
                place,
            )?;
        }
        self.mark_class(class, place)?;
        for field in &record.fields {
            let slot = Slot { bits: field.bits, ..Slot::at(field.offset) };
            match (for_field(&field.name), field.default()) {
                (Some((path, values)), _) => {
                    self.start_part(&field.of, slot, Some(values), path.last.name.place)?
                }
                (None, None) if record.is_union || field.is_overlaid => {}
                (None, default) => self.inside(record.scope, |checker| {
                    // A default value sees the object, and not the constructor's parameters.
                    checker.scoped(|checker| {
                        checker.declare_this(class, place)?;
                        checker.start_part(&field.of, slot, default, place)
                    })
                })?,
            }
        }
        Ok(())
    }

    fn declare_this(&mut self, class: usize, place: Place) -> Checked<()> {
        let this =
            Typed::at(Node::Local(Span { start: 0, size: 2 }), self.class_type(class).pointer());
        self.declare(&Name { text: "this".into(), place }, Symbol::Value(this))
    }

    fn start_part(
        &mut self,
        of: &Type,
        slot: Slot,
        values: Option<&Initialiser>,
        place: Place,
    ) -> Checked<()> {
        let mut leaves = Leaves::new();
        self.initial(of, slot, values, &mut leaves, place)?;
        let stores = self.stores(&own_object(place), leaves, place)?;
        self.emit_all(place, stores);
        Ok(())
    }

    /// From here on, the object's virtual functions are those of `class`.
    pub(super) fn mark_class(&mut self, class: usize, place: Place) -> Checked<()> {
        let mark = self.class_mark(own_object(place), class, place)?;
        self.emit_all(place, Vec::from_iter(mark));
        Ok(())
    }

    fn class_mark(&mut self, object: Node, class: usize, place: Place) -> Checked<Option<Node>> {
        let record = self.records[class].clone();
        let Some(table) = record.table else { return Ok(None) };
        record.virtuals.iter().for_each(|&function| self.want(function, place));
        let target = Typed::at(part(object, table, 2, place), Type::Number(Number::U16));
        Ok(Some(self.store(target, Typed::constant(class as i64 + 1, Number::U16), place)?.node))
    }

    /// A copy of an object's base, which has the virtual functions of that `class` and not the object's.
    pub(super) fn sliced(&mut self, base: Typed, class: usize, place: Place) -> Checked<Typed> {
        let copy = self.temporary(&base.of, place)?;
        let mut first = vec![self.store(copy.clone(), base, place)?.node];
        first.extend(self.class_mark(copy.node.clone(), class, place)?);
        self.load(copy.after(first), place)
    }

    pub(super) fn check_not_abstract(&self, class: usize, place: Place) -> Checked<()> {
        let record = &self.records[class];
        let mut virtuals = record.virtuals.iter().map(|&it| &self.functions[it]);
        virtuals.find(|it| it.stand_in == Some(StandIn::Pure)).map_or(Ok(()), |pure| {
            Err(place.mistake(format!(
                "A {} cannot be made, as it has no {}() of its own.",
                record.name, pure.name.text
            )))
        })
    }

    /// Destroys the fields, last first, and then the base.
    pub(super) fn end_object(&mut self, class: usize, place: Place) -> Checked<()> {
        let record = self.records[class].clone();
        let fields = record
            .fields
            .iter()
            .rev()
            .filter(|_| !record.is_union)
            .map(|it| (it.of.clone(), it.offset));
        for (of, offset) in
            fields.chain(record.base.map(|base| (self.class_type(base), 0))).collect::<Vec<_>>()
        {
            let calls = self.destruction(&own_object(place), offset, &of, place)?;
            self.emit_all(place, calls);
        }
        Ok(())
    }

    /// The destructors' calls for an object, or for an array's elements.
    fn destruction(
        &mut self,
        whole: &Node,
        offset: usize,
        of: &Type,
        place: Place,
    ) -> Checked<Vec<Node>> {
        let Some(destructor) = self.record(of).and_then(|it| it.destructor) else {
            return Ok(Vec::new());
        };
        let (size, stride) = (self.size_of(of, place)?, self.size_of(of.innermost(), place)?);
        self.want(destructor, place);
        let call = |at| {
            self.spend(place)?;
            let object = part(whole.clone(), offset + at * stride, stride, place);
            Ok(Node::Apply(Action::Call(destructor as u32, 1), place, vec![object]))
        };
        (0..size / stride).rev().map(call).collect()
    }

    pub(super) fn keep_alive(&mut self, variable: &Typed) {
        if self.record(&variable.of).is_some_and(|it| it.destructor.is_some()) {
            self.frame.alive.push(variable.clone());
        }
    }

    /// Destroys all but the first `kept` objects in scope, and but the one at `spared`.
    pub(super) fn destroy_down_to(&mut self, kept: usize, spared: Option<u16>) -> Checked<()> {
        let objects = self.frame.alive.get(kept..).unwrap_or_default().to_vec();
        for object in objects.into_iter().rev() {
            if !matches!(object.node, Node::Local(span) if Some(span.start) == spared) {
                let calls = self.destruction(&object.node, 0, &object.of, Place::default())?;
                self.emit_all(Place::default(), calls);
            }
        }
        Ok(())
    }

    /// The constructor that makes a copy, if the class has written one.
    pub(super) fn copier(&self, class: usize) -> Option<usize> {
        let own = [Type::Reference(self.class_type(class).into())];
        self.records[class].constructors.iter().find_map(|it| match *it {
            Callee::Function(index) if self.functions[index].signature.parameters == own => {
                Some(index)
            }
            _ => None,
        })
    }
}
