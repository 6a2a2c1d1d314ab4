//! Control statements, as labels and jumps.

use super::checker::{Checked, Checker};
use super::symbols::{Exit, Switch};
use super::typed::Typed;
use crate::language::arithmetic::{Number, Operator};
use crate::language::syntax::{Action, Declaration, Expression, Form, Loop, Name, Statement};
use crate::language::tree::{Label, Node, Step};
use crate::language::types::{SIZE, Type};
use dotglass_text::Place;
use std::mem::replace;

fn is_empty(statement: &Statement) -> bool {
    matches!(&statement.action, Action::Block(all) if all.iter().all(is_empty))
}

impl Checker {
    pub(super) fn statement(
        &mut self,
        &Statement { ref action, place }: &Statement,
    ) -> Checked<()> {
        let outside = |word, what| move || place.mistake(format!("{word} must be inside {what}."));
        let step = match action {
            Action::Block(all) => {
                let each = |checker: &mut Self| all.iter().try_for_each(|it| checker.statement(it));
                return self.deeper(place, |checker| checker.scoped(each));
            }
            Action::Declare(item) => return self.item(item),
            Action::Evaluate(expression) => Step::Evaluate(self.effect(expression)?),
            Action::If(arms, otherwise) => {
                Step::Label(self.conditional(arms, otherwise.as_deref())?)
            }
            // Objects that the head declares are destroyed after the label of the end.
            Action::Loop(repeat) => {
                return self.with_end(place, |checker| checker.repeat(repeat, place));
            }
            Action::ForEach(variable, all, body) => {
                return self.with_end(place, |checker| checker.for_each(variable, all, body));
            }
            Action::Switch(value, body) => {
                return self.with_end(place, |checker| checker.switch(value, body));
            }
            Action::Case(first, last) => {
                Step::Label(self.case(Some((first, last.as_ref())), place)?)
            }
            Action::Default => Step::Label(self.case(None, place)?),
            Action::Label(name) => Step::Label(self.named_label(name, true)?),
            Action::Goto(name) => Step::Jump(self.named_label(name, false)?),
            Action::Break => self.leave(
                self.frame.jumps.on_break.ok_or_else(outside("break", "a loop or a switch"))?,
            )?,
            Action::Continue => {
                self.leave(self.frame.jumps.on_continue.ok_or_else(outside("continue", "a loop"))?)?
            }
            Action::Return(value) => self.returned(value.as_ref())?,
        };
        self.emit(place, step);
        Ok(())
    }

    fn with_end(
        &mut self,
        place: Place,
        check: impl FnOnce(&mut Self) -> Checked<Label>,
    ) -> Checked<()> {
        self.scoped(|checker| check(checker).map(|end| checker.emit(place, Step::Label(end))))
    }

    fn leave(&mut self, (label, alive): Exit) -> Checked<Step> {
        self.destroy_down_to(alive, None).map(|()| Step::Jump(label))
    }

    fn exit(&self, label: Label) -> Exit {
        (label, self.frame.alive.len())
    }

    /// An expression whose value is not wanted.
    fn effect(&mut self, expression: &Expression) -> Checked<Node> {
        let (used, place) = (self.frame.used, expression.place);
        let typed = match &expression.form {
            Form::Count { operator, target, gives_old } => {
                self.count(*operator, target, *gives_old, false, place)?
            }
            _ => self.expression(expression)?,
        };
        self.frame.used = used;
        Ok(typed.node)
    }

