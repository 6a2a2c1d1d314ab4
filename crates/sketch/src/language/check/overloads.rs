//! Choosing among functions of one name.

use super::checker::{Checked, Checker};
use super::conversions::{PERMISSIVE, mismatch};
use super::symbols::{Argument, Callee, ScopeKind, Symbol};
use super::typed::{Role, Typed};
use dotglass_text::Place;

/// How well a function fits a call. The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fit {
    pub(super) distance: u32,
    /// The sketch's own function wins a tie with the library's.
    is_of_library: bool,
    is_template: bool,
    constness: u64,
}

impl Checker {
    pub(super) fn fit(&self, index: usize, values: &[Typed], is_template: bool) -> Option<Fit> {
        let function = &self.functions[index];
        let pairs = function
            .arity()
            .contains(&values.len())
            .then(|| values.iter().zip(&function.signature.parameters))?;
        let distance = pairs.map(|(value, of)| self.distance(value, of)).sum::<Option<u32>>()?;
        let extra = values.len().saturating_sub(function.defaults.len()) as u32 * PERMISSIVE / 2;
        Some(Fit {
            distance: distance + extra,
            is_of_library: function.is_of_library(),
            is_template,
            constness: function.constness,
        })
    }

    /// Those of `all` that can take `values`, the best first. `given` is what stood in `< >`.
    pub(super) fn fitting(
        &mut self,
        all: &[Callee],
        given: &[Argument],
        values: &[Typed],
        place: Place,
    ) -> Checked<Vec<(Fit, usize)>> {
        let mut fitting = Vec::new();
        for &callee in all {
            let index = match callee {
                Callee::Function(index) => Some(index).filter(|_| given.is_empty()),
                Callee::Template(template) => {
                    self.function_instance(template, given, values, place)?
                }
            };
            let is_template = matches!(callee, Callee::Template(_));
            fitting.extend(
                index.and_then(|index| Some((self.fit(index, values, is_template)?, index))),
            );
        }
        // Of two templates, the one that spells more of its types out is the more special.
        let layers = |index: usize| {
            self.functions[index]
                .defaults
                .iter()
                .map(|it| it.declarators[0].layers.len())
                .sum::<usize>()
        };
        fitting.sort_by_key(|&(fit, index)| {
            (
                Fit { constness: 0, ..fit },
                std::cmp::Reverse(if fit.is_template { layers(index) } else { 0 }),
                fit,
            )
        });
        Ok(fitting)
    }

    /// `name` is for messages.
    pub(super) fn choose(
        &mut self,
        name: &str,
        all: &[Callee],
        given: &[Argument],
        values: &[Typed],
        place: Place,
    ) -> Checked<usize> {
        let types = || Vec::from_iter(values.iter().map(|it| it.of.to_string())).join(", ");
        match self.fitting(all, given, values, place)?[..] {
            [a, b, ..] if self.are_tied(a, b) => {
                Err(place.mistake(match values.last().map(|it| &it.role) {
                    Some(Role::Zero) if values.len() == 1 => format!("{name}(0) is ambiguous, as 0 is also a null pointer. Write {name}(byte(0))."),
                    _ => format!("{name}({}) is ambiguous. Cast the value to the type that you mean.", types()),
                }))
            }
            [(_, index), ..] => Ok(index),
            [] => Err(place.mistake(match *all {
                [Callee::Function(only)] => self.misfit(name, only, values),
                _ => format!("There is no {name} that takes ({}).", types()),
            })),
        }
    }

    /// `const` decides only between functions whose parameters are otherwise the same.
    fn are_tied(&self, (a, first): (Fit, usize), (b, second): (Fit, usize)) -> bool {
        let is_decided = a.constness != b.constness
            && self.have_same_parameters(Callee::Function(first), Callee::Function(second));
        Fit { constness: b.constness, ..a } == b
            && !is_decided
            && !a.is_template
            && a.distance < PERMISSIVE
    }

    fn misfit(&self, name: &str, index: usize, values: &[Typed]) -> String {
        let function = &self.functions[index];
        let wrong = values
            .iter()
            .zip(&function.signature.parameters)
            .find(|it| self.distance(it.0, it.1).is_none());
        if let Some((value, of)) = wrong.filter(|_| function.arity().contains(&values.len())) {
            return mismatch(&value.of, of);
        }
        let (least, most) = function.arity().into_inner();
        let wanted = values.len().clamp(least, most);
        format!(
            "{name} takes {wanted} value{}, not {}.",
            if wanted == 1 { "" } else { "s" },
            values.len()
        )
    }

    /// The call of an operator that a class, or a function beside it, has for these operands.
    pub(super) fn own_operator(
        &mut self,
        mark: &str,
        operands: &[Typed],
        place: Place,
    ) -> Checked<Option<Typed>> {
        let mut classes = operands.iter().filter_map(|it| it.of.class()).peekable();
        if classes.peek().is_none() {
            return Ok(None);
        }
        let name = format!("operator{mark}");
        let functions = |scope| match self.find_in(scope, &name).map(|it| &it.symbol) {
            Some(Symbol::Functions(all)) => all.clone(),
            _ => Vec::new(),
        };
        let members = operands[0]
            .of
            .class()
            .map(|class| functions(self.records[class].scope))
            .unwrap_or_default();
        let homes = classes.map(|class| self.records[class].scope).chain([self.scope]);
        let around = homes
            .flat_map(|it| self.outwards(it))
            .filter(|&it| !matches!(self.scopes[it].kind, ScopeKind::Class(_)));
        let free = Vec::from_iter(around.flat_map(functions));
        let member = self.fitting(&members, &[], &operands[1..], place)?.into_iter().next();
        let free = self.fitting(&free, &[], operands, place)?.into_iter().next();
        let best = member
            .into_iter()
            .chain(free)
            .filter(|it| it.0.distance < PERMISSIVE)
            .min_by_key(|it| it.0.distance);
        let Some((_, index)) = best else { return Ok(None) };
        let skipped = usize::from(self.functions[index].class.is_some());
        let object = (skipped == 1).then(|| (operands[0].clone(), true));
        self.call_function(index, object, operands[skipped..].into(), place).map(Some)
    }
}
