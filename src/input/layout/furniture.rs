//! Numbers on lines of their own that belong to the page: headings, page numbers and a footer.
//! Each function returns indices of rows, in order.

use super::width::{self, STRAY};
use crate::input::row::DigitRow;

/// Short numbers above the line with the point, unless they run on into it.
pub fn headings(rows: &[DigitRow]) -> Vec<usize> {
    let above_point = rows.iter().position(|row| row.point.is_some()).unwrap_or(0);
    if above_point == 0 {
        return Vec::new();
    }
    let width = width::usual(rows);
    let is_heading = |row: &DigitRow| row.length <= STRAY && row.length < width && !row.continues;
    (0..above_point).filter(|&index| is_heading(&rows[index])).collect()
}

/// A row that is nothing but a number of a few digits.
struct LoneNumber {
    index: usize,
    value: Option<u32>,
}

/// Lone numbers that count up by one, or a single one beside a form feed.
pub fn page_numbers(rows: &[DigitRow], digits: &[u8], width: u32) -> Vec<usize> {
    let mut lone = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let is_bare = row.point.is_none() && row.count.is_none() && !row.is_grouped;
        if is_bare && row.length <= 4 && 2 * row.length < width {
            lone.push(LoneNumber { index, value: row.value(digits) });
        }
    }
    let mut pages = Vec::new();
    for (place, number) in lone.iter().enumerate() {
        let earlier = &lone[place.saturating_sub(2)..place];
        let row = &rows[number.index];
        // The last row may as well be the last digits, so a form feed is not enough for it.
        let is_last = number.index + 1 == rows.len();
        let ends_only_page = row.after_gap && number.value == Some(1);
        if is_followed_by_next_page(number, &lone[place + 1..])
            || follows_a_page(earlier, number)
            || row.by_form_feed && (!is_last || ends_only_page)
        {
            pages.push(number.index);
        }
    }
    pages
}

fn is_followed_by_next_page(number: &LoneNumber, later: &[LoneNumber]) -> bool {
    match later {
        [next, ..] if counts_up(number, next) => true,
        [between, next, ..] => counts_up_across(number, between, next),
        _ => false,
    }
}

fn follows_a_page(earlier: &[LoneNumber], number: &LoneNumber) -> bool {
    match earlier {
        [.., previous] if counts_up(previous, number) => true,
        [.., previous, between] => counts_up_across(previous, between, number),
        _ => false,
    }
}

fn counts_up(page: &LoneNumber, next: &LoneNumber) -> bool {
    page.value.is_some_and(|value| next.value == Some(value + 1))
}

/// The last few digits may stand between two page numbers, just above the second.
fn counts_up_across(page: &LoneNumber, between: &LoneNumber, next: &LoneNumber) -> bool {
    counts_up(page, next) && between.index + 1 == next.index
}

/// Once a line has fallen short, the number is over, and a lone number further down is a footer.
pub fn footer(rows: &[DigitRow], width: u32) -> Option<usize> {
    let [.., full, short, last] = rows else { return None };
    let falls_short = short.length <= full.length && short.length < width && short.point.is_none();
    let is_lone = last.after_gap && last.length <= STRAY && last.count.is_none();
    (falls_short && is_lone && last.length < short.length).then_some(rows.len() - 1)
}
