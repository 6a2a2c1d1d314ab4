//! Templates: each use checks the written declaration afresh, with its parameters bound.

use super::checker::{Checked, Checker};
use super::symbols::{Argument, Callee, ScopeId, ScopeKind, Symbol, Template};
use super::typed::Typed;
use crate::language::arithmetic::Number;
use crate::language::syntax::{
    self, Base, Declaration, Expression, Form, Layer, Path, TemplateParameter,
};
use crate::language::types::Type;
use crate::limits;
use dotglass_text::Place;
use std::rc::Rc;

/// What the arguments of a call say that a template's parameters are.
struct Deduction<'a> {
    parameters: &'a [TemplateParameter],
    found: Vec<Option<Argument>>,
    /// So many were written in `< >`.
    given: usize,
    is_at_odds: bool,
}

impl Deduction<'_> {
    fn note(&mut self, path: &Path, argument: Argument) {
        let name = path.only_name().map(|it| &it.text);
        let at = self.parameters.iter().position(|it| Some(&it.name.text) == name);
        if let Some(at) = at.filter(|&at| at >= self.given) {
            self.is_at_odds |= *self.found[at].get_or_insert(argument.clone()) != argument;
        }
    }

    fn note_number(&mut self, written: &Expression, value: i64) {
        if let Form::Name(path) = &written.form {
            self.note(path, Argument::Number(value));
        }
    }
}

impl Checker {
    pub(super) fn declare_template(&mut self, written: &Rc<syntax::Template>) -> Checked<()> {
        let Declaration { base, declarators, .. } = &*written.declaration;
        let class = if let ScopeKind::Class(class) = self.scopes[self.scope].kind {
            Some(class)
        } else {
            None
        };
        let new = Template {
            written: written.clone(),
            home: self.scope,
            class,
            instances: Vec::new(),
            members: Vec::new(),
        };
        let (scope, index) = (self.shared_scope(), self.templates.len());
        let (name, owner) = match (base, declarators.first()) {
            (_, Some(declarator)) => (&declarator.name, declarator.owner.as_ref()),
            (Base::Class(class), None) => (&class.name, None),
            _ => return Ok(()),
        };
        if let Some(owner) = owner.filter(|it| it.last.arguments.is_some()) {
            let Some(Symbol::ClassTemplate(template)) =
                self.find(&owner.last.name.text).map(|it| it.symbol)
            else {
                return Err(self.unknown(&owner.last.name, "a class template"));
            };
            self.templates[template].members.push(written.clone());
            let instances = self.templates[template].instances.clone();
            return instances
                .iter()
                .try_for_each(|(arguments, _)| self.add_member(template, written, arguments));
        }
        let scope = owner.map_or(Ok(scope), |it| self.named_scope(it))?;
        let all = self.overloads_in(scope, &name.text);
        let earlier = match self.scopes[scope].names.get(&name.text).map(|it| &it.symbol) {
            Some(Symbol::ClassTemplate(earlier)) if declarators.is_empty() => Some(*earlier),
            _ => all.iter().find_map(|it| match *it {
                Callee::Template(earlier)
                    if is_declaration_of(&self.templates[earlier].written, written) =>
                {
                    Some(earlier)
                }
                _ => None,
            }),
        };
        if let Some(earlier) = earlier {
            return self.complete_template(earlier, written);
        }
        self.templates.push(new);
        if declarators.is_empty() {
            return self.declare_in(scope, name, Symbol::ClassTemplate(index));
        }
        self.add_overload(scope, name, all, Callee::Template(index))
    }

    /// A template that was only declared gets its definition, and so does what it has made.
    fn complete_template(
        &mut self,
        template: usize,
        written: &Rc<syntax::Template>,
    ) -> Checked<()> {
        self.templates[template].written = written.clone();
        let Some((body, declarator)) =
            written.body.as_ref().zip(written.declaration.declarators.first())
        else {
            return Ok(());
        };
        for (arguments, function) in self.templates[template].instances.clone() {
            let scope =
                self.bind(template, &written.parameters, arguments, declarator.name.place)?.0;
            self.making(scope, declarator.name.place, |checker| {
                checker.define(function, declarator, body)
            })?;
        }
        Ok(())
    }

