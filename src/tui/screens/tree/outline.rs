//! The open calls as an indented list.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::{Explorer, call, role_style};
use crate::explore::tree::Status;
use crate::tui::theme;
use crate::tui::widgets::{Surface, Target, marker};

pub fn draw(area: Rect, ui: &mut Surface, explorer: &Explorer, shows_selection: bool) {
    let (tree, rows) = (explorer.tree(), explorer.rows());
    let selected = rows.iter().position(|path| path == explorer.path()).unwrap_or(0);
    // Deep in the tree, the outer levels of indentation are left off.
    let hidden = explorer.path().len().saturating_sub(usize::from(area.width) / 12);
    for (row, path) in
        rows[explorer.scroll.around(selected, rows.len(), area, ui)].iter().enumerate()
    {
        let is_last = |depth: usize| path[depth] + 1 == tree.children_at(&path[..depth]);
        let guide = |depth: usize| match (depth + 1 == path.len(), is_last(depth)) {
            (true, true) => "╰",
            (true, false) => "├",
            (false, true) => " ",
            (false, false) => "│",
        };
        let is_selected = shows_selection && path == explorer.path();
        let guides: String =
            (hidden.min(path.len().saturating_sub(1))..path.len()).map(guide).collect();
        let status = explorer.status(path);
        let sign = match status {
            Status::Waiting => "○",
            Status::Active => "●",
            Status::Finished if tree.children_at(path) == 0 => "─",
            Status::Finished if explorer.is_open(path) => "▾",
            Status::Finished => "+",
        };
        let mut line = Line::from_iter(shows_selection.then(|| marker(is_selected)));
        line.push_span(theme::faint(format!("{guides}{sign} ")));
        if let Some(&index) = path.last() {
            let splitting = tree.scheme.splitting;
            line.push_span(Span::styled(
                format!("{:<3} ", splitting.role(index)),
                role_style(splitting, index),
            ));
        }
        let text = tree.ready_node(path).map_or("…".into(), |node| {
            call::product(
                node,
                tree.scheme.radix,
                status,
                usize::from(area.width).saturating_sub(line.width()),
            )
        });
        line.push_span(match status {
            _ if is_selected => theme::selected(text),
            Status::Waiting => theme::faint(text),
            Status::Active => theme::strong(text),
            Status::Finished => text.into(),
        });
        ui.line(area, row, line);
        ui.on_row(area, row, Target::Call(path.clone()));
    }
}
