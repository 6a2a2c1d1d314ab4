//! `dist/site`: Trunk builds the playground, and its hook adds the rest.
//!
//! All that a page loads is in one folder, named after its contents, so no cache can mix builds.

use crate::library::{self, esbuild};
use crate::modules::{self, Profile};
use crate::shell::{Shell, files, run, step};
use crate::stamps::{fingerprint, unless_current};
use crate::{notices, setup};
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};
use std::{env, fs, process::Command};

/// The folder's name in the pages' sources.
const UNNAMED_BUILD: &str = "build";
/// What the site's pages load from the library, beside the element's own files.
const LOADED: [&str; 2] = ["glyphs.js", "image.js"];
const SCRIPTS: [&str; 6] = ["boot", "embed", "files", "host", "image-worker", "search"];
const STYLES: [&str; 3] = ["playground", "manual", "embed"];

pub fn build(shell: &mut Shell) -> Result<()> {
    setup::trunk(shell)?;
    library::build(shell, Profile::Release)?;
    let sources =
        ["Trunk.toml", "crates/playground", "www", "docs", "README.md", "CONTRIBUTING.md"]
            .map(|it| shell.root.join(it));
    let input = (library::rust_inputs(shell)?, fingerprint(&sources)?);
    let stamp = shell.target().join("stamps/site");
    unless_current(&stamp, input, &[shell.root.join("dist/site")], || {
        step("Building dist/site", || run(trunk(shell, "build").arg("--release")))
    })
}

pub fn serve(shell: &mut Shell, options: &[String]) -> Result<()> {
    setup::trunk(shell)?;
    eprintln!("==> Building and serving the playground");
    run(trunk(shell, "serve").arg("--dist").arg(shell.target().join("served-site")).args(options))
}

fn trunk(shell: &Shell, task: &str) -> Command {
    let mut command = shell.command("trunk");
    // Offline, it takes wasm-bindgen from PATH. It refuses the usual NO_COLOR=1.
    command.args([task, "--offline"]).env_remove("NO_COLOR");
    command
}

pub fn finish(shell: &mut Shell) -> Result<()> {
    let site = PathBuf::from(env::var_os("TRUNK_STAGING_DIR").context("only Trunk runs this")?);
    let is_release = env::var("TRUNK_PROFILE").is_ok_and(|it| it == "release");
    let library =
        library::build(shell, if is_release { Profile::Release } else { Profile::Debug })?;
    let build = site.join(UNNAMED_BUILD);
    if is_release {
        modules::shrink(shell, &build.join("dotglass-playground_bg.wasm"))?;
    }
    bundle(shell, &build)?;
    write_manual(shell, &library, &site)?;
    let element = |ending| library::ELEMENT.iter().map(move |name| format!("{name}{ending}"));
    let loaded = Vec::from_iter(element(".js").chain(LOADED.map(String::from)));
    copy(&loaded, &library, &build)?;
    name_build(&site)?;
    // Other sites' pages load these, so they are at the top too, under fixed names.
    let for_others =
        loaded.into_iter().chain(element(".classic.js")).chain(["dotglass.css".into()]);
    copy(&Vec::from_iter(for_others), &library, &site)?;
    if is_release {
        notices::write(
            shell,
            &["dotglass-web", "dotglass-playground"],
            &["www/lib", "www/site"],
            &site,
        )?;
    }
    run(esbuild(shell, &site).args(["--minify", "www/worker/service-worker.ts"]))
}

/// Its examples are run by the library that has just been built.
fn write_manual(shell: &Shell, library: &Path, site: &Path) -> Result<()> {
    let folder = shell.target().join("manual");
    let plug_in = library.join("markdown-it.js");
    let mut bundler = esbuild(shell, &folder);
    bundler.args(["www/manual/build.ts", "--platform=node", "--format=esm"]);
    bundler.arg(format!("--alias:dotglass/markdown-it={}", plug_in.display()));
    run(bundler.arg("--out-extension:.js=.mjs"))?;
    run(shell.command("node").arg(folder.join("build.mjs")).arg(site))
}

fn copy(names: &[String], from: &Path, to: &Path) -> Result<()> {
    Ok(names.iter().try_for_each(|name| fs::copy(from.join(name), to.join(name)).map(drop))?)
}

fn bundle(shell: &Shell, build: &Path) -> Result<()> {
    let minifier = || {
        let mut command = esbuild(shell, build);
        command.args(["--minify", "--format=esm"]);
        command
    };
    run(minifier().args(SCRIPTS.map(|name| format!("www/site/{name}.ts"))))?;
    let styles = STYLES.map(|name| format!("www/styles/{name}.css"));
    run(minifier().args(styles).arg("--loader:.svg=dataurl"))?;
    // Trunk leaves wasm-bindgen's glue as it is.
    run(minifier().arg(build.join("dotglass-playground.js")).args([
        "--external:./host.js",
        "--allow-overwrite",
        "--log-override:duplicate-object-key=silent",
    ]))
}

/// Gives the build's folder its name, and tells the pages and the service worker.
fn name_build(site: &Path) -> Result<()> {
    let name = format!("build-{:016x}", fingerprint(&[site.into()])?);
    fs::rename(site.join(UNNAMED_BUILD), site.join(&name))?;
    let mut listed = Vec::new();
    for path in files(site)? {
        if path.extension().is_some_and(|it| it == "html") {
            let page = fs::read_to_string(&path)?;
            fs::write(&path, page.replace(&format!("\"{UNNAMED_BUILD}/"), &format!("\"{name}/")))?;
        }
        let relative = path.strip_prefix(site)?.to_string_lossy().replace('\\', "/");
        // Every visitor stores what is listed, and these are large and seldom wanted.
        if !library::WORKERS.iter().any(|it| relative.contains(&format!("{it}-engine"))) {
            listed.push(relative);
        }
    }
    let manifest = serde_json::json!({ "name": name, "files": listed });
    Ok(fs::write(site.join("build.json"), manifest.to_string())?)
}
