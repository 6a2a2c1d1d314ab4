//! What the sketch calls its pins, so that the controls on the page can go by the same names.

use super::checker::Checker;
use super::typed::Typed;
use crate::language::syntax::{Expression, Form};
use crate::language::tree::Node;

impl Checker {
    /// Notes each name that a call gives to a parameter with "pin" in its own name.
    pub(super) fn note_pin_names(
        &mut self,
        function: usize,
        written: &[Expression],
        values: &[Typed],
    ) {
        let parameters = self.functions[function].defaults.clone();
        for ((parameter, written), value) in parameters.iter().zip(written).zip(values) {
            let own = &parameter.declarators[0].name.text;
            let is_pin = own.contains("pin") || own.contains("Pin");
            if !is_pin || written.place.line == 0 || value.of.integer().is_none() {
                continue;
            }
            let variable = match &written.form {
                Form::Name(path) => Some(&path.last.name.text),
                Form::Member(_, path) => Some(&path.last.name.text),
                _ => None,
            };
            // A pin's variable is often not const, and yet never changes.
            let initial = match value.node {
                Node::Global(span) if value.is_stored() => {
                    Some(self.globals[usize::from(span.start)]).filter(|&it| it > 0)
                }
                _ => None,
            };
            let number = value.known().and_then(|it| u8::try_from(it).ok()).or(initial);
            let is_plain = |name: &&std::rc::Rc<str>| name.len() != 2 || !name.starts_with('A');
            if let Some((name, number)) =
                self.aliases.get(&written.place).or(variable).filter(is_plain).zip(number)
            {
                // `analogRead(0)` reads A0, and not pin 0.
                let is_channel =
                    &*self.functions[function].name.text == "analogRead" && number < 14;
                self.names
                    .pins
                    .entry(if is_channel { number + 14 } else { number })
                    .or_insert(name.clone());
            }
        }
    }
}