    pub(super) fn template_arguments(
        &mut self,
        written: &[syntax::Argument],
    ) -> Checked<Vec<Argument>> {
        written.iter().map(|it| self.template_argument(it)).collect()
    }

    fn template_argument(&mut self, written: &syntax::Argument) -> Checked<Argument> {
        match written {
            syntax::Argument::Type(of) => self.single_type(of).map(Argument::Type),
            syntax::Argument::Value(value) => {
                self.integer(value, "A template's value").map(Argument::Number)
            }
        }
    }

    /// A scope in which each parameter is its argument, and the arguments with their defaults.
    fn bind(
        &mut self,
        template: usize,
        parameters: &[TemplateParameter],
        mut arguments: Vec<Argument>,
        place: Place,
    ) -> Checked<(ScopeId, Vec<Argument>)> {
        let scope = self.new_scope(ScopeKind::Template, self.templates[template].home);
        let misfit = || {
            place.mistake(format!(
                "The values in < > do not fit this template's {} parameters.",
                parameters.len()
            ))
        };
        self.inside(scope, |checker| {
            for (at, TemplateParameter { name, of, default }) in parameters.iter().enumerate() {
                if at == arguments.len() {
                    arguments
                        .push(checker.template_argument(default.as_ref().ok_or_else(misfit)?)?);
                }
                let symbol = match (&arguments[at], of) {
                    (Argument::Type(given), None) => Symbol::Type(given.clone()),
                    (Argument::Number(value), Some(of)) => {
                        let number = checker.single_type(of)?.integer().ok_or_else(misfit)?;
                        Symbol::Value(Typed::constant(Number::I64.convert(number, *value), number))
                    }
                    _ => return Err(misfit()),
                };
                checker.declare(name, symbol)?;
            }
            if arguments.len() > parameters.len() { Err(misfit()) } else { Ok((scope, arguments)) }
        })
    }

    fn making<T>(
        &mut self,
        scope: ScopeId,
        place: Place,
        make: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        self.instances += 1;
        if self.instances > limits::INSTANCES || self.instance_depth >= limits::TYPE_NESTING {
            let (all, deep) = (limits::INSTANCES, limits::TYPE_NESTING);
            return Err(place.mistake(format!("Templates can make {all} classes and functions at most, {deep} deep. Does this one use itself without end?")));
        }
        self.instance_depth += 1;
        let made = self.at_top(|checker| checker.inside(scope, make));
        self.instance_depth -= 1;
        made
    }

    pub(super) fn class_instance(
        &mut self,
        template: usize,
        arguments: Vec<Argument>,
        place: Place,
    ) -> Checked<Type> {
        let written = self.templates[template].written.clone();
        let (scope, arguments) = self.bind(template, &written.parameters, arguments, place)?;
        if let Some(&(_, class)) =
            self.templates[template].instances.iter().find(|it| it.0 == arguments)
        {
            return Ok(self.class_type(class));
        }
        let Base::Class(class) = &written.declaration.base else {
            return Err(place.mistake("This is not a class template."));
        };
        if class.members.is_none() {
            return Err(
                place.mistake(format!("{} is declared but not yet defined.", class.name.text))
            );
        }
        let made = self.making(scope, place, |checker| {
            let made = checker.new_class(class.name.text.clone());
            checker.record_mut(made).origin = Some((template, arguments.clone()));
            checker.templates[template].instances.push((arguments.clone(), made));
            checker.lay_out(made, class).map(|()| made)
        })?;
        for member in self.templates[template].members.clone() {
            self.add_member(template, &member, &arguments)?;
        }
        Ok(self.class_type(made))
    }

    /// A member that is defined outside its class template, for the class that `arguments` make.
    fn add_member(
        &mut self,
        template: usize,
        member: &syntax::Template,
        arguments: &[Argument],
    ) -> Checked<()> {
        let place = member.declaration.place();
        let scope = self.bind(template, &member.parameters, arguments.into(), place)?.0;
        self.making(scope, place, |checker| {
            checker.declaration(&member.declaration, member.body.as_ref())
        })
    }

