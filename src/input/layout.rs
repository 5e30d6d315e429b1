//! Which of a block's rows belong to the number, judged by their shape.
//!
//! A stray number that got in would shift every later position. So a row that does not fit is
//! skipped only where its role is plain, and otherwise stops the reading.

use std::collections::HashMap;

use super::decode::at_line;
use super::line::Row;
use crate::error::{Error, Result};
use crate::text::{commas, counted};

/// A number this short on a line of its own may be a page number, a year or a count.
const STRAY: u32 = 7;

fn complaint(row: &Row, cause: impl std::fmt::Display) -> Error {
    at_line(row.number as usize, cause)
}

/// The rows of the number. The line numbers of the others are added to `skipped`.
pub fn body(mut rows: Vec<Row>, digits: &[u8], skipped: &mut Vec<usize>) -> Result<Vec<Row>> {
    let mut skip = |rows: &mut Vec<Row>, unwanted: &dyn Fn(usize, &Row) -> bool| {
        let mut index = 0;
        rows.retain(|row| {
            let is_unwanted = unwanted(index, row);
            skipped.extend(is_unwanted.then_some(row.number as usize));
            index += 1;
            !is_unwanted
        });
    };
    let width = usual_width(&rows);
    let value = |row: &Row| number(digits, row.start, row.length);

    // Short numbers above the line with the point are a heading, unless they run on into it.
    if let Some(first) = rows.iter().position(|row| row.point.is_some()) {
        let is_heading = |row: &Row| row.length <= STRAY && row.length < width && !row.continues;
        skip(&mut rows, &|index, row| index < first && is_heading(row));
    }
    strip_bare_columns(&mut rows, digits);
    let width = usual_width(&rows);
    let counts = strip_true_counts(&mut rows, digits, width);
    skip(&mut rows, &|index, _| counts.binary_search(&index).is_ok());
    let lone = |row: &Row| {
        row.length <= 4
            && 2 * row.length < width
            && row.point.is_none()
            && row.count.is_none()
            && !row.is_grouped
    };
    let pages = page_numbers(&rows, lone, value);
    skip(&mut rows, &|index, _| pages.binary_search(&index).is_ok());
    // Once a line has fallen short, the number is over, and a lone number further down is a footer.
    if let [.., full, short, last] = &rows[..]
        && full.length >= short.length
        && short.length < width
        && short.point.is_none()
        && last.after_gap
        && last.length <= STRAY
        && last.count.is_none()
        && short.length > STRAY.min(last.length)
    {
        let last = rows.len() - 1;
        skip(&mut rows, &|index, _| index == last);
    }

    if let Some(second) = rows.iter().filter(|row| row.point.is_some()).nth(1) {
        return Err(complaint(second, "a second decimal point; the file should hold one number"));
    }
    let is_intruder =
        |rows: &&[Row]| rows[1].point.is_some() && rows[1].length + 2 < rows[0].length;
    if let Some(rows) = rows.windows(3).find(is_intruder) {
        return Err(complaint(&rows[1], "a short number with a point stands among the digits"));
    }
    if let Some(row) = rows.iter().skip(1).find(|row| row.is_negative) {
        return Err(complaint(row, "a minus sign in the middle of the digits"));
    }
    check_counts(&rows)?;
    check_groups(&rows)?;
    check_widths(&rows)?;
    Ok(rows)
}

fn number(digits: &[u8], start: u32, length: u32) -> Option<u32> {
    std::str::from_utf8(&digits[start as usize..][..length.min(11) as usize]).ok()?.parse().ok()
}

/// The width of the lines that hold most of the digits.
fn usual_width(rows: &[Row]) -> u32 {
    // A first line has the whole part on top of its decimals, so it is no guide if there are others.
    let rows = if rows.len() > 2 && rows[0].point.is_some() { &rows[1..] } else { rows };
    widths(rows)
        .into_iter()
        .max_by_key(|&(width, count)| (u64::from(width) * count as u64, width))
        .map_or(0, |(width, _)| width)
}

