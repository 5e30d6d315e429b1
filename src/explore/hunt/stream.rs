//! The digits under examination.

use std::path::Path;

use crate::error::Result;
use crate::input::{digit_file, short_name};
use crate::limits;
use crate::real::{Decimal, Expression};
use crate::text::{printable, shortened};

pub struct Stream {
    pub name: String,
    /// The sign and the digits before the point, if there is a point.
    pub whole: Option<String>,
    /// In ASCII. Position p is index p − 1.
    pub decimals: Vec<u8>,
    /// What the user should know about where the digits came from.
    pub note: Option<String>,
}

impl Stream {
    pub fn of_decimal(name: &str, value: &Decimal) -> Self {
        let decimals = value.decimals_from(0, value.decimals).into_bytes();
        Self {
            name: shortened(&printable(name), 60),
            whole: Some(value.whole_part()),
            decimals,
            note: None,
        }
    }

    pub fn of_expression(expression: &Expression, decimals: usize) -> Result<Self> {
        expression.check_decimals(decimals)?;
        limits::check_memory(3.0 * decimals as f64)?;
        let digits = expression.digits(decimals)?;
        Ok(Self { note: digits.caveat(), ..Self::of_decimal(&expression.title(), &digits.value) })
    }

    /// Without a point, all the digits count as decimals.
    pub fn of_file(path: &Path, most: Option<usize>) -> Result<Self> {
        let (mut file, name) = (digit_file::load(path)?, short_name(path));
        let note = Some(format!("{name}: {}", file.summary()));
        let sign = if file.is_negative { "-" } else { "" };
        let whole = file
            .point
            .map(|point| sign.chars().chain(file.digits.drain(..point).map(char::from)).collect());
        file.digits.truncate(most.unwrap_or(usize::MAX));
        Ok(Self { name, whole, decimals: file.digits, note })
    }

    /// Its name and the digits before its point: `√2 = 1.…`.
    pub fn title(&self) -> String {
        match &self.whole {
            Some(whole) => format!("{} = {}.…", self.name, shortened(whole, 15)),
            None => self.name.clone(),
        }
    }

    /// The position of each match, overlapping ones included.
    pub fn matches<'a>(&'a self, needle: &'a str) -> impl Iterator<Item = usize> + 'a {
        let finder = memchr::memmem::Finder::new(needle);
        let next = move |&position: &usize| {
            Some(position + finder.find(self.decimals.get(position..)?)? + 1)
        };
        std::iter::successors(Some(0), next).skip(1)
    }

    /// The nearest match after or before a position, going round at the ends.
    pub fn next_match(&self, needle: &str, position: usize, forward: bool) -> Option<usize> {
        use memchr::memmem::{find, rfind};
        let (digits, needle) = (&self.decimals[..], needle.as_bytes());
        let position = position.min(digits.len());
        let index = if forward {
            find(&digits[position..], needle)
                .map(|index| position + index)
                .or_else(|| find(digits, needle))
        } else {
            let before = (position + needle.len()).saturating_sub(2).min(digits.len());
            rfind(&digits[..before], needle).or_else(|| rfind(digits, needle))
        };
        index.map(|index| index + 1)
    }
}
