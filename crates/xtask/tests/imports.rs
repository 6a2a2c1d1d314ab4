//! Within each crate, imports go one way: no file depends on one that depends on it.
//!
//! A name that a module only re-exports counts as an import of the file that defines it.

use std::collections::{BTreeMap, BTreeSet};
use std::{fs, path::Path};
use syn::visit::{self, Visit};

/// A module's names, from the crate's root down.
type Module = Vec<String>;

#[derive(Default)]
struct File {
    /// What each `use` brings in, under the name that it gives.
    imports: BTreeMap<String, Vec<String>>,
    /// Every other path in its code.
    mentions: Vec<Vec<String>>,
}

impl File {
    fn import(&mut self, tree: &syn::UseTree, prefix: &[String], is_reexport: bool) {
        let with = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
        let (name, path) = match tree {
            syn::UseTree::Path(it) => return self.import(&it.tree, &with(&it.ident), is_reexport),
            syn::UseTree::Group(it) => {
                return it.items.iter().for_each(|item| self.import(item, prefix, is_reexport));
            }
            syn::UseTree::Glob(_) => return self.mentions.push(prefix.into()),
            syn::UseTree::Name(it) if it.ident == "self" => {
                return self.mentions.push(prefix.into());
            }
            syn::UseTree::Name(it) => (&it.ident, with(&it.ident)),
            syn::UseTree::Rename(it) => (&it.rename, with(&it.ident)),
        };
        self.mentions.extend((!is_reexport).then(|| path.clone()));
        self.imports.insert(name.to_string(), path);
    }
}

impl Visit<'_> for File {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.import(&item.tree, &[], !matches!(item.vis, syn::Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions.push(path.segments.iter().map(|it| it.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    // Only tests are inline modules, and the path in `pub(super)` imports nothing.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

#[derive(Default)]
struct Crate(BTreeMap<Module, File>);

impl Crate {
    fn add(&mut self, module: Module, source: &str) {
        self.0.entry(module).or_default().visit_file(&syn::parse_file(source).unwrap());
    }

    fn add_folder(&mut self, folder: &Path, module: &[String]) {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.file_stem().unwrap().to_str().unwrap();
            let own = [module, &[name.into()]].concat();
            if path.is_dir() {
                self.add_folder(&path, &own);
            } else if path.extension().is_some_and(|it| it == "rs") {
                let is_folder = matches!(name, "lib" | "main" | "mod");
                let module = if is_folder { module.into() } else { own };
                self.add(module, &fs::read_to_string(&path).unwrap());
            }
        }
    }

    /// The file that defines `path`, as `module` spells it. Other crates' names stay in `module`.
    fn definer(&self, module: &[String], path: &[String]) -> Module {
        let [first, rest @ ..] = path else { return module.into() };
        let child = [module, std::slice::from_ref(first)].concat();
        match (first.as_str(), self.0[module].imports.get(first)) {
            ("crate", _) => self.definer(&[], rest),
            ("super", _) => self.definer(&module[..module.len() - 1], rest),
            _ if self.0.contains_key(&child) => self.definer(&child, rest),
            (_, Some(import)) if import[0] != *first => {
                self.definer(module, &[import, rest].concat())
            }
            _ => module.into(),
        }
    }

    /// Each import that lies on a circle.
    fn circles(&self) -> Vec<String> {
        let needs = |module: &Module| {
            let all = self.0[module].mentions.iter().map(|path| self.definer(module, path));
            BTreeSet::from_iter(all.filter(|other| other != module))
        };
        let needs = BTreeMap::from_iter(self.0.keys().map(|module| (module, needs(module))));
        let reaches = |from: &Module, to: &Module| {
            let (mut seen, mut next) = (BTreeSet::new(), vec![from]);
            while let Some(module) = next.pop() {
                next.extend(needs[module].iter().filter(|&other| seen.insert(other)));
            }
            seen.contains(to)
        };
        let pairs = needs.iter().flat_map(|(&from, all)| all.iter().map(move |to| (from, to)));
        let circular = pairs.filter(|(from, to)| reaches(to, from));
        circular.map(|(from, to)| format!("{} → {}", from.join("/"), to.join("/"))).collect()
    }
}

#[test]
fn no_crate_has_a_circle() {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir("..").unwrap().map(Result::unwrap) {
        let mut files = Crate::default();
        files.add_folder(&entry.path().join("src"), &[]);
        found.insert(entry.file_name(), files.circles());
    }
    found.retain(|_, circles| !circles.is_empty());
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_circle_is_seen_through_reexports() {
    let mut files = Crate::default();
    files.add(vec![], "pub use a::A; pub use b::B;");
    files.add(vec!["a".into()], "use crate::B;");
    files.add(vec!["b".into()], "pub struct B;");
    assert_eq!(files.circles(), [""; 0]);
    files.add(vec!["b".into()], "fn make() -> super::A {}");
    assert_eq!(files.circles(), ["a → b", "b → a"]);
}