fn widths(rows: &[Row]) -> HashMap<u32, usize> {
    let mut counts = HashMap::new();
    for same in rows.chunk_by(|a, b| a.length == b.length) {
        *counts.entry(same[0].length).or_default() += same.len();
    }
    counts
}

/// Takes off each number that ends a row of odd length and is exactly the count of the digits
/// before it. Returns the rows that were nothing else.
fn strip_true_counts(rows: &mut [Row], digits: &[u8], width: u32) -> Vec<usize> {
    let (mut read, mut whole, mut emptied, count) = (0, 0, Vec::new(), rows.len());
    for (index, row) in rows.iter_mut().enumerate() {
        whole = row.point.map_or(whole, |point| read + point);
        let (size, is_odd) = (row.groups[2], row.length != width || index + 1 == count);
        let (before, last) =
            (read + row.length - size, number(digits, row.start + row.length - size, size));
        let is_count = |last: u32| {
            last >= 100 && last.ilog10() + 1 == size && (last == before || last == before - whole)
        };
        if is_odd
            && row.count.is_none()
            && (row.is_grouped || row.point.is_none())
            && last.is_some_and(is_count)
        {
            (row.length, row.count, row.is_grouped, row.is_uneven) =
                (row.length - size, Some(before), false, false);
            emptied.extend((row.length == 0).then_some(index));
        }
        read += row.length;
    }
    emptied
}

/// Lone numbers that count up by one, or a single one beside a form feed.
fn page_numbers(
    rows: &[Row],
    is_lone: impl Fn(&Row) -> bool,
    value: impl Fn(&Row) -> Option<u32>,
) -> Vec<usize> {
    let lone: Vec<usize> = (0..rows.len()).filter(|&index| is_lone(&rows[index])).collect();
    let page = |place: usize| {
        lone.get(place).and_then(|&index| value(&rows[index]).filter(|_| rows[index].length > 0))
    };
    let follows = |a: usize, b: usize| page(a).is_some() && page(a).map(|page| page + 1) == page(b);
    let is_page = |&place: &usize| {
        let next_is_page = follows(place, place + 1)
            || follows(place, place + 2) && lone[place + 2] == lone[place + 1] + 1;
        let after_a_page = place > 0 && follows(place - 1, place)
            || place > 1 && follows(place - 2, place) && lone[place] == lone[place - 1] + 1;
        // The last row may as well be the last digits, so a form feed is not enough for it.
        let is_last = lone[place] + 1 == rows.len();
        let row = &rows[lone[place]];
        next_is_page
            || after_a_page
            || row.by_form_feed && (!is_last || row.after_gap && page(place) == Some(1))
    };
    (0..lone.len()).filter(is_page).map(|place| lone[place]).collect()
}

/// Takes off a column of running counts, positions or line numbers that no colon sets off. It is
/// known by growing exactly as the digits beside it say it should.
fn strip_bare_columns(rows: &mut [Row], digits: &[u8]) {
    let first =
        |row: &Row| number(digits, row.start, row.groups[0]).filter(|_| row.point.is_none());
    let last = |row: &Row| number(digits, row.start + row.length - row.groups[2], row.groups[2]);
    let grouped: Vec<&Row> = rows
        .iter()
        .filter(|row| row.is_grouped && row.count.is_none() && row.point.is_none())
        .take(4)
        .collect();
    // A column that looks like the groups beside it has to hold for longer.
    let holds = |side: usize, grows: &dyn Fn(&Row, &Row) -> Option<bool>| {
        let needed =
            if grouped.iter().any(|row| row.groups[side] != row.groups[1]) { 2 } else { 4 };
        grouped.len() >= needed
            && grouped.windows(2).all(|pair| grows(pair[0], pair[1]) == Some(true))
    };
    let trailing =
        holds(2, &|a, b| Some(last(b)?.checked_sub(last(a)?)? == b.length - b.groups[2]));
    let leading = holds(0, &|a, b| {
        Some([1, a.length - a.groups[0]].contains(&first(b)?.checked_sub(first(a)?)?))
    });
    for row in rows.iter_mut().filter(|row| row.is_grouped) {
        if trailing {
            (row.count, row.length) = (last(row), row.length - row.groups[2]);
            row.groups[2] = row.groups[2].min(row.length);
        } else if leading && row.point.is_none() {
            (row.start, row.length) = (row.start + row.groups[0], row.length - row.groups[0]);
        }
        row.is_grouped &= !trailing && !leading;
        row.is_uneven &= !trailing && !leading;
    }
}

