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

pub struct Expression {
    pub form: Form,
    pub place: Place,
}

type Operand = Box<Expression>;

pub enum Form {
    Number(i64, Number),
    Text(Vec<u8>),
    Name(Rc<str>),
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
    Member(Operand, Name),
    Call(Operand, Vec<Expression>),
    /// `(T)x`, `T(x, y)` and `T{x, y}`.
    Cast(Box<Declaration>, Initialiser),
    SizeOfType(Box<Declaration>),
    SizeOf(Operand),
    /// Braces, which take their type from where they stand.
    List(Vec<Expression>),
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
    Named(Name),
    Auto,
    Struct(Name, Option<Vec<Rc<Declaration>>>),
    Enum {
        name: Name,
        is_scoped: bool,
        width: Option<Box<Base>>,
        items: Vec<(Name, Option<Expression>)>,
    },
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
}

pub struct Declarator {
    pub name: Name,
    /// Applied to the base type in order.
    pub layers: Vec<Layer>,
    pub initialiser: Option<Initialiser>,
}

pub enum Layer {
    Pointer { is_const: bool },
    Reference,
    Array(Option<Expression>),
    Function { parameters: Vec<Rc<Declaration>>, takes_more: bool },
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
    Declare(Declaration),
    Evaluate(Expression),
    /// An `if`, each `else if`, and the last `else`.
    If(Vec<(Expression, Statement)>, Option<Box<Statement>>),
    Loop(Box<Loop>),
    ForEach(Declaration, Expression, Box<Statement>),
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

/// What stands at the top of a file.
pub struct Item {
    pub declaration: Declaration,
    /// A function's statements, and where its `}` is.
    pub body: Option<Rc<(Vec<Statement>, Place)>>,
}

impl Declaration {
    /// Where its first name is, or line 0 if it has none.
    pub fn place(&self) -> Place {
        self.declarators.first().map(|it| it.name.place).unwrap_or_default()
    }
}
