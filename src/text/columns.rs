//! Tables in plain text.

/// Rows as lines, with each column aligned to the right if its place in `alignment` holds `>`.
pub fn columns<const N: usize>(alignment: &str, rows: &[[String; N]]) -> Vec<String> {
    let mut widths = [0; N];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().max(*width);
        }
    }
    rows.iter().map(|row| line(row, &widths, alignment)).collect()
}

fn line(row: &[String], widths: &[usize], alignment: &str) -> String {
    let mut line = String::new();
    for ((cell, &width), side) in row.iter().zip(widths).zip(alignment.chars()) {
        line +=
            &if side == '>' { format!("{cell:>width$}  ") } else { format!("{cell:<width$}  ") };
    }
    line.trim_end().into()
}
