//! Declaring names, and finding them through scopes, base classes and `::`.

use super::checker::{Checked, Checker, line_of, suggestion};
use super::symbols::{Entry, GLOBAL, ScopeId, ScopeKind, Symbol};
use crate::language::syntax::{Access, Name, Path, Segment};
use crate::language::tree::Node;
use crate::language::types::Type;
use crate::language::unsupported;
use dotglass_text::Mistake;

impl Checker {
    /// `scope` and those around it, innermost first.
    pub(super) fn outwards(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&it| self.scopes[it].parent)
    }

    /// `scope`, its base classes and the namespaces that it uses.
    pub(super) fn reachable(&self, scope: ScopeId) -> Vec<ScopeId> {
        let (mut all, mut next) = (vec![scope], 0);
        while let Some(&scope) = all.get(next) {
            for other in &self.scopes[scope].also {
                all.extend((!all.contains(other)).then_some(other));
            }
            next += 1;
        }
        all
    }

    pub(super) fn find_in(&self, scope: ScopeId, name: &str) -> Option<&Entry> {
        let own = self.scopes[scope].names.get(name);
        if own.is_some() || self.scopes[scope].also.is_empty() {
            return own;
        }
        self.reachable(scope).into_iter().find_map(|it| self.scopes[it].names.get(name))
    }

    /// Each meaning of `name`, nearest first.
    pub(super) fn meanings<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Entry> {
        self.outwards(self.scope).filter_map(move |scope| self.find_in(scope, name))
    }

    /// Bodies are checked last, but only functions may be used above their declarations.
    fn is_visible(&self, entry: &Entry) -> bool {
        let is_variable = matches!(entry.symbol, Symbol::Value(_) | Symbol::Promised(_));
        !is_variable
            || entry.frame.is_some()
            || self.frame.horizon.is_none_or(|it| entry.order <= it)
    }

    pub(super) fn find(&self, name: &str) -> Option<Entry> {
        let is_ordered = |scope: ScopeId| {
            matches!(self.scopes[scope].kind, ScopeKind::Namespace | ScopeKind::File(_))
        };
        let mut all =
            self.outwards(self.scope).filter_map(|scope| Some((scope, self.find_in(scope, name)?)));
        all.find(|(scope, entry)| !is_ordered(*scope) || self.is_visible(entry))
            .map(|it| it.1.clone())
    }

    pub(super) fn declare(&mut self, name: &Name, symbol: Symbol) -> Checked<()> {
        self.declare_in(self.scope, name, symbol)
    }

    pub(super) fn declare_in(
        &mut self,
        scope: ScopeId,
        name: &Name,
        symbol: Symbol,
    ) -> Checked<()> {
        if name.text.is_empty() {
            return Ok(());
        }
        self.declared += 1;
        let (kind, mut order) = (self.scopes[scope].kind, self.declared);
        let mut guard = match kind {
            ScopeKind::Class(class) if self.access != Access::Public => Some((class, self.access)),
            _ => None,
        };
        match (self.scopes[scope].names.get(&name.text), &symbol) {
            (None, _) => {}
            // Overloads share an entry, which is as open as the most open of them.
            (Some(old @ Entry { symbol: Symbol::Functions(_), .. }), Symbol::Functions(_)) => {
                guard = guard.and(old.guard)
            }
            (Some(old @ Entry { symbol: Symbol::Promised(_), .. }), Symbol::Value(_)) => {
                (order, guard) = (old.order, old.guard)
            }
            (
                Some(Entry { symbol: Symbol::Type(old) | Symbol::Enum(old, _), .. }),
                Symbol::Type(new),
            ) if old == new => return Ok(()),
            (
                Some(Entry { symbol: Symbol::Type(Type::Class(..)) | Symbol::Enum(..), .. }),
                Symbol::Value(_) | Symbol::Field(..),
            ) => {}
            (Some(first), _) => {
                let first = line_of(first.place, name.place);
                return Err(name
                    .place
                    .mistake(format!("{} is already declared on {first}.", name.text)));
            }
        }
        let is_local = match &symbol {
            Symbol::Value(it) => {
                kind == ScopeKind::Block
                    && !matches!(it.node, Node::Global(_) | Node::Flash(_) | Node::Constant(_))
            }
            other => matches!(other, Symbol::VariableArray(..)),
        };
        let frame = self.frame.function.filter(|_| is_local);
        let entry = Entry { symbol, place: name.place, order, frame, guard };
        self.scopes[scope].names.insert(name.text.clone(), entry);
        Ok(())
    }

    pub(super) fn unknown(&mut self, Name { text, place }: &Name, what: &str) -> Mistake {
        if let Some(later) = self.meanings(text).next().filter(|it| !self.is_visible(it)) {
            let later = line_of(later.place, *place);
            return place
                .mistake(format!("{text} is not declared until {later}. Move that above."));
        }
        let names = self.outwards(self.scope).flat_map(|it| self.scopes[it].names.keys());
        let hint = suggestion(text, names.map(|it| &**it).filter(|&it| it != &**text));
        self.unknown = Some((text.clone(), *place));
        place.mistake(
            unsupported::name(text).unwrap_or_else(|| format!("{text} is not {what}.{hint}")),
        )
    }

    /// The member `name` of the class or namespace `scope`, which `title` names in a message.
    pub(super) fn member_of(
        &self,
        scope: ScopeId,
        title: &str,
        Name { text, place }: &Name,
    ) -> Checked<Entry> {
        // `::name` reaches the library too.
        let outer = || {
            self.outwards(scope).find_map(|it| self.find_in(it, text)).filter(|_| scope == GLOBAL)
        };
        self.find_in(scope, text).or_else(outer).cloned().ok_or_else(|| {
            let all = self.reachable(scope).into_iter().flat_map(|it| &self.scopes[it].names);
            let hint = suggestion(
                text,
                all.filter(|it| it.1.guard.is_none() && !matches!(it.1.symbol, Symbol::Type(_)))
                    .map(|it| &**it.0),
            );
            place.mistake(format!("{title} has no member {text}.{hint}"))
        })
    }

    pub(super) fn check_access(&self, entry: &Entry, name: &Name) -> Checked<()> {
        let Some((class, access)) = entry.guard else { return Ok(()) };
        let is_inside = self.outwards(self.scope).any(|scope| match self.scopes[scope].kind {
            ScopeKind::Class(own) => {
                own == class || access == Access::Protected && self.kinship(own, class).is_some()
            }
            _ => false,
        });
        // Who the friends are is not kept, so a class with any is open to all.
        if is_inside || self.records[class].has_friends {
            return Ok(());
        }
        let (word, class) = (
            if access == Access::Private { "private" } else { "protected" },
            &self.records[class].name,
        );
        Err(name.place.mistake(format!(
            "{} is {word} in {class}. Declare it after public: to use it here.",
            name.text
        )))
    }

    /// What the last name of `path` stands for, if it is declared. A class template is made into its class.
    pub(super) fn lookup(&mut self, path: &Path) -> Checked<Option<Entry>> {
        let mut scope = path.is_global.then(|| (GLOBAL, "The sketch".into()));
        for owner in &path.owners {
            let found = self.segment(scope, owner, true)?;
            let found =
                found.ok_or_else(|| self.unknown(&owner.name, "a known class or namespace"))?;
            scope = Some((self.scope_of(&found.symbol, &owner.name)?, owner.name.text.clone()));
        }
        self.segment(scope, &path.last, false)
    }

    fn segment(
        &mut self,
        scope: Option<(ScopeId, std::rc::Rc<str>)>,
        segment: &Segment,
        is_owner: bool,
    ) -> Checked<Option<Entry>> {
        let Segment { name, arguments } = segment;
        let is_scope = |it: &&Entry| {
            matches!(
                it.symbol,
                Symbol::Type(_)
                    | Symbol::Enum(..)
                    | Symbol::Namespace(_)
                    | Symbol::ClassTemplate(_)
            )
        };
        let found = match scope {
            Some((scope, title)) => Some(self.member_of(scope, &title, name)?),
            None if is_owner => self.meanings(&name.text).find(is_scope).cloned(),
            None => self.find(&name.text).or_else(|| self.declare_ahead(name)),
        };
        let Some(entry) = found else { return Ok(None) };
        self.check_access(&entry, name)?;
        let template = match &entry.symbol {
            Symbol::ClassTemplate(template) => Some(*template),
            Symbol::Type(Type::Class(class, _)) => {
                self.records[*class].origin.as_ref().map(|it| it.0)
            }
            _ => None,
        };
        let (Some(template), Some(written)) = (template, arguments) else { return Ok(Some(entry)) };
        let arguments = self.template_arguments(written)?;
        let symbol = Symbol::Type(self.class_instance(template, arguments, name.place)?);
        Ok(Some(Entry { symbol, ..entry }))
    }

    fn scope_of(&self, symbol: &Symbol, name: &Name) -> Checked<ScopeId> {
        match symbol {
            Symbol::Namespace(scope) | Symbol::Enum(_, scope) => Ok(*scope),
            Symbol::Type(Type::Class(class, _)) => Ok(self.records[*class].scope),
            _ => Err(name
                .place
                .mistake(format!("{} is not a class, a namespace or an enum.", name.text))),
        }
    }

    /// The class or namespace that `path` names.
    pub(super) fn named_scope(&mut self, path: &Path) -> Checked<ScopeId> {
        let name = &path.last.name;
        let entry = match path.only_name() {
            Some(_) => self.segment(None, &path.last, true)?,
            None => self.lookup(path)?,
        };
        let entry = entry.ok_or_else(|| self.unknown(name, "a known class or namespace"))?;
        self.scope_of(&entry.symbol, name)
    }

    pub(super) fn named_type(&mut self, path: &Path) -> Checked<Type> {
        let name = &path.last.name;
        let entry = match path.only_name() {
            Some(_) => self.segment(None, &path.last, true)?,
            None => self.lookup(path)?,
        };
        // A variable may have taken the name of its class.
        let entry = entry.or_else(|| self.find(&format!("class {}", name.text)));
        match entry.map(|it| it.symbol) {
            Some(Symbol::Type(of) | Symbol::Enum(of, _)) => Ok(of),
            Some(Symbol::ClassTemplate(_)) => Err(name
                .place
                .mistake(format!("{} is a template, so it needs < > after it.", name.text))),
            _ => Err(self.unknown(name, "a known type")),
        }
    }
}
