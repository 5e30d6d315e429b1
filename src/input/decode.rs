//! From a path to text, whatever saved it.

use std::io::{IsTerminal, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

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
    let name = path
        .file_name()
        .filter(|_| path != "-")
        .map_or_else(|| source_name(path), |name| name.display().to_string());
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
    while source.by_ref().take(CHUNK).read_to_end(&mut bytes).map_err(unreadable)? as u64 == CHUNK {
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
    decode(bytes).map(Arc::new)
}

/// UTF-8 or UTF-16, with or without a byte-order mark; anything else is read as Windows-1252.
/// Digits are ASCII in every legacy code page, so the choice can only affect skipped prose.
pub fn decode(bytes: Vec<u8>) -> Result<String> {
    let encoding =
        Encoding::for_bom(&bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(&bytes));
    let text = match encoding {
        Some(encoding) => encoding.decode(&bytes).0.into_owned(),
        None => String::from_utf8(bytes).unwrap_or_else(|error| not_quite_utf8(error.as_bytes())),
    };
    let opening = &text.as_bytes()[..text.len().min(4096)];
    let controls = opening.iter().filter(|byte| matches!(byte, 1..=8 | 14..=25 | 28..=31)).count();
    if memchr::memchr(0, text.as_bytes()).is_some() || controls > 2 + opening.len() / 50 {
        return Err(Error::input(
            "this is a binary file, not text in UTF-8, UTF-16 or a legacy code page",
        ));
    }
    if text.trim().is_empty() { Err(Error::input("the file is empty")) } else { Ok(text) }
}

/// UTF-8 with a stray byte stays UTF-8; in a legacy code page, hardly any sequence is valid.
fn not_quite_utf8(bytes: &[u8]) -> String {
    let balance = |chunk: std::str::Utf8Chunk| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize
            - chunk.invalid().len() as isize
    };
    let is_utf8 = bytes.utf8_chunks().map(balance).sum::<isize>() > 0;
    if is_utf8 { String::from_utf8_lossy(bytes) } else { WINDOWS_1252.decode(bytes).0 }.into_owned()
}

/// ASCII text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(500);
    let mostly_zero = |side: usize| {
        pairs().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() * 4
            > pairs().count() * 3
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| mostly_zero(side))
        .map(|(_, encoding)| encoding)
}

/// The lines of `text`, numbered from 1, whether they end in LF, CRLF or CR.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut rest = text;
    (1..).map_while(move |number| {
        let end = memchr::memchr2(b'\n', b'\r', rest.as_bytes())
            .or((!rest.is_empty()).then_some(rest.len()))?;
        let (line, after) = rest.split_at(end);
        rest = after.strip_prefix("\r\n").or_else(|| after.get(1..)).unwrap_or_default();
        if number % 4096 == 0 {
            work::checkpoint();
        }
        Some((number, line))
    })
}

pub fn at_line(number: usize, cause: impl std::fmt::Display) -> Error {
    Error::input(format!("line {number}: {cause}"))
}
