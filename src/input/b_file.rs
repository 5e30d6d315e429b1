//! OEIS b-files: an index and a term on each line, with `#` comments.

use std::path::Path;

use super::lines::{at_line, lines};
use super::source::{read, source_name};
use crate::arith::Integer;
use crate::error::{Error, Result};
use crate::text::shortened;

pub struct BFile {
    pub first_index: i64,
    pub terms: Vec<Integer>,
}

pub fn load(path: &Path) -> Result<BFile> {
    parse(&read(path)?).map_err(|error| error.about(source_name(path)))
}

pub fn parse(text: &str) -> Result<BFile> {
    let mut terms = Vec::new();
    let listing = each_term(text, |_, term| {
        terms.push(term.replace('−', "-").parse().expect("`Entry::parse` checked it"));
        Ok(())
    })?;
    Ok(BFile { first_index: listing.first_index, terms })
}

/// A line that is just an index and a whole number.
pub(super) struct Entry<'a> {
    pub index: i64,
    pub term: &'a str,
}

impl<'a> Entry<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | ';');
        let mut fields = content(line).split(is_separator).filter(|field| !field.is_empty());
        let index: i32 = fields.next()?.parse().ok()?;
        let term = fields.next()?;
        let digits = term.strip_prefix(['-', '−']).unwrap_or(term);
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        (is_number && fields.next().is_none()).then_some(Self { index: index.into(), term })
    }
}

/// The line without its comment and its padding.
fn content(line: &str) -> &str {
    let before_comment = line.split('#').next().unwrap_or_default();
    before_comment.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{1a}' | '\u{feff}'))
}

/// What a b-file has besides its terms.
pub(super) struct Listing {
    pub first_index: i64,
    /// The lines of prose before and after the entries.
    pub skipped: Vec<usize>,
}

/// Calls `visit` on each term in order, with its line number.
pub(super) fn each_term(
    text: &str,
    mut visit: impl FnMut(usize, &str) -> Result<()>,
) -> Result<Listing> {
    let mut first_index = None;
    let mut last_index = None;
    let mut skipped = Vec::new();
    // Prose after an entry is a fault only if another entry follows.
    let mut interruption = None;
    for (number, line) in lines(text).filter(|(_, line)| !content(line).is_empty()) {
        let Some(Entry { index, term }) = Entry::parse(line) else {
            if first_index.is_some() {
                if is_damaged_entry(line) {
                    return Err(no_entry(number, line));
                }
                interruption.get_or_insert_with(|| no_entry(number, line));
            }
            skipped.push(number);
            continue;
        };
        if let Some(error) = interruption {
            return Err(error);
        }
        if let Some(last) = last_index
            && index != last + 1
        {
            let cause =
                format!("index {index} follows index {last}; a b-file's indices go up by one");
            return Err(at_line(number, cause));
        }
        first_index.get_or_insert(index);
        last_index = Some(index);
        visit(number, term)?;
    }
    match first_index {
        Some(first_index) => Ok(Listing { first_index, skipped }),
        None => Err(Error::input("no line is an index and a whole number, as in a b-file")),
    }
}

/// Digits without any letter cannot be passed over as prose.
fn is_damaged_entry(line: &str) -> bool {
    line.contains(|c: char| c.is_ascii_digit()) && !line.contains(char::is_alphabetic)
}

fn no_entry(number: usize, line: &str) -> Error {
    let shown = shortened(content(line), 40);
    at_line(number, format!("'{shown}' is not an index and a whole number"))
}
