//! Variables and type names.

use super::checker::{Checked, Checker};
use super::initialisers::{Leaf, Leaves, Slot};
use super::symbols::{Entry, ScopeId, ScopeKind, Symbol};
use super::typed::{Role, Typed};
use crate::language::arithmetic::Operator;
use crate::language::syntax::{
    Base, Body, Declaration, Declarator, Form, Initialiser, Layer, Marks, Name,
};
use crate::language::tree::{Action, Node, Step};
use crate::language::types::{BOOL, SIZE, Signature, Type};
use crate::limits;
use dotglass_text::Place;
use std::rc::Rc;

impl Checker {
    /// With a `body`, it defines a function.
    pub(super) fn declaration(
        &mut self,
        declaration: &Rc<Declaration>,
        body: Option<&Rc<Body>>,
    ) -> Checked<()> {
        let Declaration { base, declarators, .. } = &**declaration;
        if matches!(base, Base::Auto) && declarators.iter().all(|it| it.head().is_none()) {
            return declarators.iter().try_for_each(|declarator| match &declarator.initialiser {
                Some(Initialiser::Value(value)) => {
                    let value = self.expression(value)?;
                    self.variable_from(declaration, declarator, value)
                }
                _ => self.base_type(base, declarator.name.place).map(drop),
            });
        }
        let of = self.declared_base(declaration)?;
        if let (ScopeKind::Class(class), Base::Class(inner), Type::Class(made, _), []) =
            (self.scopes[self.scope].kind, base, &of, &declarators[..])
            && inner.name.text.is_empty()
        {
            return self.adopt_fields(class, *made, inner.name.place);
        }
        for (at, declarator) in declarators.iter().enumerate() {
            // With -fpermissive, a member may have its own class before its name.
            let owner = declarator.owner.as_ref().map(|it| self.named_scope(it)).transpose()?;
            match owner.filter(|&it| it != self.scope) {
                None => self.declarator(declaration, at, of.clone(), None, body)?,
                Some(owner) => {
                    // The rest of it sees the members of its class, and then what is known here.
                    let view = self.new_scope(ScopeKind::Template, self.scope);
                    let class = self.new_scope(self.scopes[owner].kind, view);
                    self.scopes[class].also.push(owner);
                    self.scopes[view].also = Vec::from_iter(
                        self.outwards(owner)
                            .skip(1)
                            .take_while(|&it| !self.outwards(self.scope).any(|own| own == it)),
                    );
                    self.inside(class, |checker| {
                        checker.declarator(declaration, at, of.clone(), Some(owner), body)
                    })?;
                }
            }
        }
        Ok(())
    }

    /// `owner` is the class or namespace that stands before its name.
    fn declarator(
        &mut self,
        declaration: &Rc<Declaration>,
        at: usize,
        base: Type,
        owner: Option<ScopeId>,
        body: Option<&Rc<Body>>,
    ) -> Checked<()> {
        let (marks, declarator) = (declaration.marks, &declaration.declarators[at]);
        let Declarator { name, layers, initialiser, .. } = declarator;
        if self.variable_array(&base, marks, declarator)? {
            return Ok(());
        }
        let class = match self.scopes[self.scope].kind {
            ScopeKind::Class(class) if owner.is_none() => Some(class),
            _ => None,
        };
        match (self.layered(base, layers, name.place)?, class) {
            (_, _) if marks.is_typedef && body.is_some() => {
                Err(name.place.mistake("A typedef cannot have a body."))
            }
            (of, _) if marks.is_typedef => self.declare_alias(declaration, declarator, of),
            (Type::Function(signature), _) => {
                self.function_declarator(marks, declarator, signature, owner, body)
            }
            (Type::Void, _) => Err(name.place.mistake(format!(
                "{} cannot be a void variable. For a function, add () and its parameters' types.",
                name.text
            ))),
            (of, Some(class)) if !marks.is_static => self.add_field(class, declaration, at, of),
            (of, _) if initialiser.is_none() && (marks.is_extern || class.is_some()) => {
                self.promise(marks, declarator, of)?;
                self.bring_into_block(name)
            }
            (Type::Reference(_), _) if initialiser.is_none() => {
                Err(name.place.mistake("A reference needs = and what it refers to."))
            }
            (of, _) => {
                // `constexpr` members have their values already, and are defined again with none.
                let earlier = owner.and_then(|it| self.scopes[it].names.get(&name.text));
                if initialiser.is_none()
                    && earlier.is_some_and(|it| matches!(it.symbol, Symbol::Value(_)))
                {
                    return Ok(());
                }
                let (of, leaves) = self.initialiser(of, initialiser.as_ref(), name.place)?;
                self.variable(marks, declarator, of, leaves, owner)
            }
        }
    }