fn check_counts(rows: &[Row]) -> Result<()> {
    let (mut read, mut earlier) = (0, None);
    for row in rows {
        read += i64::from(row.length);
        let Some(count) = row.count else { continue };
        // The first count may start from anywhere, and may or may not include the whole part.
        let expected = read + *earlier.get_or_insert(i64::from(count) - read);
        if expected != i64::from(count) {
            return Err(complaint(
                row,
                format!(
                    "its running count is {}, but the digits so far come to {}",
                    commas(count),
                    commas(expected.max(0))
                ),
            ));
        }
    }
    Ok(())
}

fn check_groups(rows: &[Row]) -> Result<()> {
    // Wrapping may cut a group in two, and the last group of all may be short.
    let joins = |pair: &&[Row]| {
        let ([_, size, end], [start, next_size, _]) = (pair[0].groups, pair[1].groups);
        let size = size.max(next_size);
        !pair[0].is_grouped
            || !pair[1].is_grouped
            || end + start == size
            || end == size && start == size
    };
    let broken = rows
        .windows(2)
        .find(|pair| !joins(pair))
        .map(|pair| &pair[usize::from(pair[0].groups[2] == pair[0].groups[1])]);
    match rows.iter().find(|row| row.is_uneven).or(broken) {
        Some(row) => Err(complaint(
            row,
            "its groups of digits differ in length, so one may be a stray number",
        )),
        None => Ok(()),
    }
}

fn check_widths(rows: &[Row]) -> Result<()> {
    let (width, counts) = (usual_width(rows), widths(rows));
    let is_regular = 2 * counts[&width] > rows.len().saturating_sub(2);
    let has_gaps = rows[1..rows.len().max(2) - 1].iter().any(|row| row.after_gap);
    let paragraph_ends: Vec<u32> = rows
        .windows(2)
        .filter(|pair| pair[1].after_gap && pair[0].length < width)
        .map(|pair| pair[0].length)
        .take(50)
        .collect();
    for (index, row) in rows
        .iter()
        .enumerate()
        .filter(|(_, row)| row.point.is_none() && row.count.is_none() && row.length != width)
    {
        let is_short = row.length <= STRAY && 2 * row.length < width;
        // Wrapping through the groups leaves a space more or fewer on a line.
        let is_wrapped = row.is_grouped && row.length.abs_diff(width) == 1;
        let fits = if row.continues || row.closes || is_wrapped {
            true
        } else if index + 1 == rows.len() {
            let stands_apart = is_short && row.after_gap && !has_gaps && !rows[index - 1].continues;
            !stands_apart && (row.length < width || !is_regular || rows.len() < 4)
        } else if index == 0 {
            !is_short
        } else {
            let ends_a_paragraph = row.length < width
                && rows[index + 1].after_gap
                && paragraph_ends.iter().filter(|&&end| end == row.length).nth(1).is_some();
            !is_short && (!is_regular || ends_a_paragraph)
        };
        if !fits {
            // After a short line, it is the even shorter last one that is out of place.
            let row = rows
                .last()
                .filter(|last| index + 2 == rows.len() && last.length <= STRAY && !is_short)
                .unwrap_or(row);
            let found = counted(row.length, "digit");
            return Err(complaint(
                row,
                format!(
                    "it has {found} where other lines have {}; it may be a stray number, so remove it or join it to its neighbours",
                    commas(width)
                ),
            ));
        }
    }
    Ok(())
}
