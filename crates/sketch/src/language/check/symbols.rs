//! What a name can stand for: a value, a type, a member, functions, a template or a label.

use super::typed::Typed;
use crate::language::syntax::{self, Access, Body, Capture, Declaration, Name, StandIn};
use crate::language::tree::{Bits, Label};
use crate::language::types::{Signature, Type};
use dotglass_text::{Mistake, Place};
use std::collections::{BTreeMap, HashMap};
use std::{ops::RangeInclusive, rc::Rc};

/// A position in the checker's list. A scope outlives its braces, as bodies are checked last.
pub type ScopeId = usize;
pub const LIBRARY: ScopeId = 0;
pub const GLOBAL: ScopeId = 1;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ScopeKind {
    Namespace,
    /// That of a `.cpp` file, which has the position given.
    File(usize),
    Class(usize),
    /// A template's parameters.
    Template,
    Block,
}

pub struct Scope {
    pub kind: ScopeKind,
    pub parent: Option<ScopeId>,
    pub names: HashMap<Rc<str>, Entry>,
    /// A base class, or the namespaces that it uses.
    pub also: Vec<ScopeId>,
}

#[derive(Clone)]
pub struct Entry {
    pub symbol: Symbol,
    pub place: Place,
    /// How many declarations came before it.
    pub order: usize,
    /// For a local variable, the function that it belongs to.
    pub frame: Option<usize>,
    /// For a member that is not public, its class.
    pub guard: Option<(usize, Access)>,
}

#[derive(Clone)]
pub enum Symbol {
    Value(Typed),
    /// An `extern` variable or a static member, whose definition is still to come.
    Promised(Typed),
    /// A pointer to an array whose length is worked out while running, and its size.
    VariableArray(Typed, Typed),
    /// A class, and the field's position in it.
    Field(usize, usize),
    Functions(Vec<Callee>),
    Type(Type),
    Enum(Type, ScopeId),
    Namespace(ScopeId),
    ClassTemplate(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Callee {
    Function(usize),
    Template(usize),
}

pub type Parameters = Vec<Rc<Declaration>>;

pub struct Function {
    pub name: Name,
    /// Without the object, for a method.
    pub signature: Rc<Signature>,
    /// Types have no `const`, so this tells apart overloads that differ only in that.
    pub constness: u64,
    /// The class whose object is its first argument.
    pub class: Option<usize>,
    pub is_explicit: bool,
    pub is_constexpr: bool,
    pub stand_in: Option<StandIn>,
    /// Its position among its class's virtual functions.
    pub slot: Option<u8>,
    /// The parameters as the declaration with their default values has them.
    pub defaults: Parameters,
    /// Where its names are looked up.
    pub home: ScopeId,
    pub definition: Option<Definition>,
    pub first_use: Option<Place>,
}

#[derive(Clone)]
pub struct Definition {
    pub parameters: Parameters,
    pub body: Rc<Body>,
    pub home: ScopeId,
    /// Globals that are declared after this many things are not yet known in it.
    pub horizon: usize,
}

impl Function {
    pub fn new(name: Name, signature: Rc<Signature>, home: ScopeId) -> Self {
        Self {
            name,
            signature,
            constness: 0,
            class: None,
            is_explicit: false,
            is_constexpr: false,
            stand_in: None,
            slot: None,
            defaults: Vec::new(),
            home,
            definition: None,
            first_use: None,
        }
    }

    pub fn arity(&self) -> RangeInclusive<usize> {
        let least = self.defaults.iter().take_while(|it| it.declarators[0].initialiser.is_none());
        least.count()..=if self.signature.takes_more { usize::MAX } else { self.defaults.len() }
    }

    pub fn is_of_library(&self) -> bool {
        self.name.place.line == 0
    }
}

#[derive(Clone)]
pub struct Field {
    pub name: Rc<str>,
    pub of: Type,
    pub offset: usize,
    pub bits: Option<Bits>,
    pub is_const: bool,
    /// It shares its bytes with an earlier field, so braces in order pass over it.
    pub is_overlaid: bool,
    /// Where its default value is, if it has one.
    pub written: Option<(Rc<Declaration>, usize)>,
}

impl Field {
    pub fn default(&self) -> Option<&syntax::Initialiser> {
        self.written.as_ref().and_then(|(all, at)| all.declarators[*at].initialiser.as_ref())
    }
}

/// A class, struct or union. The AVR aligns nothing, so there is no padding. A base comes first.
#[derive(Clone, Default)]
pub struct Record {
    pub name: Rc<str>,
    pub scope: ScopeId,
    pub base: Option<usize>,
    pub fields: Vec<Field>,
    pub bits: usize,
    pub depth: usize,
    pub is_complete: bool,
    pub is_union: bool,
    pub has_friends: bool,
    /// Braces give values to its fields, and not to a constructor.
    pub is_aggregate: bool,
    /// None, if zeros are all that a new object needs.
    pub constructors: Vec<Callee>,
    pub destructor: Option<usize>,
    /// Where an object has its class's number, if there are virtual functions.
    pub table: Option<usize>,
    pub virtuals: Vec<usize>,
    pub conversions: Vec<usize>,
    /// The template that it was made from.
    pub origin: Option<(usize, Vec<Argument>)>,
}

#[derive(Clone, PartialEq)]
pub enum Argument {
    Type(Type),
    Number(i64),
}

pub struct Template {
    pub written: Rc<syntax::Template>,
    pub home: ScopeId,
    /// The class that a function template is a member of.
    pub class: Option<usize>,
    /// Each class or function that it has made.
    pub instances: Vec<(Vec<Argument>, usize)>,
    /// A class's members that are defined outside it.
    pub members: Vec<Rc<syntax::Template>>,
}

/// A lambda whose body is being checked.
pub struct Closure {
    /// The function that it stands in.
    pub outer: usize,
    pub wishes: Vec<(Rc<str>, Capture)>,
    /// What it holds: each variable's `order`, its field, and what it is outside.
    pub captured: Vec<(usize, Field, Typed)>,
    pub size: usize,
}

/// Where `break` or `continue` goes, and how many objects are alive there.
pub type Exit = (Label, usize);

#[derive(Default)]
pub struct Jumps {
    pub on_break: Option<Exit>,
    pub on_continue: Option<Exit>,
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
