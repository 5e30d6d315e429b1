//! The rows of a digit file, gathered into the blocks that prose sets apart.

use super::line::{LineKind, LineReader};
use super::lines::{at_line, lines};
use super::row::DigitRow;
use crate::error::Result;

const FORM_FEED: char = '\u{c}';

/// Rows with nothing between them but blank lines and page furniture. There is at least one.
pub struct RowBlock {
    pub rows: Vec<DigitRow>,
    /// The line of prose that ended the block before.
    pub after_prose: Option<usize>,
    /// The letters of the last line of prose above it.
    heading: String,
}

impl RowBlock {
    pub fn digit_count(&self) -> u32 {
        self.rows.iter().map(|row| row.length).sum()
    }

    /// Its part of the buffer.
    pub fn digits<'a>(&self, buffer: &'a [u8]) -> &'a [u8] {
        &buffer[self.rows[0].start as usize..][..self.digit_count() as usize]
    }

    /// Whether this heads a section of the block, as `Digits 501 to 1000` does: it has the words of
    /// the first heading, or is the first, under a lone `3.`.
    fn takes_heading(&mut self, heading: &str) -> bool {
        if matches!(&self.rows[..], [row] if row.ends_in_point()) {
            self.heading = heading.into();
        }
        !heading.is_empty() && self.heading == heading
    }

    /// Whether a row that comes after this `interval` still belongs to the block.
    fn goes_on_after(&mut self, interval: &Interval, heading: &str) -> bool {
        let is_uninterrupted = match interval.prose.len() {
            0 => true,
            1 if self.takes_heading(heading) => true,
            // A running head or foot is a line or two beside a form feed.
            1 | 2 => interval.has_form_feed,
            _ => false,
        };
        is_uninterrupted && !self.rows.last().is_some_and(|row| row.closes)
    }
}

/// What has come since the last row.
#[derive(Default)]
struct Interval {
    has_blank_line: bool,
    has_form_feed: bool,
    /// The numbers of the lines of prose.
    prose: Vec<usize>,
}

pub struct Gathered {
    pub blocks: Vec<RowBlock>,
    /// The buffer that holds the digits of all rows.
    pub digits: Vec<u8>,
    /// The lines that are neither blank nor rows.
    pub skipped: Vec<usize>,
}

pub fn gather(text: &str) -> Result<Gathered> {
    let mut gatherer = Gatherer::default();
    for (number, line) in lines(text) {
        for (index, part) in line.split(FORM_FEED).enumerate() {
            if index > 0 {
                gatherer.form_feed();
            }
            gatherer.line(number, part)?;
        }
    }
    let Gatherer { reader, blocks, mut skipped, interval, .. } = gatherer;
    skipped.extend(interval.prose);
    Ok(Gathered { blocks, digits: reader.digits, skipped })
}

#[derive(Default)]
struct Gatherer {
    reader: LineReader,
    blocks: Vec<RowBlock>,
    skipped: Vec<usize>,
    interval: Interval,
    /// The letters of the latest line of prose.
    heading: String,
}

impl Gatherer {
    fn form_feed(&mut self) {
        self.interval.has_form_feed = true;
        if self.interval.prose.is_empty()
            && let Some(block) = self.blocks.last_mut()
            && let Some(row) = block.rows.last_mut()
        {
            row.by_form_feed = true;
        }
    }

    fn line(&mut self, number: usize, line: &str) -> Result<()> {
        match self.reader.read(line) {
            LineKind::Blank => self.interval.has_blank_line = true,
            LineKind::PageLabel => self.skipped.push(number),
            LineKind::Prose => {
                self.interval.prose.push(number);
                self.heading = line.chars().filter(|c| c.is_alphabetic()).collect();
            }
            LineKind::Damaged(character) => {
                return Err(at_line(number, format!("{character:?} stands among the digits")));
            }
            LineKind::Digits(row) => self.row(number, row),
        }
        Ok(())
    }

    fn row(&mut self, number: usize, mut row: DigitRow) {
        let interval = std::mem::take(&mut self.interval);
        row.line_number = number as u32;
        row.after_gap = interval.has_blank_line;
        row.by_form_feed = interval.has_form_feed;
        if let Some(block) = self.blocks.last_mut()
            && block.goes_on_after(&interval, &self.heading)
        {
            block.rows.push(row);
        } else {
            self.blocks.push(RowBlock {
                rows: vec![row],
                after_prose: interval.prose.first().copied(),
                heading: self.heading.clone(),
            });
        }
        self.skipped.extend(interval.prose);
    }
}
