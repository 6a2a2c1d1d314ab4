//! `new` and `delete`.

use super::checker::{Checked, Checker};
use super::initialisers::{Leaves, Slot};
use super::symbols::Symbol;
use super::typed::Typed;
use crate::language::arithmetic::Number;
use crate::language::syntax::{Expression, Initialiser, New};
use crate::language::tree::Node;
use crate::language::types::{SIZE, Type};
use dotglass_text::Place;

impl Checker {
    pub(super) fn allocation(
        &mut self,
        New { element, count }: &New,
        place: Place,
    ) -> Checked<Typed> {
        let (of, values) =
            (self.single_type(element)?, element.declarators[0].initialiser.as_ref());
        let stride = Typed::constant(self.size_of(&of, place)? as i64, Number::U16);
        let count = count.as_ref().map(|it| self.expression(it)).transpose()?;
        let whole = match count {
            None => of.clone(),
            Some(count) => match count.known() {
                Some(length @ 1..=256)
                    if values.is_some_and(|it| matches!(it, Initialiser::Value(_))) =>
                {
                    Type::Array(of.clone().into(), length as usize)
                }
                _ => return self.new_array(of, count, stride, place),
            },
        };
        let size = Typed::constant(self.size_of(&whole, place)? as i64, Number::U16);
        let (room, mut first) = (self.call_library("malloc", vec![size], place)?.node, Vec::new());
        let pointer = self.keep(Typed::value(room, of.pointer()), &mut first, place)?;
        let (pointer, mut leaves) = (self.load(pointer, place)?, Leaves::new());
        self.initial(&whole, Slot::at(0), values, &mut leaves, place)?;
        first.extend(self.stores(&pointer.node, leaves, place)?);
        Ok(pointer.after(first))
    }

    fn new_array(&mut self, of: Type, count: Typed, stride: Typed, place: Place) -> Checked<Typed> {
        let constructor = match self.record(&of).filter(|it| !it.constructors.is_empty()) {
            None => Node::Constant(0),
            Some(_) => {
                // The library's template makes one element in place.
                let Some(Symbol::Functions(all)) = self.library_symbol("__startElement") else {
                    return Err(place.mistake("new is not supported here."));
                };
                let element = [Typed::value(Node::Constant(0), of.clone().pointer())];
                let index = self.choose("new", &all, &[], &element, place)?;
                self.want(index, place);
                self.address_of_function(index).node
            }
        };
        let arguments =
            vec![self.convert(count, &SIZE, place)?, stride, Typed::value(constructor, SIZE)];
        Ok(Typed::value(self.call_library("__newArray", arguments, place)?.node, of.pointer()))
    }

    /// `__construct(pointer)`, by which the library runs a default constructor where it wants.
    pub(super) fn construct_at(&mut self, pointer: Typed, place: Place) -> Checked<Typed> {
        let (object, mut leaves) = (self.contents(pointer, place)?, Leaves::new());
        self.initial(&object.of, Slot::at(0), None, &mut leaves, place)?;
        let stores = self.stores(&object.node, leaves, place)?;
        Ok(Typed::value(Node::Constant(0), Type::Void).after(stores))
    }

    pub(super) fn deletion(
        &mut self,
        pointer: &Expression,
        is_array: bool,
        place: Place,
    ) -> Checked<Typed> {
        let (pointer, mut first) = (self.expression(pointer)?, Vec::new());
        let pointer = self.keep(pointer, &mut first, place)?;
        let object = self.contents(pointer.clone(), place)?;
        if let Some(destructor) = object.of.class().and_then(|class| self.records[class].destructor)
        {
            let call = if is_array {
                self.want(destructor, place);
                let stride = Typed::constant(self.size_of(&object.of, place)? as i64, Number::U16);
                let function = Typed::value(self.address_of_function(destructor).node, SIZE);
                self.call_library("__endArray", vec![pointer.clone(), stride, function], place)?
                    .node
            } else {
                self.call_function(destructor, Some((object.clone(), true)), Vec::new(), place)?
                    .node
            };
            first.push(Node::Choose([object.node, call, Node::Constant(0)].into()));
        }
        Ok(self.call_library("free", vec![pointer], place)?.after(first))
    }
}
