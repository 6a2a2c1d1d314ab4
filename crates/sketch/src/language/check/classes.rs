//! A class's layout: its base, fields, methods and virtual functions.

use super::checker::{Checked, Checker};
use super::declarations::is_const;
use super::symbols::{Callee, Entry, Field, Function, Record, ScopeKind, Symbol};
use crate::language::syntax::{
    Access, CONSTRUCTOR, CONVERSION, Class, DESTRUCTOR, Declaration, Declarator, Item, Name,
    StandIn,
};
use crate::language::tree::Bits;
use crate::language::types::{Signature, Type};
use crate::limits;
use dotglass_text::Place;
use std::rc::Rc;

impl Checker {
    pub(super) fn class_type(&self, class: usize) -> Type {
        Type::Class(class, self.records[class].name.clone())
    }

    /// The class of `of`, or of its elements.
    pub(super) fn record(&self, of: &Type) -> Option<Rc<Record>> {
        of.innermost().class().map(|class| self.records[class].clone())
    }

    pub(super) fn record_mut(&mut self, class: usize) -> &mut Record {
        Rc::make_mut(&mut self.records[class])
    }

    /// How many steps `base` is above `class`, if it is that or one of its bases.
    pub(super) fn kinship(&self, class: usize, base: usize) -> Option<usize> {
        std::iter::successors(Some(class), |&it| self.records[it].base).position(|it| it == base)
    }

    pub(super) fn new_class(&mut self, name: Rc<str>) -> usize {
        let class = self.records.len();
        let scope = self.new_scope(ScopeKind::Class(class), self.scope);
        self.records.push(Record { name, scope, ..Record::default() }.into());
        class
    }

    pub(super) fn class(&mut self, written: &Class) -> Checked<Type> {
        let name = &written.name;
        // It is found by this even where a variable has taken its name.
        let tag = Name { text: format!("class {}", name.text).into(), ..*name };
        let scope = self.scope_for(name, true);
        let earlier = match written.members {
            Some(_) => self.scopes[scope].names.get(&tag.text).cloned(),
            // The library's class may be what is meant, or may only have the same name.
            None => self.find(&tag.text).or_else(|| self.find(&name.text)),
        };
        let class = match earlier {
            Some(Entry { symbol: Symbol::Type(Type::Class(class, _)), .. })
                if written.members.is_none() || !self.records[class].is_complete =>
            {
                class
            }
            _ => {
                let class = self.new_class(name.text.clone());
                for name in [name, &tag].into_iter().filter(|_| !name.text.is_empty()) {
                    self.declare_in(scope, name, Symbol::Type(self.class_type(class)))?;
                }
                class
            }
        };
        if written.members.is_some() {
            self.lay_out(class, written)?;
        }
        Ok(self.class_type(class))
    }

    pub(super) fn lay_out(&mut self, class: usize, written: &Class) -> Checked<()> {
        let (place, scope) = (written.name.place, self.records[class].scope);
        (self.record_mut(class).is_union, self.record_mut(class).is_aggregate) =
            (written.is_union, true);
        if let Some(path) = &written.base {
            let base = self.named_type(path)?.class().filter(|&it| self.records[it].is_complete);
            let base = base.ok_or_else(|| {
                path.last.name.place.mistake("Only a class that is defined above can be a base.")
            })?;
            self.inherit(class, base, place)?;
        }
        let outer = std::mem::take(&mut self.access);
        let laid_out = self.at_top(|checker| {
            checker.inside(scope, |checker| {
                checker.declare(&written.name, Symbol::Type(checker.class_type(class)))?;
                written
                    .members
                    .iter()
                    .flatten()
                    .try_for_each(|item| checker.member_item(class, item))?;
                checker.access = Access::Public;
                checker.complete(class, place)
            })
        });
        self.access = outer;
        laid_out
    }

