//! Names with `::` and `< >` in them, and telling a type from a value before it is read.

use super::keywords::{begins_type, is_mark};
use super::parser::{Meaning, Parsed, Parser};
use crate::language::lexer::Kind;
use crate::language::syntax::{Argument, CONSTRUCTOR, CONVERSION, DESTRUCTOR, Name, Path, Segment};
use crate::limits;

/// How many tokens ahead a name may end.
const LOOK_AHEAD: usize = 96;

impl Parser {
    fn meaning(&self, ahead: usize, is_member: bool) -> Meaning {
        let name = &self.peek(ahead).text;
        let open = self.scopes.iter().rev().map(|it| &it.0).chain([&self.vocabulary.outer]);
        let mut all = open.filter(|_| !is_member).chain([&self.vocabulary.inner]);
        all.find_map(|meanings| meanings.get(name)).copied().unwrap_or(Meaning::Value)
    }

    /// Where the `< >` after the name at `ahead` ends, if it is a template's.
    fn after_arguments(&self, ahead: usize, meaning: Meaning) -> Option<usize> {
        let is_template = matches!(meaning, Meaning::ClassTemplate | Meaning::FunctionTemplate);
        if !is_template || !self.peek(ahead + 1).is("<") {
            return None;
        }
        let (mut angles, mut brackets) = (0, 0);
        for at in ahead + 1..LOOK_AHEAD {
            match &*self.peek(at).text {
                "(" => brackets += 1,
                ")" => brackets -= 1,
                "<" if brackets == 0 => angles += 1,
                ">" if brackets == 0 => angles -= 1,
                ">>" if brackets == 0 => angles -= 2,
                ";" | "{" => return None,
                _ => {}
            }
            if angles <= 0 {
                let fits = meaning == Meaning::ClassTemplate || self.peek(at + 1).is("(");
                return fits.then_some(at + 1);
            }
        }
        None
    }

    /// Where the path at `ahead` ends, and whether it names a type.
    fn after_path(&self, ahead: usize) -> Option<(usize, bool)> {
        let (mut at, mut is_member) = (ahead + usize::from(self.peek(ahead).is("::")), false);
        while self.is_name(at) && at < LOOK_AHEAD {
            let meaning = self.meaning(at, is_member);
            let end = self.after_arguments(at, meaning).unwrap_or(at + 1);
            if !self.peek(end).is("::") {
                return Some((end, matches!(meaning, Meaning::Type | Meaning::ClassTemplate)));
            }
            (at, is_member) = (end + 1, true);
        }
        None
    }

    /// Where the first word of the type at `ahead` ends, if a type is there.
    pub(super) fn after_type(&self, ahead: usize) -> Option<usize> {
        let token = self.peek(ahead);
        if token.kind == Kind::Word && begins_type(&token.text) {
            return Some(ahead + 1);
        }
        self.after_path(ahead).filter(|it| it.1).map(|it| it.0)
    }

    /// Two names in a row can only be a declaration, of a type that is not known.
    pub(super) fn sees_unknown_type(&self, ahead: usize) -> bool {
        let end = self.after_path(ahead).map(|it| it.0);
        end.is_some_and(|end| self.is_name(end) && !self.peek(end).starts_line)
    }

    /// A type that begins a declaration or a cast, and not a value such as `byte(0)`.
    pub(super) fn sees_declaration(&self, ahead: usize) -> bool {
        let Some(end) = self.after_type(ahead) else { return false };
        let first = &self.peek(ahead).text;
        let is_grouped = (self.peek(end + 1).is("*") || self.peek(end + 1).is("&")) && {
            let close = if self.is_name(end + 2) { end + 3 } else { end + 2 };
            let [mark, after] = [close, close + 1].map(|at| self.peek(at));
            mark.is(")") && (after.is("(") || after.is("[")) || mark.is("[") && &**first == "void"
        };
        let takes_brackets = matches!(&**first, "decltype" | "typeof") || is_mark(first);
        match &*self.peek(end).text {
            "(" => is_grouped || takes_brackets,
            // A variable may have the name of a class that is declared elsewhere.
            "." | "->" | "=" | "==" => false,
            _ => true,
        }
    }

