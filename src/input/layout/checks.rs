//! Signs that the rows which are left are not one number, or that a stray one is among them.

use super::width::{self, STRAY};
use crate::error::Result;
use crate::input::row::DigitRow;
use crate::text::{commas, counted};

pub fn check(rows: &[DigitRow]) -> Result<()> {
    check_points_and_signs(rows)?;
    check_counts(rows)?;
    check_groups(rows)?;
    check_widths(rows)
}

fn check_points_and_signs(rows: &[DigitRow]) -> Result<()> {
    if let Some(second) = rows.iter().filter(|row| row.point.is_some()).nth(1) {
        return Err(second.complaint("a second decimal point; the file should hold one number"));
    }
    for [above, row, _below] in rows.array_windows() {
        if row.point.is_some() && row.length + 2 < above.length {
            return Err(row.complaint("a short number with a point stands among the digits"));
        }
    }
    if let Some(row) = rows.iter().skip(1).find(|row| row.is_negative) {
        return Err(row.complaint("a minus sign in the middle of the digits"));
    }
    Ok(())
}

fn check_counts(rows: &[DigitRow]) -> Result<()> {
    let mut read = 0;
    // The first count may start from anywhere, and may or may not include the whole part.
    let mut head_start = None;
    for row in rows {
        read += i64::from(row.length);
        let Some(count) = row.count.map(i64::from) else { continue };
        let expected = read + *head_start.get_or_insert(count - read);
        if count != expected {
            let count = commas(count);
            let expected = commas(expected.max(0));
            return Err(row.complaint(format!(
                "its running count is {count}, but the digits so far come to {expected}"
            )));
        }
    }
    Ok(())
}

fn check_groups(rows: &[DigitRow]) -> Result<()> {
    const CAUSE: &str = "its groups of digits differ in length, so one may be a stray number";
    if let Some(row) = rows.iter().find(|row| row.is_uneven) {
        return Err(row.complaint(CAUSE));
    }
    for [above, below] in rows.array_windows() {
        if above.is_grouped && below.is_grouped && !groups_join(above, below) {
            let culprit = if above.groups.last == above.groups.longest { below } else { above };
            return Err(culprit.complaint(CAUSE));
        }
    }
    Ok(())
}

/// Whether the groups at a line break are both whole, or are the two parts of one.
fn groups_join(above: &DigitRow, below: &DigitRow) -> bool {
    let size = above.groups.longest.max(below.groups.longest);
    let end = above.groups.last;
    let start = below.groups.first;
    end + start == size || end == size && start == size
}

fn check_widths(rows: &[DigitRow]) -> Result<()> {
    let outline = Outline::of(rows);
    for (index, row) in rows.iter().enumerate() {
        if outline.allows(rows, index) {
            continue;
        }
        // After a short line, it is the even shorter last one that is out of place.
        let culprit = match &rows[index + 1..] {
            [last] if last.length <= STRAY && !outline.is_stray_size(row) => last,
            _ => row,
        };
        let found = counted(culprit.length, "digit");
        let usual = commas(outline.width);
        return Err(culprit.complaint(format!(
            "it has {found} where other lines have {usual}; it may be a stray number, \
             so remove it or join it to its neighbours"
        )));
    }
    Ok(())
}

/// What the rows look like as a whole.
struct Outline {
    width: u32,
    /// Whether most rows have that width.
    is_regular: bool,
    /// Whether blank lines stand between rows other than the last two.
    has_gaps: bool,
    /// The lengths of the first few short rows above a blank line.
    paragraph_ends: Vec<u32>,
}

impl Outline {
    fn of(rows: &[DigitRow]) -> Self {
        let width = width::usual(rows);
        let usual_rows = rows.iter().filter(|row| row.length == width).count();
        let inner_rows = rows.len().saturating_sub(2);
        let paragraph_ends = rows
            .array_windows()
            .filter(|[row, below]| row.length < width && below.after_gap)
            .map(|[row, _]| row.length)
            .take(50)
            .collect();
        Self {
            width,
            is_regular: 2 * usual_rows > inner_rows,
            has_gaps: rows.iter().skip(1).take(inner_rows).any(|row| row.after_gap),
            paragraph_ends,
        }
    }

    fn is_stray_size(&self, row: &DigitRow) -> bool {
        row.length <= STRAY && 2 * row.length < self.width
    }

    /// Whether the length of this row is the usual one, or has a reason not to be.
    fn allows(&self, rows: &[DigitRow], index: usize) -> bool {
        let row = &rows[index];
        let is_marked = row.point.is_some() || row.count.is_some() || row.continues || row.closes;
        // Wrapping through the groups leaves a space more or fewer on a line.
        let is_wrapped = row.is_grouped && row.length.abs_diff(self.width) == 1;
        if row.length == self.width || is_marked || is_wrapped {
            return true;
        }
        let is_stray_size = self.is_stray_size(row);
        if index + 1 == rows.len() {
            let stands_apart =
                is_stray_size && row.after_gap && !self.has_gaps && !rows[index - 1].continues;
            return !stands_apart
                && (row.length < self.width || !self.is_regular || rows.len() < 4);
        }
        if is_stray_size {
            return false;
        }
        index == 0 || !self.is_regular || self.ends_a_paragraph(row, &rows[index + 1])
    }

    /// A short row above a blank line is believed if another paragraph ends in the same way.
    fn ends_a_paragraph(&self, row: &DigitRow, below: &DigitRow) -> bool {
        below.after_gap && self.paragraph_ends.iter().filter(|&&end| end == row.length).count() >= 2
    }
}
