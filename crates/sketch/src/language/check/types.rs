//! Written types to real ones, with their sizes.

use super::checker::{Checked, Checker};
use super::symbols::{Field, Record, Symbol};
use super::typed::Typed;
use crate::language::arithmetic::Number;
use crate::language::syntax::{Base, Declaration, Declarator, Expression, Layer, Name};
use crate::language::tree::Shape;
use crate::language::types::{INT, Signature, Type};
use crate::limits;
use dotglass_text::Place;
use std::rc::Rc;

/// As in Arduino's `String`: a pointer, a capacity and a length.
const STRING_SIZE: usize = 6;
const MAX_TYPE_PARTS: usize = limits::TYPE_NESTING * limits::OVERLOADS / 4;

impl Checker {
    pub(super) fn record(&self, mut of: &Type) -> Option<Rc<Record>> {
        while let Type::Array(element, _) = of {
            of = element;
        }
        if let Type::Struct(index, _) = of { self.records[*index].clone() } else { None }
    }

    pub(super) fn size_of(&self, of: &Type, place: Place) -> Checked<usize> {
        let size = match of {
            Type::Number(number) => Some(number.size()),
            Type::String => Some(STRING_SIZE),
            Type::Device(_) => Some(1),
            Type::Pointer(_) | Type::Reference(_) => Some(2),
            Type::Array(element, length) => {
                Some(self.size_of(element, place)?.saturating_mul(*length))
            }
            Type::Struct(..) => self.record(of).map(|record| record.size.max(1)),
            Type::Void | Type::Function(_) => None,
        };
        match size {
            None | Some(0) => {
                Err(place
                    .mistake(format!("The size of {of} is not known, so it cannot be used here.")))
            }
            Some(size @ ..=limits::GLOBAL_BYTES) => Ok(size),
            _ => Err(place.mistake("This takes over 32 KB, more than an Uno holds.")),
        }
    }

    pub(super) fn shape_of(&self, of: &Type, place: Place) -> Checked<Shape> {
        Ok(match of {
            Type::Number(number) => Shape::Number(*number),
            Type::Pointer(_) | Type::Reference(_) => Shape::Number(Number::U16),
            Type::Device(_) => Shape::Number(Number::U8),
            Type::String => Shape::String,
            _ => Shape::Record(self.size_of(of, place)? as u16),
        })
    }

    /// The type of a parameter or a cast.
    pub(super) fn single_type(&mut self, declaration: &Declaration) -> Checked<Type> {
        let declarator = &declaration.declarators[0];
        let base = self.base_type(&declaration.base, declarator.name.place)?;
        self.layered(base, &declarator.layers, declarator.name.place)
    }

    pub(super) fn base_type(&mut self, base: &Base, place: Place) -> Checked<Type> {
        match base {
            Base::BuiltIn(Type::Device([class, "Lcd", ..]))
                if place.line > 0 && !self.headers.contains(class) =>
            {
                Err(place.mistake(format!("{class} needs #include <{class}.h> at the top.")))
            }
            Base::BuiltIn(of) => Ok(of.clone()),
            Base::Auto => Err(place.mistake("auto needs a value to take its type from.")),
            Base::Named(name) => match self.find(&name.text) {
                Some((Symbol::Type(of), _)) => Ok(of.clone()),
                _ => Err(self.unknown(&name.text, name.place, "a known type")),
            },
            Base::Struct(name, fields) => self.structure(name, fields.as_deref()),
            Base::Enum { name, is_scoped, width, items } => {
                let of = width.as_ref().map_or(Ok(INT), |it| self.base_type(it, name.place))?;
                self.enumeration(name, *is_scoped, of, items)
            }
        }
    }

    pub(super) fn layered(
        &mut self,
        mut of: Type,
        layers: &[Layer],
        place: Place,
    ) -> Checked<Type> {
        for layer in layers {
            of = match layer {
                _ if matches!(of, Type::Reference(_))
                    && !matches!(layer, Layer::Function { .. }) =>
                {
                    return Err(
                        place.mistake("A reference cannot be pointed at or put in an array.")
                    );
                }
                Layer::Pointer { .. } => of.pointer(),
                Layer::Reference => Type::Reference(of.into()),
                Layer::Array(None) => Type::Array(of.into(), 0),
                Layer::Array(Some(length)) => match self.integer(length, "An array's length")? {
                    count @ 1.. => Type::Array(of.into(), count.min(1 << 20) as usize),
                    count => {
                        return Err(length
                            .place
                            .mistake(format!("An array cannot have {count} elements.")));
                    }
                },
                Layer::Function { parameters, takes_more } => {
                    let all = parameters.iter().map(|it| Ok(self.single_type(it)?.decayed()));
                    let parameters = all.collect::<Checked<_>>()?;
                    Type::Function(
                        Signature { result: of, parameters, takes_more: *takes_more }.into(),
                    )
                }
            };
            if of.parts() > MAX_TYPE_PARTS || array_depth(&of) > limits::TYPE_NESTING {
                return Err(place.mistake("This type is made of too many others."));
            }
        }
        Ok(of)
    }

