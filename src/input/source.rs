//! From a path, or `-` for standard input, to its text and its name.

use std::io::{IsTerminal, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use super::decode::decode;
use crate::error::{Error, Result};
use crate::text::{printable, shortened};
use crate::{limits, work};

/// The file, its decoded text and the digits taken from it are all held for a moment.
const BYTES_PER_BYTE: f64 = 3.0;
const CHUNK: u64 = 16 << 20;
/// Room for the longest number allowed, with its spaces and line ends.
const LONGEST_FILE: usize = 2 * limits::DIGITS;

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

/// The text of a file, or of standard input for `-`, which is read once and then remembered.
pub fn read(path: &Path) -> Result<Arc<String>> {
    static STANDARD_INPUT: OnceLock<Result<Arc<String>>> = OnceLock::new();
    let text = if path == "-" {
        STANDARD_INPUT.get_or_init(standard_input).clone()
    } else {
        std::fs::File::open(path).map_err(unreadable).and_then(text_of)
    };
    text.map_err(|error| error.about(source_name(path)))
}

fn standard_input() -> Result<Arc<String>> {
    if std::io::stdin().is_terminal() {
        return Err(Error::input("it is the keyboard; pipe a file in, or give its path"));
    }
    text_of(std::io::stdin().lock())
}

fn unreadable(error: std::io::Error) -> Error {
    Error::input(format!("cannot be read: {error}"))
}

fn text_of(mut source: impl Read) -> Result<Arc<String>> {
    let mut bytes = Vec::new();
    loop {
        let length = source.by_ref().take(CHUNK).read_to_end(&mut bytes).map_err(unreadable)?;
        if (length as u64) < CHUNK {
            return decode(bytes).map(Arc::new);
        }
        work::checkpoint();
        // An endless source must be refused on what has come so far.
        if bytes.len() as u64 == CHUNK {
            decode(bytes[..4096].to_vec())?;
        }
        if bytes.len() > LONGEST_FILE {
            return Err(limits::too_many_digits());
        }
        limits::check_memory(BYTES_PER_BYTE * bytes.len() as f64)?;
    }
}
