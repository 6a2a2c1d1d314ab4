//! The npm package's files: each wasm module, bundled with its TypeScript wrapper.

use crate::modules::{self, Profile};
use crate::setup;
use crate::shell::{Shell, files, run, step};
use crate::stamps::{fingerprint, hash, unless_current};
use anyhow::Result;
use std::path::{Path, PathBuf};
use std::{fs, process::Command};

const ES_MODULES: &[&str] =
    &["dotglass", "glyphs", "image", "sketch", "sketch-engine", "avr8js", "cli"];
/// For pages opened from disk, where browsers refuse modules.
const CLASSIC_SCRIPTS: &[&str] = &["dotglass.classic", "sketch-engine.classic"];

/// Returns the folder: `dist/lib`, or for a debug build one that is never published.
pub fn build(shell: &mut Shell, profile: Profile) -> Result<PathBuf> {
    setup::compilers(shell)?;
    let stamps = shell.target().join("stamps");
    let out = match profile {
        Profile::Release => shell.root.join("dist/lib"),
        Profile::Debug => shell.target().join("debug-lib"),
    };
    let (crates, generated) = ((rust_inputs(shell)?, profile), modules::folder(shell));
    unless_current(&stamps.join("modules"), crates, std::slice::from_ref(&generated), || {
        step("Building the wasm modules", || modules::build(shell, profile))
    })?;
    let scripts = ["www/lib", "www/tsconfig.json", "www/modules.d.ts"];
    let scripts =
        fingerprint(&[&scripts.map(|it| shell.root.join(it))[..], &[generated]].concat())?;
    unless_current(&stamps.join("library"), (crates, scripts), std::slice::from_ref(&out), || {
        _ = fs::remove_dir_all(&out);
        bundle(shell, &out)?;
        if profile == Profile::Release { describe(shell, &out) } else { Ok(()) }
    })?;
    Ok(out)
}

/// Stands for all that the wasm modules are made from, the tools included.
pub fn rust_inputs(shell: &Shell) -> Result<u64> {
    let mut paths = files(&shell.root.join("crates"))?;
    paths.retain(|path| {
        let within = path.strip_prefix(&shell.root).unwrap_or(path);
        !within.iter().any(|folder| folder == "playground" || folder == "tests")
    });
    let settings = [".cargo", "Cargo.toml", "Cargo.lock", "package-lock.json"];
    paths.extend(settings.map(|name| shell.root.join(name)));
    let rustc = (shell.ask("rustc", &["--version"]), std::env::var_os("RUSTFLAGS"));
    Ok(hash((fingerprint(&paths)?, rustc)))
}

/// Names and lines are kept, as Node prints them with an uncaught error.
fn bundle(shell: &Shell, out: &Path) -> Result<()> {
    let bundler = |names: &[&str], format| {
        let mut command = esbuild(shell, out);
        command.args(names.iter().map(|name| format!("www/lib/{name}.ts")));
        command.args(["--minify-syntax", format]);
        command
    };
    let shared = ES_MODULES.iter().map(|name| format!("--external:./{name}.js"));
    run(bundler(ES_MODULES, "--format=esm").args(shared).arg("--external:node:*"))?;
    run(bundler(CLASSIC_SCRIPTS, "--format=iife").arg("--minify"))
}

/// The types, and the element's manifest for editors.
fn describe(shell: &Shell, out: &Path) -> Result<()> {
    run(shell.command("tsc").args(["--project", "www/lib"]))?;
    fs::copy(shell.root.join("www/lib/custom-elements.json"), out.join("custom-elements.json"))?;
    Ok(())
}

pub fn esbuild(shell: &Shell, out: &Path) -> Command {
    let mut command = shell.command("esbuild");
    command.args(["--bundle", "--target=es2022", "--log-level=warning", "--loader:.wasm=binary"]);
    command.arg(format!("--outdir={}", out.display()));
    command
}
