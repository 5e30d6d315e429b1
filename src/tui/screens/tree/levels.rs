//! The calls and the work at each level, which add up to the recurrence.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::explore::figures::compact;
use crate::explore::tree::{Level, Tree};
use crate::text::commas;
use crate::tui::theme;
use crate::tui::widgets::{Scroll, Surface, bar, table};

pub fn draw(area: Rect, ui: &mut Surface, tree: &Tree, scroll: &Scroll) {
    let (levels, splitting) = (tree.levels(), tree.scheme.splitting);
    let total = |of: fn(&Level) -> u128| levels.iter().map(of).sum::<u128>();
    let recurrence = format!(
        "T(n) = {} grows as n^{:.3}; a leaf costs n².",
        splitting.recurrence(),
        splitting.exponent()
    );
    let area = ui.sentence(area, &format!("{recurrence} {}", tree.sentence()));
    let is_narrow = usize::from(area.width) < 3 * commas(total(|level| level.work)).len() + 16;
    let count = |count: u128| if is_narrow { compact(count as f64) } else { commas(count) };
    let row = |(depth, level): (usize, &Level)| {
        let smallest = if level.smallest < level.largest && !is_narrow {
            format!("{}–", commas(level.smallest))
        } else {
            String::new()
        };
        [
            depth.to_string(),
            count(level.calls),
            smallest + &count(level.largest as u128),
            count(level.work),
        ]
    };
    let mut rows = vec![["level", "calls", "size n", "work"].map(String::from)];
    rows.extend(levels.iter().enumerate().map(row));
    rows.push([
        "total".into(),
        count(total(|level| level.calls)),
        String::new(),
        count(total(|level| level.work)),
    ]);

    let mut lines = table(">>>>", &rows);
    let most = levels.iter().map(|level| level.work).max().unwrap_or(1) as f64;
    for (line, level) in lines[1..].iter_mut().zip(&levels) {
        let room = usize::from(area.width).saturating_sub(line.width() + 1);
        line.push_span(Span::styled(
            format!(" {}", bar(level.work as f64 / most, room)),
            theme::MIDDLE,
        ));
    }
    // The total stays in view while the levels scroll.
    let total = lines.pop().unwrap_or_default().style(theme::STRONG);
    let height = (lines.len() as u16).min(area.height.saturating_sub(1));
    scroll.draw(Rect { height, ..area }, ui, lines);
    ui.line(area, height.into(), total);
}
