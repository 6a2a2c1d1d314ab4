//! `cargo xtask`: every task installs the tools that it lacks.

mod checks;
mod library;
mod modules;
mod notices;
mod setup;
mod shell;
mod site;
mod stamps;

use anyhow::{Result, bail};
use shell::{Shell, run};
use std::process::ExitCode;

const HELP: &str = "\
Usage: cargo xtask <task>

  serve [OPTIONS]   Serve the playground at http://127.0.0.1:8080, and build it again at each edit
                    Options go to `trunk serve`, as in --port 9000 or --release
  build             Write the site to dist/site and the npm package's files to dist/lib
  lib               Write dist/lib only
  test [PART...]    Run every check, or some of: lint rust wasm node browser package
                    The slow part `recipes` runs only when it is named
  bench [NAME...]   Measure speed and size beside the peers

Tools are kept in a per-user cache; set DOTGLASS_CACHE to move it.";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match task(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("\nerror: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn task(arguments: &[String]) -> Result<()> {
    let (name, rest) = arguments.split_first().map_or(("help", arguments), |(a, b)| (a, b));
    let shell = &mut Shell::new()?;
    match name {
        "serve" => site::serve(shell, rest),
        "build" => site::build(shell),
        "lib" => library::build(shell, modules::Profile::Release).map(drop),
        "test" => checks::test(shell, rest),
        "bench" => {
            setup::browsers(shell)?;
            setup::references(shell)?;
            site::build(shell)?;
            run(shell.command("node").args(["--expose-gc", "tests/bench/main.js"]).args(rest))
        }
        // Trunk's hook, so that a plain `trunk serve` gives the whole site.
        "finish-site" => site::finish(shell),
        "help" | "--help" | "-h" => {
            println!("{HELP}");
            Ok(())
        }
        _ => bail!("there is no task \"{name}\".\n\n{HELP}"),
    }
}
