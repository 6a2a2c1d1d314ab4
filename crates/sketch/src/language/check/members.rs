//! What a name stands for in an expression: a variable, or a member of an object.

use super::checker::{Checked, Checker};
use super::symbols::{Entry, Field, Symbol};
use super::typed::{Role, Typed, part};
use crate::language::syntax::{Expression, Name, Path};
use crate::language::tree::Node;
use crate::language::types::Type;
use dotglass_text::Place;

impl Checker {
    pub(super) fn name(&mut self, path: &Path) -> Checked<Typed> {
        let name = &path.last.name;
        if let ("__func__" | "__FUNCTION__" | "__PRETTY_FUNCTION__", Some(function)) =
            (&*name.text, self.frame.function)
        {
            return self.text(self.functions[function].name.text.clone().as_bytes(), name.place);
        }
        let entry = self.lookup(path)?.ok_or_else(|| match &*name.text {
            "this" => name.place.mistake("Only a method that is not static has a this."),
            _ => self.unknown(name, "declared"),
        })?;
        self.value_of(&entry, None, name)
    }

    /// A field is that of `object`, or else of the method's own.
    pub(super) fn value_of(
        &mut self,
        entry: &Entry,
        object: Option<Typed>,
        name: &Name,
    ) -> Checked<Typed> {
        match &entry.symbol {
            Symbol::Value(typed) | Symbol::Promised(typed) | Symbol::VariableArray(typed, _) => {
                self.reach(entry, typed.clone(), name)
            }
            Symbol::Functions(all) => self.function_value(name, all),
            Symbol::Field(class, at) => {
                let object = object.map_or_else(|| self.this(*class, name), Ok)?;
                let Typed { node, is_const, .. } = self.stored(object, name.place)?;
                self.field_of(node, &self.records[*class].fields[*at].clone(), is_const, name.place)
            }
            _ => Err(name.place.mistake(format!("{} is a type, not a value.", name.text))),
        }
    }

    /// The object of the method under way, of which `name` is a member by way of `class`.
    pub(super) fn this(&mut self, class: usize, name: &Name) -> Checked<Typed> {
        let (this, place) = (Name { text: "this".into(), ..*name }, name.place);
        let pointer =
            self.find("this").map(|entry| self.value_of(&entry, None, &this)).transpose()?;
        let object = pointer.map(|it| self.contents(it, place)).transpose()?;
        object
            .filter(|it| it.of.class().is_some_and(|own| self.kinship(own, class).is_some()))
            .ok_or_else(|| {
                place.mistake(format!(
                    "{} belongs to each {}, so it needs an object and a dot before it.",
                    name.text, self.records[class].name
                ))
            })
    }

    pub(super) fn field_of(
        &mut self,
        object: Node,
        field: &Field,
        is_const: bool,
        place: Place,
    ) -> Checked<Typed> {
        let size =
            field.bits.map_or_else(|| self.size_of(&field.of, place), |bits| Ok(bits.size()))?;
        let role = field.bits.map_or(Role::Stored(None), Role::Bits);
        let is_const = field.is_const || is_const && !matches!(field.of, Type::Reference(_));
        self.named(
            Typed {
                node: part(object, field.offset, size, place),
                of: field.of.clone(),
                role,
                is_const,
            },
            place,
        )
    }

    /// What `path` names in the class of `object`.
    pub(super) fn member_entry(&mut self, object: &Typed, path: &Path) -> Checked<Entry> {
        let name @ Name { text, place } = &path.last.name;
        let scope = match &object.of {
            Type::Class(class, _) => self.records[*class].scope,
            Type::String => {
                return Err(place.mistake(format!("{text} needs ( ) after it to be called.")));
            }
            Type::Pointer(pointed) if !pointed.is_bytes() => {
                return Err(place.mistake("This is a pointer. Use -> in place of the dot."));
            }
            of => return Err(place.mistake(format!("A value of type {of} has no member {text}."))),
        };
        let scope = match path.owners.last() {
            Some(base) => self.named_scope(&Path::plain(base.name.clone()))?,
            None => scope,
        };
        let entry = self.member_of(scope, &object.of.to_string(), name)?;
        self.check_access(&entry, name).map(|()| entry)
    }

    pub(super) fn member(&mut self, whole: &Expression, path: &Path) -> Checked<Typed> {
        let whole = self.expression(whole)?;
        let entry = self.member_entry(&whole, path)?;
        self.value_of(&entry, Some(whole), &path.last.name)
    }
}