    /// A constructor, destructor or conversion, which has no type before it.
    pub(super) fn sees_special_member(&self) -> bool {
        let (mut at, mut class) = (0, self.class.clone());
        while self.is_name(at) && at < LOOK_AHEAD {
            let end = self.after_arguments(at, self.meaning(at, false)).unwrap_or(at + 1);
            if !self.peek(end).is("::") {
                break;
            }
            (class, at) = (Some(self.peek(at).text.clone()), end + 1);
        }
        let (token, next) = (self.peek(at), self.peek(at + 1));
        class.is_some_and(|class| {
            token.is("~") || token.is("operator") || token.is(&class) && next.is("(")
        })
    }

    pub(super) fn path(&mut self) -> Parsed<Path> {
        self.path_in(None, false)
    }

    /// What follows `.` or `->`.
    pub(super) fn member_path(&mut self) -> Parsed<Path> {
        self.eat("template");
        self.path_in(None, !self.peek(1).is("::"))
    }

    /// In a declarator, the name of `class` stands for its constructor.
    pub(super) fn path_in(&mut self, class: Option<&str>, is_member: bool) -> Parsed<Path> {
        let (is_global, mut owners) = (self.eat("::"), Vec::<Segment>::new());
        loop {
            let class = owners.last().map(|it| &*it.name.text).or(class);
            let last = self.segment(class, is_member || !owners.is_empty())?;
            if !self.eat("::") {
                return Ok(Path { is_global, owners, last });
            }
            if self.sees("*") {
                return self.refuse("Pointers to members are not supported.");
            }
            if owners.len() == limits::TYPE_NESTING {
                return self.refuse("This name has too many parts.");
            }
            owners.push(last);
        }
    }

    fn segment(&mut self, class: Option<&str>, is_member: bool) -> Parsed<Segment> {
        let place = self.peek(0).place;
        let text = if self.eat("operator") {
            self.operator_name()?.into()
        } else if self.eat("~") {
            self.name().map(|_| DESTRUCTOR.into())?
        } else if class.is_some_and(|it| self.sees(it)) && self.peek(1).is("(") {
            self.name().map(|_| CONSTRUCTOR.into())?
        } else {
            let has_arguments = self.after_arguments(0, self.meaning(0, is_member)).is_some();
            let name = self.name()?;
            let arguments = has_arguments.then(|| self.nested(Self::arguments)).transpose()?;
            return Ok(Segment { name, arguments });
        };
        Ok(Segment { name: Name { text, place }, arguments: None })
    }

    /// A conversion's type is left to be read.
    fn operator_name(&mut self) -> Parsed<String> {
        if self.sees("new") || self.sees("delete") {
            return self.refuse("An operator new or delete of your own is not supported.");
        }
        if self.peek(0).kind != Kind::Mark {
            return Ok(CONVERSION.into());
        }
        let mark = self.next().text;
        let close = match &*mark {
            "(" => ")",
            "[" => "]",
            _ => return Ok(format!("operator{mark}")),
        };
        self.expect(close).map(|()| format!("operator{mark}{close}"))
    }

    fn arguments(&mut self) -> Parsed<Vec<Argument>> {
        self.next();
        let mut all = Vec::new();
        while !self.sees(">") && (all.is_empty() || self.eat(",")) {
            all.push(self.argument()?);
        }
        self.close_arguments().map(|()| all)
    }

    pub(super) fn argument(&mut self) -> Parsed<Argument> {
        if self.sees_declaration(0) {
            self.single().map(Argument::Type)
        } else {
            self.sum().map(Argument::Value)
        }
    }

    /// Takes a `>`, which may be half of `>>`.
    pub(super) fn close_arguments(&mut self) -> Parsed<()> {
        if self.sees(">>") {
            self.tokens[self.at].text = ">".into();
            return Ok(());
        }
        self.expect(">")
    }
}
