//! `dist/lib`: each packed wasm module, bundled with its TypeScript wrapper.

use crate::shell::{Shell, run, step};
use crate::{modules, setup};
use anyhow::Result;
use std::fs;

const ES_MODULES: &[&str] =
    &["dotglass", "glyphs", "image", "sketch", "sketch-engine", "avr8js", "cli"];
/// For pages opened from disk, where browsers refuse modules.
const CLASSIC_SCRIPTS: &[&str] = &["dotglass.classic", "sketch-engine.classic"];
/// wasm-bindgen's glue has long private names, and a warning for a call that is never made.
const GLUE: [&str; 2] = ["--mangle-props=^__(wbg|destroy)", "--pure:console.warn"];

pub fn build(shell: &mut Shell) -> Result<()> {
    setup::compilers(shell)?;
    step("Building dist/lib (about 3 minutes the first time)", || {
        modules::build(shell)?;
        _ = fs::remove_dir_all(shell.root.join("dist/lib"));
        let entries =
            |names: &'static [&str]| names.iter().map(|name| format!("www/lib/{name}.ts"));
        let out = "--outdir=dist/lib";
        let shared = ES_MODULES.iter().map(|name| format!("--external:./{name}.js"));
        run(esbuild(shell)
            .args(entries(ES_MODULES))
            .args(shared)
            .args(GLUE)
            .args([out, "--format=esm"]))?;
        run(esbuild(shell).args(entries(CLASSIC_SCRIPTS)).args(GLUE).args([out, "--format=iife"]))?;
        run(shell.command("tsc").args(["--project", "www/lib"]))?;
        fs::copy(
            shell.root.join("www/lib/custom-elements.json"),
            shell.root.join("dist/lib/custom-elements.json"),
        )?;
        Ok(())
    })
}

pub fn esbuild(shell: &Shell) -> std::process::Command {
    let mut command = shell.command("esbuild");
    command.args(["--bundle", "--minify", "--target=es2022", "--log-level=warning"]);
    // The bare imports only set the order of the bundle.
    command.args(["--external:node:*", "--log-override:ignored-bare-import=silent"]);
    command
}
