//! Which of the blocks that prose sets apart is the number.

use super::block::Block;
use super::file::{DigitFile, Skipped};
use super::groups::{LONGEST_LABEL, count_digits, label_value};
use super::layout::STRAY;
use super::line::{LONG, Line, LineReader, Row};
use super::margin::{Edge, before_range_sign};
use super::visible::Ending;
use crate::error::{Error, Result};
use crate::input::lines::at_line;
use crate::text::shortened;

pub const HEXADECIMAL: &str = "these digits are hexadecimal, and only decimal ones can be read";

/// A block that has ended.
struct Candidate {
    length: usize,
    /// The first line after the block before it.
    after: usize,
    is_in_sentence: bool,
    /// It may be a title's quotation of the first digits.
    is_one_line: bool,
    ends_in_point: bool,
    lines: Vec<usize>,
    outcome: Result<DigitFile>,
}

/// What has come since the last row.
#[derive(Default)]
struct Interval {
    has_gap: bool,
    has_form_feed: bool,
    prose_lines: usize,
    first_prose: Option<usize>,
    /// Whether a number in that prose gives the position of the next digit.
    has_position: bool,
    /// The number that ends the last line, if that is prose.
    last_number: Option<(usize, String)>,
}

#[derive(Default)]
pub struct Blocks {
    reader: LineReader,
    /// With the line of the prose before it, and the letters of its heading.
    open: Option<(Block, usize, String)>,
    ended: Vec<Candidate>,
    interval: Interval,
    /// The letters of the latest line of prose.
    heading: String,
    skipped: Skipped,
    /// The first line of hexadecimal digits, and how many there were in all.
    hexadecimal: Option<(usize, usize)>,
}

impl Blocks {
    /// The digits that the open block has so far.
    pub fn so_far(&self) -> Option<&DigitFile> {
        self.open.as_ref()?.0.so_far()
    }

    pub fn take(&mut self, number: usize, text: &str, ending: Ending) -> Result<()> {
        let Interval { has_gap, has_form_feed, prose_lines, .. } = self.interval;
        if ending == Ending::Line
            && !(has_gap || has_form_feed || prose_lines > 0)
            && text.bytes().all(|byte| byte.is_ascii_digit())
            && self.open.as_mut().is_some_and(|(block, ..)| block.merge(number, text))
        {
            return Ok(());
        }
        match self.reader.read(number, text) {
            Line::Blank if ending == Ending::FormFeed => {}
            Line::Blank => (self.interval.has_gap, self.interval.last_number) = (true, None),
            Line::Label => {
                self.skipped.add(number);
                self.interval.last_number.take_if(|(_, last)| label_value(last).is_some());
            }
            Line::Prose => self.prose(number, text.trim()),
            Line::Damaged(_) if is_hexadecimal(text) => return Err(at_line(number, HEXADECIMAL)),
            Line::Damaged(character) => {
                return Err(at_line(
                    number,
                    format!(
                        "{character:?} stands among the digits; keep one number, with \
                         nothing between its digits"
                    ),
                ));
            }
            Line::Row(mut row) => {
                row.right.continues |= ending == Ending::Cut;
                self.row(row)?;
            }
        }
        if ending == Ending::FormFeed {
            self.interval.has_form_feed = true;
            if let Some((block, ..)) = self.open.as_mut().filter(|_| self.interval.prose_lines == 0)
            {
                block.last_row().is_by_form_feed = true;
            }
        }
        Ok(())
    }

    fn prose(&mut self, number: usize, text: &str) {
        let is_in_number = |c: char| c.is_ascii_digit() || c == ',' || c == '.';
        let mut numbers = text.split(|c| !is_in_number(c)).filter(|part| count_digits(part) > 0);
        let long = numbers.clone().find(|part| count_digits(part) > LONGEST_LABEL);
        let interval = &mut self.interval;
        if let Some((block, ..)) = &mut self.open {
            let first = numbers.clone().next().filter(|first| text.starts_with(first)).or(long);
            if interval.prose_lines == 0 && !interval.has_gap && !interval.has_form_feed {
                block.below = first.map(|first| (number, shortened(first, LONG)));
            }
            // The count may or may not include a whole part, and a position is one more.
            let is_position = |value: usize| value >= 50 && value.abs_diff(block.length) <= 1;
            interval.has_position = numbers.clone().filter_map(label_value).any(is_position);
        }
        let ends_line = |last: &&str| {
            let Some(before) = text.strip_suffix(last).filter(|_| !last.ends_with(['.', ',']))
            else {
                return false;
            };
            // A year, or the number of a first section.
            let is_remark = matches!(label_value(last), Some(0 | 1 | 1900..2100));
            let is_announced = before
                .trim_end()
                .strip_suffix(':')
                .is_some_and(|name| !name.ends_with(|c: char| c.is_ascii_digit()))
                || before.ends_with(" is ");
            is_announced
                || before.ends_with(' ') && !is_remark && before_range_sign(before).is_none()
        };
        interval.last_number = numbers
            .next_back()
            .filter(ends_line)
            .or(long)
            .map(|last| (number, shortened(last, LONG)));
        interval.prose_lines += 1;
        interval.first_prose.get_or_insert(number);
        self.heading = text.matches(char::is_alphabetic).collect();
        self.skipped.add(number);
        if is_hexadecimal(text) {
            self.hexadecimal.get_or_insert((number, 0)).1 += text.len();
        }
    }

