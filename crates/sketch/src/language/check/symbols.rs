//! What a name can stand for: a value, a type, a struct's field, functions or a label.

use super::typed::Typed;
use crate::language::syntax::{Declaration, Name, Statement};
use crate::language::tree::Label;
use crate::language::types::{Signature, Type};
use dotglass_text::{Mistake, Place};
use std::collections::{BTreeMap, HashMap};
use std::{ops::RangeInclusive, rc::Rc};

pub type Scope = HashMap<Rc<str>, (Symbol, Place)>;

#[derive(Clone)]
pub enum Symbol {
    Value(Typed),
    /// A pointer to an array whose length is worked out while running, and its size.
    VariableArray(Typed, Typed),
    Type(Type),
    Functions(Vec<usize>),
}

pub type Parameters = Vec<Rc<Declaration>>;
pub type Statements = Rc<(Vec<Statement>, Place)>;

pub struct Function {
    pub name: Name,
    pub signature: Rc<Signature>,
    /// The parameters as the first declaration has them, with their default values.
    pub defaults: Parameters,
    pub definition: Option<(Parameters, Statements)>,
    pub first_use: Option<Place>,
}

impl Function {
    pub fn arity(&self) -> RangeInclusive<usize> {
        let least = self.defaults.iter().take_while(|it| it.declarators[0].initialiser.is_none());
        least.count()..=if self.signature.takes_more { usize::MAX } else { self.defaults.len() }
    }
}

pub struct Field {
    pub of: Type,
    pub offset: usize,
    /// Where its default value is, if it has one.
    pub written: (Rc<Declaration>, usize),
}

/// A struct. The AVR aligns nothing, so there is no padding.
#[derive(Default)]
pub struct Record {
    pub fields: Vec<Field>,
    pub positions: HashMap<Rc<str>, usize>,
    pub has_defaults: bool,
    pub size: usize,
    pub depth: usize,
}

#[derive(Default)]
pub struct Jumps {
    pub on_break: Option<Label>,
    pub on_continue: Option<Label>,
    pub switch: Option<Switch>,
    /// Each `goto` label, and where it was used if it is not yet defined.
    pub named: BTreeMap<Rc<str>, (Label, Option<Place>)>,
}

#[derive(Default)]
pub struct Switch {
    /// From the first value of each case to its last.
    pub cases: BTreeMap<i64, (i64, Label)>,
    pub default: Option<Label>,
}

impl Jumps {
    pub fn check_labels(&self) -> Result<(), Mistake> {
        let missing = self.named.iter().find_map(|(name, (_, used))| Some((name, (*used)?)));
        missing.map_or(Ok(()), |(name, place)| {
            Err(place.mistake(format!("There is no label {name} in this function.")))
        })
    }
}
