//! The digits of one number, from a file in any of the forms that people have them in.

use std::path::Path;

use super::decode::{at_line, lines};
use super::line::{Line, LineReader, Row};
use super::{b_file, layout, read, source_name};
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
        let read = match self.point {
            Some(point) => format!(
                "read {}, {} after the point",
                counted(self.digits.len(), "digit"),
                commas(self.digits.len() - point)
            ),
            None => format!("read {}, with no point", counted(self.digits.len(), "digit")),
        };
        // A gap of a few lines is blank lines within one passage.
        let passages: Vec<String> = (self.skipped.chunk_by(|a, b| b - a <= 8))
            .map(|lines| {
                if let [first, .., last] = lines {
                    format!("{first}-{last}")
                } else {
                    lines[0].to_string()
                }
            })
            .collect();
        let more = if passages.len() > 8 {
            format!(" and {} more", passages.len() - 8)
        } else {
            String::new()
        };
        match self.skipped.len() {
            0 => read,
            count => format!(
                "{read}; skipped {}: {}{more}",
                counted(count, "line"),
                passages[..passages.len().min(8)].join(", ")
            ),
        }
    }
}

/// Whether three rows in a row count up, each with one digit or with a term that is no group.
fn is_b_file(text: &str) -> bool {
    let has_digit = |(_, line): &(usize, &str)| {
        !line.trim_start().starts_with('#') && line.contains(|c: char| c.is_ascii_digit())
    };
    let rows: Vec<_> = lines(text)
        .filter(has_digit)
        .take(40)
        .map(|(_, line)| b_file::row(&line[..line.floor_char_boundary(2000)]))
        .collect();
    rows.windows(3).any(|rows| matches!(rows, [Some((a, first)), Some((b, _)), Some((c, _))] if a + 1 == *b && b + 1 == *c && first.len() == 1))
}

/// The OEIS gives a constant the offset of the number of digits before its point.
fn from_b_file(text: &str) -> Result<DigitFile> {
    let mut digits = Vec::new();
    let (offset, skipped) = b_file::each_term(text, |number, term| match term.as_bytes() {
        [digit] => {
            digits.push(*digit);
            Ok(())
        }
        _ => Err(at_line(
            number,
            "this b-file has a term of several digits, so it is a sequence and not a number; hunt for it with --b-file",
        )),
    })?;
    limits::check_digits(offset.abs() as f64)?;
    limits::check_memory(2.0 * offset.abs() as f64)?;
    digits.splice(..0, std::iter::repeat_n(b'0', (-offset).max(0) as usize));
    let point = Some(offset.max(0) as usize).filter(|&point| point <= digits.len());
    Ok(DigitFile { is_negative: false, digits, point, has_comma: false, skipped })
}

/// Rows with nothing between them but blank lines and page furniture.
#[derive(Default)]
struct Block {
    rows: Vec<Row>,
    /// The line of prose that ended the block before.
    after_prose: Option<usize>,
    /// The letters of the last line of prose above it.
    heading: String,
}

impl Block {
    /// Whether this heads a section of the block, as `Digits 501 to 1000` does: it has the words of
    /// the first heading, or is the first, under a lone `3.`.
    fn takes_heading(&mut self, heading: &str) -> bool {
        if matches!(&self.rows[..], [row] if row.point == Some(row.length)) {
            self.heading = heading.into();
        }
        !heading.is_empty() && self.heading == heading
    }

    fn digit_count(&self) -> u32 {
        self.rows.iter().map(|row| row.length).sum()
    }
}

fn from_rows(text: &str) -> Result<DigitFile> {
    let (mut blocks, mut digits, mut skipped) = blocks(text)?;
    let main = (0..blocks.len()).rev().max_by_key(|&index| blocks[index].digit_count());
    let main = main.ok_or_else(|| Error::input("no line of it is made of digits"))?;
    let bytes =
        |block: &Block| &digits[block.rows[0].start as usize..][..block.digit_count() as usize];
    for (index, block) in blocks.iter().enumerate().filter(|&(index, _)| index != main) {
        // A title may quote the first digits; a lone `3.` is a part of the number.
        let is_quotation = block.rows.len() == 1
            && block.rows[0].closes
            && bytes(&blocks[main]).starts_with(bytes(block));
        let has_the_point = index < main
            && block.rows.iter().any(|row| row.point == Some(row.length))
            && blocks[main].rows[0].point.is_none();
        if !is_quotation
            && (block.digit_count() >= SECOND_NUMBER.min(blocks[main].digit_count())
                || has_the_point)
        {
            let later = &blocks[if index < main { index + 1 } else { index }];
            let line = later.after_prose.unwrap_or(later.rows[0].number as usize);
            return Err(at_line(
                line,
                "there are digits both before and after this; remove it if they are one number, or keep only one of them",
            ));
        }
        skipped.extend(block.rows.iter().map(|row| row.number as usize));
    }

    let rows = layout::body(blocks.swap_remove(main).rows, &digits, &mut skipped)?;
    let (mut length, mut point, mut has_comma) = (0, None, false);
    for row in &rows {
        point = point.or(row.point.map(|point| length + point as usize));
        has_comma |= row.has_comma;
        digits.copy_within(row.start as usize..(row.start + row.length) as usize, length);
        length += row.length as usize;
    }
    digits.truncate(length);
    Ok(DigitFile { is_negative: rows[0].is_negative, digits, point, has_comma, skipped })
}

/// The blocks, the digits of all their rows, and the lines that are no rows.
fn blocks(text: &str) -> Result<(Vec<Block>, Vec<u8>, Vec<usize>)> {
    let mut reader = LineReader::default();
    let (mut blocks, mut skipped) = (Vec::<Block>::new(), Vec::new());
    // What has come since the last row: a blank line, a form feed, and lines of prose.
    let (mut gap, mut feed, mut prose) = (false, false, Vec::new());
    let mut heading = String::new();
    for (number, line) in lines(text) {
        for (part, line) in line.split('\u{c}').enumerate() {
            if part > 0 {
                feed = true;
                if let Some(row) = blocks.last_mut().and_then(|block| block.rows.last_mut()) {
                    row.by_form_feed |= prose.is_empty();
                }
            }
            match reader.read(line) {
                Line::Blank => gap = true,
                Line::PageLabel => skipped.push(number),
                Line::Prose => {
                    prose.push(number);
                    heading = line.chars().filter(|c| c.is_alphabetic()).collect();
                }
                Line::Damaged(character) => {
                    return Err(at_line(number, format!("{character:?} stands among the digits")));
                }
                Line::Digits(row) => {
                    // A running head or foot is a line or two beside a form feed.
                    let is_section = prose.len() == 1
                        && blocks.last_mut().is_some_and(|block| block.takes_heading(&heading));
                    let interrupted = prose.len() > if feed { 2 } else { 0 } && !is_section;
                    if interrupted
                        || blocks
                            .last()
                            .is_none_or(|block| block.rows.last().is_some_and(|row| row.closes))
                    {
                        blocks.push(Block {
                            rows: Vec::new(),
                            after_prose: prose.first().copied(),
                            heading: heading.clone(),
                        });
                    }
                    let row =
                        Row { number: number as u32, after_gap: gap, by_form_feed: feed, ..row };
                    blocks.last_mut().expect("one was just made").rows.push(row);
                    skipped.append(&mut prose);
                    (gap, feed) = (false, false);
                }
            }
        }
    }
    skipped.append(&mut prose);
    Ok((blocks, reader.digits, skipped))
}