    fn returned(&mut self, value: Option<&Expression>) -> Checked<Step> {
        if let Some(end) = self.frame.end {
            return self.leave((end, 0));
        }
        let Some(value) = value else {
            return self.destroy_down_to(0, None).map(|()| Step::Return(Node::Constant(0)));
        };
        let (place, wanted) = (value.place, self.frame.result.clone());
        let typed = match &wanted {
            Some(of) => self.expression_for(value, of)?,
            None => self.expression(value)?,
        };
        let of = self.frame.result.get_or_insert(typed.of.decayed()).clone();
        // As with GCC, a local object that is returned becomes the result, with no copy.
        let moved = match (&typed.node, &value.form) {
            (Node::Local(span), Form::Name(_)) if typed.of == of && of.class().is_some() => {
                Some(span.start)
            }
            _ => None,
        };
        let node = match of {
            Type::Void => typed.node,
            _ if moved.is_some() => self.load(typed, place)?.node,
            _ => self.pass(typed, &of, true, place)?,
        };
        if self.frame.alive.is_empty() {
            return Ok(Step::Return(node));
        }
        let (kind, mut first) =
            (if let Type::Reference(_) | Type::Void = of { SIZE } else { of }, Vec::new());
        let kept = self.keep(Typed::value(node, kind), &mut first, place)?;
        self.emit_all(place, first);
        self.destroy_down_to(0, moved)?;
        Ok(Step::Return(self.load(kept, place)?.node))
    }

    /// This and the loops return the label of their end.
    fn conditional(
        &mut self,
        arms: &[(Expression, Statement)],
        otherwise: Option<&Statement>,
    ) -> Checked<Label> {
        let end = self.label();
        for (index, (test, body)) in arms.iter().enumerate() {
            let (next, holds) = (self.label(), self.test(test)?);
            self.emit(test.place, Step::JumpUnless(holds, next));
            self.statement(body)?;
            if otherwise.is_some() || index + 1 < arms.len() {
                self.emit(Place::default(), Step::Jump(end));
            }
            self.emit(test.place, Step::Label(next));
        }
        otherwise.map_or(Ok(()), |body| self.statement(body)).map(|()| end)
    }

    /// A loop's body, and then the place that `continue` goes to.
    fn loop_body(&mut self, body: &Statement, end: Label) -> Checked<()> {
        let next = self.label();
        let (exits, jumps) = ([self.exit(end), self.exit(next)], &mut self.frame.jumps);
        let outer = (jumps.on_break.replace(exits[0]), jumps.on_continue.replace(exits[1]));
        self.statement(body)?;
        (self.frame.jumps.on_break, self.frame.jumps.on_continue) = outer;
        self.emit(body.place, Step::Label(next));
        Ok(())
    }

    fn repeat(
        &mut self,
        Loop { start, test, advance, body, tests_first }: &Loop,
        place: Place,
    ) -> Checked<Label> {
        start.iter().try_for_each(|start| self.statement(start))?;
        let (top, end) = (self.label(), self.label());
        let holds = test.as_ref().map_or(Ok(Node::Constant(1)), |test| self.test(test))?;
        if matches!(holds, Node::Constant(1)) && advance.is_none() && is_empty(body) {
            self.emit(place, Step::Finish);
        }
        let mut exit =
            Some((test.as_ref().map_or(place, |it| it.place), Step::JumpUnless(holds, end)));
        self.emit(place, Step::Label(top));
        self.frame.body.steps.extend(exit.take_if(|_| *tests_first));
        self.loop_body(body, end)?;
        self.frame.body.steps.extend(exit);
        if let Some(advance) = advance {
            let effect = self.effect(advance)?;
            self.emit(advance.place, Step::Evaluate(effect));
        }
        self.emit(place, Step::Jump(top));
        Ok(end)
    }

