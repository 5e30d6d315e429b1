//! A line of digits, and all that its shape can tell.

use std::fmt::Display;
use std::ops::Range;

use super::lines::at_line;
use crate::error::Error;

/// The digits themselves lie in a buffer that all rows share.
#[derive(Clone, Default)]
pub struct DigitRow {
    pub line_number: u32,
    pub start: u32,
    pub length: u32,
    /// How many of the digits stand before a point.
    pub point: Option<u32>,
    /// The running count at the end of the line.
    pub count: Option<u32>,
    pub groups: GroupSizes,
    pub is_grouped: bool,
    /// Whether the groups between the first and the last differ in size.
    pub is_uneven: bool,
    pub is_negative: bool,
    /// The point is a comma, which might also set off thousands.
    pub has_comma: bool,
    /// It ends in `...`, so the number ends here.
    pub closes: bool,
    /// It ends in a backslash, so the number goes on.
    pub continues: bool,
    pub after_gap: bool,
    pub by_form_feed: bool,
}

/// Of the groups of digits that spaces set off, after the point if there is one.
#[derive(Clone, Copy, Default)]
pub struct GroupSizes {
    pub first: u32,
    pub longest: u32,
    pub last: u32,
}

impl DigitRow {
    /// Where its digits lie in the buffer.
    pub fn range(&self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }

    /// Whether it is a whole part whose decimals are still to come, such as a lone `3.`.
    pub fn ends_in_point(&self) -> bool {
        self.point == Some(self.length)
    }

    /// Its digits as a number, if that is small enough to be a count.
    pub fn value(&self, digits: &[u8]) -> Option<u32> {
        small_number(&digits[self.range()])
    }

    /// For a row without a point.
    pub fn first_group_value(&self, digits: &[u8]) -> Option<u32> {
        small_number(&digits[self.range()][..self.groups.first as usize])
    }

    pub fn last_group_value(&self, digits: &[u8]) -> Option<u32> {
        small_number(&digits[self.range()][self.length_before_last_group() as usize..])
    }

    pub fn length_before_last_group(&self) -> u32 {
        self.length - self.groups.last
    }

    pub fn complaint(&self, cause: impl Display) -> Error {
        at_line(self.line_number as usize, cause)
    }
}

/// A row may be millions of digits long, and eleven are enough to overflow.
fn small_number(digits: &[u8]) -> Option<u32> {
    std::str::from_utf8(&digits[..digits.len().min(11)]).ok()?.parse().ok()
}
