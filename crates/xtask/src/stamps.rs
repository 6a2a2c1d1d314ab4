//! Skipping work whose inputs have not changed.

use crate::shell::files;
use anyhow::{Context, Result};
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

pub fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Stands for the names and contents of some files and folders, wherever the checkout is.
pub fn fingerprint(paths: &[PathBuf]) -> Result<u64> {
    let mut all = Vec::new();
    for path in paths.iter().filter(|path| path.exists()) {
        for file in if path.is_dir() { files(path)? } else { vec![path.clone()] } {
            all.push(hash((file.strip_prefix(path)?, fs::read(&file)?)));
        }
    }
    Ok(hash(all))
}

/// Does `work` unless it was last done for the same `input` and its `outputs` are as it left them,
/// which `stamp` remembers.
pub fn unless_current(
    stamp: &Path,
    input: impl Hash,
    outputs: &[PathBuf],
    work: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let state = || fingerprint(outputs).map(|made| hash((&input, made)).to_string());
    if fs::read_to_string(stamp).ok() == Some(state()?) {
        return Ok(());
    }
    work()?;
    fs::create_dir_all(stamp.parent().context("a stamp has a folder")?)?;
    fs::write(stamp, state()?).with_context(|| format!("cannot write {}", stamp.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_is_done_again_only_for_a_new_input_or_a_touched_output() {
        let folder = tempfile::tempdir().unwrap();
        let (stamp, output) = (folder.path().join("stamp"), [folder.path().join("output")]);
        let is_done = |input: &str| {
            let mut is_done = false;
            let work = || {
                is_done = true;
                Ok(fs::write(&output[0], input)?)
            };
            unless_current(&stamp, input, &output, work).unwrap();
            is_done
        };
        assert_eq!([is_done("a"), is_done("a"), is_done("b")], [true, false, true]);
        fs::write(&output[0], "edited").unwrap();
        assert_eq!([is_done("b"), is_done("b")], [true, false]);
        fs::remove_file(&output[0]).unwrap();
        assert!(is_done("b"));
    }
}
