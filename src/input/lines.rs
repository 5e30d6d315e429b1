//! The lines of a text, and errors that name one.

use std::fmt::Display;

use crate::error::Error;
use crate::work;

/// The lines of `text`, numbered from 1, whether they end in LF, CRLF or CR.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut rest = text;
    (1..).map_while(move |number| {
        if rest.is_empty() {
            return None;
        }
        if number % 4096 == 0 {
            work::checkpoint();
        }
        let end = memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len());
        let (line, after) = rest.split_at(end);
        let line_end = if after.starts_with("\r\n") { 2 } else { 1 };
        rest = after.get(line_end..).unwrap_or_default();
        Some((number, line))
    })
}

pub fn at_line(number: usize, cause: impl Display) -> Error {
    Error::input(format!("line {number}: {cause}"))
}