    /// The name for a nameless enum reaches its values through `::` too.
    fn declare_alias(
        &mut self,
        declaration: &Declaration,
        Declarator { name, layers, .. }: &Declarator,
        of: Type,
    ) -> Checked<()> {
        let symbol = match &declaration.base {
            Base::Enum { name: own, is_scoped: false, .. }
                if layers.is_empty() && own.text != name.text =>
            {
                Symbol::Enum(of, self.scope_for(name, true))
            }
            _ => Symbol::Type(of),
        };
        self.declare_in(self.scope_for(name, true), name, symbol)
    }

    fn function_declarator(
        &mut self,
        marks: Marks,
        declarator: &Declarator,
        signature: Rc<Signature>,
        owner: Option<ScopeId>,
        body: Option<&Rc<Body>>,
    ) -> Checked<()> {
        let (scope, class) = match (owner, self.scopes[self.scope].kind) {
            (Some(owner), _) => (owner, None),
            (_, ScopeKind::Class(class)) => (self.scope, Some(class)),
            // It is the same function as that outside.
            (_, ScopeKind::Block) => (self.enclosing_namespace(), None),
            _ => {
                let is_declared_here =
                    self.scopes[self.scope].names.contains_key(&declarator.name.text);
                (self.scope_for(&declarator.name, marks.is_static || is_declared_here), None)
            }
        };
        let (function, count) =
            (self.new_function(marks, declarator, signature, class)?, self.functions.len());
        let index = self.declare_function(scope, function, owner.is_some())?;
        if let Some(class) = class.filter(|_| index == count) {
            self.add_method(class, index, marks.is_virtual)?;
        }
        body.map_or(Ok(()), |body| self.define(index, declarator, body))
    }

    fn enclosing_namespace(&self) -> ScopeId {
        self.outwards(self.scope)
            .find(|&it| self.scopes[it].kind == ScopeKind::Namespace)
            .unwrap_or(self.scope)
    }

    /// A function that stands in a class and is no member of it.
    pub(super) fn friend(
        &mut self,
        declaration: &Declaration,
        body: Option<&Rc<Body>>,
    ) -> Checked<()> {
        let (declarator, scope) = (&declaration.declarators[0], self.enclosing_namespace());
        let Type::Function(signature) = self.single_type(declaration)? else { return Ok(()) };
        let function = self.new_function(declaration.marks, declarator, signature, None)?;
        let index = self.declare_function(scope, function, false)?;
        body.map_or(Ok(()), |body| self.define(index, declarator, body))
    }

    /// Gives a variable its bytes now, as others may use it before its definition.
    fn promise(&mut self, marks: Marks, declarator: &Declarator, of: Type) -> Checked<()> {
        let name = &declarator.name;
        let scope = if self.scopes[self.scope].kind == ScopeKind::Block {
            self.enclosing_namespace()
        } else {
            self.shared_scope()
        };
        let is_library_object = marks.is_extern
            && self.find(&name.text).is_some_and(|it| {
                it.place.line == 0 && matches!(&it.symbol, Symbol::Value(it) if it.of == of)
            });
        if self.scopes[scope].names.contains_key(&name.text) || is_library_object {
            return Ok(());
        }
        let span = self.global(self.size_of(&of, name.place).unwrap_or(1), name.place)?;
        let address = if marks.is_in_flash { Node::Flash(span) } else { Node::Global(span) };
        let variable = self.named(
            Typed { is_const: is_const(marks, declarator), ..Typed::at(address, of) },
            name.place,
        )?;
        self.declare_in(scope, name, Symbol::Promised(variable))
    }

    /// An `extern` in a function names a global, even one that is defined further down.
    fn bring_into_block(&mut self, name: &Name) -> Checked<()> {
        let global = self.scopes[self.enclosing_namespace()].names.get(&name.text);
        match global.map(|it| it.symbol.clone()) {
            Some(symbol) if self.scopes[self.scope].kind == ScopeKind::Block => {
                self.declare(name, symbol)
            }
            _ => Ok(()),
        }
    }

    /// A variable whose one value is already checked: an `auto`, or a `for`'s element.
    pub(super) fn variable_from(
        &mut self,
        declaration: &Declaration,
        declarator: &Declarator,
        value: Typed,
    ) -> Checked<()> {
        let (place, layers) = (declarator.name.place, &declarator.layers);
        let of = match (&declaration.base, layers.last()) {
            (Base::Auto, Some(Layer::Reference)) => Type::Reference(value.of.clone().into()),
            (Base::Auto, _) => value.of.decayed(),
            _ => self.single_type(declaration)?,
        };
        let leaf = self.leaf_from(value, &of, place)?;
        self.variable(declaration.marks, declarator, of, vec![(Slot::at(0), leaf)], None)
    }

