//! The types that values can have.

use crate::language::arithmetic::Number;
use std::{fmt, rc::Rc};

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Void,
    Number(Number),
    String,
    Pointer(Rc<Type>),
    /// Only declarations have this type; an expression has the type referred to.
    Reference(Rc<Type>),
    /// The length is 0 until an initialiser gives it.
    Array(Rc<Type>, usize),
    /// Its position in the checker's list, and its name.
    Class(usize, Rc<str>),
    Function(Rc<Signature>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub result: Type,
    pub parameters: Vec<Type>,
    pub takes_more: bool,
}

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

    pub fn class(&self) -> Option<usize> {
        if let Self::Class(class, _) = self { Some(*class) } else { None }
    }

    /// What it refers to, or itself.
    pub fn referred(&self) -> &Self {
        if let Self::Reference(referred) = self { referred } else { self }
    }

    /// What an array is made of in the end, or itself.
    pub fn innermost(&self) -> &Self {
        if let Self::Array(element, _) = self { element.innermost() } else { self }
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

    /// How many types this one is made of, not counting those inside classes.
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
            Self::Pointer(inner) => write!(out, "{inner}*"),
            Self::Reference(inner) => write!(out, "{inner}&"),
            Self::Array(inner, _) => write!(out, "{inner}[]"),
            Self::Class(_, name) => out.write_str(if name.is_empty() { "struct" } else { name }),
            Self::Function(_) => out.write_str("function"),
        }
    }
}
