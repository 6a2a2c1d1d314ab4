//! Written types to real ones, with their sizes.

use super::checker::{Checked, Checker};
use super::symbols::{ScopeKind, Symbol};
use super::typed::Typed;
use crate::language::arithmetic::Number;
use crate::language::syntax::{Base, Declaration, Expression, Head, Layer, Name};
use crate::language::tree::{Node, Shape};
use crate::language::types::{INT, Signature, Type};
use crate::limits;
use dotglass_text::Place;

/// As in Arduino's `String`: a pointer, a capacity and a length.
const STRING_SIZE: usize = 6;
const MAX_TYPE_PARTS: usize = limits::TYPE_NESTING * limits::OVERLOADS / 4;

impl Checker {
    pub(super) fn size_of(&self, of: &Type, place: Place) -> Checked<usize> {
        let size = match of {
            Type::Number(number) => Some(number.size()),
            Type::String => Some(STRING_SIZE),
            Type::Pointer(_) | Type::Reference(_) => Some(2),
            Type::Array(element, length) => {
                Some(self.size_of(element, place)?.saturating_mul(*length))
            }
            Type::Class(..) => {
                self.record(of).filter(|it| it.is_complete).map(|it| (it.bits / 8).max(1))
            }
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
            Type::String => Shape::String,
            _ => Shape::Record(self.size_of(of, place)? as u16),
        })
    }

    /// The type of a parameter or a cast.
    pub(super) fn single_type(&mut self, declaration: &Declaration) -> Checked<Type> {
        let declarator = &declaration.declarators[0];
        let base = self.declared_base(declaration)?;
        self.layered(base, &declarator.layers, declarator.name.place)
    }

    /// `auto` stands for nothing before a function whose result follows `->`.
    pub(super) fn declared_base(&mut self, declaration: &Declaration) -> Checked<Type> {
        match declaration.declarators.first().and_then(|it| it.head()) {
            Some(Head { result: Some(_), .. }) => Ok(Type::Void),
            _ => self.base_type(&declaration.base, declaration.place()),
        }
    }

    pub(super) fn base_type(&mut self, base: &Base, place: Place) -> Checked<Type> {
        self.deeper(place, |checker| match base {
            Base::BuiltIn(of) => Ok(of.clone()),
            Base::Auto => Err(place.mistake("auto needs a value to take its type from.")),
            Base::Of(value) => Ok(checker.expression(value)?.of),
            Base::Named(path) => checker.named_type(path),
            Base::Class(class) => checker.class(class),
            Base::Enum { name, is_scoped, width, items } => {
                let of = width.as_ref().map_or(Ok(INT), |it| checker.base_type(it, name.place))?;
                checker.enumeration(name, *is_scoped, of, items)
            }
        })
    }

    pub(super) fn signature(&mut self, head: &Head, mut result: Type) -> Checked<Signature> {
        let parameters = head.parameters.iter().map(|it| Ok(self.single_type(it)?.decayed()));
        let parameters = parameters.collect::<Checked<Vec<_>>>()?;
        if let Some(written) = &head.result {
            // A `decltype` there may use the parameters.
            let scope = self.new_scope(ScopeKind::Template, self.scope);
            for (parameter, of) in head.parameters.iter().zip(&parameters) {
                let stand_in = Typed::at(Node::Constant(0), of.referred().clone());
                self.declare_in(scope, &parameter.declarators[0].name, Symbol::Value(stand_in))?;
            }
            result = self.inside(scope, |checker| checker.single_type(written))?;
        }
        Ok(Signature { result, parameters, takes_more: head.takes_more })
    }

    pub(super) fn layered(
        &mut self,
        mut of: Type,
        layers: &[Layer],
        place: Place,
    ) -> Checked<Type> {
        for layer in layers {
            of = match layer {
                Layer::Reference if matches!(of, Type::Reference(_)) => of,
                _ if matches!(of, Type::Reference(_)) && !matches!(layer, Layer::Function(_)) => {
                    return Err(
                        place.mistake("A reference cannot be pointed at or put in an array.")
                    );
                }
                Layer::Pointer { .. } => of.pointer(),
                Layer::Reference => Type::Reference(of.into()),
                Layer::Array(None) => Type::Array(of.into(), 0),
                Layer::Array(Some(length)) => match self.integer(length, "An array's length")? {
                    // GCC allows an array of no elements, and every use of one is out of bounds.
                    count @ 0.. => Type::Array(of.into(), count.clamp(1, 1 << 20) as usize),
                    count => {
                        return Err(length
                            .place
                            .mistake(format!("An array cannot have {count} elements.")));
                    }
                },
                Layer::Function(head) => Type::Function(self.signature(head, of)?.into()),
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

    fn enumeration(
        &mut self,
        name: &Name,
        is_scoped: bool,
        of: Type,
        items: &[(Name, Option<Expression>)],
    ) -> Checked<Type> {
        let mut number =
            of.integer().ok_or_else(|| name.place.mistake("An enum holds whole numbers."))?;
        let (scope, mut next) = (self.new_scope(ScopeKind::Template, self.scope), 0);
        for (item, written) in items {
            let written = written
                .as_ref()
                .map(|it| self.inside(scope, |checker| checker.integer(it, "This value")));
            let value = written.unwrap_or(Ok(next))?;
            if number.wrap(value) != value {
                number = if Number::I32.wrap(value) == value { Number::I32 } else { Number::U32 };
            }
            let symbol = Symbol::Value(Typed::constant(number.wrap(value), number));
            self.declare_in(scope, item, symbol.clone())?;
            if !is_scoped {
                self.declare_in(self.scope_for(item, true), item, symbol)?;
            }
            next = value.wrapping_add(1);
        }
        let of = Type::Number(number);
        self.declare_in(self.scope_for(name, true), name, Symbol::Enum(of.clone(), scope))
            .map(|()| of)
    }
}

fn array_depth(of: &Type) -> usize {
    if let Type::Array(element, _) = of { 1 + array_depth(element) } else { 0 }
}
