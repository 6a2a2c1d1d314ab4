//! A whole sketch.

use super::checker::{Checked, Checker};
use super::symbols::Scope;
use crate::language::syntax::Item;
use crate::language::tree::Program;

/// Checks `sketch`, which may use `library`, its `natives` and the classes of `headers`.
pub fn program(
    library: &[Item],
    natives: &[&'static str],
    sketch: &[Item],
    headers: Vec<&'static str>,
) -> Checked<Program> {
    // Nothing lives at address 0, which is the null pointer.
    let mut checker =
        Checker { natives: natives.into(), headers, globals: vec![0], ..Checker::default() };
    for items in [library, sketch] {
        checker.scopes.push(Scope::new());
        items.iter().try_for_each(|item| checker.item(item))?;
    }
    let functions = checker.bodies()?;
    Ok(Program { globals: checker.globals, functions })
}

#[cfg(test)]
pub fn library_mistakes(library: &[Item], natives: &[&'static str]) -> Vec<dotglass_text::Mistake> {
    let scopes = vec![Scope::new()];
    let mut checker = Checker { scopes, natives: natives.into(), ..Checker::default() };
    let mut mistakes = Vec::from_iter(library.iter().filter_map(|item| checker.item(item).err()));
    mistakes.extend((0..checker.functions.len()).filter_map(|at| checker.function(at).err()));
    mistakes
}
