//! The table by level, over what it comes to. The total stays in view while the levels scroll.

use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::explore::tree::Tree;
use crate::view::{Scroll, Surface, Typesetter, split_at_head};

/// The rows that all of it takes: a header, the levels, their total, a gap and the growth.
pub fn height(area: Rect, tree: &Tree) -> usize {
    tree.levels().len() + 3 + Typesetter::for_pane(area).lines(&tree.growth()).len()
}

pub fn draw(area: Rect, ui: &mut Surface, tree: &Tree, scroll: &Scroll) {
    let typesetter = Typesetter::for_pane(area);
    let growth = typesetter.lines(&tree.growth());
    let mut levels = typesetter.table(&tree.level_table(area.width.into()));
    let mut below = levels.split_off(levels.len() - 1);
    let room = usize::from(area.height).saturating_sub(below.len() + growth.len());
    if room > levels.len() {
        below.push(Line::default());
    }
    below.extend(growth);
    let [top, bottom] = split_at_head(area, levels.len().min(room.max(2)));
    scroll.draw(top, ui, levels);
    ui.lines(bottom, below);
}
