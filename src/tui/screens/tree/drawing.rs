//! The tree from the top down, with nodes and edges, around the selected call.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;

use super::explorer::LABELLED_LEVELS;
use super::{Explorer, role_style};
use crate::explore::tree::{Phase, Status, describe};
use crate::tui::theme;
use crate::tui::widgets::{Surface, Target};

/// Columns for the shortest label, `4×8`, and a gap.
const LABEL: f64 = 4.0;

pub fn draw(area: Rect, ui: &mut Surface, explorer: &Explorer) {
    let (tree, path) = (explorer.tree(), explorer.path());
    let levels_within = |columns: f64| {
        (f64::from(area.width) / columns).log(tree.scheme.splitting.branches() as f64).max(1.0)
            as usize
    };
    let levels = usize::from(area.height.saturating_sub(1) / 2).min(levels_within(1.0));
    let labelled = levels_within(LABEL).min(levels).min(LABELLED_LEVELS);
    // The selection sits as low as still leaves labels on its children.
    let above =
        if tree.children_at(path) == 0 { labelled } else { labelled.saturating_sub(1).max(1) };
    let top = &path[..path.len().saturating_sub(above.min(levels))];
    let height = tree.scheme.levels(tree.size_at(top)).len() - 1;
    let pitch = if usize::from(area.height) > 3 * levels.min(height) + 1 { 3 } else { 2 };
    Drawing { explorer, area, pitch, labelled }.call(
        ui,
        top,
        0,
        [0.0, f64::from(area.width)],
        levels,
    );
    if !top.is_empty() {
        ui.line(
            Rect { width: area.width / 3, ..area },
            0,
            theme::faint(format!("↑ {}", describe(top))),
        );
    }
}

struct Drawing<'a> {
    explorer: &'a Explorer,
    area: Rect,
    /// Rows for each level: a label and edges, and the product if there is room.
    pitch: u16,
    labelled: usize,
}

impl Drawing<'_> {
    /// Draws a call in the middle of its columns, and shares those out among its children.
    fn call(
        &self,
        ui: &mut Surface,
        path: &[usize],
        level: usize,
        [left, right]: [f64; 2],
        levels: usize,
    ) {
        let (tree, area) = (self.explorer.tree(), self.area);
        let column = |left: f64, right: f64| area.x + ((left + right) / 2.0) as u16;
        let (centre, y) = (column(left, right), area.y + level as u16 * self.pitch);
        let room = (right - left) as usize;
        for (row, span) in self
            .label(path, if level <= self.labelled { room.saturating_sub(1) } else { 0 })
            .into_iter()
            .enumerate()
            .take(usize::from(self.pitch) - 1)
        {
            if y + (row as u16) < area.bottom() {
                ui.put(
                    centre.saturating_sub(span.width() as u16 / 2).max(area.x),
                    y + row as u16,
                    span,
                );
            }
        }
        ui.on(Rect::new(area.x + left as u16, y, room.max(1) as u16, 1), Target::Call(path.into()));

        let count = tree.children_at(path);
        if count == 0 || level == levels {
            return;
        }
        let edge = |index: usize| left + (right - left) * index as f64 / count as f64;
        let centres: Vec<u16> =
            (0..count).map(|index| column(edge(index), edge(index + 1))).collect();
        let (first, last) = (centres[0], centres[count - 1]);
        let joint = |x: u16| match (x == centre, centres.contains(&x)) {
            _ if x == first => '╭',
            _ if x == last => '╮',
            (true, true) => '┼',
            (true, false) => '┴',
            (false, true) => '┬',
            (false, false) => '─',
        };
        let style =
            if self.explorer.status(path) == Status::Active { theme::STRONG } else { theme::FAINT };
        ui.put(
            first,
            y + self.pitch - 1,
            Span::styled((first..=last).map(joint).collect::<String>(), style),
        );
        for index in 0..count {
            self.call(
                ui,
                &[path, &[index]].concat(),
                level + 1,
                [edge(index), edge(index + 1)],
                levels,
            );
        }
    }

    /// The operands, and the product below them. A waiting call is faint, or a ring until its caller has split; an active one is
    /// underlined, and one with no room for a label is a dot.
    fn label(&self, path: &[usize], room: usize) -> Vec<Span<'static>> {
        let (tree, status) = (self.explorer.tree(), self.explorer.status(path));
        let colour =
            path.last().map_or(Style::new(), |&index| role_style(tree.scheme.splitting, index));
        let style = match status {
            _ if path == self.explorer.path() => colour.patch(theme::SELECTED),
            Status::Waiting => theme::FAINT,
            Status::Active => colour.bold().underlined(),
            Status::Finished => colour,
        };
        let radix = tree.scheme.radix;
        let is_known = status != Status::Waiting
            || self.explorer.has_reached(&path[..path.len() - 1], Phase::Split);
        let node = (is_known && room >= 3).then(|| tree.ready_node(path)).flatten();
        let times = if room >= 20 { " × " } else { "×" };
        let operands = node.map(|node| {
            [&node.x, &node.y]
                .map(|value| radix.brief(value, ((room - times.chars().count()) / 2).min(17)))
                .join(times)
        });
        match operands.filter(|text| text.chars().count() <= room) {
            Some(text) => {
                let product = node
                    .filter(|_| status == Status::Finished)
                    .map(|node| theme::faint(radix.brief(&node.product, room.min(25))));
                [Span::styled(text, style)].into_iter().chain(product).collect()
            }
            None => vec![Span::styled(if status == Status::Waiting { "○" } else { "●" }, style)],
        }
    }
}
