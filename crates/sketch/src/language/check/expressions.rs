//! Names, members, elements and casts.

use super::checker::{Checked, Checker, suggestion};
use super::symbols::Symbol;
use super::typed::{Role, Typed, part};
use crate::language::arithmetic::Number;
use crate::language::syntax::{Declaration, Expression, Form, Initialiser, Name, Prefix};
use crate::language::tree::{Action, Node};
use crate::language::types::{CHAR, SIZE, Type};
use crate::limits;
use dotglass_text::Place;

impl Checker {
    /// The parser has limited what is written, but default values can lead back to themselves.
    pub(super) fn deeper<T>(
        &mut self,
        place: Place,
        check: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        self.spend(place)?;
        if self.depth > limits::NESTING + limits::TYPE_NESTING {
            return Err(place.mistake("This nests too deep. Does a default value use itself?"));
        }
        self.depth += 1;
        let checked = check(self);
        self.depth -= 1;
        checked
    }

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
            Form::Name(name) => self.name(name, place),
            Form::Prefix(Prefix::Address, operand) => self.address(operand),
            Form::Prefix(prefix, operand) => self.prefix(*prefix, operand, place),
            Form::Count { operator, target, gives_old } => {
                self.count(*operator, target, *gives_old, place)
            }
            Form::Binary(operator, a, b) => self.binary_of(*operator, a, b, place),
            Form::Both(a, b) | Form::Either(a, b) => {
                self.logic(matches!(form, Form::Both(..)), a, b)
            }
            Form::Choice(test, yes, no) => self.choice(test, yes, no, place),
            Form::Assign(operator, target, value) => self.assign(*operator, target, value, place),
            Form::Comma(first, second) => self.comma(first, second),
            Form::Index(all, index) => self.index(all, index, true, place),
            Form::Member(whole, name) => self.field(whole, name),
            Form::Call(callee, arguments) => self.call(callee, arguments),
            Form::Cast(to, from) => self.written_cast(to, from, place),
            Form::SizeOfType(declaration) => {
                self.single_type(declaration).and_then(|of| self.size(&of, place))
            }
            Form::SizeOf(operand) => self.size_of_value(operand),
            Form::List(_) => {
                Err(place.mistake("Values in { } can only set up a variable where it is declared."))
            }
        }
    }

    fn text(&mut self, bytes: &[u8], place: Place) -> Checked<Typed> {
        let (start, address) = (self.globals.len(), self.global(bytes.len() + 1, place)?);
        self.globals[start..][..bytes.len()].copy_from_slice(bytes);
        Ok(Typed::at(address, Type::Array(CHAR.into(), bytes.len() + 1)))
    }

    fn name(&mut self, name: &str, place: Place) -> Checked<Typed> {
        // Bodies are checked last, but only functions may be used above their declarations.
        let is_visible = |(symbol, declared): &&(Symbol, Place)| {
            matches!(symbol, Symbol::Functions(_))
                || declared.line <= place.line
                || self
                    .scopes
                    .get(1)
                    .is_none_or(|it| it.get(name).is_none_or(|it| it.1 != *declared))
        };
        let visible = self.scopes.iter().rev().filter_map(|scope| scope.get(name)).find(is_visible);
        match (visible.map(|it| it.0.clone()), self.find(name)) {
            (Some(Symbol::Value(typed) | Symbol::VariableArray(typed, _)), _) => Ok(typed),
            (Some(Symbol::Functions(all)), _) => self.function_value(name, &all, place),
            (Some(Symbol::Type(_)), _) => {
                Err(place.mistake(format!("{name} is a type, not a value.")))
            }
            (None, Some((_, later))) => Err(place.mistake(format!(
                "{name} is not declared until line {}. Move that above.",
                later.line
            ))),
            (None, None) => Err(self.unknown(name, place, "declared")),
        }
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
        if at.of.integer().is_none() {
            return Err(index
                .place
                .mistake(format!("An index must be a whole number, not {}.", at.of)));
        }
        at = self.load(at, place)?;
        let is_const = all.is_const && !matches!(all.of, Type::Pointer(_));
        match all.of {
            Type::String => {
                let role = Role::Letter(self.convert(at, &SIZE, place)?.node.into());
                return Ok(Typed { node: self.stored(all, place)?.node, of: CHAR, role, is_const });
            }
            Type::Array(_, length @ 1..=limits::GLOBAL_BYTES) if is_checked => {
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

    fn field(&mut self, whole: &Expression, Name { text, place }: &Name) -> Checked<Typed> {
        let whole = self.expression(whole)?;
        let record = match (&whole.of, self.record(&whole.of)) {
            (Type::Struct(..), Some(record)) => record,
            (Type::Device(_) | Type::String, _) => {
                return Err(place.mistake(format!("{text} needs ( ) after it to be called.")));
            }
            (Type::Pointer(_), _) => {
                return Err(place.mistake("This is a pointer. Use -> in place of the dot."));
            }
            (of, _) => return Err(place.mistake(format!("A value of type {of} has no members."))),
        };
        let Some(field) = record.positions.get(text).map(|&at| &record.fields[at]) else {
            let hint = suggestion(text, record.positions.keys().map(|it| &**it));
            return Err(place.mistake(format!("{} has no member {text}.{hint}", whole.of)));
        };
        let Typed { node, is_const, .. } = self.stored(whole, *place)?;
        let address = part(node, field.offset, self.size_of(&field.of, *place)?, *place);
        Ok(Typed { is_const, ..Typed::at(address, field.of.clone()) })
    }

    fn written_cast(
        &mut self,
        to: &Declaration,
        from: &Initialiser,
        place: Place,
    ) -> Checked<Typed> {
        let to = self.single_type(to)?;
        let value = match from {
            Initialiser::Arguments(all) if matches!(to, Type::String | Type::Device(_)) => {
                return self.construct(&to, all, place);
            }
            Initialiser::Arguments(all) if all.len() == 1 => &all[0],
            Initialiser::Arguments(all) => return self.temporary_from(&to, all, place),
            Initialiser::Value(value) => value,
        };
        if let Form::List(items) = &value.form {
            return self.temporary_from(&to, items, place);
        }
        let value = self.expression(value)?;
        match to {
            Type::Reference(referred) if value.is_stored() => {
                Ok(Typed::at(value.node, (*referred).clone()))
            }
            _ => self.cast(value, &to, place),
        }
    }

    fn size(&self, of: &Type, place: Place) -> Checked<Typed> {
        Ok(Typed::constant(self.size_of(of, place)? as i64, Number::U16))
    }

    fn size_of_value(&mut self, operand: &Expression) -> Checked<Typed> {
        if let Form::Name(name) = &operand.form
            && let Some((Symbol::VariableArray(_, size), _)) = self.find(name)
        {
            return Ok(size.clone());
        }
        let of = self.expression(operand)?.of;
        self.size(&of, operand.place)
    }
}
