//! The parser's place among the tokens, and the names that it knows.

use super::keywords::is_reserved;
use crate::language::lexer::{Kind, Token};
use crate::language::syntax::{Expression, Name};
use crate::language::unsupported;
use crate::limits;
use dotglass_text::{Mistake, Place};
use std::{collections::HashMap, rc::Rc};

pub(super) type Parsed<T> = Result<T, Mistake>;

/// What kind of thing a name is. C++ cannot be parsed without knowing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Value,
    Type,
    ClassTemplate,
    FunctionTemplate,
}

type Meanings = HashMap<Rc<str>, Meaning>;

/// The names that one text leaves for those that follow it.
#[derive(Clone, Default)]
pub struct Vocabulary {
    pub(super) outer: Meanings,
    /// The types and templates of every class and namespace, with no note of whose each is.
    pub(super) inner: Meanings,
}

impl Vocabulary {
    pub fn learn(&mut self, other: &Self) {
        self.outer.extend(other.outer.clone());
        self.inner.extend(other.inner.clone());
    }
}

#[derive(Default)]
pub struct Parser {
    /// The last is `Kind::End`.
    pub(super) tokens: Vec<Token>,
    pub(super) at: usize,
    pub(super) depth: usize,
    /// The greatest depth in the chain that is being read.
    pub(super) deepest: usize,
    pub vocabulary: Vocabulary,
    /// Each open scope's names, and whether others can reach them with `::`.
    pub(super) scopes: Vec<(Meanings, bool)>,
    /// The class whose members are being read.
    pub(super) class: Option<Rc<str>>,
    /// Each constant with several bytes in its single quotes, and its value.
    pub multi_characters: Vec<(Place, i16)>,
}

/// The condition of an `#if`.
pub fn condition(tokens: Vec<Token>, place: Place) -> Parsed<Expression> {
    let mut parser = Parser::default();
    parser.load(tokens, place);
    let expression = parser.expression()?;
    if parser.peek(0).kind == Kind::End {
        Ok(expression)
    } else {
        Err(parser.expected("an operator"))
    }
}

impl Parser {
    pub fn knowing(vocabulary: &Vocabulary) -> Self {
        Self { vocabulary: vocabulary.clone(), ..Self::default() }
    }

    pub(super) fn load(&mut self, mut tokens: Vec<Token>, start: Place) {
        tokens.push(Token::new(Kind::End, "", tokens.last().map_or(start, |it| it.place)));
        (self.tokens, self.at) = (tokens, 0);
    }

    pub(super) fn peek(&self, ahead: usize) -> &Token {
        &self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    pub(super) fn sees(&self, text: &str) -> bool {
        self.peek(0).is(text)
    }

    pub(super) fn next(&mut self) -> Token {
        let token = self.peek(0).clone();
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        token
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let is_there = self.sees(text);
        self.at += usize::from(is_there);
        is_there
    }

    pub(super) fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            return Ok(());
        }
        let (last, found) = (&self.tokens[self.at.saturating_sub(1)], self.peek(0));
        if found.place.line == last.place.line && found.kind != Kind::End
            || found.kind == Kind::Stray
        {
            return Err(self.expected(text));
        }
        // What is missing belongs at the end of the line before.
        let column = last.place.column + last.text.chars().count() as u32;
        Err(Place { column, ..last.place }.mistake(format!("Expected {text} after {}", last.text)))
    }

    pub(super) fn expected(&self, what: &str) -> Mistake {
        let Token { kind, text, place, .. } = self.peek(0);
        place.mistake(match kind {
            Kind::End => format!("Expected {what}, but the sketch ends here."),
            Kind::Stray if text.starts_with(['"', '\'']) => {
                format!("This {} has no partner on its line.", &text[..1])
            }
            Kind::Stray => {
                format!("The character {text} cannot be used outside quotes and comments.")
            }
            _ => unsupported::keyword(text)
                .unwrap_or_else(|| format!("Expected {what} before {text}")),
        })
    }

    pub(super) fn is_name(&self, ahead: usize) -> bool {
        let Token { kind, text, .. } = self.peek(ahead);
        *kind == Kind::Word && !is_reserved(text)
    }

    pub(super) fn name(&mut self) -> Parsed<Name> {
        if !self.is_name(0) {
            return Err(self.expected("a name"));
        }
        let Token { text, place, .. } = self.next();
        Ok(Name { text, place })
    }

    pub(super) fn no_name(&self) -> Name {
        Name { text: "".into(), place: self.peek(0).place }
    }

    pub(super) fn optional_name(&mut self) -> Parsed<Name> {
        if self.is_name(0) { self.name() } else { Ok(self.no_name()) }
    }

    pub(super) fn refuse<T>(&self, reason: &str) -> Parsed<T> {
        Err(self.peek(0).place.mistake(reason))
    }

    pub(super) fn declare(&mut self, name: &Name, meaning: Meaning) {
        let (meanings, is_reachable) = match self.scopes.last_mut() {
            Some((meanings, is_reachable)) => (meanings, *is_reachable),
            None => (&mut self.vocabulary.outer, false),
        };
        let known = meanings.entry(name.text.clone()).or_insert(meaning);
        // A template stays one when its class, or a plain overload, is declared.
        if matches!(known, Meaning::Value | Meaning::Type) {
            *known = meaning;
        }
        if is_reachable && *known != Meaning::Value {
            self.vocabulary.inner.insert(name.text.clone(), *known);
        }
    }

    /// Limits the depth of the tree, which later passes walk by recursion.
    pub(super) fn reach(&mut self, depth: usize) -> Parsed<()> {
        self.deepest = self.deepest.max(depth);
        if depth > limits::NESTING {
            let reason = format!("This nests more than {} deep. Split it up.", limits::NESTING);
            return Err(self.peek(0).place.mistake(reason));
        }
        Ok(())
    }

    pub(super) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.depth += 1;
        self.reach(self.depth)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// Reads `a + b + c` or `a.b().c`, where each link pushes all before it a level down.
    pub(super) fn chain(
        &mut self,
        first: fn(&mut Self) -> Parsed<Expression>,
        sees_link: impl Fn(&Self) -> bool,
        link: impl Fn(&mut Self, Expression) -> Parsed<Expression>,
    ) -> Parsed<Expression> {
        let outside = std::mem::replace(&mut self.deepest, self.depth);
        let mut left = first(self)?;
        while sees_link(self) {
            left = link(self, left)?;
            self.reach(self.deepest + 1)?;
        }
        self.deepest = self.deepest.max(outside);
        Ok(left)
    }

    pub(super) fn scoped<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.within(None, false, parse)
    }

    /// Reads a scope, which may be that of a `class`.
    pub(super) fn within<T>(
        &mut self,
        class: Option<Rc<str>>,
        is_reachable: bool,
        parse: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        self.scopes.push((Meanings::new(), is_reachable));
        let outer = std::mem::replace(&mut self.class, class);
        let parsed = self.nested(parse);
        self.class = outer;
        self.scopes.pop();
        parsed
    }

    /// Items with commas between, up to and including `close`.
    pub(super) fn list<T>(
        &mut self,
        close: &str,
        item: fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        if self.eat(close) {
            return Ok(items);
        }
        loop {
            items.push(item(self)?);
            if !self.eat(",") || close == "}" && self.sees("}") {
                return self.expect(close).map(|()| items);
            }
        }
    }
}
