//! How long a row is expected to be.

use std::collections::HashMap;

use crate::input::row::DigitRow;

/// A number this short on a line of its own may be a page number, a year or a count.
pub const STRAY: u32 = 7;

/// The width of the lines that hold most of the digits.
pub fn usual(rows: &[DigitRow]) -> u32 {
    // A first line has the whole part on top of its decimals, so it is no guide beside others.
    let rows = if rows.len() > 2 && rows[0].point.is_some() { &rows[1..] } else { rows };
    let mut digits_by_width: HashMap<u32, u64> = HashMap::new();
    for alike in rows.chunk_by(|a, b| a.length == b.length) {
        let width = alike[0].length;
        *digits_by_width.entry(width).or_default() += u64::from(width) * alike.len() as u64;
    }
    let fullest = digits_by_width.into_iter().max_by_key(|&(width, digits)| (digits, width));
    fullest.map_or(0, |(width, _)| width)
}