    fn inherit(&mut self, class: usize, base: usize, place: Place) -> Checked<()> {
        let parent = self.records[base].clone();
        if parent.depth >= limits::TYPE_NESTING {
            return Err(place.mistake("This type is made of too many others."));
        }
        let record = self.record_mut(class);
        (record.base, record.bits, record.depth) = (Some(base), parent.bits, parent.depth + 1);
        (record.table, record.virtuals) = (parent.table, parent.virtuals.clone());
        (record.conversions, record.is_aggregate) = (parent.conversions.clone(), false);
        let scope = record.scope;
        self.scopes[scope].also.push(parent.scope);
        Ok(())
    }

    fn member_item(&mut self, class: usize, item: &Item) -> Checked<()> {
        match item {
            Item::Access(access) => self.access = *access,
            Item::Friend(function) => {
                self.record_mut(class).has_friends = true;
                if let Some(Item::Declare(declaration, body)) = function.as_deref() {
                    self.friend(declaration, body.as_ref())?;
                }
            }
            _ => self.item(item)?,
        }
        Ok(())
    }

    pub(super) fn add_field(
        &mut self,
        class: usize,
        declaration: &Rc<Declaration>,
        at: usize,
        of: Type,
    ) -> Checked<()> {
        let declarator @ Declarator { name, width, .. } = &declaration.declarators[at];
        let whole = 8 * self.size_of(&of, name.place)?;
        let width = width.as_ref().map(|it| self.integer(it, "A bit field's width")).transpose()?;
        if width
            .is_some_and(|it| of.integer().is_none() || !(0..=whole.min(56) as i64).contains(&it))
        {
            return Err(name.place.mistake(
                "A bit field must be a whole number, no wider than its type or 56 bits.",
            ));
        }
        let start = self.make_room(class, &of, width.map(|it| it as usize), name.place)?;
        if name.text.is_empty() {
            return Ok(());
        }
        let field = Field {
            name: name.text.clone(),
            of,
            offset: start / 8,
            bits: width.map(|it| Bits { shift: (start % 8) as u8, width: it.max(1) as u8 }),
            is_const: is_const(declaration.marks, declarator),
            is_overlaid: false,
            written: Some((declaration.clone(), at)),
        };
        self.push_field(class, field, name.place)
    }

    /// The fields of a nameless union or struct become those of the class around it.
    pub(super) fn adopt_fields(&mut self, class: usize, inner: usize, place: Place) -> Checked<()> {
        let start = self.make_room(class, &self.class_type(inner), None, place)? / 8;
        let is_overlaid = self.records[class].is_union && !self.records[class].fields.is_empty();
        for field in self.records[inner].fields.clone() {
            let field = Field {
                offset: start + field.offset,
                is_overlaid: is_overlaid || field.is_overlaid,
                ..field
            };
            self.record_mut(class).fields.push(field.clone());
            let symbol = Symbol::Field(class, self.records[class].fields.len() - 1);
            self.declare(&Name { text: field.name, place }, symbol)?;
        }
        Ok(())
    }

    fn push_field(&mut self, class: usize, mut field: Field, place: Place) -> Checked<()> {
        let (name, record) = (Name { text: field.name.clone(), place }, self.record_mut(class));
        field.is_overlaid = record.is_union && !record.fields.is_empty();
        record.fields.push(field);
        let symbol = Symbol::Field(class, record.fields.len() - 1);
        self.declare(&name, symbol)
    }

    /// The bit at which a new field starts. Bit fields follow one another with no gap, as avr-gcc has them.
    fn make_room(
        &mut self,
        class: usize,
        of: &Type,
        width: Option<usize>,
        place: Place,
    ) -> Checked<usize> {
        let (size, depth) =
            (8 * self.size_of(of, place)?, self.record(of).map_or(0, |it| it.depth) + of.parts());
        let is_nested = matches!(of, Type::Array(..) | Type::Class(..));
        let record = self.record_mut(class);
        let start = match width {
            _ if record.is_union => 0,
            Some(1..) => record.bits,
            _ => record.bits.next_multiple_of(8),
        };
        record.bits = record.bits.max(start + width.unwrap_or(size));
        record.depth =
            record.depth.max(if is_nested { depth.min(limits::TYPE_NESTING + 1) } else { 1 });
        match () {
            () if record.bits > 8 * limits::GLOBAL_BYTES => {
                Err(place.mistake("This class takes over 32 KB."))
            }
            () if record.depth > limits::TYPE_NESTING => {
                Err(place.mistake("This type is made of too many others."))
            }
            () => Ok(start),
        }
    }