    fn row(&mut self, mut row: Row) -> Result<()> {
        let interval = std::mem::take(&mut self.interval);
        (row.is_after_gap, row.is_by_form_feed) = (interval.has_gap, interval.has_form_feed);
        if let Some((block, _, heading)) = &mut self.open {
            // The first heading may stand under a lone `3.`.
            if interval.prose_lines == 1
                && block.length <= STRAY
                && block.last_row().is_whole_part()
            {
                heading.clone_from(&self.heading);
            }
            let is_section =
                !heading.is_empty() && *heading == self.heading || interval.has_position;
            let is_setting =
                block.is_named && block.length <= STRAY && !block.last_row().is_whole_part();
            // A running head or foot is a line or two beside a form feed.
            let goes_on = match interval.prose_lines {
                0 => !(interval.has_gap && is_setting),
                1 if is_section => true,
                lines => lines <= 2 && interval.has_form_feed,
            };
            if goes_on && row.left == Edge::Open && block.last_row().right.edge == Edge::Open {
                if interval.prose_lines == 1 && is_section {
                    block.above = None;
                }
                block.below = None;
                return block.push(row);
            }
        }
        self.end_block()?;
        let after = interval.first_prose.unwrap_or(row.line);
        let mut block = Block::new(row);
        block.above = interval.last_number;
        self.open = Some((block, after, self.heading.clone()));
        Ok(())
    }

    fn end_block(&mut self) -> Result<()> {
        const MOST_KEPT: usize = 1000;
        let Some((mut block, after, _)) = self.open.take() else { return Ok(()) };
        let is_closed = block.last_row().right.edge != Edge::Open;
        let lines: Vec<usize> = block.rows().iter().map(|row| row.line).collect();
        let is_one_line = block.last_row().line == block.first_line;
        let candidate = Candidate {
            length: block.length,
            after,
            is_in_sentence: is_one_line && block.is_named,
            is_one_line: is_one_line && (is_closed || block.is_named),
            ends_in_point: block.last_row().is_whole_part(),
            lines,
            outcome: block.finish(),
        };
        if self.ended.len() < MOST_KEPT || candidate.length >= LONG {
            self.ended.push(candidate);
        }
        // An endless file of many numbers must be refused on what has come so far.
        if self.ended.len() > 2 * MOST_KEPT { Err(two_numbers(after)) } else { Ok(()) }
    }

    /// The longest block, provided that no other could be a part of it or a rival to it.
    pub fn finish(mut self, is_cut_short: bool) -> Result<DigitFile> {
        if let Some((block, after, _)) = self.open.take_if(|_| is_cut_short) {
            let (length, outcome) = (block.length, block.cut_short());
            let [is_in_sentence, is_one_line, ends_in_point] = [false; 3];
            self.ended.push(Candidate {
                length,
                after,
                is_in_sentence,
                is_one_line,
                ends_in_point,
                lines: Vec::new(),
                outcome,
            });
        }
        self.end_block()?;
        let longest = (0..self.ended.len()).rev().max_by_key(|&index| self.ended[index].length);
        let length = longest.map_or(0, |index| self.ended[index].length);
        if let Some((line, _)) = self.hexadecimal.filter(|&(_, count)| count > length) {
            return Err(at_line(line, HEXADECIMAL));
        }
        let Some(longest) = longest.filter(|_| length > 0) else {
            let cause = "no line of it is made of digits alone, or of a name and its value";
            return Err(Error::input(cause));
        };
        let main = &self.ended[longest];
        for (index, other) in self.ended.iter().enumerate().filter(|&(index, _)| index != longest) {
            if is_rival(other, main, index < longest) {
                return Err(two_numbers(self.ended[index + usize::from(index < longest)].after));
            }
            other.lines.iter().for_each(|&line| self.skipped.add(line));
        }
        let mut file = self.ended.swap_remove(longest).outcome?;
        file.skipped.absorb(self.skipped);
        Ok(file)
    }
}

fn is_rival(other: &Candidate, main: &Candidate, is_earlier: bool) -> bool {
    let is_quoted = |(part, all): (&DigitFile, &DigitFile)| {
        // Its last digit may be rounded.
        let start = &part.digits[..part.digits.len().saturating_sub(1)];
        let is_end = other.is_in_sentence && all.digits.ends_with(&part.digits);
        other.length < main.length && (all.digits.starts_with(start) || is_end)
    };
    let files = other.outcome.as_ref().ok().zip(main.outcome.as_ref().ok());
    let is_quotation = other.is_one_line && files.is_some_and(is_quoted);
    let has_the_point = is_earlier
        && other.ends_in_point
        && main.outcome.as_ref().is_ok_and(|file| file.point.is_none());
    let is_doubtful = main.is_in_sentence
        && if other.is_in_sentence { other.length > LONGEST_LABEL } else { main.length < LONG };
    let is_long =
        other.length >= main.length.min(if other.is_in_sentence { LONG + 5 } else { LONG });
    !(is_quotation && main.length >= LONG) && (is_long || is_doubtful) || has_the_point
}

fn two_numbers(line: usize) -> Error {
    let cause = "there are digits both before and after this; remove it if they are one number, or \
                 keep only one of them";
    at_line(line, cause)
}

fn is_hexadecimal(text: &str) -> bool {
    let text = text.trim().trim_start_matches("0x");
    let letters = text.matches(char::is_alphabetic).count();
    text.chars().all(|c| c.is_ascii_hexdigit() || " .,\\".contains(c))
        && letters >= 2
        && count_digits(text) >= 2
        && text.len() >= 8
}
