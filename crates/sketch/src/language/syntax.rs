//! A sketch as it is written.

use crate::language::arithmetic::{Number, Operator};
use crate::language::types::Type;
use dotglass_text::Place;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Name {
    /// Empty where a name may be left out.
    pub text: Rc<str>,
    pub place: Place,
}

/// A name with those that qualify it, as in `Queue<int>::Node`.
pub struct Path {
    /// It starts with `::`.
    pub is_global: bool,
    pub owners: Vec<Segment>,
    pub last: Segment,
}

pub struct Segment {
    pub name: Name,
    /// What stands in a template's `< >`.
    pub arguments: Option<Vec<Argument>>,
}

pub enum Argument {
    Type(Declaration),
    Value(Expression),
}

/// What the members that have no name of their own are called. No sketch can spell these.
pub const CONSTRUCTOR: &str = "the constructor";
pub const DESTRUCTOR: &str = "the destructor";
pub const CONVERSION: &str = "the conversion";

pub struct Expression {
    pub form: Form,
    pub place: Place,
}

type Operand = Box<Expression>;

pub enum Form {
    Number(i64, Number),
    Text(Vec<u8>),
    Name(Box<Path>),
    Prefix(Prefix, Operand),
    /// `++` or `--`.
    Count {
        operator: Operator,
        target: Operand,
        gives_old: bool,
    },
    Binary(Operator, Operand, Operand),
    Both(Operand, Operand),
    Either(Operand, Operand),
    Choice(Operand, Operand, Operand),
    Assign(Option<Operator>, Operand, Operand),
    Comma(Operand, Operand),
    Index(Operand, Operand),
    Member(Operand, Box<Path>),
    Call(Operand, Vec<Expression>),
    /// `(T)x`, `T(x, y)` and `T{x, y}`.
    Cast(Box<Declaration>, Initialiser),
    SizeOfType(Box<Declaration>),
    SizeOf(Operand),
    /// Braces, which take their type from where they stand.
    List(Vec<Expression>),
    /// `.x = 1`, in braces.
    Designated(Name, Operand),
    New(Box<New>),
    Delete {
        pointer: Operand,
        is_array: bool,
    },
    Lambda(Box<Lambda>),
}

pub struct New {
    /// With its initialiser.
    pub element: Declaration,
    pub count: Option<Expression>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Capture {
    Copy,
    Reference,
}

pub struct Lambda {
    /// An empty name stands for all the others.
    pub captures: Vec<(Name, Capture)>,
    pub head: Head,
    pub body: Rc<Body>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prefix {
    Plus,
    Minus,
    Not,
    Complement,
    Address,
    Contents,
}

pub enum Base {
    BuiltIn(Type),
    Named(Box<Path>),
    Auto,
    /// `decltype`.
    Of(Box<Expression>),
    Class(Box<Class>),
    Enum {
        name: Name,
        is_scoped: bool,
        width: Option<Box<Base>>,
        items: Vec<(Name, Option<Expression>)>,
    },
}

/// A `class`, `struct` or `union`.
pub struct Class {
    pub name: Name,
    pub is_union: bool,
    pub base: Option<Path>,
    pub members: Option<Vec<Item>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Access {
    #[default]
    Public,
    Protected,
    Private,
}

/// One type and the things declared with it. A parameter or a cast has exactly one.
pub struct Declaration {
    pub base: Base,
    pub marks: Marks,
    pub declarators: Vec<Declarator>,
}

#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub is_const: bool,
    pub is_static: bool,
    pub is_extern: bool,
    pub is_typedef: bool,
    pub is_constexpr: bool,
    pub is_virtual: bool,
    pub is_explicit: bool,
    /// `PROGMEM`.
    pub is_in_flash: bool,
}

pub struct Declarator {
    pub name: Name,
    /// The `Menu` of `Menu::draw`.
    pub owner: Option<Path>,
    /// Applied to the base type in order.
    pub layers: Vec<Layer>,
    /// A bit field's.
    pub width: Option<Expression>,
    pub initialiser: Option<Initialiser>,
}

pub enum Layer {
    Pointer { is_const: bool },
    Reference,
    Array(Option<Expression>),
    Function(Head),
}

/// What follows a function's name.
#[derive(Default)]
pub struct Head {
    pub parameters: Vec<Rc<Declaration>>,
    pub takes_more: bool,
    pub is_const: bool,
    /// A result that is written after `->` or `operator`.
    pub result: Option<Box<Declaration>>,
    pub stand_in: Option<StandIn>,
}

/// What a function has after `=` in place of a body.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StandIn {
    Pure,
    Default,
    Deleted,
}

pub enum Initialiser {
    Value(Box<Expression>),
    /// In round brackets.
    Arguments(Vec<Expression>),
}

pub struct Statement {
    pub action: Action,
    pub place: Place,
}

pub enum Action {
    Block(Vec<Statement>),
    Declare(Item),
    Evaluate(Expression),
    /// An `if`, each `else if`, and the last `else`.
    If(Vec<(Expression, Statement)>, Option<Box<Statement>>),
    Loop(Box<Loop>),
    ForEach(Rc<Declaration>, Expression, Box<Statement>),
    Switch(Expression, Box<Statement>),
    /// A value, or GCC's range of values.
    Case(Expression, Option<Expression>),
    Default,
    Label(Name),
    Goto(Name),
    Break,
    Continue,
    Return(Option<Expression>),
}

pub struct Loop {
    pub start: Option<Statement>,
    pub test: Option<Expression>,
    pub advance: Option<Expression>,
    pub body: Statement,
    pub tests_first: bool,
}

#[derive(Default)]
pub struct Body {
    /// A constructor's list of members and their values.
    pub starts: Vec<(Path, Initialiser)>,
    pub statements: Vec<Statement>,
    /// Where its `}` is.
    pub end: Place,
}

/// What stands in a file, a namespace or a class.
#[derive(Clone)]
pub enum Item {
    /// With a body, if it is a function's definition.
    Declare(Rc<Declaration>, Option<Rc<Body>>),
    Template(Rc<Template>),
    /// With no name, it only groups its items.
    Namespace(Name, Vec<Item>),
    UseNamespace(Rc<Path>),
    Use(Rc<Path>),
    Access(Access),
    /// With the function, if that is what it befriends.
    Friend(Option<Box<Item>>),
    Assert(Rc<Expression>),
}

pub struct Template {
    pub parameters: Vec<TemplateParameter>,
    pub declaration: Rc<Declaration>,
    pub body: Option<Rc<Body>>,
}

pub struct TemplateParameter {
    pub name: Name,
    /// `None` if it stands for a type.
    pub of: Option<Declaration>,
    pub default: Option<Argument>,
}

impl Path {
    pub fn plain(name: Name) -> Self {
        Self { is_global: false, owners: Vec::new(), last: Segment { name, arguments: None } }
    }

    /// Its name, if that is all of it.
    pub fn only_name(&self) -> Option<&Name> {
        let is_plain = !self.is_global && self.owners.is_empty() && self.last.arguments.is_none();
        is_plain.then_some(&self.last.name)
    }
}

impl Declarator {
    pub fn plain(name: Name) -> Self {
        Self { name, owner: None, layers: Vec::new(), width: None, initialiser: None }
    }

    /// If it declares a function.
    pub fn head(&self) -> Option<&Head> {
        if let Some(Layer::Function(head)) = self.layers.last() { Some(head) } else { None }
    }
}

impl Declaration {
    /// Where its first name is, or line 0 if it has none.
    pub fn place(&self) -> Place {
        self.declarators.first().map(|it| it.name.place).unwrap_or_default()
    }
}