    /// Notes what a newly declared method is to its class.
    pub(super) fn add_method(
        &mut self,
        class: usize,
        index: usize,
        is_virtual: bool,
    ) -> Checked<()> {
        let new = &self.functions[index];
        let (Name { text, place }, record) = (new.name.clone(), &self.records[class]);
        let is_overridden = |&old: &usize| {
            let old = &self.functions[old];
            old.name.text == text
                && old.signature.parameters == new.signature.parameters
                && old.constness & 1 == new.constness & 1
        };
        let slot = record
            .virtuals
            .iter()
            .position(is_overridden)
            .or(is_virtual.then_some(record.virtuals.len()));
        if let Some(slot) = slot.filter(|_| new.class.is_some()) {
            if slot >= limits::VIRTUALS {
                return Err(place.mistake(format!(
                    "A class can have {} virtual functions at most.",
                    limits::VIRTUALS
                )));
            }
            self.functions[index].slot = Some(slot as u8);
            let virtuals = &mut self.record_mut(class).virtuals;
            virtuals.splice(slot..virtuals.len().min(slot + 1), [index]);
        }
        match &*text {
            DESTRUCTOR => self.record_mut(class).destructor = Some(index),
            CONVERSION => self.record_mut(class).conversions.insert(0, index),
            _ => {}
        }
        Ok(())
    }

    /// Adds the constructor and destructor that the class needs and has not written.
    fn complete(&mut self, class: usize, place: Place) -> Checked<()> {
        let record = self.records[class].clone();
        let mut bits = record.bits.next_multiple_of(8);
        if record.table.is_none() && !record.virtuals.is_empty() {
            self.record_mut(class).table = Some(bits / 8);
            bits += 16;
        }
        let base = record.base.map(|base| self.records[base].clone());
        let parts =
            Vec::from_iter(record.fields.iter().filter_map(|it| self.record(&it.of)).chain(base));
        let mut written = self.overloads_in(record.scope, CONSTRUCTOR);
        // A copy that is `= default` is one of the bytes, as with no constructor.
        written.retain(|it| !matches!(*it, Callee::Function(index) if self.functions[index].stand_in == Some(StandIn::Default) && !self.functions[index].defaults.is_empty()));
        let is_aggregate = record.is_aggregate && written.is_empty() && record.virtuals.is_empty();
        let needs_start = !record.virtuals.is_empty()
            || record.fields.iter().any(|it| it.default().is_some())
            || !record.is_union && parts.iter().any(|it| !it.constructors.is_empty());
        if written.is_empty() && needs_start {
            written.push(Callee::Function(self.implicit(class, CONSTRUCTOR, place)?));
        }
        if record.destructor.is_none() && parts.iter().any(|it| it.destructor.is_some()) {
            self.implicit(class, DESTRUCTOR, place)?;
        }
        let record = self.record_mut(class);
        (record.bits, record.constructors, record.is_aggregate, record.is_complete) =
            (bits, written, is_aggregate, true);
        Ok(())
    }

    fn implicit(&mut self, class: usize, name: &str, place: Place) -> Checked<usize> {
        let signature = Signature { result: Type::Void, parameters: Vec::new(), takes_more: false };
        let plain = Function::new(Name { text: name.into(), place }, signature.into(), self.scope);
        self.functions.push(Function {
            class: Some(class),
            stand_in: Some(StandIn::Default),
            ..plain
        });
        let index = self.functions.len() - 1;
        self.add_method(class, index, false).map(|()| index)
    }
}
