//! The checked tree. Names are resolved, conversions are spelt out and types have done their work.

use crate::language::arithmetic::{Number, Operator};
use dotglass_text::Place;
use std::{collections::BTreeMap, rc::Rc};

/// A variable's bytes, among the globals or in its function's frame.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub start: u16,
    pub size: u16,
}

/// Where a bit field is, from the lowest bit of its first byte.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bits {
    pub shift: u8,
    pub width: u8,
}

impl Bits {
    pub fn size(self) -> usize {
        usize::from(self.shift + self.width).div_ceil(8)
    }
}

/// How a value lies in memory.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// Pointers too.
    Number(Number),
    /// A bit field.
    Bits(Number, Bits),
    String,
    Record(u16),
}

/// Takes its operands and gives one value.
#[derive(Clone, Copy, Debug)]
pub enum Action {
    /// From a pointer.
    Load(Shape),
    /// A pointer and a value. Gives the value.
    Store(Shape),
    /// Zeroes all that a pointer may reach.
    Clear,
    Binary(Operator, Number),
    Convert(Number, Number),
    /// Moves a pointer by a count of elements of this size.
    Offset(u16),
    /// Makes a pointer reach only this member.
    Member(Span),
    /// Makes a pointer reach only a count of elements of this size.
    Fit(u16),
    /// Reports an index that is not below this length.
    CheckIndex(u16),
    /// A function, and how many arguments.
    Call(u32, u8),
    /// That many arguments, then a function.
    CallPointer(u8),
    /// That many arguments. The first points at an object, which has its class's number at `table`.
    CallVirtual {
        table: u16,
        slot: u8,
        count: u8,
    },
}

#[derive(Clone)]
pub enum Node {
    Constant(i64),
    /// A pointer to a global.
    Global(Span),
    /// A pointer to a global that is `PROGMEM`.
    Flash(Span),
    /// A pointer to a local.
    Local(Span),
    Apply(Action, Place, Vec<Node>),
    /// A test, then what it gives if true, and if false.
    Choose(Box<[Node; 3]>),
    /// Gives the last.
    Sequence(Vec<Node>),
}

pub type Label = usize;

pub enum Step {
    Evaluate(Node),
    Label(Label),
    Jump(Label),
    JumpUnless(Node, Label),
    Return(Node),
    /// `setup()` is next, so `millis()` starts.
    StartClock,
    /// `loop()` has returned.
    Rest,
    /// Nothing more can ever happen.
    Finish,
}

#[derive(Default)]
pub struct Body {
    /// Where the arguments go.
    pub parameters: Vec<(Span, Shape)>,
    pub frame_size: usize,
    pub label_count: usize,
    pub steps: Vec<(Place, Step)>,
}

pub enum Function {
    /// Nothing calls it.
    Unused,
    /// Its position among the library's natives.
    Native(usize),
    Written(Body),
}

pub struct Program {
    /// Literals, and globals with their constant values.
    pub globals: Vec<u8>,
    /// The last is where the run starts.
    pub functions: Vec<Function>,
    /// Each class's virtual functions.
    pub tables: Vec<Vec<usize>>,
    pub names: Names,
}

/// What the sketch calls the things that are wired to it.
#[derive(Default)]
pub struct Names {
    pub pins: BTreeMap<u8, Rc<str>>,
    /// Global objects, by their addresses.
    pub objects: BTreeMap<u16, Rc<str>>,
}
