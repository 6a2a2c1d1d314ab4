//! The licences of others' code, beside the files that it is bundled into.

use crate::shell::{Shell, WASM};
use anyhow::{Context, Result};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

pub const FILE: &str = "THIRD-PARTY-NOTICES.txt";

struct Package {
    title: String,
    folder: PathBuf,
}

fn title(manifest: &Value) -> String {
    let [name, version, license] =
        ["name", "version", "license"].map(|key| manifest[key].as_str().unwrap_or("see its text"));
    format!("{name} {version} ({license})")
}

/// The crates of others that are linked into these of ours.
fn crates(shell: &Shell, own: &[&str]) -> Result<Vec<Package>> {
    let ask =
        |arguments: &[&str]| shell.ask("cargo", arguments).context("cargo cannot list the crates");
    let mut tree =
        vec!["tree", "--locked", "--target", WASM, "--edges=normal,no-proc-macro", "--prefix=none"];
    tree.extend(own.iter().flat_map(|name| ["--package", name]));
    let tree = ask(&tree)?;
    let linked = BTreeSet::from_iter(tree.lines().map(|line| line.trim_end_matches(" (*)")));
    let metadata = ask(&["metadata", "--locked", "--format-version=1", "--filter-platform", WASM])?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let package = |it: &Value| {
        let name = format!("{} v{}", it["name"].as_str()?, it["version"].as_str()?);
        let folder = Path::new(it["manifest_path"].as_str()?).parent()?.into();
        linked.contains(name.as_str()).then(|| Package { title: title(it), folder })
    };
    Ok(metadata["packages"].as_array().into_iter().flatten().filter_map(package).collect())
}

/// The npm packages that the scripts in these folders import, with all that those need.
fn npm_packages(shell: &Shell, folders: &[&str]) -> Result<Vec<Package>> {
    let mut scripts = String::new();
    for folder in folders {
        for path in crate::shell::files(&shell.root.join(folder))? {
            scripts += &fs::read_to_string(path)?;
        }
    }
    let own: Value = serde_json::from_str(&shell.read("package.json")?)?;
    let keys = |object: &Value| {
        Vec::from_iter(object.as_object().into_iter().flat_map(|it| it.keys().cloned()))
    };
    let mut wanted = keys(&own["devDependencies"]);
    wanted.retain(|name| {
        ["\"", "/"].iter().any(|end| scripts.contains(&format!("from \"{name}{end}")))
    });
    let mut found = BTreeMap::new();
    while let Some(name) = wanted.pop() {
        let folder = shell.root.join("node_modules").join(&name);
        let manifest: Value =
            serde_json::from_str(&fs::read_to_string(folder.join("package.json"))?)?;
        if found.insert(name, Package { title: title(&manifest), folder }).is_none() {
            wanted.extend(keys(&manifest["dependencies"]));
        }
    }
    Ok(found.into_values().collect())
}

/// Its licence files' text. Where it offers a choice, MIT is taken.
fn licence_of(folder: &Path) -> Result<String> {
    let name =
        |path: &PathBuf| path.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
    let mut paths = Vec::from_iter(fs::read_dir(folder)?.flatten().map(|entry| entry.path()));
    paths.retain(|path| {
        path.is_file() && ["LICEN", "COPYING", "NOTICE"].iter().any(|it| name(path).starts_with(it))
    });
    paths.sort();
    if paths.iter().any(|path| name(path).contains("MIT")) {
        paths.retain(|path| !name(path).contains("APACHE"));
    }
    let texts =
        paths.iter().map(|path| Ok(String::from_utf8_lossy(&fs::read(path)?).trim().to_owned()));
    Ok(texts.collect::<Result<Vec<_>>>()?.join("\n\n"))
}

/// Writes the notices for what is built from these crates and folders of scripts into `out`.
pub fn write(shell: &Shell, own_crates: &[&str], scripts: &[&str], out: &Path) -> Result<()> {
    let mut by_text = BTreeMap::<String, Vec<String>>::new();
    for Package { title, folder } in
        crates(shell, own_crates)?.into_iter().chain(npm_packages(shell, scripts)?)
    {
        by_text.entry(licence_of(&folder)?).or_default().push(title);
    }
    // Its package has no licence file, and no script imports it.
    by_text.insert(
        shell.read("www/lib/engines/python/LICENSE-MicroPython")?,
        vec!["MicroPython, WebAssembly port (MIT)".into()],
    );
    let mut notices = String::from(
        "Dotglass is licensed under MIT or Apache-2.0. The files here also hold parts of Rust's standard\nlibrary, under the same terms, and of the packages below.\n",
    );
    for (text, titles) in by_text {
        let text = if text.is_empty() {
            "These have no licence file. The standard text of the named licence applies."
        } else {
            &text
        };
        notices += &format!("\n{}\n{}\n\n{text}\n", "=".repeat(80), titles.join("\n"));
    }
    Ok(fs::write(out.join(FILE), notices)?)
}