    /// The function that `template` makes for a call, if the values fit it.
    pub(super) fn function_instance(
        &mut self,
        template: usize,
        given: &[Argument],
        values: &[Typed],
        place: Place,
    ) -> Checked<Option<usize>> {
        let Template { written, class, .. } = &self.templates[template];
        let (written, class) = (written.clone(), *class);
        let (declaration, parameters) = (&*written.declaration, &written.parameters[..]);
        let declarator = &declaration.declarators[0];
        let head =
            declarator.head().filter(|it| values.len() <= it.parameters.len() || it.takes_more);
        let Some(head) = head.filter(|_| given.len() <= parameters.len()) else { return Ok(None) };
        let found = (0..parameters.len()).map(|at| given.get(at).cloned()).collect();
        let mut deduction = Deduction { parameters, found, given: given.len(), is_at_odds: false };
        for (parameter, value) in head.parameters.iter().zip(values) {
            let is_reference =
                matches!(parameter.declarators[0].layers.last(), Some(Layer::Reference));
            self.deduce(
                &mut deduction,
                parameter,
                if is_reference { value.of.clone() } else { value.of.decayed() },
            );
        }
        let known = Vec::from_iter(deduction.found.into_iter().map_while(|it| it));
        if deduction.is_at_odds || parameters[known.len()..].iter().any(|it| it.default.is_none()) {
            return Ok(None);
        }
        let (scope, arguments) = self.bind(template, parameters, known, place)?;
        if let Some(&(_, function)) =
            self.templates[template].instances.iter().find(|it| it.0 == arguments)
        {
            return Ok(Some(function));
        }
        self.making(scope, place, |checker| {
            let Type::Function(signature) = checker.single_type(declaration)? else {
                return Ok(None);
            };
            let function = checker.new_function(declaration.marks, declarator, signature, class)?;
            checker.functions.push(function);
            let index = checker.functions.len() - 1;
            checker.templates[template].instances.push((arguments, index));
            written.body.iter().try_for_each(|body| checker.define(index, declarator, body))?;
            Ok(Some(index))
        })
    }

    /// Peels what `written` adds to its base off `of`, which leaves what that base is.
    fn deduce(&self, deduction: &mut Deduction, written: &Declaration, mut of: Type) {
        for layer in written.declarators[0].layers.iter().rev() {
            of = match (layer, &of) {
                (Layer::Reference, _) => continue,
                (Layer::Pointer { .. } | Layer::Array(_), Type::Pointer(inner)) => {
                    (**inner).clone()
                }
                (Layer::Array(length), Type::Array(inner, count)) => {
                    length.iter().for_each(|length| deduction.note_number(length, *count as i64));
                    (**inner).clone()
                }
                (Layer::Function(head), Type::Function(signature)) => {
                    for (written, of) in head.parameters.iter().zip(&signature.parameters) {
                        self.deduce(deduction, written, of.referred().clone());
                    }
                    signature.result.clone()
                }
                _ => return,
            };
        }
        let Base::Named(path) = &written.base else { return };
        let Some(written) = &path.last.arguments else {
            return deduction.note(path, Argument::Type(of));
        };
        let origin = of.class().and_then(|class| self.records[class].origin.as_ref());
        for pair in written.iter().zip(origin.map_or(&[][..], |it| &it.1)) {
            match pair {
                (syntax::Argument::Type(written), Argument::Type(of)) => {
                    self.deduce(deduction, written, of.clone())
                }
                (syntax::Argument::Value(written), Argument::Number(value)) => {
                    deduction.note_number(written, *value)
                }
                _ => {}
            }
        }
    }
}

/// Whether `earlier` only declares a function template that `later` may define.
fn is_declaration_of(earlier: &syntax::Template, later: &syntax::Template) -> bool {
    let shape = |it: &syntax::Template| {
        let head = it.declaration.declarators.first().and_then(|it| it.head());
        let layers =
            head.iter().flat_map(|it| &it.parameters).map(|it| it.declarators[0].layers.len());
        (it.parameters.len(), Vec::from_iter(layers))
    };
    earlier.body.is_none() && shape(earlier) == shape(later)
}
