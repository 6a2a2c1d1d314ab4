//! Literals, elements, addresses and casts.

use super::checker::{Checked, Checker};
use super::symbols::Symbol;
use super::typed::{Role, Typed, part};
use crate::language::arithmetic::Number;
use crate::language::syntax::{Declaration, Expression, Form, Initialiser, Prefix};
use crate::language::tree::{Action, Node};
use crate::language::types::{CHAR, SIZE, Type};
use crate::limits;
use dotglass_text::Place;

impl Checker {
    pub(super) fn expression(&mut self, expression: &Expression) -> Checked<Typed> {
        self.deeper(expression.place, |checker| checker.form(&expression.form, expression.place))
    }

    /// An expression where a value of type `of` is wanted, which gives braces a meaning.
    pub(super) fn expression_for(&mut self, expression: &Expression, of: &Type) -> Checked<Typed> {
        match &expression.form {
            Form::List(items) if !matches!(of, Type::Array(..)) => {
                self.temporary_from(of, items, expression.place)
            }
            _ => self.expression(expression),
        }
    }

    fn form(&mut self, form: &Form, place: Place) -> Checked<Typed> {
        match form {
            Form::Number(0, Number::I16) => {
                Ok(Typed { role: Role::Zero, ..Typed::constant(0, Number::I16) })
            }
            Form::Number(value, number) => Ok(Typed::constant(*value, *number)),
            Form::Text(bytes) => self.text(bytes, place),
            Form::Name(path) => self.name(path),
            Form::Prefix(Prefix::Address, operand) => self.address(operand),
            Form::Prefix(prefix, operand) => self.prefix(*prefix, operand, place),
            Form::Count { operator, target, gives_old } => {
                self.count(*operator, target, *gives_old, true, place)
            }
            Form::Binary(operator, a, b) => self.binary_of(*operator, a, b, place),
            Form::Both(a, b) | Form::Either(a, b) => {
                self.logic(matches!(form, Form::Both(..)), a, b)
            }
            Form::Choice(test, yes, no) => self.choice(test, yes, no, place),
            Form::Assign(operator, target, value) => self.assign(*operator, target, value, place),
            Form::Comma(first, second) => self.comma(first, second),
            Form::Index(all, index) => self.index(all, index, true, place),
            Form::Member(whole, path) => self.member(whole, path),
            Form::New(new) => self.allocation(new, place),
            Form::Delete { pointer, is_array } => self.deletion(pointer, *is_array, place),
            Form::Lambda(lambda) => self.lambda(lambda, place),
            Form::Call(callee, arguments) => self.call(callee, arguments),
            Form::Cast(to, from) => self.written_cast(to, from, place),
            Form::SizeOfType(declaration) => {
                self.single_type(declaration).and_then(|of| self.size(&of, place))
            }
            Form::SizeOf(operand) => self.size_of_value(operand),
            Form::List(_) | Form::Designated(..) => {
                Err(place.mistake("Values in { } can only set up a variable where it is declared."))
            }
        }
    }

    pub(super) fn text(&mut self, bytes: &[u8], place: Place) -> Checked<Typed> {
        let span = match self.literals.get(bytes) {
            Some(&span) => span,
            None => self.global(bytes.len() + 1, place)?,
        };
        self.globals[span.start.into()..][..bytes.len()].copy_from_slice(bytes);
        self.literals.insert(bytes.into(), span);
        Ok(Typed::at(Node::Global(span), Type::Array(CHAR.into(), bytes.len() + 1)))
    }

    fn comma(&mut self, first: &Expression, second: &Expression) -> Checked<Typed> {
        let first = vec![self.expression(first)?.node];
        let value = self.expression(second)?;
        Ok(Typed { role: Role::Value, ..self.load(value, second.place)? }.after(first))
    }

    fn address(&mut self, operand: &Expression) -> Checked<Typed> {
        let typed = match &operand.form {
            // The address just past the end is legal.
            Form::Index(all, index) => {
                self.deeper(operand.place, |it| it.index(all, index, false, operand.place))?
            }
            _ => self.expression(operand)?,
        };
        match typed.role {
            Role::Stored(_) => Ok(Typed::value(typed.node, typed.of.pointer())),
            _ => Err(operand.place.mistake("& needs a variable to take the address of.")),
        }
    }

