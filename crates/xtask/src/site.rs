//! `dist/site`: Trunk builds the playground, and its hook adds the rest.

use crate::library::{self, esbuild};
use crate::setup;
use crate::shell::{Shell, files, run, step};
use anyhow::{Context, Result};
use std::hash::{DefaultHasher, Hasher};
use std::{env, fs, path::PathBuf};

/// What the site's pages load from `dist/lib`, and what authors download from it.
const LIBRARY_FILES: [&str; 6] = [
    "dotglass.js",
    "dotglass.classic.js",
    "glyphs.js",
    "image.js",
    "sketch-engine.js",
    "sketch-engine.classic.js",
];

pub fn build(shell: &mut Shell) -> Result<()> {
    setup::trunk(shell)?;
    step("Building dist/site (about 6 minutes the first time)", || run(&mut trunk(shell, "build")))
}

pub fn serve(shell: &mut Shell, options: &[String]) -> Result<()> {
    setup::trunk(shell)?;
    eprintln!("==> Building and serving the playground (about 6 minutes the first time)");
    run(trunk(shell, "serve").args(options))
}

fn trunk(shell: &Shell, task: &str) -> std::process::Command {
    let mut command = shell.command("trunk");
    // Offline, it takes wasm-bindgen and wasm-opt from PATH. It refuses the usual NO_COLOR=1.
    command.args([task, "--release", "--offline"]).env_remove("NO_COLOR");
    command
}

pub fn finish(shell: &mut Shell) -> Result<()> {
    let site = PathBuf::from(env::var_os("TRUNK_STAGING_DIR").context("only Trunk runs this")?);
    library::build(shell)?;
    for name in LIBRARY_FILES {
        fs::copy(shell.root.join("dist/lib").join(name), site.join(name))?;
    }
    let out = format!("--outdir={}", site.display());
    let pages = ["boot", "editor", "embed", "files", "host", "image-worker"]
        .map(|name| format!("www/site/{name}.ts"));
    run(esbuild(shell).args(pages).args([&out, "--format=esm"]))?;
    // Trunk leaves wasm-bindgen's glue as it is.
    let glue = site.join("dotglass-playground.js");
    run(esbuild(shell).arg(glue).args([
        &out,
        "--format=esm",
        "--external:./host.js",
        "--allow-overwrite",
        "--log-override:duplicate-object-key=silent",
    ]))?;
    let styles = ["playground", "tutorial", "embed"].map(|name| format!("www/styles/{name}.css"));
    run(esbuild(shell).args(styles).args([&out, "--loader:.svg=dataurl"]))?;

    let (mut names, mut version) = (Vec::new(), DefaultHasher::new());
    for path in files(&site)? {
        version.write(&fs::read(&path)?);
        names.push(path.strip_prefix(&site)?.to_string_lossy().replace('\\', "/"));
    }
    names.retain(|name| !name.contains(".classic."));
    run(esbuild(shell)
        .args(["www/worker/service-worker.ts", &out, &format!("--define:FILES={names:?}")])
        .arg(format!("--define:VERSION=\"{:x}\"", version.finish())))
}
