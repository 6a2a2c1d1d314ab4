//! Calls that GCC works out while it compiles, which can size an array and are more exact.

use super::checker::{Checked, Checker};
use super::symbols::{Function, ScopeKind, Symbol};
use super::typed::Typed;
use crate::language::arithmetic::{Number, from_float, to_float};
use crate::language::syntax::{Action, Statement};
use crate::language::tree::Node;
use crate::language::types::Type;
use dotglass_text::Place;

impl Checker {
    /// What the call gives, if that is known now.
    pub(super) fn folded(
        &mut self,
        index: usize,
        values: &[Typed],
        place: Place,
    ) -> Checked<Option<Typed>> {
        let function = &self.functions[index];
        if function.is_constexpr {
            return Ok(self.constant_call(index, values, place));
        }
        if !function.is_of_library() || function.class.is_some() {
            return Ok(None);
        }
        let float = |value: &Typed| {
            Some(f64::from(to_float(value.of.number()?.convert(Number::Float, value.known()?))))
        };
        let result = match (&*function.name.text, values) {
            ("strlen", [text]) => {
                return Ok(self
                    .constant_length(text)
                    .map(|it| Typed::constant(it as i64, Number::U16)));
            }
            ("pow", [base, power]) => match (float(base), float(power)) {
                (Some(base), Some(power)) => Some(base.powf(power)),
                // These become plain arithmetic.
                (None, Some(-1.0 | 0.0 | 1.0 | 2.0)) => {
                    return self.call_library("__exactPow", values.into(), place).map(Some);
                }
                _ => None,
            },
            ("sqrt", [value]) => float(value).map(f64::sqrt),
            ("floor", [value]) => float(value).map(f64::floor),
            ("ceil", [value]) => float(value).map(f64::ceil),
            _ => None,
        };
        Ok(result.map(|it| Typed::constant(from_float(it as f32), Number::Float)))
    }

    fn constant_length(&self, text: &Typed) -> Option<usize> {
        let (Node::Global(span), Type::Array(..)) = (&text.node, &text.of) else { return None };
        let is_literal = || self.literals.values().any(|it| it.start == span.start);
        let bytes = &self.globals[span.start.into()..][..span.size.into()];
        // An empty text may be one that gets its letters when the sketch starts.
        bytes
            .iter()
            .position(|&it| it == 0)
            .filter(|&length| length > 0 && (text.is_const || is_literal()))
    }

    /// A `constexpr` function of one `return`, which does not call itself.
    fn constant_call(&mut self, index: usize, values: &[Typed], place: Place) -> Option<Typed> {
        let Function { signature, definition, class: None, .. } = &self.functions[index] else {
            return None;
        };
        let (signature, definition) = (signature.clone(), definition.clone()?);
        let [Statement { action: Action::Return(Some(result)), .. }] =
            &definition.body.statements[..]
        else {
            return None;
        };
        if self.folding.contains(&index)
            || values.len() != definition.parameters.len()
            || values.iter().any(|it| it.known().is_none())
        {
            return None;
        }
        let scope = self.new_scope(ScopeKind::Template, definition.home);
        self.folding.push(index);
        let value = self.inside(scope, |checker| {
            for ((parameter, of), value) in
                definition.parameters.iter().zip(&signature.parameters).zip(values)
            {
                let value = checker.convert(value.clone(), of.referred(), place)?;
                checker.declare(&parameter.declarators[0].name, Symbol::Value(value))?;
            }
            let value = checker.expression(result)?;
            checker.convert(value, &signature.result, place)
        });
        self.folding.pop();
        value.ok().filter(|it| it.known().is_some())
    }
}