    pub(super) fn contents(&mut self, pointer: Typed, place: Place) -> Checked<Typed> {
        let Typed { node, of, .. } = self.load(pointer, place)?;
        match of {
            Type::Pointer(pointed) => Ok(Typed::at(node, (*pointed).clone())),
            _ => Err(place.mistake(format!("This needs a pointer or an array, not {of}."))),
        }
    }

    fn index(
        &mut self,
        all: &Expression,
        index: &Expression,
        is_checked: bool,
        place: Place,
    ) -> Checked<Typed> {
        let (all, mut at) = (self.expression(all)?, self.expression(index)?);
        if let Some(element) = self.own_operator("[]", &[all.clone(), at.clone()], place)? {
            return Ok(element);
        }
        at = self.unwrapped(at, place)?;
        if at.of.integer().is_none() {
            return Err(index
                .place
                .mistake(format!("An index must be a whole number, not {}.", at.of)));
        }
        at = self.load(at, place)?;
        let is_const = all.is_const && !matches!(all.of, Type::Pointer(_));
        match &all.of {
            // GCC knows what is at a fixed place in flash.
            Type::Array(element, length)
                if matches!(all.node, Node::Flash(_))
                    && at.known().is_some_and(|it| (0..*length as i64).contains(&it)) =>
            {
                let (size, at) = (self.size_of(element, place)?, at.known().unwrap_or(0) as usize);
                if is_checked && !matches!(**element, Type::Array(..)) {
                    return Ok(Typed {
                        is_const,
                        ..Typed::at(part(all.node, at * size, size, place), (**element).clone())
                    });
                }
            }
            Type::String => {
                let role = Role::Letter(self.convert(at, &SIZE, place)?.node.into());
                return Ok(Typed { node: self.stored(all, place)?.node, of: CHAR, role, is_const });
            }
            &Type::Array(_, length @ 1..=limits::GLOBAL_BYTES) if is_checked => {
                at.node = Node::Apply(Action::CheckIndex(length as u16), place, vec![at.node]);
            }
            Type::Array(..) | Type::Pointer(_) => {}
            of => {
                return Err(
                    place.mistake(format!("[ ] needs an array, a pointer or a String, not {of}."))
                );
            }
        }
        let pointer = self.offset(all, at.node, place)?;
        Ok(Typed { is_const, ..self.contents(pointer, place)? })
    }

    /// `T(x)`, `T(x, y)` or `T()`.
    pub(super) fn made_of(
        &mut self,
        of: &Type,
        values: &[Expression],
        place: Place,
    ) -> Checked<Typed> {
        match values {
            [value] if !matches!(of, Type::String | Type::Class(..)) => {
                self.cast_of(of, value, place)
            }
            _ => self.temporary_from(of, values, place),
        }
    }

    fn written_cast(
        &mut self,
        to: &Declaration,
        from: &Initialiser,
        place: Place,
    ) -> Checked<Typed> {
        let to = self.single_type(to)?;
        match from {
            Initialiser::Arguments(all) => self.made_of(&to, all, place),
            Initialiser::Value(value) => self.cast_of(&to, value, place),
        }
    }

    fn cast_of(&mut self, to: &Type, value: &Expression, place: Place) -> Checked<Typed> {
        if let Form::List(items) = &value.form {
            return self.temporary_from(to, items, place);
        }
        let value = self.expression(value)?;
        match to {
            Type::Reference(referred) if value.is_stored() => {
                Ok(Typed::at(value.node, (**referred).clone()))
            }
            _ => self.cast(value, to, place),
        }
    }

    fn size(&self, of: &Type, place: Place) -> Checked<Typed> {
        Ok(Typed::constant(self.size_of(of, place)? as i64, Number::U16))
    }

    fn size_of_value(&mut self, operand: &Expression) -> Checked<Typed> {
        if let Form::Name(path) = &operand.form {
            match self.lookup(path)?.map(|it| (it.frame == self.frame.function, it.symbol)) {
                Some((true, Symbol::VariableArray(_, size))) => return Ok(size),
                Some((_, Symbol::Field(class, at))) => {
                    return self.size(&self.records[class].fields[at].of, operand.place);
                }
                _ => {}
            }
        }
        let of = self.expression(operand)?.of;
        self.size(&of, operand.place)
    }
}
