//! What the checker knows so far: names in scope, storage, and the function under way.

use super::symbols::{Function, Jumps, Record, Scope, Symbol};
use super::typed::Typed;
use crate::language::syntax::Name;
use crate::language::tree::{Body, Label, Node, Span, Step};
use crate::language::types::{DEVICES, Type};
use crate::language::unsupported;
use crate::limits;
use dotglass_text::{Mistake, Place};
use std::rc::Rc;

pub(super) type Checked<T> = Result<T, Mistake>;

/// The function being checked.
#[derive(Default)]
pub(super) struct Frame {
    pub(super) body: Body,
    /// The bytes of locals now in scope.
    pub(super) used: usize,
    pub(super) result: Option<Type>,
    pub(super) jumps: Jumps,
}

#[derive(Default)]
pub(super) struct Checker {
    /// The library's names, the sketch's globals, then blocks.
    pub(super) scopes: Vec<Scope>,
    pub(super) natives: Vec<&'static str>,
    pub(super) headers: Vec<&'static str>,
    pub(super) records: Vec<Option<Rc<Record>>>,
    pub(super) functions: Vec<Function>,
    /// Functions whose bodies are still to check. Of the library, only what is used gets here.
    pub(super) wanted: Vec<usize>,
    pub(super) globals: Vec<u8>,
    pub(super) frame: Frame,
    pub(super) depth: usize,
    pub(super) spent: usize,
}

impl Checker {
    pub(super) fn find(&self, name: &str) -> Option<&(Symbol, Place)> {
        self.scopes.iter().rev().find_map(|scope| scope.get(name))
    }

    pub(super) fn declare(&mut self, name: &Name, symbol: Symbol) -> Checked<()> {
        let Some(scope) = self.scopes.last_mut().filter(|_| !name.text.is_empty()) else {
            return Ok(());
        };
        match (scope.insert(name.text.clone(), (symbol.clone(), name.place)), symbol) {
            (None, _) | (Some((Symbol::Functions(_), _)), Symbol::Functions(_)) => Ok(()),
            (Some((Symbol::Type(old), _)), Symbol::Type(new)) if old == new => Ok(()),
            (Some((Symbol::Type(Type::Struct(..)), _)), Symbol::Value(_)) => Ok(()),
            (Some((_, first)), _) => Err(name
                .place
                .mistake(format!("{} is already declared on line {}.", name.text, first.line))),
        }
    }

    pub(super) fn unknown(&self, name: &str, place: Place, what: &str) -> Mistake {
        let names = self.scopes.iter().flat_map(Scope::keys).map(|it| &**it);
        let names = names.chain(DEVICES.map(|classes| classes[0])).chain(["String"]);
        let hint = suggestion(name, names.filter(|it| it.contains("::") == name.contains("::")));
        place.mistake(
            unsupported::name(name).unwrap_or_else(|| format!("{name} is not {what}.{hint}")),
        )
    }

    pub(super) fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let used = self.frame.used;
        self.scopes.push(Scope::new());
        let checked = check(self);
        self.scopes.pop();
        self.frame.used = used;
        checked
    }

    pub(super) fn spend(&mut self, place: Place) -> Checked<()> {
        self.spent += 1;
        if self.spent > limits::EXPANSION {
            return Err(
                place.mistake("The sketch has over a million parts by here, which is too many.")
            );
        }
        Ok(())
    }

    pub(super) fn global(&mut self, size: usize, place: Place) -> Checked<Node> {
        let start = self.globals.len();
        if start + size > limits::GLOBAL_BYTES {
            return Err(
                place.mistake("Globals and text take over 32 KB by here, more than an Uno holds.")
            );
        }
        self.globals.resize(start + size, 0);
        Ok(Node::Global(Span { start: start as u16, size: size as u16 }))
    }

    pub(super) fn local(&mut self, size: usize, place: Place) -> Checked<Span> {
        let start = self.frame.used;
        if start + size > limits::STACK_BYTES {
            return Err(
                place.mistake("This function's variables take over 16 KB. An Uno has 2 KB.")
            );
        }
        self.frame.used += size;
        self.frame.body.frame_size = self.frame.body.frame_size.max(self.frame.used);
        Ok(Span { start: start as u16, size: size as u16 })
    }

    pub(super) fn temporary(&mut self, of: &Type, place: Place) -> Checked<Typed> {
        let size = self.size_of(of, place)?;
        Ok(Typed::at(Node::Local(self.local(size, place)?), of.clone()))
    }

    pub(super) fn label(&mut self) -> Label {
        self.frame.body.label_count += 1;
        self.frame.body.label_count - 1
    }

    pub(super) fn emit(&mut self, place: Place, step: Step) {
        self.frame.body.steps.push((place, step));
    }
}

/// " Did you mean …?", if one of `names` is close to `name`.
pub(super) fn suggestion<'a>(name: &str, names: impl Iterator<Item = &'a str>) -> String {
    let (lower, tolerance) = (name.to_ascii_lowercase(), (name.len() / 3).min(2));
    let near = names.filter(|it| {
        name.len() < 40 && it.len().abs_diff(name.len()) <= 2 && !it.starts_with("__")
    });
    let best = near.map(|it| (strsim::osa_distance(&lower, &it.to_ascii_lowercase()), it)).min();
    best.filter(|it| it.0 <= tolerance)
        .map_or(String::new(), |it| format!(" Did you mean {}?", it.1))
}
