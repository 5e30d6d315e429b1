//! From a path, or `-` for standard input, to its text and its name.

use std::io::{IsTerminal, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use super::decode::{decode, unreadable};
use crate::error::{Error, Result};
use crate::text::{printable, shortened};

pub fn source_name(path: &Path) -> String {
    if path == "-" { "standard input".into() } else { path.display().to_string() }
}

/// The file's own name, fit for a title.
pub fn short_name(path: &Path) -> String {
    let name = match path.file_name() {
        Some(name) if path != "-" => name.display().to_string(),
        _ => source_name(path),
    };
    shortened(&printable(&name), 60)
}

/// The whole text of a file, or of standard input for `-`.
pub fn read(path: &Path) -> Result<Arc<String>> {
    static STANDARD_INPUT: OnceLock<Result<Arc<String>>> = OnceLock::new();
    remembered(path, &STANDARD_INPUT, || decode(open(path)?).map(Arc::new))
}

/// Standard input can be read only once, so what was made of it is kept. An error names its source.
pub fn remembered<T: Clone>(
    path: &Path,
    kept: &OnceLock<Result<T>>,
    read: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let outcome = if path == "-" { kept.get_or_init(read).clone() } else { read() };
    outcome.map_err(|error| error.about(source_name(path)))
}

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if path != "-" {
        Ok(Box::new(std::fs::File::open(path).map_err(unreadable)?))
    } else if std::io::stdin().is_terminal() {
        Err(Error::input("it is the keyboard; pipe a file in, or give its path"))
    } else {
        Ok(Box::new(std::io::stdin().lock()))
    }
}
