//! The box that a pop-up stands in.

use ratatui::layout::{Constraint, Rect};

use crate::view::Surface;

/// The width inside a pop-up.
pub fn inner_width(area: Rect) -> u16 {
    area.width.saturating_sub(8).min(72)
}

/// Draws a box in the middle of `area` for this many lines, and returns its inside.
pub fn frame(area: Rect, ui: &mut Surface, lines: usize, title: &str, keys: &str) -> Rect {
    let outer = area.centered(
        Constraint::Length(inner_width(area) + 4),
        Constraint::Length(lines.min(200) as u16 + 2),
    );
    let inner = ui.pane(outer, title, true);
    ui.footnote(outer, keys);
    inner
}
