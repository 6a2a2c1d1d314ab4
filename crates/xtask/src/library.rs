//! The npm package's files: each wasm module, bundled with its TypeScript wrapper.

use crate::modules::{self, Profile};
use crate::shell::{Shell, files, run, step};
use crate::stamps::{fingerprint, hash, unless_current};
use crate::{notices, setup};
use anyhow::Result;
use std::path::{Path, PathBuf};
use std::{fs, process::Command};

const ENTRY_POINTS: &[&str] =
    &["glyphs", "image", "sketch", "capture", "avr8js", "remark", "markdown-it", "cli"];
/// The element, and what it loads on demand. Each is also a classic script, for pages opened from
/// disk, where browsers refuse modules.
pub const ELEMENT: &[&str] = &[
    "dotglass",
    "sketch-engine",
    "firmware-engine",
    "python-engine",
    "code-editor",
    "project-reader",
];
/// The engines that run in a worker, whose script is text in the engine's file.
pub const WORKERS: [&str; 2] = ["firmware", "python"];
/// Copied as they are.
const PLAIN_FILES: &[&str] = &[
    "www/lib/custom-elements.json",
    "www/styles/dotglass.css",
    "www/frameworks/preact.d.ts",
    "www/frameworks/react.d.ts",
    "www/frameworks/vue.d.ts",
];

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
    let scripts = [&["www/lib", "www/tsconfig.json", "www/modules.d.ts"], PLAIN_FILES].concat();
    let scripts = fingerprint(&Vec::from_iter(
        scripts.iter().map(|it| shell.root.join(it)).chain([generated]),
    ))?;
    unless_current(&stamps.join("library"), (crates, scripts), std::slice::from_ref(&out), || {
        _ = fs::remove_dir_all(&out);
        bundle(shell, &out)?;
        if profile == Profile::Debug {
            return Ok(());
        }
        notices::write(shell, &["dotglass-web"], &["www/lib"], &out)?;
        run(shell.command("tsc").args(["--project", "www/lib"]))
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
    let workers = shell.target().join("workers");
    let mut command = esbuild(shell, &workers);
    command.args(WORKERS.map(|name| format!("{name}-worker=www/lib/engines/{name}/worker.ts")));
    run(command.args([
        "--minify",
        "--format=iife",
        "--loader:.py=text",
        "--main-fields=module,main",
        "--out-extension:.js=.txt",
    ]))?;
    let bundler = |names: &[&str], ending: &str, format| {
        let mut command = esbuild(shell, out);
        command.args(names.iter().map(|name| format!("www/lib/{name}{ending}")));
        command.args(["--minify-syntax", "--loader:.css=text", format]);
        command.args(WORKERS.map(|name| {
            format!(
                "--alias:{name}-worker={}",
                workers.join(format!("{name}-worker.txt")).display()
            )
        }));
        let see = notices::FILE;
        command.arg(format!(
            "--footer:js=/*! Dotglass, MIT or Apache-2.0. For others' code, see {see}. */"
        ));
        command
    };
    let modules = [ENTRY_POINTS, ELEMENT].concat();
    let shared = modules.iter().map(|name| format!("--external:./{name}.js"));
    let named = Vec::from_iter(modules.iter().copied().filter(|&name| name != "code-editor"));
    run(bundler(&named, ".ts", "--format=esm").args(shared).arg("--external:node:*"))?;
    // Nearly all of it is CodeMirror, and Node never runs it.
    run(bundler(&["code-editor"], ".ts", "--format=esm").arg("--minify"))?;
    run(bundler(ELEMENT, ".classic.ts", "--format=iife").arg("--minify"))?;
    for path in PLAIN_FILES.iter().map(Path::new) {
        fs::copy(shell.root.join(path), out.join(path.file_name().unwrap_or_default()))?;
    }
    Ok(())
}

pub fn esbuild(shell: &Shell, out: &Path) -> Command {
    let mut command = shell.command("esbuild");
    command.args(["--bundle", "--target=es2022", "--log-level=warning", "--loader:.wasm=binary"]);
    command.arg(format!("--outdir={}", out.display()));
    command
}
