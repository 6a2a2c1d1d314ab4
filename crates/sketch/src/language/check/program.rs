//! A whole sketch, and the `main` that calls `setup` and `loop`.

use super::checker::{Checked, Checker};
use super::symbols::{Callee, GLOBAL, LIBRARY, ScopeKind, Symbol};
use crate::language::syntax::Item;
use crate::language::tree::{self, Node, Program, Step};
use dotglass_text::{Mistake, Place};
use std::{collections::HashMap, rc::Rc};

/// An Uno's RAM starts above its registers.
const FIRST_ADDRESS: usize = 0x100;

pub struct Sources<'a> {
    pub library: Vec<&'a Item>,
    pub natives: &'a [&'static str],
    /// Each with the position of its file, if that keeps some names to itself.
    pub units: &'a [(Option<usize>, Vec<Item>)],
    /// The macro that stood at each place.
    pub aliases: HashMap<Place, Rc<str>>,
    /// Adds to a mistake, which may be about a name that is not known.
    pub explain: &'a dyn Fn(Mistake, Option<&str>) -> Mistake,
}

pub fn program(Sources { library, natives, units, aliases, explain }: Sources) -> Checked<Program> {
    let mut checker = Checker { aliases, ..Checker::knowing(library, natives)? };
    if let Err(mistake) = checker.sketch(units) {
        let unknown = checker.unknown.filter(|it| it.1 == mistake.place);
        return Err(explain(mistake, unknown.as_ref().map(|it| &*it.0)));
    }
    let Checker { mut checked, functions, frame, records, globals, names, .. } = checker;
    let all = (0..functions.len()).map(|it| checked.remove(&it).unwrap_or(tree::Function::Unused));
    let functions = all.chain([tree::Function::Written(frame.body)]).collect();
    Ok(Program {
        globals,
        functions,
        tables: records.iter().map(|it| it.virtuals.clone()).collect(),
        names,
    })
}

/// Checks every function, and not only those that a sketch uses.
#[cfg(test)]
pub fn whole_library(library: Vec<&Item>, natives: &[&'static str]) -> Checked<()> {
    let mut checker = Checker::knowing(library, natives)?;
    for index in 0..checker.functions.len() {
        if checker.functions[index].stand_in.is_none() {
            let name = checker.functions[index].name.clone();
            checker
                .function(index)
                .map_err(|it| it.place.mistake(format!("{}: {}", name.text, it.reason)))?;
        }
    }
    Ok(())
}

impl Checker {
    fn knowing(library: Vec<&Item>, natives: &[&'static str]) -> Checked<Self> {
        let mut checker =
            Self { natives: natives.into(), globals: vec![0; FIRST_ADDRESS], ..Self::default() };
        checker.new_scope(ScopeKind::Namespace, LIBRARY);
        checker.new_scope(ScopeKind::Namespace, LIBRARY);
        library.into_iter().try_for_each(|item| checker.item(item))?;
        Ok(checker)
    }

    fn sketch(&mut self, units: &[(Option<usize>, Vec<Item>)]) -> Checked<()> {
        for (file, items) in units {
            self.scope = file.map_or(GLOBAL, |file| self.new_scope(ScopeKind::File(file), GLOBAL));
            if file.is_none() {
                self.look_ahead(items);
            }
            items.iter().try_for_each(|item| self.item(item))?;
            self.upcoming.clear();
        }
        self.scope = GLOBAL;
        self.check_wanted()?;
        self.main()?;
        self.check_wanted()
    }

    fn check_wanted(&mut self) -> Checked<()> {
        while !self.wanted.is_empty() {
            for index in std::mem::take(&mut self.wanted) {
                let function = self.function(index)?;
                self.checked.insert(index, function);
            }
        }
        Ok(())
    }

    /// Follows the steps that gave the globals their values.
    fn main(&mut self) -> Checked<()> {
        let (again, nowhere) = (self.label(), Place::default());
        self.emit(nowhere, Step::StartClock);
        for name in ["setup", "loop"] {
            let missing = || {
                Place::START
                    .mistake(format!("A sketch needs void {name}() {{ … }}, even if it is empty."))
            };
            let call = self.hook(name)?.ok_or_else(missing)?;
            self.emit(nowhere, Step::Evaluate(call));
            if name == "setup" {
                self.emit(nowhere, Step::Label(again));
            }
        }
        if let Some(call) = self.hook("serialEvent")? {
            let has_input = self.call_library("__serialAvailable", Vec::new(), nowhere)?.node;
            self.emit(
                nowhere,
                Step::Evaluate(Node::Choose([has_input, call, Node::Constant(0)].into())),
            );
        }
        self.emit(nowhere, Step::Rest);
        self.emit(nowhere, Step::Jump(again));
        Ok(())
    }

    /// A call of a function that Arduino's core looks for.
    fn hook(&mut self, name: &str) -> Checked<Option<Node>> {
        let Some(Symbol::Functions(all)) = self.find(name).map(|it| it.symbol) else {
            return Ok(None);
        };
        let found = all.into_iter().find_map(|it| match it {
            Callee::Function(index) if self.functions[index].defaults.is_empty() => Some(index),
            _ => None,
        });
        let Some(index) = found else { return Ok(None) };
        self.want(index, self.functions[index].name.place);
        Ok(Some(self.call_function(index, None, Vec::new(), Place::default())?.node))
    }
}
