//! Which of a block's rows belong to the number, judged by their shape.
//!
//! A stray number that got in would shift every later position. So a row that does not fit is
//! skipped only where its role is plain, and otherwise stops the reading.

mod checks;
mod counts;
mod furniture;
mod width;

use super::row::DigitRow;
use crate::error::Result;

/// The rows of the number. The line numbers of the others are added to `skipped`.
pub fn body(
    mut rows: Vec<DigitRow>,
    digits: &[u8],
    skipped: &mut Vec<usize>,
) -> Result<Vec<DigitRow>> {
    let headings = furniture::headings(&rows);
    remove(&mut rows, &headings, skipped);
    counts::strip_column(&mut rows, digits);

    // Only now, since a column of counts makes every row look wider than it is.
    let width = width::usual(&rows);
    let lone_counts = counts::strip_scattered(&mut rows, digits, width);
    remove(&mut rows, &lone_counts, skipped);
    let page_numbers = furniture::page_numbers(&rows, digits, width);
    remove(&mut rows, &page_numbers, skipped);
    let footer = furniture::footer(&rows, width);
    remove(&mut rows, footer.as_slice(), skipped);

    checks::check(&rows)?;
    Ok(rows)
}

/// Takes out the rows at `indices`, which are in order, and notes their lines as skipped.
fn remove(rows: &mut Vec<DigitRow>, indices: &[usize], skipped: &mut Vec<usize>) {
    skipped.extend(indices.iter().map(|&index| rows[index].line_number as usize));
    let mut index = 0;
    rows.retain(|_| {
        let is_kept = indices.binary_search(&index).is_err();
        index += 1;
        is_kept
    });
}