    fn for_each(
        &mut self,
        variable: &Declaration,
        all: &Expression,
        body: &Statement,
    ) -> Checked<Label> {
        let (place, array, mut first) = (all.place, self.expression(all)?, Vec::new());
        let (start, length) = match array.of {
            Type::Array(_, length) => {
                (self.keep(array, &mut first, place)?, Typed::constant(length as i64, Number::I32))
            }
            Type::String => {
                let text = self.keep(array, &mut first, place)?;
                let letters = self.call_string("c_str", vec![text.clone()], place)?;
                (
                    self.keep(letters, &mut first, place)?,
                    self.call_string("length", vec![text], place)?,
                )
            }
            of => {
                return Err(place
                    .mistake(format!("This kind of for needs an array or a String, not {of}.")));
            }
        };
        let index = self.keep(Typed::value(Node::Constant(0), SIZE), &mut first, place)?;
        let (top, end) = (self.label(), self.label());
        self.emit(place, Step::Evaluate(Node::Sequence(first)));
        self.emit(place, Step::Label(top));
        let remains = self.binary(Operator::Less, index.clone(), length, place)?;
        self.emit(place, Step::JumpUnless(remains.node, end));
        let element = self.binary(Operator::Add, start, index.clone(), place)?;
        let element = self.contents(element, place)?;
        self.scoped(|checker| {
            checker.variable_from(variable, &variable.declarators[0], element)?;
            checker.loop_body(body, end)
        })?;
        let next =
            self.binary(Operator::Add, index.clone(), Typed::constant(1, Number::I16), place)?;
        let advance = self.store(index, next, place)?;
        self.emit(place, Step::Evaluate(advance.node));
        self.emit(place, Step::Jump(top));
        Ok(end)
    }

    fn switch(&mut self, value: &Expression, body: &Statement) -> Checked<Label> {
        let (place, typed, mut first) = (value.place, self.expression(value)?, Vec::new());
        let typed = self.unwrapped(typed, place)?;
        let Some(number) = typed.of.integer().map(Number::promoted) else {
            return Err(place.mistake(format!("switch needs a whole number, not {}.", typed.of)));
        };
        let kept = self.keep(typed, &mut first, place)?;
        let (dispatch, end) = (self.label(), self.label());
        self.emit(place, Step::Evaluate(Node::Sequence(first)));
        self.emit(place, Step::Jump(dispatch));
        let (exit, jumps) = (self.exit(end), &mut self.frame.jumps);
        let outer = (jumps.on_break.replace(exit), jumps.switch.replace(Switch::default()));
        self.statement(body)?;
        self.frame.jumps.on_break = outer.0;
        let Switch { cases, default } =
            replace(&mut self.frame.jumps.switch, outer.1).unwrap_or_default();
        self.emit(Place::default(), Step::Jump(end));
        self.emit(place, Step::Label(dispatch));
        for (first, (last, label)) in cases {
            let [first, last] = [first, last].map(|it| Typed::constant(number.wrap(it), number));
            let is_below = self.binary(Operator::Less, kept.clone(), first, place)?.node;
            let is_above = self.binary(Operator::Greater, kept.clone(), last, place)?.node;
            self.emit(
                place,
                Step::JumpUnless(
                    Node::Choose([is_below, Node::Constant(1), is_above].into()),
                    label,
                ),
            );
        }
        self.emit(place, Step::Jump(default.unwrap_or(end)));
        Ok(end)
    }

    fn case(
        &mut self,
        values: Option<(&Expression, Option<&Expression>)>,
        place: Place,
    ) -> Checked<Label> {
        let range = values.map(|(first, last)| {
            Ok((self.integer(first, "A case")?, self.integer(last.unwrap_or(first), "A case")?))
        });
        let (range, label) = (range.transpose()?, self.label());
        let switch = self
            .frame
            .jumps
            .switch
            .as_mut()
            .ok_or_else(|| place.mistake("case and default must be inside a switch."))?;
        let is_repeated = match range {
            Some((first, last)) => switch.cases.insert(first, (last, label)).is_some(),
            None => switch.default.replace(label).is_some(),
        };
        if is_repeated {
            Err(place.mistake("The switch already has this case."))
        } else {
            Ok(label)
        }
    }

    fn named_label(&mut self, name: &Name, is_definition: bool) -> Checked<Label> {
        let fresh = (self.label(), Some(name.place));
        let (label, undefined) = self.frame.jumps.named.entry(name.text.clone()).or_insert(fresh);
        if is_definition && undefined.take().is_none() {
            return Err(name.place.mistake(format!("There is already a label {}.", name.text)));
        }
        Ok(*label)
    }
}
