//! What stands in a file or a namespace.

use super::checker::{Checked, Checker};
use super::symbols::{Entry, GLOBAL, ScopeId, ScopeKind, Symbol};
use crate::language::project::in_file;
use crate::language::syntax::{Declaration, Item, Name, Path};
use crate::language::tree::Node;
use crate::language::types::Type;

impl Checker {
    pub(super) fn item(&mut self, item: &Item) -> Checked<()> {
        match item {
            Item::Declare(declaration, body) => self.declaration(declaration, body.as_ref()),
            Item::Template(template) => self.declare_template(template),
            Item::Namespace(name, items) => {
                let scope = self.namespace(name)?;
                self.inside(scope, |checker| items.iter().try_for_each(|item| checker.item(item)))
            }
            Item::UseNamespace(path) => {
                let used = self.named_scope(path)?;
                let also = &mut self.scopes[self.scope].also;
                also.extend((!also.contains(&used)).then_some(used));
                Ok(())
            }
            Item::Use(path) => self.use_name(path),
            Item::Assert(condition) => match self.test(condition)? {
                Node::Constant(0) => {
                    Err(condition.place.mistake("This static_assert does not hold."))
                }
                _ => Ok(()),
            },
            // Only a class has these, and it reads them itself.
            Item::Access(_) | Item::Friend(_) => Ok(()),
        }
    }

    fn namespace(&mut self, name: &Name) -> Checked<ScopeId> {
        if name.text.is_empty() {
            return Ok(self.scope);
        }
        let outer = self.shared_scope();
        if let Some(Entry { symbol: Symbol::Namespace(scope), .. }) =
            self.scopes[outer].names.get(&name.text)
        {
            let scope = *scope;
            // A `.cpp` file that adds to a namespace uses its own names there.
            let is_private = outer != self.scope && !self.scopes[scope].also.contains(&self.scope);
            self.scopes[scope].also.extend(is_private.then_some(self.scope));
            return Ok(scope);
        }
        let scope = self.new_scope(ScopeKind::Namespace, self.scope);
        self.declare_in(outer, name, Symbol::Namespace(scope)).map(|()| scope)
    }

    fn use_name(&mut self, path: &Path) -> Checked<()> {
        let name = &path.last.name;
        let found = self.lookup(path)?.ok_or_else(|| self.unknown(name, "declared"))?;
        let own = self.scopes[self.scope].names.get(&name.text).map(|it| it.symbol.clone());
        let symbol = match (found.symbol, own) {
            (Symbol::Functions(used), Some(Symbol::Functions(mut all))) => {
                let is_new = |new: &_| all.iter().all(|old| !self.have_same_parameters(*old, *new));
                let used = Vec::from_iter(used.into_iter().filter(is_new));
                all.extend(used);
                Symbol::Functions(all)
            }
            (Symbol::Type(Type::Class(..)), _)
                if path.owners.last().is_some_and(|it| it.name.text == name.text) =>
            {
                return Err(name
                    .place
                    .mistake("Inheriting constructors with using is not supported."));
            }
            (symbol, _) => symbol,
        };
        self.declare(name, symbol)
    }

    /// The scope, or for a `.cpp` file's the one that all files share.
    pub(super) fn shared_scope(&self) -> ScopeId {
        if let ScopeKind::File(_) = self.scopes[self.scope].kind { GLOBAL } else { self.scope }
    }

    /// Where `name` is declared. A `.cpp` file keeps what `is_private`, unless a header has it.
    pub(super) fn scope_for(&self, name: &Name, is_private: bool) -> ScopeId {
        let is_own = self.scopes[self.scope].kind == ScopeKind::File(in_file(name.place).0);
        if is_own && is_private { self.scope } else { self.shared_scope() }
    }

    /// Notes the functions that `items` define, as Arduino writes a declaration for each.
    pub(super) fn look_ahead(&mut self, items: &[Item]) {
        for item in items {
            if let Item::Declare(declaration, Some(_)) = item
                && let Declaration { declarators, .. } = &**declaration
                && declarators[0].owner.is_none()
            {
                self.upcoming
                    .entry(declarators[0].name.text.clone())
                    .or_default()
                    .push(declaration.clone());
            }
        }
    }

    /// Declares the functions `name` now, if a global needs them before their definitions.
    pub(super) fn declare_ahead(&mut self, name: &Name) -> Option<Entry> {
        for declaration in self.upcoming.remove(&name.text)? {
            self.inside(GLOBAL, |checker| checker.declaration(&declaration, None)).ok()?;
        }
        self.find(&name.text)
    }
}
