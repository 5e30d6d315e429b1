//! The digits of one number, from a file in any of the forms that people have them in.

use std::path::Path;

use super::b_file::{self, Entry, Listing};
use super::blocks::{self, Gathered, RowBlock};
use super::layout;
use super::lines::{at_line, lines};
use super::source::{read, source_name};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{commas, counted};

/// A block of this many digits apart from the main one is too long to be a heading's number.
const SECOND_NUMBER: u32 = 20;

#[derive(Debug, PartialEq)]
pub struct DigitFile {
    pub is_negative: bool,
    /// All the digits, in ASCII.
    pub digits: Vec<u8>,
    /// How many stand before the point, if there is one.
    pub point: Option<usize>,
    /// The point is a comma.
    pub has_comma: bool,
    /// The numbers of the lines that were not blank and were left out.
    pub skipped: Vec<usize>,
}

pub fn load(path: &Path) -> Result<DigitFile> {
    parse(&read(path)?).map_err(|error| error.about(source_name(path)))
}

pub fn parse(text: &str) -> Result<DigitFile> {
    let mut file = if is_b_file(text) { from_b_file(text)? } else { from_rows(text)? };
    limits::check_digits(file.digits.len() as f64)?;
    file.skipped.sort_unstable();
    Ok(file)
}

impl DigitFile {
    /// How many digits were read, and which lines were not.
    pub fn summary(&self) -> String {
        let digits = counted(self.digits.len(), "digit");
        let read = match self.point {
            Some(point) => {
                format!("read {digits}, {} after the point", commas(self.digits.len() - point))
            }
            None => format!("read {digits}, with no point"),
        };
        if self.skipped.is_empty() {
            return read;
        }
        let lines = counted(self.skipped.len(), "line");
        format!("{read}; skipped {lines}: {}", passages(&self.skipped))
    }
}

/// Line numbers in order, as `1-2, 12`.
fn passages(lines: &[usize]) -> String {
    const MOST_SHOWN: usize = 8;
    // A gap of a few lines is blank lines within one passage.
    let mut passages = lines.chunk_by(|a, b| b - a <= 8);
    let mut shown = Vec::new();
    for passage in passages.by_ref().take(MOST_SHOWN) {
        shown.push(match passage {
            [first, .., last] => format!("{first}-{last}"),
            _ => passage[0].to_string(),
        });
    }
    match passages.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

/// Whether three lines near the top count up, the first with a term too short to be a group.
fn is_b_file(text: &str) -> bool {
    let has_data = |line: &str| {
        !line.trim_start().starts_with('#') && line.contains(|c: char| c.is_ascii_digit())
    };
    let entries: Vec<Option<Entry>> = lines(text)
        .filter(|(_, line)| has_data(line))
        .take(40)
        .map(|(_, line)| Entry::parse(&line[..line.floor_char_boundary(2000)]))
        .collect();
    entries.array_windows().any(|three| match three {
        [Some(a), Some(b), Some(c)] => {
            a.term.len() == 1 && a.index + 1 == b.index && b.index + 1 == c.index
        }
        _ => false,
    })
}

/// The OEIS gives a constant the offset of the number of digits before its point.
fn from_b_file(text: &str) -> Result<DigitFile> {
    let mut digits = Vec::new();
    let Listing { first_index: offset, skipped } = b_file::each_term(text, |number, term| {
        let &[digit] = term.as_bytes() else {
            let cause = "this b-file has a term of several digits, so it is a sequence and not a \
                         number; hunt for it with --b-file";
            return Err(at_line(number, cause));
        };
        digits.push(digit);
        Ok(())
    })?;
    limits::check_digits(offset.abs() as f64)?;
    limits::check_memory(2.0 * offset.abs() as f64)?;
    let leading_zeros = (-offset).max(0) as usize;
    digits.splice(..0, std::iter::repeat_n(b'0', leading_zeros));
    let whole_digits = offset.max(0) as usize;
    let point = (whole_digits <= digits.len()).then_some(whole_digits);
    Ok(DigitFile { is_negative: false, digits, point, has_comma: false, skipped })
}

fn from_rows(text: &str) -> Result<DigitFile> {
    let Gathered { mut blocks, mut digits, mut skipped } = blocks::gather(text)?;
    let main = main_block(&blocks, &digits)?;
    let main = blocks.swap_remove(main);
    for other in &blocks {
        skipped.extend(other.rows.iter().map(|row| row.line_number as usize));
    }
    let rows = layout::body(main.rows, &digits, &mut skipped)?;

    // The rows that are left move up in the buffer, over all that was skipped.
    let mut length = 0;
    let mut point = None;
    for row in &rows {
        if let Some(before_point) = row.point {
            point = Some(length + before_point as usize);
        }
        digits.copy_within(row.range(), length);
        length += row.length as usize;
    }
    digits.truncate(length);
    let has_comma = rows.iter().any(|row| row.has_comma);
    Ok(DigitFile { is_negative: rows[0].is_negative, digits, point, has_comma, skipped })
}

/// The index of the first of the longest blocks, provided that no other could be part of it.
fn main_block(blocks: &[RowBlock], digits: &[u8]) -> Result<usize> {
    let Some(longest) = (0..blocks.len()).rev().max_by_key(|&index| blocks[index].digit_count())
    else {
        return Err(Error::input("no line of it is made of digits"));
    };
    let main = &blocks[longest];
    let main_digits = main.digits(digits);
    for (index, block) in blocks.iter().enumerate() {
        // A title may quote the first digits.
        let is_quotation = matches!(&block.rows[..], [row] if row.closes)
            && main_digits.starts_with(block.digits(digits));
        if index == longest || is_quotation {
            continue;
        }
        let is_long = block.digit_count() >= SECOND_NUMBER.min(main_digits.len() as u32);
        // A lone `3.` is a part of the number.
        let has_the_point = index < longest
            && block.rows.iter().any(|row| row.ends_in_point())
            && main.rows[0].point.is_none();
        if is_long || has_the_point {
            let later = if index < longest { &blocks[index + 1] } else { block };
            let line = later.after_prose.unwrap_or(later.rows[0].line_number as usize);
            let cause = "there are digits both before and after this; remove it if they are one \
                         number, or keep only one of them";
            return Err(at_line(line, cause));
        }
    }
    Ok(longest)
}