    fn variable(
        &mut self,
        marks: Marks,
        declarator: &Declarator,
        of: Type,
        leaves: Leaves,
        owner: Option<ScopeId>,
    ) -> Checked<()> {
        let name = &declarator.name;
        let (place, is_in_function) = (name.place, self.frame.function.is_some());
        let (size, is_const) = (self.size_of(&of, place)?, is_const(marks, declarator));
        let is_promised = |scope: ScopeId| {
            matches!(
                self.scopes[scope].names.get(&name.text),
                Some(Entry { symbol: Symbol::Promised(_), .. })
            )
        };
        let is_private =
            marks.is_static || is_const && !marks.is_extern && !is_promised(self.shared_scope());
        let scope = owner.unwrap_or(self.scope_for(name, is_private));
        let span = match self.scopes[scope].names.get(&name.text).map(|it| &it.symbol) {
            Some(Symbol::Promised(Typed {
                node: Node::Global(span) | Node::Flash(span), ..
            })) if usize::from(span.size) == size => *span,
            _ if is_in_function && !marks.is_static => self.local(size, place)?,
            _ => self.global(size, place)?,
        };
        let address =
            if is_in_function && !marks.is_static { Node::Local(span) } else { Node::Global(span) };
        let known = match leaves.first() {
            Some((_, Leaf::Value(value))) if is_const && of.number().is_some() => value.known(),
            _ => None,
        };
        let stores = self.fill(&address, &of, leaves, place)?;
        let done = self.label();
        if is_in_function && marks.is_static && !stores.is_empty() {
            let has_run = Typed::at(Node::Global(self.global(1, place)?), BOOL);
            let is_first = self.not(has_run.clone(), place)?;
            self.emit(place, Step::JumpUnless(is_first.node.clone(), done));
            let mark = self.store(has_run, is_first, place)?;
            self.emit(place, Step::Evaluate(mark.node));
        }
        self.emit_all(place, stores);
        self.emit(place, Step::Label(done));
        let mut variable = Typed { role: Role::Stored(known), is_const, ..Typed::at(address, of) };
        match variable.node {
            Node::Local(_) => self.keep_alive(&variable),
            _ if marks.is_in_flash => variable.node = Node::Flash(span),
            _ if variable.of.class().is_some() && place.line > 0 => {
                _ = self.names.objects.insert(span.start, name.text.clone())
            }
            _ => {}
        }
        let variable = self.named(variable, place)?;
        self.declare_in(scope, name, Symbol::Value(variable))
    }

    /// What a variable's name stands for: itself, or what it refers to.
    pub(super) fn named(&mut self, variable: Typed, place: Place) -> Checked<Typed> {
        let (Type::Reference(referred), is_const) = (variable.of.clone(), variable.is_const) else {
            return Ok(variable);
        };
        Ok(Typed { is_const, ..Typed::at(self.load(variable, place)?.node, (*referred).clone()) })
    }

    /// GCC lets a local array's length be a variable. Returns whether this is such an array.
    fn variable_array(
        &mut self,
        base: &Type,
        marks: Marks,
        declarator: &Declarator,
    ) -> Checked<bool> {
        let place = declarator.name.place;
        let is_local = self.frame.function.is_some()
            && !marks.is_static
            && !marks.is_extern
            && !marks.is_typedef;
        let ([inner @ .., Layer::Array(Some(length))], true) = (&declarator.layers[..], is_local)
        else {
            return Ok(false);
        };
        let length = self.expression(length)?;
        if length.known().is_some() {
            return Ok(false);
        }
        if let Some(Initialiser::Value(value)) = &declarator.initialiser
            && !matches!(&value.form, Form::List(items) if items.iter().all(|it| matches!(it.form, Form::Number(0, _))))
            && !matches!(&value.form, Form::Text(text) if text.is_empty())
        {
            return Err(place
                .mistake("An array with values needs a constant length. Use const or #define."));
        }
        let (element, mut first) = (self.layered(base.clone(), inner, place)?, Vec::new());
        let stride = self.size_of(&element, place)?;
        let length = self.convert(length, &SIZE, place)?;
        let length = self.keep(length, &mut first, place)?;
        let room = Node::Local(self.local(limits::VARIABLE_ARRAY_BYTES, place)?);
        let operands = vec![
            Node::Apply(Action::Clear, place, vec![room]),
            self.load(length.clone(), place)?.node,
        ];
        let fitted = Typed::value(
            Node::Apply(Action::Fit(stride as u16), place, operands),
            element.pointer(),
        );
        let pointer = Typed { is_const: true, ..self.keep(fitted, &mut first, place)? };
        self.emit(place, Step::Evaluate(Node::Sequence(first)));
        let size = self.binary(
            Operator::Multiply,
            length,
            Typed::value(Node::Constant(stride as i64), SIZE),
            place,
        )?;
        self.declare(&declarator.name, Symbol::VariableArray(pointer, size)).map(|()| true)
    }
}

/// Whether the variable itself is constant, and not only what it points at.
pub fn is_const(marks: Marks, declarator: &Declarator) -> bool {
    let pointer = declarator.layers.iter().rev().find_map(|layer| match layer {
        Layer::Pointer { is_const } => Some(*is_const),
        _ => None,
    });
    pointer.unwrap_or(marks.is_const)
}
