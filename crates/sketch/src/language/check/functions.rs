//! Declaring and defining functions.

use super::checker::{Checked, Checker, line_of};
use super::symbols::{Callee, Definition, Function, GLOBAL, LIBRARY, ScopeId, ScopeKind, Symbol};
use super::typed::Typed;
use crate::language::syntax::{Body, CONVERSION, Declarator, Head, Layer, Marks, Name};
use crate::language::tree::Node;
use crate::language::types::{Signature, Type};
use crate::limits;
use dotglass_text::Place;
use std::rc::Rc;

/// A bit for each parameter that points or refers to what is const, and the lowest for the object.
fn constness(head: &Head) -> u64 {
    let all =
        head.parameters.iter().map(|it| it.marks.is_const && !it.declarators[0].layers.is_empty());
    all.chain([head.is_const]).fold(0, |bits, is_const| bits << 1 | u64::from(is_const))
}

impl Checker {
    /// A function as `declarator` has it, which no scope knows yet.
    pub(super) fn new_function(
        &self,
        marks: Marks,
        declarator: &Declarator,
        signature: Rc<Signature>,
        class: Option<usize>,
    ) -> Checked<Function> {
        let Some(Layer::Function(head)) = declarator.layers.last() else {
            return Err(declarator
                .name
                .place
                .mistake("Declare a function with its parameters in ( )."));
        };
        Ok(Function {
            constness: constness(head),
            class: class.filter(|_| !marks.is_static),
            is_explicit: marks.is_explicit,
            is_constexpr: marks.is_constexpr,
            stand_in: head.stand_in,
            defaults: head.parameters.clone(),
            ..Function::new(declarator.name.clone(), signature, self.scope)
        })
    }

    pub(super) fn have_same_parameters(&self, a: Callee, b: Callee) -> bool {
        let (Callee::Function(a), Callee::Function(b)) = (a, b) else { return a == b };
        self.functions[a].signature.parameters == self.functions[b].signature.parameters
    }

    /// The functions that a new one of this name in `scope` joins. The sketch's join the library's.
    pub(super) fn overloads_in(&self, scope: ScopeId, name: &str) -> Vec<Callee> {
        let outer: &[ScopeId] = match self.scopes[scope].kind {
            ScopeKind::File(_) => &[GLOBAL, LIBRARY],
            _ if scope == GLOBAL => &[LIBRARY],
            _ => &[],
        };
        match [scope]
            .iter()
            .chain(outer)
            .find_map(|&it| self.scopes[it].names.get(name))
            .map(|it| &it.symbol)
        {
            Some(Symbol::Functions(all)) => all.clone(),
            _ => Vec::new(),
        }
    }

    /// Declares a function in `scope`, or finds that it is declared there already.
    pub(super) fn declare_function(
        &mut self,
        scope: ScopeId,
        new: Function,
        is_repeat: bool,
    ) -> Checked<usize> {
        let name = new.name.clone();
        let mut all = self.overloads_in(scope, &name.text);
        let is_alike = |old: &Function| {
            old.signature.parameters == new.signature.parameters
                && (&*name.text != CONVERSION || old.signature == new.signature)
        };
        let is_own = |old: &Function| {
            old.is_of_library() == new.is_of_library() && (is_repeat || old.class == new.class)
        };
        let alike = |it: &Callee| {
            if let &Callee::Function(index) = it {
                Some(index).filter(|&it| is_alike(&self.functions[it]))
            } else {
                None
            }
        };
        let earlier = Vec::from_iter(all.iter().filter_map(alike));
        // A file's static function is not that of the same name in another file.
        let is_elsewhere = !self.scopes[scope].names.contains_key(&name.text);
        let same = earlier.iter().find(|&&it| {
            !is_elsewhere
                && is_own(&self.functions[it])
                && self.functions[it].constness == new.constness
        });
        if let Some(&index) = same {
            let first = &mut self.functions[index];
            if first.signature != new.signature {
                let first = line_of(first.name.place, name.place);
                return Err(name
                    .place
                    .mistake(format!("{} has another result type on {first}.", name.text)));
            }
            if new.arity().start() < first.arity().start() {
                first.defaults = new.defaults;
            }
            first.stand_in = first.stand_in.or(new.stand_in);
            return Ok(index);
        }
        if is_repeat {
            return Err(name
                .place
                .mistake(format!("No declaration matches {} with these parameters.", name.text)));
        }
        // It takes the place of the library's, or of a base class's.
        all.retain(|it| alike(it).is_none_or(|it| !is_elsewhere && is_own(&self.functions[it])));
        self.functions.push(new);
        let index = self.functions.len() - 1;
        self.add_overload(scope, &name, all, Callee::Function(index)).map(|()| index)
    }

    pub(super) fn add_overload(
        &mut self,
        scope: ScopeId,
        name: &Name,
        mut all: Vec<Callee>,
        new: Callee,
    ) -> Checked<()> {
        if all.len() >= limits::OVERLOADS {
            return Err(name.place.mistake("There are too many functions of this name."));
        }
        all.push(new);
        self.declare_in(scope, name, Symbol::Functions(all))
    }

    /// Gives a function its body, whose names are looked up from the present scope.
    pub(super) fn define(
        &mut self,
        index: usize,
        declarator: &Declarator,
        body: &Rc<Body>,
    ) -> Checked<()> {
        let Name { text, place } = &declarator.name;
        let is_made =
            self.outwards(self.scope).any(|it| self.scopes[it].kind == ScopeKind::Template)
                && self.instance_depth > 0;
        let is_eager = place.line > 0 && !is_made;
        let definition = Definition {
            parameters: declarator.head().map(|it| it.parameters.clone()).unwrap_or_default(),
            body: body.clone(),
            home: self.scope,
            horizon: if is_eager { self.declared } else { usize::MAX },
        };
        if self.functions[index].definition.replace(definition).is_some() {
            let first = line_of(self.functions[index].name.place, *place);
            return Err(place.mistake(format!("{text} is defined twice. The first is on {first}.")));
        }
        if is_eager {
            self.want(index, *place);
        }
        Ok(())
    }

    pub(super) fn want(&mut self, index: usize, place: Place) {
        if self.functions[index].first_use.is_none() {
            self.functions[index].first_use = Some(place);
            self.wanted.push(index);
        }
    }

    pub(super) fn function_value(
        &mut self,
        Name { text, place }: &Name,
        all: &[Callee],
    ) -> Checked<Typed> {
        let is_own = |it: &&Callee| matches!(it, Callee::Function(index) if !self.functions[*index].is_of_library());
        let own = Vec::from_iter(all.iter().filter(is_own).copied());
        let &[Callee::Function(index)] = (if own.is_empty() { all } else { &own }) else {
            return Err(place.mistake(format!(
                "There are several functions {text}. Did you mean to call one?"
            )));
        };
        if self.functions[index].class.is_some() {
            return Err(place.mistake(format!("{text} needs ( ) after it to be called.")));
        }
        self.want(index, *place);
        Ok(self.address_of_function(index))
    }

    pub(super) fn address_of_function(&self, index: usize) -> Typed {
        Typed::at(
            Node::Constant(index as i64 + 1),
            Type::Function(self.functions[index].signature.clone()),
        )
    }
}
