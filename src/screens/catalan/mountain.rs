//! The selected string as a mountain: of slashes where those fit, and else as a figure.

use ratatui::layout::Rect;

use crate::explore::catalan::Balanced;
use crate::view::{Surface, split_at_head, theme};

pub fn draw(area: Rect, ui: &mut Surface, string: &Balanced) {
    let inner = ui.pane(area, Balanced::MOUNTAIN_TITLE, false);
    let Some(figure) = string.mountain() else {
        return ui.line(inner, 0, string.mountain_sentence());
    };
    let inner = ui.sentence(inner, &string.mountain_sentence());
    if string.peak() < inner.height.into() && string.text().len() <= inner.width.into() {
        return draw_slashes(inner, ui, string);
    }
    let [head, field] = split_at_head(inner, 1);
    ui.line(head, 0, theme::line(string.phrase().ending(head.width.into())));
    ui.figure(field, &figure);
}

/// A slash above each bracket, in the middle of the area.
fn draw_slashes(area: Rect, ui: &mut Surface, string: &Balanced) {
    let left = area.x + (area.width - string.text().len() as u16) / 2;
    let ground = area.bottom() - 1 - (area.height - 1 - string.peak() as u16) / 2;
    let mut x = left;
    let mut y = ground;
    for part in string.phrase().parts {
        for bracket in part.text.chars() {
            if bracket == '(' {
                y -= 1;
                ui.put(x, y, theme::span(part.meaning.of("/")));
            } else {
                ui.put(x, y, theme::span(part.meaning.of("\\")));
                y += 1;
            }
            x += 1;
        }
    }
    ui.line(Rect::new(left, ground, area.right() - left, 1), 0, theme::line(string.phrase()));
}
