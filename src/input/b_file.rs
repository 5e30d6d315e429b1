//! OEIS b-files: an index and a term on each line, with `#` comments.

use super::decode::{at_line, lines};
use crate::arith::Integer;
use crate::error::{Error, Result};
use crate::text::shortened;

pub struct BFile {
    pub first_index: i64,
    pub terms: Vec<Integer>,
}

/// The index and the term's text, if the line is just those.
pub(super) fn row(line: &str) -> Option<(i64, &str)> {
    let mut fields = content(line)
        .split(|c: char| c.is_whitespace() || matches!(c, ',' | ';'))
        .filter(|field| !field.is_empty());
    let (index, term) = (fields.next()?.parse::<i32>().ok()?, fields.next()?);
    let digits = term.strip_prefix(['-', '−']).unwrap_or(term);
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_number && fields.next().is_none()).then_some((index.into(), term))
}

fn content(line: &str) -> &str {
    line.split('#')
        .next()
        .unwrap_or_default()
        .trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{1a}' | '\u{feff}'))
}

/// Calls `term` on each term in order, with its line number. Returns the first index and the lines
/// of prose before and after the rows.
pub(super) fn each_term(
    text: &str,
    mut term: impl FnMut(usize, &str) -> Result<()>,
) -> Result<(i64, Vec<usize>)> {
    let (mut range, mut skipped, mut interruption) = (None::<(i64, i64)>, Vec::new(), None);
    for (number, line) in lines(text).filter(|(_, line)| !content(line).is_empty()) {
        let Some((index, value)) = row(line) else {
            let complaint = || {
                at_line(
                    number,
                    format!(
                        "'{}' is not an index and a whole number",
                        shortened(content(line), 40)
                    ),
                )
            };
            if !line.contains(char::is_alphabetic)
                && range.is_some()
                && line.contains(|c: char| c.is_ascii_digit())
            {
                return Err(complaint());
            }
            interruption = interruption.or(range.map(|_| complaint()));
            skipped.push(number);
            continue;
        };
        if let Some(error) = interruption {
            return Err(error);
        }
        if let Some((_, last)) = range.filter(|&(_, last)| index != last + 1) {
            return Err(at_line(
                number,
                format!("index {index} follows index {last}; a b-file's indices go up by one"),
            ));
        }
        range = Some((range.map_or(index, |(first, _)| first), index));
        term(number, value)?;
    }
    let (first, _) = range
        .ok_or_else(|| Error::input("no line is an index and a whole number, as in a b-file"))?;
    Ok((first, skipped))
}

pub fn load(path: &std::path::Path) -> Result<BFile> {
    parse(&super::read(path)?).map_err(|error| error.about(super::source_name(path)))
}

pub fn parse(text: &str) -> Result<BFile> {
    let mut terms = Vec::new();
    let (first_index, _) = each_term(text, |_, term| {
        terms.push(term.replace('−', "-").parse().expect("`row` checked it"));
        Ok(())
    })?;
    Ok(BFile { first_index, terms })
}
