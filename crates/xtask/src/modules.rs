//! `www/generated`: each wasm module is compiled, shrunk, and packed into TypeScript.

use crate::shell::{Shell, WASM, run, spell, unless_current};
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::{collections::HashMap, fs, process::Command, process::Stdio};
use wasmparser::{Parser, Payload};

const EMBED: &str = "core";
/// Each module's name, and its crate.
const MODULES: [(&str, &str); 5] = [
    (EMBED, "dotglass-web"),
    ("files", "dotglass-web-files"),
    ("glyphs", "dotglass-web-glyphs"),
    ("image", "dotglass-web-image"),
    ("sketch", "dotglass-web-sketch"),
];
/// From LLVM 22: a copy is one instruction, not a load and a store for every eight bytes.
const SHORT_COPIES: &str = "-Cllvm-args=--max-store-memcpy=1";
const UNPACKER_FLAGS: &str = "-Ctarget-feature=+simd128 -Cno-vectorize-loops -Cno-vectorize-slp \
    -Cllvm-args=--unroll-threshold=0";
const ALWAYS: &str = "--traps-never-happen --zero-filled-memory --strip-debug --strip-producers";
/// The lowest memory is the far end of a stack of 1 MB. Code that stays repetitive packs smaller.
const PASSES: &str = "--low-memory-unused --skip-pass=local-cse --always-inline-max-function-size 8 \
    --reorder-functions-by-name -Oz";
/// These take four times as long to save one more percent, which only the embed needs.
const SLOW_PASSES: &str = "--gufa --flatten --rereloop -Oz -Oz --converge";
const SHORT_NAMES: &str = "--minify-imports-and-exports-and-modules --strip-target-features";

pub fn build(shell: &Shell) -> Result<()> {
    let folder = shell.root.join("www/generated");
    fs::create_dir_all(&folder)?;
    let unpacker = unpacker(shell, &folder)?;
    let has_option = shell.ask("rustc", &[SHORT_COPIES, "--print=cfg"]).is_some();
    for (name, package) in MODULES {
        let flags = if has_option && name == EMBED { &[SHORT_COPIES][..] } else { &[] };
        let built = compile(shell.command("cargo"), shell, package, "release", flags)?;
        // The passes and the packing are inputs too.
        let inputs = [&fs::read(&built)?[..], include_bytes!("modules.rs"), &unpacker].concat();
        unless_current(&folder.join(format!("{name}.stamp")), &inputs, || {
            module(shell, &built, &folder, name)
        })?;
    }
    Ok(())
}

/// `flags` are for rustc, in the last step alone.
fn compile(
    mut cargo: Command,
    shell: &Shell,
    package: &str,
    profile: &str,
    flags: &[&str],
) -> Result<PathBuf> {
    cargo.args(["rustc", "--quiet", "--no-default-features", "--target", WASM]);
    run(cargo.args(["--profile", profile, "--package", package, "--"]).args(flags))?;
    Ok(shell.target().join(WASM).join(profile).join(package.replace('-', "_") + ".wasm"))
}

/// Returns what wasm-opt printed.
fn shrink(shell: &Shell, passes: &str, from: &Path, to: &Path) -> Result<String> {
    let mut command = shell.command("wasm-opt");
    command.args(passes.split_whitespace()).args(ALWAYS.split_whitespace());
    let output = command.arg(from).arg("-o").arg(to).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "`{}` failed", spell(&command));
    Ok(String::from_utf8(output.stdout)?)
}

fn unpacker(shell: &Shell, folder: &Path) -> Result<Vec<u8>> {
    let mut cargo = shell.command("cargo");
    cargo.env("RUSTFLAGS", UNPACKER_FLAGS);
    let built = compile(cargo, shell, "dotglass-unpack", "unpack", &[])?;
    let small = folder.join("unpack.wasm");
    shrink(
        shell,
        "-Oz --one-caller-inline-max-function-size 0 --strip-target-features",
        &built,
        &small,
    )?;
    let wasm = fs::read(small)?;
    let letters: String = wasm.iter().map(|&byte| spell_byte(byte)).collect();
    let source = format!("export const unpacker: string = \"{letters}\";\n");
    fs::write(folder.join("unpack-wasm.ts"), source)?;
    Ok(wasm)
}

/// One of the packed text's letters, after a digit for the top two bits unless they are 0. Base64
/// would hide repeats from a server's gzip.
fn spell_byte(byte: u8) -> String {
    let letter = dotglass_unpack::letter(byte % 64);
    if byte < 64 { letter.into() } else { format!("{}{letter}", byte / 64) }
}

fn module(shell: &Shell, built: &Path, folder: &Path, name: &str) -> Result<()> {
    let file = |ending: &str| folder.join(format!("{name}{ending}"));
    let mut bindgen = shell.command("wasm-bindgen");
    bindgen.args(["--target", "web", "--omit-default-module-path", "--out-name", name]);
    run(bindgen.arg("--out-dir").args([folder, built]))?;
    let more = if name == EMBED { SLOW_PASSES } else { "" };
    shrink(shell, &format!("{PASSES} {more}"), &file("_bg.wasm"), &file(".wasm"))?;
    let names = shrink(shell, SHORT_NAMES, &file(".wasm"), &file(".wasm"))?;
    fs::write(file(".js"), rename(fs::read_to_string(file(".js"))?, name, &names)?)?;
    Ok(fs::write(file("-wasm.ts"), pack(&fs::read(file(".wasm"))?)?)?)
}

/// wasm-bindgen's `glue` with the short `names` that wasm-opt gave the imports and exports.
fn rename(glue: String, module: &str, names: &str) -> Result<String> {
    let mut glue = glue.replace(&format!("\"./{module}_bg.js\":"), "a:");
    let lists: HashMap<String, Vec<Vec<String>>> = serde_json::from_str(names)?;
    for [old, new] in lists.values().flatten().filter_map(|entry| entry.last_chunk()) {
        glue = glue.replace(&format!(" {old}: function"), &format!(" {new}: function"));
        for after in ["(", ")", ",", ".", ";"] {
            glue = glue.replace(&format!("wasm.{old}{after}"), &format!("wasm.{new}{after}"));
        }
    }
    Ok(glue)
}

fn pack(wasm: &[u8]) -> Result<String> {
    let code = Parser::new(0).parse_all(wasm).find_map(|payload| match payload.ok()? {
        Payload::CodeSectionStart { range, .. } => Some(range),
        _ => None,
    });
    let code = code.context("the module has no code")?;
    let (text, length) = (dotglass_unpack::pack(wasm, code.clone()), wasm.len());
    ensure!(text.len() <= length, "the unpacker has no room for a text longer than its module");
    let parts = format!("[\"{text}\", {length}, {}, {}]", code.start, code.end);
    Ok(format!("export const packed: [string, number, number, number] = {parts};\n"))
}
