//! The type at the start of a declaration: numbers, names, classes and enums.

use super::keywords::{FLASH, is_mark, is_number_word};
use super::parser::{Meaning, Parsed, Parser};
use crate::language::arithmetic::Number;
use crate::language::syntax::{Access, Base, Class, Item, Marks, Path};
use crate::language::types::Type;
use std::rc::Rc;

impl Parser {
    pub(super) fn specifiers(&mut self) -> Parsed<(Base, Marks)> {
        let (mut base, mut marks, mut words, start) = (None, Marks::default(), Vec::new(), self.at);
        loop {
            let text = self.peek(0).text.clone();
            match &*text {
                "const" => marks.is_const = true,
                "constexpr" => (marks.is_const, marks.is_constexpr) = (true, true),
                "static" => marks.is_static = true,
                "extern" => marks.is_extern = true,
                "typedef" => marks.is_typedef = true,
                "virtual" => marks.is_virtual = true,
                "explicit" => marks.is_explicit = true,
                FLASH => marks.is_in_flash = true,
                word if is_mark(word) => {}
                word if is_number_word(word) && base.is_none() => words.push(text.clone()),
                _ if base.is_some() || !words.is_empty() => break,
                _ if self.sees_special_member() => return Ok((Base::BuiltIn(Type::Void), marks)),
                // With -fpermissive, `const pin = 7;` is an int.
                _ if self.at > start && self.peek(1).is("=") && self.after_type(0).is_none() => {
                    break;
                }
                _ => {
                    base = Some(self.nested(Self::base)?);
                    continue;
                }
            }
            self.next();
        }
        Ok((base.unwrap_or_else(|| Base::BuiltIn(Type::Number(number_type(&words)))), marks))
    }

    fn base(&mut self) -> Parsed<Base> {
        let base = match &*self.peek(0).text {
            "void" => Base::BuiltIn(Type::Void),
            "__String" => Base::BuiltIn(Type::String),
            "auto" => Base::Auto,
            "struct" | "class" | "union" => return self.class(),
            "enum" => return self.enumeration(),
            "decltype" | "typeof" => return Ok(Base::Of(self.head()?.into())),
            _ if self.is_name(0) || self.sees("::") => return Ok(Base::Named(self.path()?.into())),
            _ => return Err(self.expected("a type")),
        };
        self.next();
        Ok(base)
    }

    fn class(&mut self) -> Parsed<Base> {
        let keyword = self.next();
        let name = self.optional_name()?;
        self.declare(&name, Meaning::Type);
        if self.sees("<") {
            return self.refuse("Specialising a template is not supported.");
        }
        self.eat("final");
        let base = self.eat(":").then(|| self.base_class()).transpose()?;
        let members = |parser: &mut Self| {
            let first = keyword.is("class").then_some(Item::Access(Access::Private));
            Ok(first.into_iter().chain(parser.braced_items()?).collect())
        };
        let has_members = base.is_some() || self.sees("{");
        let members =
            has_members.then(|| self.within(Some(name.text.clone()), true, members)).transpose()?;
        Ok(Base::Class(Class { name, is_union: keyword.is("union"), base, members }.into()))
    }

    fn base_class(&mut self) -> Parsed<Path> {
        while ["public", "protected", "private", "virtual"].iter().any(|word| self.eat(word)) {}
        let base = self.path()?;
        if self.sees(",") {
            return self.refuse("A class with more than one base class is not supported.");
        }
        Ok(base)
    }

    fn enumeration(&mut self) -> Parsed<Base> {
        self.next();
        let is_scoped = self.eat("class") || self.eat("struct");
        let name = self.optional_name()?;
        let width = self.eat(":").then(|| self.specifiers()).transpose()?.map(|it| Box::new(it.0));
        if !self.eat("{") {
            return Ok(Base::Named(Path::plain(name).into()));
        }
        self.declare(&name, Meaning::Type);
        let item = |parser: &mut Self| {
            Ok((parser.name()?, parser.eat("=").then(|| parser.assignment()).transpose()?))
        };
        let items = self.list("}", item)?;
        for (item, _) in items.iter().filter(|_| !is_scoped) {
            self.declare(item, Meaning::Value);
        }
        Ok(Base::Enum { name, is_scoped, width, items })
    }
}

fn number_type(words: &[Rc<str>]) -> Number {
    let count = |word: &str| words.iter().filter(|it| &***it == word).count();
    let [signed, unsigned] = match count("long") {
        _ if count("float") + count("double") > 0 => return Number::Float,
        _ if count("bool") > 0 => return Number::Bool,
        _ if count("char") > 0 && count("signed") > 0 => return Number::I8,
        _ if count("char") > 0 => [Number::Char, Number::U8],
        0 => [Number::I16, Number::U16],
        1 => [Number::I32, Number::U32],
        _ => [Number::I64, Number::U64],
    };
    if count("unsigned") > 0 { unsigned } else { signed }
}
