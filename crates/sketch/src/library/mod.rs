//! Arduino's core, the display libraries, and the parts with theirs.
//!
//! The headers are in the sketch's own language, so that overloads, defaults and conversions work
//! as they do for any function. A function with no body there is in a table of natives.

mod arduino;
mod displays;
mod helpers;
pub mod parts;
mod table;

use crate::language::Prelude;
use crate::language::code::{Code, Function};
use crate::machine::Native;
use dotglass_text::Mistake;

fn table() -> impl Iterator<Item = &'static (&'static str, Native)> {
    let own = arduino::TABLES.into_iter().chain([displays::TABLE, helpers::TABLE, parts::TABLE]);
    own.chain(parts::KITS.iter().map(|it| it.natives)).flatten()
}

fn prelude() -> Result<Prelude, Mistake> {
    let core =
        String::from_iter(arduino::HEADERS.into_iter().chain(parts::KITS.iter().map(|it| it.core)));
    let own = [arduino::LIBRARIES, displays::LIBRARIES, helpers::LIBRARIES].into_iter();
    let libraries = own.chain(parts::KITS.iter().map(|it| it.libraries)).flatten().collect();
    Prelude::new(&core, libraries, table().map(|it| it.0).collect())
}

thread_local! {
    /// Parsed only once, as that takes longer than most sketches and every keystroke compiles.
    static PRELUDE: Result<Prelude, Mistake> = prelude();
}

/// The code of a sketch that may use the library.
pub fn compile(source: &str) -> Result<Code, Mistake> {
    PRELUDE.with(|prelude| prelude.as_ref().map_err(Mistake::clone)?.compile(source))
}

/// The functions that such code calls by their positions.
pub fn natives() -> Vec<Native> {
    table().map(|it| it.1).collect()
}

/// Whether `code` could come to attach a part of this kind.
pub fn may_attach(code: &Code, kit: &parts::Kit) -> bool {
    let is_its = |name: &str| {
        kit.natives.first().is_some_and(|it| it.0 == name)
            || kit.is_meant.is_some() && name == "__summon"
    };
    code.functions.iter().any(
        |it| matches!(it.0, Function::Native(at) if table().nth(at).is_some_and(|it| is_its(it.0))),
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_whole_library_compiles() {
        assert_eq!(super::prelude().unwrap().mistakes(), [""; 0]);
    }

    #[test]
    fn no_two_natives_share_a_name() {
        let names = std::collections::HashSet::<_>::from_iter(super::table().map(|it| it.0));
        assert_eq!(names.len(), super::natives().len());
    }
}
