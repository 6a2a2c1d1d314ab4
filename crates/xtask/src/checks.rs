//! `cargo xtask test`.

use crate::shell::{Shell, WASM, files, run, step};
use crate::{setup, site};
use anyhow::{Result, bail};
use std::fs;

type Part = fn(&mut Shell) -> Result<()>;

const PARTS: [(&str, &str, Part); 7] = [
    ("rust", "Testing the Rust crates", rust),
    ("lint", "Running rustfmt, clippy, Biome and tsc", lint),
    ("wasm", "Testing the canvas in Chromium", wasm),
    ("node", "Testing the API, real drivers, exports and sketches in Node", node),
    ("browser", "Testing the element and the playground in Chromium and Firefox", browser),
    ("package", "Testing the npm package outside the checkout", package),
    ("recipes", "Building each recipe's site with its own tool", recipes),
];
/// Too slow for every run. The browser part has the HTML that its tools made.
const ONLY_WHEN_NAMED: &str = "recipes";

pub fn test(shell: &mut Shell, wanted: &[String]) -> Result<()> {
    let names = PARTS.map(|(name, ..)| name);
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        bail!("there is no part \"{unknown}\". Use some of: {}", names.join(" "));
    }
    if wanted != ["rust"] {
        site::build(shell)?;
    }
    for (name, title, part) in PARTS {
        let is_default = wanted.is_empty() && name != ONLY_WHEN_NAMED;
        if is_default || wanted.iter().any(|wanted| wanted == name) {
            step(title, || part(shell))?;
        }
    }
    eprintln!("==> Every check passed");
    Ok(())
}

fn cargo(shell: &Shell, arguments: &str) -> Result<()> {
    run(shell.command("cargo").args(arguments.split(' ')))
}

fn rust(shell: &mut Shell) -> Result<()> {
    cargo(shell, "test --locked --quiet")
}

fn lint(shell: &mut Shell) -> Result<()> {
    setup::linters(shell)?;
    cargo(shell, "fmt --all --check")?;
    let web = "-p dotglass-canvas -p dotglass-web -p dotglass-playground";
    for scope in
        ["--workspace --all-targets".into(), format!("--target {WASM} --all-targets {web}")]
    {
        cargo(shell, &format!("clippy --locked --quiet {scope} -- -D warnings"))?;
    }
    run(shell.command("biome").args(["ci", "--error-on-warnings"]))?;
    // Building dist/lib has checked www/lib.
    ["www/manual", "www/site", "www/worker"]
        .iter()
        .try_for_each(|at| run(shell.command("tsc").args(["-p", at])))
}

fn wasm(shell: &mut Shell) -> Result<()> {
    setup::browsers(shell)?;
    let mut flags = vec![
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];
    if shell.is_root() {
        flags.push("--no-sandbox");
    }
    let settings = shell.target().join("webdriver.json");
    fs::write(&settings, format!(r#"{{"goog:chromeOptions":{{"args":{flags:?}}}}}"#))?;
    run(shell
        .command("cargo")
        .args(["test", "--locked", "--target", WASM, "-p", "dotglass-canvas", "--test", "pixels"])
        .env("CHROMEDRIVER", shell.find("chromedriver").unwrap_or_default())
        .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", settings)
        .env("WASM_BINDGEN_TEST_TIMEOUT", "120"))
}

fn node_tests(shell: &mut Shell, folder: &str) -> Result<()> {
    let python = setup::references(shell)?;
    let mut tests = files(&shell.root.join(folder))?;
    tests.retain(|path| path.to_string_lossy().ends_with(".test.js"));
    run(shell
        .command("node")
        .args(["--test", "--test-reporter=spec"])
        .args(tests)
        .env("PYTHONPATH", python)
        .env("CARGO_TARGET_DIR", shell.target()))
}

fn node(shell: &mut Shell) -> Result<()> {
    node_tests(shell, "tests/node")
}

fn browser(shell: &mut Shell) -> Result<()> {
    setup::browsers(shell)?;
    setup::references(shell)?;
    let playwright = "tests/node_modules/@playwright/test/cli.js";
    run(shell.command("node").args([playwright, "test", "--config", "tests"]))
}

fn package(shell: &mut Shell) -> Result<()> {
    setup::browsers(shell)?;
    node_tests(shell, "tests/package")
}

fn recipes(shell: &mut Shell) -> Result<()> {
    setup::browsers(shell)?;
    let (python, sites) = setup::site_builders(shell)?;
    run(shell
        .command("node")
        .args(["--test", "--test-reporter=spec", "tests/recipes/recipes.test.js"])
        .env("PYTHONPATH", python)
        .env("DOTGLASS_RECIPES", sites))
}
