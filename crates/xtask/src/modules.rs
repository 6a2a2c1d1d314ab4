//! `www/generated`: the wasm module of each entry point, with wasm-bindgen's glue and types.

use crate::shell::{Shell, WASM, run};
use crate::stamps::unless_current;
use anyhow::{Result, anyhow};
use std::path::{Path, PathBuf};
use std::{fs, thread};

/// The features of `dotglass-web`.
const MODULES: [&str; 7] = ["sketch", "rig", "glyphs", "files", "capture", "image", "display"];

const MICROPYTHON: &str =
    "node_modules/@micropython/micropython-webassembly-pyscript/micropython.wasm";
const PAUSING: [&str; 7] = [
    "--enable-bulk-memory",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-sign-ext",
    "--asyncify",
    "--pass-arg=asyncify-imports@wasi_snapshot_preview1.fd_read,env.invoke_*",
    "-O2",
];

#[derive(Clone, Copy, Hash, PartialEq)]
pub enum Profile {
    /// Quick to build.
    Debug,
    /// Small.
    Release,
}

pub fn folder(shell: &Shell) -> PathBuf {
    shell.root.join("www/generated")
}

pub fn build(shell: &Shell, profile: Profile) -> Result<()> {
    _ = fs::remove_dir_all(folder(shell));
    // Linking and wasm-opt each take one core, so one module shrinks while the next is compiled.
    thread::scope(|scope| {
        let mut shrinking = vec![scope.spawn(|| micropython(shell))];
        for name in MODULES {
            let module = compile(shell, name, profile)?;
            if profile == Profile::Release {
                shrinking.push(scope.spawn(move || shrink(shell, &module)));
            }
        }
        shrinking.into_iter().try_for_each(|it| it.join().map_err(|_| anyhow!("xtask panicked"))?)
    })
}

fn compile(shell: &Shell, name: &str, profile: Profile) -> Result<PathBuf> {
    let (profile, built) =
        if profile == Profile::Release { ("release", "release") } else { ("dev", "debug") };
    run(shell
        .command("cargo")
        .args(["build", "--quiet", "--target", WASM, "--profile", profile])
        .args(["--package", "dotglass-web", "--no-default-features", "--features", name]))?;
    let built = shell.target().join(WASM).join(built).join("dotglass_web.wasm");
    run(shell
        .command("wasm-bindgen")
        .args(["--target", "web", "--omit-default-module-path", "--out-name", name, "--out-dir"])
        .args([folder(shell), built]))?;
    // Under this name it has the types of `www/modules.d.ts`, and not those of its exports.
    let module = folder(shell).join(format!("{name}.wasm"));
    fs::rename(folder(shell).join(format!("{name}_bg.wasm")), &module)?;
    Ok(module)
}

/// MicroPython's own module, made able to pause in a read. `www/lib/engines/python/sandbox.ts` says why.
fn micropython(shell: &Shell) -> Result<()> {
    let kept = shell.cache.join("micropython/micropython.wasm");
    let published = shell.root.join(MICROPYTHON);
    let input = (fs::read(&published)?, shell.ask("wasm-opt", &["--version"]), PAUSING);
    unless_current(&kept.with_extension("stamp"), input, std::slice::from_ref(&kept), || {
        fs::create_dir_all(shell.cache.join("micropython"))?;
        run(shell.command("wasm-opt").arg(&published).args(PAUSING).arg("-o").arg(&kept))
    })?;
    fs::create_dir_all(folder(shell))?;
    Ok(fs::copy(kept, folder(shell).join("micropython.wasm")).map(drop)?)
}

/// Runs wasm-opt on `module`. That is slow, so the last result for each name is kept.
pub fn shrink(shell: &Shell, module: &Path) -> Result<()> {
    let kept = shell.target().join("wasm-opt").join(module.file_name().unwrap_or_default());
    let input = (fs::read(module)?, shell.read("package-lock.json")?, include_str!("modules.rs"));
    unless_current(&kept.with_extension("stamp"), input, std::slice::from_ref(&kept), || {
        fs::create_dir_all(shell.target().join("wasm-opt"))?;
        run(shell.command("wasm-opt").arg("-Oz").arg(module).arg("-o").arg(&kept))
    })?;
    fs::copy(kept, module)?;
    Ok(())
}
