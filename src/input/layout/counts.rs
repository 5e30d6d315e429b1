//! Counts and positions that only a space sets off, so that they were read as a group of digits.
//!
//! Such a group must prove that it is a count: with the others of its column, by growing as the
//! digits beside it say it should, or alone, by being exactly the number of digits before it.

use crate::input::row::DigitRow;

/// Takes off a column of running counts on the right, or of positions or line numbers on the left.
pub fn strip_column(rows: &mut [DigitRow], digits: &[u8]) {
    let sample: Vec<&DigitRow> = rows
        .iter()
        .filter(|row| row.is_grouped && row.count.is_none() && row.point.is_none())
        .take(4)
        .collect();
    let counts_up = |above: &DigitRow, below: &DigitRow| {
        let growth = growth(above.last_group_value(digits), below.last_group_value(digits));
        growth == Some(below.length_before_last_group())
    };
    let labels_lines = |above: &DigitRow, below: &DigitRow| {
        let growth = growth(above.first_group_value(digits), below.first_group_value(digits));
        growth == Some(1) || growth == Some(above.length - above.groups.first)
    };
    if is_column(&sample, |row| row.groups.last, counts_up) {
        for row in rows.iter_mut().filter(|row| row.is_grouped) {
            take_count(row, row.last_group_value(digits));
        }
    } else if is_column(&sample, |row| row.groups.first, labels_lines) {
        for row in rows.iter_mut().filter(|row| row.is_grouped) {
            take_label(row);
        }
    }
}

fn growth(from: Option<u32>, to: Option<u32>) -> Option<u32> {
    to?.checked_sub(from?)
}

/// Whether each row of the sample `follows` the one above, for long enough to be no accident.
fn is_column(
    sample: &[&DigitRow],
    size: fn(&DigitRow) -> u32,
    follows: impl Fn(&DigitRow, &DigitRow) -> bool,
) -> bool {
    // A column that looks like the groups beside it has to hold for longer.
    let stands_out = sample.iter().any(|row| size(row) != row.groups.longest);
    let needed = if stands_out { 2 } else { 4 };
    sample.len() >= needed && sample.array_windows().all(|[above, below]| follows(above, below))
}

/// Takes off each number that ends a row of unusual length, or the last row, and is exactly the
/// count of the digits before it. Returns the rows that were nothing else.
pub fn strip_scattered(rows: &mut [DigitRow], digits: &[u8], width: u32) -> Vec<usize> {
    let row_count = rows.len();
    let mut emptied = Vec::new();
    let mut read = 0;
    let mut whole_digits = 0;
    for (index, row) in rows.iter_mut().enumerate() {
        if let Some(point) = row.point {
            whole_digits = read + point;
        }
        let is_suspect = row.length != width || index + 1 == row_count;
        let before = read + row.length_before_last_group();
        if is_suspect
            && row.count.is_none()
            && (row.is_grouped || row.point.is_none())
            && let Some(value) = row.last_group_value(digits)
            // A short or a padded number would be right by chance too often.
            && value >= 100
            && value.ilog10() + 1 == row.groups.last
            && (value == before || value == before - whole_digits)
        {
            take_count(row, Some(before));
            if row.length == 0 {
                emptied.push(index);
            }
        }
        read += row.length;
    }
    emptied
}

/// Makes the last group the row's running count.
fn take_count(row: &mut DigitRow, count: Option<u32>) {
    row.count = count;
    row.length -= row.groups.last;
    row.groups.last = row.groups.last.min(row.length);
    forget_groups(row);
}

/// Drops the first group, unless the row has the point, and so starts with the whole part.
fn take_label(row: &mut DigitRow) {
    if row.point.is_none() {
        row.start += row.groups.first;
        row.length -= row.groups.first;
    }
    forget_groups(row);
}

/// The groups were measured with the count among them, so they prove nothing any more.
fn forget_groups(row: &mut DigitRow) {
    row.is_grouped = false;
    row.is_uneven = false;
}
