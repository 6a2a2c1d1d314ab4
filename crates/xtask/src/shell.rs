//! Running programs from the project's folder, with the tools on `PATH`.

use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, time::Instant};

pub const WASM: &str = "wasm32-unknown-unknown";

pub struct Shell {
    pub root: PathBuf,
    /// Outside the checkout, so that a fresh clone reuses it.
    pub cache: PathBuf,
    path: Vec<PathBuf>,
}

impl Shell {
    pub fn new() -> Result<Self> {
        // Read at run time: checkouts can share a target folder, and so this program.
        let manifest = env::var_os("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
        let root = Path::new(&manifest).ancestors().nth(2).context("no project folder")?.into();
        let folder = |name| env::var_os(name).map(PathBuf::from);
        let caches = folder("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(".cache")));
        let cache = folder("DOTGLASS_CACHE")
            .or_else(|| Some(caches?.join("dotglass")))
            .context("there is no home folder: set DOTGLASS_CACHE")?;
        let path = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
        Ok(Self { root, cache, path })
    }

    pub fn target(&self) -> PathBuf {
        self.root.join(env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
    }

    pub fn prefer(&mut self, folder: PathBuf) {
        self.path.retain(|known| *known != folder);
        self.path.insert(0, folder);
    }

    pub fn find(&self, program: &str) -> Option<PathBuf> {
        let endings: &[&str] = if cfg!(windows) { &[".exe", ".cmd"] } else { &[""] };
        let names = |folder: &'_ PathBuf| {
            let folder = folder.clone();
            endings.iter().map(move |ending| folder.join(format!("{program}{ending}")))
        };
        self.path.iter().flat_map(names).find(|path| path.is_file())
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(self.find(program).unwrap_or_else(|| program.into()));
        command
            .current_dir(&self.root)
            .env("PATH", env::join_paths(&self.path).unwrap_or_default());
        // These name the cargo that started us, which may not be the one on our PATH.
        command.env_remove("CARGO").env_remove("RUSTC");
        command
    }

    /// What a program prints, if it succeeds.
    pub fn ask(&self, program: &str, arguments: &[&str]) -> Option<String> {
        let output = self.command(program).args(arguments).stdin(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().into())
    }

    pub fn read(&self, path: &str) -> Result<String> {
        fs::read_to_string(self.root.join(path)).with_context(|| format!("cannot read {path}"))
    }

    pub fn is_root(&self) -> bool {
        self.ask("id", &["-u"]).as_deref() == Some("0")
    }
}

/// The command as a person would type it.
pub fn spell(command: &Command) -> String {
    let program = Path::new(command.get_program()).file_name().unwrap_or_default();
    let words = [program].into_iter().chain(command.get_args()).map(|word| {
        let word = word.to_string_lossy();
        if word.contains(' ') { format!("'{word}'") } else { word.into() }
    });
    words.collect::<Vec<_>>().join(" ")
}

pub fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot start `{}`", spell(command)))?;
    ensure!(status.success(), "`{}` failed", spell(command));
    Ok(())
}

/// Says what is about to happen, and afterwards how long it took.
pub fn step(title: &str, work: impl FnOnce() -> Result<()>) -> Result<()> {
    eprintln!("==> {title}");
    let start = Instant::now();
    work()?;
    eprintln!("    done in {} s", start.elapsed().as_secs());
    Ok(())
}

/// Every file under `folder`, sorted.
pub fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in
        fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))?
    {
        let path = entry?.path();
        if path.is_dir() { found.extend(files(&path)?) } else { found.push(path) }
    }
    found.sort();
    Ok(found)
}
