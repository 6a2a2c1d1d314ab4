//! Installs what a task needs and the machine lacks.

mod recipes;
mod rust;
mod system;

use crate::shell::{Shell, run, step};
use crate::stamps::unless_current;
use anyhow::{Context, Result, ensure};
use std::ffi::OsString;
use std::path::PathBuf;
use system::Program;

pub use recipes::site_builders;
pub use rust::linters;

/// The newest that builds with Rust 1.95.
const TRUNK: &str = "0.21.14";

/// It needs no TLS. It is in the way of every edit, so the crates that read and write wasm are
/// optimised, which makes it four times as fast.
const BINDGEN_FLAGS: [&str; 4] = [
    "--no-default-features",
    "--config=profile.dev.package.walrus.opt-level=1",
    "--config=profile.dev.package.wasmparser.opt-level=1",
    "--config=profile.dev.package.wasm-encoder.opt-level=1",
];

const CHROMIUM: Program = Program {
    names: &["chromium", "chromium-browser", "google-chrome"],
    packages: &["chromium", "fonts-dejavu-core"],
};
const CHROMEDRIVER: Program = Program { names: &["chromedriver"], packages: &["chromium-driver"] };
const FIREFOX: Program = Program { names: &["firefox-esr", "firefox"], packages: &["firefox-esr"] };
const AVR_GCC: Program = Program { names: &["avr-gcc"], packages: &["gcc-avr", "avr-libc"] };
const ARDUINO_CORE: Program = Program {
    names: &["/usr/share/arduino/hardware/arduino/avr/cores/arduino/Arduino.h"],
    packages: &["arduino-core-avr"],
};
const CPP: Program = Program { names: &["g++"], packages: &["g++"] };
const PYTHON: Program = Program { names: &["pip3"], packages: &["python3-pip"] };

/// What it takes to build `dist/lib`.
pub fn compilers(shell: &mut Shell) -> Result<()> {
    let node = shell.ask("node", &["-p", "parseInt(process.versions.node)"]);
    ensure!(
        node.and_then(|major| major.parse::<u32>().ok()) >= Some(20),
        "Node.js 20 or newer is needed, with npm. Install it and run this again."
    );
    rust::wasm_target(shell)?;
    let version = locked_version(&shell.read("Cargo.lock")?, "wasm-bindgen")?;
    // Its own lockfile names versions that not every registry mirror serves.
    cargo_tool(shell, "wasm-bindgen-cli", "wasm-bindgen", &version, &BINDGEN_FLAGS, "2 minutes")?;
    npm_packages(shell, ".")?;
    // Also for wasm-opt: older ones, such as Debian's, write modules that fail to load.
    shell.prefer(shell.root.join("node_modules/.bin"));
    Ok(())
}

pub fn trunk(shell: &mut Shell) -> Result<()> {
    compilers(shell)?;
    cargo_tool(shell, "trunk", "trunk", TRUNK, &["--locked"], "3 to 7 minutes")
}

/// Chromium, its driver, Firefox and the npm packages that drive them.
pub fn browsers(shell: &mut Shell) -> Result<()> {
    system::programs(shell, &[CHROMIUM, CHROMEDRIVER, FIREFOX])?;
    npm_packages(shell, "tests")
}

/// The compilers and libraries that the tests hold Dotglass against. Returns the Python path.
pub fn references(shell: &mut Shell) -> Result<OsString> {
    system::programs(shell, &[AVR_GCC, ARDUINO_CORE, CPP, PYTHON])?;
    npm_packages(shell, "tests")?;
    // The libraries' own dependencies are hardware, which the tests stand in for.
    let libraries = "Python's LCD libraries (a few seconds)";
    let libraries = python_packages(shell, "requirements", libraries, &["--no-deps"])?;
    let esphome = python_packages(shell, "requirements-esphome", "ESPHome (a minute or two)", &[])?;
    Ok(std::env::join_paths([libraries, esphome])?)
}

/// Installs what a file in `tests` lists, and returns the folder that it is in.
fn python_packages(shell: &Shell, list: &str, title: &str, flags: &[&str]) -> Result<PathBuf> {
    let (folder, list) = (shell.cache.join("python").join(list), format!("tests/{list}.txt"));
    unless_current(&folder.join("stamp"), shell.read(&list)?, &[], || {
        step(&format!("Installing {title}"), || {
            let mut pip = shell.command("pip3");
            pip.args(["install", "--quiet", "--upgrade", "--target"]).arg(&folder).args(flags);
            run(pip.args(["--requirement", &list]))
        })
    })?;
    Ok(folder)
}

fn npm_packages(shell: &Shell, folder: &str) -> Result<()> {
    let lock = shell.read(&format!("{folder}/package-lock.json"))?;
    let folder = shell.root.join(folder);
    unless_current(&folder.join("node_modules/.stamp"), lock, &[], || {
        step("Installing npm packages (under a minute)", || {
            // No install scripts: the drivers' would compile hardware bindings, and ours is this.
            let arguments = ["ci", "--include=dev", "--ignore-scripts", "--loglevel=error"];
            run(shell.command("npm").args(arguments).current_dir(&folder))
        })
    })
}

fn cargo_tool(
    shell: &mut Shell,
    package: &str,
    program: &str,
    version: &str,
    flags: &[&str],
    takes: &str,
) -> Result<()> {
    let matches = |shell: &Shell| {
        let said = shell.ask(program, &["--version"]).unwrap_or_default();
        said.split_whitespace().any(|word| word.trim_start_matches('v') == version)
    };
    if matches(shell) {
        return Ok(());
    }
    let folder = shell.cache.join(format!("{package}-{version}"));
    shell.prefer(folder.join("bin"));
    if matches(shell) {
        return Ok(());
    }
    step(&format!("Building {package} {version}, once (about {takes} on two cores)"), || {
        let mut cargo = shell.command("cargo");
        cargo.args(["install", "--quiet", "--debug", package, "--version", version]).args(flags);
        cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env_remove("CARGO_TARGET_DIR");
        run(cargo.arg("--root").arg(&folder))
    })
}

fn locked_version(lock: &str, package: &str) -> Result<String> {
    let name = format!("name = \"{package}\"");
    let line = lock.lines().skip_while(|line| *line != name).nth(1);
    let version = line.and_then(|line| line.split('"').nth(1));
    Ok(version.with_context(|| format!("Cargo.lock has no {package}"))?.into())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_version_is_the_named_package_s_own() {
        let lock = "name = \"a-b\"\r\nversion = \"1\"\r\n\r\nname = \"a\"\r\nversion = \"2.0\"\r\n";
        assert_eq!(super::locked_version(lock, "a").unwrap(), "2.0");
        assert!(super::locked_version(lock, "b").is_err());
    }
}
