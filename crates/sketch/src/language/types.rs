//! The types that values can have.

use crate::language::arithmetic::Number;
use std::{fmt, rc::Rc};

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Void,
    Number(Number),
    String,
    /// A library's object. Its value is a number that the board knows it by.
    Device(Device),
    Pointer(Rc<Type>),
    /// Only declarations have this type; an expression has the type referred to.
    Reference(Rc<Type>),
    /// The length is 0 until an initialiser gives it.
    Array(Rc<Type>, usize),
    /// Its position in the checker's list, and its name.
    Struct(usize, Rc<str>),
    Function(Rc<Signature>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub result: Type,
    pub parameters: Vec<Type>,
    pub takes_more: bool,
}

/// A class's name, then those of the classes whose methods it has too.
pub type Device = &'static [&'static str];

pub const DEVICES: [Device; 6] = [
    &["LiquidCrystal", "Lcd", "Print"],
    &["LiquidCrystal_I2C", "Lcd", "Print"],
    &["HardwareSerial", "Stream", "Print"],
    &["Stream", "Print"],
    &["Print"],
    &["TwoWire"],
];

pub const BOOL: Type = Type::Number(Number::Bool);
pub const CHAR: Type = Type::Number(Number::Char);
pub const INT: Type = Type::Number(Number::I16);
pub const SIZE: Type = Type::Number(Number::U16);

impl Type {
    pub fn pointer(self) -> Self {
        Self::Pointer(Rc::new(self))
    }

    pub fn number(&self) -> Option<Number> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    pub fn integer(&self) -> Option<Number> {
        self.number().filter(|&it| it != Number::Float)
    }

    /// What an array or a function becomes when it is passed on.
    pub fn decayed(&self) -> Self {
        match self {
            Self::Array(element, _) => Self::Pointer(element.clone()),
            Self::Function(_) => self.clone().pointer(),
            _ => self.clone(),
        }
    }

    pub fn is_bytes(&self) -> bool {
        matches!(self, Self::Number(Number::Char | Number::I8 | Number::U8))
    }

    /// How many types this one is made of, not counting those inside structs.
    pub fn parts(&self) -> usize {
        1 + match self {
            Self::Pointer(inner) | Self::Reference(inner) | Self::Array(inner, _) => inner.parts(),
            Self::Function(it) => it.parameters.iter().chain([&it.result]).map(Self::parts).sum(),
            _ => 0,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => out.write_str("void"),
            Self::Number(number) => out.write_str(number.name()),
            Self::String => out.write_str("String"),
            Self::Device(classes) => out.write_str(classes[0]),
            Self::Pointer(inner) => write!(out, "{inner}*"),
            Self::Reference(inner) => write!(out, "{inner}&"),
            Self::Array(inner, _) => write!(out, "{inner}[]"),
            Self::Struct(_, name) => out.write_str(if name.is_empty() { "struct" } else { name }),
            Self::Function(_) => out.write_str("function"),
        }
    }
}
