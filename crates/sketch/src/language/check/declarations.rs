//! Variables and type names.

use super::checker::{Checked, Checker};
use super::symbols::Symbol;
use super::typed::{Role, Typed};
use crate::language::arithmetic::Operator;
use crate::language::syntax::{
    Base, Declaration, Declarator, Form, Initialiser, Item, Layer, Marks,
};
use crate::language::tree::{Action, Node, Step};
use crate::language::types::{BOOL, SIZE, Type};
use crate::limits;
use dotglass_text::Place;

impl Checker {
    pub(super) fn item(&mut self, item: &Item) -> Checked<()> {
        self.declaration(&item.declaration)?;
        item.body.as_ref().map_or(Ok(()), |body| self.define(&item.declaration, body))
    }

    pub(super) fn declaration(&mut self, declaration: &Declaration) -> Checked<()> {
        let Declaration { base, marks, declarators } = declaration;
        if let Base::Auto = base {
            return declarators.iter().try_for_each(|declarator| match &declarator.initialiser {
                Some(Initialiser::Value(value)) => {
                    let value = self.expression(value)?;
                    self.variable_from(declaration, declarator, value)
                }
                _ => self.base_type(base, declarator.name.place).map(drop),
            });
        }
        let base = self.base_type(base, declaration.place())?;
        for declarator in declarators {
            let Declarator { name, layers, initialiser } = declarator;
            if self.variable_array(&base, *marks, declarator)? {
                continue;
            }
            match (self.layered(base.clone(), layers, name.place)?, initialiser) {
                (of, _) if marks.is_typedef => self.declare(name, Symbol::Type(of))?,
                (Type::Function(signature), _) => self.declare_function(declarator, signature)?,
                // The definition declares it.
                (_, None) if marks.is_extern => {}
                (Type::Void, _) => return Err(name.place.mistake(format!("{} cannot be a void variable. For a function, add () and its parameters' types.", name.text))),
                (Type::Reference(_), Some(Initialiser::Value(value))) => {
                    let value = self.expression(value)?;
                    self.variable_from(declaration, declarator, value)?;
                }
                (Type::Reference(_), _) => return Err(name.place.mistake("A reference needs = and what it refers to.")),
                (of, _) => {
                    let (of, leaves) = self.initialiser(of, initialiser.as_ref(), name.place)?;
                    self.variable(*marks, declarator, of, leaves)?;
                }
            }
        }
        Ok(())
    }

    /// A variable whose one value is already checked: an `auto`, a reference, or a `for`'s element.
    pub(super) fn variable_from(
        &mut self,
        declaration: &Declaration,
        declarator: &Declarator,
        value: Typed,
    ) -> Checked<()> {
        let (place, layers) = (declarator.name.place, &declarator.layers);
        let of = match (&declaration.base, layers.last()) {
            (Base::Auto, Some(Layer::Reference)) => Type::Reference(value.of.clone().into()),
            (Base::Auto, _) => value.of.decayed(),
            (base, _) => {
                self.base_type(base, place).and_then(|base| self.layered(base, layers, place))?
            }
        };
        let value = self.pass(value, &of, declaration.marks.is_const, place)?;
        let value = if let Type::Reference(_) = of {
            Typed::value(value, SIZE)
        } else {
            Typed::value(value, of.clone())
        };
        self.variable(declaration.marks, declarator, of, vec![(0, value)])
    }

    fn variable(
        &mut self,
        marks: Marks,
        declarator: &Declarator,
        of: Type,
        leaves: Vec<(usize, Typed)>,
    ) -> Checked<()> {
        let (place, is_in_function) = (declarator.name.place, self.frame.result.is_some());
        let size = self.size_of(&of, place)?;
        let address = match is_in_function && !marks.is_static {
            true => Node::Local(self.local(size, place)?),
            false => self.global(size, place)?,
        };
        let is_const = is_const(marks, declarator);
        let known = leaves
            .first()
            .and_then(|it| it.1.known())
            .filter(|_| is_const && of.number().is_some());
        let stores = self.fill(&address, &of, leaves, place)?;
        if !stores.is_empty() {
            let done = self.label();
            if is_in_function && marks.is_static {
                let has_run = Typed::at(self.global(1, place)?, BOOL);
                let is_first = self.not(has_run.clone(), place)?;
                self.emit(place, Step::JumpUnless(is_first.node.clone(), done));
                let mark = self.store(has_run, is_first, place)?;
                self.emit(place, Step::Evaluate(mark.node));
            }
            self.emit(place, Step::Evaluate(Node::Sequence(stores)));
            self.emit(place, Step::Label(done));
        }
        let variable = self.named(
            Typed { role: Role::Stored(known), is_const, ..Typed::at(address, of) },
            place,
        )?;
        self.declare(&declarator.name, Symbol::Value(variable))
    }

    /// What a variable's name stands for: itself, or what it refers to.
    pub(super) fn named(&mut self, variable: Typed, place: Place) -> Checked<Typed> {
        let (Type::Reference(referred), is_const) = (variable.of.clone(), variable.is_const) else {
            return Ok(variable);
        };
        Ok(Typed { is_const, ..Typed::at(self.load(variable, place)?.node, (*referred).clone()) })
    }

    /// GCC lets a local array's length be a variable. Returns whether this is such an array.
    fn variable_array(
        &mut self,
        base: &Type,
        marks: Marks,
        declarator: &Declarator,
    ) -> Checked<bool> {
        let place = declarator.name.place;
        let is_local = self.frame.result.is_some() && !marks.is_static && !marks.is_typedef;
        let ([inner @ .., Layer::Array(Some(length))], true) = (&declarator.layers[..], is_local)
        else {
            return Ok(false);
        };
        let length = self.expression(length)?;
        if length.known().is_some() {
            return Ok(false);
        }
        if let Some(Initialiser::Value(value)) = &declarator.initialiser
            && !matches!(&value.form, Form::List(items) if items.iter().all(|it| matches!(it.form, Form::Number(0, _))))
            && !matches!(&value.form, Form::Text(text) if text.is_empty())
        {
            return Err(place
                .mistake("An array with values needs a constant length. Use const or #define."));
        }
        let (element, mut first) = (self.layered(base.clone(), inner, place)?, Vec::new());
        let stride = self.size_of(&element, place)?;
        let length = self.convert(length, &SIZE, place)?;
        let length = self.keep(length, &mut first, place)?;
        let room = Node::Local(self.local(limits::VARIABLE_ARRAY_BYTES, place)?);
        let operands = vec![
            Node::Apply(Action::Clear, place, vec![room]),
            self.load(length.clone(), place)?.node,
        ];
        let fitted = Typed::value(
            Node::Apply(Action::Fit(stride as u16), place, operands),
            element.pointer(),
        );
        let pointer = Typed { is_const: true, ..self.keep(fitted, &mut first, place)? };
        self.emit(place, Step::Evaluate(Node::Sequence(first)));
        let size = self.binary(
            Operator::Multiply,
            length,
            Typed::value(Node::Constant(stride as i64), SIZE),
            place,
        )?;
        self.declare(&declarator.name, Symbol::VariableArray(pointer, size)).map(|()| true)
    }
}

/// Whether the variable itself is constant, and not only what it points at.
pub fn is_const(marks: Marks, declarator: &Declarator) -> bool {
    let pointer = declarator.layers.iter().rev().find_map(|layer| match layer {
        Layer::Pointer { is_const } => Some(*is_const),
        _ => None,
    });
    pointer.unwrap_or(marks.is_const)
}
