//! Numbers stacked for adding, each in its own columns.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::tui::theme;

pub struct Addend<'a> {
    pub label: String,
    pub style: Style,
    /// How many digits it has, and how many places it is moved to the left.
    pub length: usize,
    pub shift: usize,
    /// Its digits in at most so many characters.
    pub spell: Box<dyn Fn(usize) -> String + 'a>,
}

impl Addend<'_> {
    pub fn plain(label: impl Into<String>, digits: String, shift: usize) -> Self {
        let length = digits.chars().count();
        Self {
            label: label.into(),
            style: Style::new(),
            length,
            shift,
            spell: Box::new(move |width| crate::text::shortened(&digits, width)),
        }
    }
}

/// The addends, a rule, and the rows below it. If the digits do not fit, each row is scaled to
/// the columns that it would cover.
pub fn column_sum(addends: &[Addend], totals: &[Addend], width: u16) -> Vec<Line<'static>> {
    let all = || addends.iter().chain(totals);
    let label_width = all().map(|row| row.label.chars().count() + 2).max().unwrap_or(0);
    let places = all().map(|row| row.length + row.shift).max().unwrap_or(1).max(1);
    let columns = places.min(usize::from(width).saturating_sub(label_width)).max(1);
    let line = |row: &Addend| {
        let [shift, end] =
            [row.shift, row.shift + row.length].map(|place| (place * columns).div_ceil(places));
        let digits = (row.spell)((end - shift).max(row.length.min(3)));
        let shift = shift.min(columns.saturating_sub(digits.chars().count()));
        let digits = Span::styled(format!("{digits:>0$}", columns - shift), row.style);
        Line::from(vec![
            Span::styled(format!("{:<label_width$}", row.label), row.style),
            digits,
            theme::faint("·".repeat(shift)),
        ])
    };
    let rule = theme::faint(" ".repeat(label_width) + &"─".repeat(columns)).into();
    addends.iter().map(line).chain([rule]).chain(totals.iter().map(line)).collect()
}
