//! What the checker knows so far: scopes, storage, and the function under way.

use super::symbols::{Closure, Function, Jumps, Record, Scope, ScopeId, ScopeKind, Template};
use super::typed::Typed;
use crate::language::project::in_file;
use crate::language::syntax::{Access, Declaration};
use crate::language::tree::{self, Body, Label, Names, Node, Span, Step};
use crate::language::types::Type;
use crate::limits;
use dotglass_text::{Mistake, Place};
use std::collections::{BTreeMap, HashMap};
use std::{mem::replace, rc::Rc};

pub(super) type Checked<T> = Result<T, Mistake>;

/// The function being checked, or the steps that give the globals their values.
#[derive(Default)]
pub(super) struct Frame {
    /// `None` for the globals' steps.
    pub(super) function: Option<usize>,
    pub(super) body: Body,
    /// The bytes of locals now in scope.
    pub(super) used: usize,
    /// `None` until a lambda's first `return` has told it.
    pub(super) result: Option<Type>,
    pub(super) jumps: Jumps,
    /// The objects in scope that have destructors.
    pub(super) alive: Vec<Typed>,
    /// Where a `return` goes in a constructor or destructor, which has more to do.
    pub(super) end: Option<Label>,
    pub(super) horizon: Option<usize>,
}

#[derive(Default)]
pub(super) struct Checker {
    pub(super) scopes: Vec<Scope>,
    pub(super) scope: ScopeId,
    pub(super) declared: usize,
    /// That of the members now being declared.
    pub(super) access: Access,
    pub(super) natives: Vec<&'static str>,
    pub(super) records: Vec<Rc<Record>>,
    pub(super) templates: Vec<Template>,
    pub(super) instances: usize,
    /// Templates being made inside one another.
    pub(super) instance_depth: usize,
    pub(super) functions: Vec<Function>,
    /// Functions that are defined further down, which Arduino declares ahead.
    pub(super) upcoming: HashMap<Rc<str>, Vec<Rc<Declaration>>>,
    /// Functions whose bodies are still to check. Of the library, only what is used gets here.
    pub(super) wanted: Vec<usize>,
    pub(super) checked: BTreeMap<usize, tree::Function>,
    /// `constexpr` functions that are being worked out.
    pub(super) folding: Vec<usize>,
    pub(super) globals: Vec<u8>,
    /// Equal literals share their bytes.
    pub(super) literals: BTreeMap<Vec<u8>, Span>,
    pub(super) aliases: HashMap<Place, Rc<str>>,
    pub(super) names: Names,
    pub(super) frame: Frame,
    /// The globals' steps, while `frame` is a function's.
    pub(super) start: Frame,
    pub(super) closures: Vec<Closure>,
    /// The last name that was not found, and where.
    pub(super) unknown: Option<(Rc<str>, Place)>,
    pub(super) depth: usize,
    pub(super) spent: usize,
}

impl Checker {
    pub(super) fn new_scope(&mut self, kind: ScopeKind, parent: ScopeId) -> ScopeId {
        let parent = (!self.scopes.is_empty()).then_some(parent);
        self.scopes.push(Scope { kind, parent, names: HashMap::new(), also: Vec::new() });
        self.scopes.len() - 1
    }

    pub(super) fn inside<T>(
        &mut self,
        scope: ScopeId,
        check: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        let outer = replace(&mut self.scope, scope);
        let checked = check(self);
        self.scope = outer;
        checked
    }

    /// A block, at whose end its objects are destroyed.
    pub(super) fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let (used, alive) = (self.frame.used, self.frame.alive.len());
        let block = self.new_scope(ScopeKind::Block, self.scope);
        let checked = self.inside(block, check)?;
        self.destroy_down_to(alive, None)?;
        self.frame.alive.truncate(alive);
        self.frame.used = used;
        Ok(checked)
    }

    /// Checks what belongs to no function, even if one is under way.
    pub(super) fn at_top<T>(&mut self, check: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        if self.frame.function.is_none() {
            return check(self);
        }
        let function = replace(&mut self.frame, std::mem::take(&mut self.start));
        let checked = check(self);
        self.start = replace(&mut self.frame, function);
        checked
    }

    /// Checks a function's body, even if another is under way.
    pub(super) fn in_frame<T>(
        &mut self,
        frame: Frame,
        check: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        let mut outer = replace(&mut self.frame, frame);
        let was_at_top = outer.function.is_none();
        if was_at_top {
            std::mem::swap(&mut outer, &mut self.start);
        }
        let checked = check(self);
        self.frame = if was_at_top { std::mem::take(&mut self.start) } else { outer };
        checked
    }

    /// The parser has limited what is written, but default values and templates can lead back to themselves.
    pub(super) fn deeper<T>(
        &mut self,
        place: Place,
        check: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        self.spend(place)?;
        if self.depth > limits::NESTING + limits::TYPE_NESTING {
            return Err(place.mistake("This nests too deep. Does a default value use itself?"));
        }
        self.depth += 1;
        let checked = check(self);
        self.depth -= 1;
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

    pub(super) fn global(&mut self, size: usize, place: Place) -> Checked<Span> {
        let start = self.globals.len();
        if start + size > limits::GLOBAL_BYTES {
            return Err(
                place.mistake("Globals and text take over 32 KB by here, more than an Uno holds.")
            );
        }
        self.globals.resize(start + size, 0);
        Ok(Span { start: start as u16, size: size as u16 })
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

    pub(super) fn emit_all(&mut self, place: Place, nodes: Vec<Node>) {
        if !nodes.is_empty() {
            self.emit(place, Step::Evaluate(Node::Sequence(nodes)));
        }
    }
}

/// How a message at `here` names another place.
pub(super) fn line_of(other: Place, here: Place) -> String {
    let (file, line) = in_file(other);
    format!("line {line}{}", if file == in_file(here).0 { "" } else { " of another file" })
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