    /// A whole number that must be known before the run.
    pub(super) fn integer(&mut self, expression: &Expression, what: &str) -> Checked<i64> {
        let typed = self.expression(expression)?;
        let value = typed.known().filter(|_| typed.of.integer().is_some());
        value.ok_or_else(|| {
            expression
                .place
                .mistake(format!("{what} must be a constant whole number. Use const or #define."))
        })
    }

    fn structure(&mut self, name: &Name, fields: Option<&[Rc<Declaration>]>) -> Checked<Type> {
        let tag = Name { text: format!("struct {}", name.text).into(), ..*name };
        let index = match self.find(&tag.text) {
            Some((Symbol::Type(Type::Struct(index, _)), _))
                if fields.is_none() || self.records[*index].is_none() =>
            {
                *index
            }
            _ => {
                self.records.push(None);
                let of = Type::Struct(self.records.len() - 1, name.text.clone());
                if !name.text.is_empty() {
                    self.declare(name, Symbol::Type(of.clone()))?;
                    self.declare(&tag, Symbol::Type(of))?;
                }
                self.records.len() - 1
            }
        };
        if let Some(fields) = fields {
            let mut record = Record::default();
            fields.iter().try_for_each(|declaration| self.add_fields(&mut record, declaration))?;
            if self.records[index].replace(record.into()).is_some() {
                return Err(name.place.mistake(format!("{} is defined inside itself.", name.text)));
            }
        }
        Ok(Type::Struct(index, name.text.clone()))
    }

    fn add_fields(&mut self, record: &mut Record, declaration: &Rc<Declaration>) -> Checked<()> {
        let base = self.base_type(&declaration.base, declaration.place())?;
        for (index, Declarator { name, layers, initialiser }) in
            declaration.declarators.iter().enumerate()
        {
            let of = self.layered(base.clone(), layers, name.place)?;
            let inner = self.record(&of).unwrap_or_default();
            record.depth = record.depth.max(inner.depth + array_depth(&of) + 1);
            record.has_defaults |= inner.has_defaults || initialiser.is_some();
            let offset = record.size;
            record.size += self.size_of(&of, name.place)?;
            let flaw = match of {
                Type::Reference(_) => "A reference cannot be a member here. Use a pointer.",
                _ if record.size > limits::GLOBAL_BYTES => "This struct takes over 32 KB.",
                _ if record.depth > limits::TYPE_NESTING => "This type is made of too many others.",
                _ if record.positions.insert(name.text.clone(), record.fields.len()).is_some() => {
                    "The struct already has a member of this name."
                }
                _ => {
                    record.fields.push(Field { of, offset, written: (declaration.clone(), index) });
                    continue;
                }
            };
            return Err(name.place.mistake(flaw));
        }
        Ok(())
    }

    fn enumeration(
        &mut self,
        name: &Name,
        is_scoped: bool,
        of: Type,
        items: &[(Name, Option<Expression>)],
    ) -> Checked<Type> {
        let mut number =
            of.integer().ok_or_else(|| name.place.mistake("An enum holds whole numbers."))?;
        let mut next = 0;
        for (item, written) in items {
            let value = written.as_ref().map_or(Ok(next), |it| self.integer(it, "This value"))?;
            if number.wrap(value) != value {
                number = if Number::I32.wrap(value) == value { Number::I32 } else { Number::U32 };
            }
            let symbol = Symbol::Value(Typed::constant(number.wrap(value), number));
            if !name.text.is_empty() {
                self.declare(
                    &Name { text: format!("{}::{}", name.text, item.text).into(), ..*item },
                    symbol.clone(),
                )?;
            }
            if !is_scoped {
                self.declare(item, symbol)?;
            }
            next = value.wrapping_add(1);
        }
        self.declare(name, Symbol::Type(Type::Number(number))).map(|()| Type::Number(number))
    }
}

fn array_depth(of: &Type) -> usize {
    if let Type::Array(element, _) = of { 1 + array_depth(element) } else { 0 }
}
