//! Numbers as an Uno has them. The checker folds constants with the same code that the machine runs.
//!
//! Every value is an `i64`: an integer extended from its own width, or the bits of an `f32`.

use std::cmp::Ordering;

/// In order of rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Number {
    Bool,
    Char,
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    Float,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Equal,
    Unequal,
    Less,
    Greater,
    AtMost,
    AtLeast,
}

pub fn from_float(value: f32) -> i64 {
    value.to_bits().into()
}

pub fn to_float(bits: i64) -> f32 {
    f32::from_bits(bits as u32)
}

impl Number {
    pub fn name(self) -> &'static str {
        const NAMES: &str = "bool,char,signed char,byte,int,unsigned int,long,unsigned long,\
            long long,unsigned long long,float";
        NAMES.split(',').nth(self as usize).unwrap_or_default()
    }

    pub fn size(self) -> usize {
        [1, 1, 1, 1, 2, 2, 4, 4, 8, 8, 4][self as usize]
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Self::Char | Self::I8 | Self::I16 | Self::I32 | Self::I64)
    }

    pub fn promoted(self) -> Self {
        self.max(Self::I16)
    }

    /// The type that an operator works in. Each signed type holds every unsigned type below it.
    pub fn common(self, other: Self) -> Self {
        self.promoted().max(other)
    }

    /// Keeps the bits that fit.
    pub fn wrap(self, value: i64) -> i64 {
        let spare = 64 - 8 * self.size();
        if self.is_signed() {
            value << spare >> spare
        } else {
            ((value as u64) << spare >> spare) as i64
        }
    }

    pub fn convert(self, to: Self, value: i64) -> i64 {
        match (self, to) {
            (Self::Float, Self::Float) => value,
            (Self::Float, Self::Bool) => (to_float(value) != 0.0).into(),
            (_, Self::Bool) => (value != 0).into(),
            (Self::U64, Self::Float) => from_float(value as u64 as f32),
            (_, Self::Float) => from_float(value as f32),
            (Self::Float, _) => to.wrap(to_float(value) as i64),
            _ => to.wrap(value),
        }
    }
}

impl Operator {
    pub fn is_comparison(self) -> bool {
        self as u8 >= Self::Equal as u8
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::ShiftLeft | Self::ShiftRight)
    }

    pub fn takes_floats(self) -> bool {
        self as u8 <= Self::Divide as u8 || self.is_comparison()
    }

    /// `None` for an integer divided by zero.
    pub fn apply(self, number: Number, a: i64, b: i64) -> Option<i64> {
        if self.is_comparison() {
            let order = match number {
                Number::Float => to_float(a).partial_cmp(&to_float(b)),
                Number::U64 => Some((a as u64).cmp(&(b as u64))),
                _ => Some(a.cmp(&b)),
            };
            return Some(self.holds_for(order).into());
        }
        if number == Number::Float {
            let (a, b) = (to_float(a), to_float(b));
            return Some(from_float(match self {
                Self::Add => a + b,
                Self::Subtract => a - b,
                Self::Multiply => a * b,
                _ => a / b,
            }));
        }
        // The AVR shifts a bit at a time, so a count past the width shifts everything out.
        let count = b.clamp(0, 64) as u32;
        Some(number.wrap(match self {
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Multiply => a.wrapping_mul(b),
            Self::Divide | Self::Remainder if b == 0 => return None,
            Self::Divide if number.is_signed() => a.wrapping_div(b),
            Self::Divide => (a as u64 / b as u64) as i64,
            Self::Remainder if number.is_signed() => a.wrapping_rem(b),
            Self::Remainder => (a as u64 % b as u64) as i64,
            Self::And => a & b,
            Self::Or => a | b,
            Self::ShiftLeft => a.unbounded_shl(count),
            Self::ShiftRight if number.is_signed() => a.unbounded_shr(count),
            Self::ShiftRight => (a as u64).unbounded_shr(count) as i64,
            _ => a ^ b,
        }))
    }

    /// What the AVR's division routine leaves when `a` is divided by zero.
    pub fn by_zero(self, number: Number, a: i64) -> i64 {
        match self {
            Self::Divide if number.is_signed() && a < 0 => 1,
            Self::Divide => number.wrap(-1),
            _ => a,
        }
    }

    pub fn mark(self) -> &'static str {
        "+ - * / % & | ^ << >> == != < > <= >=".split(' ').nth(self as usize).unwrap_or_default()
    }

    fn holds_for(self, order: Option<Ordering>) -> bool {
        order.map_or(self == Self::Unequal, |order| match self {
            Self::Equal => order.is_eq(),
            Self::Less => order.is_lt(),
            Self::Greater => order.is_gt(),
            Self::AtMost => order.is_le(),
            Self::AtLeast => order.is_ge(),
            _ => order.is_ne(),
        })
    }
}
